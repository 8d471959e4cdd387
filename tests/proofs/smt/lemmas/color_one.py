"""Shift, flip, Make-Primed-Fan, Activate-c-Fan and Activate-u-Fan, each on its own."""

from dataclasses import replace

from tests.proofs.smt.claims import Claim
from tests.proofs.smt.logic import COLOR, TRUTH, VERTEX, all_of, among, implies, no
from tests.proofs.smt.model.colorings import Coloring, Path
from tests.proofs.smt.model.fans import CFan, UFan, shifted, shifted_and_painted


def _start(world):
    return Coloring.arbitrary(world), world.symbol("alpha", COLOR), world.symbol("beta", COLOR)


def shift(world):
    """§6: a shift keeps the coloring proper, M(v) as it was, and the rest of the fan a c-fan."""
    before = Coloring.arbitrary(world)
    fan = CFan.arbitrary(world, world.symbol("alpha", COLOR))
    v, pivot = fan.center, world.symbol("pivot", VERTEX)
    result = shifted(before, fan, pivot)
    return Claim(
        given={
            "proper": before.proper(),
            "c-fan": fan.well_formed(before),
            "leaf": fan.leaf(pivot),
        },
        result=result,
        goals=lambda after: {
            "proper": after.proper(),
            "the uncolored edge moves to the pivot": after.colors_the_edges_of(
                before, plus=[(v, fan.first)], minus=[(v, pivot)]
            ),
            "v gains no color": world.every_color(
                lambda c: implies(before.missing(c, v), after.missing(c, v))
            ),
            "v loses no color": world.every_step(
                fan.order.previous,
                lambda x, earlier: implies(
                    before.colored(v, x),
                    among(before.color(v, x), after.color(v, x), after.color(v, earlier)),
                ),
            ),
            "missing colors stay outside the fan": world.every_vertex(
                lambda x: implies(no(fan.has(x)), after.misses_the_same_as(before, x))
            ),
            "the rest is a c-fan": fan.starting_at(pivot).well_formed(after),
        },
        wrong={"the pivot keeps its color": result.painted(v, pivot, before.color(v, pivot))},
        needs=("leaf",),
    )


def flip(world):
    """§6: a flip keeps the coloring proper, and missing sets change only at the two ends."""
    before, alpha, beta = _start(world)
    path = Path.arbitrary(world, "path", alpha, beta, world.symbol("path.start", VERTEX))

    def exchanged(after, x):
        return world.every_color(lambda c: after.missing(c, x) == before.missing(path.swap(c), x))

    short = replace(path, has=lambda x: all_of(path.has(x), x != path.end))
    return Claim(
        given={"proper": before.proper(), "maximal": path.maximal(before)},
        result=before.flipped(path),
        goals=lambda after: {
            "proper": after.proper(),
            "the same edges are colored": after.colors_the_edges_of(before),
            "only the ends change their missing colors": world.every_vertex(
                lambda x: implies(
                    no(among(x, path.start, path.end)), after.misses_the_same_as(before, x)
                )
            ),
            "the ends exchange alpha and beta": all_of(
                exchanged(after, path.start), exchanged(after, path.end)
            ),
            "still a maximal path": path.maximal(after),
        },
        wrong={"stops one edge early": before.flipped(short)},
        needs=("maximal",),
    )


def make_primed_fan(world):
    """Lemma 7, one round with beta present at the center: the fan is primed, or it grows."""
    coloring, alpha, beta = _start(world)
    fan, new = CFan.arbitrary(world, alpha), world.symbol("new", VERTEX)
    return Claim(
        given={
            "proper": coloring.proper(),
            "c-fan": fan.well_formed(coloring),
            "beta is missing at x_k": coloring.missing(beta, fan.last),
            "the new edge has beta": coloring.color(fan.center, new) == beta,
        },
        result=fan.extended_by(new),
        goals=lambda longer: {
            "an old leaf primes": implies(fan.leaf(new), fan.primed_by(coloring, beta)),
            "a new leaf extends": implies(no(fan.leaf(new)), longer.well_formed(coloring)),
        },
        needs=("beta is missing at x_k",),
    )


