"""`check-trace`, and `color --trace`."""

import json
import re
from pathlib import Path

import pytest

from edgecolor.traces import check_trace, trace_schema
from edgecolor.traces.layout import LAYOUTS
from edgecolor_reference.coloring import Coloring
from tests.oracle.cli.test_color import TWO_GRAPHS, run
from tests.oracle.traces.support import END, HEADER, color, lines
from tests.support.planting import planted

GUIDE = Path(__file__).parents[3] / "docs" / "traces.md"
CLASH = "".join(lines(HEADER, color(0, 1), color(1, 1), END))


@pytest.mark.parametrize("checks", ["local", "final"])
def test_a_saved_trace_passes_and_changes_nothing_else(checks, tmp_path):
    traced = run("color", "K9", "--checks", checks, "--trace", tmp_path / "t")
    assert traced.output == run("color", "K9", "--checks", checks).output
    result = run("check-trace", tmp_path / "t", "--checks", "full", "--bound", "9")
    assert result.exit_code == 0
    assert "the coloring is proper and complete; 9 colors used" in result.stdout
    assert re.search(r"\nChecked: .*c-fan.*\nNot checked.*\bmu\b", result.stdout, re.DOTALL)
    assert run("check-trace", tmp_path / "t", "--bound", "delta").exit_code == 1


def test_a_trace_can_be_piped(tmp_path):
    trace = run("color", "petersen", "--trace", "-", "-o", tmp_path / "c").stdout
    report = json.loads(run("check-trace", "-", "--json", stdin=trace).stdout)
    assert (report["ok"], report["violations"], report["line"]) == (True, [], None)
    assert (report["events"], report["edges"], report["uncolored"]) == (trace.count("\n"), 15, 0)


def test_an_illegal_step_is_exit_1_with_its_line_and_rule():
    result = run("check-trace", "-", "--json", stdin=CLASH)
    (violation,) = json.loads(result.stdout)["violations"]
    assert (result.exit_code, violation["line"], violation["rule"]) == (1, 3, "proper")
    assert violation["witness"]["edges"] == [0, 1]


def test_a_generous_or_partial_header_is_pointed_out():
    header = HEADER | {"vertices": 8, "edges": [[0, 1], [2, 3], [4, 5], [6, 7]], "partial": True}
    trace = "".join(lines(header, color(0, 1), color(1, 2), color(2, 3), END))
    text = run("check-trace", "-", stdin=trace).stdout
    assert "partial, and leaves 1 edge blank; 3 colors used, which is more than Δ+1" in text


def test_a_pass_does_not_vouch_for_case_events_outside_any_call():
    untrue = {"event": "case", "name": "merge-fans/II"}
    trace = "".join(lines(HEADER, untrue, color(0, 1), color(1, 2), END))
    assert (
        "for want of a call or a fan: 1 case event." in run("check-trace", "-", stdin=trace).stdout
    )
    assert json.loads(run("check-trace", "-", "--json", stdin=trace).stdout)["remarks"] == 1
    assert "no case" in str(check_trace(lines(HEADER, untrue | {"name": "merge-fans/V"}, END)))


def test_labels_cannot_drive_a_terminal():
    header = HEADER | {"labels": ["\x1b]0;x\x07", ["\x1b[2J"], "\ud800"]}
    result = run("check-trace", "-", stdin="".join(lines(header, color(0, 1), color(1, 1))))
    assert result.exit_code == 1
    assert result.stdout.replace("\n", "").isprintable()


def test_an_unreadable_trace_is_exit_2(tmp_path):
    for arguments, stdin, cause in [
        ([tmp_path / "absent"], None, "cannot read"),
        (["-"], CLASH[:100], "stdin, line 2: "),
        (["-"], b"\xe9", "--encoding"),
        (["-", "--bound", "many"], CLASH, "is not delta"),
    ]:
        result = run("check-trace", *arguments, stdin=stdin)
        assert (result.exit_code, result.stdout) == (2, "")
        assert cause in result.stderr
    latin = CLASH.replace('"version"', '"labels": ["é", "b", "c"], "version"').encode("cp1252")
    assert "(é-b)" in run("check-trace", "-", "--encoding", "cp1252", stdin=latin).stdout


def test_the_trace_of_a_run_that_breaks_an_invariant_is_kept(tmp_path):
    with planted(Coloring.shift, "fan.edges[: j + 1]", "fan.edges[: j + 1][::-1]"):
        result = run("color", "K15", "--trace", tmp_path / "t", "-o", tmp_path / "c")
    verdict = check_trace(tmp_path / "t")
    assert result.exit_code == 3
    assert str(verdict.violations[0]) in result.stderr
    assert verdict.line == (tmp_path / "t").read_text().count("\n")
    assert [path.name for path in tmp_path.iterdir()] == ["t"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["two.g6", "--trace", "old"], "a trace holds one run"),
        (["absent", "--trace", "old"], "absent"),
        (["two.g6", "--trace", "./two.g6"], "is the graph itself"),
        (["K3", "--trace", "new", "-o", "./new"], "is the coloring itself"),
        (["K3", "--trace", "-"], "stdout to itself"),
        (["K3", "--trace", "-", "-o", "new", "--json"], "stdout to itself"),
        (["K3", "--trace", "new.gz"], "pipe it to gzip"),
        (["K3", "--trace", "nowhere/new"], "cannot write nowhere/new"),
    ],
)
def test_a_refusal_loses_no_file(arguments, cause, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    files = {"two.g6": TWO_GRAPHS, "old": "an earlier trace"}
    for name, text in files.items():
        Path(name).write_text(text)
    result = run("color", *arguments)
    assert result.exit_code == 2
    assert cause in result.stderr
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == files


def test_the_schema_is_printed():
    assert json.loads(run("check-trace", "--schema").stdout) == trace_schema()


def test_the_guide_shows_the_real_verdict_and_every_event():
    guide = GUIDE.read_text(encoding="utf-8")
    trace = re.search(r"```json\n(.*?)```", guide, re.DOTALL)[1]
    assert run("check-trace", "-", stdin=trace).stdout.replace("stdin", "run.jsonl") in guide
    for name, layout in LAYOUTS.items():
        assert f"| `{name}` | {', '.join(f'`{key}`' for key in layout.fields)}" in guide
