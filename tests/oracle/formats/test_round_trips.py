"""What another program writes we read, and what we write we and other programs read."""

import csv
import io
import json

import networkx as nx
import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from edgecolor.base.errors import InputError
from edgecolor.formats import ReadGraph, graph6
from edgecolor.formats.colorings.writing import check_writable, coloring_lines
from edgecolor.graphs.labeled import LabeledGraph
from tests.oracle.formats.files import match, read

AWKWARD = ["=a", "'=a", "#a", "source", "target", "color", "u", "v", "--", "01", "1", "a\\", ""]
LABELS = st.one_of(
    st.sampled_from(AWKWARD),
    st.text(" \t\r\n\"'\\,;|#%=-<>&{}()[]aé1", max_size=4),
    st.text(max_size=3),
)


@st.composite
def numbered(draw, most=9, loops=False):
    n = draw(st.integers(2, most))
    vertex = st.integers(0, n - 1)
    pairs = draw(st.lists(st.tuples(vertex, vertex), max_size=12))
    return n, [(u, v) for u, v in pairs if loops or u != v]


@st.composite
def labeled(draw, labels=LABELS):
    n, pairs = draw(numbered(most=5))
    return LabeledGraph(draw(st.lists(labels, min_size=n, max_size=n, unique=True)), pairs)


def unordered(pairs):
    return sorted(sorted(pair) for pair in pairs)


def written(format, graph):
    try:
        check_writable(graph, format)
    except InputError:
        assume(False)
    return "".join(coloring_lines(format, graph, range(1, len(graph.edges) + 1), {}))


def as_networkx(n, pairs, kind):
    graph = nx.empty_graph(n, kind)
    graph.add_edges_from(pairs)
    return graph


@pytest.mark.parametrize("format", ["text", "csv", "tsv", "json", "graphml", "dot"])
@given(graph=labeled())
def test_a_written_coloring_is_read_back(format, graph):
    as_read = ReadGraph(graph, [], "graph", "json", graph.edges)
    matched = match(as_read, written(format, graph), f"coloring.{format}")
    assert matched.mismatches == []
    assert matched.colors == list(range(1, len(graph.edges) + 1))


@pytest.mark.parametrize("format", ["json", "graphml", "dot"])
@given(graph=labeled())
def test_a_written_coloring_is_also_its_graph(format, graph):
    assert read(written(format, graph)).graph.labeled_edges() == graph.labeled_edges()


@given(labeled())
def test_networkx_reads_our_graphml(graph):
    theirs = nx.parse_graphml(written("graphml", graph), force_multigraph=True)
    by_color = {color: {u, v} for u, v, color in theirs.edges(data="color")}
    assert by_color == dict(enumerate(map(set, graph.labeled_edges()), 1))


@given(labeled())
def test_our_csv_is_csv_and_our_text_has_no_control_character(graph):
    rows = list(csv.reader(io.StringIO(written("csv", graph), newline=""), strict=True))[1:]
    for row, ends in zip(rows, graph.labeled_edges(), strict=True):
        assert all(cell in (end, "'" + end) for cell, end in zip(row[:2], ends, strict=True))
    assert written("text", graph).replace("\n", "").isprintable()


@pytest.mark.parametrize("separator", ",;\t")
@given(graph=labeled(LABELS.filter(lambda label: label and not {"\0", "\ufeff"} & set(label))))
def test_what_the_csv_module_writes_is_read(separator, graph):
    text = io.StringIO(newline="")
    rows = [("From", "To"), *graph.labeled_edges()]
    csv.writer(text, delimiter=separator, quoting=csv.QUOTE_ALL).writerows(rows)
    found = read(text.getvalue(), "graph.csv", multigraph=True)
    assert found.graph.labeled_edges() == graph.labeled_edges()


WRITERS = {
    "edgelist": lambda graph: "\n".join(nx.generate_edgelist(graph)),
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
    "graphml": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "json": lambda graph: json.dumps(nx.node_link_data(graph)),
    "sparse6": nx.to_sparse6_bytes,
}


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize("format", WRITERS)
@given(graph=numbered())
def test_what_networkx_writes_is_read(format, graph):
    found = read(WRITERS[format](as_networkx(*graph, nx.MultiGraph)), multigraph=True)
    assert found.format == format
    assert unordered(map(int, edge) for edge in found.graph.labeled_edges()) == unordered(graph[1])


@pytest.mark.parametrize(
    ("heading", "row"),
    [
        ("p edge {n} {m}", "e {} {}"),
        ("p tw {n} {m}", "{} {}"),
        ("%%MatrixMarket matrix coordinate real general\n{n} {n} {m}", "{} {} 0.5"),
    ],
)
@given(graph=numbered())
def test_numbered_formats_are_read(heading, row, graph):
    n, pairs = graph
    lines = [heading.format(n=n, m=len(pairs)), *(row.format(u + 1, v + 1) for u, v in pairs)]
    assert read("\n".join(lines), multigraph=True).graph == LabeledGraph(range(1, n + 1), pairs)


@given(numbered(most=70))
def test_graph6_agrees_with_networkx(graph):
    simple = as_networkx(*graph, nx.Graph)
    line = nx.to_graph6_bytes(simple, header=False).decode().strip()
    assert graph6.encode(graph[0], simple.edges) == line
    assert unordered(graph6.decode(line)[1]) == unordered(simple.edges)


@given(numbered(most=17, loops=True))
def test_sparse6_is_read_back_by_us_and_by_networkx(graph):
    n, pairs = graph[0], [*graph[1], (0, 0)]
    line = graph6.encode(n, pairs)
    assert graph6.decode(line)[0] == n
    assert unordered(graph6.decode(line)[1]) == unordered(pairs)
    assert unordered(nx.from_sparse6_bytes(line.encode()).edges()) == unordered(pairs)


@pytest.mark.parametrize(
    ("n", "pairs"),
    [(0, []), (1, []), (1, [(0, 0)]), (2, [(0, 0)]), (4, [(0, 2)] * 3), (258048, [(0, 9)] * 2)],
)
def test_graph6_at_the_edges_of_its_size_and_padding_rules(n, pairs):
    assert graph6.decode(graph6.encode(n, pairs)) == (n, pairs)


def test_graph6_refuses_an_end_that_is_no_vertex():
    with pytest.raises(InputError, match="outside"):
        graph6.encode(2, [(0, 2)])
