"""The plain state that the checkers read: a graph with a proper partial coloring (§6)."""

from collections import Counter
from collections.abc import Callable, Hashable, Mapping, Sequence
from itertools import chain

from edgecolor_invariants.colorings import clash_fault, palette_fault, require_one_color_each
from edgecolor_invariants.definitions.coloring import Color as Color
from edgecolor_invariants.definitions.coloring import Edge as Edge
from edgecolor_invariants.definitions.coloring import IndexedColoring
from edgecolor_invariants.definitions.coloring import Vertex as Vertex
from edgecolor_invariants.violations import InvariantViolation, Names

__all__ = ["Changes", "ColoredGraph"]

Changes = Mapping[Edge, Color | None]
"""The colors that some edges have after a step. An edge that is left out keeps its color."""

_FAULT_OF: Mapping[str, Callable[..., InvariantViolation]] = {
    "proper": clash_fault,
    "color-bound": palette_fault,
}


class ColoredGraph(IndexedColoring):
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
        colors = dict(colors if isinstance(colors, Mapping) else enumerate(colors))
        self.names = Names(edges, labels)
        self.fault = self.names.fault
        self.degree = Counter(chain.from_iterable(map(edges.__getitem__, colors)))
        self.max_degree = max(self.degree.values(), default=0)
        palette = self.max_degree + 1 if palette is None else palette
        super().__init__(edges, tuple(self.degree), colors, palette)
        if flaw := self.enter(colors):
            raise _FAULT_OF[flaw.rule](self.names, *flaw.witness)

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
        if flaw := self.enter(changes):
            raise _FAULT_OF[flaw.rule](self.names, *flaw.witness)

    def rebuilt(self) -> "ColoredGraph":
        """A copy indexed afresh from the colors, which owes nothing to earlier mutations."""
        return ColoredGraph(self.ends, self.colors, self.palette, labels=self.names.labels)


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
