"""A console that lacks a symbol gets its name."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

import edgecolor
from edgecolor.cli.spelling import SPELLINGS
from edgecolor.sources.definitions import python_files
from edgecolor.sources.places import STATEMENTS, places_of
from tests.oracle.cli.test_color import run


def output(encoding, *arguments, **streams):
    env = os.environ | {"PYTHONIOENCODING": encoding}
    streams = streams or {"capture_output": True}
    return subprocess.run([sys.executable, "-m", "edgecolor", *arguments], env=env, **streams)


@pytest.mark.parametrize("encoding", ["ascii", "cp1252"])
def test_the_summary_and_the_rules_are_spelled_out(encoding):
    assert b"Delta = 2" in output(encoding, "color", "K3").stderr
    rules = output(encoding, "rules").stdout.decode(encoding)
    assert "An alpha-beta-path is" in rules
    assert "floor(deg(v)/2)+1" in rules
    assert "\\" not in rules


def test_a_users_word_is_escaped_whole():
    assert rb"\u03b1\u03bb\u03c6\u03b1" in output("ascii", "color", "αλφα.txt").stderr


@pytest.mark.skipif(os.name != "posix", reason="no pseudo-terminal")
def test_a_report_is_spelled_out_on_a_console_and_is_utf_8_in_a_pipe():
    arguments = ["cp1252", "explain", "--case", "color-one", "--smallest", "--text"]
    assert "α".encode() in output(*arguments).stdout
    screen, console = os.openpty()
    with open(screen, "rb", buffering=0) as shown, open(console, "wb") as stdout:
        output(*arguments, stdout=stdout, timeout=600)
        assert b"alpha" in shown.read(4096)


def test_every_symbol_that_we_print_has_a_spelling():
    package = Path(edgecolor.__file__).parent
    # These also hold characters that they only read, or only draw.
    apart = ("formats", "drawing", "bounds.py")
    files = [*python_files(package), *python_files(package.parents[1] / "invariants")]
    texts = [f.read_text("utf-8") for f in files if set(apart).isdisjoint(f.parts[-4:])]
    texts += [d.source for name in STATEMENTS for part in places_of(name).values() for d in part]
    texts += [run(command, "--help").stdout for command in ("color", "verify", "minimize")]
    assert {sign for sign in "".join(texts) if not sign.isascii()} - SPELLINGS.keys() == set()
