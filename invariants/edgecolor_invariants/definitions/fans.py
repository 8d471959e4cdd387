"""Definitions 5, 6 and 11: c-fans and primed c-fans (§6), and u-fans (§9)."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

from edgecolor_invariants.definitions.coloring import Color, Edge, Vertex, View
from edgecolor_invariants.definitions.flaws import Flaw, repeat_flaw

__all__: list[str] = []


@dataclass(frozen=True, slots=True)
class CFan:
    """The c-fan (α, v, x_0, …, x_k), primed if `beta` is set."""

    alpha: Color
    center: Vertex
    leaves: Sequence[Vertex]
    beta: Color | None = None


@dataclass(frozen=True, slots=True)
class UFan:
    """The u-fan (α, v, x_1, …, x_k)."""

    alpha: Color
    center: Vertex
    leaves: Collection[Vertex]


Fan = CFan | UFan


def c_fan_flaw(graph: View, fan: CFan) -> Flaw | None:
    """Definition 5."""
    if not graph.is_missing(fan.alpha, fan.center):
        return Flaw("c-fan", "alpha-at-center", (fan.center, fan.alpha))
    spokes = c_fan_spokes(graph, fan.center, fan.leaves)
    return spokes if isinstance(spokes, Flaw) else None


def c_fan_spokes(graph: View, center: Vertex, leaves: Sequence[Vertex]) -> list[Edge] | Flaw:
    """vx_0, …, vx_k, if the leaves meet their clauses of Definition 5."""
    if len(leaves) == 0:
        return Flaw("c-fan", "no-leaf", (center,))
    flaw = repeat_flaw("c-fan", leaves) if len(leaves) > 1 else None
    if flaw is not None:
        return flaw
    first = graph.edge_between(center, leaves[0])
    if first is None:
        return Flaw("c-fan", "not-a-neighbor", (center, leaves[0]))
    if graph.color_of(first) is not None:
        return Flaw("c-fan", "first-edge-colored", (first,))
    spokes = [first]
    for i in range(1, len(leaves)):
        spoke = c_fan_link(graph, center, leaves[i - 1], leaves[i])
        if isinstance(spoke, Flaw):
            return spoke
        spokes.append(spoke)
    return spokes


def c_fan_link(graph: View, center: Vertex, previous: Vertex, leaf: Vertex) -> Edge | Flaw:
    """vx_i, if this leaf after the first meets its clauses of Definition 5."""
    edge = graph.edge_between(center, leaf)
    if edge is None:
        return Flaw("c-fan", "not-a-neighbor", (center, leaf))
    color = graph.color_of(edge)
    if color is None:
        return Flaw("c-fan", "later-edge-uncolored", (edge,))
    if not graph.is_missing(color, previous):
        return Flaw("c-fan", "color-at-leaf-before", (previous, edge, color))
    return edge


def primed_c_fan_flaw(graph: View, fan: CFan) -> Flaw | None:
    """Definition 6."""
    if (flaw := c_fan_flaw(graph, fan)) is not None:
        return flaw
    return priming_flaw(graph, fan)


def priming_flaw(graph: View, fan: CFan) -> Flaw | None:
    """The clauses of Definition 6 about β."""
    center, last, beta = fan.center, fan.leaves[-1], fan.beta
    if beta is None:
        return Flaw("primed-c-fan", "no-beta", (center,))
    if not graph.is_missing(beta, last):
        return Flaw("primed-c-fan", "beta-at-last-leaf", (last, beta))
    if graph.is_missing(beta, center):
        return None
    for leaf in fan.leaves:
        edge = graph.edge_between(center, leaf)
        if edge is not None and graph.color_of(edge) == beta:
            return None
    return Flaw("primed-c-fan", "stray-beta", (center, beta))


def u_fan_flaw(graph: View, fan: UFan) -> Flaw | None:
    """Definition 11."""
    if (flaw := repeat_flaw("u-fan", fan.leaves)) is not None:
        return flaw
    if (flaw := u_fan_center_flaw(graph, fan)) is not None:
        return flaw
    for leaf in fan.leaves:
        if (flaw := u_fan_leaf_flaw(graph, fan, leaf)) is not None:
            return flaw
    return None


def u_fan_center_flaw(graph: View, fan: UFan) -> Flaw | None:
    """The clauses of Definition 11 that concern no single leaf."""
    if len(fan.leaves) < 2:
        return Flaw("u-fan", "degenerate", (fan.center, len(fan.leaves)))
    if graph.is_missing(fan.alpha, fan.center):
        return Flaw("u-fan", "no-alpha-at-center", (fan.center, fan.alpha))
    return None


def u_fan_leaf_flaw(graph: View, fan: UFan, leaf: Vertex) -> Flaw | None:
    """The clauses of Definition 11 about one leaf."""
    edge = graph.edge_between(fan.center, leaf)
    if edge is None:
        return Flaw("u-fan", "not-a-neighbor", (fan.center, leaf))
    if graph.color_of(edge) is not None:
        return Flaw("u-fan", "edge-colored", (edge,))
    if not graph.is_missing(fan.alpha, leaf):
        return Flaw("u-fan", "alpha-at-leaf", (leaf, fan.alpha))
    return None
