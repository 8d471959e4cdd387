"""An implementation's own fans, collection, queues and path P are those that it reports."""

from collections.abc import Collection, Iterable, Sequence
from typing import TypeGuard

from edgecolor_invariants.fans import CFan, Fan, UFan
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.views import (
    CFanView,
    CollectionView,
    FanView,
    PathView,
    QueuesView,
    UFanView,
)
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []


def check_stored_fan(graph: ColoredGraph, stored: FanView, fan: Fan) -> None:
    """Every field of a fan of either kind."""
    if isinstance(fan, CFan):
        check_stored_c_fan(graph, stored, fan)
    else:
        check_stored_u_fan(graph, stored, fan, fan.leaves)
        if set(stored.leaves) != set(fan.leaves):
            raise _fan_fault(graph, fan, "leaves")


def check_stored_c_fan(graph: ColoredGraph, stored: FanView, fan: CFan, first: int = 0) -> None:
    """The colors, center and size of a c-fan, and its leaves from x_first on."""
    if not _is_c_fan(stored):
        raise _fan_fault(graph, fan, "kind")
    center, size = fan.center, len(fan.leaves)
    if stored.alpha != fan.alpha or stored.beta != fan.beta or stored.center != center:
        raise _fan_fault(graph, fan, "α, β or center")
    if not len(stored.leaves) == len(stored.edges) == len(stored.index_of) == size:
        raise _fan_fault(graph, fan, "number of leaves")
    for i in range(first, size):
        leaf = fan.leaves[i]
        if (
            stored.leaves[i] != leaf
            or stored.edges[i] != graph.edge_between(center, leaf)
            or stored.index_of.get(leaf) != i
        ):
            raise _leaf_fault(graph, fan, leaf)


def check_stored_u_fan(
    graph: ColoredGraph, stored: FanView, fan: UFan, vertices: Iterable[Vertex]
) -> None:
    """The color, center and size of a u-fan, and whether each of these vertices is a leaf."""
    if not _is_u_fan(stored):
        raise _fan_fault(graph, fan, "kind")
    if (stored.alpha, stored.center) != (fan.alpha, fan.center):
        raise _fan_fault(graph, fan, "α or center")
    if len(stored.leaves) != len(fan.leaves):
        raise _fan_fault(graph, fan, "number of leaves")
    for vertex in vertices:
        is_leaf = vertex in fan.leaves
        if (vertex in stored.leaves) != is_leaf or (
            is_leaf and stored.edge_to.get(vertex) != graph.edge_between(fan.center, vertex)
        ):
            raise _leaf_fault(graph, fan, vertex)


def _is_c_fan(stored: FanView) -> TypeGuard[CFanView]:
    return hasattr(stored, "index_of")


def _is_u_fan(stored: FanView) -> TypeGuard[UFanView]:
    return hasattr(stored, "edge_to")


def _fan_fault(graph: ColoredGraph, fan: Fan, part: str) -> InvariantViolation:
    sentence = "the fan at {v[0]} is stored with the wrong " + part
    return graph.fault("stored-fan", sentence, v=[fan.center])


def _leaf_fault(graph: ColoredGraph, fan: Fan, leaf: Vertex) -> InvariantViolation:
    sentence = "the fan at {v[0]} is stored wrongly at the leaf {v[1]}"
    return graph.fault("stored-fan", sentence, v=[fan.center, leaf])


def check_stored_collection(
    graph: ColoredGraph, stored: CollectionView, alpha: Color, vertices: int
) -> None:
    """The collection has this α, and this many vertices."""
    if stored.alpha != alpha:
        sentence = "the collection should store α = {c[0]}, but stores {c[1]}"
        raise graph.fault("stored-collection", sentence, c=[alpha, stored.alpha])
    if len(stored.fan_of) != vertices:
        sentence = "the collection should store {expected} vertices, but stores {found}"
        raise graph.fault(
            "stored-collection", sentence, expected=vertices, found=len(stored.fan_of)
        )


def check_stored_members(
    graph: ColoredGraph, stored: CollectionView, vertices: Iterable[Vertex], fan: FanView | None
) -> None:
    """Each of these vertices leads to this very object, or to no fan."""
    for vertex in vertices:
        if stored.fan_of.get(vertex) is not fan:
            raise member_fault(graph, vertex)


def member_fault(graph: ColoredGraph, vertex: Vertex) -> InvariantViolation:
    """The wording of a vertex that leads to the wrong fan."""
    sentence = "the stored collection is wrong about the fan of {v[0]}"
    return graph.fault("stored-collection", sentence, v=[vertex])


def check_stored_order(graph: ColoredGraph, stored: QueuesView, order: Sequence[Color]) -> None:
    """The stages are these."""
    if list(stored.order) != list(order):
        raise graph.fault("stored-queues", "the stages are stored in another order")


def check_stored_queue(
    graph: ColoredGraph, stored: QueuesView, beta: Color, fans: Collection[FanView]
) -> None:
    """The queue of β lists these very objects, once each."""
    if sorted(map(id, stored.queue.get(beta, ()))) != sorted(map(id, fans)):
        raise _queue_fault(graph, beta)


def check_stored_place(
    graph: ColoredGraph, stored: QueuesView, beta: Color, fan: FanView, waits: bool, length: int
) -> None:
    """The queue of β has this length, and holds the fan exactly if it `waits` there."""
    queue = stored.queue.get(beta, ())
    if (fan in queue, len(queue)) != (waits, length):
        raise _queue_fault(graph, beta)


def _queue_fault(graph: ColoredGraph, beta: Color) -> InvariantViolation:
    return graph.fault("stored-queues", "the stored queue of {c[0]} has the wrong fans", c=[beta])


def check_stored_path(
    graph: ColoredGraph, stored: PathView, path: Sequence[Vertex], part: Iterable[Vertex]
) -> None:
    """P has the ends and the length of `path`, and holds the vertices of this part of it."""
    if sorted(stored.ends) != sorted((path[0], path[-1])):
        sentence = "P is not stored with the ends {v[0]} and {v[1]}"
        raise graph.fault("stored-path", sentence, v=[path[0], path[-1]])
    if len(stored.vertices) != len(path) or not all(map(stored.vertices.__contains__, part)):
        raise graph.fault("stored-path", "P is stored with the wrong vertices")
