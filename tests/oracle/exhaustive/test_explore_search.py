"""The reduced search finds all that running every sequence finds, faults included."""

import inspect
import re
from collections import Counter
from functools import cache
from itertools import combinations, islice

import pytest

import edgecolor
from edgecolor.exhaustive.explore import fingerprint, reductions, stack
from edgecolor.exhaustive.explore.enumeration import all_states
from edgecolor.exhaustive.explore.exploration import Budget, explore
from edgecolor.exhaustive.explore.reading import parse_state
from edgecolor.exhaustive.explore.reductions import REDUCTIONS
from edgecolor.exhaustive.explore.search import Coverage, Search, Settings
from edgecolor.exhaustive.explore.single_run import replay
from edgecolor_invariants.monitor import Monitor
from edgecolor_reference import color_one
from edgecolor_reference.choices import all_paths
from edgecolor_reference.color_many import activate, build, disconnect
from edgecolor_reference.color_many.queues import Queues
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.run import Run
from tests.support.planting import planted

MANY = Settings("color-many")
SUBSETS = [subset for size in range(4) for subset in combinations(REDUCTIONS, size)]
SMALL = ["01 12 23", "01 03 12 13:1", "01 02:1 03:2 12"]


def up_to_fresh_colors(state, colors):
    """Colors that the start state lacks are renamed in order of appearance."""
    name = {color: color for color in (None, *state.colors)}
    return tuple(name.setdefault(color, -len(name)) for color in colors)


@cache
def by_brute_force(text):
    """Through the public `extend` and the reference's `all_paths`: nothing of the explorer."""
    state, covered, finals = parse_state(text), Coverage(), set()
    for run in all_paths(
        lambda chooser: edgecolor.extend(state.edges, state.colors, "color-many", "final", chooser)
    ):
        covered.sequences += 1
        covered.cases.update(run.cases)
        finals.add(tuple(run.colors))
    return covered, finals


def by_search(text, allowed):
    search, runs = Search(parse_state(text), Settings("color-many", reductions=allowed)), 0
    while not search.done:
        assert search.run_next() is None
        runs += 1
    return search.coverage(), search.final_colorings, runs


def agree(text, ours, theirs, *, renamed):
    state = parse_state(text)
    finals = [
        {up_to_fresh_colors(state, colors) if renamed else colors for colors in found[1]}
        for found in (ours, theirs)
    ]
    return ours[0] == theirs[0] and finals[0] == finals[1]


@pytest.mark.parametrize("allowed", SUBSETS, ids="+".join)
@pytest.mark.parametrize("text", SMALL)
def test_the_same_sequences_cases_and_final_colorings_as_brute_force(text, allowed):
    found = by_search(text, allowed)
    assert agree(text, found, by_brute_force(text), renamed="fresh-colors" in allowed)


@pytest.mark.parametrize("reduction", REDUCTIONS)
@pytest.mark.parametrize("text", ["01 04:3 14 23 24", "01 12 13 34"])
def test_each_reduction_saves_runs_and_loses_nothing_on_larger_states(text, reduction):
    reduced = by_search(text, REDUCTIONS)
    fuller = by_search(text, set(REDUCTIONS) - {reduction})
    assert agree(text, reduced, fuller, renamed=True)
    assert reduced[2] < fuller[2]


UNSOUND = {
    "every state is the same": (
        fingerprint.Fingerprints.of_stack,
        "_pairs(of, live_locals(frame))",
        "None",
    ),
    "used colors pass for fresh": (reductions.one_fresh_color, "not in named", "is not None"),
    "one order of the stages, fans or not": (
        Search._weights,
        "not self._monitor().snapshot().fans",
        "True",
    ),
}


@pytest.mark.parametrize("name", UNSOUND)
def test_the_comparison_notices_an_unsound_reduction(name):
    text = "01 03 12 13:1"
    with planted(*UNSOUND[name]):
        found = by_search(text, REDUCTIONS)
    assert not agree(text, found, by_brute_force(text), renamed=True)


FAULTS = {
    "Case II of Activate-c-Fan left out": (
        (color_one.activate_c_fan, "if path.end != fan.leaves[j - 1]:", "if True:"),
        ("color-one", None, "shift"),
    ),
    "a stale mu after a flip": (
        (Coloring.flip_path_from, "self._exchange_in_mu(path.end, alpha, beta)", "pass"),
        ("color-one", None, "mu"),
    ),
    "a vertex in two fans": (
        (build.make_collection_fan, "if last in collection.fan_of:", "if False:"),
        ("color-many", None, "c-fan"),
    ),
    "a u-fan keeps the leaf where its path ends": (
        (activate.activate_u_fan, "if path.end in fan.leaves:", "if False:"),
        ("color-many", None, "assertion"),
    ),
    "a u-fan waits for the first stage, whatever its color": (
        (Queues.place, "not self._coloring.is_missing(self.order[stage], at=fan.center)", "False"),
        ("color-many", "01 02 03 04:1", "queues"),
    ),
    "a u-fan that is queued again takes the next stage, whatever its color": (
        (
            Queues.place,
            "            while not self._coloring.is_missing(",
            "            stage += (again := fan in self._waits_for)\n"
            "            while not again and not self._coloring.is_missing(",
        ),
        ("color-many", "0-1:1 0-2 0-3 0-4 0-5", "queues"),
    ),
    "a degenerate u-fan kept by Merge-Fans": (
        (build.merge_fans, "len(other.leaves) == 2", "False"),
        ("color-many", "01 12 13 34", "u-fan"),
    ),
    "a u-fan left in its queue": (
        (disconnect._extend_through_center, "collection.queues.place(fan)", "pass"),
        ("color-many", "01 02 04 05 13", "queues"),
    ),
    "a leaf on P not replaced": (
        (disconnect._extend_through_center, "if leaf in path.vertices:", "if False:"),
        ("color-many", "01 02 03 14 15 16 34:1", "proposition-17"),
    ),
    "an exception": (
        (color_one.activate_c_fan, "fan.leaves[j - 1]:", "fan.leaves[j + 2]:"),
        ("color-one", None, "crash"),
    ),
    "a choice among nothing": (
        (build.make_collection_fan, "waiting.remove(last)", "pass"),
        ("color-many", None, "no-option"),
    ),
    "a loop that comes back to the same state": (
        (build.build_collection, "waiting.remove(center)", "continue"),
        ("color-many", "01", "endless"),
    ),
}


