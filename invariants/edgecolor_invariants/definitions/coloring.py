"""A partial coloring (§6), indexed to answer what the definitions ask of it."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Protocol

from edgecolor_invariants.definitions.flaws import Flaw

__all__: list[str] = []

Vertex = int
Edge = int  # a position in the list of edges
Color = int  # from 1


class View(Protocol):
    """All that the definitions of fans read."""

    def color_of(self, edge: Edge) -> Color | None:
        """c(e)."""

    def is_missing(self, color: Color, vertex: Vertex) -> bool:
        """Whether the color is in M(vertex)."""

    def edge_between(self, u: Vertex, v: Vertex) -> Edge | None:
        """The edge uv."""


class IndexedColoring:
    """The graph of the edges that `colors` has as keys. It is ready once they are entered."""

    def __init__(
        self,
        ends: Sequence[tuple[Vertex, Vertex]],
        vertices: tuple[Vertex, ...],
        colors: dict[Edge, Color | None],
        palette: int,
    ) -> None:
        self.ends = ends
        self.vertices = vertices
        self.colors = colors
        self.palette = palette
        self.uncolored: set[Edge] = set()
        self.edges_at: dict[Vertex, dict[Color, Edge]] = _blank_table(vertices)
        self._edge_to: dict[Vertex, dict[Vertex, Edge]] | None = None  # built on first use

    def enter(self, colors: Mapping[Edge, Color | None]) -> Flaw | None:
        """Index these edges, unless a color is outside the palette or is taken at an end."""
        ends, edges_at, palette = self.ends, self.edges_at, self.palette
        for edge, color in colors.items():
            if color is None:
                self.uncolored.add(edge)
                continue
            if color < 1 or color > palette:
                return Flaw("color-bound", "edge-outside-palette", (edge, color, palette))
            u, v = ends[edge]
            if (earlier := edges_at[u].setdefault(color, edge)) != edge:
                return Flaw("proper", "clash", (u, earlier, edge, color))
            if (earlier := edges_at[v].setdefault(color, edge)) != edge:
                return Flaw("proper", "clash", (v, earlier, edge, color))
        return None

    def color_of(self, edge: Edge) -> Color | None:
        """c(e)."""
        return self.colors[edge]

    def is_missing(self, color: Color, vertex: Vertex) -> bool:
        """Whether the color is in M(vertex): it is in the palette, and on no edge there."""
        if color < 1 or color > self.palette:
            return False
        return color not in self.edges_at.get(vertex, ())

    def edge_between(self, u: Vertex, v: Vertex) -> Edge | None:
        """The edge uv. Fans need this, and are defined on simple graphs only."""
        edge_to = self._edge_to
        if edge_to is None:
            edge_to = self._edge_to = self._index_neighbors()
        return edge_to[u].get(v) if u in edge_to else None

    def _index_neighbors(self) -> dict[Vertex, dict[Vertex, Edge]]:
        ends, edge_to = self.ends, _blank_table(self.vertices)
        for edge in self.colors:
            u, v = ends[edge]
            edge_to[u][v] = edge_to[v][u] = edge
        return edge_to


def _blank_table(vertices: Iterable[Vertex]) -> dict[Vertex, dict[int, Edge]]:
    table: dict[Vertex, dict[int, Edge]] = {}
    for vertex in vertices:
        table[vertex] = {}
    return table
