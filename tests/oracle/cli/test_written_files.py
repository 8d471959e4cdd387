"""Whatever we write, `verify` accepts, and no cell of it can run as a formula."""

import csv
import json
import re
import tempfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from tests.oracle.cli.test_color import run

AWKWARD = [
    *("-1.5", "-1+A1", "-1", "=a", "'=a", "'-1.5", "@b", "＝1", "#a", "//a", "%", "(a", "b)", "{"),
    *("source", "target", "color", "Color", "edgecolor_version", "2", "2.0", "02", "--", "-", "NA"),
    *("a\\", "a\\\\", "a\\\\b", "a\\b", "é", "e\u0301", "charset=latin1", "#N/A ", "sep=;"),
]
TEXT = st.one_of(
    st.sampled_from(AWKWARD),
    st.text(" \t\r\n\"'\\,;|#%=+-@<>&{}()[]/aé1\u3000\x85", min_size=1, max_size=4),
    st.text(min_size=1, max_size=3),
)
LABELS = st.one_of(TEXT, st.integers(-2, 2), st.just(1.5), st.tuples(st.integers(0, 1), TEXT))


@st.composite
def edge_lists(draw, labels):
    vertices = st.sampled_from(draw(st.lists(labels, min_size=2, max_size=5, unique=True)))
    return [
        pair
        for pair in draw(st.lists(st.tuples(vertices, vertices), max_size=6))
        if pair[0] != pair[1]
    ]


def rows_of(path):
    with open(path, newline="", encoding="utf-8") as file:
        return list(csv.reader(file, delimiter="\t" if path.suffix == ".tsv" else ",", strict=True))


def runs_as_formula(cell):
    is_number = re.fullmatch(r"[-+]?[\d.]+(e[-+]?\d+)?", cell, re.IGNORECASE)
    return not is_number and (cell.lstrip()[:1] in [*"=+-@＝＋－＠"] or cell[:1] in ["\t", "\r"])


def test_the_test_for_formulas_finds_them():
    assert all(map(runs_as_formula, ["-1+A1", " =1", "\tx", "@a"]))
    assert not any(map(runs_as_formula, ["-1.5", "'=1", "a=1", ""]))


def write_and_verify(content, name, suffix, *options):
    """The written rows, if it is a table and its labels were not refused."""
    with tempfile.TemporaryDirectory() as folder:
        graph, output = Path(folder, name), Path(folder, "coloring" + suffix)
        graph.write_bytes(content.encode())
        written = run("minimize", graph, "--effort", 0, "--multigraph", "-o", output, *options)
        if written.exit_code == 2 and suffix != ".json" and "JSON" in written.stderr:
            return None
        assert written.exit_code == 0, written.stderr
        verified = run("verify", graph, output, "--multigraph")
        assert verified.exit_code == 0, verified.output
        rows = rows_of(output) if suffix in (".csv", ".tsv") else []
        assert not any(runs_as_formula(cell) for row in rows for cell in row)
        return rows


@pytest.mark.parametrize("suffix", [".txt", ".csv", ".tsv", ".json", ".graphml", ".dot"])
@given(edges=edge_lists(LABELS), options=st.sampled_from([[], ["--by-color"]]))
@example(edges=[("-1.5", "@bob"), ("-1+A1", "'-1.5")], options=[])
@example(edges=[("source", "target"), ("color", "source")], options=[])
@example(edges=[("a\n," * 1500, ";")], options=[])
def test_any_labels_in_any_format(suffix, edges, options):
    write_and_verify(json.dumps({"edges": edges}), "graph.json", suffix, *options)


CELLS = TEXT.filter(lambda text: not {"\0", "\ufeff"} & set(text))


@pytest.mark.parametrize("suffix", [".csv", ".tsv"])
@given(names=st.lists(CELLS, min_size=2, max_size=2), cells=st.lists(CELLS, min_size=4, max_size=4))
@example(names=["color", "Color"], cells=["edgecolor_version", "=1", "2", "-1.5"])
def test_any_other_columns_survive(suffix, names, cells):
    # Under these names the header would be of a later version, or an edge with NetworkX's dict.
    names = ["x" if re.match(r"edgecolor_version|\{[}'\"]", name) else name for name in names]
    table = [["source", "target", *names], ["p", "q", *cells[:2]], ["q", "r", *cells[2:]]]
    text = "".join(",".join('"' + c.replace('"', '""') + '"' for c in row) + "\n" for row in table)
    header, *rows = write_and_verify(text, "graph.csv", suffix)
    assert len(set(header)) == 5
    for written, given_cell in zip(rows[0][3:] + rows[1][3:], cells, strict=True):
        assert written in (given_cell, "'" + given_cell)


FIXTURES = "day,home,away,games\nSat,Ajax,Brest,2\nSun,Brest,Celta,1\nMon,Celta,Derby,1\n"


