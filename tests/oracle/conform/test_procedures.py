"""`--procedure` without a trace: the start states, and the promises of Theorems 9 and 25."""

from pathlib import Path

import pytest

from edgecolor.conform.answer import Answer
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.judge import Claim, judge
from edgecolor.conform.saved import read_input
from edgecolor.conform.suite import procedure_suite
from edgecolor.examples import StartState
from tests.oracle.conform.support import PORTS, conform, only, port, replayed, report, script

pytestmark = pytest.mark.usefixtures("one_rerun")

PATH = Instance.of(StartState.parse("01:1 12 23 34:1"))
MATCHING = Instance.of(StartState.parse("01 23 45 67 89 ab cd ef"))  # 2ℓ/(7(Δ+1)) is 8/7


@pytest.mark.parametrize(
    ("procedure", "start", "colors", "rules"),
    [
        ("color-one", PATH, [1, 2, 0, 1], []),
        ("color-one", PATH, [3, None, 1, 2], []),
        ("color-one", PATH, [1, 0, 0, 1], ["color-one"]),
        ("color-one", PATH, [1, 2, 3, 1], ["color-one"]),
        ("color-one", PATH, [0, 2, 3, 1], ["color-one"]),
        ("color-one", PATH, [1, 1, 0, 1], ["proper"]),
        ("color-one", PATH, [1, 4, 0, 1], ["color-bound"]),
        ("color-one", PATH, [1, "red", 0, 1], ["color-bound"]),
        ("color-many", PATH, [0, 2, 3, 1], []),
        ("color-many", PATH, [0, 2, 0, 1], ["theorem-25"]),
        ("color-many", PATH, [1, 2, -1, 1], ["color-bound"]),
        ("color-many", MATCHING, [1, 1, 0, 0, 0, 0, 0, 0], []),
        ("color-many", MATCHING, [1, 0, 0, 0, 0, 0, 0, 0], ["theorem-25"]),
    ],
)
def test_the_promises_of_one_call(procedure, start, colors, rules):
    claim = Claim(GraphClass.SIMPLE, "delta+1", "from-1", procedure)
    assert [fault.rule for fault in judge(start, Answer(colors), claim)] == rules


def test_the_start_states_are_valid_and_some_owe_much_progress():
    states = [state for family in procedure_suite(None) for state in family.graphs]
    for state in states[::20]:
        Path("state.txt").write_text(state.as_text())
        assert read_input(Path("state.txt"), colored=True) == state
        assert GraphClass.SIMPLE.objection(state) is None
    owed = (2 * state.colors.count(None) / (7 * (state.max_degree() + 1)) for state in states)
    assert max(owed) > 10  # or Theorem 25 would ask for next to nothing


@pytest.mark.parametrize("procedure", ["color-one", "color-many"])
def test_the_reference_passes_as_a_command_and_as_a_function(procedure):
    options = "--procedure", procedure, *only(PATH)
    record = report(*options, "--many", "--", *port(procedure, trace=False))
    assert (record["ok"], record["procedure"], "cases" in record) == (True, procedure, False)
    function = f"{PORTS}:{procedure.replace('-', '_')}"
    assert report(*options, "--python", function)["ok"]


def test_color_one_is_too_little_for_color_many():
    options = "--procedure", "color-many", "--python", f"{PORTS}:color_one", "--shrink-time", 0
    (failure,) = report(*options, *only(MATCHING))["failures"]
    assert (failure["rule"], failure["start"]) == ("theorem-25", [0] * 8)
    assert replayed(failure)["message"] == failure["message"]


def test_a_command_reads_the_colors_in_a_third_column():
    echo = script("import sys; sys.exit(sys.stdin.read())")
    result = conform("--procedure", "color-one", "--shrink-time", 0, *only(PATH), "--", *echo)
    assert "5 4 0 1 1 1 2 0 2 3 0 3 4 1" in " ".join(result.stdout.split())
    assert "0-1:1 1-2 2-3 3-4:1" in result.stdout


def test_an_added_graph_is_partly_colored():
    options = "--procedure", "color-one", "--min-edges", 15, "--max-edges", 15, "--add", "petersen"
    record = report(*options, "--python", f"{PORTS}:color_one")
    assert (record["ok"], record["families"][0]["graphs"]) == (True, 10)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("2 1\n0 1\n", "expected three whole numbers"),
        ("2 1\n0 1 1\n", "it has no uncolored edge"),
        ("4 2\n0 1 3\n2 3 0\n", "outside 1..2"),
        ("4 3\n0 1 1\n1 2 1\n2 3 0\n", "both have color 1"),
        ("2 2\n0 1 0\n1 0 0\n", "parallel edges"),
    ],
)
def test_a_replay_must_be_a_start_state(text, cause):
    Path("input.txt").write_text(text)
    result = conform("--procedure", "color-one", "--replay", "input.txt", "--", "true")
    assert (result.exit_code, cause in result.stderr) == (2, True)


@pytest.mark.parametrize("option", ["--graphs=multi", "--bound=2delta-1", "--palette=from-0"])
def test_options_that_contradict_a_procedure_are_refused(option):
    result = conform("--procedure", "color-one", option, "--", "true")
    assert (result.exit_code, "--procedure" in result.stderr) == (2, True)
