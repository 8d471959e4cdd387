"""A column of multiplicities, and a matrix of counts."""

from collections import Counter

import pytest

from edgecolor import InputError
from edgecolor.formats import read_graphs
from tests.oracle.formats.files import edges, match, read

MTX = "%%MatrixMarket matrix "
LESSONS = {("A", "x"): 2, ("A", "y"): 1, ("B", "y"): 3}
UNNAMED = {("r1", "c1"): 2, ("r1", "c2"): 1, ("r2", "c2"): 3}


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("teacher,class,lessons\nA,x,2\nA,y,1\nB,x,0\nB,y,3\n", {"multiplicity": "lessons"}),
        ("Lessons;teacher;class\n2;A;x\n1,0;A;y\n3;B;y\n", {"multiplicity": "lessons"}),
        ("teacher,count,class\nA,2,x\nA,1,y\nB,3,y\n", {"multiplicity": "2"}),
        ("A x 1\nA x 1.0\nA y 1\nB y 3.000e+00\n", {"multiplicity": "3"}),
        ("2 x A\n1 y A\n3 y B\n", {"multiplicity": "1", "columns": ["3", "2"]}),
        (",x,y\nA,2,1\nB,0,3\n", {"matrix": True}),
        ("Lessons\nteacher;x;y\nA;2;1\nB;;3\n", {"matrix": True}),
        ("x y\nA 2 1\nB 0 3\n", {"matrix": True}),
    ],
)
def test_each_count_is_that_many_parallel_edges(text, options):
    assert Counter(edges(text, **options)) == LESSONS


@pytest.mark.parametrize(
    "text",
    [
        "2 1\n0 3\n",
        "2,1\n,3\n",
        "[[2, 1], [0, 3.0]]",
        MTX + "array integer general\n2 2\n2\n0\n1\n3\n",
        MTX + "coordinate real general\n2 2 3\n1 1 2.0\n1 2 1\n2 2 3\n",
    ],
)
def test_rows_and_columns_without_names_are_numbered(text):
    assert Counter(edges(text, matrix=True)) == UNNAMED


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (",1,2\n1,0,1\n", [("row 1", "column 2")]),
        ("x,y\n0,1\n", [("r1", "y")]),
        ("A,0,1\n", [("A", "c2")]),
        (MTX + "coordinate pattern symmetric\n2 2 1\n2 1\n", [("r2", "c1"), ("r1", "c2")]),
    ],
)
def test_the_two_sides_stay_apart(text, expected):
    assert edges(text, matrix=True) == expected


def test_columns_named_by_numbers_need_the_header_option():
    assert edges("teacher,7,8\nA,0,1\n", matrix=True, header=True) == [("A", "8")]


def test_a_coloring_gives_each_parallel_edge_a_row():
    graph = read("a b 2\n", multiplicity="3")
    assert match(graph, "a b 1\n").colors == [1, None]


@pytest.mark.parametrize(
    ("text", "options", "cause"),
    [
        ("a,b,1.5\n", {"multiplicity": "3"}, "line 1: a count must be a whole number"),
        ("a,b,-1\n", {"multiplicity": "3"}, "line 1: a count"),
        ("a;b;1,000\n", {"multiplicity": "3"}, "line 1: a count"),
        ("a,b,1\nb,c\n", {"multiplicity": "3"}, "line 2: a count"),
        ("a,b,1e999\n", {"multiplicity": "3"}, "line 1: a count"),
        ("a,b,10000001\n", {"multiplicity": "3"}, "line 1: the counts go past the limit"),
        ("a,b,1\n", {"multiplicity": "n"}, "--multiplicity: there is no column 'n'"),
        ("a,b,1\n", {"multiplicity": "2", "columns": ["1", "2"]}, "named twice"),
        ("[[1, 2]]", {"multiplicity": "3"}, "for tables"),
        ("1 2\n3\n", {"matrix": True}, "line 2: expected 2 counts"),
        (",x\nA,1\nTotal,1\n", {"matrix": True}, "'Total' seems to hold totals"),
        ("A,1\nA,2\n", {"matrix": True}, "two rows are called 'A'"),
        ("[[1, 2], [3, 0.5]]", {"matrix": True}, "record 2: a count"),
        ('{"edges": []}', {"matrix": True}, "list of lists"),
        ("graph { a -- b }", {"matrix": True}, "--matrix is for"),
        ("1 2\n", {"matrix": True, "columns": ["1", "2"]}, "every column"),
    ],
)
def test_what_is_no_count_is_refused(text, options, cause):
    with pytest.raises(InputError, match=cause):
        read(text, **options)


def test_a_built_in_graph_has_no_counts():
    with pytest.raises(InputError, match="built in"):
        next(read_graphs("K3", matrix=True))
