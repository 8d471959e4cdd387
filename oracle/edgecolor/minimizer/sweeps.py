"""Tries to color a graph in which few vertices have colors to spare, from the outside in.

Two stuck edges must meet to cancel, and in a long graph a random walk seldom brings them together.
So the edges farthest from a root go first. Those still to come then hang together, an edge that
sticks can pass its trouble on to them by a short path, and what remains of it meets at the root.
"""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain
from operator import mul
from random import Random

from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import UNCOLORED, Edges, PartialColoring
from edgecolor.minimizer.recoloring import Recolorer

__all__ = ["Sweeper", "is_worth_a_sweep"]

_PLACING = 8  # the price of an edge that does not stick


def is_worth_a_sweep(degrees: list[int], edges: Edges, palette: int) -> bool:
    """With colors to spare, or in a dense simple graph, a greedy pass and flips are quicker."""
    # The average end of an edge must be at a vertex that needs over 3/4 of the colors.
    if palette not in degrees or 4 * sum(map(mul, degrees, degrees)) <= 6 * palette * len(edges):
        return False
    hub = degrees.index(palette)
    return 8 * palette < len(degrees) or len({u ^ v for u, v in edges if hub in (u, v)}) < palette


class Sweeper:
    """A sweep starts from no colors, and gives up once stuck edges have cost it its `patience`."""

    def __init__(self, vertex_count: int, edges: Edges, budget: Budget, random: Random) -> None:
        self._edges, self._budget, self._random = edges, budget, random
        self._across = [u ^ v for u, v in edges]
        incident: list[list[int]] = [[] for _ in range(vertex_count)]
        for edge, (u, v) in enumerate(edges):
            incident[u].append(edge)
            incident[v].append(edge)
        self._incident = incident
        at_hub = max(incident, key=len)
        self._may_be_thick = len({self._across[edge] for edge in at_hub}) < len(at_hub)

    def color_all(self, palette: int, patience: int) -> list[int] | None:
        """Each root has the least degree of its component, and so the most colors to spare."""
        degrees = list(map(len, self._incident))
        order = self._inward(sorted(range(len(degrees)), key=degrees.__getitem__))
        return self._sweep(self._edges, order, palette, patience)

    def color_around(self, root: int, palette: int, patience: int) -> dict[int, int] | None:
        """The colors of the root's whole component."""
        order = self._inward([root])
        edges = [self._edges[edge] for edge in order]
        colors = self._sweep(edges, range(len(edges)), palette, patience)
        return None if colors is None else dict(zip(order, colors, strict=True))

    def _inward(self, roots: Iterable[int]) -> list[int]:
        """The edges of the roots' components, in reverse breadth-first order."""
        incident, across, order = self._incident, self._across, []
        unseen, queued, done = range(3)
        states = bytearray(len(incident))
        for root in roots:
            if states[root] == unseen:
                queue = [root]
                for vertex in queue:
                    states[vertex] = done
                    for edge in incident[vertex]:
                        neighbor = across[edge] ^ vertex
                        if (state := states[neighbor]) != done:
                            order.append(edge)
                            if state == unseen:
                                states[neighbor] = queued
                                queue.append(neighbor)
        order.reverse()
        return order

    def _sweep(
        self, edges: Edges, order: Sequence[int], palette: int, patience: int
    ) -> list[int] | None:
        doubled = self._doubled(edges, order, patience) if self._may_be_thick else None
        coloring = PartialColoring(len(self._incident), edges, doubled, palette)
        recolorer = Recolorer(coloring, self._budget, self._random)
        self._budget.spend(_PLACING * len(edges))
        stop = self._budget.spent + patience
        if all(recolorer.settle(edge, stop) for edge in coloring.first_fit(order)):
            return coloring.colors
        return None

    def _doubled(self, edges: Edges, order: Sequence[int], patience: int) -> list[int] | None:
        """If most edges have a parallel twin: color one of each two, and split every color."""
        single: dict[tuple[int, int], int] = {}
        twins = []
        for edge in order:
            u, v = edges[edge]
            if (twin := single.pop(ends := (u, v) if u < v else (v, u), None)) is None:
                single[ends] = edge
            else:
                twins.append((twin, edge))
        if len(single) > 2 * len(twins):
            return None
        half = [edges[edge] for edge, _ in twins]
        degree = max(Counter(chain.from_iterable(half)).values())
        if (halved := self._sweep(half, range(len(half)), degree, patience // 2)) is None:
            return None
        colors = [UNCOLORED] * len(edges)
        for (edge, twin), color in zip(twins, halved, strict=True):
            colors[edge], colors[twin] = 2 * color, 2 * color + 1
        return colors
