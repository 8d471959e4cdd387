import math
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.shrink import shrink

K6 = Instance.spanned_by(combinations(range(6), 2))


def shrunk(graph, fails, graph_class=GraphClass.SIMPLE):
    def fails_within_the_class(candidate):
        assert graph_class.objection(candidate) is None
        assert all(0 <= end < candidate.vertices for edge in candidate.edges for end in edge)
        return fails(candidate)

    smallest, finished = shrink(graph, fails_within_the_class, graph_class, math.inf)
    assert finished
    return smallest


def test_a_long_odd_cycle_becomes_a_triangle_though_no_edge_can_be_deleted():
    cycle = Instance.spanned_by((i, (i + 1) % 9) for i in range(9))
    assert shrunk(cycle, Instance.has_odd_cycle) == Instance(3, ((0, 1), (0, 2), (1, 2)))


@pytest.mark.parametrize(
    ("graph_class", "vertices"),
    [(GraphClass.MULTI, 2), (GraphClass.SIMPLE, 3), (GraphClass.BIPARTITE, 4)],
)
def test_three_edges_take_the_fewest_vertices_that_the_class_allows(graph_class, vertices):
    path = Instance.spanned_by((i, i + 1) for i in range(8))
    smallest = shrunk(path, lambda graph: len(graph.edges) >= 3, graph_class)
    assert (smallest.vertices, len(smallest.edges)) == (vertices, 3)


def test_isolated_vertices_stay_when_the_fault_needs_them():
    graph = Instance(1000, K6.edges)
    assert shrunk(graph, lambda graph: graph.vertices > 256) == Instance(257, ())


def test_a_flipped_edge_stays_flipped_when_the_fault_needs_it():
    graph = Instance(6, (*K6.edges[:-1], (5, 4)))
    assert shrunk(graph, lambda graph: any(u > v for u, v in graph.edges)).edges == ((1, 0),)


def test_the_size_of_a_fixed_array_is_found_in_few_attempts():
    sizes = []

    def overflows(graph):
        sizes.append(len(graph.edges))
        return len(graph.edges) > 256

    star = Instance.spanned_by((0, leaf) for leaf in range(1, 1000))
    assert len(shrunk(star, overflows).edges) == 257
    assert 257 in sizes[:10]


def test_nothing_is_tried_after_the_deadline():
    assert shrink(K6, pytest.fail, GraphClass.SIMPLE, deadline=0) == (K6, False)


@given(st.lists(st.sampled_from(K6.edges), unique=True), st.integers(2, 5))
def test_the_result_fails_and_no_edge_of_it_can_go(edges, modulus):
    def weight(edges):
        return sum(u + 2 * v for u, v in edges) % modulus

    smallest = shrunk(Instance(6, tuple(edges)), lambda graph: weight(graph.edges) == weight(edges))
    assert weight(smallest.edges) == weight(edges)
    for i in range(len(smallest.edges)):
        assert weight(smallest.edges[:i] + smallest.edges[i + 1 :]) != weight(edges)


@pytest.mark.parametrize("graph_class", [GraphClass.SIMPLE, GraphClass.BIPARTITE_MULTI])
def test_a_smaller_graph_is_found_that_no_deletion_leads_to(graph_class):
    star = Instance.spanned_by((0, leaf) for leaf in range(1, 9))

    def fails(graph):
        """On the star, and on a path of four edges whose two end edges come first."""
        if (len(graph.edges), graph.vertices, graph.max_degree()) != (4, 5, 2):
            return graph == star
        first, second, third, fourth = map(set, graph.edges)
        middle = third & fourth
        return bool(graph.is_connected() and middle and not middle & (first | second))

    assert len(shrunk(star, fails, graph_class).edges) == 4
