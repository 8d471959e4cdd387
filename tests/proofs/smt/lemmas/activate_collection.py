"""Proposition 17 and Lemmas 18, 19 and 23, as one loop invariant of Disconnect-Vertex.

Each activation establishes the invariant, each case keeps it, and at the exit it gives back both
preconditions. `settled` is the union of the paths that this stage has already finished with.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tests.proofs.smt.claims import Claim
from tests.proofs.smt.lemmas.color_one import flip_of_a_c_fan
from tests.proofs.smt.logic import COLOR, TRUTH, VERTEX, all_of, any_of, implies, no
from tests.proofs.smt.model.collections import Collection
from tests.proofs.smt.model.colorings import Coloring, Path
from tests.proofs.smt.model.fans import shifted_and_painted


@dataclass(frozen=True)
class Stage:
    """The state in stage beta of Activate-Collection."""

    coloring: Coloring
    fans: Collection
    beta: object
    settled: Callable

    @classmethod
    def arbitrary(cls, world):
        return cls(
            Coloring.arbitrary(world),
            Collection.arbitrary(world),
            world.symbol("beta", COLOR),
            world.symbol("settled", VERTEX, TRUTH),
        )

    def path_from(self, start, name):
        return Path.arbitrary(self.fans.world, name, self.fans.alpha, self.beta, start)

    def always(self):
        world = self.fans.world
        settled = Path(self.fans.alpha, self.beta, None, None, self.settled)
        ends_are_free = world.every_vertex(
            lambda x: implies(
                all_of(self.settled(x), settled.stops_at(self.coloring, x)), no(self.fans.has(x))
            )
        )
        return {
            "proper": self.coloring.proper(),
            "beta is another color": all_of(
                self.beta != self.fans.alpha, self.beta != world.uncolored
            ),
            "precondition-2": all_of(settled.closed(self.coloring), ends_are_free),
        }

    def preconditions(self):
        return {**self.always(), "precondition-1": self.fans.well_formed(self.coloring)}

    def invariant(self, path):
        """Proposition 17, with P turned so that only its start can be damaged."""
        return {
            **self.always(),
            "P is a maximal path": all_of(path.maximal(self.coloring), path.start != path.end),
            "P avoids the earlier paths": self.fans.world.every_vertex(
                lambda x: no(all_of(path.has(x), self.settled(x)))
            ),
            "only the start of P can be damaged": self.fans.well_formed(
                self.coloring, damaged=[path.start]
            ),
        }

    def is_path(self, path, *other_paths):
        """`path` is maximal and, being connected, straddles none of the closed sets in play."""
        closed_sets = [self.settled, *(other.has for other in other_paths)]
        apart = [path.inside_or_apart(self.fans.world, each) for each in closed_sets]
        return all_of(path.maximal(self.coloring), *apart)


def _goals(before, earlier_path, *, plus=(), lost, freed=()):
    """What every step must give: the invariant, and the counts behind Lemmas 18 and 23."""
    world, fans = before.fans.world, before.fans

    def goals(result):
        after, path = result
        return {
            **after.invariant(path),
            "P only gains vertices": world.every_vertex(
                lambda x: implies(earlier_path.has(x), path.has(x))
            ),
            "colored edges": after.coloring.colors_the_edges_of(before.coloring, plus=plus),
            "V(C) shrinks": all_of(
                world.every_vertex(lambda x: implies(after.fans.has(x), fans.has(x))),
                world.some_vertex(lambda x: all_of(fans.has(x), no(after.fans.has(x)))),
                *(no(after.fans.has(x)) for x in freed),
            ),
            f"at most {lost} anchors leave": world.at_most(
                lost, lambda x: all_of(fans.anchor(x), no(after.fans.anchor(x)))
            ),
        }

    return goals


def _after_c_fan(now, fan, case, flipped, pivot, ends):
    """The fan's edge to `pivot` gets beta, which joins `flipped` to the path that starts there."""
    onward = now.path_from(pivot, "onward")
    coloring = shifted_and_painted(now.coloring.flipped(flipped), fan, pivot, now.beta)
    after = replace(now, coloring=coloring, fans=now.fans.without_fan(fan.center))
    path = flipped.joined(onward, ends, onward.end)
    return Claim(
        given={
            **now.preconditions(),
            "F is a c-fan of Q_i": all_of(
                now.fans.c_center(fan.center), now.fans.prime(fan.center) == now.beta
            ),
            "flipped": now.is_path(flipped),
            "onward": now.is_path(onward, flipped),
            **case,
        },
        result=(after, path),
        goals=_goals(now, flipped, plus=[(fan.center, fan.first)], lost=1),
        wrong={"keeps F": (replace(after, fans=now.fans), path)},
    )


