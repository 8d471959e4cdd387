"""Plays a list of events to the monitor."""

from edgecolor_invariants import Monitor
from edgecolor_invariants.colorings import max_degree
from edgecolor_invariants.events import Start
from tests.support.rejection import assert_rejects
from tests.support.start_states import parse


def start(text, *, partial=True, palette=None):
    """Vertex 0 is called a, 1 is b, and so on, which shows that messages use the labels."""
    edges, colors = parse(text)
    labels = "abcdefghijklmnopqrstuvwxyz"
    return Start(26, edges, palette or max_degree(edges) + 1, colors, partial, labels)


def play(script, level="local"):
    monitor = Monitor(script[0], level)
    for event in script[1:]:
        monitor(event)
    return monitor


def assert_last_is_rejected(script, expected):
    """Both levels accept every event but the last, and reject that one in the same words."""
    for level in ("local", "full"):
        assert_rejects(expected, play(script[:-1], level), script[-1])


def through(script, event):
    """The script up to and including the first such event."""
    return script[: script.index(event) + 1]


def before(script, event):
    """The script up to the first such event."""
    return script[: script.index(event)]
