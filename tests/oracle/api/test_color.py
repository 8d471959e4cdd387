import doctest
import os
import subprocess
import sys

import networkx as nx
import numpy as np
import pytest
import rustworkx as rx

import edgecolor
from edgecolor import InputError, LabeledGraph
from edgecolor.api.progress import edge_visits
from edgecolor_invariants import events
from edgecolor_reference.color_many import color_many
from edgecolor_reference.color_one import color_one, random_color_one
from tests.support.planting import planted

TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]
PETERSEN = list(nx.petersen_graph().edges())


def rustworkx_graph(edges):
    graph = rx.PyGraph()
    graph.extend_from_edge_list(edges)
    return graph


@pytest.mark.parametrize(
    "form",
    [
        *(list, iter, np.array, nx.Graph, nx.MultiGraph, rustworkx_graph),
        lambda edges: list(np.array(edges)),
        lambda edges: list(map(frozenset, edges)),
        lambda edges: nx.Graph(edges).edges,
        lambda edges: nx.MultiGraph(edges).edges(),
    ],
)
def test_every_form_of_graph(form):
    result = edgecolor.color(form(PETERSEN))
    assert (result.algorithm, result.max_degree, result.colors_used) == ("random-euler", 3, 4)
    assert edgecolor.verify(form(PETERSEN), result.colors)
    assert edgecolor.verify(PETERSEN, result.as_mapping())


def test_the_input_is_not_changed():
    edges, colors = [[0, 1], [1, 2]], [1, None]
    edgecolor.color(edges)
    edgecolor.extend(edges, colors)
    assert (edges, colors) == ([[0, 1], [1, 2]], [1, None])


@pytest.mark.parametrize("empty", [[], np.array([]), np.empty((0, 2)), nx.empty_graph(3)])
def test_no_edges(empty):
    result = edgecolor.color(empty)
    assert (result.colors, result.max_degree, result.as_matchings()) == ([], 0, [])


def test_isolated_vertices_are_kept_unless_they_would_take_memory():
    graph = nx.Graph(TRIANGLE)
    graph.add_node("alone")
    assert edgecolor.color(graph).graph.labels == ["a", "b", "c", "alone"]
    huge = LabeledGraph(range(1, 10**12), [(u * 10**10, v * 10**10) for u, v in PETERSEN])
    result = edgecolor.color(huge, "euler")
    assert result.graph.labeled_edges() == huge.labeled_edges()


@pytest.mark.parametrize("label", [(0,), (0, 1)])
def test_a_numpy_number_is_not_a_tuple_that_holds_it(label):
    assert edgecolor.color([(np.int64(0), label)]).colors == [1]


