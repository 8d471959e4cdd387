"""The plain state that the checkers read: a graph with a proper partial coloring (§6)."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from itertools import chain

from edgecolor_invariants.colorings import clash_fault, palette_fault, require_one_color_each
from edgecolor_invariants.violations import Names

__all__ = ["Changes", "ColoredGraph"]

Vertex = int
Edge = int  # a position in the list of edges
Color = int  # from 1

Changes = Mapping[Edge, Color | None]
"""The colors that some edges have after a step. An edge that is left out keeps its color."""


class ColoredGraph:
    """A graph whose edges have colors in `1..palette` (by default d+1), or `None`.

    `colors` is a list in edge order, or a mapping whose keys pick out a subgraph. An improper
    coloring, or a color outside the palette, raises `InvariantViolation`.
    """

    def __init__(
        self,
        edges: Sequence[tuple[Vertex, Vertex]],
        colors: Sequence[Color | None] | Changes,
        palette: int | None = None,
        *,
        labels: Sequence[Hashable] | None = None,
    ) -> None:
        require_one_color_each(edges, colors)
        if not isinstance(colors, Mapping):
            colors = dict(enumerate(colors))
        self.ends = edges
        self.names = Names(edges, labels)
        self.fault = self.names.fault
        self.colors: dict[Edge, Color | None] = dict(colors)
        self.degree = Counter(chain.from_iterable(map(edges.__getitem__, colors)))
        self.max_degree = max(self.degree.values(), default=0)
        self.palette = self.max_degree + 1 if palette is None else palette
        self.uncolored: set[Edge] = set()
        self.edges_at: dict[Vertex, dict[Color, Edge]] = {vertex: {} for vertex in self.degree}
        self._edge_to: dict[Vertex, dict[Vertex, Edge]] | None = None  # built on first use
        self._index(colors)

    def color_of(self, edge: Edge) -> Color | None:
        """c(e)."""
        return self.colors[edge]

    def is_missing(self, color: Color, vertex: Vertex) -> bool:
        """Whether the color is in M(vertex)."""
        return 1 <= color <= self.palette and color not in self.edges_at.get(vertex, ())

    def edge_between(self, u: Vertex, v: Vertex) -> Edge | None:
        """The edge uv. Fans need this, and are defined on simple graphs only."""
        edge_to = self._edge_to or self._index_neighbors()
        return edge_to[u].get(v) if u in edge_to else None

    def recolor(self, changes: Changes) -> None:
        """Apply one mutation, and check properness at every vertex that it touches."""
        colors, edges_at = self.colors, self.edges_at
        for edge in changes:
            old, colors[edge] = colors[edge], changes[edge]
            if old is None:
                self.uncolored.remove(edge)
            else:
                u, v = self.ends[edge]
                del edges_at[u][old], edges_at[v][old]
        self._index(changes)

    def rebuilt(self) -> "ColoredGraph":
        """A copy indexed afresh from the colors, which owes nothing to earlier mutations."""
        return ColoredGraph(self.ends, self.colors, self.palette, labels=self.names.labels)

    def _index(self, changes: Changes) -> None:
        ends, edges_at, palette = self.ends, self.edges_at, self.palette
        for edge, color in changes.items():
            if color is None:
                self.uncolored.add(edge)
                continue
            if not 1 <= color <= palette:
                raise palette_fault(self.names, edge, color, palette)
            u, v = ends[edge]
            if (earlier := edges_at[u].setdefault(color, edge)) != edge:
                raise clash_fault(self.names, u, earlier, edge, color)
            if (earlier := edges_at[v].setdefault(color, edge)) != edge:
                raise clash_fault(self.names, v, earlier, edge, color)

    def _index_neighbors(self) -> dict[Vertex, dict[Vertex, Edge]]:
        edge_to: dict[Vertex, dict[Vertex, Edge]] = {vertex: {} for vertex in self.degree}
        for edge in self.colors:
            u, v = self.ends[edge]
            edge_to[u][v] = edge_to[v][u] = edge
        self._edge_to = edge_to
        return edge_to


def check_changes(graph: ColoredGraph, rule: str, changes: Changes, required: Changes) -> None:
    """The step gives the edges of `required` those colors, and leaves every other edge alone."""
    if changes == required:
        return
    for edge in chain(required, changes):
        if edge not in graph.colors:
            raise graph.fault(rule, "there is no edge {edge} to change", edge=edge)
        old = graph.colors[edge]
        found, wanted = changes.get(edge, old), required.get(edge, old)
        if found != wanted:
            sentence = "edge {e[0]} must end with {c[0]}, but ends with {c[1]}"
            raise graph.fault(rule, sentence, e=[edge], c=[wanted, found])
