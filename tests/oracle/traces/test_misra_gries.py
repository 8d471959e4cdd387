"""Every legal run of textbook Misra-Gries passes, however much it reports. Wrong ones do not."""

import random
from itertools import combinations, cycle

import networkx as nx
import pytest

from edgecolor.traces import check_trace
from edgecolor_reference.choices import all_paths
from tests.oracle.traces.misra_gries import DETAILS, MisraGries
from tests.oracle.traces.support import END, first_improper_line, lines
from tests.support.planting import planted


def whole_run(seed, detail):
    rng = random.Random(seed)
    pairs = list(combinations(range(rng.randint(5, 9)), 2))
    edges = rng.sample(pairs, rng.randint(len(pairs) // 2, len(pairs)))
    run = MisraGries(edges, [None] * len(edges), rng.choice, detail)
    for _ in edges:
        if run.is_proper():  # a planted mistake could make the next inversion endless
            run.color_an_edge()
    return lines(run.records[0] | {"partial": False}, *run.records[1:], END)


@pytest.mark.parametrize(
    ("rounds", "level"), [(1, "local"), pytest.param(20, "full", marks=pytest.mark.deep)]
)
def test_whole_runs_at_every_level_of_detail(rounds, level):
    for seed, detail in enumerate(DETAILS * rounds):
        verdict = check_trace(whole_run(seed, detail), level, "delta+1")
        assert verdict, (seed, detail, str(verdict))


def partial_colorings(edges):
    """Those with an uncolored edge, up to the names of the colors."""
    palette = 1 + max(degree for _, degree in nx.Graph(edges).degree)
    found = [[]]
    for ends in edges:
        found = [
            [*colors, color]
            for colors in found
            for color in (
                None,
                *range(1, min(max(filter(None, colors), default=0) + 1, palette) + 1),
            )
            if color is None
            or all(
                c != color or not set(ends) & set(e) for e, c in zip(edges, colors, strict=False)
            )
        ]
    return [colors for colors in found if None in colors]


def every_step(edges, colors, details):
    def run(chooser):
        step = MisraGries(edges, colors, lambda options: chooser("", options), next(details))
        step.color_an_edge()
        return step.detail, lines(*step.records, END)

    return all_paths(run)


@pytest.mark.parametrize(
    ("most_edges", "runs"), [(4, 2_342), pytest.param(6, 10_786, marks=pytest.mark.deep)]
)
def test_every_choice_from_every_state_on_four_vertices(most_edges, runs):
    """The levels of detail are dealt to the runs in turn."""
    details, passed = cycle(DETAILS), 0
    for graph in nx.graph_atlas_g()[:19]:
        if 0 < graph.size() <= most_edges and not nx.number_of_isolates(graph):
            for colors in partial_colorings(list(graph.edges)):
                for detail, trace in every_step(list(graph.edges), colors, details):
                    assert check_trace(trace), (detail, trace)
                    passed += 1
    assert passed == runs


MISTAKES = {
    "the fan is not checked again after the inversion": (
        MisraGries.can_take,
        "stands and d in",
        "d in",
    ),
    "d is not free at w": (MisraGries.can_take, "stands and d in self.free(fan[-1])", "stands"),
    "the inversion stops early": (MisraGries.invert, "old, new = new, old", "break"),
    "the rotation forgets to uncolor": (
        MisraGries.rotate,
        "leaves[-1]], None))",
        "leaves[-1]], self.color(center, leaves[-1])))",
    ),
}


@pytest.mark.parametrize("mistake", MISTAKES)
def test_a_mistake_is_caught_no_later_than_its_first_clash(mistake):
    caught = 0
    with planted(*MISTAKES[mistake]):
        for seed, detail in enumerate(DETAILS):
            try:
                trace = whole_run(seed, detail)
            except IndexError:  # the broken coloring left it nothing to choose
                continue
            if (clash := first_improper_line(trace)) is not None:
                assert check_trace(trace).line <= clash
                caught += 1
    assert caught >= 5
