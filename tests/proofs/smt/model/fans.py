"""c-fans, shifts and u-fans (Definitions 5, 6 and 11)."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tests.proofs.smt.logic import TRUTH, VERTEX, all_of, any_of, either, implies, no


@dataclass(frozen=True)
class Order:
    """The leaves' order: `precedes` compares them, `next` and `previous` step between them."""

    precedes: Callable
    next: Callable
    previous: Callable

    @classmethod
    def arbitrary(cls, world, name):
        return cls(
            world.symbol(f"{name}.precedes", VERTEX, VERTEX, TRUTH),
            world.symbol(f"{name}.next", VERTEX, VERTEX),
            world.symbol(f"{name}.previous", VERTEX, VERTEX),
        )


@dataclass(frozen=True)
class CFan:
    """(alpha, center, x_0, ..., x_k), with x_0 = `first` and x_k = `last`."""

    alpha: object
    center: object
    first: object
    last: object
    leaf: Callable
    order: Order

    @classmethod
    def arbitrary(cls, world, alpha):
        ends = world.vertices("fan.center", "fan.first", "fan.last")
        leaf = world.symbol("fan.leaf", VERTEX, TRUTH)
        return cls(alpha, *ends, leaf, Order.arbitrary(world, "fan"))

    def has(self, x):
        return any_of(x == self.center, self.leaf(x))

    def precedes(self, x, y):
        return self.order.precedes(x, y)

    def is_sequence(self, world):
        """The leaves are distinct and run from `first` to `last`, as any list's items do."""
        leaf, precedes, order = self.leaf, self.precedes, self.order

        def ordered(x, y):
            return either(x == y, no(precedes(x, y)), precedes(x, y) != precedes(y, x))

        def transitive(x, y, z):
            chain = all_of(leaf(x), leaf(y), leaf(z), precedes(x, y), precedes(y, z))
            return implies(chain, precedes(x, z))

        def inside(x):
            return no(any_of(precedes(x, self.first), precedes(self.last, x)))

        def consecutive(x, y):
            gap = world.some_vertex(lambda z: all_of(leaf(z), precedes(x, z), precedes(z, y)))
            linked = all_of(order.next(x) == y, order.previous(y) == x)
            return all_of(leaf(x), leaf(y), precedes(x, y), no(gap), linked)

        return all_of(
            leaf(self.first),
            leaf(self.last),
            world.every_vertex(lambda x, y: implies(all_of(leaf(x), leaf(y)), ordered(x, y))),
            world.every_vertex(transitive),
            world.every_vertex(lambda x: implies(leaf(x), inside(x))),
            world.every_step(
                order.next, lambda x, y: implies(all_of(leaf(x), x != self.last), consecutive(x, y))
            ),
            world.every_step(
                order.previous,
                lambda y, x: implies(all_of(leaf(y), y != self.first), consecutive(x, y)),
            ),
        )

    def well_formed(self, coloring):
        """Definition 5."""
        world, v = coloring.world, self.center

        def can_take_next_color(x, following):
            free = coloring.missing(coloring.color(v, following), x)
            return implies(all_of(self.leaf(x), x != self.last), free)

        return all_of(
            self.is_sequence(world),
            coloring.missing(self.alpha, v),
            coloring.uncolored_edge(v, self.first),
            world.every_vertex(
                lambda x: implies(all_of(self.leaf(x), x != self.first), coloring.colored(v, x))
            ),
            world.every_step(self.order.next, can_take_next_color),
        )

    def primed_by(self, coloring, beta):
        """What Definition 6 adds to Definition 5."""
        on_a_spoke = coloring.world.some_vertex(
            lambda x: all_of(self.leaf(x), coloring.color(self.center, x) == beta)
        )
        return all_of(
            coloring.missing(beta, self.last),
            any_of(coloring.missing(beta, self.center), on_a_spoke),
        )

    def starting_at(self, pivot):
        return replace(
            self, first=pivot, leaf=lambda x: all_of(self.leaf(x), no(self.precedes(x, pivot)))
        )

    def extended_by(self, new):
        old = self.order
        order = Order(
            precedes=lambda x, y: all_of(x != new, any_of(y == new, old.precedes(x, y))),
            next=lambda x: either(x == self.last, new, old.next(x)),
            previous=lambda x: either(x == new, self.last, old.previous(x)),
        )
        return replace(self, last=new, leaf=lambda x: any_of(self.leaf(x), x == new), order=order)


def shifted(coloring, fan, pivot):
    """Each leaf before the pivot takes the next leaf's color; the pivot's edge is uncolored."""
    v = fan.center

    def spoke(x):
        moves = all_of(fan.leaf(x), fan.precedes(x, pivot))
        source = either(moves, fan.order.next(x), x)
        return either(x == pivot, coloring.world.uncolored, coloring.color(v, source))

    def color(a, b):
        return either(a == v, spoke(b), either(b == v, spoke(a), coloring.color(a, b)))

    return replace(coloring, color=color)


def shifted_and_painted(coloring, fan, pivot, color):
    return shifted(coloring, fan, pivot).painted(fan.center, pivot, color)


@dataclass(frozen=True)
class UFan:
    alpha: object
    center: object
    leaf: Callable

    def well_formed(self, coloring, excused=lambda x: False):
        """Definition 11. At an `excused` vertex, alpha may be missing or not."""
        enough = no(coloring.world.at_most(1, self.leaf))
        return all_of(enough, self.possibly_degenerate(coloring, excused))

    def possibly_degenerate(self, coloring, excused=lambda x: False):
        def spoke(x):
            misses_alpha = any_of(excused(x), coloring.missing(self.alpha, x))
            return all_of(coloring.uncolored_edge(self.center, x), misses_alpha)

        return all_of(
            any_of(excused(self.center), no(coloring.missing(self.alpha, self.center))),
            coloring.world.every_vertex(lambda x: implies(self.leaf(x), spoke(x))),
        )

    def without(self, *leaves):
        return replace(self, leaf=lambda x: all_of(self.leaf(x), *(x != y for y in leaves)))
