"""Graphs, multigraphs, bipartite ones and partial colorings.

A graph is drawn as a list of records, one for each edge, and in a simple graph a repeat is
passed over. So deleting a record deletes one edge and leaves the others, which is how it shrinks.
"""

from collections.abc import Callable, Iterable
from itertools import combinations, cycle, product
from math import comb, isqrt
from typing import TypeVar

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from edgecolor.strategies.canvas import Canvas
from edgecolor.strategies.values import Graph, PartialColoring

__all__ = [
    "bipartite_graphs",
    "bipartite_multigraphs",
    "graphs",
    "multigraphs",
    "partial_colorings",
]

T = TypeVar("T")
Pair = tuple[int, int]

_MOST_RECORDS = 400  # Hypothesis limits the size of one example
_UNCOLORED_SHARES = (0, 1, 2, 4)  # in quarters


def graphs(
    *, min_vertices: int = 0, max_vertices: int = 10, min_edges: int = 0
) -> st.SearchStrategy[Graph]:
    """Simple graphs, from empty to complete, with edges in any order and either way round."""
    return _graphs(_vertex_range(min_vertices, max_vertices, min_edges), min_edges, simple=True)


def multigraphs(
    *, min_vertices: int = 0, max_vertices: int = 6, min_edges: int = 0
) -> st.SearchStrategy[Graph]:
    """Graphs that may have parallel edges. None has a loop."""
    sizes = _vertex_range(min_vertices, max_vertices, min(min_edges, 1))
    return _graphs(sizes, min_edges, simple=False)


def bipartite_graphs(
    *, min_vertices: int = 0, max_vertices: int = 10, min_edges: int = 0
) -> st.SearchStrategy[Graph]:
    """Simple graphs without an odd cycle. The vertices of the two sides may be mixed."""
    sizes = _vertex_range(min_vertices, max_vertices, min_edges, room=lambda n: n * n // 4)
    return _bipartite(sizes, min_edges, simple=True)


def bipartite_multigraphs(
    *, min_vertices: int = 0, max_vertices: int = 6, min_edges: int = 0
) -> st.SearchStrategy[Graph]:
    """Graphs without an odd cycle that may have parallel edges."""
    sizes = _vertex_range(min_vertices, max_vertices, min(min_edges, 1))
    return _bipartite(sizes, min_edges, simple=False)


def partial_colorings(
    *, min_vertices: int = 0, max_vertices: int = 10, min_uncolored: int = 0
) -> st.SearchStrategy[PartialColoring]:
    """Proper partial colorings of simple graphs by 1..Δ+1, from blank to complete."""
    sizes = _vertex_range(min_vertices, max_vertices, min_uncolored)
    return _partial_colorings(sizes, min_uncolored)


def _vertex_range(
    fewest: int, most: int, edges: int, room: Callable[[int], int] = lambda n: comb(n, 2)
) -> range:
    """The numbers of vertices that are allowed, and have room for this many distinct edges."""
    if min(fewest, edges) < 0:
        raise InvalidArgument("a number of vertices or edges cannot be negative")
    for n in range(fewest, most + 1):
        if room(n) >= edges:
            return range(n, most + 1)
    raise InvalidArgument(f"no graph has {fewest} to {most} vertices and {edges} or more edges")


@st.composite
def _graphs(draw: st.DrawFn, sizes: range, min_edges: int, *, simple: bool) -> Graph:
    n, records = _records(draw, sizes, st.none())
    edges = [pair for pair, _ in (_distinct(records) if simple else records)]
    return Graph(n, _padded(edges, combinations(range(n), 2), min_edges, simple=simple))


@st.composite
def _bipartite(draw: st.DrawFn, sizes: range, min_edges: int, *, simple: bool) -> Graph:
    n, records = _records(draw, sizes, st.none())
    edges = [pair for pair, _ in (_distinct(records) if simple else records)]
    left = _one_side(n, edges)
    if len(left) * (n - len(left)) < (min_edges if simple else min(min_edges, 1)):
        left = set(range(n // 2))  # equal sides have the most room
    crossing = [(u, v) for u, v in edges if (u in left) != (v in left)]
    across = product(sorted(left), sorted(set(range(n)) - left))
    return Graph(n, _padded(crossing, across, min_edges, simple=simple))


def _one_side(n: int, edges: Iterable[Pair]) -> set[int]:
    """A side such that every edge crosses, but for those that close an odd cycle in this order."""
    component, left = {v: {v} for v in range(n)}, set[int]()
    for u, v in edges:
        if component[u] is not component[v]:
            if (u in left) == (v in left):
                left ^= component[v]
            component[u] |= component[v]
            component.update(dict.fromkeys(component[v], component[u]))
    return left


@st.composite
def _partial_colorings(draw: st.DrawFn, sizes: range, min_uncolored: int) -> PartialColoring:
    # A wish below `blank` leaves its edge uncolored; any other counts along the free colors.
    quarter = max(sizes[-1], 1)
    blank = quarter * draw(st.sampled_from(_UNCOLORED_SHARES))
    n, records = _records(draw, sizes, st.integers(0, 4 * quarter - 1))
    records = _distinct(records)
    edges = [pair for pair, _ in records]
    canvas = Canvas(Graph(n, _padded(edges, combinations(range(n), 2), min_uncolored, simple=True)))
    for (u, v), wish in records[min_uncolored:]:
        free = [color for color in canvas.missing(u) if canvas.is_missing(color, v)]
        if free and wish > blank:
            canvas.paint(u, v, free[(wish - blank - 1) % len(free)])
    return canvas.coloring()


def _records(
    draw: st.DrawFn, sizes: range, extra: st.SearchStrategy[T]
) -> tuple[int, list[tuple[Pair, T]]]:
    """A number of vertices, and pairs of different vertices, each with an `extra` value."""
    n = draw(st.integers(sizes[0], sizes[-1]))
    if n < 2:
        return n, []
    keep_isolated = draw(st.booleans())
    # Left alone, Hypothesis draws short lists, and so only sparse graphs.
    length = draw(st.integers(0, min(n * (n - 1), _MOST_RECORDS // 2)))
    record = st.tuples(st.integers(0, n * (n - 1) - 1), extra)
    drawn = draw(st.lists(record, min_size=length, max_size=_MOST_RECORDS))
    records = [(_pair(number), value) for number, value in drawn]
    if keep_isolated:
        return n, records
    # Closing the gaps lets a small graph on high vertices shrink, which no single step could.
    rank = {v: i for i, v in enumerate(sorted({v for pair, _ in records for v in pair}))}
    return max(len(rank), sizes[0]), [((rank[u], rank[v]), value) for (u, v), value in records]


def _pair(number: int) -> Pair:
    """01, 10, 02, 20, 12, 21, 03, …: the order does not depend on n, so n can shrink alone."""
    position, flipped = divmod(number, 2)
    high = (1 + isqrt(1 + 8 * position)) // 2
    low = position - comb(high, 2)
    return (high, low) if flipped else (low, high)


def _distinct(records: Iterable[tuple[Pair, T]]) -> list[tuple[Pair, T]]:
    first: dict[frozenset[int], tuple[Pair, T]] = {}
    for record in records:
        first.setdefault(frozenset(record[0]), record)
    return list(first.values())


def _padded(
    edges: list[Pair], pairs: Iterable[Pair], min_edges: int, *, simple: bool
) -> list[Pair]:
    taken = set(map(frozenset, edges))
    spare = (pair for pair in pairs if frozenset(pair) not in taken) if simple else cycle(pairs)
    return edges + [next(spare) for _ in range(min_edges - len(edges))]
