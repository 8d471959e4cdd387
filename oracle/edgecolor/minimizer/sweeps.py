"""Tries to color a graph in which few vertices have colors to spare, from the outside in.

Two stuck edges must meet to cancel, and in a long graph a random walk seldom brings them together.
So the edges farthest from a root go first. Those still to come then hang together, an edge that
sticks can pass its trouble on to them by a short path, and what remains of it meets at the root.
"""

from array import array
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
_PATIENCE = 50  # for each edge of the graph: the work that those that stick may take


def is_worth_a_sweep(degrees: list[int], edges: Edges, palette: int) -> bool:
    """With colors to spare, or in a dense simple graph, a greedy pass and flips are quicker."""
    # The average end of an edge must be at a vertex that needs over 3/4 of the colors.
    if palette not in degrees or 4 * sum(map(mul, degrees, degrees)) <= 6 * palette * len(edges):
        return False
    hub, is_sparse = degrees.index(palette), palette < 16 + len(degrees) // 8
    return is_sparse or len({u ^ v for u, v in edges if hub in (u, v)}) < palette


class Sweeper:
    """A sweep starts from no colors, and succeeds or gives up within linear work."""

    def __init__(
        self, degrees: Sequence[int], edges: Edges, budget: Budget, random: Random
    ) -> None:
        self._degrees, self._budget, self._random = degrees, budget, random
        # Edge e has the ends 2e and 2e+1, and those at one vertex are linked. On a large graph,
        # arrays take half the time of a list for each vertex.
        self._vertex_at = array("i", chain.from_iterable(edges))
        first, following = array("i", [-1]) * len(degrees), array("i")
        for end, vertex in enumerate(self._vertex_at):
            following.append(first[vertex])
            first[vertex] = end
        self._first, self._following = first, following
        end, neighbors = first[degrees.index(max(degrees))], []
        while end >= 0:
            neighbors.append(self._vertex_at[end ^ 1])
            end = following[end]
        self.may_be_thick = len(set(neighbors)) < len(neighbors)

    def color_all(self, palette: int) -> list[int] | None:
        """Each root has the least degree of its component, and so the most colors to spare."""
        degrees = self._degrees
        order, colors = self._sweep_from(
            sorted(range(len(degrees)), key=degrees.__getitem__), palette
        )
        if colors is None:
            return None
        by_edge = [UNCOLORED] * len(order)
        for edge, color in zip(order, colors, strict=True):
            by_edge[edge] = color
        return by_edge

    def color_around(self, root: int, palette: int) -> dict[int, int] | None:
        """The colors of the root's whole component."""
        order, colors = self._sweep_from([root], palette)
        return None if colors is None else dict(zip(order, colors, strict=True))

    def _sweep_from(self, roots: Iterable[int], palette: int) -> tuple[list[int], list[int] | None]:
        """The edges of the roots' components in reverse breadth-first order, and their colors."""
        vertex_at, first, following = self._vertex_at, self._first, self._following
        # Renumbered as they are reached, neighbors lie close in memory too, which halves the time.
        numbers, reached = array("i", [-1]) * len(first), 0
        order, renumbered = [], []
        for root in roots:
            if numbers[root] < 0:
                queue, numbers[root] = [root], reached
                for u, vertex in enumerate(queue, reached):
                    end = first[vertex]
                    while end >= 0:
                        neighbor = vertex_at[end ^ 1]
                        if (v := numbers[neighbor]) < 0:
                            v = numbers[neighbor] = reached + len(queue)
                            queue.append(neighbor)
                        if v > u:
                            order.append(end >> 1)
                            renumbered.append((u, v))
                        end = following[end]
                reached += len(queue)
        return order[::-1], self._sweep(reached, renumbered[::-1], palette)

    def _sweep(self, size: int, edges: Edges, palette: int) -> list[int] | None:
        doubled = self._doubled(size, edges) if self.may_be_thick else None
        coloring = PartialColoring(size, edges, doubled, palette)
        recolorer = Recolorer(coloring, self._budget, self._random)
        self._budget.spend(_PLACING * len(edges))
        stop = self._budget.spent + _PATIENCE * len(edges) + 1000
        if all(recolorer.settle(edge, stop) for edge in coloring.first_fit()):
            return coloring.colors
        return None

    def _doubled(self, size: int, edges: Edges) -> list[int] | None:
        """If most edges have a parallel twin: color one of each two, and split every color."""
        single: dict[tuple[int, int], int] = {}
        twins = []
        for edge, ends in enumerate(edges):
            if (twin := single.pop(ends, None)) is None:
                single[ends] = edge
            else:
                twins.append((twin, edge))
        if len(single) > 2 * len(twins):
            return None
        half = [edges[edge] for edge, _ in twins]
        degree = max(Counter(chain.from_iterable(half)).values())
        if (halved := self._sweep(size, half, degree)) is None:
            return None
        colors = [UNCOLORED] * len(edges)
        for (edge, twin), color in zip(twins, halved, strict=True):
            colors[edge], colors[twin] = 2 * color, 2 * color + 1
        return colors
