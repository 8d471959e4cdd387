"""Takes in a graph in any accepted form, and refuses what it would have to change."""

import os
from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence, Set
from itertools import chain, starmap
from operator import eq
from reprlib import repr as brief
from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

from edgecolor.api.libraries import from_library
from edgecolor.api.values import is_hashable, is_nan, members_of
from edgecolor.base.errors import InputError
from edgecolor.graphs.given import GivenGraph, Pair
from edgecolor.graphs.labeled import Label, LabeledGraph

__all__ = ["GivenGraph", "GraphLike", "Vertex", "take_graph"]

if TYPE_CHECKING:  # where the labels' type cannot be inferred, it is `Any`
    from typing_extensions import TypeVar

    Vertex = TypeVar("Vertex", bound=Hashable, default=Any)
else:
    from typing import TypeVar

    Vertex = TypeVar("Vertex", bound=Hashable)

_FORMS = (
    "pairs of vertices, a dict of lists of neighbors, an m×2 array, a DataFrame, a sparse matrix, "
    "or a graph of NetworkX, rustworkx or igraph"
)
_PLAIN_PAIRS = {tuple, list}
_PLAIN_VERTICES = {int, str}


class _NetworkxGraph(Protocol[Label]):
    def __iter__(self) -> Iterator[Label]: ...
    def is_multigraph(self) -> bool: ...


class _RustworkxGraph(Protocol[Label]):
    def edge_list(self) -> Iterable[tuple[Label, Label]]: ...


class _IgraphGraph(Protocol[Label]):
    def get_edgelist(self) -> Iterable[tuple[Label, Label]]: ...


class _Table(Protocol):
    @property
    def shape(self) -> tuple[int, ...]: ...


#: The type of the graphs that every function takes.
GraphLike: TypeAlias = (
    Iterable[
        tuple[Vertex, Vertex]
        | tuple[Vertex, Vertex, object]
        | tuple[Vertex, Vertex, object, object]
        | Sequence[Vertex]
        | Set[Vertex]
    ]
    | Mapping[Vertex, Iterable[object]]
    | LabeledGraph[Vertex]
    | _NetworkxGraph[Vertex]
    | _RustworkxGraph[Vertex]
    | _IgraphGraph[Vertex]
    | _Table
)


def take_graph(graph: GraphLike) -> GivenGraph:
    """Copy the graph's edges, in order."""
    given = _convert(graph)
    try:
        vertices = given.degrees
    except TypeError:
        edge = next(i for i, pair in enumerate(given.pairs) if not is_hashable(pair))
        pair = brief(given.pairs[edge])
        raise InputError(f"edge {edge}, {pair}, has a vertex that is not hashable") from None
    plain = set(map(type, vertices)) <= _PLAIN_VERTICES  # then nothing need be asked of each
    if not plain and any(map(is_nan, vertices)):
        raise InputError("a vertex is NaN or NA, which equals nothing; give it a real label")
    if given.labels is not None:
        for vertex in vertices:
            if not (isinstance(vertex, int) and 0 <= vertex < len(given.labels)):
                raise InputError(f"an edge ends at {brief(vertex)}, which is no label's position")
    # NumPy's == would look inside a tuple.
    loops = list(starmap(eq, given.pairs) if plain else (len({u, v}) == 1 for u, v in given.pairs))
    if True in loops:
        loop = loops.index(True)
        raise InputError(
            f"edge {given.describe(loop)} is a loop, which no edge coloring allows; remove it"
        )
    return given


def _convert(graph: Any) -> GivenGraph:
    if isinstance(graph, LabeledGraph):
        if not (isinstance(graph.edges, Iterable) and hasattr(graph.labels, "__len__")):
            raise InputError(f"{graph!r} must have a sequence of labels and one of edges")
        return GivenGraph(_pairs(graph.edges), graph.labels)
    if (given := from_library(graph)) is not None:
        return given
    if hasattr(graph, "tolist") and hasattr(graph, "shape"):
        return GivenGraph(_pairs(_rows(graph)))
    if isinstance(graph, Mapping) and not isinstance(graph, Set):  # `G.edges` is both
        return _from_neighbors(graph)
    if isinstance(graph, str | os.PathLike):
        advice = "for a file or a built-in name, pass `next(read_graphs(graph)).graph`"
        raise _no_graph(graph, f"{advice}, from edgecolor.formats")
    if hasattr(graph, "columns"):  # it would iterate over them
        raise _no_graph(graph, 'for a table, pass `zip(graph["u"], graph["v"])` with its own names')
    if isinstance(graph, bytes) or not isinstance(graph, Iterable):
        raise _no_graph(graph, "list its edges, as in [(0, 1), (1, 2)]")
    return GivenGraph(_pairs(graph))


