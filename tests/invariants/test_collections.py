import pytest

from edgecolor_invariants import (
    CFan,
    Damage,
    UFan,
    check_alpha_collection,
    check_lemma_14,
    check_lemma_15,
    check_queues,
    incomplete_missing,
)
from tests.support.rejection import assert_rejects, colored

GRAPH = colored("01 02 03:1 45 56:1 24")
U_FAN, C_FAN = UFan(1, 0, [1, 2]), CFan(1, 4, [5], beta=2)


def test_a_right_collection_passes():
    assert check_alpha_collection(GRAPH, 1, []) is None
    assert check_alpha_collection(GRAPH, 1, [U_FAN, C_FAN]) is None
    assert check_lemma_15(GRAPH, [U_FAN, C_FAN], {1, 2, 4}) is None
    assert check_queues(GRAPH, [U_FAN, C_FAN], [3, 2, 4], {0: 3, 4: 2}) is None
    assert incomplete_missing(GRAPH, 1) == {1, 2, 4}


@pytest.mark.parametrize(
    ("fans", "expected"),
    [
        (
            [U_FAN, CFan(3, 4, [5], beta=2)],
            "alpha-collection: the fan at 4 has α = 3, but the collection has α = 1.",
        ),
        (
            [U_FAN, CFan(1, 4, [2], beta=2)],
            "alpha-collection: vertex 2 is in the fan at 0 and in the fan at 4.",
        ),
        (
            [U_FAN, CFan(1, 2, [4], beta=2)],
            "alpha-collection: vertex 2 is in the fan at 0 and in the fan at 2.",
        ),
        ([U_FAN, CFan(1, 4, [5])], "alpha-collection: a fan is malformed: the fan at 4 has no β."),
        (
            [UFan(1, 0, [1]), C_FAN],
            "alpha-collection: a fan is malformed: the fan at 0 is degenerate: it needs 2 "
            "leaves and has 1.",
        ),
    ],
)
def test_each_clause_of_a_collection(fans, expected):
    assert_rejects(expected, check_alpha_collection, GRAPH, 1, fans)


@pytest.mark.parametrize(
    ("text", "fan", "vertex", "expected"),
    [
        (
            "01 02 03:2",
            U_FAN,
            0,
            "alpha-collection: a fan is malformed: α = 1 is missing at the center 0.",
        ),
        (
            "01 02 03:1 24:1",
            U_FAN,
            2,
            "alpha-collection: a fan is malformed: α = 1 is not missing at the leaf 2.",
        ),
        (
            "45 56:2 78 79",
            C_FAN,
            5,
            "alpha-collection: a fan is malformed: β = 2 is not missing at the last leaf 5.",
        ),
        (
            "01 02:1 03:3 14:1 25:2",
            CFan(1, 0, [1, 2, 3], beta=2),
            0,
            "alpha-collection: a fan is malformed: α = 1 is not missing at the center 0.",
        ),
    ],
)
def test_damage_is_allowed_only_where_it_is_declared(text, fan, vertex, expected):
    graph = colored(text)
    assert check_alpha_collection(graph, 1, [fan], Damage(vertex, beta=2)) is None
    assert_rejects(expected, check_alpha_collection, graph, 1, [fan])
    assert_rejects(expected, check_alpha_collection, graph, 1, [fan], Damage(9, beta=2))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("01 02 03:3", "alpha-collection: a fan is malformed: α = 1 is missing at the center 0."),
        (
            "01 02 03:2 24:1",
            "alpha-collection: a fan is malformed: α = 1 is not missing at the leaf 2.",
        ),
        (
            "01:3 02 03:2",
            "alpha-collection: a fan is malformed: edge 0 (0-1) of the fan is colored.",
        ),
    ],
)
def test_damage_excuses_nothing_but_one_exchange(text, expected):
    assert_rejects(expected, check_alpha_collection, colored(text), 1, [U_FAN], Damage(0, beta=2))


def test_alpha_must_be_a_maximizer():
    graph = colored("01 02:1 03:2 14:1 15:3 67 78:4")
    assert [check_lemma_14(graph, alpha) for alpha in (2, 3, 4)] == [None] * 3
    assert_rejects(
        "lemma-14: color 2 is missing at more incomplete vertices than α = 1.",
        check_lemma_14,
        graph,
        1,
    )
    assert_rejects(
        "lemma-14: color 4 is missing at more incomplete vertices than α = 1.",
        check_lemma_14,
        colored("01 12:1 13:2 14:3"),
        1,
    )
    assert_rejects(
        "lemma-14: color 1 is missing at more incomplete vertices than α = 2.",
        check_lemma_14,
        colored("01 12:2"),
        2,
    )


