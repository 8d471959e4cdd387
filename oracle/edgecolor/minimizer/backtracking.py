"""Plain backtracking, which colors a tiny graph before any other stage has set itself up."""

from edgecolor.minimizer.coloring import Edges

__all__ = ["backtrack", "outward_order"]

_STEPS_PER_EDGE = 50


def outward_order(vertex_count: int, edges: Edges) -> tuple[list[int], int]:
    """The edges in breadth-first order, and the vertex of maximum degree where that starts."""
    incident: list[list[int]] = [[] for _ in range(vertex_count)]
    for edge, (u, v) in enumerate(edges):
        incident[u].append(edge)
        incident[v].append(edge)
    hub = incident.index(max(incident, key=len))
    order, queue = [], [hub]
    waiting = set(range(len(edges)))
    for vertex in queue:
        for edge in incident[vertex]:
            if edge in waiting:
                waiting.remove(edge)
                order.append(edge)
                u, v = edges[edge]
                queue.append(u ^ v ^ vertex)
    return order + sorted(waiting), hub


def backtrack(
    vertex_count: int, edges: Edges, palette: int, pinned: int
) -> tuple[list[int] | None, bool]:
    """The colors, if it finds any, and whether it came to an end within its steps.

    The first `pinned` edges meet at one vertex, so their colors are not varied. A color is a bit.
    """
    missing = [(1 << palette) - 1] * vertex_count
    options = [0] * len(edges)  # for each edge: its color, as the lowest bit, and those untried
    edge, last, (u, v), free = 0, len(edges) - 1, edges[0], missing[0]
    for _ in range(_STEPS_PER_EDGE * len(edges)):
        if free:
            options[edge] = free
            if edge == last:
                return [free & -free for free in options], True
            color = free & -free
            missing[u] ^= color
            missing[v] ^= color
            edge += 1
            u, v = edges[edge]
            free = missing[u] & missing[v]
        elif edge <= pinned:
            return None, True
        else:
            edge -= 1
            u, v = edges[edge]
            free = options[edge]
            color = free & -free
            missing[u] ^= color
            missing[v] ^= color
            free ^= color
    return None, False
