"""The quirks of each format that is not a table, and what the records mean."""

import json

import pytest

from edgecolor.base.errors import InputError
from edgecolor.formats import read_graphs
from tests.oracle.formats.files import edges, notes, read, read_all

NUMBERED = [(1, 2), (2, 3)]
FROM_ZERO = [(0, 1), (1, 2)]
NAMED = [("a", "b"), ("b", "c")]
MTX = "%%MatrixMarket matrix "


def graphml(body):
    return f'<graphml xmlns="http://graphml.graphdrawing.org/xmlns"><graph>{body}</graph></graphml>'


def links(pairs):
    return [{"source": u, "target": v} for u, v in pairs]


EDGES_AB_BC = '<edge source="a" target="b"/><edge source="b" target="c"/>'
GML_EDGES = "edge [ source 1 target 2 ] edge [ target 3 source 2 ]"

# format, text, vertices, edges
SAMPLES = [
    ("dimacs", "c x\nc\n\np edge 4 2\nn 1 7\ne 1 2\n\nc y\ne 2 3 9\n", 4, NUMBERED),
    ("dimacs", "p col 3 4\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n", 3, NUMBERED),
    ("dimacs", "p edges 3 4\ne 1 2\ne 2 3\n", 3, NUMBERED),
    ("dimacs", "P  EDGE\t3 2 extra\nE 1 2\nE 2 3", 3, NUMBERED),
    ("dimacs", "p sp 3 2\na 1 2 5\na 2 3 5\n", 3, NUMBERED),
    ("dimacs", "p edge 0 0\n", 0, []),
    ("pace", "c x\np tw 3 2\n1 2\n2 3\n", 3, NUMBERED),
    ("pace", "p ocr 1 2 1\n1 3\n", 3, [(1, 3)]),
    ("dimacs", "p edge 3 2\ne 1 2\nf 1 1\ne 2 3\n", 3, NUMBERED),
    ("dimacs", "p other 3 2\ne 1 2\ne 2 3\n", 3, NUMBERED),
    ("pace", "p tdp 3 2\n1 2\n2 3\n", 3, NUMBERED),
    ("pace", "p other 3 2\n1 2 7\n2 3 7\n", 3, NUMBERED),
    ("pace", "p other 3 2\n1 2\n2 3\n", 3, NUMBERED),
    ("pace", "p ocr 1 2 1 1\n1\n3\n2\n1 3\n", 3, [(1, 3)]),
    ("mtx", MTX + "array integer symmetric\n3 3\n0\n1\n0\n0\n1\n0\n", 3, [(2, 1), (3, 2)]),
    ("mtx", MTX + "coordinate unsigned-integer symmetric\n2 2 1\n2 1 1\n", 2, [(2, 1)]),
    (
        "gml",
        "graph [ node [ID 2 id 1] node [id 2 ID 1] edge [source 1 target 2 Target 1] ]",
        2,
        [(1, 2)],
    ),
    ("gml", 'Graph [ Edge "x" Node [ID 1] Node [ID 2] EDGE [Source 1 Target 2] ]', 2, [(1, 2)]),
    ("json", '[{"source": "a", "target": "b", "Source": "web"}]', 2, [("a", "b")]),
    ("json", '{"nodes": [{"id": 1, "ID": 7}, {"ID": 8, "id": 2}], "edges": [[1, 2]]}', 2, [(1, 2)]),
    ("json", "\n".join(map(json.dumps, links(NAMED))), 3, NAMED),
    ("json", '["a", "b"]\n["b", "c"]\n', 3, NAMED),
    ("json", '{"nodes":[{"id":0},{"id":1}],"adjacency":[[{"id":1}],[{"id":0}]]}', 2, [(0, 1)]),
    ("graph6", "Bg\n", 3, FROM_ZERO),
    ("graph6", ">>graph6<<Bg", 3, FROM_ZERO),
    ("sparse6", ":Bd\n", 3, FROM_ZERO),
    ("mtx", MTX + "coordinate pattern symmetric\n% x\n\n3 3 2\n1 2\n2 3\n", 3, NUMBERED),
    ("mtx", MTX + "coordinate pattern symmetric\n%--\n%3 3 2\n1 2\n2 3\n", 3, NUMBERED),
    ("mtx", MTX + "coordinate pattern symmetric\n% 9 9 9\n3 3 2\n1 2\n2 3\n", 3, NUMBERED),
    ("mtx", MTX.upper() + "COORDINATE COMPLEX GENERAL\n3 3 2\n1 2 0 1\n2 3 0 0\n", 3, NUMBERED),
    (
        "mtx",
        MTX + "coordinate real general\n1 2 2\n1 1 5\n1 2 5\n",
        3,
        [("r1", "c1"), ("r1", "c2")],
    ),
    ("mtx", MTX + "array real skew-symmetric\n3 3\n1\n2\n3\n", 3, [(2, 1), (3, 1), (3, 2)]),
    ("mtx", MTX + "array real general\n2 1\n1\n0\n", 3, [("r1", "c1")]),
    ("graphml", graphml(EDGES_AB_BC), 3, NAMED),
    ("graphml", '\n<?xml version="1.0" encoding="UTF-16"?>' + graphml(EDGES_AB_BC), 3, NAMED),
    (
        "graphml",
        graphml(
            EDGES_AB_BC + '<node id="g"><graph><node id="a"/><node id="b"/></graph></node>'
            '<node id="c"><data key="d"><node id="drawing"/></data></node>'
        ),
        4,
        NAMED,
    ),
    ("gml", f"graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] {GML_EDGES} ]", 3, NUMBERED),
    (
        "gml",
        'Creator "x [y"\n# z\ngraph\n[ node [ id 1 label "Zo&#235; &amp; R&D" graphics [ x -1.5 ] ]'
        f'\nnode [ id 2 label "é \\"q\\"" ] node [ id 3 label "01" ] {GML_EDGES} ]',
        3,
        [("Zoë & R&D", 'é "q"'), ('é "q"', "01")],
    ),
    (
        "gml",
        f'graph [ node [id 1 label "x"] node [id 2 label "x"] node [id 3] {GML_EDGES} ]',
        3,
        NUMBERED,
    ),
    ("dot", "/* x */ strict digraph G { a->b->c [k=v, w=1.5; z]; d // e\n}", 4, NAMED),
    ("dot", 'GRAPH { graph [k=v]; node [s=<<b>x</b>>] k=v "a":p:n -- b; b -- "" + "c" }', 3, NAMED),
    ("dot", "graph { subgraph s { a c } -- b }", 3, [("a", "b"), ("c", "b")]),
    ("dot", "graph { a -- { b -- c } }", 3, [("b", "c"), ("a", "b"), ("a", "c")]),
    ("dot", 'graph { -1.5 -- "x\\"\\\ny" -- nodes }', 3, [("-1.5", 'x"y'), ('x"y', "nodes")]),
    ("json", "[[1, 2], [2, 3, {}]]", 3, NUMBERED),
    ("json", '[[1, "1"], [[0, 1], 1]]', 3, [(1, "1"), ((0, 1), 1)]),
    ("json", "[]", 0, []),
    ("json", '{"n_qubits": 4.0, "coupling_map": [[0.0, 1], ["1", "2"]]}', 4, FROM_ZERO),
    ("json", json.dumps({"nodes": [{"id": v} for v in "abcd"], "links": links(NAMED)}), 4, NAMED),
    ("json", json.dumps({"Edges": links(NAMED)}), 3, NAMED),
    (
        "json",
        json.dumps({"nodes": [{"name": v} for v in "abc"], "links": links(FROM_ZERO)}),
        3,
        NAMED,
    ),
    ("json", json.dumps({"nodes": [{}, {}, {}], "links": links(FROM_ZERO)}), 3, FROM_ZERO),
    ("json", '{"n_qubits": 5, "coupling_map": [[0, 1], [1, 0], [1, 2]]}', 5, FROM_ZERO),
]


