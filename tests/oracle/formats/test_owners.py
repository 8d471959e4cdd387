"""On generated files, we read the graph that the format's owner reads."""

import csv
import io
import json
import random
import shutil
import subprocess
from collections import Counter

import networkx as nx
import numpy as np
import pytest
import scipy.io
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st

from edgecolor.formats import read_colorings
from tests.oracle.formats.files import read, read_all, saved


def bag(pairs):
    """Undirected edges with their multiplicities, as text and without loops."""
    return Counter(frozenset(map(str, pair)) for pair in pairs if pair[0] != pair[1])


def ours(content, name="graph", **options):
    return bag(read(content, name, multigraph=True, **options).graph.labeled_edges())


DOT_NAMES = (
    *("a", "b", "A", '"a"', "<b>", "_c1", "é", "東\u3000京", "\u00a0", "1", "01", "-1.5", ".5"),
    *(r'"a\\b"', r'"a\b"', r'"q\""', r'"z\\"', '"a" + "b"', '"a\\\nb"', '"node"', '"x y"', "2x"),
)


def dot_graph(rng):
    link = rng.choice(["--", "->"])

    def nodes():
        names = rng.choices(DOT_NAMES[:-1], k=rng.choice([1, 1, 1, 2]))
        return ", ".join(name + rng.choice(["", "", "", ":p", ":p:n"]) for name in names)

    def group(depth):
        if depth > 2 or rng.random() < 0.7:
            return nodes()
        return rng.choice(["", "subgraph ", "subgraph s ", "SubGraph t "]) + body(depth + 1)

    def statement(depth):
        color = f"color={rng.choice(['red', 'blue', 'green'])}"
        if rng.random() < 0.25:
            others = ["k=v", "/* a -- b */ a", "// a -- b\n a", f"node [{color}]", DOT_NAMES[-1]]
            return rng.choice([f"edge [{color}]", rng.choice(others)])
        # Graphviz does not say what a key means in a strict graph.
        attributes = ["", f"[{color}]", f"[w=1][{color};]"] + [f"[key=k, {color}]"] * (not strict)
        groups = (group(depth) for _ in range(rng.randint(1, 3)))
        return f" {link} ".join(groups) + " " + rng.choice(attributes)

    def body(depth):
        return "{ " + "".join(statement(depth) + ";\n" for _ in range(rng.randint(0, 3))) + "}"

    strict = rng.choice(["", "", "strict "])
    kind = "graph" if link == "--" else "digraph"
    return f"{strict}{kind} {{ u {link} v [color=red]; {body(0)} {body(0)} }}\n"


def read_by_graphviz(text):
    program = r'BEG_G{print("G")} E{printf("%s\t%s\t%s\n", $.tail.name, $.head.name, $.color)}'
    output = subprocess.run(["gvpr", program], input=text.encode(), capture_output=True, check=True)
    graphs = output.stdout.decode().split("G\n")[1:]
    return [[line.split("\t") for line in graph.split("\n")[:-1]] for graph in graphs]


@pytest.mark.skipif(not shutil.which("gvpr"), reason="Graphviz is not installed")
@pytest.mark.parametrize("count", [150, pytest.param(5000, marks=pytest.mark.deep)])
def test_dot_has_the_edges_and_colors_that_graphviz_finds(count):
    rng = random.Random(count)
    texts = [dot_graph(rng) for _ in range(count)]
    with saved("".join(texts), "graphs.dot") as path:
        colorings = list(read_colorings(path))
    graphs = read_all("".join(texts), multigraph=True)
    for text, theirs, graph, listed in zip(
        texts, read_by_graphviz("".join(texts)), graphs, colorings, strict=True
    ):
        assert bag(graph.graph.labeled_edges()) == bag(row[:2] for row in theirs), text
        colored = Counter(zip(map(frozenset, listed.ends), listed.colors, strict=True))
        assert colored == Counter((frozenset(row[:2]), row[2] or None) for row in theirs), text