def _no_graph(graph: object, way_out: str) -> InputError:
    found = f"{type(graph).__name__} {brief(graph)}"
    return InputError(f"a graph must be {_FORMS}, not {found}; {way_out}")


def _rows(array: Any) -> Iterable[object]:
    match tuple(array.shape):
        case (_,) | (_, 2):
            return list(array.tolist())
        case (rows, columns) if rows == columns:
            way_out = "; for an adjacency matrix, pass `scipy.sparse.coo_array(graph)`"
        case (2, _):
            way_out = "; if each column is an edge, pass `graph.T`"
        case (_, columns) if columns > 2:
            way_out = "; if the first two columns are the ends, pass `graph[:, :2]`"
        case _:
            way_out = ""
    raise InputError(f"an array of edges must have shape m×2, not {tuple(array.shape)}{way_out}")


def _from_neighbors(graph: Mapping[Hashable, Any]) -> GivenGraph:
    """An edge may be listed at one end or at both. Its first listing gives its place."""
    listed = [(u, v) for u, neighbors in graph.items() for v in _neighbors(graph, u, neighbors)]
    if not is_hashable(tuple(listed)):
        return GivenGraph(listed)  # for `take_graph` to name the vertex
    times = Counter(listed)
    if any((v, u) not in times for u, v in times) and all(map(_is_plain_pair, graph.values())):
        raise InputError(
            "the values of the dict could be edges or neighbors; for edges, pass "
            "`list(graph.values())`, and for neighbors, `{u: list(vs) for u, vs in graph.items()}`"
        )
    kept: set[Pair] = set()
    for u, v in times:
        if (v, u) not in kept:
            kept.add((u, v))
        elif times[u, v] != times[v, u]:
            raise InputError(
                f"the dict has {times[v, u]} of {brief(u)} under {brief(v)}, but {times[u, v]} of "
                f"{brief(v)} under {brief(u)}; list each edge at one end, or equally at both"
            )
    nodes = list(dict.fromkeys(chain(graph, (v for _, v in times))))
    return GivenGraph([pair for pair in listed if pair in kept], nodes=nodes)


def _neighbors(graph: object, vertex: Hashable, neighbors: Any) -> Iterable[Hashable]:
    members = members_of(neighbors)
    if members is None and _is_plain_pair(vertex):
        raise _no_graph(graph, "if its keys are the edges, pass `list(graph)`")
    if isinstance(neighbors, Mapping):  # which may hold a weight, or several parallel edges
        raise _no_graph(graph, "for a dict of dicts, pass `networkx.Graph(graph)`")
    if members is None:
        raise _no_graph(graph, f"give {brief(vertex)} a list of neighbors")
    return members


def _is_plain_pair(value: object) -> bool:
    return isinstance(value, tuple) and len(value) == 2


def _pairs(edges: Iterable[Any]) -> list[Pair]:
    listed = list(edges)
    if (types := set(map(type, listed))) <= _PLAIN_PAIRS and set(map(len, listed)) <= {2}:
        return list(map(tuple, listed)) if list in types else listed
    return [_pair(position, edge) for position, edge in enumerate(listed)]


def _pair(position: int, edge: object) -> Pair:
    match members_of(edge):
        case [u, v] | [u, v, None | {}]:  # NetworkX and Sage add the edge's data
            return u, v
        case [_, _, *_]:
            way_out = "; if each row begins with its ends, pass `[row[:2] for row in graph]`"
        case _:
            way_out = "; list the edges, as in [(0, 1), (1, 2)]"
    raise InputError(f"edge {position}, {brief(edge)}, is not a pair of vertices{way_out}")