def test_i_alpha_must_be_large():
    assert check_lemma_14(colored("01", palette=1), 1) is None
    assert check_lemma_14(colored("01:1"), 1) is None
    assert_rejects(
        "lemma-14: |I_α| = 0 for α = 1 is below 2ℓ/(d+1), with ℓ = 1.",
        check_lemma_14,
        colored("01 02:1 13:1"),
        1,
    )
    assert_rejects(
        "lemma-14: |I_α| = 3 for α = 1 is below 2ℓ/(d+1), with ℓ = 2.",
        check_lemma_14,
        colored("01 02", palette=1),
        1,
    )


@pytest.mark.parametrize(
    ("fan", "i_alpha", "expected"),
    [
        (U_FAN, {1}, "lemma-15: 2 is a c-fan's center or a u-fan's leaf, but is not in I_α."),
        (C_FAN, {5}, "lemma-15: 4 is a c-fan's center or a u-fan's leaf, but is not in I_α."),
        (
            CFan(1, 4, [2], beta=2),
            {4},
            "lemma-15: 2 is a c-fan's leaf or a u-fan's center, but is missing α = 1.",
        ),
        (
            UFan(2, 0, [1, 2]),
            {1, 2},
            "lemma-15: 0 is a c-fan's leaf or a u-fan's center, but is missing α = 2.",
        ),
    ],
)
def test_each_role(fan, i_alpha, expected):
    assert_rejects(expected, check_lemma_15, GRAPH, [fan], i_alpha)


@pytest.mark.parametrize(
    ("stages", "waiting", "expected"),
    [
        (
            [3, 2],
            {0: 2, 4: 2},
            "queues: the fan at 0 belongs in the queue of 3, but is in that of 2.",
        ),
        (
            [3, 2],
            {0: 3, 4: 3},
            "queues: the fan at 4 belongs in the queue of 2, but is in that of 3.",
        ),
        (
            [3, 2],
            {4: 2},
            "queues: the fan at 0 belongs in the queue of 3, but is in that of no color.",
        ),
        (
            [1],
            {4: 2},
            "queues: the fan at 0 belongs in the queue of no color, but is in that of no color.",
        ),
        ([3, 2], {0: 3, 4: 2, 6: 2}, "queues: a queue holds 6, which centers no fan."),
    ],
)
def test_each_way_for_the_queues_to_be_wrong(stages, waiting, expected):
    assert_rejects(expected, check_queues, GRAPH, [U_FAN, C_FAN], stages, waiting)


def test_a_fan_must_be_disjoint_from_all_earlier_fans():
    graph = colored("01 02 03:1 45 56:1 27")
    fans = [U_FAN, C_FAN, CFan(1, 7, [2], beta=2)]
    expected = "alpha-collection: vertex 2 is in the fan at 0 and in the fan at 7."
    assert_rejects(expected, check_alpha_collection, graph, 1, fans)


def test_undoing_damage_leaves_the_fans_other_edges_alone():
    graph, fan = colored("01 02:2 03:3 14:1 35:2"), CFan(1, 0, [1, 2, 3], beta=2)
    assert check_alpha_collection(graph, 1, [fan], Damage(3, beta=2)) is None


def test_lemma_14_on_a_graph_with_no_colors_at_all():
    assert check_lemma_14(colored("", palette=0), 1) is None


def test_a_c_fan_may_not_wait_for_a_stage_that_is_over():
    expected = "queues: the fan at 4 waits for 2, which is no stage that is left."
    assert_rejects(expected, check_queues, GRAPH, [C_FAN], [3, 4], {4: 2})


def test_an_exchange_with_what_is_no_color_excuses_nothing():
    graph = colored("01 02 03:2")
    expected = "alpha-collection: a fan is malformed: α = 1 is missing at the center 0."
    for beta in (0, graph.palette + 1):
        assert_rejects(expected, check_alpha_collection, graph, 1, [U_FAN], Damage(0, beta))