def _c_fan_of_the_stage(world):
    now = Stage.arbitrary(world)
    return now, now.fans.c_fan(world.symbol("fan.center", VERTEX))


def entry_after_c_fan_direct(world):
    """Beta is missing at the center, so the flipped path is the center alone."""
    now, fan = _c_fan_of_the_stage(world)
    v = fan.center
    alone = Path(fan.alpha, now.beta, v, v, lambda x: x == v)
    return _after_c_fan(now, fan, {"direct": now.coloring.missing(now.beta, v)}, alone, fan.last, v)


def entry_after_c_fan_1(world):
    now, fan = _c_fan_of_the_stage(world)
    flipped, x_before, given = flip_of_a_c_fan(world, now.coloring, fan, now.beta)
    case = {**given, "Case I": flipped.end != x_before}
    return _after_c_fan(now, fan, case, flipped, x_before, flipped.end)


def entry_after_c_fan_2(world):
    """The shift takes alpha off v x_j, so P ends at x_j and lacks that edge of the flipped path."""
    now, fan = _c_fan_of_the_stage(world)
    flipped, x_before, given = flip_of_a_c_fan(world, now.coloring, fan, now.beta)
    case = {**given, "Case II": flipped.end == x_before}
    return _after_c_fan(now, fan, case, flipped, fan.last, world.symbol("x_j", VERTEX))


def entry_after_u_fan(world):
    now, (v, x) = Stage.arbitrary(world), world.vertices("fan.center", "x")
    flipped, onward = now.path_from(v, "path"), now.path_from(x, "onward")
    smaller = now.fans.without_leaf(v, flipped.end).without_leaf(v, x)
    degenerate = world.symbol("degenerate", TRUTH)
    after = replace(
        now,
        coloring=now.coloring.flipped(flipped).painted(v, x, now.fans.alpha),
        fans=smaller.without_fan(v, when=degenerate),
    )
    path = flipped.joined(onward, flipped.end, onward.end)
    return Claim(
        given={
            **now.preconditions(),
            "F is a u-fan of Q_i": all_of(now.fans.u_center(v), now.coloring.missing(now.beta, v)),
            "x is a leaf, and not the path's end": all_of(now.fans.leaf(v, x), x != flipped.end),
            "flipped": now.is_path(flipped),
            "onward": now.is_path(onward, flipped),
            "degenerate": degenerate == world.at_most(1, smaller.u_fan(v).leaf),
        },
        result=(after, path),
        goals=_goals(now, flipped, plus=[(v, x)], lost=3),
        wrong={"keeps a degenerate fan": (replace(after, fans=smaller), path)},
    )


def _in_the_loop(world):
    now = Stage.arbitrary(world)
    return now, now.path_from(world.symbol("path.start", VERTEX), "path")


def _turned(path):
    return replace(path, start=path.end, end=path.start)


def either_end_if_undamaged(world):
    """If no fan is damaged at the start of P, the loop may work at the other end."""
    now, path = _in_the_loop(world)
    undamaged = any_of(now.fans.well_formed(now.coloring), no(now.fans.has(path.start)))
    return Claim(
        given={**now.invariant(path), "undamaged": undamaged},
        result=(now, _turned(path)),
        goals=lambda result: now.invariant(result[1]),
        needs=("undamaged",),
    )


