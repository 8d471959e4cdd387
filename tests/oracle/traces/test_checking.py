"""Our own traces pass, an illegal step is named, and corruption is caught."""

import random
from collections import Counter
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import pytest

import edgecolor
from edgecolor.traces import check_trace
from edgecolor.traces.checking import BEYOND_TRACES
from edgecolor_invariants import RULES, events
from tests.oracle.traces.support import (
    END,
    HEADER,
    color,
    corrupted,
    first_fault,
    first_improper_line,
    lines,
    recorded,
    sample_runs,
    written,
)

UNCOLOR = {"event": "uncolor", "edge": 0}
RECURSIVE = ("greedy-color", "random-euler", "euler", "greedy-euler")


def fault(*records, **options):
    verdict = check_trace(lines(*records), **options)
    return None if verdict else (verdict.line, verdict.violations[0].rule)


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ([color(0, 1), UNCOLOR, color(1, 1), color(0, 2), END], None),
        ([color(0, 1), color(0, 2), color(1, 1), END], None),
        ([color(0, 1), color(1, 1), color(1, 2), END], (3, "proper")),
        ([color(0, 4), color(0, 1), color(1, 2), END], (2, "color-bound")),
        ([color(0, 0)], (2, "color-bound")),
        ([color(0, 1), color(1, 2), UNCOLOR, END], (5, "complete")),
        ([color(0, 1), color(2, 2), END], (3, "event-order")),
        ([color(-1, 1)], (2, "event-order")),
        ([color(0, 1), color(1, 2), END, UNCOLOR], (5, "event-order")),
    ],
)
def test_the_four_basic_events_are_judged_at_every_step(steps, expected):
    assert fault(HEADER, *steps) == expected


def test_a_vertex_that_does_not_exist_is_an_illegal_step():
    flip = {"event": "flip", "alpha": 1, "beta": 2, "changes": []}
    assert fault(HEADER | {"partial": True}, flip | {"vertices": [2]}, END) is None
    assert fault(HEADER | {"partial": True}, flip | {"vertices": [3]}, END) == (2, "event-order")


def test_the_start_state_is_judged_and_a_partial_run_may_leave_blanks():
    assert fault(HEADER | {"coloring": [1, 1]}, END) == (1, "proper")
    assert fault(HEADER | {"coloring": [1, None]}, END) == (2, "complete")
    verdict = check_trace(lines(HEADER | {"coloring": [1, None], "partial": True}, END))
    assert (verdict.ok, verdict.colors_used, verdict.uncolored) == (True, 1, 1)


def test_a_bound_overrules_a_generous_header():
    matching = HEADER | {"vertices": 6, "edges": [[0, 1], [2, 3], [4, 5]], "colors": 99}
    trace = (matching, color(0, 1), color(1, 2), color(2, 3), END)
    assert fault(*trace) is fault(*trace, bound=3) is None
    assert fault(*trace, bound="delta+1") == (5, "color-bound")
    with pytest.raises(edgecolor.InputError, match="the bound must be"):
        fault(*trace, bound="vizing")
    with pytest.raises(edgecolor.InputError, match="checks must be"):
        fault(*trace, checks="final")


def test_the_verdict_says_which_rules_could_be_checked():
    basic = check_trace(lines(HEADER, color(0, 1), color(1, 2), END))
    assert set(basic.checks) == {"proper", "complete", "color-bound", "event-order"}
    assert set(basic.unchecked) == set(RULES) - set(basic.checks)
    pentagons = [(v, v - v % 5 + (v + 1) % 5) for v in range(40)]
    logs = [*sample_runs().values(), recorded(edgecolor.color, pentagons, "euler")]
    verdicts = [check_trace(written(log)) for log in logs]
    never = set.intersection(*(set(verdict.unchecked) for verdict in verdicts))
    assert never == BEYOND_TRACES


CASE_FILES = Path(__file__).with_name("cases")


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("legal-shift", []),
        ("misra-gries-primed", []),
        ("misra-gries-unprimed", []),
        ("call-after-color-many", []),
        ("unprimed-fan-returned", [(5, "§7, Lemma 7")]),
        ("activation-only-uncolors", [(4, "§7, Lemma 8")]),
    ],
)
def test_traces_that_are_easy_to_misjudge(name, expected, level):
    verdict = check_trace(CASE_FILES / f"{name}.jsonl", level)
    assert [(verdict.line, RULES[fault.rule].paper) for fault in verdict.violations] == expected


def named(folder):
    return sorted(path.stem for path in (CASE_FILES / folder).glob("*.jsonl"))


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize("name", named("faithful"))
def test_a_faithful_port_passes(name, level):
    assert str(check_trace(CASE_FILES / "faithful" / f"{name}.jsonl", level)).endswith("is legal")


