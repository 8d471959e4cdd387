"""The first pass: colors each edge that can be colored without recoloring another."""

from collections.abc import Sequence
from itertools import chain

from edgecolor.minimizer.coloring import UNCOLORED, Edges

__all__ = ["color_greedily", "color_hastily"]

_WIDEST_MASK = 2048  # past this, a mask for every vertex takes quadratic time and memory


def color_greedily(degrees: Sequence[int], edges: Edges, palette: int) -> list[int]:
    """A proper partial coloring with colors below `palette`."""
    if palette <= _WIDEST_MASK:
        return _first_fit(degrees, edges, palette)
    return _next_fit(degrees, edges, palette)


def color_hastily(degrees: Sequence[int], edges: Edges) -> list[int]:
    """A complete coloring, with as many colors as one pass takes."""
    palette = 2 * max(degrees, default=0)
    return color_greedily(degrees, edges, palette if palette <= _WIDEST_MASK else 2 * len(edges))


def _first_fit(degrees: Sequence[int], edges: Edges, palette: int) -> list[int]:
    """The busiest vertices go first. Then a sparse graph is seldom left anything to recolor."""
    busy = [4 * degree > 3 * palette for degree in degrees]
    early = [edge for edge, (u, v) in enumerate(edges) if busy[u] or busy[v]]
    present, colors, full = [0] * len(degrees), [UNCOLORED] * len(edges), (1 << palette) - 1
    color_of_length = list(range(-1, palette))  # so that equal colors share one object
    for edge in chain(early, range(len(edges))):
        if colors[edge] == UNCOLORED:
            u, v = edges[edge]
            at_u, at_v = present[u], present[v]
            taken = at_u | at_v
            if taken != full:
                bit = (taken | taken + 1) ^ taken
                present[u], present[v] = at_u | bit, at_v | bit
                colors[edge] = color_of_length[bit.bit_length()]
    return colors


def _next_fit(degrees: Sequence[int], edges: Edges, palette: int) -> list[int]:
    """The end of higher degree goes on from the color that it gave last, and never looks back."""
    present: list[set[int]] = [set() for _ in degrees]
    next_color, colors = [0] * len(degrees), []
    for u, v in edges:
        hub = u if degrees[u] >= degrees[v] else v
        color, at_u, at_v = next_color[hub], present[u], present[v]
        while color in at_u or color in at_v:
            color += 1
        next_color[hub] = color
        if color < palette:
            at_u.add(color)
            at_v.add(color)
        colors.append(color if color < palette else UNCOLORED)
    return colors
