"""The trace of a port is told truly, in whatever order its events come and whatever it omits."""

import random
from pathlib import Path

import pytest

from edgecolor.viewer import explain_trace
from edgecolor_invariants import events
from tests.oracle.traces.support import written
from tests.oracle.traces.test_freedom import WAYS, runs

FAITHFUL = Path(__file__).parents[1] / "traces" / "cases" / "faithful"


@pytest.mark.parametrize(("name", "queue"), [("paper-queues", "v0"), ("no-enqueue", "v2")])
def test_a_stage_shows_its_queue_however_that_was_reported(name, queue):
    text = explain_trace(FAITHFUL / f"{name}.jsonl").text()
    assert queue in text.partition("queue: ")[2].splitlines()[0]


def test_a_fan_is_not_vouched_for_in_the_middle_of_its_step():
    reason = "its edges are uncolored"
    assert reason not in explain_trace(FAITHFUL / "merge2-add-first.jsonl").text()
    assert reason in explain_trace(FAITHFUL / "merge2-shift-first.jsonl").text()


def test_every_way_of_telling_a_run_can_be_shown():
    rng = random.Random(0)
    for log in runs()[:14]:
        for way in WAYS:
            log = way(log, rng)
        assert explain_trace(written(log)).violation is None


def test_a_fan_may_be_enqueued_before_it_is_added():
    start = events.Start(3, [(0, 1), (0, 2)], 3, [None, None], partial=True)
    log = [start, events.Call("color-many"), events.ChooseAlpha(1), events.ColorEdge(0, 1)]
    log += [events.OpenFan(1, 2, 0), events.PrimeFan(2), events.Enqueue(2, 2)]
    assert "waits for the stage of 2" in explain_trace(written(log)).text()
