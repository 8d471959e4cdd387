"""α-collections of any number of fans, each known by its center (Definition 12)."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tests.proofs.smt.logic import (
    COLOR,
    TRUTH,
    VERTEX,
    World,
    all_of,
    any_of,
    either,
    implies,
    no,
)
from tests.proofs.smt.model.fans import CFan, Order, UFan


@dataclass(frozen=True)
class Collection:
    world: World
    alpha: object
    c_center: Callable
    u_center: Callable
    leaf: Callable  # (center, vertex)
    first: Callable  # these three map a c-fan's center to its x_0, its x_k and its beta
    last: Callable
    prime: Callable
    order: Order  # one order serves all c-fans, as they are disjoint

    @classmethod
    def arbitrary(cls, world):
        return cls(
            world,
            world.symbol("alpha", COLOR),
            world.symbol("fans.c_center", VERTEX, TRUTH),
            world.symbol("fans.u_center", VERTEX, TRUTH),
            world.symbol("fans.leaf", VERTEX, VERTEX, TRUTH),
            world.symbol("fans.first", VERTEX, VERTEX),
            world.symbol("fans.last", VERTEX, VERTEX),
            world.symbol("fans.prime", VERTEX, COLOR),
            Order.arbitrary(world, "fans"),
        )

    def c_fan(self, v):
        return CFan(
            self.alpha, v, self.first(v), self.last(v), lambda x: self.leaf(v, x), self.order
        )

    def u_fan(self, v):
        return UFan(self.alpha, v, lambda x: self.leaf(v, x))

    def center(self, v):
        return any_of(self.c_center(v), self.u_center(v))

    def in_fan(self, v, x):
        return any_of(all_of(self.center(v), x == v), self.leaf(v, x))

    def has(self, x):
        """x is in V(C)."""
        return any_of(self.center(x), self.world.some_vertex(lambda v: self.leaf(v, x)))

    def anchor(self, x):
        """x is a c-fan's center or a u-fan's leaf: what the corrected Lemmas 16 and 23 count."""
        u_leaf = self.world.some_vertex(lambda v: all_of(self.u_center(v), self.leaf(v, x)))
        return any_of(self.c_center(x), u_leaf)

    def disjoint(self):
        every = self.world.every_vertex
        return all_of(
            every(lambda v: no(all_of(self.c_center(v), self.u_center(v)))),
            every(
                lambda v, x: implies(self.leaf(v, x), all_of(self.center(v), no(self.center(x))))
            ),
            every(lambda u, v, x: implies(all_of(self.leaf(u, x), self.leaf(v, x)), u == v)),
        )

    def well_formed(self, coloring, damaged=()):
        """Definition 12, or Proposition 17 (3) if a vertex is allowed to be damaged.

        Nothing is asked of a c-fan with the damaged vertex: a flip may even have recolored one of
        its edges. A u-fan is excused only the state of alpha at that vertex.
        """

        def c_fan_holds(v):
            fan = self.c_fan(v)
            sound = all_of(fan.well_formed(coloring), fan.primed_by(coloring, self.prime(v)))
            return any_of(sound, *(fan.has(x) for x in damaged))

        def u_fan_holds(v):
            return self.u_fan(v).well_formed(coloring, lambda x: any_of(*(x == y for y in damaged)))

        return all_of(
            self.alpha != self.world.uncolored,
            self.disjoint(),
            self.world.every_vertex_that(self.c_center, c_fan_holds),
            self.world.every_vertex_that(self.u_center, u_fan_holds),
        )

    def without_fan(self, center, when=True):
        def stays(v):
            return no(all_of(when, v == center))

        return replace(
            self,
            c_center=lambda v: all_of(self.c_center(v), stays(v)),
            u_center=lambda v: all_of(self.u_center(v), stays(v)),
            leaf=lambda v, x: all_of(self.leaf(v, x), stays(v)),
        )

    def without_leaf(self, center, leaf):
        return replace(
            self, leaf=lambda v, x: all_of(self.leaf(v, x), any_of(v != center, x != leaf))
        )

    def with_u_leaf(self, center, leaf):
        """Add a leaf to the u-fan at `center`, which is begun if there is none."""
        return replace(
            self,
            u_center=lambda v: any_of(self.u_center(v), v == center),
            leaf=lambda v, x: any_of(self.leaf(v, x), all_of(v == center, x == leaf)),
        )

    def with_c_fan(self, fan, beta):
        def at_center(value, old):
            return lambda v: either(v == fan.center, value, old(v))

        def at_leaves(new, old):
            return lambda x, *rest: either(fan.leaf(x), new(x, *rest), old(x, *rest))

        return replace(
            self,
            c_center=lambda v: any_of(self.c_center(v), v == fan.center),
            leaf=lambda v, x: any_of(self.leaf(v, x), all_of(v == fan.center, fan.leaf(x))),
            first=at_center(fan.first, self.first),
            last=at_center(fan.last, self.last),
            prime=at_center(beta, self.prime),
            order=Order(
                at_leaves(fan.order.precedes, self.order.precedes),
                at_leaves(fan.order.next, self.order.next),
                at_leaves(fan.order.previous, self.order.previous),
            ),
        )
