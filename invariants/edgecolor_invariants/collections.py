"""α-collections (§9): the definition, damage, the choice of α, the roles, and the queues."""

from collections import Counter
from collections.abc import Collection, Container, Iterable, Mapping, Sequence
from itertools import chain

from edgecolor_invariants.definitions.collections import (
    Damage,
    collection_flaw,
)
from edgecolor_invariants.definitions.collections import vertices_of as vertices_of
from edgecolor_invariants.definitions.flaws import Flaw
from edgecolor_invariants.fans import CFan, Fan
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.violations import InvariantViolation
from edgecolor_invariants.wording import worded

__all__ = [
    "Damage",
    "check_alpha_collection",
    "check_lemma_14",
    "check_lemma_15",
    "check_queues",
    "incomplete_missing",
]


def check_alpha_collection(
    graph: ColoredGraph, alpha: Color, fans: Iterable[Fan], damage: Damage | None = None
) -> None:
    """The fans are an α-collection (Definition 12), but for `damage` if it is given."""
    if flaw := collection_flaw(graph, alpha, fans, damage):
        raise collection_fault(graph, flaw)


def collection_fault(graph: ColoredGraph, flaw: Flaw) -> InvariantViolation:
    """The wording of a flaw of a collection, which may be that of one fan."""
    error = worded(graph.names, flaw)
    if flaw.rule == "alpha-collection":
        return error
    return error.under("alpha-collection", "a fan is malformed")


def incomplete_missing(graph: ColoredGraph, color: Color) -> set[Vertex]:
    """I_color: the vertices that have an uncolored edge and are missing this color."""
    return {vertex for vertex in _incomplete(graph) if graph.is_missing(color, vertex)}


def _incomplete(graph: ColoredGraph) -> set[Vertex]:
    return set(chain.from_iterable(map(graph.ends.__getitem__, graph.uncolored)))


def check_lemma_14(graph: ColoredGraph, alpha: Color) -> None:
    """|I_α| ≥ 2ℓ/(d+1), and no color does better than α."""
    incomplete, uncolored = _incomplete(graph), len(graph.uncolored)
    size = sum(graph.is_missing(alpha, vertex) for vertex in incomplete)
    if size * graph.palette < 2 * uncolored:
        sentence = "|I_α| = {size} for α = {c[0]} is below 2ℓ/(d+1), with ℓ = {uncolored}"
        raise graph.fault("lemma-14", sentence, c=[alpha], size=size, uncolored=uncolored)
    present = Counter(chain.from_iterable(map(graph.edges_at.__getitem__, incomplete)))
    best = _rarest(present, graph.palette)
    if len(incomplete) - present[best] > size:
        sentence = "color {c[1]} is missing at more incomplete vertices than α = {c[0]}"
        raise graph.fault("lemma-14", sentence, c=[alpha, best])


def _rarest(present: Counter[Color], palette: int) -> Color:
    # Among the first len(present)+1 colors one is absent, so the rest cannot be rarer.
    candidates = range(1, min(palette, len(present) + 1) + 1)
    return min(candidates, key=present.__getitem__, default=1)


def check_lemma_15(graph: ColoredGraph, fans: Iterable[Fan], i_alpha: Container[Vertex]) -> None:
    """Every vertex of the collection suits its role. `i_alpha` is I_α as Step 1 found it."""
    for fan in fans:
        for vertex in vertices_of(fan):
            check_role(graph, fan, vertex, i_alpha)


def check_role(graph: ColoredGraph, fan: Fan, vertex: Vertex, i_alpha: Container[Vertex]) -> None:
    """Lemma 15's invariant at one vertex."""
    # The paper also has the converse, that a vertex of I_α is in no other role. That is false:
    # it may receive α and then become a c-fan's leaf or a u-fan's center.
    if (vertex == fan.center) == isinstance(fan, CFan):
        if vertex not in i_alpha:
            sentence = "{v[0]} is a c-fan's center or a u-fan's leaf, but is not in I_α"
            raise graph.fault("lemma-15", sentence, v=[vertex])
    elif graph.is_missing(fan.alpha, vertex):
        sentence = "{v[0]} is a c-fan's leaf or a u-fan's center, but is missing α = {c[0]}"
        raise graph.fault("lemma-15", sentence, v=[vertex], c=[fan.alpha])


def check_queues(
    graph: ColoredGraph,
    fans: Collection[Fan],
    stages: Sequence[Color],
    waiting: Mapping[Vertex, Color],
) -> None:
    """Each fan waits for the first of the `stages` left whose Q_i holds it by definition.

    `waiting` maps a fan's center to the color of its queue.
    """
    for fan in fans:
        check_queued(graph, fan, stages, waiting.get(fan.center))
        if (queue := waiting[fan.center]) not in stages:
            sentence = "the fan at {v[0]} waits for {c[0]}, which is no stage that is left"
            raise graph.fault("queues", sentence, v=[fan.center], c=[queue])
    for center in waiting.keys() - {fan.center for fan in fans}:
        raise graph.fault("queues", "a queue holds {v[0]}, which centers no fan", v=[center])


def check_queued(
    graph: ColoredGraph, fan: Fan, stages: Iterable[Color], queue: Color | None
) -> None:
    """One fan's share of `check_queues`."""
    # The paper keeps a u-fan in the Q_i of every color missing at its center, which can take
    # quadratic space. Only the first of them can matter.
    if isinstance(fan, CFan):
        due = fan.beta
    else:
        due = next((beta for beta in stages if graph.is_missing(beta, fan.center)), None)
    if queue is None or queue != due:
        sentence = "the fan at {v[0]} belongs in the queue of {c[0]}, but is in that of {c[1]}"
        raise graph.fault("queues", sentence, v=[fan.center], c=[due, queue])
