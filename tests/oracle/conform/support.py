"""Short ways to run `conform` in these tests."""

import json
import shutil
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner

from edgecolor.cli.main import main
from edgecolor.conform.instance import Instance

EXAMPLES = Path(__file__).parents[3] / "docs" / "examples"
COLORERS = Path(__file__).with_name("colorers.py")
PYTHON = [sys.executable, "-S", "-E"]  # starts in a few milliseconds

PATH = Instance(3, ((0, 1), (1, 2)))


def colorer(name):
    return [*PYTHON, str(COLORERS), name]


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
    return CliRunner().invoke(main, ["conform", *map(str, arguments)], catch_exceptions=False)


def report(*arguments):
    """The JSON report, checked against the exit code."""
    result = conform("--json", *arguments)
    assert result.exit_code in (0, 1), result.output
    record = json.loads(result.stdout)
    assert record["ok"] == (result.exit_code == 0) == (not record["failures"])
    return record


def only(graph):
    """The arguments that replace the suite by one graph."""
    Path("input.txt").write_text(graph.as_text())
    return "--replay", "input.txt"


def by_rule(record):
    return {failure["rule"]: failure for failure in record["failures"]}
