"""`--trace`: what a trace must be, and what is kept of one that goes wrong or breaks off."""

import json
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from edgecolor.cli.main import main
from edgecolor.conform.answer import Answer
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.judge import Claim
from edgecolor.conform.tracing import judge_trace
from edgecolor.examples import StartState
from tests.oracle.conform.support import (
    AMPLE,
    PATH,
    PORTS,
    conform,
    only,
    port,
    replayed,
    report,
    script,
    time_runs_out_once,
)

pytestmark = pytest.mark.usefixtures("one_rerun")

STATE = Instance.of(StartState.parse("01:1 12"))
HEADER = {"event": "graph", "version": 1, "vertices": 3, "edges": [[0, 1], [1, 2]], "colors": 3}
START = HEADER | {"coloring": [1, None], "partial": True}
END = {"event": "end"}
ONE_CALL = "--procedure", "color-one", "--trace"


def color(edge, color):
    return {"event": "color", "edge": edge, "color": color}


def faults(graph, *events, bound="delta+1"):
    claim = Claim(GraphClass.SIMPLE, bound, procedure=graph.colors and "color-one", trace=True)
    answer = Answer([], trace=list(map(json.dumps, events)))
    return [f"{fault.rule}: {fault.message}" for fault in judge_trace(graph, answer, claim).faults]


def printing(*events, then=""):
    """A program that does not flush."""
    return script("".join(f"print({json.dumps(event)!r})\n" for event in events) + then)


def failure_of(*arguments):
    (failure,) = report(*ONE_CALL, "--shrink-time", 0, *only(STATE), *arguments)["failures"]
    return failure


def saved_steps(failure):
    return list(map(json.loads, Path(failure["trace"]).read_text().splitlines()))


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"vertices": 4}, "vertices"),
        ({"edges": [[1, 2], [0, 1]]}, "edges"),
        ({"coloring": [3, None]}, "coloring"),
        ({"coloring": None}, "coloring"),
        ({"colors": 4}, "colors"),
    ],
)
def test_the_trace_must_begin_with_what_was_sent(change, key):
    assert faults(STATE, START, color(1, 2), END) == []
    (fault,) = faults(STATE, START | change, color(1, 2), END)
    assert fault.startswith("bad-output")
    assert f'"{key}"' in fault


def test_legal_steps_must_also_keep_the_promise():
    assert faults(STATE, START, END) == ["color-one: the call colored no edge."]
    steps = color(0, 1), color(1, 2), END
    assert faults(PATH, HEADER, *steps) == []
    assert faults(PATH, HEADER, *steps, bound=1)[0].startswith("color-bound")
    assert faults(PATH, HEADER | {"partial": True}, color(0, 1), END)[0].startswith("complete")
    assert faults(PATH, HEADER | {"coloring": [1, 2]}, END)[0].startswith("bad-output")


def test_what_is_not_one_whole_trace_fails():
    assert "it is empty" in faults(STATE)[0]
    assert "line 2" in faults(STATE, START, "debugging", END)[0]
    assert "truncated" in faults(STATE, START, color(1, 2))[0]
    assert "follows the end" in faults(STATE, START, color(1, 2), END, END)[0]


@pytest.mark.parametrize("algorithm", ["euler", "vizing"])
def test_a_whole_algorithm(algorithm):
    record = report("--trace", "--max-vertices", 5, "--many", "--", *port(algorithm))
    assert record["ok"]
    assert record["cases"]["color-one"] > 0
    assert "color-many" not in record["unreached"]
    assert not set(record["unreached"]) & set(record["cases"])


def test_cases_are_counted_and_those_never_reached_are_named():
    options = "--procedure", "color-many", "--trace", *only(STATE), "--", *port("color-many")
    record = report(*options)
    assert record["cases"] == {"color-many": 1, "make-collection-fan/2": 1}
    assert len(record["unreached"]) == 14
    text = conform("--junit", "report.xml", *options).stdout
    assert "make-collection-fan/2                   1\n" in text
    assert "NEVER REACHED, and so not tested: activate-c-fan/direct" in text
    assert "NEVER REACHED" in Path("report.xml").read_text()


def test_color_one_does_not_pass_for_color_many():
    options = "--procedure", "color-many", "--trace", "--shrink-time", 0, *only(STATE)
    (failure,) = report(*options, "--", *port("color-one"))["failures"]
    assert "one call of color-many" in failure["message"]


