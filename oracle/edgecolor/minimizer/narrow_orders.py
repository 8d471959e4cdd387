"""A beam search for an order of edges that keeps the frontier narrow.

The frontier is the vertices with some edges before this point of the order and some after.
Colorings of the edges so far can only be told apart by their colors there.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import nsmallest
from math import comb, factorial
from operator import itemgetter
from random import Random

from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import Edges

__all__ = ["Beam", "Bundles", "bundles_of"]

Bundles = Sequence[dict[int, list[int]]]  # vertex → neighbor → the edges between them

_Trail = tuple[int, "_Trail"] | None  # vertices, last first
_Waiting = tuple[int, dict[int, list[int]]]  # how many edges are in, and the bundles that are not


def bundles_of(vertex_count: int, edges: Edges) -> Bundles:
    """Each vertex's edges, by neighbor."""
    bundles: list[dict[int, list[int]]] = [{} for _ in range(vertex_count)]
    for edge, (u, v) in enumerate(edges):
        bundles[u].setdefault(v, []).append(edge)
        bundles[v][u] = bundles[u][v]
    return bundles


@dataclass(slots=True)
class _Prefix:
    """The start of an order: all the edges of the vertices on the trail."""

    trail: _Trail
    key: int  # a hash of those vertices as a set
    frontier: dict[int, _Waiting]
    ways: int  # to choose the colors at each frontier vertex: an estimate of the states
    cost: int  # the sum of `ways` so far


class Beam:
    """Each move adds the remaining edges of one frontier vertex."""

    def __init__(self, bundles: Bundles, k: int, budget: Budget, random: Random) -> None:
        self._bundles, self._k, self._budget, self._random = bundles, k, budget, random
        self._choices = [comb(k, count) for count in range(k + 1)]
        self._keys: dict[int, int] = {}

    def order_from(self, start: int, reach: int, work: int) -> tuple[list[int], bool]:
        """An order, and whether it has the whole component. `work` is spread over `reach` moves."""
        width = max(work // (100 * reach * min(self._k, 8)), 1)
        stop, most_ways = self._budget.after(work), 200 * work * factorial(self._k)
        prefixes = [_Prefix(None, 0, {start: (0, self._bundles[start])}, 1, 0)]
        while prefixes[0].frontier and prefixes[0].ways < most_ways and self._budget.spent < stop:
            prefixes = [self._extend(*move) for move in self._best_moves(prefixes, width)]
        return self._edges_of(prefixes[0].trail), not prefixes[0].frontier

    def _best_moves(self, prefixes: list[_Prefix], width: int) -> list[tuple[_Prefix, int, int]]:
        choices, keys, random, work = self._choices, self._keys, self._random.random, 0
        moves: dict[int, tuple[tuple[int, float], _Prefix, int, int]] = {}
        for prefix in prefixes:
            frontier = prefix.frontier
            for vertex, (count, bundles) in frontier.items():
                gained, lost = 1, choices[count]
                for neighbor, bundle in bundles.items():
                    before, waiting = frontier.get(neighbor) or (0, self._bundles[neighbor])
                    lost *= choices[before]
                    if len(waiting) > 1:
                        gained *= choices[before + len(bundle)]
                work += 8 + 2 * len(bundles)
                ways = prefix.ways * gained // lost
                rank = (8 * ways + prefix.cost // 8, random())
                if vertex not in keys:
                    keys[vertex] = int(random() * 2**53)
                key = prefix.key ^ keys[vertex]
                if key not in moves or rank < moves[key][0]:
                    moves[key] = rank, prefix, vertex, ways
        self._budget.spend(work + 30 * len(prefixes))
        return [move[1:] for move in nsmallest(width, moves.values(), key=itemgetter(0))]

    def _extend(self, prefix: _Prefix, vertex: int, ways: int) -> _Prefix:
        frontier = prefix.frontier.copy()
        for neighbor, bundle in frontier.pop(vertex)[1].items():
            before, waiting = frontier.pop(neighbor, (0, self._bundles[neighbor]))
            if len(waiting) > 1:
                waiting = waiting.copy()
                del waiting[vertex]
                frontier[neighbor] = before + len(bundle), waiting
        key = prefix.key ^ self._keys[vertex]
        return _Prefix((vertex, prefix.trail), key, frontier, ways, prefix.cost + ways)

    def _edges_of(self, trail: _Trail) -> list[int]:
        """The edges of each vertex in turn; first those that reach no new vertex."""
        vertices = []
        while trail is not None:
            vertex, trail = trail
            vertices.append(vertex)
        order: dict[int, None] = {}
        reached: set[int] = set()
        for bundles in (self._bundles[vertex] for vertex in reversed(vertices)):
            for neighbor in sorted(bundles, key=reached.__contains__, reverse=True):
                order.update(dict.fromkeys(bundles[neighbor]))
            reached.update(bundles)
        return list(order)
