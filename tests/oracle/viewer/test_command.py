"""`edgecolor explain`."""

import json
import shlex
import sys
import tempfile
import webbrowser
from pathlib import Path

import pytest
from click.shell_completion import ShellComplete
from click.testing import CliRunner

import edgecolor
from edgecolor.cli import explain
from edgecolor.cli.main import main
from edgecolor.examples import example, gallery_example
from edgecolor.viewer import explain_case
from edgecolor_invariants import CASES
from tests.oracle.viewer.support import CLASH, words_in

MANUAL = Path(__file__).parents[3] / "docs" / "explain.md"


@pytest.fixture(autouse=True)
def opened(tmp_path, monkeypatch):
    """Works in an empty folder, and lists what the browser is asked to open."""
    addresses = []
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(webbrowser, "open", addresses.append)
    Path("star.txt").write_text("hub a\nhub b\nhub c\n")
    Path("partial.txt").write_text("hub b 1\nhub c 2\n")
    Path("run.jsonl").write_text("\n".join(CLASH))
    return addresses


def run(arguments, stdin=None):
    return CliRunner().invoke(main, ["explain", *shlex.split(arguments)], input=stdin)


def test_the_name_of_the_output_decides_its_form():
    expected = explain_case("merge-fans/II")
    forms = {"a.html": expected.html(), "a.SVG": expected.svg(), "a.txt": expected.text()}
    for name, content in forms.items():
        assert run(f"--case merge-fans/II -o {name}").exit_code == 0
        assert Path(name).read_text("utf-8") == content
    assert run("--case merge-fans/II -o -").stdout == expected.html()
    assert run("--case merge-fans/II --text").stdout == expected.text()
    run("--case merge-fans/II -o b.svg --step 2")
    assert words_in(Path("b.svg").read_text("utf-8"))[1].startswith("Step 2 of")


def test_without_an_output_the_page_is_opened_only_from_a_terminal(opened, monkeypatch, capsys):
    page = Path(run("K4").stdout.strip())
    assert page.read_text("utf-8").startswith("<!doctype html>")
    assert opened == []
    monkeypatch.setattr(sys.stdout, "isatty", lambda: True)
    explain.command.main(["K4"], standalone_mode=False)
    assert opened == [Path(capsys.readouterr().out.strip()).as_uri()]


def test_a_partial_coloring_is_extended_by_one_call():
    text = run("star.txt --coloring - --procedure color-one --text", "hub b 1\nhub c 2\n").stdout
    assert "colors: hub–a: none, hub–b: 1, hub–c: 2" in text
    assert "Color-One returns, leaving no edge uncolored." in text
    assert "Color-Many returns" in run("star.txt --coloring partial.txt --text").stdout


def test_a_wrong_trace_gets_its_page_and_exit_1():
    result = run("--trace run.jsonl -o run.html")
    assert (result.exit_code, Path("run.html").exists()) == (1, True)
    assert "proper (§1)" in result.stderr
    assert run("--trace - --text", "\n".join(CLASH[:3] + CLASH[4:])).exit_code == 0


def test_json_says_what_was_written_and_what_was_found():
    result = run("--trace run.jsonl -o run.html --json")
    report = json.loads(result.stdout)
    (violation,) = report.pop("violations")
    assert (result.exit_code, violation["rule"], violation["line"]) == (1, "proper", 4)
    assert report == {
        "output": "run.html",
        "title": "run.jsonl",
        "ok": False,
        "steps": 3,
        "cases": {},
    }
    page = json.loads(run("K4 --json").stdout)["output"]
    assert Path(page).read_text("utf-8").startswith("<!doctype html>")


def test_json_has_the_steps_in_text_mode_and_counts_cases_as_the_run_does():
    reports = map(json.loads, run("--case all --text --json").stdout.splitlines())
    for case, report in zip(CASES, reports, strict=True):
        assert (report["output"], report["ok"], report["violations"]) == (None, True, [])
        assert report["cases"] == gallery_example(case).run().cases
        assert len(report["narration"]) == report["steps"] + 1
    assert json.loads(run("--trace run.jsonl --text --json").stdout)["narration"][1] == {
        "heading": "The run",
        "paper": None,
        "sentence": "Edge v0–v1 gets color 1, which was missing at both of its ends.",
        "checked": ["proper", "color-bound", "event-order"],
        "line": 2,
    }


