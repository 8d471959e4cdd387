"""Whole runs on graphs past the reach of the sweeps, however they are labeled and ordered."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import edgecolor
from edgecolor import strategies
from tests.properties.support import assert_proper

LABELS = st.one_of(st.integers(), st.text(max_size=2), st.tuples(st.booleans(), st.integers()))


def assert_colored(graph, colors, algorithm):
    delta = graph.max_degree
    assert None not in colors
    assert_proper(graph, colors, 2 * delta - 1 if algorithm == "greedy-euler" else delta + 1)


@given(strategies.graphs(min_vertices=10, max_vertices=24), strategies.choosers(), st.integers())
def test_larger_graphs_are_colored_within_the_bound(graph, chooser, seed):
    for algorithm in edgecolor.ALGORITHMS:
        result = edgecolor.color(graph, algorithm, choices=chooser, seed=seed)
        assert_colored(graph, result.colors, algorithm)
        assert result.colors_used == len(set(result.colors))


@given(strategies.multigraphs(max_vertices=10), strategies.choosers())
def test_a_multigraph_is_colored_by_greedy_euler_and_refused_by_the_others(graph, chooser):
    result = edgecolor.color(graph, "greedy-euler", choices=chooser)
    assert_colored(graph, result.colors, "greedy-euler")
    for algorithm in ("euler", "random-euler"):
        if len(set(map(frozenset, graph))) == len(graph):
            assert_colored(graph, edgecolor.color(graph, algorithm).colors, algorithm)
        else:
            with pytest.raises(edgecolor.InputError, match="parallel"):
                edgecolor.color(graph, algorithm)


def disguise(data, graph):
    """The graph with new labels, its edges reordered and turned at will; and the new order."""
    n = graph.vertices
    labels = data.draw(st.lists(LABELS, min_size=n, max_size=n, unique=True))
    order = data.draw(st.permutations(range(len(graph))))
    turned = data.draw(st.integers(0, 2 ** len(graph)))
    ends = [graph.edges[edge][:: -1 if turned >> edge & 1 else 1] for edge in order]
    return [(labels[u], labels[v]) for u, v in ends], order


@given(strategies.graphs(), st.sampled_from(edgecolor.ALGORITHMS), st.data())
def test_a_coloring_of_a_disguised_graph_colors_the_original(graph, algorithm, data):
    edges, order = disguise(data, graph)
    color_of = dict(zip(order, edgecolor.color(edges, algorithm).colors, strict=True))
    assert_colored(graph, [color_of[edge] for edge in range(len(graph))], algorithm)


@given(strategies.multigraphs(), st.data())
def test_a_verdict_does_not_depend_on_labels_order_or_the_names_of_colors(graph, data):
    colors = edgecolor.color(graph, checks="final").colors
    for edge in (
        data.draw(st.lists(st.sampled_from(range(len(graph))), max_size=2)) if graph else ()
    ):
        colors[edge] = data.draw(st.none() | st.sampled_from(colors) | st.integers(100, 101))
    bound = data.draw(st.sampled_from([None, "delta", "delta+1"]))
    edges, order = disguise(data, graph)
    renamed = [colors[edge] and f"color {colors[edge]}" for edge in order]

    def summary(verdict):
        return {fault.rule for fault in verdict.violations}, verdict.colors_used, verdict.bound

    original = edgecolor.verify(graph, colors, bound)
    assert summary(edgecolor.verify(edges, renamed, bound)) == summary(original)
