"""A partial coloring under construction. It owes nothing to the reference or to the checkers."""

from collections import defaultdict

from edgecolor.strategies.values import Graph, PartialColoring


class Canvas:
    """`colors[u][v]` is the color of the edge uv. It starts blank, and stays proper."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self.palette = range(1, graph.max_degree + 2)
        self.colors: dict[int, dict[int, int | None]] = defaultdict(dict)
        for u, v in graph:
            self.colors[u][v] = self.colors[v][u] = None

    def across(self, color: int, vertex: int) -> int | None:
        """The neighbor that the edge of this color leads to."""
        return next((v for v, own in self.colors[vertex].items() if own == color), None)

    def is_missing(self, color: int, vertex: int) -> bool:
        """Whether the color is in M(v)."""
        return color not in self.colors[vertex].values()

    def missing(self, vertex: int) -> list[int]:
        """M(v), which is never empty."""
        return [color for color in self.palette if self.is_missing(color, vertex)]

    def free(self, color: int, vertex: int) -> None:
        """Make the color missing at the vertex."""
        if (neighbor := self.across(color, vertex)) is not None:
            self.paint(vertex, neighbor, None)

    def paint(self, u: int, v: int, color: int | None) -> None:
        """Give uv this color, and uncolor any edge that would clash with it."""
        if color is not None:
            self.free(color, u)
            self.free(color, v)
        self.colors[u][v] = self.colors[v][u] = color

    def coloring(self) -> PartialColoring:
        """The state now."""
        return PartialColoring(self.graph, [self.colors[u][v] for u, v in self.graph])
