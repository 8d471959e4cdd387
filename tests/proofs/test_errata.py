"""The witnesses of proofs_notes/errata.md, run against the real code.

They show each printed statement failing and each corrected one holding; the proofs are there.
In a graph's text, `01` is an uncolored edge and `01:2` has color 2.
"""

import random
from collections import Counter
from fractions import Fraction
from itertools import combinations, product
from math import ceil, log2, prod, sqrt

import pytest

from edgecolor_invariants import events
from edgecolor_invariants.collections import (
    check_alpha_collection,
    check_lemma_15,
    incomplete_missing,
    vertices_of,
)
from edgecolor_invariants.colorings import check_proper, max_degree
from edgecolor_invariants.counts import (
    check_corollary_24,
    check_lemma_16,
    check_lemma_23,
    collection_weight,
)
from edgecolor_invariants.fans import CFan, UFan
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_reference.algorithms import euler_color, greedy_euler_color, random_euler_color
from edgecolor_reference.choices import RandomChooser, all_paths
from edgecolor_reference.color_many import color_many
from edgecolor_reference.color_many.activate import activate_collection
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.color_one import make_primed_fan, random_color_one
from edgecolor_reference.dictionary import TwoLevelDictionary
from edgecolor_reference.partition import partition
from edgecolor_reference.run import Run
from edgecolor_reference.subgraph import Subgraph
from edgecolor_reference.template import prune
from tests.support.moments import calls, events_in, real_coloring, record, spans
from tests.support.rejection import assert_rejects
from tests.support.start_states import parse


def clique(n):
    return list(combinations(range(n), 2))


def star(m):
    return [(0, leaf) for leaf in range(1, m + 1)]


