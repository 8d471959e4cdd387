"""Short ways to run `conform` in these tests."""

import json
import shlex
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path
from types import SimpleNamespace

import pytest
from click.testing import CliRunner

from edgecolor.cli.main import main
from edgecolor.conform import child
from edgecolor.conform.answer import Answer, Fault
from edgecolor.conform.instance import Instance

EXAMPLES = Path(__file__).parents[3] / "docs" / "examples"
COLORERS = Path(__file__).with_name("colorers.py")
PORTS = Path(__file__).with_name("ports.py")
PYTHON = [sys.executable, "-S", "-E"]  # starts in a few milliseconds

PATH = Instance(3, ((0, 1), (1, 2)))
AMPLE = 1000  # seconds that no program here comes near, on any machine


class Simulated:
    """A program without a process. `behave(graph)` gives its outcome and the seconds it takes."""

    many = False

    def __init__(self, behave):
        self.behave = behave

    def answer(self, graph, seconds, *, last=False):
        outcome, needed = self.behave(graph)
        if needed > seconds:
            return Answer(Fault("timeout", "the program did not finish."), seconds=seconds)
        return Answer(outcome, seconds=needed)

    def close(self):
        pass


def time_runs_out_once(file, monkeypatch):
    """Stop the clock that times a child until `file` exists, and then pass AMPLE in three looks."""
    now = 0

    def monotonic():
        nonlocal now
        now += 0.4 * AMPLE * Path(file).exists()
        return now

    monkeypatch.setattr(child, "time", SimpleNamespace(monotonic=monotonic))


def colorer(name):
    return [*PYTHON, str(COLORERS), name]


def port(procedure, tie_break="first", *, trace=True):
    return [sys.executable, str(PORTS), procedure, tie_break, *["trace"] * trace]


def script(source):
    return [*PYTHON, "-c", textwrap.dedent(source)]


def shell(source):
    return ["sh", "-c", source]


def compiled(source, optimization="-O2"):
    compiler = shutil.which("c++")
    if compiler is None:
        pytest.skip("no C++ compiler (Debian: g++)")
    if "<boost/" in source.read_text():
        probe = "#include <boost/graph/edge_coloring.hpp>"
        preprocess = [compiler, "-E", "-x", "c++", "-"]
        if subprocess.run(preprocess, input=probe, text=True, capture_output=True).returncode:
            pytest.skip("no Boost Graph Library (Debian: libboost-graph-dev)")
    program = Path("program").resolve()
    subprocess.run([compiler, optimization, "-o", program, source], check=True)
    return program


def conform(*arguments):
    words = ["conform", "--shrink-time", AMPLE, *arguments]  # a later option overrides this one
    return CliRunner().invoke(main, list(map(str, words)), catch_exceptions=False)


def report(*arguments):
    """The JSON report, checked against the exit code."""
    result = conform("--json", *arguments)
    assert result.exit_code in (0, 1), result.output
    record = json.loads(result.stdout)
    assert record["ok"] == (result.exit_code == 0) == (not record["failures"])
    return record


def replayed(failure):
    """The failure that its own replay command reports."""
    (again,) = report("--shrink-time", 0, *shlex.split(failure["replay"])[2:])["failures"]
    return again


def only(graph):
    """The arguments that replace the suite by one graph."""
    Path("input.txt").write_text(graph.as_text())
    return "--replay", "input.txt"


def by_rule(record):
    return {failure["rule"]: failure for failure in record["failures"]}
