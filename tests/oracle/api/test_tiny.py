"""The short way that streams take, against brute force and against a search that lies."""

import pytest
from hypothesis import given

from edgecolor import LabeledGraph
from edgecolor.api import tiny
from edgecolor.graphs.named import named_graph
from tests.oracle.minimizer import brute


@given(brute.small_multigraphs)
def test_an_answer_agrees_with_brute_force(edges):
    answer = tiny.degree_and_index(LabeledGraph(range(1 + max(map(max, edges))), edges))
    assert answer in (None, (brute.max_degree(edges), brute.chromatic_index(edges)))


@pytest.mark.parametrize(
    ("name", "answer"), [("Q3", (3, 3)), ("petersen", (3, 4)), ("K5", (4, 5)), ("K20", None)]
)
def test_tiny_graphs_are_answered_and_others_left(name, answer):
    assert tiny.degree_and_index(named_graph(name)) == answer


@pytest.mark.parametrize("colors", [[1, 1, 2, 2], [1, 2, 3, 4], [1, 2], None])
def test_a_wrong_search_gives_no_answer(monkeypatch, colors):
    monkeypatch.setattr(tiny, "backtrack", lambda *arguments: (colors, True))
    assert tiny.degree_and_index(named_graph("C4")) is None
