"""Steering finds what the fixed families miss, and takes every case under any tie-break."""

from random import Random

import pytest

from edgecolor.conform.findings import Trial
from edgecolor.conform.steering import Steering
from edgecolor.conform.steps import CASES_OF, Steps, shapes_of
from edgecolor.examples import BRANCH_EXAMPLES, example
from tests.oracle.conform.ports import TIE_BREAKS
from tests.oracle.conform.support import port, report


def steered(cases_of, seed=0):
    steering, states = Steering(["wanted"]), []
    for state in steering.states(Random(seed)):
        states.append(state)
        steering.observe(Trial(state, None, [], steps=Steps(cases_of(state))))
    return states


def is_wanted(state):
    return state.max_degree() >= 12 and state.colors.count(None) >= 15


def test_a_case_that_was_seen_once_is_then_taken_often():
    guided = steered(lambda state: {"wanted" if is_wanted(state) else "other": 1})
    blind = steered(lambda state: {})
    assert sum(map(is_wanted, guided)) > 10 * sum(map(is_wanted, blind)) > 0


def test_it_tries_longer_for_a_case_that_is_lacking_and_then_gives_up():
    assert len(steered(lambda state: {"wanted": 1})) < len(steered(lambda state: {})) < 10_000


def test_a_seed_gives_the_same_states():
    def cases_of(state):
        return {str(len(state.edges) % 3): 1}

    assert steered(cases_of, 1) == steered(cases_of, 1) != steered(cases_of, 2)


def test_shapes_tell_apart_what_one_case_lumps_together():
    surviving = shapes_of(example("merge-fans/IV").events())
    degenerate = shapes_of(BRANCH_EXAMPLES["merge-fans/IV/degenerate"].events())
    merges = [
        [shape for shape in run if "RemoveLeaf" in shape[:2]] for run in (surviving, degenerate)
    ]
    assert merges[0] != merges[1]


@pytest.mark.deep
@pytest.mark.parametrize("tie_break", TIE_BREAKS)
@pytest.mark.parametrize("procedure", ["color-one", "color-many"])
def test_every_case_is_taken_many_times(procedure, tie_break):
    record = report(
        "--procedure", procedure, "--trace", "--many", "--", *port(procedure, tie_break)
    )
    assert (record["ok"], record["unreached"]) == (True, [])
    assert min(record["cases"][case] for case in CASES_OF[procedure]) >= 200
