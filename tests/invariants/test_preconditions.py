import pytest

from edgecolor_invariants import (
    AlternatingPath,
    InvariantViolation,
    UFan,
    check_lemma_19,
    check_precondition_1,
    check_precondition_2,
    check_proposition_17,
)
from edgecolor_invariants.preconditions import check_disconnected
from tests.support.rejection import assert_rejects, colored

FAN, OTHER_FAN = UFan(1, 0, [1, 2]), UFan(1, 5, [6, 7])
# The 1,2-path 0-3-4 ends in the fan; 5-6-7 is clear of it; 8-9-a-b is a cycle.
SOUND = colored("01 02 03:1 34:2 56:1 67:2 89:1 9a:2 ab:1 b8:2")
# The path 0-3-4 has been flipped, which has damaged the fan at its center.
DAMAGED = colored("01 02 03:2 34:1 89:1")
# The path 0-3-4-5 joins the centers of two fans, and both are damaged.
TWICE_DAMAGED = colored("01 02 03:2 34:1 45:2 56 57")


def path(*vertices):
    return AlternatingPath(1, 2, vertices)


def test_precondition_1():
    assert check_precondition_1(SOUND, 1, [FAN]) is None
    assert_rejects(
        "precondition-1: the fans are not an α-collection: a fan is malformed: α = 1 "
        "is missing at the center 0.",
        check_precondition_1,
        DAMAGED,
        1,
        [FAN],
    )


def test_precondition_2():
    assert check_precondition_2(SOUND, 1, 2, [FAN], [5, 6, 7]) is None
    assert check_precondition_2(SOUND, 1, 2, [UFan(1, 6, [])], [5]) is None  # only ends count
    assert_rejects(
        "precondition-2: 4 was flipped, and its 1,2-path ends in a fan at 0.",
        check_precondition_2,
        SOUND,
        1,
        2,
        [FAN],
        [5, 6, 4],
    )
    assert_rejects(
        "precondition-2: 1 was flipped, and its 1,2-path ends in a fan at 1.",
        check_precondition_2,
        SOUND,
        1,
        2,
        [FAN],
        [1],
    )
    assert_rejects(
        "precondition-2: 9 was flipped, and now lies on a cycle colored 1 and 2.",
        check_precondition_2,
        SOUND,
        1,
        2,
        [FAN],
        [9],
    )


def test_proposition_17_allows_damage_at_either_end():
    assert check_proposition_17(DAMAGED, [FAN], path(0, 3, 4), [3, 4]) is None
    assert check_proposition_17(DAMAGED, [FAN], path(4, 3, 0), [3, 4]) is None


@pytest.mark.parametrize(
    ("graph", "fans", "p", "flipped", "expected"),
    [
        (SOUND, [FAN], path(0, 3, 4), [4, 5], "proposition-17: 5 was flipped but is not on P."),
        (
            SOUND,
            [FAN],
            path(0, 3),
            [3],
            "proposition-17: P is not a maximal αβ-path: the path stops at 3, but edge 3 "
            "(3-4) of color 2 goes on.",
        ),
        (
            SOUND,
            [FAN],
            path(8, 9, 10, 11),
            [9],
            "proposition-17: P is not a maximal αβ-path: the path stops at 8, but edge 9 "
            "(11-8) of color 2 goes on.",
        ),
        (
            DAMAGED,
            [FAN],
            path(8, 9),
            [8],
            "proposition-17: there is damage that is not at one end of P: a fan is "
            "malformed: α = 1 is missing at the center 0.",
        ),
        (
            TWICE_DAMAGED,
            [FAN, OTHER_FAN],
            path(0, 3, 4, 5),
            [3],
            "proposition-17: there is damage that is not at one end of P: a fan is "
            "malformed: α = 1 is missing at the center 0.",
        ),
    ],
)
def test_each_part_of_proposition_17(graph, fans, p, flipped, expected):
    assert_rejects(expected, check_proposition_17, graph, fans, p, flipped)


def test_lemma_19():
    assert check_lemma_19(SOUND, [path(0, 3, 4), path(5, 6, 7)]) is None
    assert_rejects(
        "lemma-19: vertex 4 appears twice.", check_lemma_19, SOUND, [path(0, 3, 4), path(4, 5)]
    )


def test_the_paths_that_were_found_disconnected_are_returned():
    assert check_disconnected(SOUND, 1, 2, set(), [5, 3]) == {5, 6, 7, 0, 3, 4}


def test_a_precondition_keeps_the_witness_of_the_fault_inside_it():
    with pytest.raises(InvariantViolation) as caught:
        check_precondition_1(DAMAGED, 1, [FAN])
    assert caught.value.violation.witness == {"vertices": [0], "colors": [1]}


def test_alpha_may_be_beta_and_then_one_edge_is_a_whole_path():
    assert check_precondition_2(SOUND, 1, 1, [FAN], [5, 8]) is None
    expected = "precondition-2: 3 was flipped, and its 1,1-path ends in a fan at 0."
    assert_rejects(expected, check_precondition_2, SOUND, 1, 1, [FAN], [3])
