import json
from itertools import islice

import pytest

from edgecolor.base.errors import InputError
from edgecolor.formats import read_colorings
from edgecolor.formats.colorings.writing import check_writable, coloring_lines
from edgecolor.graphs.labeled import LabeledGraph
from tests.oracle.formats.files import match, read, saved

PATH = "a b\nb c\nc d\n"

SPELLINGS = {
    "rows": "a b 1\nb c 2\nc d 1\n",
    "any order and direction": "d c 1\na b 1\nc b 2\n",
    "both directions": "a b 1\nb a 1\nb c 2\nc b 2\nc d 1\nd c 1\n",
    "one a line": "1\n2\n1\n",
    "one a line under a header": "Color\n1\n2\n1\n",
    "one a line under any word": "period\n1\n2\n1\n",
    "units": "source,target,color\nname,name,int\na,b,1\nb,c,2\nc,d,1\n",
    "dashes for units": "source,target,color\n-,-,-\na,b,1\nb,c,2\nc,d,1\n",
    "one line": "1 2 1\n",
    "numbers written otherwise": "a b 01\nb c 2.0\nc d 1.000e+00\n",
    "spreadsheet": "Plan;;\n;;\nColour;To;From\n1;b;a\n2;c;b\n1;d;c\n",
    "extra columns": "source,target,weight,color\na,b,5,1\nb,c,5,2\nc,d,5,1\n",
    "title": "Edge color table\na b 1\nb c 2\nc d 1\n",
    "other names": "who,whom,slot\na,b,1\nb,c,2\nc,d,1\n",
    "pandas without names": ",0,1,2\n0,a,b,1\n1,b,c,2\n2,c,d,1\n",
    "dicts": "a b {'w': 5, 'color': 1}\nb c {'color': 2}\nc d {'color': 1}\n",
    "nested dicts": "a b {'old': {'color': 5}, 'color': 1}\nb c {'color': 2}\nc d {'color': '1'}\n",
    "NumPy in dicts": "a b {'color': np.int64(1)}\nb c {'color': 2}\nc d {'color': 1.0}\n",
    "dicts after commas": "a,b,{'w': 5, 'color': 1}\nb,c,{'color': 2, 'w': 5}\nc,d,{'color': 1}\n",
    "header in a comment": "# color,u,v\n1,a,b\n2,b,c\n1,c,d\n",
    "by edge number": "edge,color\n3,1\n1,1\n2,2\n",
    "sorted pandas series": ",color\n0,1\n2,1\n1,2\n",
    "JSON by edge number": '{"1": 2, "0": 1, "2": 1}',
    "GML": 'graph [ node [id 0 label "a"] node [id 1 label "b"] node [id 2 label "c"] '
    'node [id 3 label "d"] edge [source 0 target 1 color 1] edge [source 1 target 2 color 2] '
    "edge [source 2 target 3 color 1] ]",
    "exact name beside another": "source,target,Color,color\na,b,7,1\nb,c,8,2\nc,d,9,1\n",
    "unknown ends, then more": "who,whom,color,venue\na,b,1,x\nb,c,2,y\nc,d,1,z\n",
    "header that names vertices": "a,b,color\na,b,1\nb,c,2\nc,d,1\n",
    "dicts in other case": "a b {'color': 1, 'Color': 5}\nb c {'Color': 2}\nc d {'color': 1}\n",
    "JSON Lines": "\n".join(
        json.dumps({"source": u, "target": v, "color": c, "COLOR": 9})
        for u, v, c in [("a", "b", 1), ("b", "c", 2), ("c", "d", 1)]
    ),
    "GraphML with two spellings": '<graphml><key id="k" attr.name="color"/>'
    '<key id="K" attr.name="Color"><default>9</default></key><graph>'
    + "".join(
        f'<edge source="{u}" target="{v}"><data key="k">{c}</data><data key="K">8</data></edge>'
        for u, v, c in ["ab1", "bc2", "cd1"]
    )
    + "</graph></graphml>",
    "strict DOT": "strict graph { edge [color=1]; a -- b -- c -- d; c -- b [color=2]; b -- c }",
    "JSON colors": "[1, 2, 1]",
    "JSON object of colors": '{"colors": [1, 2, 1]}',
    "JSON triples": '[["a", "b", 1], ["c", "b", 2.0], ["c", "d", {"color": "1"}]]',
    "DOT": "graph { edge [color=1]; a -- b; c -- d; b -- c [color=2] }",
    "GraphML": '<graphml><key id="k" attr.name="color"><default>1</default></key><graph>'
    '<edge source="a" target="b"/><edge source="c" target="d"/>'
    '<edge source="b" target="c"><data key="k">2</data></edge></graph></graphml>',
}


