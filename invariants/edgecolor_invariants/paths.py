"""Alternating paths and flips (§6)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from edgecolor_invariants.fans import check_distinct
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Edge, Vertex, check_changes

__all__ = ["AlternatingPath", "check_alternating_path", "check_flip"]

_RULE = "alternating-path"
_NO_EDGES: Mapping[Color, Edge] = {}


@dataclass(frozen=True, slots=True)
class AlternatingPath:
    """An αβ-path, given by its vertices from one end to the other. One vertex is enough."""

    alpha: Color
    beta: Color
    vertices: Sequence[Vertex]


def check_alternating_path(graph: ColoredGraph, path: AlternatingPath) -> None:
    """The path is a whole component of the subgraph of edges colored α or β."""
    _edges_of_component(graph, path)


def check_flip(before: ColoredGraph, path: AlternatingPath, changes: Changes) -> None:
    """`changes` exchanges α and β on a maximal αβ-path, and does nothing else."""
    alpha, beta, colors = path.alpha, path.beta, before.colors
    edges = _edges_of_component(before, path)
    required = {edge: beta if colors[edge] == alpha else alpha for edge in edges}
    check_changes(before, "flip", changes, required)


def _edges_of_component(graph: ColoredGraph, path: AlternatingPath) -> list[Edge]:
    for color in (path.alpha, path.beta):
        if not 1 <= color <= graph.palette:
            sentence = "color {c[0]} is outside 1..{bound}"
            raise graph.fault(_RULE, sentence, c=[color], bound=graph.palette)
    if not path.vertices:
        raise graph.fault(_RULE, "the path has no vertex")
    check_distinct(graph, _RULE, path.vertices)
    edges = edges_along(graph, path)
    check_path_end(graph, path.alpha, path.beta, path.vertices[0], edges[:1])
    check_path_end(graph, path.alpha, path.beta, path.vertices[-1], edges[-1:])
    return edges


def edges_along(graph: ColoredGraph, path: AlternatingPath) -> list[Edge]:
    """The edges colored α or β that join consecutive vertices, which must exist."""
    colors, ends, edges = (path.alpha, path.beta), graph.ends, []
    for u, v in pairwise(path.vertices):
        at_u = graph.edges_at.get(u, _NO_EDGES)
        for color in colors:
            edge = at_u.get(color)
            if edge is not None and v in ends[edge]:
                edges.append(edge)
                break
        else:
            sentence = "no edge colored {c[0]} or {c[1]} joins {v[0]} to {v[1]}"
            raise graph.fault(_RULE, sentence, v=[u, v], c=colors)
    return edges


def check_path_end(
    graph: ColoredGraph, alpha: Color, beta: Color, end: Vertex, own: Sequence[Edge]
) -> None:
    """No edge colored α or β leaves the end of a path, but for the path's `own` edge there."""
    at_end = graph.edges_at.get(end, _NO_EDGES)
    for color in (alpha, beta):
        if color in at_end and at_end[color] not in own:
            sentence = "the path stops at {v[0]}, but edge {e[0]} of color {c[0]} goes on"
            raise graph.fault(_RULE, sentence, v=[end], e=[at_end[color]], c=[color])


def component(
    graph: ColoredGraph, alpha: Color, beta: Color, start: Vertex
) -> tuple[set[Vertex], list[Vertex]]:
    """The vertices of the αβ-component of `start`, and its ends. A cycle has no ends."""
    seen, to_visit, ends = {start}, [start], []
    while to_visit:
        vertex = to_visit.pop()
        at_vertex = graph.edges_at.get(vertex, _NO_EDGES)
        if alpha not in at_vertex or beta not in at_vertex:
            ends.append(vertex)
        for color in (alpha, beta):
            if color in at_vertex:
                for neighbor in graph.ends[at_vertex[color]]:
                    if neighbor not in seen:
                        seen.add(neighbor)
                        to_visit.append(neighbor)
    return seen, ends
