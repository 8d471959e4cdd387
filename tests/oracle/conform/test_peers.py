"""The documented adapters, run against the real libraries."""

import pytest

from edgecolor.conform.instance import Instance
from tests.oracle.conform.support import EXAMPLES, by_rule, compiled, report

BOOST = EXAMPLES / "boost_adapter.cpp"
RUSTWORKX = f"{EXAMPLES / 'rustworkx_adapter.py'}:"
NETWORKX = f"{EXAMPLES / 'networkx_adapter.py'}:line_graph_greedy"


def as_instance(failure):
    return Instance(failure["vertices"], tuple(map(tuple, failure["edges"])))


def judged_everything(record):
    return all(family["graphs"] and not family["not_judged"] for family in record["families"])


def test_rustworkx_passes_on_simple_graphs():
    record = report("--python", RUSTWORKX + "misra_gries")
    assert record["ok"]
    assert judged_everything(record)


def test_rustworkx_is_improper_on_four_edges_of_a_multigraph():
    failure = by_rule(report("--graphs", "multi", "--python", RUSTWORKX + "misra_gries"))["proper"]
    assert len(failure["edges"]) <= 4
    assert as_instance(failure).has_parallel_edges()


def test_rustworkx_colors_bipartite_graphs_with_delta_colors():
    record = report(
        "--graphs", "bipartite", "--max-edges", 100, "--python", RUSTWORKX + "bipartite"
    )
    assert record["ok"]
    assert record["bound"] == "delta"


def test_boost_passes_on_simple_graphs_and_fails_on_two_parallel_edges():
    program = compiled(BOOST)  # one test, so that it is compiled once
    record = report("--many", "--", program)
    assert record["ok"]
    assert judged_everything(record)
    failures = by_rule(report("--graphs", "multi", "--many", "--", program))
    assert failures["complete"]["edges"] == [[0, 1], [0, 1]]


def test_networkx_exceeds_delta_plus_one():
    failure = by_rule(report("--max-failures", 1, "--python", NETWORKX))["color-bound"]
    assert len(set(failure["colors"])) > as_instance(failure).max_degree() + 1


@pytest.mark.parametrize("edges", [40, pytest.param(10**6, marks=pytest.mark.deep)])
def test_networkx_meets_the_greedy_bound(edges):
    record = report("--bound", "2delta-1", "--max-edges", edges, "--python", NETWORKX)
    assert record["ok"]
    assert record["graphs"] > 3000


@pytest.mark.deep
def test_boost_passes_with_a_process_for_each_graph():
    assert report("--", compiled(BOOST))["ok"]


@pytest.mark.deep
def test_unoptimized_boost_overflows_its_stack_on_a_long_path():
    program = compiled(BOOST, "-O0")
    failure = by_rule(report("--many", "--shrink-time", 0, "--", program))["crash"]
    assert failure["found"]["family"] == "large"
    assert "SIGSEGV" in failure["message"]