@pytest.mark.parametrize("name", FAULTS)
def test_a_planted_fault_is_found_and_replayed(name):
    edit, (procedure, text, rule) = FAULTS[name]
    with planted(*edit):
        report = explore([parse_state(text)] if text else all_states(4), Settings(procedure))
        assert not report.ok
        failure = report.failure
        assert failure.violation.rule == rule
        again = replay(procedure, failure.state, "local", failure.choices)
    assert again.violation == failure.violation


# From "01 23", the runs that begin at vertex 0 and at vertex 1 meet once 0-1 is colored. Each of
# these faults keeps them apart, by a memory that the explorer knows nothing of.
MEMORIES = {
    "in a local": (
        build.build_collection,
        "        make_collection_fan(collection, center, edge, waiting)\n",
        "        make_collection_fan(collection, center, edge, waiting)\n"
        "        first = center if waiting else first\n"
        "        assert waiting or first != 1\n",
    ),
    "in the reference": (
        build.make_collection_fan,
        "    fan = CFan(",
        "    assert vars(collection).setdefault('first', center) != 1 or center == 1\n"
        "    fan = CFan(",
    ),
    "in the monitor": (
        Monitor._open_fan,
        "        fan = self._hand.open(",
        "        assert vars(self).setdefault('first', event.center) != 1 or event.center == 1\n"
        "        fan = self._hand.open(",
    ),
}


@pytest.mark.parametrize("name", MEMORIES)
def test_runs_that_differ_only_in_a_new_variable_are_not_merged(name):
    states = [parse_state("01 23")]
    assert explore(states, MANY).runs < explore(states, Settings("color-many", reductions=())).runs
    with planted(*MEMORIES[name]):
        assert explore(states, MANY).failure.choices == (0, 1)


def test_renaming_a_local_variable_changes_nothing():
    states = [parse_state("01 23 45")]
    before, source = explore(states, MANY), inspect.getsource(build.build_collection)
    with planted(build.build_collection, source, re.sub(r"\bcenter\b", "hub", source)):
        assert explore(states, MANY) == before


def test_a_variable_is_left_out_only_if_it_is_overwritten_before_it_is_read():
    def function(overwritten, read_first, after_a_jump, untouched):
        live = dict(stack.live_locals(inspect.currentframe()))
        overwritten = read_first
        read_first = None
        if overwritten:
            after_a_jump = None
        return live, read_first, after_a_jump

    assert function(1, 2, 3, 4)[0] == {"read_first": 2, "after_a_jump": 3, "untouched": 4}


def test_no_two_states_inside_a_for_loop_are_taken_for_equal():
    prints, frames = fingerprint.Fingerprints(), []

    def paused():
        yield
        for _ in range(2):
            yield

    for turns in (1, 1, 2, 3):
        generator = paused()
        frames.append((generator, *islice(generator, turns)))
    first, same, in_loop, later = (prints.of_stack([g.gi_frame], None) for g, *_ in frames)
    assert first == same
    assert in_loop != later


def test_a_field_that_is_left_out_under_a_stale_name_stops_the_search(monkeypatch):
    monkeypatch.setitem(fingerprint._IGNORED, Run, ("stepz",))
    monkeypatch.setattr(fingerprint, "_reader", fingerprint._reader.__wrapped__)
    assert "Run has no field stepz" in explore([parse_state("01")], MANY).failure.violation.message


def test_a_budget_is_never_reported_as_complete():
    states = [parse_state("01 12"), parse_state("01 12 23")]
    whole = explore(states, MANY)
    cut = [explore(states, MANY, Budget(runs=runs)) for runs in range(1, whole.runs)]
    assert Counter((report.ok, report.cut_short_by) for report in cut).keys() == {
        (False, "max-runs")
    }
    assert [report.runs for report in cut] == list(range(1, whole.runs))
    assert {report.states for report in cut} == {0, 1}
    sequences = [report.covered.sequences for report in [*cut, whole]]
    assert sequences == sorted(set(sequences))
    assert explore(states, MANY, Budget(runs=whole.runs)) == whole
