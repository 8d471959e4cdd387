"""Long thin graphs and thick multigraphs, whose edge order must not matter."""

from random import Random

import pytest

from edgecolor import minimize
from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.sweeps import Sweeper
from tests.oracle.minimizer import brute
from tests.oracle.minimizer.graphs import honeycomb, named, ring, shuffled, square, triangular

OF_CLASS_1 = {
    "square tube": lambda: square(5, 1000),
    "triangular tube": lambda: triangular(4, 500),
    "narrowest triangular tube": lambda: triangular(3, 500),
    "open tube": lambda: [(u, v) for u, v in square(1000, 5) if u - v < 100],
    "ring": lambda: ring(1000, 3),
    "thick ring": lambda: ring(300, 2) * 13,
    "unevenly thick ring": lambda: ring(300, 2) * 5 + ring(300, 1) * 6,
    "thick K6 less an edge": lambda: (named("K6") * 501)[1:],
    "thick graph of class 2": lambda: named("petersen") * 100,
    "honeycomb": lambda: honeycomb(40),
}


@pytest.mark.parametrize(
    "seeds", [[0], pytest.param(range(1, 20), marks=pytest.mark.deep)], ids=len
)
@pytest.mark.parametrize("name", OF_CLASS_1)
def test_any_order_is_settled_with_little_work(name, seeds):
    for seed in seeds:
        edges = shuffled(OF_CLASS_1[name](), seed)
        best = minimize(edges, effort=0.02)
        assert best.colors_used == brute.max_degree(edges)
        assert best.steps < 300 * len(edges)


def test_a_tube_is_swept_even_if_the_rest_of_the_graph_has_colors_to_spare():
    loose = [(u, u + 1) for u in range(5000, 15_000, 2)]
    assert minimize(shuffled(square(5, 1000) + loose, 0), effort=0.05).colors_used == 4


def test_the_work_is_linear_in_the_multiplicity():
    thin, thick = (minimize(named("K6") * times, effort=0) for times in (300, 3000))
    assert (thin.colors_used, thick.colors_used) == (1500, 15_000)
    assert thick.steps < 12 * thin.steps


def test_a_sweep_that_must_fail_soon_gives_up():
    budget = Budget(0)
    assert Sweeper([3] * 10, named("petersen"), budget, Random(0)).color_all(3) is None
    assert 1750 < budget.spent < 2000


def test_a_sweep_of_one_component_leaves_the_others():
    edges = named("K4") + [(u + 4, v + 4) for u, v in named("petersen")]
    colors = Sweeper([3] * 14, edges, Budget(0), Random(0)).color_around(0, 3)
    assert sorted(colors) == list(range(6))
    assert brute.is_proper(edges[:6], [colors[edge] for edge in range(6)])
