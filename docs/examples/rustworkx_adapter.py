"""rustworkx under test.

edgecolor conform --python docs/examples/rustworkx_adapter.py:misra_gries
"""

import rustworkx


def misra_gries(n: int, edges: list[tuple[int, int]]) -> dict[int, int]:
    """Δ+1 colors for a simple graph, keyed by edge index."""
    return rustworkx.graph_misra_gries_edge_color(_graph(n, edges))


def bipartite(n: int, edges: list[tuple[int, int]]) -> dict[int, int]:
    """Δ colors for a bipartite graph, keyed by edge index."""
    return rustworkx.graph_bipartite_edge_color(_graph(n, edges))


def _graph(n: int, edges: list[tuple[int, int]]) -> "rustworkx.PyGraph[int, None]":
    graph: rustworkx.PyGraph[int, None] = rustworkx.PyGraph()
    graph.add_nodes_from(range(n))
    graph.add_edges_from_no_data(edges)
    return graph
