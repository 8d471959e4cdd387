"""The certificate checkers, on certificates written without the search."""

import json
from itertools import combinations, combinations_with_replacement, permutations, product

import pytest

from edgecolor_invariants import InvariantViolation
from edgecolor_invariants.certificates import (
    Certified,
    certified_bound,
    check_certificate,
    checking,
)
from edgecolor_invariants.certificates.bounds import degree_bound, edge_order_bound, odd_set_bound
from edgecolor_invariants.certificates.refutation import find_flaw

TRIANGLE = [("a", "b"), ("b", "c"), ("c", "a")]
PATH = [("a", "b"), ("b", "c"), ("c", "d")]
PETERSEN = [e for v in range(5) for e in [(v, (v + 1) % 5), (v, v + 5), (v + 5, (v + 2) % 5 + 5)]]


def degree(vertex):
    return {"version": 1, "kind": "degree", "vertex": vertex}


def odd_set(vertices):
    return {"version": 1, "kind": "odd-set", "vertices": vertices}


def edge_order(colors, edges):
    return {"version": 1, "kind": "edge-order", "colors": colors, "edges": edges}


def refutation(**changes):
    """Edges 0 and 1 of a triangle have colors 0 and 1, which leaves edge 2 neither."""
    return {
        "version": 1,
        "kind": "refutation",
        "colors": 2,
        "pinned": [0, 1],
        "premises": [[1], [4], [-1, -5], [-4, -6], [5, 6]],
        "steps": [[[6], [0, 2, 4]], [[], [5, 1, 3]]],
    } | changes


def rejected(edges, certificate):
    with pytest.raises(InvariantViolation) as caught:
        certified_bound(edges, certificate)
    return caught.value.violation


def colorings(edges, k):
    for colors in product(range(k), repeat=len(edges)):
        met = [(end, color) for ends, color in zip(edges, colors, strict=True) for end in {*ends}]
        if len(set(met)) == len(met):
            yield colors


def colorable(edges, k):
    return next(colorings(edges, k), None) is not None


@pytest.mark.parametrize(
    ("edges", "certificate", "bound", "reason"),
    [
        ([], degree(None), 0, "the graph has no edges"),
        (PATH, degree("a"), 1, "vertex a has 1 edge"),
        (PATH, degree("b"), 2, "vertex b has 2 edges"),
        ([(None, 1)], degree(None), 1, "vertex None has 1 edge"),
        ([("\n", 1)] * 1000, degree("\n"), 1000, "vertex '\\n' has 1,000 edges"),
        ([((0, (1, 2)), 3)], degree([0, [1, 2]]), 1, "vertex (0, (1, 2)) has 1 edge"),
        (PATH, degree({"edge": 0, "end": 0}), 1, "vertex a has 1 edge"),
        (PATH, degree({"edge": 2, "end": 1}), 1, "vertex d has 1 edge"),
        (
            [*list(combinations(range(9), 2))[3:], (0, 9), (9, 1), (0, 0)],
            odd_set(list(range(9))),
            9,
            "these 9 vertices hold 33 edges, and a color covers at most 4 of them",
        ),
        (
            PATH,
            odd_set(["a", "b"]),
            1,
            "these 2 vertices hold 1 edge, and a color covers at most 1 of them",
        ),
        (
            PATH,
            edge_order(0, [1]),
            1,
            "every way to color the 1 edge listed with 0 colors gets stuck",
        ),
        (
            PETERSEN,
            edge_order(3, list(range(15))),
            4,
            "every way to color the 15 edges listed with 3 colors gets stuck",
        ),
        (TRIANGLE, refutation(), 3, "a proof of 2 steps leads from 2 colors to a contradiction"),
    ],
)
def test_each_kind_proves_its_bound_and_says_why(edges, certificate, bound, reason):
    stored = json.loads(json.dumps(certificate))
    assert check_certificate(edges, stored) == Certified(bound, reason)
    assert certified_bound(edges, stored) == bound
    assert stored == certificate


