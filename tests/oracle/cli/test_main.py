"""Each kind of failure has an exit code of its own, whatever the command."""

import os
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


def test_output_survives_an_encoding_without_greek():
    env = os.environ | {"PYTHONIOENCODING": "cp1252"}
    assert b"c-fan" in subprocess.check_output(
        [sys.executable, "-m", "edgecolor", "rules"], env=env
    )
