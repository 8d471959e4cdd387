"""`minimize` against theorems, published counts and brute force."""

import json
import shutil
import subprocess
from itertools import combinations
from random import Random

import networkx as nx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import edgecolor
from edgecolor.exhaustive.small_graphs import generate
from edgecolor.minimizer.recoloring import Recolorer
from edgecolor_invariants import certified_bound
from tests.oracle.minimizer import brute, graphs

SLOW = ["J301", "line graph of J9", "dot snark 202", "dot snark 490"]
OPEN = "11 × Petersen"
QUICK = [name for name in graphs.INDEX_SET if name not in [*SLOW, OPEN]]


def assert_settled(edges, index, seed=0):
    best = edgecolor.minimize(edges, seed=seed)
    assert brute.is_proper(edges, best.colors)
    assert set(best.colors) == set(range(1, index + 1))
    assert certified_bound(edges, json.loads(json.dumps(best.certificate))) == index
    assert (best.lower_bound, best.colors_used, best.optimal) == (index, index, True)


@pytest.mark.parametrize("name", QUICK)
def test_the_index_set_is_settled(name):
    build, index = graphs.INDEX_SET[name]
    assert_settled(graphs.shuffled(build(), 0), index)


@pytest.mark.deep
@pytest.mark.parametrize("name", QUICK + SLOW)
def test_the_index_set_is_settled_in_other_orders(name):
    pytest.importorskip("pysat")
    build, index = graphs.INDEX_SET[name]
    assert_settled(build(), index)
    for seed in (1, 2):
        assert_settled(graphs.shuffled(build(), seed), index, seed)


@settings(max_examples=200)
@given(brute.small_multigraphs, st.integers())
def test_small_multigraphs_agree_with_brute_force(edges, seed):
    assert_settled(edges, brute.chromatic_index(edges), seed)


@given(st.lists(st.tuples(st.integers(0, 5), st.integers(6, 11)), min_size=20, max_size=80))
def test_a_bipartite_multigraph_gets_delta_colors_at_no_effort(edges):
    best = edgecolor.minimize(edges, effort=0)
    assert brute.is_proper(edges, best.colors)
    assert best.colors_used == best.lower_bound == brute.max_degree(edges)


@pytest.mark.parametrize("most", [1, 2, 5, 60])
def test_any_multigraph_meets_vizing_and_shannon_at_no_effort(most):
    random = Random(most)
    for _ in range(40):
        core = random.choice(["C3", "C5", "K5", "K7", "petersen"])
        edges = graphs.shuffled(graphs.named(core) * most + [(20, 21), (22, 23)], random.random())
        degree, best = brute.max_degree(edges), edgecolor.minimize(edges, effort=0)
        assert brute.is_proper(edges, best.colors)
        assert best.colors_used <= min(degree + most, 3 * degree // 2)


def test_an_open_answer_is_narrowed_to_two_numbers(monkeypatch):
    def wastefully(recolorer):
        for new, edge in enumerate(recolorer.coloring.stuck, recolorer.coloring.palette):
            recolorer.coloring.color(edge, new)

    monkeypatch.setattr(Recolorer, "complete", wastefully)
    edges = graphs.INDEX_SET[OPEN][0]()
    assert edgecolor.minimize(edges, effort=0).colors_used > 34
    best = edgecolor.minimize(edges, effort=0.002)
    assert (best.lower_bound, best.colors_used) == (33, 34)


def test_the_exact_stages_color_each_component_where_the_walk_fails(monkeypatch):
    monkeypatch.setattr(Recolorer, "walk", lambda recolorer, patience: None)
    monkeypatch.setattr(Recolorer, "settle", lambda recolorer, edge, stop: False)
    parts = [graphs.uniquely_colorable(30, seed) for seed in range(5)]
    edges = [(30 * i + u, 30 * i + v) for i, part in enumerate(parts) for u, v in part]
    assert edgecolor.minimize(edges, effort=0).colors_used == 4
    assert_settled(edges, 3)


def geng(*arguments):
    program = shutil.which("geng") or shutil.which("nauty-geng")
    if program is None:
        pytest.skip("needs nauty's geng")
    lines = subprocess.run([program, "-q", *arguments], capture_output=True, check=True).stdout
    return (list(nx.from_graph6_bytes(line).edges) for line in lines.split())


def of_class_2(all_edges):
    for edges in all_edges:
        best = edgecolor.minimize(edges)
        assert best.optimal
        if best.colors_used > best.max_degree:
            yield edges


def deep(*values):
    return pytest.param(*values, marks=pytest.mark.deep)


@pytest.mark.parametrize(
    ("n", "count"), [*enumerate([0, 0, 1, 1, 6, 11, 50], 1), deep(8, 131), deep(9, 1131)]
)
def test_the_graphs_of_class_2_are_as_many_as_published(n, count):
    """OEIS A099437."""
    assert len(list(of_class_2(generate(n) if n <= 7 else geng(str(n))))) == count


def has_cyclic_cut_below_4(edges):
    """In a cubic graph, that is any cut of three edges that is not around one vertex."""
    return any(
        not nx.is_connected(nx.restricted_view(nx.Graph(edges), [], cut))
        for cut in combinations(edges, 3)
        if not set.intersection(*map(set, cut))
    )


@pytest.mark.parametrize(
    ("n", "count"), [(10, 1), (12, 0), (14, 0), (16, 0), deep(18, 2), deep(20, 6)]
)
def test_the_snarks_are_as_many_as_published(n, count):
    """Cubic, of girth 5 or more, and cyclically 4-edge-connected, as in the House of Graphs."""
    uncolorable = of_class_2(geng("-c", "-t", "-f", "-d3", "-D3", str(n)))
    assert sum(not has_cyclic_cut_below_4(edges) for edges in uncolorable) == count