def test_a_cap_proves_a_bound_only_for_those_who_keep_it():
    certificate = {"version": 1, "kind": "per-color", "per_color": 2}
    reason = "the graph has 15 edges, and a color may have at most 2 of them"
    assert check_certificate(PETERSEN, certificate, per_color=2) == Certified(8, reason)
    assert certified_bound(PETERSEN[1:], certificate, per_color=1) == 7
    assert certified_bound(PETERSEN, degree(0), per_color=1) == 3
    for looser in (None, 3):
        with pytest.raises(InvariantViolation, match="holds only under a cap of 2 edges per color"):
            certified_bound(PETERSEN, certificate, per_color=looser)
    for cap in (0, -1, 1.5, True):
        with pytest.raises(InvariantViolation, match="per_color must be"):
            certified_bound(PETERSEN, certificate | {"per_color": cap}, per_color=1)


def test_with_labels_a_certificate_names_the_labels():
    edges, labels = [(2, 1), (1, 0)], ["x", "y", "z"]
    assert check_certificate(edges, degree("y"), labels=labels).reason == "vertex y has 2 edges"
    with pytest.raises(InvariantViolation, match="no edge of the graph ends at 1"):
        check_certificate(edges, degree(1), labels=labels)


def deeply_nested():
    nest = []
    for _ in range(5000):
        nest = [nest]
    return nest


NOT_INTEGER = "must be an integer of at most 64 bits, not"
BAD_POSITIONS = "the edges must be different positions below 3"
BAD_SET = "the set must have at least 2 vertices, and list none twice"
BAD_PINS = "the pinned edges are not different edges at one vertex"
BAD_STEP = "does not follow from the clauses that it cites"