@st.composite
def networkx_graphs(draw, labels):
    graph = draw(st.sampled_from([nx.Graph, nx.MultiGraph, nx.DiGraph, nx.MultiDiGraph]))()
    nodes = draw(st.lists(labels, min_size=2, max_size=6, unique=True))
    misleading = st.dictionaries(
        st.sampled_from(["ID", "Label", "Source", "TARGET", "Key", "w"]), st.integers(0, 3)
    )
    graph.add_nodes_from((node, draw(misleading)) for node in nodes)
    for u, v in draw(st.lists(st.tuples(*[st.sampled_from(nodes)] * 2), max_size=8)):
        graph.add_edge(u, v, **draw(misleading))
    return graph


def through(generate, parse):
    def trip(graph):
        text = "\n".join(generate(graph))
        return text, parse(text)

    return trip


def through_json(write, parse):
    return through(lambda graph: [json.dumps(write(graph))], lambda text: parse(json.loads(text)))


TRIPS = {
    "gml": through(nx.generate_gml, nx.parse_gml),
    "graphml": through(nx.generate_graphml, nx.parse_graphml),
    "node-link": through_json(nx.node_link_data, nx.node_link_graph),
    "adjacency": through_json(nx.adjacency_data, nx.adjacency_graph),
}


@pytest.mark.filterwarnings("ignore::FutureWarning")
@pytest.mark.parametrize("format", TRIPS)
@given(graph=networkx_graphs(st.text("aA1 \"'\\&;#<é\x80\u3000", min_size=1, max_size=3)))
def test_what_networkx_writes_is_read_as_networkx_reads_it(format, graph):
    text, theirs = TRIPS[format](graph)
    assert ours(text) == bag(list(theirs.edges()))


@given(networkx_graphs(st.one_of(st.integers(0, 9).map(str), st.sampled_from("abcepuv"))))
def test_an_edge_list_is_read_as_networkx_reads_it(graph):
    lines = list(nx.generate_edgelist(graph))
    theirs = nx.parse_edgelist(lines, create_using=nx.MultiGraph)
    assert ours("\n".join(lines), "graph.edgelist") == bag(list(theirs.edges()))


@given(
    values=st.lists(st.sampled_from([0, 0, 1, 2]), min_size=16, max_size=16),
    shape=st.sampled_from([(4, 4), (2, 8), (16, 1)]),
    dtype=st.sampled_from([int, float, complex, np.uint8, np.uint64]),
    symmetric=st.booleans(),
    sparse=st.booleans(),
)
def test_a_matrix_has_the_entries_that_scipy_finds(values, shape, dtype, symmetric, sparse):
    matrix = np.array(values, dtype).reshape(shape)
    if symmetric and shape == (4, 4):
        matrix = matrix + matrix.T
    file = io.BytesIO()
    scipy.io.mmwrite(file, scipy.sparse.coo_array(matrix) if sparse else matrix)
    theirs = scipy.sparse.coo_array(scipy.io.mmread(io.BytesIO(file.getvalue())))
    entries = list(zip(theirs.row + 1, theirs.col + 1, theirs.data, strict=True))
    counts = {frozenset((f"r{i}", f"c{j}")): value for i, j, value in entries}
    square = bag((i, j) for i, j, _ in entries)
    assert ours(file.getvalue()).keys() == (square if shape == (4, 4) else counts).keys()
    if dtype is not complex:
        assert ours(file.getvalue(), matrix=True) == counts


# Spaces around a cell that is not quoted are dropped, and a row that repeats the header is skipped.
CELLS = st.text("ab1 ,;|\t\n\"'#%/()[]{}-", min_size=1, max_size=4).filter(lambda c: c == c.strip())


@pytest.mark.parametrize("separator", ",;\t|")
@given(rows=st.lists(st.lists(CELLS, min_size=3, max_size=3), max_size=5), width=st.integers(2, 3))
def test_a_table_under_a_header_has_the_rows_that_csv_finds(separator, rows, width):
    text = io.StringIO(newline="")
    table = [row[:width] for row in [["source", "target", "note"], *rows]]
    csv.writer(text, delimiter=separator).writerows(table)
    theirs = csv.reader(io.StringIO(text.getvalue(), newline=""), delimiter=separator)
    assert ours(text.getvalue(), "graph.csv") == bag(row[:2] for row in list(theirs)[1:])
