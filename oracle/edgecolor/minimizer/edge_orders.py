"""Finds an order of edges along which all k-colorings die out.

The colorings are told apart by the colors at the frontier: the vertices with some edges before
this point of the order and some after. A beam search looks for an order that keeps those few.
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from heapq import nsmallest
from math import comb, factorial
from operator import itemgetter
from random import Random

from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import Edges
from edgecolor.minimizer.proofs import Proof
from edgecolor_invariants.certificates import WORK_LIMIT

__all__ = ["Bundles", "bundles_of", "find_edge_order"]

Bundles = Sequence[dict[int, list[int]]]  # vertex → neighbor → the edges between them

_Trail = tuple[int, "_Trail"] | None  # vertices, last first


def bundles_of(vertex_count: int, edges: Edges) -> Bundles:
    """Each vertex's edges, by neighbor."""
    bundles: list[dict[int, list[int]]] = [{} for _ in range(vertex_count)]
    for edge, (u, v) in enumerate(edges):
        bundles[u].setdefault(v, []).append(edge)
        bundles[v][u] = bundles[u][v]
    return bundles


def find_edge_order(
    edges: Edges, bundles: Bundles, k: int, start: int, work: int, budget: Budget, random: Random
) -> Proof | None:
    """A proof that k colors are too few, from one order that begins at the vertex `start`."""
    if k**3 > WORK_LIMIT:  # the checker would refuse even k edges
        return None
    stop = budget.after(work)
    width = max(work // (200 * min(len(bundles), 1000) * min(k, 8)), 1)
    beam = _Beam(bundles, k, budget, random)
    vertices = beam.run(start, width, budget.after(work // 2), most_states=100 * work)
    order = _edges_of(bundles, vertices)
    length = _dying_length(edges, k, order, budget, stop)
    if length is None:
        return None
    return Proof(k + 1, "edge-order", fields={"colors": k, "edges": order[:length]})


@dataclass(slots=True)
class _Prefix:
    """The start of an order, which has all the edges of its finished vertices."""

    trail: _Trail
    finished: int  # a mask
    frontier: dict[int, int]  # vertex → how many of its edges are in
    ways: int  # to choose the colors at each frontier vertex: an estimate of the states
    cost: int  # the sum of `ways` so far


class _Beam:
    def __init__(self, bundles: Bundles, k: int, budget: Budget, random: Random) -> None:
        self._bundles, self._k, self._budget, self._random = bundles, k, budget, random
        self._choices = [comb(k, count) for count in range(k + 1)]
        self._bit: dict[int, int] = {}
        self._links: dict[int, list[tuple[int, int, int, int]]] = {}

    def run(self, start: int, width: int, stop: int, most_states: int) -> list[int]:
        """The vertices in the order to finish them; it ends early if work or states run out."""
        most_ways = most_states * factorial(self._k)
        prefixes = [_Prefix(None, 0, {start: 0}, 1, 0)]
        while prefixes[0].frontier and prefixes[0].ways < most_ways and self._budget.spent < stop:
            prefixes = [self._extend(*move) for move in self._best_moves(prefixes, width)]
        vertices, trail = [], prefixes[0].trail
        while trail is not None:
            vertex, trail = trail
            vertices.append(vertex)
        return vertices[::-1]

    def _best_moves(self, prefixes: list[_Prefix], width: int) -> list[tuple[_Prefix, int, int]]:
        choices, random, work = self._choices, self._random.random, 0
        moves: dict[int, tuple[tuple[int, float], _Prefix, int, int]] = {}
        for prefix in prefixes:
            frontier, finished = prefix.frontier, prefix.finished
            for vertex, count in frontier.items():
                links = self._links_of(vertex)
                gained, lost = 1, choices[count]
                for neighbor, bit, edges, degree in links:
                    if not finished & bit:
                        before = frontier.get(neighbor, 0)
                        lost *= choices[before]
                        gained *= choices[before + edges] if before + edges < degree else 1
                work += 8 + len(links)
                ways = prefix.ways * gained // lost
                rank = (8 * ways + prefix.cost // 8, random())
                key = finished | self._bit_of(vertex)
                if key not in moves or rank < moves[key][0]:
                    moves[key] = rank, prefix, vertex, ways
        self._budget.spend(work + 20 * len(prefixes))
        return [move[1:] for move in nsmallest(width, moves.values(), key=itemgetter(0))]

    def _extend(self, prefix: _Prefix, vertex: int, ways: int) -> _Prefix:
        frontier, finished = prefix.frontier.copy(), prefix.finished | self._bit[vertex]
        del frontier[vertex]
        for neighbor, bit, edges, degree in self._links[vertex]:
            if not finished & bit:
                frontier[neighbor] = frontier.get(neighbor, 0) + edges
                if frontier[neighbor] == degree:
                    del frontier[neighbor]
                    finished |= bit
        return _Prefix((vertex, prefix.trail), finished, frontier, ways, prefix.cost + ways)

    def _bit_of(self, vertex: int) -> int:
        if vertex not in self._bit:
            self._bit[vertex] = 1 << len(self._bit)
        return self._bit[vertex]

    def _links_of(self, vertex: int) -> list[tuple[int, int, int, int]]:
        """For each neighbor: itself, its bit, the number of edges to it, and its degree."""
        if vertex not in self._links:
            self._links[vertex] = [
                (v, self._bit_of(v), len(edges), sum(map(len, self._bundles[v].values())))
                for v, edges in self._bundles[vertex].items()
            ]
        return self._links[vertex]


def _edges_of(bundles: Bundles, vertices: list[int]) -> list[int]:
    """The edges of each vertex in turn; first those that reach no new vertex."""
    order: dict[int, None] = {}
    reached: set[int] = set()
    for vertex in vertices:
        for neighbor in sorted(bundles[vertex], key=reached.__contains__, reverse=True):
            order.update(dict.fromkeys(bundles[vertex][neighbor]))
        reached.update(bundles[vertex])
    return list(order)


def _dying_length(edges: Edges, k: int, order: list[int], budget: Budget, stop: int) -> int | None:
    """After how many edges no coloring is left. A state has a mask of vertices for each color."""
    degree = Counter(end for edge in order for end in edges[edge])
    left = degree.copy()
    bit_of: dict[int, int] = {}
    states = {(0,) * k}
    in_use = open_ends = checkers_work = 0
    for length, edge in enumerate(order, 1):
        checkers_work += len(states) * (k + 20) * (k + open_ends)
        budget.spend(len(states) * (3 + k) * 2 + 20)
        if checkers_work > WORK_LIMIT or budget.spent > stop:
            return None
        both = done = 0
        for end in edges[edge]:
            if end not in bit_of:
                bit_of[end] = ~in_use & (in_use + 1)
                in_use |= bit_of[end]
            both |= bit_of[end]
            left[end] -= 1
            open_ends += 1
            if not left[end]:
                done |= bit_of[end]
                open_ends -= degree[end]
        in_use &= ~done
        states = _next_states(states, both, in_use)
        if not states:
            return length
    return None


def _next_states(states: set[tuple[int, ...]], both: int, keep: int) -> set[tuple[int, ...]]:
    following = set()
    for state in states:
        kept, previous = [mask & keep for mask in state], None
        for color, mask in enumerate(state):
            if not mask & both and mask != previous:
                extended = kept.copy()
                extended[color] = (mask | both) & keep
                extended.sort()
                following.add(tuple(extended))
            previous = mask
    return following
