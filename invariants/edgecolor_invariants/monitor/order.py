"""The fault that every tracker can find: an event that makes no sense where it stands."""

import re

from edgecolor_invariants import events
from edgecolor_invariants.violations import InvariantViolation, Violation

__all__: list[str] = []

_WORDS: dict[type, str] = {
    events.Start: "graph",
    events.Finish: "end",
    events.ColorEdge: "color",
    events.UncolorEdge: "uncolor",
}


class Unexpected(Exception):
    """Raised with the events that could have come. The monitor adds the one that did."""


def out_of_order(sentence: str) -> InvariantViolation:
    """The error to raise."""
    return InvariantViolation(Violation("event-order", f"{sentence}.", {}))


def no_such_edge(edge: int) -> InvariantViolation:
    """The error for an edge that is not in the subgraph that the recursion is in."""
    return out_of_order(f"the current graph has no edge {edge}")


def word_for(event: events.Event) -> str:
    """The event as a trace names it."""
    kind = type(event)
    word = _WORDS.get(kind) or re.sub("(?<=.)(?=[A-Z])", "-", kind.__name__).lower()
    if isinstance(event, events.Call | events.Return):
        return f"`{word}` of {event.procedure}"
    return f"`{word}`"