@pytest.mark.parametrize(
    ("certificate", "message"),
    [
        ([1], "a certificate must be a JSON object, not [1]"),
        ({}, "the version must be 1, not None"),
        (degree("a") | {"version": 2}, "the version must be 1, not 2"),
        (degree("a") | {"version": True}, "the version must be 1, not True"),
        *(
            (
                degree("a") | {"kind": kind},
                f"the kind must be one of degree, odd-set, per-color, edge-order, refutation, "
                f"not {kind!r}",
            )
            for kind in ("sweep", ["degree"])
        ),
        *(
            (certificate, "the kind degree takes exactly the keys version, kind, vertex")
            for certificate in ({"version": 1, "kind": "degree"}, degree("a") | {"colors": 9})
        ),
        (degree("z"), "no edge of the graph ends at 'z'"),
        (degree(None), "no edge of the graph ends at None"),
        (degree({"edge": 0}), "no edge of the graph ends at {'edge': 0}"),
        (degree(["edge", "end"]), "no edge of the graph ends at ['edge', 'end']"),
        (degree(deeply_nested()), "no edge of the graph ends at [[[[[[[...]]]]]]]"),
        (degree({"edge": 3, "end": 0}), "the graph has no edge 3 with an end 0"),
        (degree({"edge": -1, "end": 0}), "the graph has no edge -1 with an end 0"),
        (degree({"edge": 0, "end": 2}), "the graph has no edge 0 with an end 2"),
        (degree({"edge": "0", "end": 0}), f"edge {NOT_INTEGER} '0'"),
        (degree({"edge": 0, "end": None}), f"end {NOT_INTEGER} None"),
        (odd_set("abc"), "vertices must be a list, not 'abc'"),
        (odd_set([]), BAD_SET),
        (odd_set(["a"]), BAD_SET),
        (odd_set(["a", "b", "a"]), BAD_SET),
        (odd_set(["a", "b", {"edge": 0, "end": 0}]), BAD_SET),
        (odd_set(["a", "b", "z"]), "no edge of the graph ends at 'z'"),
        (edge_order(2.0, [0, 1, 2]), f"colors {NOT_INTEGER} 2.0"),
        (edge_order(2**64, [0, 1, 2]), f"colors {NOT_INTEGER} a longer one"),
        (edge_order(2**63, [0, 1, 2]), f"the 3 edges can be colored with {2**63:,} colors"),
        (edge_order(-1, [0, 1, 2]), "colors must be at least 0, not -1"),
        (edge_order(0, []), "the 0 edges can be colored with 0 colors"),
        (edge_order(2, 3), "edges must be a list, not 3"),
        (edge_order(2, [0, True, 2]), f"each item of edges {NOT_INTEGER} True"),
        (edge_order(2, [0, 0, 0]), BAD_POSITIONS),
        (edge_order(2, [0, 1, -1]), BAD_POSITIONS),
        (edge_order(2, [0, 1, 3]), BAD_POSITIONS),
        (edge_order(2, [0, 1]), "the 2 edges can be colored with 2 colors"),
        (edge_order(3, [0, 1, 2]), "the 3 edges can be colored with 3 colors"),
        (refutation(colors="2"), f"colors {NOT_INTEGER} '2'"),
        (refutation(colors=0), "a refutation needs at least 1 color"),
        (refutation(colors=3), "premise 1 is not a rule of coloring this graph"),
        (refutation(pinned=None), "pinned must be a list, not None"),
        (refutation(pinned=[0, 0]), BAD_PINS),
        (refutation(pinned=[0, 1, 2]), BAD_PINS),
        (refutation(pinned=[0, -1]), BAD_PINS),
        (refutation(pinned=[0, 3]), BAD_PINS),
        (refutation(pinned=[]), "premise 0 is not a rule of coloring this graph"),
        (refutation(premises=0), "premises must be a list, not 0"),
        (refutation(premises=[0]), "a premise must be a list, not 0"),
        (refutation(premises=[[]]), "premise 0 is not a rule of coloring this graph"),
        (refutation(steps=0), "steps must be a list, not 0"),
        (refutation(steps=[0]), "a step must be a list, not 0"),
        (refutation(steps=[[[]]]), "a step must be a clause and its hints"),
        (refutation(steps=[[0, []]]), "a clause must be a list, not 0"),
        (refutation(steps=[[[], 0]]), "the hints must be a list, not 0"),
        (refutation(steps=[[[6], [0, 2, 4]]]), "the steps end before they reach a contradiction"),
        (refutation(steps=[[[], []]]), f"step 0 {BAD_STEP}"),
        (refutation(steps=[[[6], [0, 2]]]), f"step 0 {BAD_STEP}"),
        (refutation(steps=[[[6], [0, 2, -1]]]), f"step 0 {BAD_STEP}"),
        (refutation(steps=[[[6], [5]]]), f"step 0 {BAD_STEP}"),
        (refutation(steps=[[[6], [0, 2, 4]], [[], [3, 5, 1]]]), f"step 1 {BAD_STEP}"),
    ],
)
def test_a_malformed_or_forged_certificate_is_rejected(certificate, message):
    violation = rejected(TRIANGLE, certificate)
    assert f"{violation.rule}: {violation.message}" == "certificate: " + message + "."
    assert violation.witness == {}


def test_a_certificate_of_another_graph_is_rejected():
    for certificate in edge_order(2, [0, 1, 2]), refutation():
        assert certified_bound(TRIANGLE, certificate) == 3
        assert rejected(PATH, certificate).rule == "certificate"
    assert rejected([], degree("a")).rule == "certificate"
    assert certified_bound(PATH, odd_set(["a", "b", "c"])) == 2