REJECTED = {
    "activate-c-fan-ignores-beta": (10, "no edge of the fan gets β"),
    "activate-u-fan-colors-nothing": (2, "expected it inside color-many"),
    "combine-color-0-and-negative": (10, "color 0, which is below 1"),
    "fan-on-multigraph": (2, "fans need a simple graph"),
    "flip-alpha-eq-beta": (3, "`alpha` and `beta` are both 1"),
    "greedy-color-recolors-others": (3, "Greedy-Color must change no other color"),
    "make-collection-fan-forgets-to-color": (17, "edge 2 (1-3) ends with no color instead of 2"),
    "make-primed-fan-recolors": (3, "Make-Primed-Fan must change no color"),
    "no-fans-in-many": (9, "must report how its fan grows"),
    "paper-partition": (3, "see the erratum on §2, Partition"),
}


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize("name", named("rejected"))
def test_a_rejection_names_its_cause(name, level):
    verdict = check_trace(CASE_FILES / "rejected" / f"{name}.jsonl", level)
    line, cause = REJECTED[name]
    assert verdict.line == line
    assert cause in str(verdict)


@pytest.mark.parametrize("level", ["local", "full"])
def test_color_many_without_fans_lists_no_rule_about_fans(level):
    verdict = check_trace(CASE_FILES / "color-many-without-fans.jsonl", level)
    basic = {"proper", "complete", "color-bound", "event-order"}
    assert set(verdict.checks) - basic == {"lemma-14", "lemma-16", "theorem-25"}


@pytest.mark.parametrize("level", ["local", "full"])
def test_our_own_traces_pass(level):
    k11, doubled = list(combinations(range(11), 2)), [(0, 1), (1, 2), (2, 0)] * 3
    logs = [recorded(edgecolor.color, k11, name, choices="random") for name in edgecolor.ALGORITHMS]
    logs += [recorded(edgecolor.color, doubled), recorded(edgecolor.color, [])]
    for log in [*logs, *sample_runs().values()]:
        verdict = check_trace(written(log), level)
        assert (str(verdict), verdict.events) == ("every step is legal", len(log))


def test_a_trace_cut_anywhere_is_never_ok():
    trace = written(sample_runs()["color-many"])
    for kept in range(1, len(trace)):
        verdict = check_trace(trace[:kept])
        assert (verdict.ok, verdict.line, verdict.events) == (False, kept, kept)
        assert "truncated" in str(verdict)
    for kept in range(1, len(trace[-1]) - 1):
        with pytest.raises(edgecolor.InputError, match=f"line {len(trace)}: .* not valid JSON"):
            check_trace([*trace[:-1], trace[-1][:kept]])


def test_a_wrong_or_missing_change_is_caught_on_its_own_line():
    tried = 0
    for log in sample_runs().values():
        for here, event in enumerate(log):
            for changes in _wrong_changes(event, log[0].palette):
                wrong = [*log[:here], replace(event, changes=changes), *log[here + 1 :]]
                assert first_fault(wrong) == (here, type(event).__name__.lower())
                tried += 1
    assert tried > 300


def _wrong_changes(event, palette):
    changes = getattr(event, "changes", ())
    for i, (edge, right) in enumerate(changes):
        for wrong in {None, *range(1, palette + 1)} - {right}:
            yield (*changes[:i], (edge, wrong), *changes[i + 1 :])
        if right is not None:
            yield changes[:i] + changes[i + 1 :]


@pytest.mark.parametrize("name", RECURSIVE)
def test_a_whole_run_cannot_lose_an_event_that_does_something(name):
    log = sample_runs()[name]
    optional = (events.Case, events.OpenFan, events.PrimeFan, events.Shift)
    for here, event in enumerate(log[1:], 1):
        if isinstance(event, events.Prune) and None not in event.colors:
            continue
        if not isinstance(event, optional) or len(getattr(event, "changes", ())) > 1:
            assert not check_trace(written(log[:here] + log[here + 1 :])), event


@pytest.mark.parametrize("rounds", [100, pytest.param(5000, marks=pytest.mark.deep)])
def test_corrupt_runs_raise_only_violations_and_what_passes_is_proper(rounds):
    rng, outcomes = random.Random(rounds), Counter()
    for name, log in sample_runs().items():
        for _ in range(rounds):
            run = log
            for _ in range(rng.choice([1, 1, 2, 3])):
                run = corrupted(run, rng)
            found = first_fault(run)  # any other exception fails the test
            trace = written(run)
            verdict = check_trace(trace)
            outcomes[found and found[1]] += 1
            # The reader may object sooner, to a vertex that does not exist.
            assert verdict.line <= found[0] + 1 if found else verdict or "no vertex" in str(verdict)
            if verdict and name not in RECURSIVE and '"enter"' not in "".join(trace):
                assert first_improper_line(trace) is None
    assert outcomes[None] < outcomes.total() / 4
    assert len(outcomes) > 20


def test_damaged_text_is_a_verdict_or_an_input_error():
    rng, outcomes = random.Random(0), Counter()
    text = "".join(written(sample_runs()["activate-u-fan"]))
    pieces = ["", "null", "-", "1e999", "[", "]", '"', "{}", "0", "\n", ",", ".5", "\\ud800"]
    for _ in range(500):
        here = rng.randrange(len(text))
        damaged = text[:here] + rng.choice(pieces) + text[here + rng.randrange(3) :]
        try:
            outcomes[check_trace(damaged.splitlines()).ok] += 1
        except edgecolor.InputError:
            outcomes["unreadable"] += 1
    assert set(outcomes) == {True, False, "unreadable"}
