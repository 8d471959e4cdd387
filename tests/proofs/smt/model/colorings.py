"""Partial colorings of a simple graph, alternating paths and flips (§6)."""

from collections.abc import Callable
from dataclasses import dataclass, replace

from tests.proofs.smt.logic import (
    COLOR,
    TRUTH,
    VERTEX,
    World,
    all_of,
    among,
    any_of,
    either,
    implies,
    no,
)


def same_edge(a, b, edge):
    u, v = edge
    return any_of(all_of(a == u, b == v), all_of(a == v, b == u))


@dataclass(frozen=True)
class Coloring:
    """A simple graph and a color for each pair of vertices; a non-edge is `uncolored`."""

    world: World
    adjacent: Callable
    color: Callable

    @classmethod
    def arbitrary(cls, world):
        return cls(
            world,
            world.symbol("adjacent", VERTEX, VERTEX, TRUTH),
            world.symbol("color", VERTEX, VERTEX, COLOR),
        )

    def colored(self, u, v):
        return self.color(u, v) != self.world.uncolored

    def uncolored_edge(self, u, v):
        return all_of(self.adjacent(u, v), no(self.colored(u, v)))

    def missing(self, color, at):
        """False of `uncolored` itself, since the pair (at, at) is never colored."""
        return self.world.every_vertex(lambda u: self.color(at, u) != color)

    def proper(self):
        every = self.world.every_vertex
        return all_of(
            every(lambda v: no(self.adjacent(v, v))),
            every(lambda u, v: self.adjacent(u, v) == self.adjacent(v, u)),
            every(lambda u, v: self.color(u, v) == self.color(v, u)),
            every(lambda u, v: implies(self.colored(u, v), self.adjacent(u, v))),
            every(
                lambda v, x, y: implies(
                    all_of(self.colored(v, x), self.color(v, x) == self.color(v, y)), x == y
                )
            ),
        )

    def colors_the_edges_of(self, before, *, plus=(), minus=()):
        """The colored edges are those of `before`, with `plus` added and then `minus` removed."""

        def expected(a, b):
            gained = any_of(before.colored(a, b), *(same_edge(a, b, edge) for edge in plus))
            return all_of(gained, *(no(same_edge(a, b, edge)) for edge in minus))

        return self.world.every_vertex(lambda a, b: self.colored(a, b) == expected(a, b))

    def misses_the_same_as(self, before, at):
        return self.world.every_color(lambda c: self.missing(c, at) == before.missing(c, at))

    def painted(self, u, v, color):
        return replace(
            self, color=lambda a, b: either(same_edge(a, b, (u, v)), color, self.color(a, b))
        )

    def flipped(self, path):
        def color(a, b):
            old = self.color(a, b)
            return either(all_of(path.has(a), path.has(b)), path.swap(old), old)

        return replace(self, color=color)


@dataclass(frozen=True)
class Path:
    """The vertex set of an alternating path, and its two ends."""

    alpha: object
    beta: object
    start: object
    end: object
    has: Callable

    @classmethod
    def arbitrary(cls, world, name, alpha, beta, start):
        end = world.symbol(f"{name}.end", VERTEX)
        return cls(alpha, beta, start, end, world.symbol(f"{name}.has", VERTEX, TRUTH))

    def swap(self, color):
        return either(color == self.alpha, self.beta, either(color == self.beta, self.alpha, color))

    def stops_at(self, coloring, x):
        return any_of(coloring.missing(self.alpha, x), coloring.missing(self.beta, x))

    def closed(self, coloring):
        """No edge of either color leaves the set."""
        return coloring.world.every_vertex(
            lambda x, y: implies(
                all_of(self.has(x), among(coloring.color(x, y), self.alpha, self.beta)), self.has(y)
            )
        )

    def maximal(self, coloring):
        """True of every maximal path. Connectedness is not first-order, so cycles may tag along."""
        world = coloring.world

        def is_end(x):
            alone = all_of(coloring.missing(self.alpha, x), coloring.missing(self.beta, x))
            return all_of(
                self.has(x), self.stops_at(coloring, x), alone == (self.start == self.end)
            )

        return all_of(
            self.alpha != world.uncolored,
            self.beta != world.uncolored,
            self.closed(coloring),
            is_end(self.start),
            is_end(self.end),
            world.every_vertex(
                lambda x: implies(
                    all_of(self.has(x), self.stops_at(coloring, x)), among(x, self.start, self.end)
                )
            ),
        )

    def inside_or_apart(self, world, closed_set):
        """What the lemmas assume of connectedness: a path cannot straddle a closed set."""
        return world.every_vertex(
            lambda x: implies(self.has(x), closed_set(x) == closed_set(self.start))
        )

    def joined(self, other, start, end):
        return replace(self, start=start, end=end, has=lambda x: any_of(self.has(x), other.has(x)))
