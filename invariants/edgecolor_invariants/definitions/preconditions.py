"""Precondition 2 and Proposition 17 (§9). Precondition 1 is Definition 12, with no damage."""

from collections.abc import Collection, Container, Iterable

from edgecolor_invariants.definitions.collections import Damage, collection_flaw, vertices_of
from edgecolor_invariants.definitions.coloring import Color, IndexedColoring, Vertex
from edgecolor_invariants.definitions.fans import Fan
from edgecolor_invariants.definitions.flaws import Flaw
from edgecolor_invariants.definitions.paths import (
    AlternatingPath,
    ends_of_component,
    maximal_path_edges,
)

__all__: list[str] = []


def precondition_2_flaw(
    graph: IndexedColoring,
    alpha: Color,
    beta: Color,
    fans: Iterable[Fan],
    flipped: Iterable[Vertex],
) -> Flaw | None:
    """Every vertex that was `flipped` in the stage of β is disconnected."""
    in_collection: set[Vertex] = set()
    for fan in fans:
        in_collection.update(vertices_of(fan))
    cleared = disconnected_paths(graph, alpha, beta, in_collection, flipped)
    return cleared if isinstance(cleared, Flaw) else None


def disconnected_paths(
    graph: IndexedColoring,
    alpha: Color,
    beta: Color,
    in_collection: Container[Vertex],
    vertices: Iterable[Vertex],
) -> set[Vertex] | Flaw:
    """The vertices of the αβ-paths through these, if each is on one with no end in a fan."""
    cleared: set[Vertex] = set()
    for vertex in vertices:
        if vertex in cleared:
            continue
        ends = ends_of_component(graph, alpha, beta, vertex, cleared)
        if len(ends) == 0:
            return Flaw("precondition-2", "on-a-cycle", (vertex, alpha, beta))
        for end in ends:
            if end in in_collection:
                return Flaw("precondition-2", "ends-in-a-fan", (vertex, end, alpha, beta))
    return cleared


def proposition_17_flaw(
    graph: IndexedColoring, fans: Collection[Fan], path: AlternatingPath, flipped: Iterable[Vertex]
) -> Flaw | None:
    """All three parts, for the path P and the vertices `flipped` by the last activation."""
    if (flaw := flipped_flaw(set(path.vertices), flipped)) is not None:
        return flaw
    edges = maximal_path_edges(graph, path)
    if isinstance(edges, Flaw):
        return edges
    if collection_flaw(graph, path.alpha, fans, Damage(path.vertices[0], path.beta)) is None:
        return None
    return collection_flaw(graph, path.alpha, fans, Damage(path.vertices[-1], path.beta))


def flipped_flaw(on_path: Container[Vertex], flipped: Iterable[Vertex]) -> Flaw | None:
    """Part 1 of Proposition 17."""
    # Of vertices only: in Case II of Activate-c-Fan the shift recolors the first flipped edge.
    for vertex in flipped:
        if vertex not in on_path:
            return Flaw("proposition-17", "off-the-path", (vertex,))
    return None
