"""The checkers of alternating paths and flips (§6)."""

from collections.abc import Sequence

from edgecolor_invariants.definitions.flaws import Flaw
from edgecolor_invariants.definitions.paths import (
    AlternatingPath,
    ends_of_component,
    joining_edges,
    maximal_path_edges,
    path_end_flaw,
)
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Edge, Vertex, check_changes
from edgecolor_invariants.wording import worded

__all__ = ["AlternatingPath", "check_alternating_path", "check_flip"]


def check_alternating_path(graph: ColoredGraph, path: AlternatingPath) -> None:
    """The path is a whole component of the subgraph of edges colored α or β."""
    edges = maximal_path_edges(graph, path)
    if isinstance(edges, Flaw):
        raise worded(graph.names, edges)


def check_flip(before: ColoredGraph, path: AlternatingPath, changes: Changes) -> None:
    """`changes` exchanges α and β on a maximal αβ-path, and does nothing else."""
    alpha, beta, colors = path.alpha, path.beta, before.colors
    edges = maximal_path_edges(before, path)
    if isinstance(edges, Flaw):
        raise worded(before.names, edges)
    required = {edge: beta if colors[edge] == alpha else alpha for edge in edges}
    check_changes(before, "flip", changes, required)


def edges_along(graph: ColoredGraph, path: AlternatingPath) -> list[Edge]:
    """The edges colored α or β that join consecutive vertices, which must exist."""
    edges = joining_edges(graph, path.alpha, path.beta, path.vertices)
    if isinstance(edges, Flaw):
        raise worded(graph.names, edges)
    return edges


def check_path_end(
    graph: ColoredGraph, alpha: Color, beta: Color, end: Vertex, own: Sequence[Edge]
) -> None:
    """No edge colored α or β leaves the end of a path, but for the path's `own` edge there."""
    if flaw := path_end_flaw(graph, alpha, beta, end, own[0] if own else None):
        raise worded(graph.names, flaw)


def component(
    graph: ColoredGraph, alpha: Color, beta: Color, start: Vertex
) -> tuple[set[Vertex], list[Vertex]]:
    """The vertices of the αβ-component of `start`, and its ends. A cycle has no ends."""
    seen: set[Vertex] = set()
    return seen, ends_of_component(graph, alpha, beta, start, seen)
