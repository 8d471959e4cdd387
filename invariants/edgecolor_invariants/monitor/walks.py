"""Finds the αβ-paths that a program need not report."""

from collections.abc import Iterable

from edgecolor_invariants.graph import Color, ColoredGraph, Edge, Vertex

__all__: list[str] = []

Walk = tuple[list[Vertex], list[Edge]]


def walk(graph: ColoredGraph, start: Vertex, first: Color, second: Color) -> Walk:
    """Follow the two colors in turn. Around a cycle, there are as many edges as vertices."""
    vertex, vertices, edges = start, [start], []
    while (edge := graph.edges_at[vertex].get(first)) is not None:
        u, v = graph.ends[edge]
        vertex, first, second = v if vertex == u else u, second, first
        edges.append(edge)
        if vertex == start:
            break
        vertices.append(vertex)
    return vertices, edges


def walk_through(graph: ColoredGraph, vertex: Vertex, alpha: Color, beta: Color) -> Walk:
    """The whole αβ-component of a vertex."""
    vertices, edges = walk(graph, vertex, alpha, beta)
    if len(edges) == len(vertices):
        return vertices, edges
    more_vertices, more_edges = walk(graph, vertex, beta, alpha)
    return vertices[::-1] + more_vertices[1:], edges[::-1] + more_edges


def flipped(
    graph: ColoredGraph, edges: Iterable[Edge], alpha: Color, beta: Color
) -> dict[Edge, Color | None]:
    """The colors of a path's edges after its flip."""
    colors = graph.colors
    return {edge: beta if colors[edge] == alpha else alpha for edge in edges}
