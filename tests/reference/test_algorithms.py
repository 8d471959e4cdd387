from itertools import combinations

import networkx as nx
import pytest

import edgecolor
from edgecolor_invariants import events
from edgecolor_reference.algorithms import greedy_color
from edgecolor_reference.dictionary import HashDictionary, TwoLevelDictionary
from edgecolor_reference.run import Run
from edgecolor_reference.subgraph import Subgraph
from tests.support import families

LONG_PATH = [(i + 1, i) for i in range(50_000)] + [(0, 50_001), (0, 50_002)]

# Inputs on which other implementations have been seen to fail.
SIMPLE = [
    [(3, 0), (2, 1), (3, 4), (2, 0), (4, 2), (0, 4), (2, 3), (0, 1)],
    [(0, 2), (3, 1), (2, 1), (0, 1)],
    [(0, 2), (0, 3), (0, 4), (1, 2), (1, 3), (1, 4), (2, 4)],
]
PARALLEL = [
    [(0, 1), (2, 0), (2, 1), (1, 2)],
    [(0, 1), (0, 1)],
    [(0, 1), (1, 2), (2, 0)] * 2,
]


def assert_right(edges, result):
    """Judged from scratch, with no code of the product."""
    degree = max((d for _, d in nx.MultiGraph(edges).degree), default=0)
    bound = 2 * degree - 1 if result.algorithm == "greedy-euler" else degree + 1
    assert all(1 <= color <= bound for color in result.colors)
    pairs = {(v, color) for edge, color in zip(edges, result.colors, strict=True) for v in edge}
    assert len(pairs) == 2 * len(edges)
    assert (result.max_degree, result.colors_used) == (degree, len(set(result.colors)))


@pytest.mark.parametrize("algorithm", edgecolor.ALGORITHMS)
@pytest.mark.parametrize("edges", [[], *SIMPLE, list(combinations(range(9), 2))])
def test_small_simple_graphs(edges, algorithm):
    assert_right(edges, edgecolor.color(edges, algorithm, "full"))
    assert_right(edges, edgecolor.color(edges, algorithm, "full", "random"))


@pytest.mark.parametrize("edges", PARALLEL)
def test_parallel_edges_get_the_greedy_algorithm(edges):
    result = edgecolor.color(edges, checks="full")
    assert result.algorithm == "greedy-euler"
    assert_right(edges, result)


def test_greedy_euler_color_repairs_what_prune_uncolors():
    edges, log = list(nx.disjoint_union_all([nx.cycle_graph(5)] * 4).edges()), []
    result = edgecolor.color(edges, "greedy-euler", "full", "random", observer=log.append)
    assert_right(edges, result)
    assert result.cases["greedy-color"] == sum(isinstance(e, events.ColorEdge) for e in log) > 0


@pytest.mark.parametrize(("colors", "first_free"), [([1, 2, 3, 4], 5), ([1, 5, 3, 1], 2)])
def test_greedy_color_takes_the_first_color_missing_at_both_ends(colors, first_free):
    run = Run([(0, 1), (0, 2), (0, 3), (1, 4), (1, 5)], [None, *colors])
    greedy_color(Subgraph.whole(run), 0)
    assert run.colors == [first_free, *colors]


@pytest.mark.parametrize("edges", [families.star(20_000), LONG_PATH], ids=["star", "path"])
def test_large_inputs_at_the_default_level(edges):
    assert_right(edges, edgecolor.color(edges))


def test_a_flip_of_50_000_edges_does_not_recurse():
    # Leaf 1 misses 1 and 4, and the fan can only be primed by 1, which starts the long path.
    path = [(v, v + 1) for v in range(4, 50_003)]
    edges = [(0, 1), (0, 2), (0, 3), (2, 4), *path]
    colors = [None, 1, 2, 3, *(3 if i % 2 else 1 for i in range(len(path)))]
    betas = iter([1, 2, 1])

    def choose(what, options):
        return next(betas) if what == "beta" else next(iter(options))

    step = edgecolor.extend(edges, colors, "color-one", choices=choose)
    assert sum(old != new for old, new in zip(colors, step.colors, strict=True)) == 50_002


def test_euler_color_uses_color_many_on_a_4_regular_graph():
    edges = list(nx.random_regular_graph(4, 600, seed=1).edges())
    result = edgecolor.color(edges, "euler")
    assert_right(edges, result)
    assert result.cases["color-many"] > 0


def test_euler_color_switches_at_the_papers_threshold():
    calls, state = set(), {}

    def observe(event):
        if isinstance(event, events.FillStructures):
            state["coloring"] = event.structures
        elif event in (events.Call("color-many"), events.Call("color-one")):
            graph, uncolored = state["coloring"].graph, len(state["coloring"].uncolored)
            lead = uncolored * len(graph.incident) - 2 * len(graph.edges) * graph.max_degree
            calls.add((event.procedure, (lead > 0) - (lead < 0)))

    for lengths in ([3, 13], [9] * 8, [5, 7, 9, 11, 13]):
        cycles = nx.disjoint_union_all(nx.cycle_graph(length) for length in lengths)
        edgecolor.color(cycles, "euler", "final", observer=observe)
    edgecolor.color(SIMPLE[2], "euler", "final", observer=observe)
    edgecolor.color(families.complete(40), "euler", "final", observer=observe)
    assert calls == {("color-many", 1), ("color-many", 0), ("color-one", -1)}


@pytest.mark.parametrize(
    ("algorithm", "kind"), [("euler", TwoLevelDictionary), ("random-euler", HashDictionary)]
)
def test_one_dictionary_serves_every_repair(algorithm, kind):
    used = []

    def observe(event):
        if isinstance(event, events.FillStructures):
            used.append(event.structures.dictionary)

    # Isolated vertices make n(d+1) large against m.
    edges = [(100 * u, 100 * v) for u, v in combinations(range(17), 2)]
    graph = edgecolor.LabeledGraph(range(1700), edges)
    assert_right(edges, edgecolor.color(graph, algorithm, observer=observe))
    assert len(used) > 1
    assert all(dictionary is used[0] for dictionary in used)
    assert isinstance(used[0], kind)


def test_one_call_does_not_pay_for_the_two_level_dictionary():
    star = [(0, leaf) for leaf in range(1, 401)]  # its set-up would take about m^1.5 steps
    step = edgecolor.extend(star, [None] * len(star), "color-one", "final")
    assert step.steps <= 11 * len(star)
