"""A run of Color-Many, told in any way that the grammar allows, passes and shows its cases."""

import random
from collections import Counter
from functools import cache

import pytest

import edgecolor
from edgecolor.examples.gallery import gallery_example
from edgecolor_invariants import CASES, Monitor, events
from tests.oracle.traces.support import first_fault, recorded, sample_runs
from tests.support.generators import hub_chooser, hub_partial_coloring

REMARKS = events.Case | events.OrderStages | events.Enqueue | events.FindPath | events.ExtendPath
EDITS = events.AddCFan | events.AddUFan | events.AddLeaf | events.RemoveLeaf | events.DiscardFan
CHANGES = events.ColorEdge | events.Shift | events.Flip
REPLACE_LEAF = "disconnect-vertex/replace-leaf"


@cache
def runs():
    logs = [log for log in sample_runs().values() if events.Call("color-many") in log]
    logs.append(gallery_example("tour").events())
    for seed in range(40):
        state = hub_partial_coloring(random.Random(seed))
        logs.append(recorded(edgecolor.extend, *state, "color-many", "final", hub_chooser(seed)))
    return logs


def cases_in(log):
    return Counter(event.name for event in log if isinstance(event, events.Case))


def without_remarks(log, _):
    return [event for event in log if not isinstance(event, REMARKS)]


def without_some_calls(log, rng):
    kept = {"color-many", *(name for name in procedures_in(log) if rng.random() < 0.5)}
    return [event for event in log if getattr(event, "procedure", "color-many") in kept]


def procedures_in(log):
    return sorted({event.procedure for event in log if isinstance(event, events.Call)})


def without_idle_events(log, _):
    def is_idle(event, following):
        if isinstance(event, events.Stage):
            return not isinstance(following, events.PickFan)
        return isinstance(event, events.Shift | events.Flip) and not any(
            dict(event.changes).values()
        )

    return [e for e, after in zip(log, [*log[1:], None], strict=True) if not is_idle(e, after)]


def edge_by_edge(log, rng):
    told = []
    for event in log:
        if isinstance(event, events.Shift | events.Flip):
            changes = rng.sample(event.changes, len(event.changes))
            told += [events.UncolorEdge(edge) for edge, _ in changes]
            told += [events.ColorEdge(edge, color) for edge, color in changes if color]
        else:
            told.append(event)
    return told


def in_another_order(log, rng):
    """Each stretch of edits and changes lies in one step. The changes keep their own order."""
    told, stretch, log = [], [], list(log)
    for here, event in enumerate(log):
        if getattr(event, "name", "").startswith("disconnect-vertex/3"):  # it follows the leaf
            log[here - 1 : here + 1] = event, log[here - 1]
    for event in log:
        if isinstance(event, EDITS | CHANGES):
            stretch.append(event)
            continue
        changes = iter([deed for deed in stretch if isinstance(deed, CHANGES)])
        rng.shuffle(stretch)
        told += [next(changes) if isinstance(deed, CHANGES) else deed for deed in stretch]
        told.append(event)
        stretch = []
    return told


WAYS = [in_another_order, edge_by_edge, without_idle_events, without_some_calls, without_remarks]


def test_the_runs_take_every_case():
    taken = sum(map(cases_in, runs()), Counter())
    assert set(CASES) - set(taken) == {"greedy-color", "color-one", "random-color-one"}


@pytest.mark.parametrize("level", ["local", "full"])
def test_every_way_of_telling_a_run_passes_with_the_same_cases(level):
    rng = random.Random(level)
    for log in runs():
        for ways in [WAYS, *([way for way in WAYS if rng.random() < 0.5] for _ in range(3))]:
            told = log
            for way in ways:
                told = way(told, rng)
            monitor = Monitor(told[0], level)
            for event in told[1:]:
                monitor(event)
            assert monitor.cases >= cases_in(log)
            assert set(monitor.cases - cases_in(log)) <= {REPLACE_LEAF}


def test_no_deed_can_be_lost_and_no_case_misnamed():
    rng, tried = random.Random(0), Counter()
    for log in runs()[:25]:
        bare = without_idle_events(without_remarks(log, rng), rng)
        for here, event in enumerate(bare):
            # A leaf need not leave a fan that is about to be discarded.
            if isinstance(event, EDITS | CHANGES) and not is_discarded_next(event, bare[here:]):
                assert first_fault(bare[:here] + bare[here + 1 :]), event
                tried[type(event)] += 1
        for here, event in enumerate(log):
            if isinstance(event, events.Case):
                lie = events.Case(rng.choice(sorted(set(CASES) - {REPLACE_LEAF, *cases_in(log)})))
                assert first_fault([*log[:here], lie, *log[here + 1 :]])[1] == "case"
    assert len(tried) == 8


def is_discarded_next(event, rest):
    if not isinstance(event, events.RemoveLeaf):
        return False
    discard = events.DiscardFan(event.center)
    end = next(e for e in rest if e == discard or isinstance(e, events.Call | events.Finish))
    return end == discard
