"""The strategies draw valid values of every shape, and shrink to small ones."""

import dataclasses
import pickle
import re
import subprocess
import sys
from pathlib import Path

import networkx as nx
import pytest
from hypothesis import Phase, find, given, settings
from hypothesis.errors import InvalidArgument

import edgecolor
from edgecolor import strategies
from edgecolor.strategies import Graph
from edgecolor_invariants import (
    CASES,
    CFan,
    UFan,
    check_alpha_collection,
    check_c_fan,
    check_primed_c_fan,
    check_u_fan,
)

GUIDE = Path(__file__).parents[3] / "docs" / "property-testing.md"
SEARCH = settings(max_examples=1000, derandomize=True, phases=[Phase.generate, Phase.shrink])


def distinct(graph):
    return len(set(map(frozenset, graph)))


@given(
    strategies.graphs(min_vertices=2, max_vertices=5, min_edges=4),
    strategies.multigraphs(max_vertices=3, min_edges=4),
)
def test_graphs_keep_to_their_limits(simple, multi):
    assert distinct(simple) == len(simple)
    for graph, most in ((simple, 5), (multi, 3)):
        assert len(graph) >= 4
        assert graph.vertices <= most
        assert all(0 <= min(edge) < max(edge) < graph.vertices for edge in graph)


@given(
    strategies.bipartite_graphs(max_vertices=7, min_edges=9),
    strategies.bipartite_multigraphs(max_vertices=5, min_edges=4),
    strategies.bipartite_graphs(),
)
def test_bipartite_graphs_have_no_odd_cycle(dense, multi, simple):
    assert distinct(dense) == len(dense) >= 9
    assert distinct(simple) == len(simple)
    assert len(multi) >= 4
    for graph, most in ((dense, 7), (multi, 5), (simple, 10)):
        assert nx.is_bipartite(nx.Graph(graph.edges))
        assert all(0 <= min(edge) < max(edge) < graph.vertices <= most for edge in graph)


def test_a_colorer_cannot_change_the_graph_that_judges_it():
    def clears(edges):
        edges.clear()
        return {}

    def sorts(edges):
        edges.sort()
        return [1, 2, 1]

    given_edges = [(1, 2), (0, 1), (2, 3)]
    graph = Graph(4, given_edges)
    given_edges.pop()
    for colorer in (clears, sorts):
        with pytest.raises(AssertionError):
            edgecolor.assert_valid(graph, colorer(graph.edges))
    assert graph.edges == [(1, 2), (0, 1), (2, 3)]
    assert repr(dataclasses.replace(graph, edges=[(0, 1)])) == "Graph(vertices=4, edges=[(0, 1)])"
    assert pickle.loads(pickle.dumps(graph)) == graph


def test_a_procedure_cannot_change_the_coloring_that_it_starts_from():
    start = strategies.PartialColoring(Graph(2, [(0, 1)]), [None])
    _, unpacked = start
    for colors in (start.colors, start[1], unpacked):
        colors[0] = 1
    assert start.colors == [None]
    assert pickle.loads(pickle.dumps(start)) == start == eval(repr(start), vars(strategies))


@given(strategies.partial_colorings(min_vertices=6, max_vertices=7, min_uncolored=3))
def test_partial_colorings_are_proper(state):
    assert len(state.colored_graph().uncolored) >= 3
    assert state.graph.vertices in (6, 7)


@pytest.mark.parametrize(
    ("strategy", "check"),
    [
        (strategies.c_fans(), check_c_fan),
        (strategies.primed_c_fans(), check_primed_c_fan),
        (strategies.u_fans(), check_u_fan),
        (strategies.u_fans(max_vertices=4), check_u_fan),
    ],
    ids=["c-fan", "primed", "u-fan", "smallest u-fan"],
)
def test_fans_meet_their_definitions(strategy, check):
    @given(strategy)
    def meets(drawn):
        assert distinct(drawn.coloring.graph) == len(drawn.coloring.graph)
        check(drawn.coloring.colored_graph(), drawn.fan)

    meets()


@given(strategies.alpha_collections())
def test_collections_meet_their_definition_and_print_as_code(drawn):
    check_alpha_collection(drawn.coloring.colored_graph(), drawn.alpha, drawn.fans)
    assert eval(repr(drawn), vars(strategies) | {"CFan": CFan, "UFan": UFan}) == drawn


SHAPES = {
    "a complete graph": (
        strategies.graphs(),
        lambda g: 2 * len(g) == g.vertices**2 - g.vertices > 20,
    ),
    "an isolated vertex": (strategies.graphs(), lambda g: g and 0 not in sum(g.edges, ())),
    "K3,3": (strategies.bipartite_graphs(max_vertices=6), lambda g: len(g) == 9),
    "a doubled square": (
        strategies.bipartite_multigraphs(max_vertices=4),
        lambda g: len(g) > distinct(g) == 4,
    ),
    "a high degree": (strategies.graphs(max_vertices=30), lambda g: g.max_degree >= 14),
    "a complete coloring": (
        strategies.partial_colorings(),
        lambda state: len(state.colors) > 5 and None not in state.colors,
    ),
    "a long fan": (strategies.c_fans(), lambda drawn: len(drawn.fan.leaves) >= 5),
    "β on the fan": (
        strategies.primed_c_fans(),
        lambda d: not d.coloring.colored_graph().is_missing(d.fan.beta, d.fan.center),
    ),
    "a mixed collection": (
        strategies.alpha_collections(),
        lambda drawn: len(drawn.fans) >= 3 and set(map(type, drawn.fans)) == {CFan, UFan},
    ),
}


