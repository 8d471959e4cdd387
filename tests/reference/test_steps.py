"""The paper's running times, in steps on ordinary graphs. tests/cost has the worst cases."""

from functools import cache
from math import log2, sqrt

import pytest

import edgecolor
from tests.support import families

pytestmark = pytest.mark.cost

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


@pytest.mark.parametrize("algorithm", ["random-euler", "euler", "greedy-euler"])
@pytest.mark.parametrize("family", families.FAMILIES)
def test_steps_keep_within_the_bound_over_a_hundredfold_range(family, algorithm):
    ratios = [steps_over_bound(graph_of(family, m), algorithm) for m in (200, 2_000, 20_000)]
    assert not grows(ratios), ratios


@pytest.mark.parametrize("family", [families.sparse, families.star, families.claws_and_star])
def test_one_call_of_color_many_is_linear(family):
    def steps_per_edge(edges):
        step = edgecolor.extend(edges, [None] * len(edges), "color-many", "final")
        return step.steps / len(edges)

    ratios = [steps_per_edge(graph_of(family, m)) for m in (2_000, 20_000)]
    assert not grows(ratios), ratios
