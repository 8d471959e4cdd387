"""Lemma 10 (§8) in exact fractions: Pr[P = Q] ≤ 1/ℓ, and E[length(P)] ≤ m(d+1)/ℓ.

The real Random-Color-One is run along every sequence of draws and free choices. The choices of β
go to an adversary who sees the draws, and who plays for each path Q and for the length separately.
"""

from collections import Counter, defaultdict
from fractions import Fraction
from functools import partial
from math import prod

import pytest

from edgecolor.api.monitored_run import PROCEDURE_OF, run_watched
from edgecolor.exhaustive.explore.enumeration import all_states, start_event
from edgecolor.exhaustive.explore.reading import parse_state
from edgecolor_invariants.events import Flip
from edgecolor_reference.choices import all_paths
from edgecolor_reference.color_one import random_color_one
from tests.support.planting import planted
from tests.support.start_states import START_STATES


def path_of(flip):
    """An αβ-path is known by its two colors and its vertices, from either end."""
    return frozenset((flip.alpha, flip.beta)), min(flip.vertices, flip.vertices[::-1])


def one_run(state, chooser):
    """The draws made, each as (position, number of options), and the flips."""
    draws, log = [], []

    def draw(what, options):
        assert len(draws) == len(chooser.taken), "a draw after a free choice needs a game tree"
        option = chooser(what, options)
        draws.append(chooser.taken[-1])
        return option

    run_watched(
        PROCEDURE_OF["random-color-one"], start_event(state), "final", chooser, draw, [log.append]
    )
    return tuple(draws), [event for event in log if isinstance(event, Flip)]


def worst_case(state):
    """The greatest Pr[P = Q] and E[length(P)], each as a share of the lemma's bound."""
    flips_after = defaultdict(list)
    for draws, flips in all_paths(partial(one_run, state)):
        assert len(flips) <= 1
        flips_after[draws] += flips
    chance_of, length, total = Counter(), 0, 0
    for draws, flips in flips_after.items():
        chance = prod(Fraction(1, options) for _, options in draws)
        total += chance
        length += chance * max((len(flip.vertices) - 1 for flip in flips), default=0)
        for path in set(map(path_of, flips)):
            chance_of[path] += chance
    assert total == 1
    uncolored, m = state.colors.count(None), len(state.edges)
    return (
        max(chance_of.values(), default=0) * uncolored,
        length * Fraction(uncolored, m * start_event(state).palette),
    )


def unfinished(n):
    return (state for state in all_states(n) if None in state.colors)


def long_path_among_idle_edges(k=40):
    """A fan on edge 0-1 can flip a 2,3-path of k edges. The k other uncolored edges stand alone."""
    path = [f"{v}-{v + 1}:{2 + v % 2}" for v in range(3, k + 2)]
    idle = [f"{v}-{v + 1}" for v in range(k + 3, 3 * k + 3, 2)]
    return parse_state(" ".join(["0-1 0-2:1 0-3:2", *path, *idle]))


@pytest.mark.parametrize("n", [4, pytest.param(5, marks=pytest.mark.deep)])
def test_both_bounds_hold_on_every_state(n):
    chances, lengths = zip(*map(worst_case, unfinished(n)), strict=True)
    print(f"{len(chances):,} states; shares of the bounds: {max(chances)} and {max(lengths)}")
    assert 0 < max(chances) <= 1
    assert 0 < max(lengths) <= 1


@pytest.mark.cost
def test_both_bounds_hold_on_larger_states():
    states = [branch.example.start for branch in START_STATES]
    for state in [*states, long_path_among_idle_edges()]:
        assert max(worst_case(state)) <= 1, str(state)


def test_the_figures_of_a_state_small_enough_to_work_out():
    # ℓ = 1 and the palette is 1..4. Only a fan at 0 can flip, and there α is 3 or 4. The adversary
    # picks β = 1, 2, 1 to flip 0-2 alone, so each α gives a path of one edge with chance 1/4.
    assert worst_case(parse_state("01 02:1 03:2")) == (Fraction(1, 4), Fraction(1, 2) / 12)


@pytest.mark.parametrize(
    ("draw", "fixed"),
    [
        ('run.draw("center", run.ends[edge])', "run.ends[edge][0]"),
        (
            'run.draw("alpha", coloring.missing_colors(center))',
            "max(coloring.missing_colors(center))",
        ),
    ],
    ids=["center", "alpha"],
)
def test_a_draw_left_out_makes_some_path_too_likely(draw, fixed):
    state = parse_state("01:1 02:2 13:3 04 05 14 15")
    assert worst_case(state)[0] <= 1
    with planted(random_color_one, draw, fixed):
        assert worst_case(state)[0] > 1


def test_an_edge_that_is_not_drawn_breaks_both_bounds():
    draw = 'run.draw("uncolored edge", coloring.uncolored)'
    with planted(random_color_one, draw, "coloring.uncolored[0]"):
        assert min(worst_case(long_path_among_idle_edges())) > 1
