"""Each stage on its own, since in a whole search a later one would cover for it."""

from itertools import combinations
from random import Random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from edgecolor import LabeledGraph
from edgecolor.minimizer import edge_orders, greedy, hints, sat
from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import UNCOLORED, PartialColoring
from edgecolor.minimizer.narrow_orders import bundles_of
from edgecolor.minimizer.odd_sets import find_overfull_set
from edgecolor.minimizer.proofs import Proof
from edgecolor.minimizer.recoloring import Recolorer
from edgecolor_invariants import InvariantViolation, certified_bound
from edgecolor_invariants.certificates import checking
from tests.oracle.minimizer import brute, graphs

AMPLE = 10**7


def budget(allowance=AMPLE):
    opened = Budget(allowance)
    opened.open()
    return opened


def size(edges):
    return 1 + max(map(max, edges))


def degree_list(edges):
    degrees = brute.degrees(edges)
    return [degrees[vertex] for vertex in range(size(edges))]


def certificate(edges, proof):
    return proof.certificate(LabeledGraph(range(size(edges)), edges))


def follow(edges, k):
    bundles = bundles_of(size(edges), edges)
    return edge_orders.follow_around(edges, bundles, k, edges[0][0], 200_000, budget(), Random(0))


def solve(edges, k, work=AMPLE):
    pytest.importorskip("pysat")
    return sat.solve_around(edges, bundles_of(size(edges), edges), k, edges[0][0], work, budget())


def component(edges):
    reached = set(edges[0])
    for _ in edges:
        reached.update(*(edge for edge in edges if reached.intersection(edge)))
    return [edge for edge in edges if edge[0] in reached]


def test_fans_alone_meet_the_bounds_of_vizing_and_shannon():
    """From no colors at all, so that every edge passes through a flip or a fan."""
    random = Random(1)
    for _ in range(400):
        pairs = list(combinations(range(random.randint(3, 9)), 2))
        most = random.randint(1, 4)
        edges = [pair for pair in pairs for _ in range(most - (random.random() < 0.2))] or pairs
        degree = brute.max_degree(edges)
        palette = min(degree + most, 3 * degree // 2)
        coloring = PartialColoring(size(edges), edges, [UNCOLORED] * len(edges), palette)
        Recolorer(coloring, budget(0), random).repair()
        assert brute.is_proper(edges, coloring.colors)
        assert set(coloring.colors) <= set(range(palette))


@given(brute.multigraphs(6, 30), st.integers(1, 12))
def test_both_greedy_passes_are_proper_and_within_the_palette(edges, palette):
    first = greedy._first_fit(degree_list(edges), edges, palette)
    for colors in first, greedy._next_fit(degree_list(edges), edges, palette):
        apart = [c if c != UNCOLORED else -1 - edge for edge, c in enumerate(colors)]
        assert brute.is_proper(edges, apart)
        assert 0 <= max(colors) < palette


def test_an_overfull_set_is_found_exactly_if_there_is_one():
    """Nearly regular clusters with few edges between them, so that even cuts must be split."""
    random, outcomes = Random(2), []
    for _ in range(250):
        n, k = random.randint(5, 10), random.randint(3, 6)
        ends = sorted([*range(n)] * k, key=lambda v: v + random.gauss(0, 1.2))
        edges = [(u, v) for u, v in zip(ends[::2], ends[1::2], strict=False) if u != v]
        for u, v in combinations(range(n), 2):
            while max(map(brute.degrees(edges).__getitem__, (u, v))) < k and random.random() < 0.9:
                edges.append((u, v))
        exists = any(
            sum(u in inside and v in inside for u, v in edges) > k * (count // 2)
            for count in range(3, n + 1, 2)
            for inside in map(set, combinations(range(n), count))
        )
        proof = find_overfull_set(degree_list(edges), edges, k, budget(), random)
        assert (proof is not None) == exists
        if proof is not None:
            assert certified_bound(edges, certificate(edges, proof)) == proof.bound > k
        outcomes.append(exists)
    assert min(outcomes.count(True), outcomes.count(False)) > 30


@pytest.mark.parametrize("stage", [follow, solve])
@settings(max_examples=60)
@given(edges=brute.small_multigraphs.map(component))
def test_the_exact_stages_agree_with_brute_force(stage, edges):
    k = brute.max_degree(edges)
    found = stage(edges, k)
    if brute.colorable(edges, k):
        assert brute.is_proper(edges, [found[edge] for edge in range(len(edges))])
        assert set(found.values()) == set(range(k))
    else:
        assert certified_bound(edges, certificate(edges, found)) == found.bound == k + 1


def test_the_search_for_an_order_stops_before_the_checker_would(monkeypatch):
    edges = graphs.named("J5")
    found = certificate(edges, follow(edges, 3))
    refused, accepted = 0, checking.WORK_LIMIT
    while accepted - refused > 1:
        monkeypatch.setattr(checking, "WORK_LIMIT", limit := (refused + accepted) // 2)
        try:
            certified_bound(edges, found)
            accepted = limit
        except InvariantViolation:
            refused = limit
    monkeypatch.setattr(edge_orders, "WORK_LIMIT", 2 * accepted)
    assert certificate(edges, follow(edges, 3)) == found
    monkeypatch.setattr(edge_orders, "WORK_LIMIT", refused)
    assert follow(edges, 3) is None


def test_sat_refutes_a_small_part_without_reading_the_whole():
    edges = graphs.hidden(graphs.petersen_minus_vertex(), 5000, 3)[::-1]
    proof = solve(edges, 3, work=50_000)  # too little to write down the whole formula
    assert certified_bound(edges, certificate(edges, proof)) == 4


def test_sat_keeps_to_its_budget():
    pytest.importorskip("pysat")
    edges, spent = graphs.named("petersen") * 7, budget(1_500_000)
    assert sat.solve_around(edges, bundles_of(10, edges), 21, 0, AMPLE, spent) is None
    assert 1_500_000 <= spent.spent < 1_510_000


def test_a_solvers_proof_that_is_cut_short_is_dropped(monkeypatch):
    edges = graphs.named("J5")
    assert isinstance(solve(edges, 3), Proof)
    monkeypatch.setattr("pysat.solvers.Cadical195.get_proof", lambda solver: [])
    assert solve(edges, 3) is None


def test_a_proof_that_the_checker_would_refuse_is_dropped(monkeypatch):
    monkeypatch.setattr(hints, "WORK_LIMIT", 100)
    assert solve(graphs.named("J5"), 3) is None


def test_a_real_refutation_fails_once_any_step_or_any_edge_is_taken_away():
    edges = graphs.petersen_minus_vertex()
    proof = certificate(edges, solve(edges, 3))
    assert certified_bound(edges, proof) == 4
    steps = proof["steps"]
    for i, (u, _) in enumerate(edges):  # the graph is critical, so each of these has 3 colors
        with pytest.raises(InvariantViolation):
            certified_bound([*edges[:i], (u, 99), *edges[i + 1 :]], proof)
    for i in range(len(steps)):
        with pytest.raises(InvariantViolation):
            certified_bound(edges, proof | {"steps": steps[:i] + steps[i + 1 :]})