@pytest.mark.parametrize("text", SPELLINGS.values(), ids=SPELLINGS)
def test_every_spelling_gives_the_same_coloring(text):
    matched = match(read(PATH), text)
    assert (matched.colors, matched.mismatches) == ([1, 2, 1], [])


@pytest.mark.parametrize(
    ("text", "colors"),
    [
        ("a b red\nb c #00ff00\nc d None\n", ["red", "#00ff00", None]),
        ("#ff0000\n#00ff00\n#ff0000\n", ["#ff0000", "#00ff00", "#ff0000"]),
        ("a,b,0\nb,c,\n", [0, None, None]),
        ("slot\nMon\nTue\nMon\n", ["Mon", "Tue", "Mon"]),
        ("when\nR1\nR2\nR3\n", ["R1", "R2", "R3"]),
        ("a b 1\nb c\n", [1, None, None]),
        ("1\n#DIV/0!\n1\n", [1, None, 1]),
        ("[1, null, NaN]", [1, None, None]),
        ("", [None, None, None]),
        ("a,b,<NA>\nb,c,nil\nc,d,undefined\n", [None, None, None]),
        ('[["a", "b", null], ["b", "c", null]]', [None, None, None]),
        ("1\n1.844674407370955162e+19\n2\n", [1, 2**64 - 1, 2]),
        ("[1, 9.223372036854776e+18, 2]", [1, 2**63 - 1, 2]),
    ],
)
def test_any_label_is_a_color_and_what_is_not_given_is_uncolored(text, colors):
    assert match(read(PATH), text).colors == colors


def test_two_spellings_of_a_fraction_are_a_question():
    graph, text = read(PATH), "1.5\n1.50\n15e-1\n"
    with pytest.raises(InputError, match="one color or two"):
        match(graph, text)
    assert match(graph, text, colors_as="numbers").colors == ["1.5"] * 3
    assert match(graph, text, colors_as="text").colors == ["1.5", "1.50", "15e-1"]


def test_an_edge_that_is_not_in_the_graph_is_named_even_on_the_first_line():
    first, second = match(read(PATH), "x y 1\na b 1\na d 2\n").mismatches
    assert first.message == "line 1 colors x-y, which is not an edge of the graph."
    assert second.witness == {"ends": [["a", "d"]], "colors": [2], "places": ["line 3"]}


@pytest.mark.parametrize(
    ("first", "is_header"),
    [("x,y,slot", True), ("x,a,slot", False), ("x,y,red", False), ("8,9,slot", False)],
)
def test_a_first_row_of_words_that_occur_nowhere_else_is_a_header(first, is_header):
    matched = match(read(PATH), f"{first}\na,b,red\nb,c,blue\nc,d,red\n")
    assert matched.colors == ["red", "blue", "red"]
    assert (not matched.mismatches, "read as a header" in str(matched.notes)) == (is_header,) * 2


def test_a_known_word_marks_a_header_whose_other_names_are_vertices():
    matched = match(read("v1 v3\nv2 v3\n"), "v1,v2,slot\nv1,v3,red\nv2,v3,blue\n")
    assert (matched.colors, matched.mismatches) == (["red", "blue"], [])


def test_an_edge_with_two_colors_is_named():
    (conflict,) = match(read(PATH), "a b 1\nb c 2\nb a 3\n").mismatches
    assert conflict.rule == "conflicting-colors"
    assert "(a-b) is listed with 2 different colors: 1 (line 1), 3 (line 3)" in conflict.message


def test_one_row_that_names_an_edge_is_not_taken_for_three_colors():
    assert match(read("1 2\n2 3\n3 4\n"), "1 2 1\n").colors == [1, None, None]


def test_rustworkx_keeps_the_color_under_data():
    links = [{"source": 0, "target": 1, "id": 0, "data": {"color": "7"}}]
    assert match(read("0 1\n"), json.dumps({"links": links})).colors == [7]


