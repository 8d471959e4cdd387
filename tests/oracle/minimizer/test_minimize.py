"""What `edgecolor.minimize` promises, apart from the number of colors."""

import json
import os
import signal
import subprocess
import sys
import tracemalloc
from datetime import date
from enum import Enum
from fractions import Fraction
from typing import NamedTuple

import networkx as nx
import numpy as np
import pytest

import edgecolor
from edgecolor import InputError, InvariantViolation, LabeledGraph, minimize
from edgecolor.api import minimizing
from edgecolor.api.graphs import take_graph
from edgecolor.minimizer.proofs import Proof
from edgecolor_invariants import certified_bound
from edgecolor_invariants.certificates import check_certificate
from tests.oracle.minimizer import brute, graphs

HARD = graphs.named("petersen") * 11


def test_the_result_reads_like_that_of_color():
    best = minimize(nx.MultiGraph([("a", "b"), ("a", "b"), ("b", "c")]))
    assert isinstance(best, edgecolor.Result)
    assert list(best.as_mapping()) == [("a", "b", 0), ("a", "b", 1), ("b", "c", 0)]
    assert sorted(best.as_mapping().values()) == [1, 2, 3]
    assert sorted(best.as_matchings()) == [[("a", "b")], [("a", "b")], [("b", "c")]]
    assert best.certificate == {"version": 1, "kind": "degree", "vertex": "b"}
    assert (best.optimal, best.advice, best.interrupted) == (True, None, False)
    assert str(best) == "3 colors, the fewest possible: vertex b has 3 edges."


@pytest.mark.parametrize("graph", [[], nx.empty_graph(3)])
def test_no_edges_need_no_colors(graph):
    best = minimize(graph)
    assert (best.colors, best.lower_bound, best.optimal) == ([], 0, True)
    assert certified_bound([], best.certificate) == 0


def test_a_notebook_shows_whether_the_result_is_optimal():
    settled, unsettled = (minimize(graphs.named("petersen"), effort) for effort in (1, 0))
    assert "coloring is optimal" in settled._repr_svg_()
    assert "coloring is not proved optimal" in unsettled._repr_svg_()
    assert repr(unsettled).endswith("colors_used=4, lower_bound=3, optimal=False)")


@pytest.mark.parametrize("labels", [(0, 1, 2), (5, 1, 3), (-1, 0, 1), (0, 1, 10**12), (0, 1, 0.0)])
def test_numbers_of_any_kind_name_their_own_vertices(labels):
    edges = [(label, 4) for label in labels]
    best = minimize(edges)
    assert brute.is_proper(edges, best.colors)
    assert (best.certificate["vertex"], best.colors_used) == (4, 3)


def test_an_open_answer_gives_both_numbers():
    assert str(minimize(graphs.named("petersen"), effort=0)).startswith(
        "3 or 4 colors: this coloring has 4, and 3 are needed because vertex 0 has 3 edges; "
        "a higher effort may settle it"
    )
    assert str(minimize([*graphs.named("shannon3"), (3, 4)], effort=0)).startswith("6 to 9 colors")


def test_without_the_sat_extra_the_rest_works_and_an_open_answer_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "pysat.solvers", None)
    assert minimize(graphs.named("J25")).optimal
    assert minimize(HARD, effort=0.01).advice.endswith("pip install python-sat")


def test_with_the_sat_extra_nothing_is_asked_for():
    pytest.importorskip("pysat")
    assert minimize(HARD, effort=0).advice == "a higher effort may settle it"


class Suit(str, Enum):  # noqa: UP042
    A, B, C = "abc"


class Point(NamedTuple):
    x: int


@pytest.mark.parametrize(
    ("labels", "by_label"),
    [
        (["1", 1, None], True),
        ([(0, (1, "x")), (), Point(2)], True),
        ([1.5, -(2**70), "\ud800"], True),
        ([np.int64(1), np.float64(2.5), np.str_("c")], True),
        (list(Suit), True),
        ([frozenset([1]), b"b", date(2026, 1, 1)], False),
        ([object(), float("inf"), Fraction(1, 3)], False),
        ([(frozenset(),), 1j, np.bool_(True)], False),
    ],
)
def test_a_certificate_survives_json_whatever_the_labels(labels, by_label):
    triangle = [(labels[u], labels[v]) for u, v in graphs.named("C3")]
    for edges, index in (triangle, 3), (triangle[:2], 2):
        certificate = minimize(edges).certificate
        text = json.dumps(certificate, allow_nan=False)
        assert json.loads(text) == certificate
        assert certified_bound(edges, json.loads(text)) == index
        assert ('"end"' not in text) == by_label


def test_vertices_that_share_a_label_are_told_apart():
    graph = LabeledGraph(["x", "x", "x"], graphs.named("C3"))
    best = minimize(graph)
    assert check_certificate(graph.edges, best.certificate, labels=graph.labels).bound == 3


@pytest.mark.parametrize("effort", [-1, float("nan"), float("inf"), "1", None, 10**400])
def test_a_bad_effort_is_refused(effort):
    with pytest.raises(InputError, match="the effort must be a finite number, 0 or more"):
        minimize([(0, 1)], effort)


