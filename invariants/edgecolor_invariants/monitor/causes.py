"""Looks behind a fan that seems malformed, for a cause that the program's author can act on."""

from edgecolor_invariants import events
from edgecolor_invariants.graph import ColoredGraph, Edge, Vertex
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.plans import PLANS
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []

FAN_RULES = ("c-fan", "primed-c-fan", "u-fan", "shift")


def with_its_cause(
    error: InvariantViolation, event: events.Event, graph: ColoredGraph, hand: FanTracker
) -> InvariantViolation:
    """Two edges may be parallel, or the shift may be that of Activate-c-Fan's other case."""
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
