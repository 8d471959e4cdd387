"""Asserts that a checker rejects a state, under the right rule and in the right words."""

import pytest

from edgecolor_invariants import ColoredGraph, InvariantViolation
from tests.support.start_states import parse


class Table(dict):
    """The plainest D."""

    def search(self, vertex, color):
        return self.get((vertex, color))


def colored(text, palette=None):
    """The graph that `parse` reads from the text."""
    return ColoredGraph(*parse(text), palette)


def assert_rejects(expected, checker, *args, **kwargs):
    """`expected` is "rule: message". Returns the violation."""
    with pytest.raises(InvariantViolation) as caught:
        checker(*args, **kwargs)
    violation = caught.value.violation
    found = f"{violation.rule}: {violation.message}"
    assert found == expected, found
    return violation
