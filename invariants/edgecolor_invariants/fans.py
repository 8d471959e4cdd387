"""The checkers of c-fans, primed c-fans and shifts (§6), and of u-fans (§9)."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from edgecolor_invariants.definitions.fans import (
    CFan,
    UFan,
    c_fan_flaw,
    c_fan_link,
    c_fan_spokes,
    primed_c_fan_flaw,
    priming_flaw,
    u_fan_flaw,
)
from edgecolor_invariants.definitions.fans import Fan as Fan
from edgecolor_invariants.definitions.flaws import Flaw, repeat_flaw
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Edge, Vertex, check_changes
from edgecolor_invariants.wording import worded

__all__ = ["CFan", "UFan", "check_c_fan", "check_primed_c_fan", "check_shift", "check_u_fan"]


def check_c_fan(graph: ColoredGraph, fan: CFan) -> None:
    """The fan is a c-fan (Definition 5)."""
    if flaw := c_fan_flaw(graph, fan):
        raise worded(graph.names, flaw)


def check_c_fan_link(graph: ColoredGraph, center: Vertex, previous: Vertex, leaf: Vertex) -> Edge:
    """The clauses of Definition 5 about one leaf after the first. Returns the edge to it."""
    edge = c_fan_link(graph, center, previous, leaf)
    if isinstance(edge, Flaw):
        raise worded(graph.names, edge)
    return edge


def check_primed_c_fan(graph: ColoredGraph, fan: CFan) -> None:
    """The fan is a primed c-fan (Definition 6)."""
    if flaw := primed_c_fan_flaw(graph, fan):
        raise worded(graph.names, flaw)


def check_priming(graph: ColoredGraph, fan: CFan) -> None:
    """The clauses of Definition 6 about β."""
    if flaw := priming_flaw(graph, fan):
        raise worded(graph.names, flaw)


def check_shift(
    before: ColoredGraph, center: Vertex, leaves: Sequence[Vertex], changes: Changes
) -> None:
    """`changes` is exactly the shift, from x_j, of a c-fan whose leaves begin x_0, …, x_j."""
    spokes = c_fan_spokes(before, center, leaves)
    if isinstance(spokes, Flaw):
        raise worded(before.names, spokes)
    check_changes(before, "shift", changes, shifted(before, spokes))


def shifted(before: ColoredGraph, spokes: Sequence[Edge]) -> Changes:
    """The colors of vx_0, …, vx_j after the shift from x_j."""
    required: dict[Edge, Color | None] = {}
    for edge, following in pairwise(spokes):
        required[edge] = before.colors[following]
    required[spokes[-1]] = None
    return required


def check_u_fan(graph: ColoredGraph, fan: UFan) -> None:
    """The fan is a u-fan (Definition 11)."""
    if flaw := u_fan_flaw(graph, fan):
        raise worded(graph.names, flaw)


def spoke(graph: ColoredGraph, rule: str, center: Vertex, leaf: Vertex) -> Edge:
    """The edge from a fan's center to a leaf, which must exist."""
    edge = graph.edge_between(center, leaf)
    if edge is None:
        raise worded(graph.names, Flaw(rule, "not-a-neighbor", (center, leaf)))
    return edge


def check_distinct(graph: ColoredGraph, rule: str, vertices: Collection[Vertex]) -> None:
    """No vertex is listed twice."""
    if flaw := repeat_flaw(rule, vertices):
        raise worded(graph.names, flaw)
