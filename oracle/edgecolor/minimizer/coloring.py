"""A proper partial coloring, indexed for recoloring. A set of colors is a bit mask."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from sys import maxsize

__all__ = ["TOO_FAR", "UNCOLORED", "Edges", "PartialColoring", "each", "lowest"]

Edges = Sequence[tuple[int, int]]

UNCOLORED = -1
TOO_FAR = -1  # in place of the end of a path


def lowest(colors: int) -> int:
    """The lowest color of a set that is not empty."""
    return (colors & -colors).bit_length() - 1


def each(colors: int) -> Iterator[int]:
    """The colors of a set, in time linear in the palette."""
    digits, color = f"{colors:b}"[::-1], -1
    while (color := digits.find("1", color + 1)) >= 0:
        yield color


class _ColorsAt(dict[int, int]):
    """Each vertex's colors, worked out on first use: a hub's leaves cannot all afford a mask."""

    def __init__(self, edge_at: list[dict[int, int]]) -> None:
        self._edge_at = edge_at

    def __missing__(self, vertex: int) -> int:
        present = self._edge_at[vertex]
        digits = bytearray(b"0") * (max(present, default=0) + 1)
        for color in present:
            digits[~color] = 49  # "1"
        mask = self[vertex] = int(digits, 2)
        return mask


class PartialColoring:
    """Colors are below `palette`. Whoever colors or uncolors an edge keeps `stuck` up to date."""

    def __init__(
        self, vertex_count: int, edges: Edges, colors: list[int] | None, palette: int
    ) -> None:
        """Without `colors`, no edge is colored, and none is stuck yet."""
        self.edges = edges
        self.across = [u ^ v for u, v in edges]  # XOR with one end gives the other
        self.colors = colors or [UNCOLORED] * len(edges)
        self.stuck: list[int] = []  # the uncolored edges
        edge_at: list[dict[int, int]] = [{} for _ in range(vertex_count)]
        for edge, ((u, v), color) in enumerate(zip(edges, colors or (), strict=False)):
            if color == UNCOLORED:
                self.stuck.append(edge)
            else:
                edge_at[u][color] = edge_at[v][color] = edge
        self.edge_at = edge_at  # for each vertex, color → edge
        self._present = _ColorsAt(edge_at) if colors else [0] * vertex_count
        self.widen(palette)

    def copy(self) -> "PartialColoring":
        """An equal coloring that changes on its own."""
        twin = copy(self)
        twin.colors, twin.stuck = self.colors.copy(), self.stuck.copy()
        twin.edge_at = list(map(dict.copy, self.edge_at))
        twin._present = _ColorsAt(twin.edge_at)
        return twin

    def widen(self, palette: int) -> None:
        """Allow this many colors, which must be no fewer than before."""
        self.palette = palette
        self._all = (1 << palette) - 1

    def missing(self, vertex: int) -> int:
        """The colors that no edge at the vertex has."""
        return self._all ^ self._present[vertex]

    def color(self, edge: int, color: int) -> None:
        """Give an uncolored edge a color that is missing at both ends."""
        self.colors[edge] = color
        for end in self.edges[edge]:
            self._present[end] ^= 1 << color
            self.edge_at[end][color] = edge

    def first_fit(self) -> Iterator[int]:
        """Give each uncolored edge the lowest color that fits, and yield it if none does."""
        edges, colors, present, edge_at = self.edges, self.colors, self._present, self.edge_at
        full = self._all
        for edge, (u, v) in enumerate(edges):
            if colors[edge] == UNCOLORED:
                at_u, at_v = present[u], present[v]
                taken = at_u | at_v
                if taken == full:
                    yield edge
                else:
                    bit = (taken | taken + 1) ^ taken
                    present[u], present[v] = at_u | bit, at_v | bit
                    color = colors[edge] = bit.bit_length() - 1
                    edge_at[u][color] = edge_at[v][color] = edge

    def uncolor(self, edge: int) -> int:
        """Take an edge's color away, and return it."""
        color, self.colors[edge] = self.colors[edge], UNCOLORED
        for end in self.edges[edge]:
            self._present[end] ^= 1 << color
            del self.edge_at[end][color]
        return color

    def recolor(self, colors: Mapping[int, int]) -> None:
        """Take over a complete coloring of a component."""
        for edge in colors:
            if self.colors[edge] != UNCOLORED:
                self.uncolor(edge)
        for edge, color in colors.items():
            self.color(edge, color)
        self.stuck[:] = [edge for edge in self.stuck if edge not in colors]

    def path(
        self, start: int, first: int, second: int, reach: int = maxsize
    ) -> tuple[list[int], int]:
        """The edges and the end of the alternating path from a vertex that misses `second`."""
        edge_at, across, vertex = self.edge_at, self.across, start
        path: list[int] = []
        for _ in range(reach):
            if (edge := edge_at[vertex].get(first)) is None:
                return path, vertex
            path.append(edge)
            vertex ^= across[edge]
            first, second = second, first
        return path, TOO_FAR

    def flip(self, start: int, path: list[int], end: int, first: int, second: int) -> None:
        """Exchange the two colors on what `path` returned for these arguments."""
        if not path:
            return
        both = 1 << first | 1 << second
        self._present[start] ^= both
        self._present[end] ^= both
        edge_at, across, colors, vertex = self.edge_at, self.across, self.colors, start
        here = edge_at[start]
        del here[first]
        for edge in path:
            colors[edge] = second
            here[second] = edge
            vertex ^= across[edge]
            here = edge_at[vertex]
            here[second] = edge
            first, second = second, first
        del here[second]