@pytest.mark.parametrize(
    ("certificate", "work"),
    [
        (edge_order(2, [0, 1, 2]), 22 * (2 + 0) + 22 * (2 + 2) + 22 * (2 + 2)),
        (refutation(), (1 + 2 + 2) + (1 + 1 + 2)),
        (refutation(steps=[[[], [0, 2, 4, 1, 3, 99]]]), 1 + 2 + 2 + 1 + 2),
    ],
)
def test_a_certificate_is_refused_just_past_the_limit(monkeypatch, certificate, work):
    monkeypatch.setattr(checking, "WORK_LIMIT", work)
    assert certified_bound(TRIANGLE, certificate) == 3
    monkeypatch.setattr(checking, "WORK_LIMIT", work - 1)
    violation = rejected(TRIANGLE, certificate)
    assert (
        violation.message == f"checking it takes more than the limit of {work - 1} units of work."
    )
    assert violation.witness == {"limit": work - 1}


def test_an_order_that_is_far_too_costly_is_refused_at_the_real_limit():
    star = [(0, leaf) for leaf in range(1, 20_002)]
    assert rejected(star, edge_order(20_000, list(range(20_001)))).witness == {"limit": 2 * 10**8}
    assert rejected(star, edge_order(20_000, list(range(20_000)))).witness == {}  # plainly false


def test_a_long_narrow_order_is_cheap_since_finished_vertices_are_forgotten():
    cycle = [(v, (v + 1) % 101) for v in range(101)]
    for edges in cycle, [(v, u) for u, v in cycle]:
        assert edge_order_bound(edges, 2, range(101), 88 * 101) == 3


def test_labels_need_not_be_comparable():
    assert certified_bound([(None, "b"), ("b", ()), ((), None)], edge_order(2, [0, 1, 2])) == 3


# Loops are among them, since the bounds must hold for any list of pairs.
SMALL = [
    list(edges)
    for size in range(5)
    for edges in combinations_with_replacement([*combinations(range(4), 2), (0, 0)], size)
]


def test_no_degree_or_odd_set_proves_too_much():
    for edges in SMALL:
        index = next(k for k in range(5) if colorable(edges, k))
        bounds = [degree_bound(edges, vertex) for vertex in range(5)]
        for size in range(4):
            for vertices in combinations_with_replacement(range(4), size):
                bounds.append(odd_set_bound(edges, vertices) or 0)
        assert max(bounds) <= index
        assert {type(bound) for bound in bounds} == {int}
        assert max(bounds) == index or (0, 0) in edges  # so small a graph needs no more


def test_an_edge_order_holds_exactly_if_its_edges_cannot_be_colored():
    for edges in SMALL:
        for k in range(4):
            expected = None if colorable(edges, k) else k + 1
            for order in list(permutations(range(len(edges))))[::5]:
                assert edge_order_bound(edges, k, order, 10**6) == expected


@pytest.mark.parametrize(
    ("edges", "k", "pinned", "count"),
    [
        # Some color, every color, at most one color, at most once at a vertex, and the pins.
        ([(0, 1), (2, 3)], 1, [], 2),
        ([(0, 1), (2, 1), (2, 3), (4, 3)], 2, [1], 4 + 3 * 2 + 4 + 3 * 2 + 1),
        ([(0, 1), (1, 2), (3, 1), (3, 4)], 3, [2, 1], 4 + 3 + 4 * 3 + 4 * 3 + 2),
    ],
)
def test_every_premise_is_true_of_every_pinned_coloring(edges, k, pinned, count):
    literals = range(-len(edges) * k - 1, len(edges) * k + 2)
    accepted = [
        clause
        for size in (1, 2, 3)
        for clause in combinations_with_replacement(literals, size)
        if not find_flaw(edges, k, pinned, [clause], []).startswith("premise")
    ]
    for colors in colorings(edges, k):
        if [colors[edge] for edge in pinned] == list(range(len(pinned))):
            true = {edge * k + color + 1 for edge, color in enumerate(colors)}
            for clause in accepted:
                assert any((abs(literal) in true) == (literal > 0) for literal in clause)
    assert len(accepted) == count
