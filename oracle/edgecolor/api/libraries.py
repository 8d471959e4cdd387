"""The graph types of other libraries. Whoever holds one has imported its library; we never do."""

import sys
from collections.abc import Callable, Iterable
from reprlib import repr as brief
from typing import Any

from edgecolor.base.errors import InputError
from edgecolor.graphs.given import GivenGraph, Pair
from edgecolor_invariants.violations import printable

__all__ = ["from_library"]


def from_library(graph: object) -> GivenGraph | None:
    """The edges of a library's graph in that library's order, or `None` for any other value."""
    for module, name, convert in _TYPES:
        if isinstance(graph, getattr(sys.modules.get(module), name, ())):
            return convert(graph)
    return None


def _networkx(graph: Any) -> GivenGraph:
    if graph.is_directed():
        raise _directed(graph.edges(), "graph.to_undirected()")
    keys = [key for *_, key in graph.edges(keys=True)] if graph.is_multigraph() else None
    return GivenGraph(list(graph.edges()), nodes=list(graph), edge_keys=keys)


def _networkx_view(view: Any) -> GivenGraph:
    """Its rows are `(u, v)`, and then perhaps a key and data."""
    return GivenGraph([row[:2] for row in view])


def _networkx_multigraph_view(view: Any) -> GivenGraph:
    rows = list(view)
    # `G.edges` always has keys, and `keys` is its method; `G.edges(...)` records the argument.
    keys = [row[2] for row in rows] if view.keys else None
    return GivenGraph([row[:2] for row in rows], edge_keys=keys)


def _rustworkx(graph: Any) -> GivenGraph:
    nodes, ids = list(graph.node_indices()), list(graph.edge_indices())
    return GivenGraph(list(graph.edge_list()), nodes=nodes, edge_ids=ids)


def _rustworkx_directed(graph: Any) -> GivenGraph:
    # By default the two directions of a link would become two parallel edges.
    raise _directed(graph.edge_list(), "graph.to_undirected(multigraph=False)")


def _igraph(graph: Any) -> GivenGraph:
    if graph.is_directed():
        raise _directed(graph.get_edgelist(), "graph.as_undirected()")
    return GivenGraph(graph.get_edgelist(), range(graph.vcount()))


def _sparse_matrix(matrix: Any) -> GivenGraph:
    """An edge for each entry that is not zero, row by row, above the diagonal if any is there."""
    if len(matrix.shape) != 2 or matrix.shape[0] != matrix.shape[1]:
        raise InputError(
            f"an adjacency matrix must be square, not {matrix.shape}; if its rows and columns are "
            "the sides of a bipartite graph, pass "
            "`scipy.sparse.bmat([[None, graph], [graph.T, None]])`"
        )
    entries = matrix.tocoo(copy=True)
    entries.sum_duplicates()
    pairs = sorted(zip(*(ends.tolist() for ends in entries.nonzero()), strict=True))
    above = [(u, v) for u, v in pairs if u < v]
    mirrored = {(v, u) for u, v in pairs if u > v}
    if above and mirrored:
        if one_way := sorted(mirrored.symmetric_difference(above)):
            arcs = [(v, u) if (u, v) in mirrored else (u, v) for u, v in one_way]
            raise _directed(arcs, "(graph != 0) + (graph != 0).T")
        pairs = [(u, v) for u, v in pairs if u <= v]
    return GivenGraph(pairs, range(matrix.shape[0]))


def _data_frame(frame: Any) -> GivenGraph:
    """An edge for each row. The index names the edges, so that a column of colors lines up."""
    names, index = frame.columns.tolist(), frame.index.tolist()
    if names and names != [0, 1] and len(names) == len(index) and set(names) == set(index):
        raise InputError(
            "a DataFrame must have a row for each edge, and this one looks like an adjacency "
            "matrix; pass `networkx.from_pandas_adjacency(graph)`, or else `graph.values`"
        )
    if "source" in names and "target" in names:  # as NetworkX and igraph write them
        ends = names.index("source"), names.index("target")
    elif len(names) == 2:
        ends = 0, 1
    else:
        raise InputError(
            f"a DataFrame must have two columns, or ones called source and target, not "
            f"{brief(names)}; pass the two that hold the ends, such as `graph.iloc[:, [0, 1]]`"
        )
    for row, is_blank in zip(index, frame.iloc[:, list(ends)].isna().any(axis=1), strict=True):
        if is_blank:
            raise InputError(f"row {brief(row)} of the DataFrame lacks an end; fill or drop it")
    pairs = zip(*(frame.iloc[:, column].tolist() for column in ends), strict=True)
    return GivenGraph(list(pairs), edge_ids=index)


def _directed(edges: Iterable[Pair], way_out: str) -> InputError:
    example = "".join(f" (edge {printable(u)}→{printable(v)})" for u, v in list(edges)[:1])
    return InputError(f"the graph is directed{example}; pass `{way_out}`")


_VIEWS = "networkx.classes.reportviews"
_TYPES: list[tuple[str, str, Callable[[Any], GivenGraph]]] = [  # each before its base class
    ("networkx", "Graph", _networkx),
    (_VIEWS, "OutMultiEdgeView", _networkx_multigraph_view),
    (_VIEWS, "OutMultiEdgeDataView", _networkx_multigraph_view),
    (_VIEWS, "OutEdgeDataView", _networkx_view),
    ("rustworkx", "PyGraph", _rustworkx),
    ("rustworkx", "PyDiGraph", _rustworkx_directed),
    ("igraph", "Graph", _igraph),
    ("scipy.sparse", "sparray", _sparse_matrix),
    ("scipy.sparse", "spmatrix", _sparse_matrix),
    ("pandas", "DataFrame", _data_frame),
]
