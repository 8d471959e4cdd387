"""Each worst case does what it is built for."""

import pytest

import edgecolor
from edgecolor_invariants import CASES, events
from tests.cost import starts
from tests.cost.workloads import WORKLOADS


def events_of(start, kind):
    heard, graph = [], edgecolor.LabeledGraph(range(1 + max(map(max, start.edges))), start.edges)
    edgecolor.extend(graph, start.colors, choices=start.chooser(), observer=heard.append)
    return [event for event in heard if isinstance(event, kind)]


def test_every_case_is_taken_again_and_again_in_some_workload():
    runs = [workload.run(workload.small, "final") for workload in WORKLOADS.values()]
    assert {case for run in runs for case, times in run.cases.items() if times >= 4} == set(CASES)


def test_the_long_fan_is_shifted_whole_after_a_long_flip():
    flip, shift = events_of(starts.long_fan(30), events.Flip | events.Shift)
    assert (len(flip.vertices), len(shift.leaves)) == (63, 31)


def test_one_path_grows_through_every_fan_of_the_chain():
    log = events_of(starts.growing_path(30), events.FindPath | events.ExtendPath)
    assert [type(event) for event in log[:30]] == [events.FindPath] + [events.ExtendPath] * 29


@pytest.mark.parametrize(
    "case",
    ["merge-fans/IV", *(f"disconnect-vertex/{c}" for c in ("2", "3a", "3b", "replace-leaf"))],
)
def test_the_busy_hub_meets_each_case_k_times(case):
    assert events_of(starts.busy_hub(9), events.Case).count(events.Case(case)) == 9


def test_a_star_has_a_stage_with_work_for_nearly_every_color():
    assert WORKLOADS["color-many: many stages"].run(50, "final").cases["activate-u-fan"] == 48
