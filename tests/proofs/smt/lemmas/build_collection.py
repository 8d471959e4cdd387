"""Lemmas 15 and 16: each way that one round of Build-Collection can end keeps its invariant."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tests.proofs.smt.claims import Claim
from tests.proofs.smt.logic import COLOR, TRUTH, VERTEX, all_of, any_of, implies, no
from tests.proofs.smt.model.collections import Collection
from tests.proofs.smt.model.colorings import Coloring
from tests.proofs.smt.model.fans import CFan, shifted, shifted_and_painted


@dataclass(frozen=True)
class Building:
    """The state between two rounds; `waiting` is the paper's set S."""

    coloring: Coloring
    fans: Collection
    waiting: Callable

    def invariant(self):
        coloring, fans, world = self.coloring, self.fans, self.fans.world

        def can_be_a_center(v):
            incomplete = world.some_vertex(lambda x: coloring.uncolored_edge(v, x))
            return all_of(coloring.missing(fans.alpha, v), incomplete, no(fans.has(v)))

        return {
            "proper": coloring.proper(),
            "alpha-collection": fans.well_formed(coloring),
            "no c-fan leaf misses alpha": world.every_vertex(
                lambda v, x: implies(
                    all_of(fans.c_center(v), fans.leaf(v, x)), no(coloring.missing(fans.alpha, x))
                )
            ),
            "S is incomplete, misses alpha and lies outside the fans": world.every_vertex(
                lambda v: implies(self.waiting(v), can_be_a_center(v))
            ),
        }

    def counted(self, x):
        return any_of(self.waiting(x), self.fans.anchor(x))


class Round:
    """A round whose c-fan F has just reached its last leaf x_k."""

    def __init__(self, world):
        self.world = world
        self.coloring, self.fans = Coloring.arbitrary(world), Collection.arbitrary(world)
        self.before = Building(self.coloring, self.fans, world.symbol("waiting", VERTEX, TRUTH))
        self.fan = CFan.arbitrary(world, self.fans.alpha)
        self.v, self.x_k = self.fan.center, self.fan.last

    def passes(self, x):
        """Steps 1 and 2 of Make-Collection-Fan did not stop at x."""
        return no(any_of(self.fans.has(x), self.coloring.missing(self.fans.alpha, x)))

    def shifted(self):
        return shifted(self.coloring, self.fan, self.x_k)

    def painted(self):
        return shifted_and_painted(self.coloring, self.fan, self.x_k, self.fans.alpha)

    def ends_with(self, coloring, fans, also_leaves_s=()):
        gone = (self.v, *also_leaves_s)
        return Building(
            coloring, fans, lambda x: all_of(self.before.waiting(x), *(x != y for y in gone))
        )

    def claim(self, case, result, *, plus=(), minus=(), lost, **broken):
        """The invariant is kept, the colored edges change as given, and few vertices are lost."""
        before, fan = self.before, self.fan
        return Claim(
            given={
                **before.invariant(),
                "v is in S": before.waiting(self.v),
                "c-fan": fan.well_formed(self.coloring),
                "the earlier leaves passed": self.world.every_vertex(
                    lambda x: implies(all_of(fan.leaf(x), x != self.x_k), self.passes(x))
                ),
                **case,
            },
            result=result,
            goals=lambda after: {
                **after.invariant(),
                "colored edges": after.coloring.colors_the_edges_of(
                    self.coloring, plus=plus, minus=minus
                ),
                f"at most {lost} leave S and the anchors": self.world.at_most(
                    lost, lambda x: all_of(before.counted(x), no(after.counted(x)))
                ),
            },
            **broken,
        )


def fan_is_primed(world):
    """Make-Collection-Fan, step 3: F joins the collection."""
    now, beta = Round(world), world.symbol("beta", COLOR)
    return now.claim(
        {"x_k passed": now.passes(now.x_k), "primed": now.fan.primed_by(now.coloring, beta)},
        now.ends_with(now.coloring, now.fans.with_c_fan(now.fan, beta)),
        lost=0,
        needs=("x_k passed",),
    )


def leaf_misses_alpha(world):
    """Make-Collection-Fan, step 2: v x_k is colored by alpha."""
    now = Round(world)
    return now.claim(
        {
            "x_k is in no fan": no(now.fans.has(now.x_k)),
            "x_k misses alpha": now.coloring.missing(now.fans.alpha, now.x_k),
        },
        now.ends_with(now.painted(), now.fans, also_leaves_s=[now.x_k]),
        plus=[(now.v, now.fan.first)],
        lost=2,
        wrong={"x_k stays in S": now.ends_with(now.painted(), now.fans)},
    )


def merge_fans_1(world):
    """Case I: x_k is the center of a c-fan."""
    now = Round(world)
    return now.claim(
        {"Case I": now.fans.c_center(now.x_k)},
        now.ends_with(now.painted(), now.fans.without_fan(now.x_k)),
        plus=[(now.v, now.fan.first)],
        lost=2,
        wrong={"keeps F'": now.ends_with(now.painted(), now.fans)},
    )


def merge_fans_2(world):
    """Case II: x_k is a leaf of the c-fan centered at u."""
    now, u = Round(world), world.symbol("other", VERTEX)
    v, x_k, other = now.v, now.x_k, now.fans.c_fan(u)
    fans = now.fans.without_fan(u).with_u_leaf(x_k, u).with_u_leaf(x_k, v)
    return now.claim(
        {"Case II": all_of(now.fans.c_center(u), other.leaf(x_k))},
        now.ends_with(shifted(now.shifted(), other, x_k), fans),
        plus=[(v, now.fan.first), (u, other.first)],
        minus=[(v, x_k), (u, x_k)],
        lost=0,
        wrong={"does not shift F'": now.ends_with(now.shifted(), fans)},
        needs=("no c-fan leaf misses alpha",),
    )


def merge_fans_3(world):
    """Case III: x_k is the center of a u-fan."""
    now = Round(world)
    result = now.ends_with(now.shifted(), now.fans.with_u_leaf(now.x_k, now.v))
    return now.claim(
        {"Case III": now.fans.u_center(now.x_k)},
        result,
        plus=[(now.v, now.fan.first)],
        minus=[(now.v, now.x_k)],
        lost=0,
        wrong={"does not shift F": replace(result, coloring=now.coloring)},
    )


def merge_fans_4(world):
    """Case IV: x_k is a leaf of the u-fan centered at u."""
    now, u = Round(world), world.symbol("other", VERTEX)
    smaller, degenerate = now.fans.without_leaf(u, now.x_k), world.symbol("degenerate", TRUTH)
    return now.claim(
        {
            "Case IV": all_of(now.fans.u_center(u), now.fans.leaf(u, now.x_k)),
            "degenerate": degenerate == world.at_most(1, smaller.u_fan(u).leaf),
        },
        now.ends_with(now.painted(), smaller.without_fan(u, when=degenerate)),
        plus=[(now.v, now.fan.first)],
        lost=3,
        wrong={"keeps a degenerate fan": now.ends_with(now.painted(), smaller)},
    )


LEMMAS = (fan_is_primed, leaf_misses_alpha, merge_fans_1, merge_fans_2, merge_fans_3, merge_fans_4)
