import pytest

from edgecolor_invariants import AlternatingPath, check_alternating_path, check_flip
from tests.support.rejection import assert_rejects, colored

# A 1,2-path 0-1-2-3, which goes on to 4 by color 3, and a 1,2-cycle 5-6-7-8.
GRAPH = colored("01:1 12:2 23:1 34:3 56:1 67:2 78:1 85:2")
PATH = AlternatingPath(1, 2, [0, 1, 2, 3])


@pytest.mark.parametrize(
    "path",
    [
        PATH,
        AlternatingPath(2, 1, [3, 2, 1, 0]),
        AlternatingPath(1, 2, [4]),
        AlternatingPath(1, 2, [9]),
        AlternatingPath(3, 3, [3, 4]),
    ],
)
def test_maximal_paths_pass(path):
    assert check_alternating_path(GRAPH, path) is None


@pytest.mark.parametrize(
    ("path", "expected"),
    [
        (AlternatingPath(1, 2, []), "alternating-path: the path has no vertex."),
        (AlternatingPath(0, 2, [4]), "alternating-path: color 0 is outside 1..3."),
        (AlternatingPath(1, 4, [4]), "alternating-path: color 4 is outside 1..3."),
        (
            AlternatingPath(1, 2, [0, 1, 2]),
            "alternating-path: the path stops at 2, but edge 2 (2-3) of color 1 goes on.",
        ),
        (
            AlternatingPath(1, 2, [1, 2, 3]),
            "alternating-path: the path stops at 1, but edge 0 (0-1) of color 1 goes on.",
        ),
        (
            AlternatingPath(1, 2, [0]),
            "alternating-path: the path stops at 0, but edge 0 (0-1) of color 1 goes on.",
        ),
        (
            AlternatingPath(1, 2, [0, 1, 2, 3, 4]),
            "alternating-path: no edge colored 1 or 2 joins 3 to 4.",
        ),
        (
            AlternatingPath(1, 2, [0, 2, 3]),
            "alternating-path: no edge colored 1 or 2 joins 0 to 2.",
        ),
        (AlternatingPath(1, 2, [9, 0]), "alternating-path: no edge colored 1 or 2 joins 9 to 0."),
        (
            AlternatingPath(1, 2, [5, 6, 7, 8]),
            "alternating-path: the path stops at 5, but edge 7 (8-5) of color 2 goes on.",
        ),
        (AlternatingPath(1, 2, [5, 6, 7, 8, 5]), "alternating-path: vertex 5 appears twice."),
    ],
)
def test_each_clause_of_an_alternating_path(path, expected):
    assert_rejects(expected, check_alternating_path, GRAPH, path)


def test_two_parallel_edges_are_a_cycle():
    cycle = AlternatingPath(1, 2, [0, 1])
    assert_rejects(
        "alternating-path: the path stops at 0, but edge 1 (0-1) of color 2 goes on.",
        check_alternating_path,
        colored("01:1 01:2"),
        cycle,
    )


def test_a_right_flip_passes():
    assert check_flip(GRAPH, PATH, {0: 2, 1: 1, 2: 2}) is None


@pytest.mark.parametrize(
    ("path", "changes", "expected"),
    [
        (
            AlternatingPath(1, 2, [0, 1, 2]),
            {0: 2, 1: 1},
            "alternating-path: the path stops at 2, but edge 2 (2-3) of color 1 goes on.",
        ),
        (PATH, {0: 2, 1: 1}, "flip: edge 2 (2-3) must end with 2, but ends with 1."),
        (PATH, {0: 3, 1: 1, 2: 2}, "flip: edge 0 (0-1) must end with 2, but ends with 3."),
        (
            PATH,
            {0: 2, 1: 1, 2: 2, 3: None},
            "flip: edge 3 (3-4) must end with 3, but ends with no color.",
        ),
    ],
)
def test_each_clause_of_a_flip(path, changes, expected):
    assert_rejects(expected, check_flip, GRAPH, path, changes)
