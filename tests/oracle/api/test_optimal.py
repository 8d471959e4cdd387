"""`verify(..., bound="optimal")`."""

from itertools import product

import networkx as nx
import pytest

from edgecolor import InputError, Undecided, assert_valid, minimize, verify
from edgecolor_invariants import certified_bound

TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]
SQUARE = [(0, 1), (1, 2), (2, 3), (3, 0)]
PETERSEN = list(nx.petersen_graph().edges)
FORGED = {"version": 1, "kind": "edge-order", "colors": 2, "edges": [0, 1]}


@pytest.mark.parametrize("graph", [[], [(0, 1)], TRIANGLE, SQUARE, [*TRIANGLE, ("b", "a")]])
def test_every_coloring_is_judged_as_brute_force_judges_it(graph):
    colorings = list(product(range(len(graph)), repeat=len(graph)))
    proper = [colors for colors in colorings if verify(graph, colors, len(graph))]
    fewest = min(len(set(colors)) for colors in proper)
    for colors in colorings:
        verdict = verify(graph, colors, "optimal")
        assert verdict.ok == (colors in proper and len(set(colors)) == fewest)
        if verdict.ok:
            assert certified_bound(graph, verdict.certificate) == verdict.bound == fewest
        elif colors in proper:
            assert verify(graph, verdict.better, len(set(colors)) - 1)
        else:
            assert verdict.better is verdict.certificate is None


def test_a_failed_assertion_shows_the_better_coloring():
    better = verify(SQUARE, [1, 2, 1, 3], "optimal").better
    with pytest.raises(AssertionError, match="3 colors are used, but 2 suffice") as caught:
        assert_valid(SQUARE, [1, 2, 1, 3], "optimal")
    assert str(better) in str(caught.value)


def test_an_open_question_is_no_verdict_and_either_advice_settles_it():
    best = minimize(PETERSEN)
    for judge in (verify, assert_valid):
        with pytest.raises(Undecided, match=r"only 3 are proved.*higher effort.*certificate"):
            judge(PETERSEN, best.colors, "optimal", effort=0)
    assert verify(PETERSEN, best.colors, "optimal", effort=1)
    assert_valid(PETERSEN, best.colors, "optimal", certificate=best.certificate, effort=0)


def test_a_forged_certificate_never_passes():
    refuted = verify(SQUARE, [1, 2, 1, 3], "optimal", FORGED)
    assert refuted.better
    assert "rejected" in refuted.notes[0]
    with pytest.raises(InputError, match=r"rejected.*leave it out"):
        verify(TRIANGLE, [1, 2, 3], "optimal", FORGED)
    assert verify(TRIANGLE, [1, 2, 3], "optimal")


def test_a_weak_certificate_is_noted_and_a_true_one_excuses_no_fault():
    weak = {"version": 1, "kind": "degree", "vertex": "a"}
    verdict = verify(TRIANGLE, [1, 2, 3], "optimal", weak)
    assert (verdict.ok, verdict.certificate["kind"]) == (True, "odd-set")
    assert "only a lower bound of 2" in verdict.notes[0]
    assert not verify(TRIANGLE, [1, 2, 2], "optimal", weak)
    assert not verify(TRIANGLE, [1, 2, 4], "optimal", verdict.certificate, palette="from-1")


def test_a_certificate_is_not_ignored_under_another_bound():
    with pytest.raises(InputError, match="only the bound 'optimal'"):
        verify(TRIANGLE, [1, 2, 3], certificate=FORGED)