@pytest.mark.parametrize(("format", "text", "vertices", "expected"), SAMPLES)
def test_the_format_is_told_by_content_and_read(format, text, vertices, expected):
    found = read(text)
    assert found.format == format
    assert len(found.graph.labels) == vertices
    assert found.graph.labeled_edges() == expected


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("g", "p edge 3 3\ne 1 2\n", "declares 3 edges and the file lists 1: it is truncated"),
        ("g", "p edge 3 4\ne 1 2\ne 2 1\n", "truncated"),
        ("g", "p edge 3 2\ne 1 2\ne 2", "line 3: .*truncated"),
        ("g", "p edge 3 1\ne 1 4\n", r"line 2: vertex 4 is outside the declared range 1\.\.3"),
        ("g", "p edge 3 1\ne 0 1\n", "line 2: vertex 0 is outside"),
        ("g", "p edge 30 1\ne 1 1_0\n", "line 2: vertex must be a whole number"),
        ("g", "p edge 3 0\np edge 3 0\n", "line 2: a second problem line"),
        ("g", "p cnf 3 1\n1 2 0\n", "does not hold a graph"),
        ("g", "e 1 2\ne 2 3\n", "line 1: expected the problem line"),
        ("g.col", "c only a comment\n", "no problem line"),
        ("g", "IheA@GU", "line 1: .*truncated"),
        ("g", "Bg\nBg!\n", "line 2"),
        ("g.g6", "&B?o\n", "digraph6 is not supported"),
        ("g.s6", ":]B?D@BFCEea\n:~?", "line 2: .*truncated"),
        ("g", MTX + "coordinate pattern general\n3 3 2\n1 2\n", "1 of 2 entries: it is truncated"),
        ("g", MTX + "coordinate real general\n3 3 1\n1 2", "line 3: .*truncated"),
        ("g", MTX + "coordinate pattern general\n3 3 1\n1 2\n2 3\n", "line 4: more entries"),
        ("g", MTX + "coordinate pattern general\n3 2 1\n1 3\n", "line 3: column 3 is outside"),
        ("g", MTX + "coordinate pattern symmetric\n3 2 0\n", "line 2: a symmetric matrix"),
        ("g.mtx", "3 3 1\n1 2\n", "line 1: expected a banner"),
        ("g", graphml(EDGES_AB_BC)[:-5], "truncated"),
        ("g", graphml('<node id="a"/>\n' + EDGES_AB_BC), "line 2: the node b is not declared"),
        ("g", graphml('<edge source="a"/>'), "<edge> has no 'target'"),
        ("g", graphml("<hyperedge/>"), "hyperedge"),
        ("g.xml", "<gexf/>", "not GraphML"),
        ("g", "graph [ node [ id 1 ]", "truncated"),
        ("g", f"graph [ node [ id 1 ]\n{GML_EDGES} ]", "line 2: the node 2 is not declared"),
        ("g", "graph [ node [ id 1 ] node [ id 1 ] ]", "a second node has the id 1"),
        ("g", "graph [ edge [ source 1 ] ]", "no 'target'"),
        ("g", "graph {\n a -- b", "line 2: .*truncated"),
        ("g", 'graph { a -- "b }', "never closed"),
        ("g", "graph {\n\n a -- ; }", "line 3: expected a name, but found ';'"),
        ("g", "[[1, 2],\n[2", "line 2, .*truncated"),
        ("g", "[[1, 2], [3]]", "record 2: expected a pair"),
        ("g", "[[0, 1, 1], [1, 0, 0], [1, 0, 0]]", "adjacency matrix"),
        ("g", "[[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]]", "adjacency list"),
        ("g", "[[2, 3, 4], [1, 3, 4], [1, 2, 4], [1, 2, 3]]", "adjacency list"),
        ("g", "[[0, 1, 3], [1, 0, 2], [2, 1, 3], [3, 0, 2]]", "adjacency list"),
        ("g", '{"nodes": [1], "adjacency": []}', "one list for each"),
        ("g", "graph [ node [ id 1 id 2 ] ]", "two different values for 'id'"),
        ("g", "p tw 2 1\n1\n1 2\n", "line 2: .*lacks an end"),
        ("g", "[[1, null]]", "record 1: a vertex must be a string or a number"),
        ("g", '{"n_qubits": 2, "coupling_map": [[0, 2]]}', "record 1: .*outside the declared"),
        ("g", '{"nodes": ["a"], "edges": [["a", "b"]]}', "the node b is not declared"),
        ("g", '{"coupling_map": null}', "no list called"),
    ],
)
def test_a_broken_file_is_refused_with_its_name_and_the_cause(name, text, cause):
    with pytest.raises(InputError, match=f"/{name}[:,] .*{cause}"):
        read_all(text, name)


