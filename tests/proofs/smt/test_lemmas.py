"""Every lemma is proved, and none is vacuous. See proofs_notes/smt.md."""

from dataclasses import replace

import pytest
import z3

from tests.proofs.smt.claims import Undecided, satisfiable, unproved_goals, unrefuted_variants
from tests.proofs.smt.lemmas import activate_collection, arithmetic, build_collection, color_one
from tests.proofs.smt.logic import Finite, Unbounded

GRAPH_LEMMAS = color_one.LEMMAS + build_collection.LEMMAS + activate_collection.LEMMAS


def each(lemmas):
    return pytest.mark.parametrize("lemma", lemmas, ids=lambda lemma: lemma.__name__)


def assert_not_vacuous(claim):
    assert satisfiable(claim.hypotheses(), expanded=True), "the hypotheses contradict each other"
    assert claim.wrong or claim.needs, "the lemma has no broken variant"
    assert unrefuted_variants(claim) == []


@each(GRAPH_LEMMAS)
def test_holds_for_graphs_of_any_size(lemma):
    assert unproved_goals(lemma(Unbounded())) == []


@each(GRAPH_LEMMAS)
def test_has_an_example_and_its_broken_variants_fail(lemma):
    assert_not_vacuous(lemma(Finite(vertices=7, colors=5)))


@each(arithmetic.LEMMAS)
def test_arithmetic_holds_and_its_broken_variants_fail(lemma):
    assert unproved_goals(lemma()) == []
    assert_not_vacuous(lemma())


def test_a_false_lemma_is_not_proved():
    claim = color_one.activate_u_fan(Finite(vertices=4, colors=3))
    broken = replace(claim, result=claim.wrong["keeps the path's end"])
    assert unproved_goals(broken) == ["the rest is a u-fan"]


def test_a_vacuous_lemma_is_caught():
    """A u-fan needs three vertices."""
    with pytest.raises(AssertionError, match="contradict"):
        assert_not_vacuous(color_one.activate_u_fan(Finite(vertices=2, colors=2)))


def test_a_variant_that_is_not_broken_is_caught():
    claim = arithmetic.theorem_25()
    assert unrefuted_variants(replace(claim, wrong={"an eighth": 8})) == ["an eighth"]


def test_unknown_is_a_failure():
    claim = color_one.shift(Unbounded())
    with pytest.raises(Undecided):
        satisfiable([*claim.hypotheses(), z3.Not(claim.result.proper())], limit=10)
