"""The algorithms pass every check on every small graph and multigraph."""

import pytest

from edgecolor import ALGORITHMS
from edgecolor.exhaustive.sweep.shards import DEFAULT_ALGORITHMS, Plan, Settings
from edgecolor.exhaustive.sweep.sources import all_graphs, disjoint_copies
from edgecolor.exhaustive.sweep.sweeping import sweep
from edgecolor.exhaustive.sweep.workers import local_cores
from edgecolor_reference.color_many.activate import activate_next_fan
from tests.support.planting import planted

GRAPHS = {1: 1, 2: 2, 3: 4, 4: 11, 5: 34, 6: 156, 7: 1_044, 8: 12_346, 9: 274_668}


def passing_runs(source, settings, jobs=1):
    report = sweep(Plan(source, settings), local_cores(jobs))
    assert report.ok, report.as_dict()["failures"]
    return report.tally.runs


@pytest.mark.parametrize("algorithm", ALGORITHMS)
@pytest.mark.parametrize("n", range(1, 8))
def test_every_graph(n, algorithm):
    assert passing_runs(all_graphs(n), Settings((algorithm,), "full")) == {algorithm: GRAPHS[n]}


@pytest.mark.parametrize(
    ("n", "multiplicity", "count"),
    [
        (2, 8, 9),
        (3, 5, 56),
        (4, 3, 276),
        (5, 2, 792),
        pytest.param(5, 3, 10_688, marks=pytest.mark.deep),
        pytest.param(6, 2, 25_506, marks=pytest.mark.deep),
    ],
)
def test_every_multigraph(n, multiplicity, count):
    runs = passing_runs(all_graphs(n, multiplicity), Settings(("greedy-euler",), "full"))
    assert runs == {"greedy-euler": count}


@pytest.mark.deep
@pytest.mark.parametrize(("n", "checks"), [(8, "full"), (9, "local")])
def test_every_larger_graph(n, checks):
    runs = passing_runs(all_graphs(n), Settings(checks=checks), jobs=None)
    assert runs == dict.fromkeys(DEFAULT_ALGORITHMS, GRAPHS[n])


def sweep_of_copies(n, checks, choices="first"):
    settings = Settings(("euler",), checks, choices)
    return sweep(Plan(disjoint_copies(all_graphs(n), 16), settings))


@pytest.mark.parametrize("choices", ["first", "random"])
@pytest.mark.parametrize(
    ("n", "checks"),
    [
        (3, "full"),
        (5, "local"),
        pytest.param(6, "full", marks=pytest.mark.deep),
        pytest.param(7, "local", marks=pytest.mark.deep),
    ],
)
def test_disjoint_copies_of_every_graph_reach_color_many(n, checks, choices):
    report = sweep_of_copies(n, checks, choices)
    assert report.ok, report.as_dict()["failures"]
    assert report.tally.runs == {"euler": GRAPHS[n]}
    assert report.tally.cases["color-many"] >= max(GRAPHS[n] // 8, 1)
    print(n, checks, choices, dict(report.tally.cases))


def test_only_the_copies_show_a_fault_in_color_many():
    with planted(activate_next_fan, "disconnect_vertex(", "(lambda *_: None)("):
        assert sweep(Plan(all_graphs(6), Settings(("euler",)))).ok
        assert not sweep_of_copies(6, "local").ok
