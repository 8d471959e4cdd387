"""What Disconnect-Vertex is for (§9): Preconditions 1 and 2, Proposition 17, and Lemma 19."""

from collections.abc import Collection, Container, Iterable

from edgecolor_invariants.collections import Damage, check_alpha_collection, vertices_of
from edgecolor_invariants.fans import Fan, check_distinct
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.paths import AlternatingPath, check_alternating_path, component
from edgecolor_invariants.violations import InvariantViolation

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
    try:
        check_alpha_collection(graph, alpha, fans)
    except InvariantViolation as error:
        raise error.under("precondition-1", NOT_A_COLLECTION) from None


def check_precondition_2(
    graph: ColoredGraph, alpha: Color, beta: Color, fans: Iterable[Fan], flipped: Iterable[Vertex]
) -> None:
    """Every vertex that was `flipped` in the stage of β is disconnected."""
    in_collection = {vertex for fan in fans for vertex in vertices_of(fan)}
    check_disconnected(graph, alpha, beta, in_collection, flipped)


def check_disconnected(
    graph: ColoredGraph,
    alpha: Color,
    beta: Color,
    in_collection: Container[Vertex],
    vertices: Iterable[Vertex],
) -> set[Vertex]:
    """Each vertex is on an αβ-path with no end in the collection. Returns those paths' vertices."""
    cleared: set[Vertex] = set()
    for vertex in vertices:
        if vertex in cleared:
            continue
        members, ends = component(graph, alpha, beta, vertex)
        if not ends:
            sentence = "{v[0]} was flipped, and now lies on a cycle colored {c[0]} and {c[1]}"
            raise graph.fault("precondition-2", sentence, v=[vertex], c=[alpha, beta])
        for end in ends:
            if end in in_collection:
                sentence = "{v[0]} was flipped, and its {c[0]},{c[1]}-path ends in a fan at {v[1]}"
                raise graph.fault("precondition-2", sentence, v=[vertex, end], c=[alpha, beta])
        cleared |= members
    return cleared


def check_proposition_17(
    graph: ColoredGraph, fans: Collection[Fan], path: AlternatingPath, flipped: Iterable[Vertex]
) -> None:
    """All three parts, for the path P and the vertices `flipped` by the last activation."""
    check_holds_flipped(graph, set(path.vertices), flipped)
    try:
        check_alternating_path(graph, path)
    except InvariantViolation as error:
        raise error.under("proposition-17", NOT_MAXIMAL) from None
    try:
        check_alpha_collection(graph, path.alpha, fans, Damage(path.vertices[0], path.beta))
    except InvariantViolation:
        try:
            check_alpha_collection(graph, path.alpha, fans, Damage(path.vertices[-1], path.beta))
        except InvariantViolation as error:
            raise error.under("proposition-17", STRAY_DAMAGE) from None


def check_holds_flipped(
    graph: ColoredGraph, on_path: Container[Vertex], flipped: Iterable[Vertex]
) -> None:
    """Part 1 of Proposition 17."""
    # Of vertices only: in Case II of Activate-c-Fan the shift recolors the first flipped edge.
    for vertex in flipped:
        if vertex not in on_path:
            raise graph.fault("proposition-17", "{v[0]} was flipped but is not on P", v=[vertex])


def check_lemma_19(graph: ColoredGraph, paths: Iterable[AlternatingPath]) -> None:
    """The paths of one stage share no vertex."""
    check_distinct(graph, "lemma-19", [vertex for path in paths for vertex in path.vertices])
