"""What Disconnect-Vertex is for (§9): Preconditions 1 and 2, Proposition 17, and Lemma 19."""

from collections.abc import Collection, Container, Iterable

from edgecolor_invariants.collections import collection_fault
from edgecolor_invariants.definitions.collections import collection_flaw
from edgecolor_invariants.definitions.flaws import Flaw
from edgecolor_invariants.definitions.preconditions import (
    disconnected_paths,
    flipped_flaw,
    precondition_2_flaw,
    proposition_17_flaw,
)
from edgecolor_invariants.fans import Fan, check_distinct
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.paths import AlternatingPath
from edgecolor_invariants.wording import worded

__all__ = [
    "check_lemma_19",
    "check_precondition_1",
    "check_precondition_2",
    "check_proposition_17",
]

NOT_A_COLLECTION = "the fans are not an α-collection"
NOT_MAXIMAL = "P is not a maximal αβ-path"
STRAY_DAMAGE = "there is damage that is not at one end of P"


def check_precondition_1(graph: ColoredGraph, alpha: Color, fans: Iterable[Fan]) -> None:
    """The fans form an α-collection, with no damage."""
    if flaw := collection_flaw(graph, alpha, fans, None):
        raise collection_fault(graph, flaw).under("precondition-1", NOT_A_COLLECTION)


def check_precondition_2(
    graph: ColoredGraph, alpha: Color, beta: Color, fans: Iterable[Fan], flipped: Iterable[Vertex]
) -> None:
    """Every vertex that was `flipped` in the stage of β is disconnected."""
    if flaw := precondition_2_flaw(graph, alpha, beta, fans, flipped):
        raise worded(graph.names, flaw)


def check_disconnected(
    graph: ColoredGraph,
    alpha: Color,
    beta: Color,
    in_collection: Container[Vertex],
    vertices: Iterable[Vertex],
) -> set[Vertex]:
    """Each vertex is on an αβ-path with no end in the collection. Returns those paths' vertices."""
    cleared = disconnected_paths(graph, alpha, beta, in_collection, vertices)
    if isinstance(cleared, Flaw):
        raise worded(graph.names, cleared)
    return cleared


def check_proposition_17(
    graph: ColoredGraph, fans: Collection[Fan], path: AlternatingPath, flipped: Iterable[Vertex]
) -> None:
    """Proposition 17 holds of the path P and the vertices `flipped` by the last activation."""
    if flaw := proposition_17_flaw(graph, fans, path, flipped):
        if flaw.rule == "proposition-17":
            raise worded(graph.names, flaw)
        if flaw.rule == "alternating-path":
            raise worded(graph.names, flaw).under("proposition-17", NOT_MAXIMAL)
        raise collection_fault(graph, flaw).under("proposition-17", STRAY_DAMAGE)


def check_holds_flipped(
    graph: ColoredGraph, on_path: Container[Vertex], flipped: Iterable[Vertex]
) -> None:
    """Part 1 of Proposition 17."""
    if flaw := flipped_flaw(on_path, flipped):
        raise worded(graph.names, flaw)


def check_lemma_19(graph: ColoredGraph, paths: Iterable[AlternatingPath]) -> None:
    """The paths of one stage share no vertex."""
    check_distinct(graph, "lemma-19", [vertex for path in paths for vertex in path.vertices])