@pytest.mark.parametrize(
    "choose",
    [lambda _, options: options.pop(), lambda _, options: options[len(options) // 2]],
    ids=["takes from it", "indexes it"],
)
def test_a_chooser_gets_a_list_of_its_own(choose):
    graph = nx.complete_graph(7)
    chosen = edgecolor.color(graph, "euler", choices=choose)
    assert chosen.colors != edgecolor.color(graph, "euler").colors


def test_views():
    result = edgecolor.color(TRIANGLE)
    assert result.as_mapping() == dict(zip(TRIANGLE, result.colors, strict=True))
    assert result.as_matchings() == [[TRIANGLE[result.colors.index(c)]] for c in (1, 2, 3)]
    assert list(edgecolor.color([(0, 1), (1, 0)]).as_mapping()) == [(0, 1, 0), (1, 0, 1)]
    keyed = nx.MultiGraph([(0, 1, "x"), (0, 1, "y")])
    assert list(edgecolor.color(keyed).as_mapping()) == [(0, 1, "x"), (0, 1, "y")]


@pytest.mark.parametrize(
    ("graph", "options", "message"),
    [
        ([(0, 1), ("x", "x")], {}, r"edge 1 \(x-x\) is a loop.*remove it"),
        (nx.DiGraph([(4, 5)]), {}, r"directed \(edge 4→5\); pass `graph.to_undirected"),
        (rx.generators.directed_path_graph(2), {}, r"directed \(edge 0→1\)"),
        (
            [(0, 1), (1, 0)],
            {"algorithm": "euler"},
            r"0 \(0-1\) and 1 \(1-0\) are par.*greedy-euler",
        ),
        ([(0, 1, 2)], {}, r"edge 0, \(0, 1, 2\), is not a pair"),
        (["ab"], {}, "edge 0, 'ab', is not a pair"),
        ([{"source": 0, "target": 1}], {}, "edge 0, {'source': 0, 'target': 1}, is not a pair"),
        ([(0, 1), 7], {}, "edge 1, 7, is not a pair"),
        ([(0, [1])], {}, "edge 0.*not hashable"),
        ([(0, float("nan"))], {}, "NaN"),
        (np.zeros((3, 3)), {}, r"shape m×2, not \(3, 3\)"),
        ("petersen", {}, "a graph must be pairs of vertices.*not str"),
        ({0: 1}, {}, "not dict"),
        (None, {}, "not NoneType"),
        (LabeledGraph("ab", [(0, 2)]), {}, "ends at 2, which is no label's position"),
        (TRIANGLE, {"algorithm": "eular"}, "algorithm must be one of 'random-euler'"),
        (TRIANGLE, {"checks": "none"}, "checks must be one of 'local'"),
        (TRIANGLE, {"choices": "last"}, "choices must be one of 'first'"),
        (
            nx.complete_graph(7),
            {"choices": lambda *_: 99},
            r"returned 99 for the .*not one of the options \[",
        ),
        (TRIANGLE, {"seed": None}, "seed must be a whole number"),
    ],
)
def test_bad_input_names_its_cause(graph, options, message):
    with pytest.raises(InputError, match=message):
        edgecolor.color(graph, **options)


def test_vizing_calls_color_one_for_each_edge_of_a_simple_graph():
    result = edgecolor.color(PETERSEN, "vizing", "full")
    assert (result.algorithm, result.colors_used, result.cases["color-one"]) == ("vizing", 4, 15)
    with pytest.raises(InputError, match="use the algorithm 'greedy-euler'"):
        edgecolor.color(PETERSEN * 2, "vizing")
    assert edgecolor.verify(PETERSEN * 2, edgecolor.color(PETERSEN * 2, "greedy-euler").colors)


def test_the_default_checks_after_every_mutation_and_final_does_not():
    log = []
    result = edgecolor.color(nx.complete_graph(9), observer=log.append)
    mutations = [e for e in log if isinstance(e, events.ColorEdge | events.Shift | events.Flip)]
    assert 0 < len(mutations) <= min(result.checks[rule] for rule in ("proper", "mu", "dictionary"))
    final = edgecolor.color(nx.complete_graph(9), checks="final")
    assert final.checks == {"proper": 1, "complete": 1, "color-bound": 1}
    assert (final.colors, final.steps, final.cases) == (result.colors, result.steps, result.cases)


def test_an_observers_own_error_is_not_taken_for_ours():
    def observe(event):
        assert not isinstance(event, events.Partition)

    with pytest.raises(AssertionError):
        edgecolor.color(TRIANGLE, observer=observe)


@pytest.mark.parametrize("algorithm", edgecolor.ALGORITHMS)
@pytest.mark.parametrize("graph", [nx.complete_graph(12), nx.star_graph(9), TRIANGLE, [(0, 1)]])
def test_progress_counts_whole_edges_up_to_the_total(algorithm, graph):
    shares, total = [], edge_visits(graph, algorithm)
    edgecolor.color(graph, algorithm, "final", progress=shares.append)
    visits = [share * total for share in shares]
    assert visits == pytest.approx(list(map(round, visits)))
    assert min(visits) > 0
    assert sum(visits) == pytest.approx(total)
    assert len(shares) > 1 or total == 1


def test_an_observer_cannot_change_the_graph_that_is_judged():
    def drop_an_edge(event):
        if isinstance(event, events.Start):
            event.edges[1] = (2, 3)

    with pytest.raises(edgecolor.InvariantViolation, match="meet at vertex b"):
        edgecolor.color(LabeledGraph("abcd", [(0, 1), (1, 2)]), observer=drop_an_edge)


def test_a_result_given_for_its_colors_is_told_what_to_pass():
    with pytest.raises(edgecolor.InputError, match=r"pass the `\.colors` of this Result"):
        edgecolor.verify([(0, 1)], edgecolor.color([(0, 1)]))


def test_reprs_are_short():
    path = [(i, i + 1) for i in range(500)]
    result = edgecolor.color(path, checks="final")
    wrong = edgecolor.verify(path, [1] * 500)
    step = edgecolor.extend(path, {}, "color-one", "final")
    for value in (result, result.graph, wrong, step):
        assert len(repr(value)) < 150
    assert repr(wrong) == "Verdict(ok=False, faults={'proper': 499}, colors_used=1, bound=3)"
    assert repr(edgecolor.verify(path, result.colors)).startswith("Verdict(ok=True, ")
    assert len(repr(edgecolor.minimize(path))) < 200


def test_the_same_arguments_give_the_same_result_in_every_process():
    code = (
        "import edgecolor, itertools as i; g = list(i.combinations('abcdefghijk', 2));"
        "print([edgecolor.color(g, a, choices='random', seed=5).colors"
        " for a in edgecolor.ALGORITHMS], edgecolor.extend(g, [None] * 55).colors,"
        " edgecolor.color(list(map(frozenset, g))).colors)"
    )
    outputs = {
        subprocess.check_output(
            [sys.executable, "-c", code], env=os.environ | {"PYTHONHASHSEED": h}
        )
        for h in "12"
    }
    assert len(outputs) == 1
    graph = nx.complete_graph(11)
    assert edgecolor.color(graph, seed=1).colors != edgecolor.color(graph, seed=2).colors


@pytest.mark.parametrize("procedure", edgecolor.PROCEDURES)
def test_extend_runs_one_call(procedure):
    step = edgecolor.extend(TRIANGLE, {("b", "a"): np.int64(1), ("b", "c"): 2}, procedure)
    assert (sorted(step.colors), step.cases[procedure]) == ([1, 2, 3], 1)
    assert edgecolor.extend(TRIANGLE, step.colors, procedure).colors == step.colors


@pytest.mark.parametrize(
    ("graph", "colors", "procedure", "message"),
    [
        (TRIANGLE, [1, 1, None], "color-one", r"improper: edges 0 \(a-b\) and 1 \(b-c\)"),
        (TRIANGLE, [0, 1, None], "color-one", r"edge 0 \(a-b\) has color 0.*1\.\.3"),
        (TRIANGLE, [4, 1, None], "color-one", "has color 4"),
        (TRIANGLE, ["red", 1, None], "color-one", "has color 'red'"),
        (TRIANGLE, [None] * 3, "color-all", "procedure must be one of"),
        ([(0, 1), (0, 1)], [None] * 2, "color-many", "parallel"),
    ],
)
def test_extend_refuses_a_bad_start(graph, colors, procedure, message):
    with pytest.raises(InputError, match=message):
        edgecolor.extend(graph, colors, procedure)


def test_the_package_docstring_is_true():
    assert doctest.testmod(edgecolor) == (0, 2)


@pytest.mark.parametrize("checks", edgecolor.CHECK_LEVELS)
@pytest.mark.parametrize(
    ("procedure", "function", "rule"),
    [
        ("color-many", color_many, "theorem-25"),
        ("color-one", color_one, "color-one"),
        ("random-color-one", random_color_one, "color-one"),
    ],
)
def test_every_level_checks_the_progress_of_extend(procedure, function, rule, checks):
    call = ([(0, 1), (1, 2)], [1, None], procedure, checks)
    assert edgecolor.extend(*call).checks[rule] >= 1
    with (
        planted(function, f'run.case("{procedure}")', "run; return"),
        pytest.raises(edgecolor.InvariantViolation) as raised,
    ):
        edgecolor.extend(*call)
    assert checks != "final" or raised.value.violation.rule == rule