def test_a_whole_float_names_the_whole_number_unless_it_is_a_vertex_itself():
    assert match(read("0 12\n"), "0.000e+00 1.200e+01 1.000e+00\n").colors == [1]
    assert match(read("1 2\n1.0 2\n"), "1.0 2.0 5\n").colors == [None, 5]


@pytest.mark.parametrize(
    "graph",
    [
        "% bip unweighted\n1 1\n2 1\n",
        "%%MatrixMarket matrix coordinate pattern general\n2 1 2\n1 1\n2 1\n",
    ],
)
@pytest.mark.parametrize("text", ["2 1 6\n1 1 5\n", "c1 r2 6\nr1 c1 5\n"])
def test_rows_and_columns_may_be_numbered_as_in_the_file_of_the_graph(graph, text):
    assert match(read(graph), text).colors == [5, 6]


@pytest.mark.parametrize(
    ("text", "notes"),
    [
        ("0 1 1\n1 2 2\n", ["it numbers the vertices from 0, and the graph from 1"]),
        ("n1 n2 1\nn2 n3 2\n", ["it names no vertex of the graph, whose names are like 1"]),
        ("1 2 1\n1 3 2\n", []),
    ],
)
def test_another_naming_of_the_vertices_is_a_fault_and_is_pointed_out(text, notes):
    matched = match(read("1 2\n2 3\n"), text)
    assert matched.mismatches
    assert matched.notes == notes


@pytest.mark.parametrize(
    ("text", "colors"),
    [
        ("tab:red\ntab:blue\ntab:red\n", ["tab:red", "tab:blue", "tab:red"]),
        ("color\n1:1\n1:2\n1:3\n", ["1:1", "1:2", "1:3"]),
        ("#f00\n#0f0\n#00f\n", ["#ff0000", "#00ff00", "#0000ff"]),
        ("a b {'color': (1, 0)}\nb c {'color': (1, 1)}\nc d {}\n", ["(1, 0)", "(1, 1)", None]),
    ],
)
def test_a_color_may_have_several_parts(text, colors):
    assert match(read(PATH), text).colors == colors


@pytest.mark.parametrize("format", ["dot", "graphml"])
def test_a_huge_declared_n_is_not_written_out(format):
    graph = read("p edge 1000000000 1\ne 1 2\n").graph
    assert len(list(islice(coloring_lines(format, graph, [1], {}), 100))) < 20


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("red", "Red"),
        ("red", "/X11/red"),
        ("#ff0000", "#FF0000ff"),
        ("0.5 1 1", ".50,1.0, 1"),
        ("#f00", "#ff 00 00"),
        ("Green", "#00FF00"),
        ("lightgray", "LightGrey"),
    ],
)
def test_two_spellings_of_a_graphviz_color_clash(first, second):
    text = f'graph {{ a -- b [color="{first}"]; b -- c [color="{second}"]; c -- d [color=blue] }}'
    one, other, blue = match(read(PATH), text).colors
    assert one == other != blue


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("a b red\nb c Red\n", "look alike but are different colors"),
        ("a b 1\nb c unset\n", "a number such as '1' never equals a name such as 'unset'"),
        ("a b 1;\nb c 1\n", "a code such as '1;' never equals a number"),
        ("a,b,light blue\nb,c,lightblue\n", "look alike"),
        ('[["a", "b", 1, 5], ["b", "c", 1, 6]]', "ignored what follows the two ends but the color"),
        ("a b red\nb c #ff0000\n", "never equals a code"),
        ("source,target,color,venue\na,b,1,x\n", "ignored column venue"),
    ],
)
def test_what_could_hide_a_clash_is_noted(text, note):
    with saved(text, "coloring") as path:
        assert note in "".join(next(read_colorings(path)).notes)


def test_a_row_that_starts_like_a_comment_counts_under_a_header():
    graph = read("source,target\n//srv/a,x\nb,x\n")
    assert match(graph, "source,target,color\n//srv/a,x,1\nb,x,1\n").colors == [1, 1]


def test_a_vertex_called_color_makes_no_header_of_a_later_row():
    text = "a b red\ncolor c red\nd e blue\n"
    assert match(read("a b\ncolor c\nd e\n"), text).colors == ["red", "red", "blue"]


def test_01_is_not_1():
    assert [m.rule for m in match(read("01 2\n"), "1 2 1\n").mismatches] == ["unknown-edge"]


