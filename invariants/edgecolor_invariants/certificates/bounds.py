"""Four lower bounds on the number of colors in a proper edge coloring, over plain integers.

Each function returns a number of colors that every proper coloring of `edges` needs, or `None` if
its other arguments show nothing. That holds whatever the arguments are: no caller need check them.
`proofs_notes/coq` proves it from this source, which therefore keeps to a subset of Python.
"""

from collections.abc import Sequence

__all__ = ["degree_bound", "edge_order_bound", "odd_set_bound", "per_color_bound"]

State = tuple[tuple[int, ...], ...]


def degree_bound(edges: Sequence[tuple[int, int]], vertex: int) -> int:
    """The edges at one vertex all have different colors."""
    degree = 0
    for u, v in edges:
        if u == vertex or v == vertex:
            degree += 1
    return degree


def odd_set_bound(edges: Sequence[tuple[int, int]], vertices: Sequence[int]) -> int | None:
    """The edges of one color share no end, so at most ⌊|S|/2⌋ of them lie inside a set S."""
    members = set(vertices)
    if len(members) != len(vertices) or len(vertices) < 2:
        return None
    inside = 0
    for u, v in edges:
        if u != v and u in members and v in members:
            inside += 1
    per_color = len(vertices) // 2
    return (inside + per_color - 1) // per_color


def per_color_bound(edges: Sequence[tuple[int, int]], per_color: int) -> int | None:
    """Only for the colorings in which no color has more than `per_color` edges."""
    if per_color < 1:
        return None
    return (len(edges) + per_color - 1) // per_color


def edge_order_bound(
    edges: Sequence[tuple[int, int]], k: int, order: Sequence[int], limit: int
) -> int | None:
    """k+1, if following all k-colorings of the edges at the positions `order` leaves none.

    A state lists, for each color, vertices that already have an edge of that color. Every proper
    k-coloring of the edges so far agrees with some state, once its colors are renamed. Sorting a
    state only renames colors, and forgetting a vertex only lets more colorings agree with it.

    If the work passes `limit`, the result is 0: all that has been shown by then.
    """
    if k < 0 or k >= len(order) or len(set(order)) != len(order):
        return None
    last_edge: dict[int, int] = {}
    for position in order:
        if position < 0 or position >= len(edges):
            return None
        u, v = edges[position]
        last_edge[u] = position
        last_edge[v] = position

    unused: State = tuple([() for _ in range(k)])
    states = [unused]
    work = 0
    for position in order:
        u, v = edges[position]
        finished = [w for w in [u, v] if last_edge[w] == position]
        unfinished = [w for w in [u, v] if last_edge[w] != position]
        following: dict[State, None] = {}  # a set, but in a fixed order
        for state in states:
            work += (k + 20) * (k + sum([len(seen) for seen in state]))
            if work > limit:
                return 0
            kept = [tuple([w for w in seen if w not in finished]) for seen in state]
            for color in range(k):
                if u not in state[color] and v not in state[color]:
                    extended = list(kept)
                    extended[color] = tuple(sorted(list(kept[color]) + unfinished))
                    following[tuple(sorted(extended))] = None
        if len(following) == 0:
            return k + 1
        states = list(following)
    return None