def test_the_cases_are_listed():
    assert [line.split()[0] for line in run("--list-cases").stdout.splitlines()] == list(CASES)
    assert "tour" in run("--list-cases").stderr


def test_the_smallest_examples_can_be_shown():
    reports = map(json.loads, run("--case all --smallest --text --json").stdout.splitlines())
    for case, report in zip(CASES, reports, strict=True):
        assert report["cases"] == example(case).run().cases
        assert f" and {len(example(case).edges)} edges" in report["narration"][0]["sentence"]
    assert "A smallest example" in run("--case merge-fans/II --smallest -o -").stdout


def test_the_shell_completes_cases():
    def offered(typed):
        shell = ShellComplete(main, {}, "edgecolor", "_EDGECOLOR_COMPLETE")
        return [item.value for item in shell.get_completions(["explain", "--case"], typed)]

    assert offered("") == ["tour", "all", *CASES]
    assert offered("merge-fans/II") == ["merge-fans/II", "merge-fans/III"]


@pytest.mark.parametrize("algorithm", edgecolor.ALGORITHMS)
def test_every_algorithm_is_shown(algorithm):
    told = run(f"K5 --algorithm {algorithm} --text").stdout
    assert "The run ends with a proper coloring" in told
    assert algorithm != "vizing" or told.count("Color-One returns") == 10


@pytest.mark.parametrize(
    ("arguments", "stdin", "message"),
    [
        ("", None, "exactly one of GRAPH"),
        ("K4 --case color-one", None, "exactly one of GRAPH"),
        ("--case merge -o kept.html", None, "the cases are greedy-color"),
        ("--case tour --smallest", None, "the tour has no smallest example"),
        ("K4 --smallest", None, "--smallest goes with --case"),
        ("tour", None, "write --case tour"),
        ("--case color-one --seed 1", None, "--seed goes with GRAPH"),
        ("--case all -o a.svg", None, "a picture shows one case"),
        ("K4 --step 1", None, "--step needs -o FILE.svg"),
        ("K4 --step 999 -o a.svg", None, "there is no step 999"),
        ("K4 -o - --json", None, "cannot both go to stdout"),
        ("K4 -o a.png", None, "no .png output"),
        ("K4 --text -o kept.html", None, "--text cannot go to a .html file"),
        ("K4 --algorithm euler --procedure color-one", None, "takes no coloring or procedure"),
        ("K17 -o kept.html", None, "at most 60 vertices and 120 edges"),
        ("star.txt -o star.txt", None, "star.txt is an input"),
        ("- --coloring -", "a b\n", "cannot both come from stdin"),
        ("- -o kept.html", "Bw\nBw\n", "several graphs"),
        ("star.txt --coloring -", "hub a 1\nhub b 1\n", "improper"),
        ("star.txt --coloring -", "hub a 0\nhub b 1\n", "1..4"),
        ("star.txt --coloring -", "a b 1\nhub b 1\n", "a-b"),
        ("--trace - -o kept.html", CLASH[0] + "\n{", "line 2"),
        ("--trace absent.jsonl", None, "absent.jsonl"),
    ],
)
def test_bad_input_is_named_and_nothing_is_lost(arguments, stdin, message):
    Path("kept.html").write_text("kept")
    before = {file: file.read_bytes() for file in Path().iterdir()}
    result = run(arguments, stdin)
    assert (result.exit_code, result.stdout) == (2, "")
    assert message in result.stderr
    assert {file: file.read_bytes() for file in Path().iterdir()} == before


def test_the_commands_and_the_program_of_the_manual_run():
    page = MANUAL.read_text("utf-8")
    exec(page.partition("```python\n")[2].partition("```")[0], {})
    lines = page.splitlines()
    commands = [line for line in lines if line.startswith("edgecolor explain ")]
    assert len(commands) >= 6
    for command in commands:
        arguments = command.removeprefix("edgecolor explain ").partition("  #")[0]
        assert run(arguments).exit_code == 0, command