def disconnect_vertex_1(world):
    """Case 1: the start w of P lies in a c-fan or in a u-fan with two leaves."""
    now, path = _in_the_loop(world)
    w, center, fans = path.start, world.symbol("other", VERTEX), now.fans
    small = any_of(fans.c_center(center), world.at_most(2, fans.u_fan(center).leaf))
    return Claim(
        given={**now.invariant(path), "Case 1": all_of(fans.in_fan(center, w), small)},
        result=(replace(now, fans=fans.without_fan(center)), path),
        goals=_goals(now, path, lost=2, freed=[w]),
        wrong={"only removes w": (replace(now, fans=fans.without_leaf(center, w)), path)},
    )


def disconnect_vertex_2(world):
    """Case 2: w is a leaf of a u-fan with at least three leaves."""
    now, path = _in_the_loop(world)
    w, center, fans = path.start, world.symbol("other", VERTEX), now.fans
    return Claim(
        given={
            **now.invariant(path),
            "Case 2": all_of(fans.u_center(center), fans.leaf(center, w)),
            "three leaves": no(world.at_most(2, fans.u_fan(center).leaf)),
        },
        result=(replace(now, fans=fans.without_leaf(center, w)), path),
        goals=_goals(now, path, lost=1, freed=[w]),
        needs=("three leaves",),
    )


def _case_3(world, *, alpha_is_missing, recolor, wrong_recolor):
    now, path = _in_the_loop(world)
    w, x, fans = path.start, world.symbol("x", VERTEX), now.fans
    onward = now.path_from(x, "onward")

    def result(step):
        after = replace(now, coloring=step(now, w, onward), fans=fans.without_leaf(w, x))
        return after, path.joined(onward, onward.end, path.end)

    return Claim(
        given={
            **now.invariant(path),
            "Case 3": all_of(fans.u_center(w), fans.leaf(w, x)),
            "three leaves": no(world.at_most(2, fans.u_fan(w).leaf)),
            "subcase": now.coloring.missing(fans.alpha, w) == alpha_is_missing,
            "x is not the other end of P": x != path.end,
            "onward": now.is_path(onward, path),
        },
        result=result(recolor),
        goals=_goals(now, path, plus=[(w, x)], lost=1),
        wrong={"acts as in the other subcase": result(wrong_recolor)},
        needs=("x is not the other end of P",),
    )


def _color_by_alpha(now, w, onward):
    return now.coloring.painted(w, onward.start, now.fans.alpha)


def _flip_and_color_by_beta(now, w, onward):
    return now.coloring.flipped(onward).painted(w, onward.start, now.beta)


def disconnect_vertex_3a(world):
    """Case 3a: w is the damaged center of a u-fan with at least three leaves."""
    return _case_3(
        world, alpha_is_missing=True, recolor=_color_by_alpha, wrong_recolor=_flip_and_color_by_beta
    )


def disconnect_vertex_3b(world):
    """Case 3b: w is the center of an undamaged u-fan with at least three leaves."""
    return _case_3(
        world,
        alpha_is_missing=False,
        recolor=_flip_and_color_by_beta,
        wrong_recolor=_color_by_alpha,
    )


def exit_restores_preconditions(world):
    """Lemma 18: once neither end of P is in a fan, both preconditions hold with P settled too."""
    now, path = _in_the_loop(world)
    return Claim(
        given={
            **now.invariant(path),
            "the start is free": no(now.fans.has(path.start)),
            "the end is free": no(now.fans.has(path.end)),
        },
        result=(replace(now, settled=lambda x: any_of(now.settled(x), path.has(x))), path),
        goals=lambda result: result[0].preconditions(),
        needs=("the start is free", "the end is free"),
    )


LEMMAS = (
    entry_after_c_fan_direct,
    entry_after_c_fan_1,
    entry_after_c_fan_2,
    entry_after_u_fan,
    either_end_if_undamaged,
    disconnect_vertex_1,
    disconnect_vertex_2,
    disconnect_vertex_3a,
    disconnect_vertex_3b,
    exit_restores_preconditions,
)