@pytest.mark.parametrize("shape", SHAPES)
def test_the_hard_shapes_are_drawn(shape):
    strategy, has_shape = SHAPES[shape]
    assert has_shape(find(strategy, has_shape, settings=settings(SEARCH, phases=[Phase.generate])))


def test_graphs_shrink_to_the_smallest_witness():
    odd = find(strategies.graphs(), lambda g: not nx.is_bipartite(nx.Graph(g)), settings=SEARCH)
    assert (odd.vertices, len(odd)) == (3, 3)
    doubled = find(strategies.multigraphs(), lambda g: distinct(g) < len(g), settings=SEARCH)
    assert doubled == Graph(2, [(0, 1), (0, 1)])


@pytest.mark.deep
@pytest.mark.parametrize(
    ("strategy", "is_large", "edges"),
    [
        (strategies.c_fans(), lambda drawn: len(drawn.fan.leaves) >= 3, 3),
        (strategies.u_fans(), lambda drawn: len(drawn.fan.leaves) >= 3, 4),
        (strategies.alpha_collections(), lambda drawn: len(drawn.fans) >= 2, 2),
    ],
    ids=["c-fan", "u-fan", "collection"],
)
def test_fans_shrink_to_the_edges_that_they_need(strategy, is_large, edges):
    assert len(find(strategy, is_large, settings=SEARCH).coloring.graph) == edges


def test_choices_shrink_towards_the_first_option_and_a_failure_lists_them():
    @settings(SEARCH)
    @given(strategies.choosers())
    def choose_twice(choose):
        assert choose("only", iter("z")) == "z"
        assert (choose("leaf", "abc"), choose("beta", iter(range(9))))[1] < 4

    with pytest.raises(AssertionError) as caught:
        choose_twice()
    notes = "\n".join(caught.value.__notes__)
    assert re.findall(r"\((\w+), position among \d\): (\d)", notes) == [
        ("leaf", "0"),
        ("beta", "4"),
    ]


@pytest.mark.parametrize(
    "make",
    [
        lambda: strategies.graphs(min_vertices=5, max_vertices=4),
        lambda: strategies.graphs(max_vertices=3, min_edges=4),
        lambda: strategies.multigraphs(min_edges=-1),
        lambda: strategies.bipartite_graphs(max_vertices=5, min_edges=7),
        lambda: strategies.partial_colorings(max_vertices=1, min_uncolored=1),
        lambda: strategies.u_fans(max_vertices=3),
    ],
)
def test_impossible_limits_are_refused(make):
    with pytest.raises(InvalidArgument):
        find(make(), lambda _: True)


def test_assert_valid_explains_and_needs_no_hypothesis():
    script = (
        "import sys; sys.modules['hypothesis'] = None; import edgecolor\n"
        "edgecolor.assert_valid([(0, 1)], [1])\n"
        "try: edgecolor.assert_valid([(0, 1), (1, 2)], [1, 1])\n"
        "except AssertionError as error: print(ascii(str(error)))\n"
        "import edgecolor.strategies"
    )
    done = subprocess.run([sys.executable, "-O", "-c", script], capture_output=True, text=True)
    assert "meet at vertex 1 and both have color 1" in done.stdout
    assert "edgecolor.strategies needs Hypothesis" in done.stderr


def test_assert_valid_takes_a_bound():
    triangle = Graph(3, [(0, 1), (1, 2), (2, 0)])
    edgecolor.assert_valid(triangle, [0, 1, 2])
    with pytest.raises(AssertionError, match="3 colors are used, but only 2 are allowed"):
        edgecolor.assert_valid(triangle, [0, 1, 2], "delta")


def test_the_guides_examples_run(tmp_path, monkeypatch):
    guide = GUIDE.read_text(encoding="utf-8")
    wrong = "def my_colorer(n, edges): return [min(edge) for edge in edges]"
    (tmp_path / "my_project.py").write_text(wrong)
    monkeypatch.syspath_prepend(tmp_path)
    names = {"__name__": "guide"}
    for block in re.findall(r"```python\n(.*?)```", guide, re.DOTALL):
        exec(block, names)
    names["test_a_primed_fan_is_accepted"]()
    names["test_color_many_makes_progress"]()
    with pytest.raises(AssertionError) as caught:
        names["test_my_colorer"]()
    assert str(caught.value) in guide


def cases_from(start, choices="first"):
    return edgecolor.extend(start.graph, start.colors, "color-many", "final", choices).cases


def test_start_states_reach_the_rare_cases():
    taken = set()

    @settings(max_examples=800, derandomize=True)
    @given(strategies.start_states())
    def run(start):
        assert None in start.colors
        taken.update(cases_from(start))

    run()
    assert set(CASES) - taken == {"greedy-color", "color-one", "random-color-one"}


def test_a_start_state_shrinks():
    start = find(strategies.start_states(), lambda start: len(start.graph) >= 3, settings=SEARCH)
    assert len(start.graph) == 3
    assert start.graph.vertices <= 6
