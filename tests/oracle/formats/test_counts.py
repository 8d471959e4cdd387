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


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("teacher,7,8\nAda,0,1\n", [("Ada", "8")]),
        ("id,7a,7b\n101,0,1\n102,1,0\n", [("101", "7b"), ("102", "7a")]),
        ("7a,7b\n0,1\n1,0\n", [("r1", "7b"), ("r2", "7a")]),
        ("0,1\n,\n1,0\n,\n", [("r1", "c2"), ("r3", "c1")]),
        ("1,\n,1\n", [("r1", "c1"), ("r2", "c2")]),
        ("1 0 1\n0 1 1\n", [("r1", "c1"), ("r1", "c3"), ("r2", "c2"), ("r2", "c3")]),
    ],
)
def test_names_counts_and_empty_cells_are_told_apart(text, expected):
    assert edges(text, matrix=True) == expected


@pytest.mark.parametrize(
    ("text", "option", "with_it", "without"),
    [
        (",7a,7b,Hours\nAda,2,1,3\nBen,1,0,1\n", "totals", 4, 8),
        (",x\nA,1\nTotal,1\n", "totals", 1, 2),
        (",x,y,Σ\nA,2,1,3\nB,1,0,1\nΣ,3,1,4\n", "totals", 4, 16),
        ("nom,1,2,3\nAda,2,1,0\nBen,1,0,0\n", "header", 4, 10),
        ("x,y,z\n101,2,1\n102,1,0\n", "row_names", 4, 207),
    ],
)
def test_a_part_that_may_not_be_counts_is_a_question(text, option, with_it, without):
    flag = option.replace("_", "-")
    with pytest.raises(InputError, match=f"(?s)\n  --{flag} .*\n  --no-{flag} "):
        read(text, matrix=True)
    sizes = [len(edges(text, matrix=True, **{option: said})) for said in (True, False)]
    assert sizes == [with_it, without]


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
        ("1 2\n", {"totals": True}, "only --matrix"),
        ("1 2\n3 4\n", {"matrix": True, "totals": True}, "no first or last row"),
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
