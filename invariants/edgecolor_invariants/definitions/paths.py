"""Maximal αβ-paths (§6): the components of the edges colored α or β that are no cycles."""

from collections.abc import Sequence
from dataclasses import dataclass

from edgecolor_invariants.definitions.coloring import Color, Edge, IndexedColoring, Vertex
from edgecolor_invariants.definitions.flaws import Flaw, repeat_flaw

__all__: list[str] = []


@dataclass(frozen=True, slots=True)
class AlternatingPath:
    """An αβ-path, given by its vertices from one end to the other. One vertex is enough."""

    alpha: Color
    beta: Color
    vertices: Sequence[Vertex]


def maximal_path_edges(graph: IndexedColoring, path: AlternatingPath) -> list[Edge] | Flaw:
    """The edges of the path, if it is a whole component of the edges colored α or β."""
    alpha, beta, vertices = path.alpha, path.beta, path.vertices
    for color in (alpha, beta):
        if color < 1 or color > graph.palette:
            return Flaw("alternating-path", "outside-palette", (color, graph.palette))
    if len(vertices) == 0:
        return Flaw("alternating-path", "no-vertex", ())
    if (flaw := repeat_flaw("alternating-path", vertices)) is not None:
        return flaw
    edges = joining_edges(graph, alpha, beta, vertices)
    if isinstance(edges, Flaw):
        return edges
    first, last = (edges[0], edges[-1]) if edges else (None, None)
    if (flaw := path_end_flaw(graph, alpha, beta, vertices[0], first)) is not None:
        return flaw
    if (flaw := path_end_flaw(graph, alpha, beta, vertices[-1], last)) is not None:
        return flaw
    return edges


def joining_edges(
    graph: IndexedColoring, alpha: Color, beta: Color, vertices: Sequence[Vertex]
) -> list[Edge] | Flaw:
    """The edges colored α or β that join consecutive vertices, if all exist."""
    ends, edges_at, edges = graph.ends, graph.edges_at, []
    for i in range(1, len(vertices)):
        u, v = vertices[i - 1], vertices[i]
        at_u = edges_at.get(u, {})
        if alpha in at_u and v in ends[at_u[alpha]]:
            edges.append(at_u[alpha])
        elif beta in at_u and v in ends[at_u[beta]]:
            edges.append(at_u[beta])
        else:
            return Flaw("alternating-path", "not-joined", (u, v, alpha, beta))
    return edges


def path_end_flaw(
    graph: IndexedColoring, alpha: Color, beta: Color, end: Vertex, own: Edge | None
) -> Flaw | None:
    """No edge colored α or β leaves the end of a path, but for the path's `own` edge there."""
    at_end = graph.edges_at.get(end, {})
    for color in (alpha, beta):
        if color in at_end and at_end[color] != own:
            return Flaw("alternating-path", "goes-on", (end, at_end[color], color))
    return None


def ends_of_component(
    graph: IndexedColoring, alpha: Color, beta: Color, start: Vertex, seen: set[Vertex]
) -> list[Vertex]:
    """The ends of the αβ-component of `start`, whose vertices are added to those `seen`.

    A cycle has no ends. None of the component may have been seen before.
    """
    seen.add(start)
    to_visit, ends = [start], []
    while to_visit:
        vertex = to_visit.pop()
        at_vertex = graph.edges_at.get(vertex, {})
        if alpha not in at_vertex or beta not in at_vertex or alpha == beta:
            ends.append(vertex)
        for color in (alpha, beta):
            if color in at_vertex:
                for neighbor in graph.ends[at_vertex[color]]:
                    if neighbor not in seen:
                        seen.add(neighbor)
                        to_visit.append(neighbor)
    return ends
