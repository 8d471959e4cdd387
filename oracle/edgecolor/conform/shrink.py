"""Cutting a failing graph down while it still fails and stays in its class."""

import math
import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import combinations
from random import Random

from edgecolor.conform.instance import Edge, GraphClass, Instance
from edgecolor.conform.smallest import smallest_graphs, smallest_states
from edgecolor.examples.start_state import Row
from edgecolor.examples.varying import renamed

__all__ = ["shrink"]

_MANY_EDGES = 200
_MOST_VERTICES_TO_MERGE = 12  # there are quadratically many pairs to try
_RESHUFFLES = 300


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
        edges, is_state = len(self.best.edges), self.best.colors is not None
        smallest = smallest_states(edges) if is_state else smallest_graphs(self._graph_class, edges)
        if any(map(self._accepts, smallest)):
            self._descend()
        while is_state and any(map(self._accepts, _reshuffles(self.best))):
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


def _rank(graph: Instance) -> tuple[int, int, int, tuple[Edge, ...]]:
    """Every accepted step lowers this, so the search ends."""
    return len(graph.edges), graph.vertices, sum(filter(None, graph.colors or ())), graph.edges


def _without_edges(graph: Instance, gone: range) -> Instance:
    rows = graph.rows()
    return graph.with_rows(graph.vertices, rows[: gone.start] + rows[gone.stop :])


def _without_vertices(graph: Instance, gone: range) -> Instance:
    def name(vertex: int) -> int:
        return vertex if vertex < gone.start else vertex - len(gone)

    kept = ((name(u), name(v), c) for u, v, c in graph.rows() if u not in gone and v not in gone)
    return graph.with_rows(graph.vertices - len(gone), kept)


def _relabeled(graph: Instance) -> Instance:
    """The vertices numbered in order of appearance, without the isolated ones."""
    names: dict[int, int] = {}
    rows = [
        (names.setdefault(u, len(names)), names.setdefault(v, len(names)), color)
        for u, v, color in graph.rows()
    ]
    return graph.with_rows(len(names), rows)


def _rearrangements(graph: Instance, graph_class: GraphClass) -> Iterator[Instance]:
    """Steps that delete no edge outright, but are easier to read or let deletion go on."""
    n, rows = graph.vertices, graph.rows()
    upright = [(min(u, v), max(u, v), color) for u, v, color in rows]
    yield graph.with_rows(n, sorted(upright, key=lambda row: row[:2]))
    for i, (u, v, color) in enumerate(rows):
        if color is not None:
            yield graph.with_rows(n, (*rows[:i], (u, v, None), *rows[i + 1 :]))
    if n > _MOST_VERTICES_TO_MERGE:
        return
    for kept, gone in combinations(range(n), 2):
        yield _merged(graph, kept, gone, graph_class)
    for i, j in combinations(range(min(len(rows), _MOST_VERTICES_TO_MERGE)), 2):
        yield graph.with_rows(n, rows[:i] + rows[i + 1 : j] + rows[j + 1 :])
    for i, (u, v, color) in enumerate(rows):
        yield graph.with_rows(n, (*rows[:i], (v, u, color), *rows[i + 1 :]))
    for i in range(len(rows) - 1):
        yield graph.with_rows(n, (*rows[:i], rows[i + 1], rows[i], *rows[i + 2 :]))


def _reshuffles(state: Instance) -> Iterator[Instance]:
    """The start state less an edge or a color, under other names.

    What goes may only have broken a tie, which a new name can do as well.
    """
    rng, rows = Random(0), state.rows()
    for _ in range(_RESHUFFLES if len(rows) > 1 else 0):
        gone = rng.sample(rows, rng.randint(1, 2))
        colors = {color for _, _, color in gone if color and rng.random() < 0.5}
        kept = (row for row in rows if row not in gone and row[2] not in colors)
        smaller = _relabeled(state.with_rows(state.vertices, kept))
        yield Instance.of(renamed(smaller.start_state(), rng))


def _merged(graph: Instance, kept: int, gone: int, graph_class: GraphClass) -> Instance:
    """Two vertices made one, less the loops and parallel edges that the class forbids."""
    rows: list[Row] = []
    for first, second, color in graph.rows():
        u, v = (kept if end == gone else end for end in (first, second))
        if u != v and (graph_class.is_multi or all({u, v} != {x, y} for x, y, _ in rows)):
            rows.append((u, v, color))
    return _without_vertices(graph.with_rows(graph.vertices, rows), range(gone, gone + 1))
