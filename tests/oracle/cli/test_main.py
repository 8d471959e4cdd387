"""Each kind of failure has an exit code of its own, whatever the command."""

import os
import shlex
import subprocess
import sys

import pytest
from click.testing import CliRunner

import edgecolor
from edgecolor.cli.main import COMMANDS, main


@pytest.mark.parametrize(
    ("error", "code", "text"),
    [
        (edgecolor.InputError("no good"), 2, "error: no good"),
        (OSError(28, "disk full", "out.txt"), 2, "error: out.txt: disk full"),
        (edgecolor.InvariantViolation(edgecolor.Violation("mu", "", {})), 3, "To reproduce it"),
        (ZeroDivisionError(), 3, "a fault in edgecolor"),
        (KeyboardInterrupt(), 130, "interrupted"),
    ],
)
def test_exit_codes(monkeypatch, error, code, text):
    def fail(*_, **__):
        raise error

    monkeypatch.setattr(edgecolor, "color", fail)
    result = CliRunner().invoke(main, ["color", "petersen"])
    assert (result.exit_code, text in result.stderr) == (code, True)


@pytest.mark.parametrize("name", COMMANDS)
def test_every_listed_command_exists(name):
    assert CliRunner().invoke(main, [name, "--help"]).exit_code == 0


def test_an_unknown_command_is_bad_usage():
    assert CliRunner().invoke(main, ["paint"]).exit_code == 2


def exit_code_with(redirection, *arguments):
    """Descriptor 0 starts as a pipe that nobody reads, so `>&0` is like `| true`, but no race."""
    reader, writer = os.pipe()
    os.close(reader)
    command = ["sh", "-c", f'"$@" {redirection}', "sh", sys.executable, "-m", "edgecolor"]
    with os.fdopen(writer) as unread:
        done = subprocess.run([*command, *arguments], stdin=unread, capture_output=True)
    assert b"Traceback" not in done.stderr
    return done.returncode


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no /dev/full")
@pytest.mark.parametrize("redirection", ["2>/dev/full", "2>&-", "2>&0"])
@pytest.mark.parametrize(
    ("arguments", "code"), [("color K3", 0), ("color no/file", 2), ("color --nope", 2)]
)
def test_a_broken_stderr_changes_no_exit_code(redirection, arguments, code):
    assert exit_code_with(redirection, *arguments.split()) == code


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="no /dev/full")
@pytest.mark.parametrize(("redirection", "code"), [(">/dev/full", 2), (">&-", 2), (">&0", 141)])
@pytest.mark.parametrize("arguments", ["--help", "color K3", "rules --json"])
def test_a_result_that_is_lost_is_no_success_and_no_verdict(redirection, code, arguments):
    assert exit_code_with(redirection, *arguments.split()) == code


def test_a_closed_stream_matters_only_if_it_is_used(tmp_path):
    assert exit_code_with("<&-", "color", "-") == 2
    assert exit_code_with("<&- >&-", "color", "K3", "-o", tmp_path / "colors.txt") == 0


@pytest.mark.parametrize(
    "arguments", ["color - -o", "color - --trace", "explain - -o", "conform --add - --junit"]
)
def test_the_file_behind_stdin_is_not_overwritten(arguments, tmp_path):
    graph = tmp_path / "graph.txt"
    graph.write_text("a b\n")
    words = arguments.split()
    program = ["--", "true"] if "conform" in words else []
    assert exit_code_with(f"< {shlex.quote(str(graph))}", *words, graph, *program) == 2
    assert graph.read_text() == "a b\n"
