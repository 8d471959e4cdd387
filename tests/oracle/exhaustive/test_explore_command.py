"""`edgecolor explore`, as a user calls it."""

import json
import re
import shlex
from collections import Counter
from contextlib import nullcontext
from pathlib import Path

import pytest
from click.testing import CliRunner

from edgecolor.cli.main import main
from edgecolor_reference import color_one
from edgecolor_reference.missing import MissingColors
from tests.support.planting import planted

NO_CASE_II = (color_one.activate_c_fan, "if path.end != fan.leaves[j - 1]:", "if True:")
MANY = "explore --procedure color-many"


def run(command, stdin=None):
    arguments = shlex.split(command.removeprefix("edgecolor "))
    return CliRunner().invoke(main, arguments, input=stdin, catch_exceptions=False)


def test_the_json_report_keeps_its_version_1_keys():
    result = run(f"{MANY} --vertices 2 --json")
    assert result.exit_code == 0
    # One edge: α is 1 or 2, either end goes first, and one stage is left.
    expected = {
        "version": 1,
        "ok": True,
        "procedure": "color-many",
        "checks": "local",
        "complete": True,
        "cut_short_by": None,
        "vertices": 2,
        "reductions": ["merging", "fresh-colors", "stage-orders"],
        "states": 2,
        "colored_states": 1,
        "sequences": 4,
        "runs": 2,
        "cases": {"color-many": 4, "make-collection-fan/2": 4},
        "failure": None,
    }
    assert json.loads(result.stdout).items() >= expected.items()


def test_without_reductions_every_sequence_is_a_run():
    off = "--without merging --without fresh-colors --without stage-orders"
    report = json.loads(run(f"{MANY} --start '01 12' --json {off}").stdout)
    assert (report["reductions"], report["runs"]) == ([], report["sequences"])


def test_the_verdict_names_each_reduction_that_it_rests_on():
    command = f"{MANY} --start 01 --without merging"
    verdict, *assumed = run(command).stdout.splitlines()[:3]
    assert verdict.endswith("every sequence of choices, up to the reductions")
    assert [line.split()[0] for line in assumed] == ["fresh-colors:", "stage-orders:"]
    plain = run(f"{command} --without fresh-colors --without stage-orders").stdout
    assert plain.startswith("ok: color-many passed along every sequence of choices\nstates:")


def test_a_fault_in_mu_can_need_a_search_without_fresh_colors():
    with planted(MissingColors.remove, "color <= self.limit", "color < self.limit"):
        reduced, every_color = (
            run(f"{MANY} --start 01 {option}") for option in ("", "--without fresh-colors")
        )
    assert "a color's number, as one in μ can" in reduced.stdout
    assert every_color.stdout.startswith("FAILED: mu")


def test_the_draws_of_random_color_one_are_explored_too():
    one, drawn = (
        json.loads(run(f"explore --procedure {procedure} --vertices 3 --json").stdout)
        for procedure in ("color-one", "random-color-one")
    )
    assert drawn["sequences"] == one["sequences"] > 0


def test_states_come_from_options_or_from_stdin():
    lines = '{"edges": [[0, 1, null]]}\n{"edges": [[0, 1, null], [1, 2, 1]]}\n'
    result = run(f"{MANY} --states -", lines)
    assert "states:    2 (as given)" in result.stdout
    assert result.stdout == run(f"{MANY} --start 01 --start '01 12:1'").stdout


@pytest.mark.parametrize("states", ["--vertices 1", "--start 01:1"])
def test_a_search_with_no_run_does_not_say_that_the_procedure_passed(states):
    assert run(f"{MANY} {states}").stdout.startswith("ok: there was nothing to run")


@pytest.mark.parametrize(("budget", "amount"), [("max-runs", 5), ("max-seconds", 1e-9)])
def test_a_search_cut_short_says_so(budget, amount):
    command = f"{MANY} --vertices 6 --{budget} {amount}"
    text, report = run(command), json.loads(run(f"{command} --json").stdout)
    assert text.exit_code == 2
    assert text.stdout.startswith(f"INCOMPLETE: stopped by --{budget}")
    assert "all on" not in text.stdout
    assert (report["ok"], report["complete"], report["cut_short_by"]) == (False, False, budget)


def test_a_failure_comes_with_a_command_that_replays_it(tmp_path):
    command, trace = "explore --procedure color-one --vertices 4", tmp_path / "run.jsonl"
    with planted(*NO_CASE_II):
        text, report = run(command), json.loads(run(f"{command} --json").stdout)
        failure = report["failure"]
        again = run(f"{failure['command']} --json --trace {trace}")
        from_file = run(
            f"explore --procedure color-one --states - --replay '{str(failure['choices'])[1:-1]}'",
            json.dumps(failure),
        )
    assert (text.exit_code, again.exit_code, from_file.exit_code) == (3, 3, 3)
    assert (report["ok"], report["complete"]) == (False, False)
    assert failure["command"] in text.stdout
    assert failure["message"] in text.stdout
    assert failure["message"] in from_file.stdout
    assert json.loads(again.stdout)["failure"]["witness"] == failure["witness"]
    judged = json.loads(run(f"check-trace {trace} --json").stdout)
    assert judged["violations"][0]["rule"] == failure["rule"]
    assert "activate-c-fan/II" in json.loads(run(f"{failure['command']} --json").stdout)["cases"]


@pytest.mark.parametrize(("states", "unit"), [("--vertices 3", "states"), ("--start 01", "runs")])
def test_the_progress_bar_counts_what_the_report_counts(monkeypatch, states, unit):
    counted = Counter()

    def progress(label, total, unit):
        return nullcontext(lambda amount: counted.update({unit: amount}))

    monkeypatch.setattr("edgecolor.cli.explore.progress", progress)
    report = json.loads(run(f"{MANY} {states} --json").stdout)
    assert counted == {unit: report[unit]}


def test_a_replay_is_one_run_and_never_complete():
    report = json.loads(run(f"{MANY} --start 01 --replay 1 --json").stdout)
    assert (report["ok"], report["complete"], report["colors"]) == (True, False, [2])
    assert report["choices"][0] == {"what": "alpha", "options": ["1", "2"], "position": 1}


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ("", "give one of"),
        ("--vertices 3 --start 01", "give one of"),
        ("--vertices 9", "not in the range"),
        ("--vertices 3 --max-seconds nan", "not above 0"),
        ("--vertices 3 --replay 0", "exactly one start state"),
        ("--start 01 --trace unwritten.jsonl", "goes with --replay"),
        ("--start 01 --replay 0 --trace -", "give --trace a file"),
        ("--start 01 --replay -1", "not a list of positions"),
        ("--start 01 --replay 0,2", "choice 2 (vertex of S) has positions 0..1, not 2"),
        ("--start 01 --replay 0,0,0,0,0", "ends after 4 of the 5 choices"),
        ("--start 01:1 --replay 0", "no uncolored edge"),
        ("--start 00", "loop"),
        ("--states no-such-file", "no-such-file"),
        ("--states -", "stdin"),
    ],
)
def test_bad_usage_is_refused(options, cause):
    result = run(f"{MANY} {options}", "")
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_the_examples_of_the_manual():
    page = (Path(__file__).parents[3] / "docs" / "explore.md").read_text(encoding="utf-8")
    examples = re.findall(r"```console\n\$ (.*?)\n(.*?)```", page, re.DOTALL)
    assert examples
    for command, output in examples:
        assert run(command).stdout == output
