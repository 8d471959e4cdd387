"""A program that was written against a release keeps working."""

import json
import re
from pathlib import Path

import pytest

import edgecolor
from tests.released.interface import describe, facts_of, lost

HERE = Path(__file__).parent


def test_everything_that_was_released_is_still_there():
    now = describe()
    for release in HERE.glob("*.json"):
        assert lost(json.loads(release.read_text(encoding="utf-8")), now) == [], release.name


def test_each_version_of_the_changelog_is_pinned_and_the_latest_is_given_everywhere():
    def found(pattern, file):
        return re.findall(pattern, (HERE.parents[1] / file).read_text("utf-8"), re.MULTILINE)

    versions = found(r"^## (\S+)", "CHANGELOG.md")
    assert set(versions) == {pin.stem.partition("-")[0] for pin in HERE.glob("*.json")}
    assert [edgecolor.__version__] == versions[:1]
    assert found(r'^version = "(.*)"', "pyproject.toml") == versions[:1]
    assert found(r"^version: (.*)", "CITATION.cff") == versions[:1]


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
