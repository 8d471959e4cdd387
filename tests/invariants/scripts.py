"""Plays a list of events to the monitor."""

from itertools import product

from edgecolor_invariants import Monitor
from edgecolor_invariants.colorings import max_degree
from edgecolor_invariants.events import Start
from edgecolor_invariants.monitor.plans import PLANS
from tests.support.rejection import assert_rejects
from tests.support.start_states import parse


def start(text, *, partial=True, palette=None):
    """Vertex 0 is called a, 1 is b, and so on, which shows that messages use the labels."""
    edges, colors = parse(text)
    labels = "abcdefghijklmnopqrstuvwxyz"
    return Start(26, edges, palette or max_degree(edges) + 1, colors, partial, labels)


def play(script, level="local", strict=False):
    monitor = Monitor(script[0], level, strict=strict)
    for event in script[1:]:
        monitor(event)
    return monitor


def assert_last_is_rejected(script, expected, strictness=(False, True)):
    """Every monitor accepts each event but the last, and rejects that one in the same words."""
    for level, strict in product(("local", "full"), strictness):
        assert_rejects(expected, play(script[:-1], level, strict), script[-1])


def assert_only_strict_rejects_last(script, expected):
    assert_last_is_rejected(script, expected, [True])
    play(script, "full")


def misplaced(event, expected):
    return f"event-order: {event} is out of place; expected {expected}."


def wrong_step(plan, vertex, instead, rule="step"):
    return f"{rule}: {PLANS[plan].format(v=[vertex])}, but {instead}."


def through(script, event):
    """The script up to and including the first such event."""
    return script[: script.index(event) + 1]


def before(script, event):
    """The script up to the first such event."""
    return script[: script.index(event)]
