import pytest

from edgecolor_invariants import check_base_case, check_combine, check_partition, check_prune
from tests.support.rejection import assert_rejects

MATCHING = [(0, 1), (2, 3)]
# A claw at vertex 0, and three edges apart from it.
FROM_1 = "; each subgraph counts its colors from 1."
NOT_LEAST = ", so the colors removed are not the least common."
AS_PRINTED = (
    "; Partition as printed can do that (see the erratum on §2, Partition): extend each tour at "
    "both ends, and carry the alternation over from tour to tour."
)
EDGES = [(0, 1), (2, 0), (0, 3), (4, 5), (6, 7), (8, 9)]


def test_right_steps_pass():
    assert check_base_case(MATCHING, (1, 1)) is None
    assert check_partition(EDGES, range(6), [0, 1, 3], [2, 4, 5]) is None
    assert check_partition(EDGES, [0, 1, 3], [0, 1], [3]) is None
    assert check_partition(EDGES, [0, 1, 3], [3], [0, 1]) is None
    assert check_combine([1, 2], [1, 1], [1, 2, 3, 3]) is None
    assert check_prune([5, 9], [2, 1], 3) is None
    assert check_prune([1, 2, 3], [None, 1, 2], 2) is None
    assert check_prune([1, 2, 3, 4, 4], [None, None, None, 1, 1], 1) is None


@pytest.mark.parametrize(
    ("edges", "colors", "expected"),
    [
        ([(0, 1), (1, 2)], [1, 1], "base-case: the recursion stops at maximum degree 2."),
        (MATCHING, [1, 2], "base-case: not all 2 edges have color 1" + FROM_1),
        (MATCHING, [1], "base-case: not all 2 edges have color 1" + FROM_1),
    ],
)
def test_each_clause_of_the_base_case(edges, colors, expected):
    assert_rejects(expected, check_base_case, edges, colors)


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ([0, 1, 3], [2, 4], "partition: the halves do not hold each edge exactly once."),
        ([0, 1, 3], [2, 4, 4], "partition: the halves do not hold each edge exactly once."),
        ([0, 1, 3, 4], [2, 5], "partition: the halves have 4 and 2 edges" + AS_PRINTED),
        ([2, 5], [0, 1, 3, 4], "partition: the halves have 2 and 4 edges" + AS_PRINTED),
        (
            [0, 1, 2],
            [3, 4, 5],
            "partition: at vertex a one half has 3 more edges than the other" + AS_PRINTED,
        ),
        (
            [3, 4, 5],
            [0, 1, 2],
            "partition: at vertex a one half has 3 more edges than the other" + AS_PRINTED,
        ),
    ],
)
def test_each_clause_of_a_partition(first, second, expected):
    assert_rejects(expected, check_partition, EDGES, range(6), first, second, labels="abcdefghij")


@pytest.mark.parametrize(
    ("after", "expected"),
    [
        ([1, 2, 2, 2], "combine: color 2 is in both halves."),
        ([1, 1, 3, 3], "combine: colors 1 and 2 both become 1."),
        ([1, 2, 3, 4], "combine: the edges of color 1 are split between 3 and 4."),
        ([1, None, 3, 3], "combine: an edge of the union has no color."),
        ([1, 2, 3], "combine: 1 colors are given for 2 edges."),
    ],
)
def test_each_clause_of_the_union(after, expected):
    assert_rejects(expected, check_combine, [1, 2], [1, 1], after)


@pytest.mark.parametrize(
    ("before", "after", "available", "expected"),
    [
        (
            [1, 2, 3],
            [None, 1, 3],
            2,
            "prune: color 3 is outside 1..2; the colors left must be renumbered.",
        ),
        (
            [1, 2, 3],
            [None, 1, 0],
            2,
            "prune: color 0 is outside 1..2; the colors left must be renumbered.",
        ),
        ([1, 2, 3], [1, 2, 2], 2, "prune: colors 2 and 3 both become 2."),
        (
            [1, 1, 2],
            [1, None, 2],
            2,
            "prune: the edges of color 1 are split between 1 and no color.",
        ),
        ([1, 2, 3], [None, None, 1], 2, "prune: 2 colors are removed, but 1 are extra."),
        ([1, 2], [None, 1], 3, "prune: 1 colors are removed, but 0 are extra."),
        (
            [1, 2, 3, 4, 5],
            [None, None, None, None, 1],
            1,
            "prune: there are 4 extra colors, more than 3.",
        ),
        (
            [1, 1, 2, 3],
            [None, None, 1, 2],
            2,
            "prune: ℓ = 2 exceeds mt/(#c+t) with m = 4, t = 1 and #c = 2" + NOT_LEAST,
        ),
        (
            [1, 2, 3, 3, 4],
            [1, None, None, None, 2],
            2,
            "prune: ℓ = 3 exceeds mt/(#c+t) with m = 5, t = 2 and #c = 2" + NOT_LEAST,
        ),
        (
            [1, 2, 2, 3, 3, 3],
            [1, None, None, 2, 2, 2],
            2,
            "prune: color 2 is removed, but the less common 1 is kept.",
        ),
        (
            [4, 1, 2, 2, 3, 3, 3],
            [None, 1, None, None, 2, 2, 2],
            2,
            "prune: color 2 is removed, but the less common 1 is kept.",
        ),
    ],
)
def test_each_clause_of_prune(before, after, available, expected):
    assert_rejects(expected, check_prune, before, after, available)


def test_an_uncolored_edge_is_no_color_class():
    fault = "an edge has no color before the step."
    assert_rejects(f"combine: {fault}", check_combine, [None], [1], [1, 2])
    assert_rejects(f"prune: {fault}", check_prune, [1, None], [1, 2], 2)


def test_prune_names_the_erratum_when_the_third_extra_color_stays():
    expected = "prune: 2 colors are removed, but 3 are extra; the paper expects at most 2 (see the "
    expected += "erratum on §2, Prune)."
    assert_rejects(expected, check_prune, [1, 2, 3, 4, 5], [1, 2, 3, None, None], 2)
