"""Each example takes its case, and nothing smaller does."""

from itertools import permutations

import pytest

import edgecolor
from edgecolor.examples import StartState, example
from edgecolor_invariants import CASES, events
from edgecolor_reference.choices import ReplayChooser, all_paths
from tests.oracle.viewer import smallest

SEARCHED = [case for case in CASES if case != "greedy-color"]


@pytest.mark.parametrize("case", CASES)
def test_the_example_takes_its_case_under_full_checks(case):
    found = example(case)
    assert found.case == case
    assert found.run(checks="full").cases[case] >= 1
    assert smallest.shows(case, found.events())
    assert bool(found.shows) == (case in smallest.SHOWS)


@pytest.mark.parametrize("case", SEARCHED)
def test_the_fields_alone_replay_it(case):
    found = example(case)
    choices = ReplayChooser(found.choices)
    assert (
        case in edgecolor.extend(found.edges, found.colors, found.procedure, "local", choices).cases
    )


@pytest.mark.parametrize("text", ["01 0b:3", "0-1, 0-11:3", " 0-1\n0b:3 "])
def test_every_spelling_of_a_start_state_is_read_alike(text):
    state = StartState.parse(text)
    assert (state.edges, state.colors, state.vertices) == (((0, 1), (0, 11)), (None, 3), 12)
    assert str(state) == "0-1 0-11:3"


@pytest.mark.parametrize("word", ["0", "012", "01:", "0-b", "0-1:x", "0:1", "٠١"])
def test_a_misspelt_edge_is_named(word):
    with pytest.raises(edgecolor.InputError, match=f"'{word}' is not an edge"):
        StartState.parse(f"01 {word}")


def test_an_unknown_case_lists_the_known_ones():
    with pytest.raises(edgecolor.InputError, match=r"no case 'merge'.*merge-fans/II"):
        example("merge")


def _smaller(m):
    cases = [case for case in SEARCHED if len(example(case).edges) > m]
    return list(smallest.examples_with(m, cases))


@pytest.mark.parametrize(
    "m", [1, 2, 3, *(pytest.param(m, marks=pytest.mark.deep) for m in (4, 5, 6))]
)
def test_no_example_has_a_smaller_rival(m):
    assert _smaller(m) == []


def test_the_search_finds_the_examples_that_exist():
    found = {rival.case for rival in smallest.examples_with(3, SEARCHED)}
    assert found == {case for case in SEARCHED if len(example(case).edges) <= 3}


def test_the_shortcuts_of_the_search_lose_no_case():
    def cases_in(logs):
        return {event.name for log in logs for event in log if isinstance(event, events.Case)}

    def plain_run(chooser):
        log = []
        found.run(log.append, checks="final", choices=chooser)
        return log

    found = example("merge-fans/I")
    shortened = [log for log, _ in smallest.runs(found.procedure, found.edges, found.colors)]
    every = list(all_paths(plain_run))
    assert len(shortened) < len(every)
    assert cases_in(shortened) == cases_in(every)


def _edge_lists(m):
    """Every list of m edges of a simple graph, with vertices numbered as they first appear."""
    if m == 0:
        yield []
        return
    for edges in _edge_lists(m - 1):
        n = 1 + max(map(max, edges), default=-1)
        for u, v in [*permutations(range(n + 1), 2), (n, n + 1)]:
            if (u, v) not in edges and (v, u) not in edges:
                yield [*edges, (u, v)]


@pytest.mark.deep
def test_no_shorter_edge_list_calls_greedy_color():
    for m in range(1, len(example("greedy-color").edges)):
        for edges in _edge_lists(m):
            # A choice can only follow a Prune that removes a color, and Greedy-Color follows that.
            assert not edgecolor.color(edges, "greedy-euler", "final").cases