@pytest.mark.parametrize("first", "cp{[")
def test_graph6_may_begin_like_another_format(first):
    n = ord(first) - 63
    found = read(first + "_".ljust((n * (n - 1) // 2 + 5) // 6, "?") + "\n")
    assert (found.format, len(found.graph.labels), found.graph.edges) == ("graph6", n, [(0, 1)])


def test_a_file_may_hold_many_graphs_and_repeat_its_header():
    found = read_all(">>graph6<<A_\r\n\r\n>>graph6<<\r\nBw\r\n>>sparse6<<:Bd")
    assert [len(each.graph.edges) for each in found] == [1, 3, 2]


def test_content_wins_over_the_extension_and_the_option_over_both():
    assert read("p edge 2 1\ne 1 2\n", "g.edges").format == "dimacs"
    assert edges("1 2\n", "g.col", format="edgelist") == [("1", "2")]


MESSY = "a b\nb a\nc c\na b\nb c\n"


def test_repeats_are_merged_and_loops_dropped_with_a_counted_note():
    found = read(MESSY)
    assert found.graph.labeled_edges() == NAMED
    assert (found.merged, found.loops) == (2, 1)
    (note,) = found.notes
    assert "merged 2 repeated or reciprocal records and dropped 1 loop" in note
    assert "--multigraph" in note
    assert "--strict" in note


def test_multigraph_makes_each_record_an_edge():
    assert edges(MESSY, multigraph=True) == [("a", "b"), ("b", "a"), ("a", "b"), ("b", "c")]


def test_strict_refuses_whatever_would_be_changed():
    with pytest.raises(InputError, match="line 2: b-a repeats an earlier edge"):
        read(MESSY, strict=True)
    with pytest.raises(InputError, match="line 3: c-c is a loop"):
        read(MESSY, strict=True, multigraph=True)
    assert edges("a b\nb c\n", strict=True) == NAMED


@pytest.mark.parametrize(
    "text",
    [
        ":Ab",
        '{"multigraph": true, "links": [[0, 1], [1, 0]]}',
        "graph [ multigraph 1 node [id 0] node [id 1] " + "edge [source 0 target 1] " * 2 + "]",
    ],
)
def test_declared_parallel_edges_are_kept(text):
    assert len(edges(text, strict=True)) == 2


def test_stored_zeros_and_miscounts_are_noted():
    matrix = MTX + "coordinate real general\n3 3 3\n1 2 0\n2 3 -0.0e+00\n1 3 0.01\n"
    assert "2 stored zeros" in notes(matrix)
    assert "each edge twice" in notes("p edge 2 2\ne 1 2\n")
    assert "declares 1 edge and the file lists 2" in notes("p edge 3 1\ne 1 2\ne 2 3\n")


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("[[1, 4], [0, 2], [1, 3], [2, 4], [0, 3]]", "could be the vertices' neighbors"),
        ('{"links": [[0, 1]], "edges": [[1, 2]]}', "ignored a second list of edges, 'edges'"),
        ("[[0, 1, 5]]", "ignored what follows"),
        ("p edge 2 1\ne 1 2 5\n", "ignored what follows"),
        ("graph { 1a -- b }", "the number '1' ends a name"),
    ],
)
def test_what_may_have_meant_more_is_noted(text, note):
    assert note in notes(text)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("graph { 東京\u3000駅 -- c }", [("東京\u3000駅", "c")]),
        (
            "graph { subgraph A { subgraph s {a} } subgraph B { subgraph s {b} -- x } }",
            [("b", "x")],
        ),
        ("strict graph { a -- b; b -- a }", [("a", "b")]),
        ("graph { a -- b [key=1]; b -- a [key=1]; a -- b }", [("a", "b")] * 2),
        (r'graph { "a\\b" -- x; "a\b" -- x }', [(r"a\\b", "x"), (r"a\b", "x")]),
        ('graph { charset="latin1"; "äöü" -- b }'.encode("latin-1"), [("äöü", "b")]),
        ('graph { graph [charset=big5] "北京" -- b }'.encode("big5"), [("北京", "b")]),
        ('graph { /* charset=l1 */ "charset=l1" -- é }', [("charset=l1", "é")]),
    ],
)
def test_dot_is_read_as_graphviz_reads_it(text, expected):
    assert edges(text, multigraph=True) == expected


def test_a_file_wins_over_a_built_in_name(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert len(next(read_graphs("K4")).graph.edges) == 6
    (tmp_path / "K4").write_text("a b\n")
    assert len(next(read_graphs("K4")).graph.edges) == 1
