"""On steps of real runs, each lemma's hypotheses are true and its result is what the code did."""

import random
from collections import defaultdict
from functools import cache

import pytest

from tests.proofs.smt.test_lemmas import GRAPH_LEMMAS, each
from tests.proofs.smt.tie.samples import recorded_runs
from tests.proofs.smt.tie.steps import Step, steps_of
from tests.proofs.smt.tie.translation import plain


@cache
def steps_by_lemma(rounds):
    steps = defaultdict(list)
    for moments in recorded_runs(rounds):
        for step in steps_of(moments):
            steps[step.lemma].append(step)
    return steps


def sample_of(steps, size):
    """Half are the steps that recolor the most edges, since most shifts and flips are trivial."""
    ranked = sorted(steps, key=Step.recolored_edges, reverse=True)
    busiest, rest = ranked[: size // 2], ranked[size // 2 :]
    return busiest + random.Random(0).sample(rest, min(size // 2, len(rest)))


@pytest.mark.parametrize(
    ("rounds", "sample"), [(60, 8), pytest.param(400, 100, marks=pytest.mark.deep)], ids=str
)
@each(GRAPH_LEMMAS)
def test_the_lemma_describes_what_the_code_does(lemma, rounds, sample):
    steps = steps_by_lemma(rounds)[lemma]
    assert steps, "no recorded run takes this step"
    told_apart = set()
    for step in sample_of(steps, sample):
        claim, edges = step.claim(), step.before.edges
        assert [name for name, holds in claim.given.items() if not holds] == [], step.before
        assert plain(claim.result, edges) == step.outcome, step.before
        told_apart |= {
            name for name, wrong in claim.wrong.items() if plain(wrong, edges) != step.outcome
        }
    assert told_apart == set(claim.wrong), "the comparison would accept a broken step"
