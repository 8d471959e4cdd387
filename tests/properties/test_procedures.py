"""What the paper promises of each procedure, from any state that it allows, under any choices."""

from collections import Counter

from hypothesis import given
from hypothesis import strategies as st

import edgecolor
from edgecolor import strategies
from edgecolor_invariants import (
    ColoredGraph,
    check_alpha_collection,
    check_primed_c_fan,
    check_u_fan,
    collection_weight,
)
from edgecolor_reference.algorithms import greedy_color
from edgecolor_reference.color_many.activate import activate_collection, activate_u_fan
from edgecolor_reference.color_many.build import build_collection
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.color_many.outline import choose_alpha
from edgecolor_reference.color_one import (
    activate_c_fan,
    color_one,
    make_primed_fan,
    random_color_one,
)
from edgecolor_reference.partition import partition
from edgecolor_reference.template import prune
from tests.properties.support import (
    assert_proper,
    coloring_of,
    edge_between,
    from_reference,
    missing,
    pick,
    subgraph_of,
    to_reference,
    uncolored,
)

incomplete = strategies.partial_colorings(min_uncolored=1)
choosers = strategies.choosers()


@given(strategies.multigraphs(min_edges=1))
def test_partition_halves_the_edges_and_every_degree(graph):
    first, second = partition(subgraph_of(graph))
    assert sorted(first + second) == list(range(len(graph)))
    assert abs(len(first) - len(second)) <= 1
    for vertex in range(graph.vertices):
        degrees = [sum(vertex in graph.edges[edge] for edge in half) for half in (first, second)]
        assert max(degrees) <= sum(degrees) // 2 + 1


@given(st.lists(st.integers(1, 8), min_size=1), st.integers(0, 3), choosers)
def test_prune_removes_the_least_common_colors_and_keeps_the_rest(before, extra, chooser):
    sizes = sorted(Counter(before).values(), reverse=True)
    available = max(len(sizes) - extra, 1)
    matching = strategies.Graph(2 * len(before), [(2 * e, 2 * e + 1) for e in range(len(before))])
    run = subgraph_of(matching, before, chooser).run
    left = prune(run, range(len(before)), 8, available)
    assert left == run.colors.count(None) == sum(sizes[available:])
    assert set(run.colors) - {None} == set(range(1, available + 1))
    assert len(set(zip(before, run.colors, strict=True))) == len(sizes)


@given(strategies.multigraphs(min_edges=1))
def test_greedy_color_finds_a_color_among_2d_minus_1(graph):
    subgraph = subgraph_of(graph)
    for edge in range(len(graph)):
        greedy_color(subgraph, edge)
        assert uncolored(subgraph.run.colors) == set(range(edge + 1, len(graph)))
    assert_proper(graph, subgraph.run.colors, 2 * graph.max_degree - 1)


@given(strategies.c_fans(), st.data())
def test_a_shift_moves_the_blank_to_the_leaf_and_keeps_the_centers_colors(drawn, data):
    (graph, before), fan = drawn
    coloring, leaf = coloring_of(drawn.coloring), pick(data, fan.leaves)
    blank = coloring.shift(to_reference(coloring, fan), leaf)
    assert blank == edge_between(graph, fan.center, leaf)
    first = edge_between(graph, fan.center, fan.leaves[0])
    assert uncolored(coloring.colors) == uncolored(before) - {first} | {blank}
    assert missing(graph, coloring.colors, fan.center) == missing(graph, before, fan.center)
    assert_proper(graph, coloring.colors)


@given(incomplete, choosers, st.data())
def test_make_primed_fan_gives_a_primed_fan_and_recolors_nothing(state, chooser, data):
    graph, colors = state
    coloring, edge = coloring_of(state, chooser), pick(data, uncolored(colors))
    center = pick(data, graph.edges[edge])
    alpha = pick(data, missing(graph, colors, center))
    fan = make_primed_fan(coloring, center, edge, alpha)
    assert (fan.alpha, fan.center, fan.edges[0], coloring.colors) == (alpha, center, edge, colors)
    check_primed_c_fan(state.colored_graph(), from_reference(fan))


