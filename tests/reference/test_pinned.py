"""Exact tallies of a few runs.

The same arguments must keep giving the same result, and a step or a check that silently stops
being counted (or done) shows here. After a deliberate change, print new figures with
`python -m tests.reference.test_pinned > tests/reference/pinned.json`.
"""

import hashlib
import json
import random
from collections import Counter
from functools import partial
from itertools import combinations
from pathlib import Path

import pytest

import edgecolor
from edgecolor_invariants import events
from tests.support.generators import hub_chooser, hub_partial_coloring

K9 = list(combinations(range(9), 2))
PENTAGONS = [(v, v - v % 5 + (v + 1) % 5) for v in range(40)]
HUBS = hub_partial_coloring(random.Random(244))
RUNS = {
    "random-euler": partial(edgecolor.color, K9, "random-euler"),
    "euler": partial(edgecolor.color, K9, "euler"),
    "euler, with color-many": partial(edgecolor.color, PENTAGONS, "euler"),
    "greedy-euler": partial(edgecolor.color, PENTAGONS, "greedy-euler"),
    "color-many": lambda **options: edgecolor.extend(*HUBS, choices=hub_chooser(244), **options),
}


def tallies(name, level):
    log = []
    result = RUNS[name](checks=level, observer=log.append)
    story = repr([event for event in log if not isinstance(event, events.FillStructures)])
    return {
        "events": hashlib.sha256(story.encode()).hexdigest()[:16],
        "steps": result.steps,
        "cases": result.cases,
        "checks": result.checks,
    }


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize("name", RUNS)
def test_tallies(name, level):
    pinned = json.loads(Path(__file__).with_name("pinned.json").read_text())
    assert tallies(name, level) == pinned[f"{name}; {level}"]


def test_full_checks_the_same_rules_as_local_and_no_less_often():
    local, full = (Counter(tallies("color-many", level)["checks"]) for level in ("local", "full"))
    assert local.keys() == full.keys()
    assert local < full


@pytest.mark.parametrize("name", RUNS)
def test_a_run_is_the_same_when_nobody_listens(name):
    heard, unheard = RUNS[name](checks="local"), RUNS[name](checks="final")
    assert (heard.colors, heard.steps, heard.cases) == (
        unheard.colors,
        unheard.steps,
        unheard.cases,
    )


if __name__ == "__main__":
    rows = (
        f'"{name}; {level}": {json.dumps(tallies(name, level), sort_keys=True)}'
        for name in RUNS
        for level in ("local", "full")
    )
    print("{", ",\n".join(rows), "}", sep="\n")
