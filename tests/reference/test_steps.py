"""The paper's running times, by counted steps. Steps are deterministic, so these are tests."""

import sys
from functools import cache
from math import log2, sqrt

import pytest

import edgecolor
import edgecolor_reference
from edgecolor_reference.color_many.queues import Queues
from edgecolor_reference.subgraph import Subgraph
from tests.support import families
from tests.support.planting import planted

# Small graphs have not reached their final constant, and the depth grows in whole levels.
NOISE = 1.15


@cache
def graph_of(family, m):
    return family(m)


def steps_over_bound(edges, algorithm):
    result = edgecolor.color(edges, algorithm, "final")
    n = len({vertex for edge in edges for vertex in edge})
    factor = log2(result.max_degree) if algorithm == "greedy-euler" else sqrt(n)
    return result.steps / (len(edges) * factor)


def grows(ratios):
    return max(ratios[1:]) > NOISE * ratios[0]


@pytest.mark.parametrize("algorithm", edgecolor.ALGORITHMS)
@pytest.mark.parametrize("family", families.FAMILIES)
def test_steps_keep_within_the_bound_over_a_hundredfold_range(family, algorithm):
    ratios = [steps_over_bound(graph_of(family, m), algorithm) for m in (200, 2_000, 20_000)]
    assert not grows(ratios), ratios


def test_a_node_that_costs_n_would_be_noticed():
    with planted(Subgraph.__init__, "1 + len(edges)", "len(ends)"):
        ratios = [steps_over_bound(families.star(m), "euler") for m in (200, 2_000)]
    assert grows(ratios)


def color_many_steps_per_edge(family, m):
    edges = family(m)
    return edgecolor.extend(edges, [None] * len(edges), "color-many", "final").steps / len(edges)


@pytest.mark.parametrize("family", [families.sparse, families.star, families.claws_and_star])
def test_one_call_of_color_many_is_linear(family):
    ratios = [color_many_steps_per_edge(family, m) for m in (10**3, 10**4, 10**5)]
    assert not grows(ratios), ratios


def test_queues_that_search_from_the_first_stage_would_be_noticed():
    with planted(Queues.place, "stage = self._stage", "stage = 0"):
        assert grows([color_many_steps_per_edge(families.star, m) for m in (100, 300)])


def lines_per_step(run):
    """Lines of the reference that were executed, for each step that was charged."""
    folder, lines = edgecolor_reference.__path__[0], 0

    def count(frame, event, _):
        nonlocal lines
        lines += event == "line"
        return count if frame.f_code.co_filename.startswith(folder) else None

    previous = sys.gettrace()
    sys.settrace(count)
    try:
        steps = run().steps
    finally:
        sys.settrace(previous)
    return lines / steps


@pytest.mark.parametrize("algorithm", edgecolor.ALGORITHMS)
@pytest.mark.parametrize("family", [families.regular, families.power_law, families.star])
def test_the_counter_charges_for_the_lines_that_run(family, algorithm):
    assert lines_per_step(lambda: edgecolor.color(family(1500), algorithm, "final")) < 10


def test_the_counter_charges_for_the_lines_of_color_many():
    edges = families.claws_and_star(2000)
    assert lines_per_step(lambda: edgecolor.extend(edges, [None] * 2000, checks="final")) < 10


def test_work_that_is_not_charged_would_be_noticed():
    with planted(Subgraph.__init__, "ends = run.ends", "ends = [edge for edge in run.ends]"):
        assert lines_per_step(lambda: edgecolor.color(families.star(400), checks="final")) > 10
