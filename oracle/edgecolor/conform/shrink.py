"""Cutting a failing graph down while it still fails and stays in its class."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import combinations

from edgecolor.conform.instance import Edge, GraphClass, Instance
from edgecolor.conform.smallest import smallest_graphs

__all__ = ["shrink"]

_MANY_EDGES = 200
_MOST_VERTICES_TO_MERGE = 12  # there are quadratically many pairs to try


def shrink(
    graph: Instance, fails: Callable[[Instance], bool], graph_class: GraphClass, deadline: float
) -> tuple[Instance, bool]:
    """The smallest failing graph found, and whether the search ended before `deadline`.

    If it did, the graph stops failing when any one edge or vertex is removed. The deadline is a
    time on `time.monotonic`.
    """
    search = _Search(graph, fails, graph_class, deadline)
    with suppress(_OutOfTime):
        search.run()
        return search.best, True
    return search.best, False


class _OutOfTime(Exception):
    pass


class _Search:
    def __init__(
        self,
        graph: Instance,
        fails: Callable[[Instance], bool],
        graph_class: GraphClass,
        deadline: float,
    ) -> None:
        self.best = graph
        self._fails = fails
        self._graph_class = graph_class
        self._deadline = deadline
        self._tried: set[int] = set()  # hashes, since the graphs may be large

    def run(self) -> None:
        if len(self.best.edges) > _MANY_EDGES:
            self._cut_the_tail()
        self._descend()
        if any(map(self._accepts, smallest_graphs(self._graph_class, len(self.best.edges)))):
            self._descend()

    def _descend(self) -> None:
        previous = None
        while self.best != previous:
            previous = self.best
            self._delete()
            if self.best == previous:
                any(map(self._accepts, _rearrangements(self.best, self._graph_class)))

    def _cut_the_tail(self) -> None:
        """Bisect for the fewest first edges that fail.

        A fault of a large graph often needs just a size, such as that of a fixed array. This finds
        it in log m attempts, where `_delete` doubles its attempts for each further bit.
        """
        too_few = 0
        while (edges := len(self.best.edges)) - too_few > 1:
            kept = (too_few + edges) // 2
            if not self._accepts(_without_edges(self.best, range(kept, edges))):
                too_few = kept

    def _delete(self) -> None:
        """Try to delete everything, then halves, quarters and so on down to single items."""
        parts, longest_run = 1, 2
        while longest_run > 1:
            longest_run = self._delete_runs(len(self.best.edges), parts, _without_edges)
            self._accepts(_relabeled(self.best))
            run = self._delete_runs(self.best.vertices, parts, _without_vertices)
            parts, longest_run = 2 * parts, max(longest_run, run)

    def _delete_runs(
        self, items: int, parts: int, without: Callable[[Instance, range], Instance]
    ) -> int:
        """Try to delete each part, from the back so that positions hold. Return their length."""
        length = max(1, math.ceil(items / parts))
        for stop in range(items, 0, -length):
            self._accepts(without(self.best, range(max(0, stop - length), stop)))
        return length

    def _accepts(self, candidate: Instance) -> bool:
        if _rank(candidate) >= _rank(self.best) or hash(candidate) in self._tried:
            return False
        if time.monotonic() >= self._deadline:
            raise _OutOfTime
        self._tried.add(hash(candidate))
        if self._graph_class.objection(candidate) or not self._fails(candidate):
            return False
        self.best = candidate
        return True


def _rank(graph: Instance) -> tuple[int, int, tuple[Edge, ...]]:
    """Every accepted step lowers this, so the search ends."""
    return len(graph.edges), graph.vertices, graph.edges


def _without_edges(graph: Instance, gone: range) -> Instance:
    return Instance(graph.vertices, graph.edges[: gone.start] + graph.edges[gone.stop :])


def _without_vertices(graph: Instance, gone: range) -> Instance:
    def renamed(vertex: int) -> int:
        return vertex if vertex < gone.start else vertex - len(gone)

    kept = ((renamed(u), renamed(v)) for u, v in graph.edges if u not in gone and v not in gone)
    return Instance(graph.vertices - len(gone), tuple(kept))


def _relabeled(graph: Instance) -> Instance:
    """The vertices numbered in order of appearance, without the isolated ones."""
    names: dict[int, int] = {}
    return Instance.spanned_by(
        (names.setdefault(u, len(names)), names.setdefault(v, len(names))) for u, v in graph.edges
    )


def _rearrangements(graph: Instance, graph_class: GraphClass) -> Iterator[Instance]:
    """Steps that delete no edge outright, but are easier to read or let deletion go on."""
    n, edges = graph.vertices, graph.edges
    yield Instance(n, tuple(sorted((min(edge), max(edge)) for edge in edges)))
    if n > _MOST_VERTICES_TO_MERGE:
        return
    for kept, gone in combinations(range(n), 2):
        yield _merged(graph, kept, gone, graph_class)
    for i, j in combinations(range(min(len(edges), _MOST_VERTICES_TO_MERGE)), 2):
        yield Instance(n, edges[:i] + edges[i + 1 : j] + edges[j + 1 :])
    for i, (u, v) in enumerate(edges):
        yield Instance(n, (*edges[:i], (v, u), *edges[i + 1 :]))
    for i in range(len(edges) - 1):
        yield Instance(n, (*edges[:i], edges[i + 1], edges[i], *edges[i + 2 :]))


def _merged(graph: Instance, kept: int, gone: int, graph_class: GraphClass) -> Instance:
    """Two vertices made one, less the loops and parallel edges that the class forbids."""
    edges: list[Edge] = []
    for ends in graph.edges:
        u, v = (kept if end == gone else end for end in ends)
        if u != v and (graph_class.is_multi or {(u, v), (v, u)}.isdisjoint(edges)):
            edges.append((u, v))
    return _without_vertices(Instance(graph.vertices, tuple(edges)), range(gone, gone + 1))