def test_random_color_one_is_a_color_one():
    record = report(*ONE_CALL, *only(STATE), "--", *port("random-color-one"))
    assert (record["ok"], "color-one" in record["unreached"]) == (True, False)


def test_an_interrupted_run_says_how_far_it_got(monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("edgecolor.conform.campaign.shrink", interrupt)
    result = conform(*ONE_CALL, *only(STATE), "--", *printing(START, color(1, 1)))
    assert "Interrupted after 1 start state, of which 1 failed.\nFAILED proper" in result.stderr


def test_a_wrong_step_is_shrunk_saved_replayed_and_explained():
    function = f"{PORTS}:loses_a_surviving_fan"
    start = Instance.of(StartState.parse("01 04:3 05 16:1 34 45 56 57 5a 5b 5c 5d 6g 78 8f:4"))
    options = "--procedure", "color-many", "--trace", "--python", function, *only(start)
    (failure,) = report(*options)["failures"]
    assert (failure["rule"], len(failure["edges"])) == ("step", 5)
    assert replayed(failure)["line"] == failure["line"] > 1
    explained = CliRunner().invoke(main, [*shlex.split(failure["explain"])[1:], "--text"])
    assert (explained.exit_code, failure["message"] in explained.stderr) == (1, True)


@pytest.mark.parametrize("many", [(), ("--many",)])
def test_a_crash_keeps_the_steps_that_were_still_in_a_buffer(many):
    failure = failure_of(*many, "--", *printing(START, color(1, 2), then="import os; os._exit(3)"))
    assert (failure["rule"], failure["line"]) == ("crash", None)
    assert saved_steps(failure) == [START, color(1, 2)]


def test_a_wrong_step_is_blamed_for_the_crash_that_follows():
    program = printing(START, color(1, 1), then="import os; os._exit(3)")
    failure = failure_of("--", *program)
    assert (failure["rule"], failure["line"], failure["then"]["rule"]) == ("proper", 2, "crash")


def test_a_hang_keeps_its_whole_lines(monkeypatch):
    time_runs_out_once("hung", monkeypatch)
    hang = "print('{\"ev', end='', flush=True); open('hung', 'w'); import signal; signal.pause()"
    monkeypatch.setattr("edgecolor.conform.child._TICK", 0.2)
    failure = failure_of("--timeout", AMPLE, "--many", "--", *printing(START, then=hang))
    assert failure["rule"] == "timeout"
    assert saved_steps(failure) == [START]


def test_of_a_flood_the_start_is_kept():
    failure = failure_of(
        "--", *printing(START, then=f"while 1: print({json.dumps(color(1, 2))!r})")
    )
    assert (failure["rule"], failure["steps"]) == ("bad-output", 1000)
    assert saved_steps(failure)[:2] == [START, color(1, 2)]


def function(body):
    head = f"import json\nSTEPS = {[START, color(1, 2), END]}\ndef call(n, edges, colors):\n"
    Path("mine.py").write_text(f"{head}    assert colors == [1, 0]\n    {body}")
    return "--python", "mine:call"


@pytest.mark.parametrize(
    "body",
    [
        "return STEPS",
        "yield from STEPS",
        "return map(json.dumps, STEPS)",
        "return [json.dumps(step).encode() + b'\\r\\n' for step in STEPS]",
        "return '\\n'.join(map(json.dumps, STEPS))",
    ],
)
def test_a_function_gives_events_or_lines(body):
    assert report(*ONE_CALL, *only(STATE), *function(body))["ok"]


@pytest.mark.parametrize("body", ["return None", "return [1, 2]", "return STEPS[0]"])
def test_a_function_that_gives_neither_fails(body):
    assert failure_of(*function(body))["rule"] == "bad-output"


def test_a_function_that_raises_before_it_returns_is_told_to_yield():
    failure = failure_of(*function("raise KeyError(7)"))
    assert (failure["trace"], "yield" in failure["hint"]) == (None, True)


def test_a_generator_that_raises_keeps_its_steps():
    failure = failure_of(*function("yield from STEPS[:2]; raise KeyError(7)"))
    assert (failure["rule"], saved_steps(failure)) == ("crash", [START, color(1, 2)])
