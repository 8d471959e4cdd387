"""The options and the reports."""

import json
import shlex
import shutil
from pathlib import Path
from xml.etree import ElementTree

import pytest

from edgecolor.conform.instance import Instance
from tests.oracle.conform.support import PATH, by_rule, colorer, conform, only, report, shell

RIGHT = "--many", "--", *colorer("MisraGries")
ALL_ZERO = "--", *shell("read n m; yes 0 | head -n $m")
VERSION_1 = Path(__file__).with_name("version-1")
SAVED = "proper-de1c255064.v1.txt"


def test_the_text_report_shows_rule_witness_graph_and_a_replay_that_works():
    options = "--graphs", "multi", "--bound", 9, "--max-failures", 1, "--save", "my failures"
    result = conform(*options, *ALL_ZERO)
    assert result.exit_code == 1
    assert result.stdout.startswith("FAILED proper: ")
    rows = dict(line.split(maxsplit=1) for line in result.stdout.splitlines() if line[:1] == " ")
    assert rows["graph"] == "2 vertices, 2 edges, Δ = 2: 0-1 0-1"
    assert json.loads(rows["witness"])
    assert Path(rows["input"]).read_text() == "2 2\n0 1\n0 1\n"
    replayed = report(*shlex.split(rows["replay"])[2:])
    assert (replayed["graphs"], replayed["bound"]) == (1, 9)
    assert replayed["failures"][0]["replay"] == rows["replay"]


def test_each_distinct_failure_is_shrunk_apart():
    three_faults = shell(
        "read n m; case $m in 3) exit 3;; 4) exit 4;; esac; yes 0 | head -n $m",
    )
    failures = report("--max-vertices", 4, "--", *three_faults)["failures"]
    assert sorted((failure["rule"], len(failure["edges"])) for failure in failures) == [
        ("crash", 3),
        ("crash", 4),
        ("proper", 2),
    ]


def test_a_version_1_report_and_its_saved_input_still_hold():
    frozen = json.loads((VERSION_1 / "report.json").read_text())
    shutil.copy(VERSION_1 / SAVED, SAVED)
    record = report("--replay", SAVED, *ALL_ZERO)
    assert Path("edgecolor-failures", SAVED).read_bytes() == Path(SAVED).read_bytes()
    (failure,), (frozen_failure,) = record.pop("failures"), frozen.pop("failures")
    assert frozen.pop("seconds") >= 0
    assert frozen.items() <= record.items()
    for prose in ("message", "witness"):
        assert type(frozen_failure.pop(prose)) is type(failure[prose])
    assert frozen_failure.items() <= failure.items()


def test_a_saved_input_of_a_newer_version_is_refused():
    newer = shutil.copy(VERSION_1 / SAVED, SAVED.replace(".v1.", ".v2."))
    result = conform("--replay", newer, *RIGHT)
    assert result.exit_code == 2
    assert "format version 2" in result.stderr
    assert report("--replay", shutil.copy(newer, "my-graph.v2.txt"), *RIGHT)["ok"]


def test_the_replay_of_a_script_of_several_lines_can_be_pasted():
    command = shell("if true; then\n\texit 1\nfi")
    text = conform(*only(PATH), "--", *command).stdout
    assert shlex.join(command) in text


def test_junit_has_a_case_for_each_family():
    conform("--junit", "report.xml", "--max-failures", 1, "--add", "K2", *ALL_ZERO)
    suite = ElementTree.parse("report.xml").find("testsuite")
    outcomes = {case.get("name"): [part.tag for part in case] for case in suite.iter("testcase")}
    assert (outcomes["K2"], outcomes["small"], outcomes["large"]) == ([], ["failure"], ["skipped"])
    assert [suite.get(name) for name in ("tests", "failures", "skipped")] == ["10", "1", "8"]
    assert "--replay" in suite.find(".//failure").text


def test_control_characters_reach_neither_terminal_nor_xml():
    noisy = shell(r"printf '\033[2J\000<b>]]>\377' >&2; exit 1")
    result = conform(*only(PATH), "--junit", "report.xml", "--", *noisy)
    escaped = r"\x1b[2J\x00<b>]]>\xff"
    assert escaped in result.stdout
    assert escaped in ElementTree.parse("report.xml").find(".//failure").text


def test_a_pass_says_what_was_left_out_and_saves_nothing():
    result = conform("--max-vertices", 3, "--junit", "report.xml", *RIGHT)
    assert result.exit_code == 0
    assert result.stdout.startswith("Left out: ")
    assert "PASSED" in result.stdout
    assert list(Path().iterdir()) == [Path("report.xml")]
    skipped = ElementTree.parse("report.xml").find(".//testcase[@name='small']/skipped")
    assert (
        skipped.get("message")
        == "Left out: 1,245 graphs outside the size limits. Passed: 8 graphs."
    )


def test_the_users_own_graphs_run_first():
    Path("star.txt").write_text("hub a\nhub b\nhub c\n")
    failure = by_rule(report("--add", "star.txt", "--max-failures", 1, *ALL_ZERO))["proper"]
    assert failure["found"] == {"family": "star.txt", "vertices": 4, "edges": 3}


@pytest.mark.parametrize(
    ("graphs", "bound"),
    [
        ("simple", "delta+1"),
        ("multi", "2delta-1"),
        ("bipartite", "delta"),
        ("bipartite-multi", "delta"),
    ],
)
def test_the_default_bound_follows_the_class(graphs, bound):
    path = Instance.spanned_by([(0, 1), (1, 2), (2, 3)])
    record = report(*only(path), "--graphs", graphs, "--", *shell("echo 0 1 2"))
    assert (record["bound"], record["ok"]) == (bound, bound != "delta")


def test_a_bound_that_no_program_can_meet_gets_a_note():
    assert "no program can pass" in conform("--bound", "delta", "--max-failures", 1, *RIGHT).stderr


def test_the_verdict_survives_a_folder_that_cannot_be_made():
    Path("file").touch()
    result = conform(*only(PATH), "--save", "file/folder", *ALL_ZERO)
    assert result.exit_code == 1
    assert "0-1" in result.stdout
    assert "not saved" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ((), "Name one program"),
        (("--python", "a:b", *RIGHT), "Name one program"),
        (("--bound", "vizing", *RIGHT), "delta+1"),
        (("--timeout", "nan", *RIGHT), "seconds"),
        (("--add", "absent.txt", *RIGHT), "absent.txt"),
        (("--graphs", "bipartite", "--add", "K3", *RIGHT), "odd cycle"),
        (("--junit", "absent/report.xml", *RIGHT), "cannot write"),
        (("--replay", "absent.txt", *RIGHT), "absent.txt"),
    ],
)
def test_bad_usage(arguments, cause):
    result = conform(*arguments)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_judging_no_graph_is_not_a_pass():
    assert conform(*only(PATH), "--max-edges", 1, *RIGHT).exit_code == 2


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "is empty"),
        ("2 1\n0 x\n", "line 2"),
        ("2 1\n0 2\n", "no vertex 2"),
        ("3 2\n0 1\n", "m is 2, but it is 1"),
        ("2 1\n1 1\n", "a loop"),
        ("2 2\n0 1\n1 0\n", "parallel edges"),
    ],
)
def test_a_spoiled_saved_input_is_refused(text, cause):
    Path("input.txt").write_text(text)
    result = conform("--replay", "input.txt", *RIGHT)
    assert result.exit_code == 2
    assert cause in result.stderr