@pytest.mark.parametrize(
    ("text", "colors", "conflicts"),
    [
        ("a b 1\nb a 2\n", [1, 2], 0),
        ("a b 1\na b 1\n", [1, 1], 0),
        ("a b 1\n", [1, None], 0),
        ("a b 1\nb a 1\na b 2\nb a 2\n", [1, 2], 0),
        ("a b 1\na b 1\na b 1\n", [1, 1], 0),
        ("a b 1\na b 2\na b 3\n", [1, 2], 1),
    ],
)
def test_parallel_edges_take_their_rows_in_order(text, colors, conflicts):
    matched = match(read("a b\na b\n", multigraph=True), text)
    assert (matched.colors, len(matched.mismatches)) == (colors, conflicts)


def test_colors_in_order_may_follow_the_records_of_the_file():
    graph = read("a b\nb a\nb b\nb c\n")
    agreeing = match(graph, "1\n1\n9\n2\n")
    assert (agreeing.colors, agreeing.mismatches) == ([1, 2], [])
    assert "ignored 1 color of loops" in agreeing.notes[0]
    (conflict,) = match(graph, "1\n3\n9\n2\n").mismatches
    assert "--multigraph" in conflict.message


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1\n2\n", "2 colors in edge order, but the graph has 3 edges"),
        ("a b 1\nb\n", "line 2: expected 'u v color'"),
        ("a,b,1\nTotal,,1\n", "line 2: expected 'u v color'"),
        ("a b 5 1\n", "line 1: .*--coloring-columns"),
        ("id,u,v\n1,a,b\n2,b,c\n3,c,d\n", "line 1: .*--coloring-columns"),
        ("x,y,z,color\na,b,c,1\n", "line 1: .*--coloring-columns"),
        (",b,color\na,b,1\nb\n", "line 1: .*--coloring-columns"),
        (PATH, "is this the graph"),
        ("source,target\na,b\n", "is this the graph"),
        ("graph { a -- b }", "is this the graph"),
        ('[["a", "b"]]', "is this the graph"),
        ('[{"source": "a", "target": "b"}]', "is this the graph"),
        ("edge,color\n0,1\n0,2\n2,1\n", "by edge number, but there is no edge 1"),
        ("(a, b, 1)\n(b, c, 1)\n(c, d, 1)\n", "line 1: .* may be a whole row"),
        ("a-b:1\nb-c:1\nc-d:1\n", "line 1: .* may be a whole row"),
        ("0:1\n1:1\n2:1\n", "line 1: .* may be a whole row"),
        ('"a b 1"\n"b c 1"\n"c d 1"\n', "line 1: .* may be a whole row"),
        ("a b {'color': <red>}\n", "line 1: .* is not a dict"),
        pytest.param("a b {'color': " + "-" * 10_000 + "1}\n", "is not a dict", id="deep dict"),
        ('{"0": 1, "1": 1, "1": 2, "2": 1}', "two different values for '1'"),
        ('{"ok": true}', "no list called 'coloring'"),
    ],
)
def test_an_unreadable_coloring_is_refused(text, cause):
    with pytest.raises(InputError, match=cause):
        match(read(PATH), text)


def test_columns_settle_a_wide_table():
    assert match(read("a b\n"), "a b 5 1\n", columns=["1", "2", "4"]).colors == [1]


@pytest.mark.parametrize("label", ["=1+1", "-1+A1", "＝1", "+x", "-x", "@x", "\tx", "\rx", " =x"])
def test_csv_holds_no_formula(label):
    lines = list(coloring_lines("csv", LabeledGraph([label, "-1"], [(0, 1)]), [1], {}))
    assert lines[1] == f'"\'{label}",-1,1\n'


def test_a_csv_from_elsewhere_keeps_its_apostrophes():
    assert match(read("=a,b\n'=a,b\n"), "=a,b,1\n'=a,b,2\n").colors == [1, 2]


@pytest.mark.parametrize(
    ("labels", "format", "cause"),
    [([1, "1"], "text", "both written '1'"), (["\x1b", "b"], "graphml", "cannot hold")],
)
def test_labels_that_a_format_would_lose_are_refused(labels, format, cause):
    with pytest.raises(InputError, match=cause):
        check_writable(LabeledGraph(labels, [(0, 1)]), format)