def circulant(n, d):
    return [(v, (v + step) % n) for v in range(n) for step in range(1, d // 2 + 1)]


def assorted_graphs():
    rng = random.Random(0)
    yield from (clique(3), clique(5), clique(33), star(100), circulant(65, 8), circulant(201, 4))
    for n in range(4, 40):
        yield rng.sample(clique(n), rng.randint(n, n * (n - 1) // 2))


def uncolored_run(edges, **options):
    return Run(edges, [None] * len(edges), **options)


def levels(edges):
    """The subgraphs of the recursion, level by level."""
    run = uncolored_run(edges)
    level = [Subgraph.whole(run)]
    while level:
        yield level
        level = [Subgraph(run, half) for g in level if g.max_degree > 1 for half in partition(g)]


def prunes(algorithm, edges, seed=0):
    """(m, d, colors before Prune, ℓ) for each Prune of a run. The root's is the last."""
    log = []
    algorithm(uncolored_run(edges, draw=RandomChooser(seed), observer=log.append))
    open_subgraphs, found = [], []
    for event in log:
        if isinstance(event, events.Partition):
            open_subgraphs.append([edges[edge] for edge in event.first + event.second])
        elif isinstance(event, events.Combine):
            used = len(set(event.colors))
        elif isinstance(event, events.Prune):
            own = open_subgraphs.pop()
            found.append((len(own), max_degree(own), used, event.colors.count(None)))
    return found


# §2: Partition and Prune.


def test_no_split_of_a_triangle_halves_its_degree():
    triangle = clique(3)
    for sides in product([0, 1], repeat=3):
        halves = [[e for e, s in zip(triangle, sides, strict=True) if s == i] for i in (0, 1)]
        assert max(map(max_degree, halves)) > ceil(2 / 2)
    assert [max(g.max_degree for g in level) for level in levels(triangle)] == [2, 2, 1]


def test_the_corrected_partition_and_depth():
    thick_triangle = clique(3) * 3
    for edges in [*assorted_graphs(), thick_triangle]:
        tree = list(levels(edges))
        assert len(tree) - 1 <= ceil(log2(max_degree(edges) - 1)) + 2
        for graph in (g for level in tree for g in level):
            first, second = partition(graph)
            assert len(first) - len(second) in (0, 1)
            for half in (first, second):
                for vertex, incident in Subgraph(graph.run, half).incident.items():
                    assert len(incident) <= len(graph.incident[vertex]) // 2 + 1


def test_prune_can_meet_d_plus_4_colors():
    edges, _ = parse("78 79 37 56 24 28 09 89 35 45 02 16 34 19 15 67 12 68 03 04")
    m, d, used, uncolored = prunes(euler_color, edges)[-1]
    assert (m, d, used, uncolored) == (20, 4, d + 4, 6)
    assert 2 * m / (d + 3) < uncolored <= 3 * m / (d + 4)


def test_the_corrected_prune_bounds():
    for edges in assorted_graphs():
        for m, d, used, uncolored in prunes(random_euler_color, edges):
            assert used <= d + 4
            assert uncolored * (d + 4) <= 3 * m
        for m, d, used, uncolored in prunes(greedy_euler_color, edges):
            assert used <= 2 * d + 2
            assert uncolored * (2 * d + 2) <= 3 * m


def test_prune_must_renumber_the_surviving_colors():
    edges, colors = parse(
        "13:1 05:6 26:4 16:6 07:1 01:4 15:2 23:5 04:5 36:8 24:3 45:7 37:7 57:3 46:2"
    )
    run, available = Run(edges, list(colors)), max_degree(edges) + 1
    assert prune(run, range(len(edges)), highest=8, available=available) == 5
    assert max(old for old, new in zip(colors, run.colors, strict=True) if new) > available
    assert set(run.colors) == {None, *range(1, available + 1)}
    check_proper(edges, run.colors)


# Theorems 1, 2 and 4.


def cost(m, d, n):
    """The cost of a subgraph, as the proof of Theorem 2 defines it."""
    return m * n / d if d >= sqrt(n) else m * d * log2(2 * sqrt(n) / d)


def level_costs(edges):
    n = len(set().union(*edges))
    return [sum(cost(len(g.edges), g.max_degree, n) for g in level) for level in levels(edges)]


def test_high_degree_levels_double_in_cost():
    root, children, grandchildren = level_costs(clique(33))[:3]
    assert root == 528 * 33 / 32
    assert children > 1.8 * root
    assert grandchildren > 3.2 * root


def test_cost_can_shrink_less_than_threefold():
    (root,), children = list(levels(circulant(65, 8)))[:2]
    assert root.max_degree < sqrt(65)
    for child in children:
        assert cost(len(child.edges), child.max_degree, 65) > 0.49 * cost(len(root.edges), 8, 65)


def test_one_subgraph_can_cost_more_than_m_root_n():
    assert cost(m=1, d=3, n=16) > 1.06 * sqrt(16)


def test_what_prune_uncolors_depends_on_earlier_draws():
    edges, _ = parse("45 35 46 14 13 03 16 23 02 06 12 15 34 01 04 05")
    assert {prunes(random_euler_color, edges, seed)[-1][-1] for seed in range(20)} == {1, 2}


def growth_on_stars(measure):
    """By what factor a measure grows with 4 times the edges: m log m gives 5, m² gives 16."""
    return measure(star(1024)) / measure(star(256))


def steps_taken(algorithm):
    def measure(edges):
        run = uncolored_run(edges)
        algorithm(run)
        return run.steps

    return measure


def test_a_subgraph_cannot_pay_for_all_n_vertices():
    assert growth_on_stars(lambda edges: sum(map(len, levels(edges))) * (len(edges) + 1)) > 15
    assert growth_on_stars(steps_taken(greedy_euler_color)) < 5.5


def test_greedy_euler_color_cannot_afford_the_dictionary():
    def slots(edges):
        return TwoLevelDictionary(len(edges) + 1, len(edges) + 1, 2 * len(edges)).slots

    assert growth_on_stars(slots) > 7.5 > growth_on_stars(steps_taken(greedy_euler_color))


# Lemma 10.


def likeliest_flip(text, *, center_is_drawn):
    """The exact greatest Pr[P = Q] over the paths Q that have an edge."""

    def one_call(replay):
        def draw(what, options):
            return options[0] if what == "center" and not center_is_drawn else replay(what, options)

        log = []
        random_color_one(real_coloring(*parse(text), draw=draw, observer=log.append))
        return log, prod(Fraction(1, options) for _, options in replay.taken)

    chance = Counter()
    for log, probability in all_paths(one_call):
        for flip in (event for event in log if isinstance(event, events.Flip)):
            chance[frozenset(flip.vertices), frozenset({flip.alpha, flip.beta})] += probability
    return max(chance.values())


def test_random_color_one_must_draw_the_center():
    text, bound = "01:1 02:2 13:3 04 05 14 15", Fraction(1, 4)
    assert likeliest_flip(text, center_is_drawn=False) == Fraction(1, 3) > bound
    assert likeliest_flip(text, center_is_drawn=True) == Fraction(1, 6) <= bound


# §9: Color-Many.


def color_many_with(text, **script):
    """Record Color-Many, making each kind of choice as listed and then taking the first option.

    `at` lists the vertices taken from S, `via` the uncolored edge taken at each of them.
    """
    edges, colors = parse(text)
    script["via"] = [edges.index(edge) for edge in parse(script.get("via", ""))[0]]
    names = {"vertex of S": "at", "uncolored edge": "via"}
    remaining = {kind: iter(values) for kind, values in script.items()}

    def choose(what, options):
        choice = next(remaining.get(names.get(what, what), iter(())), options[0])
        assert choice in options, f"the paper does not allow {choice} as {what}"
        return choice

    moments = record(color_many, edges, colors, choose)
    (chosen,) = events_in(moments, events.ChooseAlpha)
    return moments, incomplete_missing(moments[0].graph(), chosen.alpha)


def in_fans(moment):
    return {vertex for fan in moment.fans.values() for vertex in vertices_of(fan)}


def weight(moment):
    return collection_weight(moment.fans.values())


def newly_colored(span):
    return span[0].colors.count(None) - span[-1].colors.count(None)


def test_a_vertex_of_i_alpha_can_become_a_c_fans_leaf():
    moments, i_alpha = color_many_with("01 02", alpha=[1], at=[1, 2])
    (build,) = calls(moments, "build-collection")
    (fan,) = build[-1].fans.values()
    assert (fan.center, fan.leaves) == (2, (0,))
    assert 0 in i_alpha
    check_lemma_15(build[-1].graph(), [fan], i_alpha)
    check_lemma_16(weight=weight(build[-1]), colored=newly_colored(build), i_alpha=len(i_alpha))


def eight_vertices_for_one_edge():
    return color_many_with(
        "03 07 14 15 24 46 57:2 67:1",
        alpha=[4],
        at=[4, 2, 7, 6, 5, 3],
        via="14 24 07 46 15 03",
        beta=[1, 2, 3, 2],
        stage=[1],
        leaf=[6],
    )


def test_an_iteration_can_lose_r_plus_7_vertices_of_i_alpha():
    moments, i_alpha = eight_vertices_for_one_edge()
    done = events.Return("disconnect-vertex")
    (iteration,) = spans(moments, lambda e: isinstance(e, events.PickFan), lambda e: e == done)
    first, last, r = iteration[0], iteration[-1], newly_colored(iteration)
    assert (r, len((in_fans(first) - in_fans(last)) & i_alpha)) == (1, r + 7)
    check_lemma_23(colored=r, weight_lost=weight(first) - weight(last))


def test_fewer_than_a_seventh_of_those_vertices_can_be_colored():
    moments, i_alpha = eight_vertices_for_one_edge()
    (activation,) = calls(moments, "activate-collection")
    colored = newly_colored(activation)
    assert (colored, len(in_fans(activation[0]) & i_alpha), weight(activation[0])) == (1, 8, 4)
    check_corollary_24(colored=colored, weight=weight(activation[0]))


def test_p_can_lack_an_edge_of_the_flipped_path():
    moments, _ = color_many_with(
        "04 12 13 23:1 34:2", alpha=[3], at=[4, 2, 3], via="04 12 13", beta=[1, 2, 1]
    )
    (flip,), (found,) = events_in(moments, events.Flip), events_in(moments, events.FindPath)
    assert flip.vertices == (3, 2, 1)
    assert found.vertices in [(2, 1, 3, 4, 0), (0, 4, 3, 1, 2)]  # every vertex, but not edge 23


@pytest.mark.parametrize("k", [4, 16])
def test_the_papers_queues_are_quadratic(k):
    claws = [(4 * i, 4 * i + j) for i in range(k) for j in (1, 2, 3)]
    edges = claws + [(4 * k, 4 * k + j) for j in range(1, k + 1)]
    moments = record(color_many, edges, [None] * len(edges))
    (build,) = calls(moments, "build-collection")
    graph = build[-1].graph()
    centers = [v for v, fan in build[-1].fans.items() if isinstance(fan, UFan)]
    entries = sum(graph.is_missing(c, v) for v in centers for c in range(1, graph.palette + 1))
    assert entries >= len(edges) ** 2 / 16
    assert len(events_in(moments, events.Enqueue)) <= len(edges)


def test_color_many_can_uncolor_an_edge():
    moments, _ = color_many_with(
        "01:1 02 03 12", alpha=[2], at=[0, 1, 3], via="02 12 03", beta=[1, 3], stage=[1]
    )
    assert moments[-1].colors == (None, 1, 2, 2)


def test_no_stage_activates_a_c_fan_primed_by_alpha():
    edges, colors = parse("01")
    graph, fan = ColoredGraph(edges, colors), CFan(alpha=1, center=0, leaves=[1], beta=1)
    check_alpha_collection(graph, 1, [fan])  # Definition 12 admits it

    coloring = real_coloring(edges, colors)
    collection = Collection(coloring, alpha=1)
    collection.add(make_primed_fan(coloring, center=0, edge=0, alpha=1))
    assert [(f.center, f.leaves, f.beta) for f in collection.fans()] == [(0, [1], 1)]
    with pytest.raises(KeyError):  # α has no queue
        activate_collection(collection)
    assert (len(collection.fans()), coloring.colors) == (1, [None])

    assert_rejects(  # so Build-Collection never makes it
        "lemma-15: 1 is a c-fan's leaf or a u-fan's center, but is missing α = 1.",
        check_lemma_15,
        *(graph, [fan], incomplete_missing(graph, 1)),
    )


def test_merge_fans_2_adds_its_u_fan_once():
    moments, _ = color_many_with("03 13 23")
    assert events_in(moments, events.Case).count(events.Case("merge-fans/II")) == 1
    assert len(events_in(moments, events.AddUFan)) == 1


# Appendix A.


def test_the_printed_index_overruns_the_dictionary():
    dictionary, edge = TwoLevelDictionary(vertices=2, palette=2, capacity=2), 0
    with pytest.raises(IndexError):
        dictionary.insert(1, 2 + 1, edge)  # the code subtracts 1, so this is the printed index
    dictionary.insert(1, 2, edge)
    assert dictionary.search(1, 2) == edge  # the printed Insert would have stored the color


def test_insert_needs_an_absent_key():
    dictionary = TwoLevelDictionary(vertices=2, palette=2, capacity=2)
    dictionary.insert(0, 1, 0)
    with pytest.raises(AssertionError):
        dictionary.insert(0, 1, 0)