def _activation(before, fan, beta, case, result, **broken):
    return Claim(
        given={
            "proper": before.proper(),
            "c-fan": fan.well_formed(before),
            "primed": fan.primed_by(before, beta),
            **case,
        },
        result=result,
        goals=lambda after: {
            "proper": after.proper(),
            "exactly v x_0 is newly colored": after.colors_the_edges_of(
                before, plus=[(fan.center, fan.first)]
            ),
        },
        **broken,
    )


def activate_c_fan_direct(world):
    """Lemma 8, beta missing at the center."""
    before, alpha, beta = _start(world)
    fan = CFan.arbitrary(world, alpha)
    return _activation(
        before,
        fan,
        beta,
        {"beta is missing at v": before.missing(beta, fan.center)},
        shifted_and_painted(before, fan, fan.last, beta),
        wrong={"colors by alpha": shifted_and_painted(before, fan, fan.last, alpha)},
        needs=("beta is missing at v",),
    )


def flip_of_a_c_fan(world, before, fan, beta):
    """The path that Cases I and II flip, the leaf x_(j-1), and what defines the two."""
    path = Path.arbitrary(world, "path", fan.alpha, beta, fan.center)
    x_j = world.symbol("x_j", VERTEX)
    given = {
        "v x_j has beta": all_of(fan.leaf(x_j), before.color(fan.center, x_j) == beta),
        "maximal": path.maximal(before),
    }
    return path, fan.order.previous(x_j), given


def activate_c_fan_1(world):
    """Lemma 8, Case I: the path does not end at x_(j-1)."""
    before, alpha, beta = _start(world)
    fan = CFan.arbitrary(world, alpha)
    path, x_before, given = flip_of_a_c_fan(world, before, fan, beta)
    return _activation(
        before,
        fan,
        beta,
        {**given, "Case I": path.end != x_before},
        shifted_and_painted(before.flipped(path), fan, x_before, beta),
        wrong={
            "acts as in Case II": shifted_and_painted(before.flipped(path), fan, fan.last, beta)
        },
        needs=("Case I",),
    )


def activate_c_fan_2(world):
    """Lemma 8, Case II: the path ends at x_(j-1)."""
    before, alpha, beta = _start(world)
    fan = CFan.arbitrary(world, alpha)
    path, x_before, given = flip_of_a_c_fan(world, before, fan, beta)
    return _activation(
        before,
        fan,
        beta,
        {**given, "Case II": path.end == x_before},
        shifted_and_painted(before.flipped(path), fan, fan.last, beta),
        wrong={"does not flip": shifted_and_painted(before, fan, fan.last, beta)},
        needs=("Case II",),
    )


def activate_u_fan(world):
    """§9: Activate-u-Fan colors one edge and leaves a u-fan, possibly a degenerate one."""
    before, alpha, beta = _start(world)
    v, x = world.vertices("fan.center", "x")
    fan = UFan(alpha, v, world.symbol("fan.leaf", VERTEX, TRUTH))
    path = Path.arbitrary(world, "path", alpha, beta, v)
    colored = before.flipped(path).painted(v, x, alpha)

    def goals(result):
        after, rest = result
        return {
            "proper": after.proper(),
            "exactly v x is newly colored": after.colors_the_edges_of(before, plus=[(v, x)]),
            "the rest is a u-fan": rest.possibly_degenerate(after),
        }

    return Claim(
        given={
            "proper": before.proper(),
            "u-fan": fan.well_formed(before),
            "beta is missing at v": before.missing(beta, v),
            "maximal": path.maximal(before),
            "x is a leaf": fan.leaf(x),
            "x is not the path's end": x != path.end,
        },
        result=(colored, fan.without(path.end, x)),
        goals=goals,
        wrong={"keeps the path's end": (colored, fan.without(x))},
        needs=("x is not the path's end",),
    )


LEMMAS = (
    shift,
    flip,
    make_primed_fan,
    activate_c_fan_direct,
    activate_c_fan_1,
    activate_c_fan_2,
    activate_u_fan,
)
