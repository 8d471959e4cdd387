"""A program that was written against a release keeps working."""

import json
from pathlib import Path

import pytest

from tests.released.interface import describe, facts_of, lost


def test_everything_that_was_released_is_still_there():
    now = describe()
    pinned = list(Path(__file__).parent.glob("*.json"))
    assert pinned
    for release in pinned:
        assert lost(json.loads(release.read_text(encoding="utf-8")), now) == []


@pytest.mark.parametrize(
    ("changed", "breaks"),
    [
        (lambda graph, seed=0, more=1: None, False),
        (lambda graph, more=1, seed=0: None, True),
        (lambda graph, seed=1: None, True),
        (lambda edges, seed=0: None, True),
        (lambda graph, *, seed=0: None, True),
        (lambda graph, seed=0, *, more: None, True),
    ],
)
def test_only_an_addition_passes(changed, breaks):
    released = {"f": list(facts_of(lambda graph, seed=0: None))}
    assert bool(lost(released, {"f": list(facts_of(changed))})) == breaks
