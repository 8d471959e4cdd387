"""The chromatic index of a tiny graph, for streams, where building each result would take longest.

As in `minimize`, the search is not trusted: the same proved functions decide both bounds.
"""

from edgecolor.graphs.labeled import LabeledGraph
from edgecolor.minimizer.backtracking import backtrack, outward_order
from edgecolor_invariants.certificates.bounds import degree_bound, edge_order_bound, odd_set_bound
from edgecolor_invariants.criteria import is_complete, is_proper, is_within

__all__ = ["degree_and_index"]

_MOST = 64  # edges, and vertices
_CHECKERS_WORK = 300_000


def degree_and_index(graph: LabeledGraph) -> tuple[int, int] | None:
    """Δ and the fewest colors of a graph without loops, or `None` if that takes `minimize`."""
    size, edges = len(graph.labels), graph.edges
    if not edges or max(size, len(edges)) > _MOST:
        return None
    order, hub = outward_order(size, edges)
    ordered = [edges[edge] for edge in order]
    degree = least = degree_bound(edges, hub)
    if size % 2:
        least = max(least, odd_set_bound(edges, range(size)) or 0)
    while (found := backtrack(size, ordered, least, degree)) == (None, True):
        if edge_order_bound(edges, least, order, _CHECKERS_WORK) != least + 1:
            return None
        least += 1
    color_of = dict(zip(order, found[0] or (), strict=False))
    colors = list(map(color_of.get, range(len(edges))))
    is_right = is_complete(colors) and is_proper(edges, colors) and is_within(colors, least)
    return (degree, least) if is_right else None
