"""c-fans, primed c-fans and shifts (§6), and u-fans (§9)."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from itertools import pairwise

from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Edge, Vertex, check_changes

__all__ = ["CFan", "UFan", "check_c_fan", "check_primed_c_fan", "check_shift", "check_u_fan"]


@dataclass(frozen=True, slots=True)
class CFan:
    """(α, v, x_0, …, x_k), primed if `beta` is set."""

    alpha: Color
    center: Vertex
    leaves: Sequence[Vertex]
    beta: Color | None = None


@dataclass(frozen=True, slots=True)
class UFan:
    """(α, v, x_1, …, x_k)."""

    alpha: Color
    center: Vertex
    leaves: Collection[Vertex]


Fan = CFan | UFan


def check_c_fan(graph: ColoredGraph, fan: CFan) -> None:
    """Definition 5."""
    if not graph.is_missing(fan.alpha, fan.center):
        sentence = "α = {c[0]} is not missing at the center {v[0]}"
        raise graph.fault("c-fan", sentence, v=[fan.center], c=[fan.alpha])
    _checked_spokes(graph, fan.center, fan.leaves)


def _checked_spokes(graph: ColoredGraph, center: Vertex, leaves: Sequence[Vertex]) -> list[Edge]:
    """vx_0, …, vx_k, if the leaves meet their clauses of Definition 5."""
    if not leaves:
        raise graph.fault("c-fan", "the fan at {v[0]} has no leaf", v=[center])
    if len(leaves) > 1:
        check_distinct(graph, "c-fan", leaves)
    edges = [spoke(graph, "c-fan", center, leaves[0])]
    if graph.color_of(edges[0]) is not None:
        raise graph.fault("c-fan", "the first edge {e[0]} is colored", e=edges)
    for previous, leaf in pairwise(leaves):
        edges.append(check_c_fan_link(graph, center, previous, leaf))
    return edges


def check_c_fan_link(graph: ColoredGraph, center: Vertex, previous: Vertex, leaf: Vertex) -> Edge:
    """The clauses of Definition 5 about one leaf after the first. Returns the edge to it."""
    edge = spoke(graph, "c-fan", center, leaf)
    color = graph.color_of(edge)
    if color is None:
        raise graph.fault("c-fan", "edge {e[0]} is uncolored but is not the first", e=[edge])
    if not graph.is_missing(color, previous):
        sentence = "color {c[0]} of edge {e[0]} is not missing at the leaf before, {v[0]}"
        raise graph.fault("c-fan", sentence, v=[previous], e=[edge], c=[color])
    return edge


def check_primed_c_fan(graph: ColoredGraph, fan: CFan) -> None:
    """Definition 6."""
    check_c_fan(graph, fan)
    check_priming(graph, fan)


def check_priming(graph: ColoredGraph, fan: CFan) -> None:
    """The clauses of Definition 6 about β."""
    center, last, beta = fan.center, fan.leaves[-1], fan.beta
    if beta is None:
        raise graph.fault("primed-c-fan", "the fan at {v[0]} has no β", v=[center])
    if not graph.is_missing(beta, last):
        sentence = "β = {c[0]} is not missing at the last leaf {v[0]}"
        raise graph.fault("primed-c-fan", sentence, v=[last], c=[beta])
    if graph.is_missing(beta, center):
        return
    for leaf in fan.leaves:
        if graph.color_of(spoke(graph, "c-fan", center, leaf)) == beta:
            return
    sentence = "β = {c[0]} is neither missing at the center {v[0]} nor on an edge of the fan"
    raise graph.fault("primed-c-fan", sentence, v=[center], c=[beta])


def check_shift(
    before: ColoredGraph, center: Vertex, leaves: Sequence[Vertex], changes: Changes
) -> None:
    """`changes` is exactly the shift, from x_j, of a c-fan whose leaves begin x_0, …, x_j."""
    required = shifted(before, _checked_spokes(before, center, leaves))
    check_changes(before, "shift", changes, required)


def shifted(before: ColoredGraph, spokes: Sequence[Edge]) -> Changes:
    """The colors of vx_0, …, vx_j after the shift from x_j."""
    required: dict[Edge, Color | None] = {}
    for edge, following in pairwise(spokes):
        required[edge] = before.colors[following]
    required[spokes[-1]] = None
    return required


def check_u_fan(graph: ColoredGraph, fan: UFan) -> None:
    """Definition 11."""
    check_distinct(graph, "u-fan", fan.leaves)
    check_u_fan_center(graph, fan)
    for leaf in fan.leaves:
        check_u_fan_leaf(graph, fan, leaf)


def check_u_fan_center(graph: ColoredGraph, fan: UFan) -> None:
    """The clauses of Definition 11 that concern no single leaf."""
    if len(fan.leaves) < 2:
        sentence = "the fan at {v[0]} is degenerate: it needs 2 leaves and has {leaves}"
        raise graph.fault("u-fan", sentence, v=[fan.center], leaves=len(fan.leaves))
    if graph.is_missing(fan.alpha, fan.center):
        sentence = "α = {c[0]} is missing at the center {v[0]}"
        raise graph.fault("u-fan", sentence, v=[fan.center], c=[fan.alpha])


def check_u_fan_leaf(graph: ColoredGraph, fan: UFan, leaf: Vertex) -> None:
    """The clauses of Definition 11 about one leaf."""
    edge = spoke(graph, "u-fan", fan.center, leaf)
    if graph.color_of(edge) is not None:
        raise graph.fault("u-fan", "edge {e[0]} of the fan is colored", e=[edge])
    if not graph.is_missing(fan.alpha, leaf):
        sentence = "α = {c[0]} is not missing at the leaf {v[0]}"
        raise graph.fault("u-fan", sentence, v=[leaf], c=[fan.alpha])


def spoke(graph: ColoredGraph, rule: str, center: Vertex, leaf: Vertex) -> Edge:
    """The edge from a fan's center to a leaf, which must exist."""
    edge = graph.edge_between(center, leaf)
    if edge is None:
        sentence = "the leaf {v[1]} is not a neighbor of the center {v[0]}"
        raise graph.fault(rule, sentence, v=[center, leaf])
    return edge


def check_distinct(graph: ColoredGraph, rule: str, vertices: Collection[Vertex]) -> None:
    """No vertex is listed twice."""
    if len(set(vertices)) == len(vertices):
        return
    seen: set[Vertex] = set()
    for vertex in vertices:
        if vertex in seen:
            raise graph.fault(rule, "vertex {v[0]} appears twice", v=[vertex])
        seen.add(vertex)
