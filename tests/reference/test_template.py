import random
from collections import Counter

import pytest

from edgecolor_reference.choices import all_paths, choose_first
from edgecolor_reference.partition import euler_partition
from edgecolor_reference.run import Run
from edgecolor_reference.subgraph import Subgraph
from edgecolor_reference.template import most_common_colors


def ends_of(tour, edges):
    """The two ends of a tour, found by walking it."""
    for start in edges[tour[0]]:
        vertex = start
        for u, v in (edges[edge] for edge in tour):
            vertex = {u: v, v: u}.get(vertex)
        if vertex is not None:
            return start, vertex
    raise AssertionError(f"{tour} is not a walk")


@pytest.mark.parametrize("seed", range(20))
def test_the_tours_of_a_multigraph_are_an_euler_partition(seed):
    rng = random.Random(seed)
    edges = [tuple(rng.sample(range(8), 2)) for _ in range(rng.randint(1, 20))]
    graph = Subgraph.whole(Run(edges, [None] * len(edges)))
    tours = list(euler_partition(graph))
    assert sorted(edge for tour in tours for edge in tour) == list(range(len(edges)))
    ends = [set(ends_of(tour, edges)) for tour in tours]
    assert max(Counter(vertex for pair in ends for vertex in pair).values()) == 1
    odd = {vertex for vertex, incident in graph.incident.items() if len(incident) % 2}
    assert {vertex for pair in ends if len(pair) == 2 for vertex in pair} == odd


def test_prune_offers_every_least_common_color():
    sizes = {1: 5, 2: 2, 3: 1, 4: 2}
    kept = all_paths(lambda choose: most_common_colors(sizes, 2, choose))
    assert list(kept) == [{1: 5, 4: 2}, {1: 5, 2: 2}]


def test_prune_asserts_that_at_most_three_colors_are_extra():
    assert len(most_common_colors(dict.fromkeys(range(5), 1), 2, choose_first)) == 2
    with pytest.raises(AssertionError):
        most_common_colors(dict.fromkeys(range(6), 1), 2, choose_first)


def test_a_graph_with_no_edges_has_degree_zero():
    assert Subgraph.whole(Run([], [])).max_degree == 0
