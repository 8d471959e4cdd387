"""`local` checks only what a step touched, and must miss nothing that `full` finds."""

from hypothesis import given
from hypothesis import strategies as st

import edgecolor
from edgecolor import strategies
from edgecolor_reference.choices import RandomChooser
from tests.oracle.traces.support import corrupted, first_fault, recorded, sample_runs

CORRUPTIONS_OF_A_RUN = 5


@st.composite
def whole_runs(draw):
    graph = draw(strategies.graphs(min_vertices=4, max_vertices=8))
    algorithm = draw(st.sampled_from(edgecolor.ALGORITHMS))
    return recorded(edgecolor.color, graph, algorithm, "final", draw(strategies.choosers()))


@st.composite
def single_calls(draw):
    state = draw(strategies.partial_colorings(min_vertices=4, max_vertices=9, min_uncolored=1))
    procedure = draw(st.sampled_from(["color-many", *edgecolor.PROCEDURES]))
    return recorded(edgecolor.extend, *state, procedure, "final", draw(strategies.choosers()))


def rare_branches():
    return st.sampled_from(sorted(sample_runs())).map(sample_runs().get)


@given(strategies.partial_colorings(max_vertices=8), st.integers())
def test_every_level_makes_the_same_run(state, seed):
    def outcome(level):
        options = {"checks": level, "seed": seed, "choices": RandomChooser(seed)}
        results = [edgecolor.color(state.graph, name, **options) for name in edgecolor.ALGORITHMS]
        results += [edgecolor.extend(*state, name, **options) for name in edgecolor.PROCEDURES]
        return [(result.colors, result.cases, result.steps) for result in results]

    assert outcome("local") == outcome("full") == outcome("final")


@given(single_calls() | whole_runs() | rare_branches(), st.randoms(use_true_random=False))
def test_both_levels_pass_a_run_and_stop_a_corrupt_one_at_the_same_event(log, rng):
    for strict in (False, True):
        assert first_fault(log, "local", strict) is first_fault(log, "full", strict) is None
        for _ in range(CORRUPTIONS_OF_A_RUN):
            wrong = corrupted(log, rng)
            assert first_fault(wrong, "local", strict) == first_fault(wrong, "full", strict)
