"""Color-One and Color-Many pass every check along every sequence of choices from small states.

Each test prints its figures; `pytest -rP` shows them.
"""

import pytest

from edgecolor.examples import BRANCH_EXAMPLES
from edgecolor.exhaustive.explore.enumeration import all_states
from edgecolor.exhaustive.explore.exploration import explore
from edgecolor.exhaustive.explore.reductions import REDUCTIONS
from edgecolor.exhaustive.explore.search import Settings
from edgecolor_invariants.procedures import CASES
from tests.support.start_states import START_STATES

STATES = {2: 2, 3: 9, 4: 88, 5: 2_162}
C_FAN_CASES = {f"activate-c-fan/{case}" for case in ("direct", "I", "II")}
COLOR_MANY_CASES = CASES.keys() - {"greedy-color", "color-one", "random-color-one"}


def passing(states, procedure, checks="full", reductions=REDUCTIONS):
    report = explore(states, Settings(procedure, checks, reductions))
    assert report.ok, report.failure
    print(
        f"{procedure}, {checks}, reductions {list(reductions)}: {report.states:,} states, "
        f"{report.runs:,} runs, {report.covered.sequences:,} sequences"
    )
    return report


@pytest.mark.parametrize("n", [2, 3, 4, pytest.param(5, marks=pytest.mark.deep)])
def test_color_one(n):
    report = passing(all_states(n), "color-one", reductions=())
    assert report.states == STATES[n]
    assert report.runs == report.covered.sequences == report.covered.cases["color-one"]
    assert (report.covered.cases.keys() >= C_FAN_CASES) == (n >= 4)


@pytest.mark.parametrize("n", [2, 3, 4])
def test_color_many(n):
    assert passing(all_states(n), "color-many").states == STATES[n]


@pytest.mark.deep
def test_color_many_on_4_vertices_with_every_sequence_run():
    plain = passing(all_states(4), "color-many", "local", reductions=())
    assert plain.runs == plain.covered.sequences
    assert plain.covered == passing(all_states(4), "color-many").covered


@pytest.mark.deep
def test_color_many_on_5_vertices_and_up_to_7_edges():
    states = [state for state in all_states(5) if len(state.edges) <= 7]
    report = passing(states, "color-many", "local")
    assert report.states == 1_160
    assert report.covered.cases.keys() >= C_FAN_CASES | {"merge-fans/III", "merge-fans/IV"}


@pytest.mark.deep
def test_color_many_from_the_state_of_each_branch():
    states = dict.fromkeys(
        branch.example.start for branch in START_STATES if branch.example.vertices <= 7
    )
    assert passing(states, "color-many").covered.cases.keys() == COLOR_MANY_CASES


@pytest.mark.deep
def test_color_many_from_the_state_whose_iteration_loses_r_plus_5():
    state = BRANCH_EXAMPLES["disconnect-vertex/1/costly"].start
    assert passing([state], "color-many").states == 1
