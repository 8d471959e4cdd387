import pytest

from edgecolor_invariants import (
    CFan,
    UFan,
    check_c_fan,
    check_primed_c_fan,
    check_shift,
    check_u_fan,
)
from tests.support.rejection import assert_rejects, colored

# The center 0 misses 4, 5 and 6. Vertex 1 has color 3, vertex 3 has color 4, and 6 is no neighbor.
STAR = colored("01 02:1 03:2 04:3 05 16:3 36:4")
# The center 0 has color 1, which 1, 2 and 3 miss; vertex 4 has it, and the edge to 6 is colored.
CLAW = colored("01 02 03 04 05:1 06:2 47:1")


def test_well_formed_fans_pass():
    assert check_c_fan(STAR, CFan(4, 0, [1])) is None
    assert check_c_fan(STAR, CFan(4, 0, [1, 2, 3, 4])) is None
    assert check_primed_c_fan(STAR, CFan(4, 0, [1, 2, 3], beta=5)) is None
    assert check_primed_c_fan(STAR, CFan(4, 0, [1, 2, 3], beta=1)) is None
    assert check_u_fan(CLAW, UFan(1, 0, [1, 2])) is None


@pytest.mark.parametrize(
    ("fan", "expected"),
    [
        (CFan(3, 0, [1, 2]), "c-fan: α = 3 is not missing at the center 0."),
        (CFan(7, 0, [1, 2]), "c-fan: α = 7 is not missing at the center 0."),
        (CFan(4, 0, []), "c-fan: the fan at 0 has no leaf."),
        (CFan(4, 0, [1, 2, 3, 2]), "c-fan: vertex 2 appears twice."),
        (CFan(4, 0, [6]), "c-fan: the leaf 6 is not a neighbor of the center 0."),
        (CFan(4, 0, [1, 6]), "c-fan: the leaf 6 is not a neighbor of the center 0."),
        (CFan(4, 0, [2, 3]), "c-fan: the first edge 1 (0-2) is colored."),
        (CFan(4, 0, [1, 5]), "c-fan: edge 4 (0-5) is uncolored but is not the first."),
        (
            CFan(4, 0, [1, 4]),
            "c-fan: color 3 of edge 3 (0-4) is not missing at the leaf before, 1.",
        ),
    ],
)
def test_each_clause_of_a_c_fan(fan, expected):
    assert_rejects(expected, check_c_fan, STAR, fan)


@pytest.mark.parametrize(
    ("fan", "expected"),
    [
        (CFan(3, 0, [1, 2], beta=5), "c-fan: α = 3 is not missing at the center 0."),
        (CFan(5, 0, [1, 2, 3]), "primed-c-fan: the fan at 0 has no β."),
        (CFan(5, 0, [1, 2, 3], beta=4), "primed-c-fan: β = 4 is not missing at the last leaf 3."),
        (
            CFan(5, 0, [1, 2, 3], beta=3),
            "primed-c-fan: β = 3 is neither missing at the center 0 nor on an edge of the fan.",
        ),
    ],
)
def test_each_clause_of_a_primed_c_fan(fan, expected):
    assert_rejects(expected, check_primed_c_fan, STAR, fan)


@pytest.mark.parametrize(
    ("fan", "expected"),
    [
        (UFan(1, 0, [1]), "u-fan: the fan at 0 is degenerate: it needs 2 leaves and has 1."),
        (UFan(1, 0, [1, 1]), "u-fan: vertex 1 appears twice."),
        (UFan(1, 0, [1, 8]), "u-fan: the leaf 8 is not a neighbor of the center 0."),
        (UFan(1, 0, [1, 6]), "u-fan: edge 5 (0-6) of the fan is colored."),
        (UFan(1, 0, [1, 4]), "u-fan: α = 1 is not missing at the leaf 4."),
        (UFan(3, 0, [1, 2]), "u-fan: α = 3 is missing at the center 0."),
    ],
)
def test_each_clause_of_a_u_fan(fan, expected):
    assert_rejects(expected, check_u_fan, CLAW, fan)


def test_a_right_shift_passes_whether_or_not_unchanged_edges_are_listed():
    assert check_shift(STAR, 0, [1, 2, 3], {0: 1, 1: 2, 2: None}) is None
    assert check_shift(STAR, 0, [1, 2, 3], {**STAR.colors, 0: 1, 1: 2, 2: None}) is None
    assert check_shift(STAR, 0, [1], {}) is None


@pytest.mark.parametrize(
    ("leaves", "changes", "expected"),
    [
        (
            [1, 4],
            {0: 3, 3: None},
            "c-fan: color 3 of edge 3 (0-4) is not missing at the leaf before, 1.",
        ),
        (
            [1, 2, 3],
            {0: 1, 1: None},
            "shift: edge 1 (0-2) must end with 2, but ends with no color.",
        ),
        ([1, 2], {0: 2, 1: None}, "shift: edge 0 (0-1) must end with 1, but ends with 2."),
        ([1, 2], {0: 1}, "shift: edge 1 (0-2) must end with no color, but ends with 1."),
        ([1, 2], {0: 1, 1: None, 5: 2}, "shift: edge 5 (1-6) must end with 3, but ends with 2."),
        ([1, 2], {0: 1, 1: None, 9: 2}, "shift: there is no edge 9 to change."),
    ],
)
def test_each_clause_of_a_shift(leaves, changes, expected):
    assert_rejects(expected, check_shift, STAR, 0, leaves, changes)
