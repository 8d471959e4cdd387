import pickle

import pytest

from edgecolor_invariants import (
    ColoredGraph,
    InvariantViolation,
    Violation,
    check_color_bound,
    check_color_one,
    check_complete,
    check_palette,
    check_proper,
)
from edgecolor_invariants.colorings import max_degree
from edgecolor_invariants.violations import Names
from tests.support.rejection import assert_rejects, colored

PATH = [(0, 1), (1, 2), (2, 3)]
LABELS = "abcd"


def test_a_right_coloring_passes_every_checker():
    assert check_proper(PATH, [1, 2, 1]) is None
    assert check_proper(PATH, [None, None, "red"]) is None
    assert check_complete(PATH, [0, 1, 0]) is None
    assert check_color_bound([7, 9, 7, None], 2) is None
    assert check_palette(PATH, [1, 3, None], 3) is None
    assert check_color_one(PATH, [1, None, None], [2, 1, None], 1) is None


def test_max_degree():
    assert [max_degree(edges) for edges in ([], PATH, [(0, 1), (1, 0), (0, 2)])] == [0, 2, 3]


def test_a_clash_is_named_in_the_users_labels():
    violation = assert_rejects(
        "proper: edges 1 (b-c) and 2 (c-d) meet at vertex c and both have color 4.",
        check_proper,
        PATH,
        [1, 4, 4],
        labels=LABELS,
    )
    witness = {"vertices": ["c"], "edges": [1, 2], "ends": [["b", "c"], ["c", "d"]], "colors": [4]}
    assert violation.as_dict() == {
        "rule": "proper",
        "message": violation.message,
        "witness": witness,
    }
    assert str(violation) == f"proper (§1): {violation.message}"


def test_parallel_edges_and_subgraphs():
    assert_rejects(
        "proper: edges 0 (x-y) and 1 (y-x) meet at vertex y and both have color 0.",
        check_proper,
        [("x", "y"), ("y", "x")],
        [0, 0],
    )
    assert_rejects(
        "proper: edges 2 (2-3) and 1 (1-2) meet at vertex 2 and both have color 5.",
        check_proper,
        PATH,
        {2: 5, 1: 5},
    )


def test_an_uncolored_edge():
    assert_rejects(
        "complete: edge 1 (b-c) has no color.", check_complete, PATH, [1, None, 1], labels=LABELS
    )


def test_one_color_too_many():
    violation = assert_rejects(
        "color-bound: 3 colors are used, but only 2 are allowed.", check_color_bound, [1, 2, 3], 2
    )
    assert violation.witness == {"used": 3, "bound": 2}


@pytest.mark.parametrize(
    ("color", "expected"),
    [
        (0, "color-bound: edge 2 (c-d) has color 0, which is outside 1..3."),
        (4, "color-bound: edge 2 (c-d) has color 4, which is outside 1..3."),
        ("1", "color-bound: edge 2 (c-d) has color 1, which is not an integer."),
    ],
)
def test_a_color_outside_the_palette(color, expected):
    assert_rejects(expected, check_palette, PATH, [1, None, color], 3, labels=LABELS)


@pytest.mark.parametrize(
    ("after", "chosen", "expected"),
    [
        ([1, 2, None], 0, "color-one: the chosen edge 0 (a-b) already had a color."),
        ([1, None, None], 1, "color-one: the chosen edge 1 (b-c) is still uncolored."),
        ([None, 1, None], 1, "color-one: edge 0 (a-b) lost its color."),
        ([1, 2, 1], 1, "color-one: edge 2 (c-d) was colored but not chosen."),
    ],
)
def test_each_clause_of_color_ones_postcondition(after, chosen, expected):
    assert_rejects(expected, check_color_one, PATH, [1, None, None], after, chosen, labels=LABELS)


def test_a_colored_graph_answers_the_papers_questions():
    graph = colored("01:1 12 23:3")
    assert (graph.palette, graph.uncolored) == (3, {1})
    assert [c for c in range(5) if graph.is_missing(c, 1)] == [2, 3]
    assert [c for c in range(5) if graph.is_missing(c, 9)] == [1, 2, 3]
    assert [graph.edge_between(*pair) for pair in ((0, 1), (2, 1), (0, 2))] == [0, 1, None]
    assert ColoredGraph([], []).palette == 1


def test_a_colored_graph_is_always_proper_and_in_its_palette():
    assert_rejects(
        "proper: edges 0 (a-b) and 1 (b-c) meet at vertex b and both have color 1.",
        ColoredGraph,
        PATH,
        [1, 1, None],
        labels=LABELS,
    )
    assert_rejects(
        "color-bound: edge 1 (1-2) has color 4, which is outside 1..3.",
        ColoredGraph,
        PATH,
        [1, 4, None],
    )
    assert_rejects(
        "color-bound: edge 0 (0-1) has color 0, which is outside 1..3.",
        colored("01 12").recolor,
        {0: 0},
    )
    with pytest.raises(ValueError, match=r"^2 colors were given for 3 edges$"):
        ColoredGraph(PATH, [1, 2])


def test_a_rebuilt_graph_keeps_the_palette_and_the_labels():
    graph = ColoredGraph(PATH, [1, 7, None], 7, labels=LABELS).rebuilt()
    assert_rejects(
        "proper: edges 1 (b-c) and 2 (c-d) meet at vertex c and both have color 7.",
        graph.recolor,
        {2: 7},
    )


def test_labels_stay_text():
    edges = [("{v[0]}", "a\x1b[2J"), ("{v[0]}", " ")]
    assert_rejects(
        "proper: edges 0 ({v[0]}-'a\\x1b[2J') and 1 ({v[0]}-' ') meet at vertex {v[0]} "
        "and both have color {.",
        check_proper,
        edges,
        ["{", "{"],
    )


def test_only_positions_have_labels():
    assert [Names((), "ab").label(v) for v in (-1, 0, 1, 2, "z")] == [-1, "a", "b", 2, "z"]


def test_a_violation_survives_the_trip_between_processes():
    error = pickle.loads(pickle.dumps(InvariantViolation(Violation("crash", "it fell.", {}))))
    assert (error.rule, str(error)) == ("crash", "crash: it fell.")


@pytest.mark.parametrize("colors", [[1, 2], [1, 2, 1, 2]])
@pytest.mark.parametrize(
    "check",
    [
        check_proper,
        check_complete,
        lambda edges, colors: check_palette(edges, colors, 3),
        lambda edges, colors: check_color_one(edges, colors, [1, 2, 1], 0),
        lambda edges, colors: check_color_one(edges, [None, 2, 1], colors, 0),
    ],
)
def test_a_list_of_the_wrong_length_gets_no_verdict(check, colors):
    with pytest.raises(ValueError, match=f"^{len(colors)} colors were given for 3 edges$"):
        check(PATH, colors)


@pytest.mark.parametrize(
    ("colors", "bound", "expected"),
    [
        ([7], 0, "color-bound: 1 color is used, but only 0 are allowed."),
        ([7, 9], 1, "color-bound: 2 colors are used, but only 1 is allowed."),
    ],
)
def test_one_color_is_singular(colors, bound, expected):
    assert_rejects(expected, check_color_bound, colors, bound)