def test_a_bad_seed_or_graph_is_refused():
    with pytest.raises(InputError, match="the seed must be a whole number"):
        minimize([(0, 1)], seed=0.5)
    with pytest.raises(InputError, match="loop"):
        minimize([(0, 0)])


def test_the_answer_depends_on_the_arguments_alone():
    code = (
        "import edgecolor; from tests.oracle.minimizer.graphs import *\n"
        "for edges in meredith(), bridged(20), named('J5'):\n"
        "    best = edgecolor.minimize([(str(u), str(v)) for u, v in edges], 0.05)\n"
        "    print(best.colors, best.certificate, best.steps)"
    )
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": n}
        )
        for n in "12"
    )
    assert first == second
    edges = graphs.named("K12")
    assert minimize(edges, seed=1).colors != minimize(edges, seed=2).colors


def test_the_work_follows_the_effort_and_is_reported():
    shares, bounds = [], []
    best = minimize(HARD, 0.02, progress=shares.append, improved=lambda *both: bounds.append(both))
    assert 2_000_000 < best.steps < 2_200_000
    assert len(shares) > 5
    assert min(shares) >= 0
    assert sum(shares) == pytest.approx(1, abs=0.05)
    assert bounds == sorted(set(bounds), reverse=True)
    assert bounds[-1] == (best.lower_bound, best.colors_used) == (33, 34)


def test_ctrl_c_keeps_the_best_so_far():
    def press(share):
        signal.raise_signal(signal.SIGINT)

    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        best = minimize(HARD, effort=1000, progress=press)
    finally:
        signal.signal(signal.SIGINT, previous)
    assert (best.interrupted, best.optimal) == (True, False)
    assert brute.is_proper(HARD, best.colors)
    assert certified_bound(HARD, best.certificate) == best.lower_bound == 33
    assert best.advice.startswith("a longer run")


@pytest.mark.parametrize("per_color", [None, 2])
@pytest.mark.parametrize("edges", [[], HARD, graphs.shuffled(graphs.named("K6") * 500, 0)], ids=len)
def test_ctrl_c_before_there_is_a_coloring_still_gives_one(monkeypatch, edges, per_color):
    def search(*arguments):
        raise KeyboardInterrupt

    monkeypatch.setattr(minimizing, "search", search)
    best = minimize(edges, per_color=per_color)
    assert best.interrupted
    assert edgecolor.verify(edges, best.colors, len(edges), per_color=per_color)
    assert best.max_degree <= best.lower_bound <= best.colors_used


def test_deciding_stops_as_soon_as_the_answer_is_known():
    given = take_graph(HARD)
    assert minimizing.decide(given, 33).steps < 100_000
    better = minimizing.decide(given, 35)
    assert better.colors_used == 34
    assert better.steps < 1_000_000


@pytest.mark.parametrize(
    ("proof", "colors", "rule"),
    [
        (Proof(2, "degree", [1]), [0, 0, 1, 0], "proper"),
        (Proof(2, "degree", [1]), [0, 1, 2, 3], "color-bound"),
        (Proof(2, "degree", [1]), [0, 1, 0, -1], "complete"),
        (
            Proof(3, "edge-order", (), {"colors": 2, "edges": [0, 1, 2]}),
            [0, 1, 2, 0],
            "certificate",
        ),
    ],
)
def test_a_wrong_search_is_caught(monkeypatch, proof, colors, rule):
    monkeypatch.setattr(minimizing, "search", lambda *arguments: iter([proof, colors]))
    with pytest.raises(InvariantViolation) as caught:
        minimize(graphs.named("P5"))
    assert caught.value.rule == rule


def test_the_bound_is_the_checkers_and_not_the_searchs(monkeypatch):
    findings = [Proof(3, "degree", [1]), [0, 1, 2, 0]]
    monkeypatch.setattr(minimizing, "search", lambda *arguments: iter(findings))
    assert not minimize(graphs.named("P5")).optimal


def test_a_sparse_random_graph_needs_no_recoloring():
    for seed in range(10):
        assert minimize(nx.gnm_random_graph(500, 5000, seed)).steps == 5000


def test_a_chain_of_flips_is_not_quadratic():
    path = graphs.named("P6001")
    assert minimize(path[0::3] + path[1::3] + path[2::3], effort=0).steps < 20 * len(path)


def test_a_hub_does_not_take_quadratic_memory():
    wheel = graphs.shuffled(graphs.named("W20000"), 0)
    tracemalloc.start()
    try:
        assert minimize(wheel).optimal
        assert tracemalloc.get_traced_memory()[1] < 20_000_000  # masks alone would take 27 MB
    finally:
        tracemalloc.stop()


def test_thousands_of_parallel_edges_are_not_tried_one_by_one():
    best = minimize(graphs.shuffled([*graphs.named("shannon2000"), (3, 4), (5, 6)], 0))
    assert (best.lower_bound, best.colors_used) == (6000, 6000)
    assert best.steps < 2_000_000
