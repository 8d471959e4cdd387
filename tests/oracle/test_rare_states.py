"""The rare states lead where they say, and varying a state keeps it a start state."""

from collections import Counter
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecolor.examples import StartState
from edgecolor.examples.rare import RARE_STATES, rare_state
from edgecolor.examples.varying import edited, joined, mended, renamed
from edgecolor_invariants.colorings import check_palette, check_proper, max_degree
from edgecolor_invariants.events import Case, OpenFan, PickFan
from tests.oracle.conform.ports import TIE_BREAKS, call


def takes_in_one_step(cases, state, tie_break):
    events, steps = [], [[]]
    call("color-many", state.vertices, state.edges, state.colors, events.append, tie_break)
    for event in events:
        if isinstance(event, OpenFan | PickFan):
            steps.append([])
        elif isinstance(event, Case):
            steps[-1].append(event.name)
    return any(" ".join(cases) in " ".join(step) for step in steps)


@pytest.mark.parametrize("tie_break", TIE_BREAKS)
@pytest.mark.parametrize("rare", RARE_STATES, ids=lambda rare: "+".join(rare.cases))
def test_a_few_renamings_take_the_step(rare, tie_break):
    rng, hits = Random(0), 0
    for _ in range(1000 if tie_break == "random" else 100):
        hits += takes_in_one_step(rare.cases, renamed(rare.state, rng), tie_break)
        if hits == 2:
            break
    assert hits == 2


@given(st.integers(0, 1000))
def test_a_variation_is_a_start_state(seed):
    rng = Random(seed)
    state = (
        joined(StartState.parse("01"), rare_state(rng), rng) if seed % 2 else mended([(0, 1, 1)])
    )
    for _ in range(10):
        state = edited(state, rng)
        check_proper(state.edges, state.colors)
        check_palette(state.edges, state.colors, max_degree(state.edges) + 1)
        assert None in state.colors
        assert len({frozenset(edge) for edge in state.edges if edge[0] != edge[1]}) == len(
            state.edges
        )


def test_renaming_keeps_the_color_classes():
    def sizes(state):
        return state.colors.count(None), sorted(Counter(state.colors).values())

    for _, state in RARE_STATES:
        other = renamed(state, Random(0))
        assert other != state
        assert sizes(other) == sizes(state)


def test_mending_closes_the_gaps_between_colors_before_it_uncolors():
    rows = [(0, 1, 2), (1, 0, 1), (1, 2, 7), (2, 2, 1), (2, 3, 7)]
    assert str(mended(rows)) == "0-1:1 1-2:2 2-3"
