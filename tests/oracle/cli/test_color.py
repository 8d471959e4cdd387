import json
import subprocess
import sys
from contextlib import contextmanager

import pytest
from click.testing import CliRunner

import edgecolor
from edgecolor.cli import color
from edgecolor.cli.main import main
from tests.support.compression import gzipped

TWO_GRAPHS = "Bw\nIheA@GUAo\n"


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, list(map(str, arguments)), input=stdin, catch_exceptions=False)


def test_the_coloring_goes_to_stdout_and_the_summary_to_stderr():
    result = run("color", "petersen")
    heading, *rows = result.stdout.splitlines()
    assert (result.exit_code, heading, len(rows)) == (0, "# edgecolor coloring, version 1", 15)
    assert result.stderr.startswith("10 vertices, 15 edges, Δ = 3: 4 colors by random-euler; ")
    assert run("verify", "petersen", "-", stdin=result.stdout).exit_code == 0


def test_json_has_the_files_own_labels_in_order_and_the_counts():
    result = run("color", "-", "--json", stdin=gzipped(b"01 1\n1 01\nx x\nx 1\n"))
    record = json.loads(result.stdout)
    assert [row[:2] for row in record["coloring"]] == [["01", "1"], ["x", "1"]]
    assert (record["vertices"], record["edges"], record["max_degree"]) == (3, 2, 2)
    assert (record["algorithm"], record["colors_used"]) == ("random-euler", 2)
    assert record["checks"]["proper"] > 0
    assert (record["input"]["repeats_merged"], record["input"]["loops_dropped"]) == (1, 1)
    assert "note: stdin: merged 1 repeated or reciprocal record and dropped 1 loop" in result.stderr


@pytest.mark.parametrize("algorithm", edgecolor.ALGORITHMS)
def test_the_options_reach_the_library(algorithm):
    options = ["--algorithm", algorithm, "--checks", "final", "--choices", "random", "--seed", 5]
    record = json.loads(run("color", "K7", "--json", *options).stdout)
    pairs = [(u, v) for u, v, _ in record["coloring"]]
    expected = edgecolor.color(pairs, algorithm, "final", "random", 5)
    assert [row[2] for row in record["coloring"]] == list(expected.colors)
    assert record["checks"] == dict(expected.checks)


def test_a_multigraph_gets_the_greedy_algorithm():
    record = json.loads(run("color", "-", "--multigraph", "--json", stdin="a b\nb a\n").stdout)
    assert (record["algorithm"], record["colors_used"]) == ("greedy-euler", 2)


@pytest.mark.parametrize(
    "text", ["", "p edge 3 0\n", "p edge 1000000000 1\ne 1 1000000000\n"], ids=repr
)
def test_empty_graphs_and_isolated_vertices(text, tmp_path):
    (tmp_path / "g").write_text(text)
    colored = run("color", tmp_path / "g")
    assert colored.exit_code == 0
    assert run("verify", tmp_path / "g", "-", stdin=colored.stdout).exit_code == 0


@pytest.mark.parametrize("suffix", ["txt", "CSV", "tsv", "json", "graphml", "dot"])
def test_what_is_written_is_verified(suffix, tmp_path):
    graph, output = tmp_path / "g.csv", tmp_path / f"out.{suffix}"
    graph.write_text('from,to\n=1+1,"a, ""b"""\n=1+1,<Zoë>\n<Zoë>,=1+1\n', encoding="utf-8")
    assert run("color", graph, "--multigraph", "-o", output).stdout == ""
    assert run("verify", graph, output, "--multigraph").exit_code == 0
    assert run("verify", graph, output).exit_code == 1


@pytest.mark.parametrize("suffix", ["txt", "json", "dot"])
def test_many_graphs_are_colored_and_verified_in_step(suffix, tmp_path):
    output = tmp_path / f"out.{suffix}"
    assert "2 graphs with 13 vertices" in run("color", "-", "-o", output, stdin=TWO_GRAPHS).stderr
    verified = run("verify", "-", output, "--json", stdin=TWO_GRAPHS)
    assert [json.loads(line)["ok"] for line in verified.stdout.splitlines()] == [True, True]


@pytest.mark.parametrize(
    ("name", "stdin", "cause"),
    [("out.txt", "Bw\nIheA\n", "stdin, line 2"), ("out.csv", TWO_GRAPHS, "several graphs")],
)
def test_a_failure_midway_leaves_the_old_output(name, stdin, cause, tmp_path):
    (tmp_path / name).write_text("old")
    result = run("color", "-", "-o", tmp_path / name, stdin=stdin)
    assert result.exit_code == 2
    assert cause in result.stderr
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nowhere.col"], "nowhere.col: no such file"),
        (["."], "it is a directory"),
        (["g", "--strict"], "g, line 2: b-a repeats"),
        (["g", "--multigraph", "--algorithm", "euler"], "greedy-euler"),
        (["g", "--format", "dimacs"], "g, line 1: expected the problem line"),
        (["empty.g6"], "holds no graph"),
        (["K3", "-o", "missing/out.txt"], "cannot write missing/out.txt"),
        (["K3", "-o", "out.xlsx"], "cannot write out.xlsx"),
        (["g", "-o", "./g"], "is the graph itself"),
    ],
)
def test_bad_input_gets_exit_2_and_one_message(arguments, cause, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "g").write_text("a b\nb a\n")
    (tmp_path / "empty.g6").touch()
    result = run("color", *arguments)
    (message,) = result.stderr.splitlines()
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in message


def test_the_progress_bar_fills(monkeypatch):
    advanced = []

    @contextmanager
    def progress(label, total, unit):
        yield lambda amount: advanced.append(amount / total)

    monkeypatch.setattr(color, "progress", progress)
    run("color", "K9")
    assert len(advanced) > 1
    assert sum(advanced) == pytest.approx(1, abs=0.05)


def test_a_built_in_graph_needs_no_heavy_import():
    command = [sys.executable, "-X", "importtime", "-m", "edgecolor", "color", "petersen"]
    log = subprocess.run(command, capture_output=True, encoding="utf-8", check=True).stderr
    imported = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "click" in imported
    assert not imported & {"networkx", "numpy", "tqdm", "hypothesis"}
