"""Slow programs and stuck ones. Their time is simulated, so no test here waits or depends on it."""

import json
import math
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from edgecolor.cli import conform as command
from edgecolor.conform.answer import Fault
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.suite import Family, Large, default_suite
from tests.oracle.conform.support import PATH, Simulated, conform, only, report

LIMIT = 30
OUT_OF_MEMORY = Fault("crash", "the program took too much memory.", kind="memory")


def path(edges):
    return Instance.spanned_by((i, i + 1) for i in range(edges))


@pytest.fixture
def taking(monkeypatch):
    """The arguments that test a right colorer of paths, which takes `seconds(m)` for m edges."""
    large = Large(65, path(64).edges, lambda: map(path, (2, 4, 8, 16, 32)))
    suite = [Family("small", [path(0)]), Family("large", [large] * 3)]
    monkeypatch.setattr(command, "default_suite", lambda *_: list(suite))

    def arguments(seconds, outcome=lambda m: [edge % 2 for edge in range(m)]):
        def behave(graph):
            return outcome(len(graph.edges)), seconds(len(graph.edges))

        monkeypatch.setattr(command, "Command", lambda words, many: Simulated(behave))
        return "--timeout", LIMIT, "--", "simulated"

    return arguments


@pytest.mark.parametrize("fewest", [3, 20, 33, 64])
@pytest.mark.parametrize("start_up", [0, 2])
def test_a_hang_on_large_graphs_alone_fails_and_is_shrunk(taking, fewest, start_up):
    record = report(*taking(lambda m: start_up + m / 1000 if m < fewest else math.inf))
    (failure,) = record["failures"]
    assert (failure["rule"], len(failure["edges"])) == ("timeout", fewest)
    assert failure["half_size_seconds"] == start_up + failure["found"]["edges"] / 2000
    assert (record["not_judged"], failure["flaky"]) == (0, False)


def test_the_evidence_of_a_hang_is_shown(taking):
    text = conform(*taking(lambda m: m / 1000 if m < 64 else math.inf)).stdout
    assert "stuck, not slow: a like graph of half the size took 0.032 s" in text


@pytest.mark.parametrize("power", [1, 2, 3, 4])
@pytest.mark.parametrize("start_up", [0, 0.5, 20])
@pytest.mark.parametrize("on_the_largest", [31, 300, 10**6])
def test_a_slow_program_is_not_called_wrong(taking, power, start_up, on_the_largest):
    record = report(*taking(lambda m: start_up + on_the_largest * (m / 64) ** power))
    assert (record["ok"], record["not_judged"]) == (True, 3)


def test_every_report_says_what_was_not_judged(taking):
    arguments = taking(lambda m: m * m / 100)
    text = conform("--junit", "report.xml", *arguments).stdout
    assert text.startswith("Not judged: 3 large graphs.")
    assert text.endswith(", with 3 NOT JUDGED.\n")
    junit = ElementTree.parse("report.xml")
    assert junit.find(".//property[@name='not_judged']").get("value") == "3"
    assert "Not judged: 3" in junit.find(".//testcase[@name='large']/skipped").get("message")
    result = conform("--json", *arguments)
    assert [family["not_judged"] for family in json.loads(result.stdout)["families"]] == [0, 3]
    assert "3 large graphs could not be judged" in result.stderr


def test_the_large_graphs_can_be_required(taking):
    record = report("--require-large", *taking(lambda m: m * m / 100))
    assert (record["failures"][0]["rule"], record["not_judged"]) == ("timeout", 0)


def test_a_slow_program_is_still_wrong_if_it_fails_on_a_halving(taking):
    record = report(*taking(lambda m: m * m / 100, lambda m: [0] * m))
    assert (record["failures"][0]["rule"], record["not_judged"]) == ("proper", 3)


@pytest.mark.parametrize(
    ("seconds", "ok"),
    [(lambda m: m * m / 4000, True), (lambda m: m / 1000 if m < 64 else 5, False)],
    ids=["a matrix", "an endless list"],
)
def test_memory_that_runs_out_is_judged_by_the_same_leap(taking, seconds, ok):
    def outcome(m):
        return [edge % 2 for edge in range(m)] if m < 64 else OUT_OF_MEMORY

    assert report(*taking(seconds, outcome))["ok"] == ok


def test_memory_that_is_refused_is_not_judged_whatever_the_time(taking):
    def outcome(m):
        refused = Fault("crash", "the function raised MemoryError.", kind="out of memory")
        return [edge % 2 for edge in range(m)] if m < 64 else refused

    record = report(*taking(lambda m: m / 1000 if m < 64 else 5, outcome))
    assert (record["ok"], record["not_judged"]) == (True, 3)


def test_a_hang_on_a_small_graph_is_shrunk(taking):
    (failure,) = report(*only(PATH), *taking(lambda m: math.inf if m else 0))["failures"]
    assert (failure["rule"], failure["edges"]) == ("timeout", [[0, 1]])


def test_slowness_is_not_shrunk_into_a_hang(taking):
    (failure,) = report(*only(PATH), *taking(lambda m: math.inf if m == 2 else 1))["failures"]
    assert (len(failure["edges"]), failure["flaky"]) == (2, False)


def test_a_late_answer_does_not_spoil_the_shrinking_of_another_fault(taking):
    arguments = taking(lambda m: 0 if m == 9 else 2, lambda m: [0] * m)
    (failure,) = report(*only(path(9)), *arguments)["failures"]
    assert len(failure["edges"]) == 2


@pytest.mark.parametrize("graph_class", [GraphClass.SIMPLE, GraphClass.BIPARTITE])
def test_the_halvings_of_the_suite_double_up_to_each_large_graph(graph_class):
    for graph in default_suite(graph_class)[-1].graphs:
        ladder = [*graph.halvings(), graph]
        assert len(ladder[0].edges) < 1000
        for half, whole in pairwise(ladder):
            assert graph_class.objection(half) is None
            assert 1.6 < whole.vertices / half.vertices < 2.2
            assert len(whole.edges) / len(half.edges) < 2.1
