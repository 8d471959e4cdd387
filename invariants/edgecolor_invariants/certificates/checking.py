"""Hands each kind of certificate to its checker, and puts the outcome in words."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass

from edgecolor_invariants.certificates.bounds import (
    degree_bound,
    edge_order_bound,
    odd_set_bound,
    per_color_bound,
)
from edgecolor_invariants.certificates.reading import (
    NumberedGraph,
    integer,
    integers,
    items,
    read_kind,
    rejection,
)
from edgecolor_invariants.certificates.refutation import find_flaw
from edgecolor_invariants.violations import InvariantViolation, printable

__all__ = ["WORK_LIMIT", "Certified", "certified_bound", "check_certificate"]

# For one certificate. A refutation costs a unit for each literal of each hint. An edge order costs
# (k+20)(k+e) at each edge, for each coloring that is still possible; e counts the ends of colored
# edges at vertices that have edges still to come.
WORK_LIMIT = 200_000_000

Pairs = Sequence[tuple[Hashable, Hashable]]
Fields = Mapping[str, object]


@dataclass(frozen=True)
class Certified:
    """Every proper coloring needs at least `bound` colors, and `reason` says why."""

    bound: int
    reason: str


def certified_bound(edges: Pairs, certificate: object, *, per_color: int | None = None) -> int:
    """The number of colors that the certificate proves these edges need."""
    return check_certificate(edges, certificate, per_color=per_color).bound


def check_certificate(
    edges: Pairs,
    certificate: object,
    *,
    labels: Sequence[Hashable] | None = None,
    per_color: int | None = None,
) -> Certified:
    """What the certificate proves. With `labels`, it calls vertex `i` by the name `labels[i]`.

    With `per_color`, only the colorings count in which no color has more edges than that.

    Raises `InvariantViolation` if it is malformed, does not hold on these edges, or takes more
    than `WORK_LIMIT` to check. Only in the last case does the witness have a `limit`.
    """
    kind, fields = read_kind(certificate)
    if kind == "per-color":
        return _per_color(NumberedGraph(edges, labels), fields, per_color)
    return _CHECKER_OF[kind](NumberedGraph(edges, labels), fields)


def _degree(graph: NumberedGraph, fields: Fields) -> Certified:
    if not graph.edges and fields["vertex"] is None:
        return Certified(0, "the graph has no edges")
    vertex = graph.vertex(fields["vertex"])
    bound = degree_bound(graph.edges, vertex)
    label = printable(graph.label(vertex))
    return Certified(bound, f"vertex {label} has {_count(bound, 'edge')}")


def _odd_set(graph: NumberedGraph, fields: Fields) -> Certified:
    vertices = [graph.vertex(name) for name in items(fields["vertices"], "vertices")]
    bound = odd_set_bound(graph.edges, vertices)
    if bound is None:
        raise rejection("the set must have at least 2 vertices, and list none twice")
    members = set(vertices)
    inside = sum(u != v and u in members and v in members for u, v in graph.edges)
    held = f"these {len(vertices):,} vertices hold {_count(inside, 'edge')}"
    return Certified(bound, f"{held}, and a color covers at most {len(vertices) // 2:,} of them")


def _per_color(graph: NumberedGraph, fields: Fields, demanded: int | None) -> Certified:
    cap = integer(fields["per_color"], "per_color")
    bound = per_color_bound(graph.edges, cap)
    if bound is None:
        raise rejection(f"per_color must be at least 1, not {cap}")
    if demanded is None or demanded > cap:
        raise rejection(f"it holds only under a cap of {_count(cap, 'edge')} per color")
    edges = _count(len(graph.edges), "edge")
    return Certified(bound, f"the graph has {edges}, and a color may have at most {cap:,} of them")


def _edge_order(graph: NumberedGraph, fields: Fields) -> Certified:
    k, order = integer(fields["colors"], "colors"), integers(fields["edges"], "edges")
    bound = edge_order_bound(graph.edges, k, order, WORK_LIMIT)
    if bound == 0:
        raise _too_costly()
    edges, colors = _count(len(order), "edge"), _count(k, "color")
    if bound is not None:
        return Certified(bound, f"every way to color the {edges} listed with {colors} gets stuck")
    if k < 0:
        raise rejection(f"colors must be at least 0, not {k}")
    if len(set(order).intersection(range(len(graph.edges)))) < len(order):
        raise rejection(f"the edges must be different positions below {len(graph.edges):,}")
    raise rejection(f"the {edges} can be colored with {colors}")


def _refutation(graph: NumberedGraph, fields: Fields) -> Certified:
    k, pinned = integer(fields["colors"], "colors"), integers(fields["pinned"], "pinned")
    premises = [integers(clause, "a premise") for clause in items(fields["premises"], "premises")]
    steps = [_step(step) for step in items(fields["steps"], "steps")]
    size = dict(enumerate(map(len, premises + [clause for clause, _ in steps])))
    if sum(size.get(hint, 0) for _, hints in steps for hint in hints) > WORK_LIMIT:
        raise _too_costly()
    if flaw := find_flaw(graph.edges, k, pinned, premises, steps):
        raise rejection(flaw)
    proof = f"a proof of {_count(len(steps), 'step')}"
    return Certified(k + 1, f"{proof} leads from {_count(k, 'color')} to a contradiction")


def _step(step: object) -> tuple[list[int], list[int]]:
    parts = items(step, "a step")
    if len(parts) != 2:
        raise rejection("a step must be a clause and its hints")
    return integers(parts[0], "a clause"), integers(parts[1], "the hints")


def _too_costly() -> InvariantViolation:
    sentence = f"checking it takes more than the limit of {WORK_LIMIT:,} units of work"
    return rejection(sentence, limit=WORK_LIMIT)


def _count(number: int, noun: str) -> str:
    return f"1 {noun}" if number == 1 else f"{number:,} {noun}s"


_CHECKER_OF = {
    "degree": _degree,
    "odd-set": _odd_set,
    "edge-order": _edge_order,
    "refutation": _refutation,
}
