"""Takes in a graph in any accepted form, and refuses what it would have to change."""

import os
import sys
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence, Set
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from operator import itemgetter
from reprlib import repr as brief
from typing import Any, Protocol

from edgecolor.base.errors import InputError
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants.violations import Names, printable

__all__ = ["GivenGraph", "GraphLike", "take_graph"]

Pair = tuple[Hashable, Hashable]

_FORMS = "pairs of vertices, an m×2 array, a NetworkX graph or a rustworkx PyGraph"
_PLAIN_PAIRS = {tuple, list}
_MOST_ISOLATED_VERTICES = 100_000  # past this they are left out, so they take no memory


class _RustworkxGraph(Protocol):
    def edge_index_map(self) -> object: ...


GraphLike = Iterable[object] | LabeledGraph | _RustworkxGraph


@dataclass
class GivenGraph:
    """`pairs` holds the user's own vertices or, if there are `labels`, positions in that list."""

    pairs: Sequence[Pair]
    labels: Sequence[Hashable] | None = None
    nodes: Sequence[Hashable] = ()  # of a graph object, which may have isolated ones
    edge_ids: Sequence[int] | None = None  # rustworkx's indices, which may have gaps
    edge_keys: Sequence[Hashable] | None = None  # a NetworkX MultiGraph's keys

    @cached_property
    def degrees(self) -> Counter[Hashable]:
        """The degree of each vertex that has an edge."""
        return Counter(chain.from_iterable(self.pairs))

    @cached_property
    def max_degree(self) -> int:
        """Δ."""
        return max(self.degrees.values(), default=0)

    @cached_property
    def is_simple(self) -> bool:
        """Whether no two edges have the same ends."""
        distinct = set(self.pairs)
        reverse = map(itemgetter(1, 0), self.pairs)
        return len(distinct) == len(self.pairs) and distinct.isdisjoint(reverse)

    @cached_property
    def labeled(self) -> LabeledGraph:
        """The graph on vertices 0..n-1, which is what the algorithms take."""
        labels = self.labels
        if labels is not None and len(labels) - len(self.degrees) <= _MOST_ISOLATED_VERTICES:
            return LabeledGraph(labels, self.pairs)  # type: ignore[arg-type]
        index = {v: i for i, v in enumerate(dict.fromkeys(chain(self.nodes, self.degrees)))}
        edges = [(index[u], index[v]) for u, v in self.pairs]
        return LabeledGraph([self.names.label(vertex) for vertex in index], edges)

    @property
    def names(self) -> Names:
        """Words violations in the user's labels."""
        return Names(self.pairs, self.labels)

    def describe(self, edge: int) -> str:
        """An edge as messages name it."""
        return self.names.edge(edge)

    def require_simple(self, what: str, way_out: str) -> None:
        """Refuse parallel edges."""
        if self.is_simple:
            return
        first: dict[frozenset[Hashable], int] = {}
        for edge, pair in enumerate(self.pairs):
            earlier = first.setdefault(frozenset(pair), edge)
            if earlier != edge:
                raise InputError(
                    f"edges {self.describe(earlier)} and {self.describe(edge)} are parallel, and "
                    f"{what} needs a simple graph; {way_out}"
                )

    def labeled_pairs(self) -> list[Pair]:
        """The edges in the user's labels."""
        label = self.names.label
        return [(label(u), label(v)) for u, v in self.pairs]

    def mapping_keys(self) -> list[tuple[Hashable, ...]]:
        """A distinct key for each edge: `(u, v)`, or `(u, v, k)` if edges may be parallel."""
        pairs = self.labeled_pairs()
        if self.edge_keys is None and self.is_simple:
            return list(pairs)
        return [(*pair, key) for pair, key in zip(pairs, self.parallel_keys(), strict=True)]

    def parallel_keys(self) -> Sequence[Hashable]:
        """What tells each edge from its parallels: NetworkX's key, or else 0, 1, … in order."""
        if self.edge_keys is not None:
            return self.edge_keys
        seen: Counter[frozenset[Hashable]] = Counter()
        keys = []
        for ends in map(frozenset, self.pairs):
            keys.append(seen[ends])
            seen[ends] += 1
        return keys


