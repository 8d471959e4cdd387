"""Looks behind a fan that seems malformed, for a cause that the program's author can act on."""

from edgecolor_invariants import events
from edgecolor_invariants.graph import ColoredGraph, Edge, Vertex
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.plans import PLANS
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []

FAN_RULES = ("c-fan", "primed-c-fan", "u-fan", "shift", "lemma-14")


def with_its_cause(
    error: InvariantViolation, event: events.Event, graph: ColoredGraph, hand: FanTracker
) -> InvariantViolation:
    """A color may not exist, two edges may be parallel, or a shift may be of the other case."""
    if isinstance(event, events.OpenFan | events.ChooseAlpha | events.PrimeFan):
        color = event.beta if isinstance(event, events.PrimeFan) else event.alpha
        if not 1 <= color <= graph.palette:
            sentence = "color {c[0]} is outside 1..{bound}"
            return graph.fault(error.rule, sentence, c=[color], bound=graph.palette)
    if error.rule == "lemma-14":
        return error
    first_of: dict[frozenset[Vertex], Edge] = {}
    for edge in graph.colors:
        if (twin := first_of.setdefault(frozenset(graph.ends[edge]), edge)) != edge:
            sentence = "fans need a simple graph, but edges {e[0]} and {e[1]} are parallel"
            return graph.fault(error.rule, sentence, e=[twin, edge])
    if isinstance(event, events.Shift) and event.leaves and hand.due is not None:
        case, leaf = hand.due
        if event.leaves[-1] != leaf:
            sentence = PLANS[case] + ", but this one is from {v[1]}"
            return graph.fault(error.rule, sentence, v=[leaf, event.leaves[-1]])
    return error
