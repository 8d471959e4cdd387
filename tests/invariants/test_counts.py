"""Each count passes at its bound and is rejected one step past it."""

from edgecolor_invariants import (
    CFan,
    UFan,
    check_corollary_24,
    check_lemma_16,
    check_lemma_21,
    check_lemma_22,
    check_lemma_23,
    check_theorem_25,
    collection_weight,
)
from tests.support.rejection import assert_rejects


def test_weight_counts_c_fan_centers_and_u_fan_leaves():
    assert collection_weight([CFan(1, 0, [1, 2], beta=2), UFan(1, 3, [4, 5, 6])]) == 4


def test_lemma_16():
    assert check_lemma_16(weight=4, colored=2, i_alpha=10) is None
    assert_rejects(
        "lemma-16: weight 4 and 2 colored edges do not account for |I_α| = 11.",
        check_lemma_16,
        weight=4,
        colored=2,
        i_alpha=11,
    )


def test_lemma_21():
    assert check_lemma_21(path_edges=15, m=5) is None
    assert_rejects(
        "lemma-21: the paths have 16 edges in all, more than 3m with m = 5.",
        check_lemma_21,
        path_edges=16,
        m=5,
    )


def test_lemma_22():
    assert check_lemma_22([]) is None
    assert_rejects(
        "lemma-22: fans left after the last stage: 1.", check_lemma_22, [UFan(1, 3, [4, 5])]
    )


def test_lemma_23():
    assert check_lemma_23(colored=1, weight_lost=7) is None
    assert_rejects(
        "lemma-23: an iteration colored 1 edges and lost weight 8.",
        check_lemma_23,
        colored=1,
        weight_lost=8,
    )
    assert_rejects(
        "lemma-23: an iteration colored 0 edges.", check_lemma_23, colored=0, weight_lost=1
    )


def test_corollary_24():
    assert check_corollary_24(colored=2, weight=14) is None
    assert_rejects(
        "corollary-24: 2 edges were colored from a collection of weight 15.",
        check_corollary_24,
        colored=2,
        weight=15,
    )


def test_theorem_25():
    assert check_theorem_25(colored=2, uncolored=21, palette=3) is None
    assert_rejects(
        "theorem-25: ℓ fell by 2 from 22, below 2ℓ/(7(d+1)) with d+1 = 3.",
        check_theorem_25,
        colored=2,
        uncolored=22,
        palette=3,
    )
