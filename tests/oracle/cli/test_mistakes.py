"""A newcomer's mistake gets an answer that says what to type instead."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.oracle.cli.test_color import run
from tests.support.compression import gzipped


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("path.col").write_text("c a path on three vertices\np edge 3 2\ne 1 2\ne 2 3\n")
    Path("mine.cpp").write_text("int main() {}\n")
    run("color", "path.col", "-o", "path.csv")
    run("color", "K3", "-o", "k3.txt", "--trace", "run.jsonl")


@pytest.mark.parametrize(
    ("typed", "advice"),
    [
        ("colour K3", "Did you mean 'color'?"),
        ("check_trace run.jsonl", "Did you mean 'check-trace'?"),
        ("verify path.csv path.col", "Did you mean: edgecolor verify path.col path.csv"),
        ("verify k3.txt K3", "Did you mean: edgecolor verify K3 k3.txt"),
        ("color run.jsonl", "it is a trace"),
        ("verify K3 run.jsonl", "it is a trace"),
        ("explain run.jsonl", "explain --trace"),
        ("explain merge-fans/II", "write --case merge-fans/II"),
        ("conform -- ./mine.cpp", "Compile it"),
    ],
)
def test_the_error_names_the_way_out(typed, advice):
    result = run(*typed.split())
    assert (result.exit_code, result.stdout) == (2, "")
    assert advice in result.stderr


@pytest.mark.parametrize("typed", ["path.col missing.csv", "k3.txt path.col", "- path.col"])
def test_no_other_order_is_suggested_unless_it_fits(typed):
    result = run("verify", *typed.split(), stdin="1 2\n")
    assert result.exit_code == 2
    assert "Did you mean" not in result.stderr


@pytest.mark.parametrize(
    "command",
    [
        ["verify", "K3", "k3.txt"],
        ["check-trace", "run.jsonl"],
        ["conform", "--replay", "triangle.txt", "--python", "mine:color"],
    ],
    ids=lambda command: command[0],
)
def test_every_command_reads_a_bound_in_the_same_way(command):
    Path("triangle.txt").write_text("3 3\n0 1\n1 2\n2 0\n")
    Path("mine.py").write_text("def color(n, edges): return range(len(edges))")
    assert run(*command, "--bound", "Δ + 1").exit_code == 0
    refused = run(*command, "--bound", "-1")
    assert (refused.exit_code, "'-1' is not delta" in refused.stderr) == (2, True)


@pytest.mark.parametrize(
    "content", [gzipped(b"Bw\nC~\n"), "Bw\r\nC~\r\n".encode("utf-16")], ids=["gzip", "utf-16"]
)
def test_a_sweep_opens_files_as_the_other_commands_do(content):
    Path("two.g6").write_bytes(content)
    assert "graphs:  2 " in run("sweep", "--graphs", "two.g6", "--jobs", 1).stdout


def test_explain_takes_the_option_that_its_error_asks_for():
    Path("wide.txt").write_text("1 2 9 2\n2 3 9 1\n")
    typed = ["explain", "path.col", "--coloring", "wide.txt", "--text"]
    assert "--coloring-columns" in run(*typed).stderr
    assert run(*typed, "--coloring-columns", "1,2,4").exit_code == 0


@pytest.mark.skipif(os.name != "posix", reason="a closed pipe is reported otherwise")
def test_a_closed_pipe_is_not_reported_as_a_wrong_coloring():
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "edgecolor", "verify", "K3", "k3.txt"]
    with open(writing, "wb") as pipe:
        result = subprocess.run(command, stdout=pipe, stderr=subprocess.PIPE)
    assert (result.returncode, result.stderr) == (141, b"")