@given(strategies.primed_c_fans())
def test_activate_c_fan_colors_its_first_edge_and_uncolors_none(drawn):
    (graph, before), fan = drawn
    coloring = coloring_of(drawn.coloring)
    activate_c_fan(coloring, to_reference(coloring, fan))
    first = edge_between(graph, fan.center, fan.leaves[0])
    assert uncolored(coloring.colors) == uncolored(before) - {first}
    assert_proper(graph, coloring.colors)


@given(incomplete, st.sampled_from([color_one, random_color_one]), choosers)
def test_color_one_colors_one_edge_whatever_is_chosen_or_drawn(state, procedure, chooser):
    coloring = coloring_of(state, chooser)
    procedure(coloring)
    assert uncolored(coloring.colors) < uncolored(state.colors)
    assert coloring.colors.count(None) == state.colors.count(None) - 1
    assert_proper(state.graph, coloring.colors)


@given(incomplete, choosers)
def test_choose_alpha_and_build_collection_account_for_the_largest_i_alpha(state, chooser):
    """Lemmas 14 and 16. Make-Collection-Fan and Merge-Fans run inside."""
    graph, before = state
    coloring = coloring_of(state, chooser)
    alpha, i_alpha = choose_alpha(coloring)
    ends = {vertex for edge in uncolored(before) for vertex in graph.edges[edge]}
    sizes = Counter(color for vertex in ends for color in missing(graph, before, vertex))
    assert set(i_alpha) == {vertex for vertex in ends if alpha in missing(graph, before, vertex)}
    assert len(i_alpha) == max(sizes.values()) >= 2 * before.count(None) / (graph.max_degree + 1)

    fans = [from_reference(fan) for fan in build_collection(coloring, alpha, i_alpha).fans()]
    check_alpha_collection(ColoredGraph(graph.edges, coloring.colors), alpha, fans)
    colored = before.count(None) - coloring.colors.count(None)
    assert collection_weight(fans) + 3 * colored >= len(i_alpha)


def collection_of(state, alpha, fans, chooser):
    collection = Collection(coloring_of(state, chooser), alpha)
    for fan in fans:
        collection.add(to_reference(collection.coloring, fan))
    return collection


@given(strategies.u_fans(), choosers, st.data())
def test_activate_u_fan_gives_alpha_to_one_of_its_edges(drawn, chooser, data):
    (graph, before), fan = drawn
    collection = collection_of(drawn.coloring, fan.alpha, [fan], chooser)
    (active,), after = collection.fans(), collection.coloring.colors
    activate_u_fan(collection, active, pick(data, missing(graph, before, fan.center)))
    (edge,) = uncolored(before) ^ uncolored(after)
    assert after[edge] == fan.alpha
    assert edge in {edge_between(graph, fan.center, leaf) for leaf in fan.leaves}
    assert len(fan.leaves) - len(active.leaves) in (1, 2)
    assert_proper(graph, after)
    if len(active.leaves) >= 2:
        check_u_fan(ColoredGraph(graph.edges, after), from_reference(active))


@given(strategies.alpha_collections(), choosers)
def test_activate_collection_empties_any_collection_and_colors_its_share(drawn, chooser):
    """Lemma 22 and Corollary 24. Disconnect-Vertex runs inside."""
    graph, before = drawn.coloring
    collection = collection_of(*drawn, chooser)
    activate_collection(collection)
    after = collection.coloring.colors
    assert collection.fans() == []
    assert uncolored(after) <= uncolored(before)
    assert 7 * (before.count(None) - after.count(None)) >= collection_weight(drawn.fans)
    assert_proper(graph, after)


@given(strategies.partial_colorings(max_vertices=12, min_uncolored=1), choosers)
def test_color_many_keeps_every_invariant_and_makes_its_progress(state, chooser):
    graph, before = state
    after = edgecolor.extend(graph, before, "color-many", "full", chooser).colors
    colored = before.count(None) - after.count(None)
    assert 7 * (graph.max_degree + 1) * colored >= 2 * before.count(None)
    assert_proper(graph, after)