def take_graph(graph: GraphLike) -> GivenGraph:
    """Copy the graph's edges, in order."""
    given = _convert(graph)
    try:
        vertices = given.degrees
    except TypeError:
        edge = next(i for i, pair in enumerate(given.pairs) if not is_hashable(pair))
        pair = brief(given.pairs[edge])
        raise InputError(f"edge {edge}, {pair}, has a vertex that is not hashable") from None
    if any(map(is_nan, vertices)):
        raise InputError("a vertex is NaN or NA, which equals nothing; give it a real label")
    if given.labels is not None:
        for vertex in vertices:
            if not (isinstance(vertex, int) and 0 <= vertex < len(given.labels)):
                raise InputError(f"an edge ends at {brief(vertex)}, which is no label's position")
    ends = list(map(len, map(set, given.pairs)))  # NumPy's == would look inside a tuple
    if 1 in ends:
        loop = ends.index(1)
        raise InputError(
            f"edge {given.describe(loop)} is a loop, which no edge coloring allows; remove it"
        )
    return given


def is_hashable(value: object) -> bool:
    """Whether the value can be a key. A tuple may claim to be and fail."""
    try:
        hash(value)
    except TypeError:
        return False
    return True


def is_nan(value: object) -> bool:
    """Whether the value fails to equal itself, and so can name nothing."""
    try:
        return bool(value != value)
    except TypeError:  # pandas' NA will not say
        return True


def _convert(graph: Any) -> GivenGraph:
    if isinstance(graph, LabeledGraph):
        return GivenGraph(_pairs(graph.edges), graph.labels)
    if _is(graph, "networkx", "Graph"):
        if graph.is_directed():
            raise _directed(graph.edges(), "graph.to_undirected()")
        keys = [key for *_, key in graph.edges(keys=True)] if graph.is_multigraph() else None
        return GivenGraph(list(graph.edges()), nodes=list(graph), edge_keys=keys)
    if _is(graph, "rustworkx", "PyDiGraph"):
        raise _directed(graph.edge_list(), "graph.to_undirected()")
    if _is(graph, "rustworkx", "PyGraph"):
        nodes, ids = list(graph.node_indices()), list(graph.edge_indices())
        return GivenGraph(list(graph.edge_list()), nodes=nodes, edge_ids=ids)
    if _is(graph, "numpy", "ndarray"):
        if graph.shape != (0,) and (graph.ndim != 2 or graph.shape[1] != 2):
            raise InputError(f"an array of edges must have shape m×2, not {graph.shape}")
        return GivenGraph(_pairs(graph.tolist()))
    if isinstance(graph, str | os.PathLike):
        raise InputError(
            f"a graph must be {_FORMS}, not {type(graph).__name__} {brief(graph)}; for a file or "
            "a built-in name, pass next(read_graphs(name)).graph, from edgecolor.formats"
        )
    is_adjacency = isinstance(graph, Mapping) and not isinstance(graph, Set)  # `G.edges` is both
    if is_adjacency or isinstance(graph, bytes) or not isinstance(graph, Iterable):
        raise InputError(f"a graph must be {_FORMS}, not {type(graph).__name__} {brief(graph)}")
    return GivenGraph(_pairs(graph))


def _is(value: object, module: str, name: str) -> bool:
    # Whoever holds such an object has imported its library, so we never need to.
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def _directed(edges: Iterable[Pair], way_out: str) -> InputError:
    example = "".join(f" (edge {printable(u)}→{printable(v)})" for u, v in list(edges)[:1])
    return InputError(f"the graph is directed{example}; pass {way_out}")


def _pairs(edges: Iterable[Any]) -> list[Pair]:
    listed = list(edges)
    if set(map(type, listed)) <= _PLAIN_PAIRS and set(map(len, listed)) <= {2}:
        return list(map(tuple, listed))
    return [_pair(position, edge) for position, edge in enumerate(listed)]


def _pair(position: int, edge: Any) -> Pair:
    if _is(edge, "numpy", "ndarray"):
        edge = edge.tolist()
    elif isinstance(edge, Set):  # its own order may differ from process to process
        edge = sorted(edge, key=repr)
    has_ends = isinstance(edge, Iterable) and not isinstance(edge, str | bytes | Mapping)
    ends = tuple(edge) if has_ends else ()
    if len(ends) != 2:
        raise InputError(f"edge {position}, {brief(edge)}, is not a pair of vertices")
    return ends[0], ends[1]
