from collections import Counter
from itertools import combinations, permutations, product

import networkx as nx
import pytest

from edgecolor.base.errors import InputError
from edgecolor.exhaustive.small_graphs import count_graphs, graphs_on, multigraphs_on

# OEIS A000088, from 0 vertices.
KNOWN_COUNTS = [1, 1, 2, 4, 11, 34, 156, 1_044, 12_346, 274_668, 12_005_168, 1_018_997_864]


def least_numbering(n, edges):
    return min(
        tuple(sorted(tuple(sorted((name[u], name[v]))) for u, v in edges))
        for name in permutations(range(n))
    )


def test_the_count_that_sweeps_assert_is_the_published_one():
    assert [count_graphs(n) for n in range(12)] == KNOWN_COUNTS


@pytest.mark.parametrize("n", [*range(8), pytest.param(8, marks=pytest.mark.deep)])
def test_there_are_as_many_graphs_as_are_known(n):
    assert len(graphs_on(n)) == KNOWN_COUNTS[n]


def test_each_graph_of_the_atlas_is_listed_exactly_once():
    def fingerprint(graph):
        triangles = nx.triangles(graph)
        return tuple(sorted((degree, triangles[v]) for v, degree in graph.degree))

    unmatched = {}
    for graph in nx.graph_atlas_g():
        unmatched.setdefault(fingerprint(graph), []).append(graph)
    for n in range(8):
        for edges in graphs_on(n):
            ours = nx.empty_graph(n)
            ours.add_edges_from(edges)
            alike = unmatched[fingerprint(ours)]
            [twin] = [graph for graph in alike if nx.is_isomorphic(graph, ours)]
            alike.remove(twin)
    assert not any(unmatched.values())


@pytest.mark.parametrize(("n", "multiplicity"), [(1, 3), (2, 4), (3, 4), (4, 2)])
def test_multigraphs_are_the_classes_of_all_labeled_multigraphs(n, multiplicity):
    pairs = list(combinations(range(n), 2))
    classes = {
        least_numbering(n, list(Counter(dict(zip(pairs, counts, strict=True))).elements()))
        for counts in product(range(multiplicity + 1), repeat=len(pairs))
    }
    listed = [least_numbering(n, edges) for edges in multigraphs_on(n, multiplicity)]
    assert sorted(listed) == sorted(classes)
    assert count_graphs(n, multiplicity) == len(classes)


def test_the_order_is_fixed_because_saved_sweeps_rely_on_it():
    assert graphs_on(3) == ((), ((0, 1),), ((0, 1), (0, 2)), ((0, 1), (0, 2), (1, 2)))


@pytest.mark.parametrize(
    ("n", "multiplicity", "cause"),
    [(-1, 1, "at least 0"), (3, 0, "at least 1"), (9, 1, "reaches 8 vertices")],
)
def test_sizes_out_of_reach_are_refused(n, multiplicity, cause):
    with pytest.raises(InputError, match=cause):
        multigraphs_on(n, multiplicity)
