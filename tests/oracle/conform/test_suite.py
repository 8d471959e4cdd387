"""The suite holds what it is said to hold."""

from collections import Counter
from functools import cache

import networkx
import pytest

from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.suite import default_suite
from tests.oracle.conform.colorers import ColorOne, MisraGries


def graphs_of(name, graph_class=GraphClass.SIMPLE, **options):
    (family,) = (each for each in default_suite(graph_class, **options) if each.name == name)
    return list(family.graphs)


@cache
def small():
    return graphs_of("small")


def has_three_coloring(edges, colors=()):
    if len(colors) == len(edges):
        return True
    ends = set(edges[len(colors)])
    taken = {color for edge, color in zip(edges, colors, strict=False) if ends.intersection(edge)}
    return any(has_three_coloring(edges, (*colors, color)) for color in {0, 1, 2} - taken)


def test_every_graph_to_seven_vertices_is_there():
    counts = Counter(graph.vertices for graph in small())
    assert [counts[n] for n in range(8)] == [1, 1, 2, 4, 11, 34, 156, 1044]  # OEIS A000088


@pytest.mark.parametrize("graph_class", GraphClass)
def test_every_graph_is_in_its_class(graph_class):
    parallel = False
    for family in default_suite(graph_class):
        for graph in family.graphs:
            assert graph_class.objection(graph) is None
            assert all(0 <= end < graph.vertices for edge in graph.edges for end in edge)
            parallel = parallel or graph.has_parallel_edges()
    assert parallel == ("multi" in graph_class)


def test_odd_cycles_are_found_as_networkx_finds_them():
    for graph in small():
        assert graph.has_odd_cycle() != networkx.is_bipartite(networkx.Graph(graph.edges))


@pytest.mark.parametrize(
    ("graph_class", "edges", "objection"),
    [
        (GraphClass.MULTI, [(0, 0)], "a loop"),
        (GraphClass.SIMPLE, [(0, 1), (1, 0)], "parallel edges"),
        (GraphClass.BIPARTITE, [(0, 1), (1, 2), (2, 0)], "an odd cycle"),
        (GraphClass.BIPARTITE, [(0, 1), (1, 0)], "parallel edges"),
        (GraphClass.BIPARTITE_MULTI, [(0, 1), (1, 2), (2, 0)], "an odd cycle"),
    ],
)
def test_a_graph_outside_the_class_is_objected_to(graph_class, edges, objection):
    assert graph_class.objection(Instance.spanned_by(edges)) == objection


def test_the_seed_decides_the_graphs_and_rounds_add_new_ones():
    first = graphs_of("random", seed=1)
    assert first == graphs_of("random", seed=1) != graphs_of("random", seed=2)
    longer = graphs_of("random", seed=1, rounds=2)
    assert longer[: len(first)] == first != longer[len(first) :]
    assert len(longer) == 2 * len(first)


def test_reordered_graphs_have_flipped_ends_shuffled_edges_and_extra_vertices():
    graphs = graphs_of("small-reordered")
    assert any(u > v for graph in graphs for u, v in graph.edges)
    assert any(sorted(graph.edges, key=min) != list(graph.edges) for graph in graphs)
    assert any(graph.vertices > 7 for graph in graphs)


def test_class_two_graphs_are_overfull_or_snarks():
    snarks = set()
    for graph in graphs_of("class-2")[::5]:  # each is followed by four reorderings
        if len(graph.edges) > graph.max_degree() * (graph.vertices // 2):
            continue
        assert graph.max_degree() == 3
        snarks.add(graph.vertices)
        if graph.vertices <= 20:
            assert not has_three_coloring(list(networkx.edge_bfs(networkx.Graph(graph.edges))))
    assert snarks == {10, 12, 20, 28, 36}
    assert has_three_coloring(list(networkx.cubical_graph().edges))


@pytest.mark.parametrize(
    ("family", "measure", "least"),
    [("long-fans", "longest_fan", 70), ("long-paths", "longest_path", 1499)],
)
@pytest.mark.parametrize("colorer", [MisraGries, ColorOne])
def test_long_fans_and_paths_are_forced(family, measure, least, colorer):
    runs = [colorer(graph.vertices, graph.edges) for graph in graphs_of(family)]
    for run in runs:
        run.run()
    assert max(getattr(run, measure) for run in runs) >= least


def test_degrees_and_vertex_counts_straddle_the_word_sizes():
    graphs = graphs_of("past-word-sizes")
    wanted = {size + step for size in (32, 64, 256) for step in (-1, 0, 1)}
    assert wanted <= {graph.max_degree() for graph in graphs}
    assert wanted <= {graph.vertices for graph in graphs}