@pytest.mark.parametrize("command", ["color", "minimize"])
class TestSchedules:
    def test_other_columns_stay_with_their_edge(self, command, tmp_path):
        output = tmp_path / "rounds.csv"
        run(command, "-", "--multiplicity", "games", "--by-color", "-o", output, stdin=FIXTURES)
        header, *rows = rows_of(output)
        assert header == ["source", "target", "color", "day"]
        assert [row[2] for row in rows] == sorted(row[2] for row in rows)
        days = sorted((row[0], row[3]) for row in rows)
        assert days == [("Ajax", "Sat"), ("Ajax", "Sat"), ("Brest", "Sun"), ("Celta", "Mon")]

    def test_a_merged_edge_keeps_the_cells_of_its_first_row(self, command, tmp_path):
        run(command, "-", "-o", tmp_path / "o.csv", stdin="a,b,x\nb,a,y\nc,c,z\nb,c,w\n")
        assert [row[3] for row in rows_of(tmp_path / "o.csv")] == ["column3", "x", "w"]

    def test_text_by_color_has_a_heading_over_each_matching(self, command):
        text = run(command, "K4", "--by-color").stdout
        for color, block in enumerate(text.split("\n\n")[1:], 1):
            heading, *rows = block.splitlines()
            assert heading.startswith(f"# color {color}: {len(rows)} edge")
            assert {row.split()[2] for row in rows} == {str(color)}
        assert run("verify", "K4", "-", stdin=text).exit_code == 0

    def test_json_by_color_keeps_the_rows_in_edge_order(self, command):
        record = json.loads(run(command, "K4", "--by-color", "--json").stdout)
        assert record["coloring"] == json.loads(run(command, "K4", "--json").stdout)["coloring"]
        grouped = [[*e, color] for color, edges in enumerate(record["by_color"], 1) for e in edges]
        assert sorted(grouped) == sorted(record["coloring"])

    def test_a_drawing_shows_the_labels_as_text(self, command, tmp_path):
        run(command, "-", "-o", tmp_path / "o.svg", stdin="<a> b\nb &c\n")
        assert {"<a>", "&c"} <= set(ElementTree.parse(tmp_path / "o.svg").getroot().itertext())
        assert "it is a picture" in run("verify", "P3", tmp_path / "o.svg").stderr

    def test_a_graph_too_large_to_draw_is_refused(self, command, tmp_path):
        assert run(command, "K200", "-o", tmp_path / "o.svg").exit_code == 2
        assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("suffix", [".txt", ".csv", ".tsv", ".json", ".graphml", ".dot"])
@pytest.mark.parametrize("names", ["12", "ab", ("r1", "c1")])
def test_two_sides_survive_a_round_trip(suffix, names, tmp_path):
    graph, output = tmp_path / "g.csv", tmp_path / f"out{suffix}"
    rows = [f"{u},{v},{1 + (u == v)}\n" for u in names for v in names]
    graph.write_text("teacher,class,lessons\n" + "".join(rows))
    options = ["--bipartite", "--multiplicity", "lessons"]
    written = json.loads(run("minimize", graph, *options, "--json", "-o", output).stdout)
    assert (written["vertices"], written["edges"], written["colors_used"]) == (4, 6, 3)
    assert run("verify", graph, output, *options).exit_code == 0
    for again in ([], ["--bipartite"]):
        read = json.loads(run("minimize", output, "--multigraph", "--json", *again).stdout)
        assert [row[:2] for row in read["coloring"]] == [row[:2] for row in written["coloring"]]
    u, v = names
    own = f"{u} {u} 1\n{u} {u} 2\n{u} {v} 3\n{v} {u} 3\n{v} {v} 1\n{v} {v} 2\n"
    assert run("verify", graph, "-", *options, stdin=own).exit_code == 0


@pytest.mark.parametrize("separator", ",;|\t")
@pytest.mark.parametrize("encoding", [None, "utf-8", "utf-16-le", "utf-16-be"])
def test_a_csv_is_written_as_it_was_read(separator, encoding, tmp_path):
    def saved(text):
        marked = "\ufeff" * bool(encoding) + text.replace(" ", separator)
        return marked.encode(encoding or "utf-8")

    graph, output = tmp_path / "g.csv", tmp_path / "out.csv"
    price = "-1.5" if separator == "," else "-1,5"
    graph.write_bytes(saved(f"Heim Gast Preis\nKöln Zürich {price}\n"))
    run("minimize", graph, "-o", output)
    assert output.read_bytes() == saved(f"source target color Preis\nKöln Zürich 1 {price}\n")
    assert run("verify", graph, output).exit_code == 0


@pytest.mark.parametrize("suffix", [".xlsx", ".xlsm", ".XLSB", ".ods", ".parquet"])
def test_no_text_is_written_under_the_name_of_a_workbook(suffix, tmp_path):
    assert run("minimize", "K3", "-o", tmp_path / f"out{suffix}").exit_code == 2
    assert not list(tmp_path.iterdir())
