"""The three algorithms pass every check on every small graph and multigraph."""

import pytest

from edgecolor import ALGORITHMS
from edgecolor.exhaustive.sweep.runner import sweep
from edgecolor.exhaustive.sweep.shards import Plan, Settings
from edgecolor.exhaustive.sweep.sources import all_graphs
from edgecolor.exhaustive.sweep.workers import local_cores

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
    assert runs == dict.fromkeys(ALGORITHMS, GRAPHS[n])
