"""The programs in docs/conform.md get the verdicts that the page shows."""

import re
from pathlib import Path

from tests.oracle.conform.support import EXAMPLES, compiled, conform, report

GUIDE = (EXAMPLES.parent / "conform.md").read_text(encoding="utf-8")


def block(language):
    (text,) = re.findall(rf"```{language}\n(.*?)```", GUIDE, re.DOTALL)
    return text


def test_the_python_function():
    Path("mine.py").write_text(block("python"))
    assert conform("--python", "mine:color").stdout == block("text")
    assert report("--bound", "2delta-1", "--max-edges", 10, "--python", "mine:color")["ok"]


def test_the_cpp_program():
    Path("mine.cpp").write_text(block("cpp"))
    program = compiled(Path("mine.cpp"))
    (failure,) = report("--max-failures", 1, "--shrink-time", 0, "--", program)["failures"]
    assert failure["rule"] == "color-bound"
    assert report("--bound", "2delta-1", "--max-edges", 10, "--many", "--", program)["ok"]
