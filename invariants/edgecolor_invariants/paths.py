"""The checkers of alternating paths and flips (§6)."""

from edgecolor_invariants.definitions.flaws import Flaw
from edgecolor_invariants.definitions.paths import (
    AlternatingPath,
    maximal_path_edges,
)
from edgecolor_invariants.graph import Changes, ColoredGraph, check_changes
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
