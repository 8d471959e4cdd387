"""What the strategies draw. Each prints as the code that builds it, ready for `@example`."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Generic, NamedTuple, TypeVar

from edgecolor_invariants import CFan, ColoredGraph, UFan
from edgecolor_invariants.colorings import max_degree

__all__ = ["ColoredCollection", "ColoredFan", "Graph", "PartialColoring"]

F = TypeVar("F", CFan, UFan)


@dataclass(frozen=True)
class Graph:
    """Edges on the vertices `0..vertices-1`. It is a collection of them, as `verify` takes."""

    vertices: int
    edges: list[tuple[int, int]]

    @property
    def max_degree(self) -> int:
        """Δ."""
        return max_degree(self.edges)

    def __iter__(self) -> Iterator[tuple[int, int]]:
        return iter(self.edges)

    def __contains__(self, edge: object) -> bool:
        return edge in self.edges

    def __len__(self) -> int:
        return len(self.edges)


class PartialColoring(NamedTuple):
    """A simple graph, and for each edge a color in 1..Δ+1 or `None`."""

    graph: Graph
    colors: list[int | None]

    def colored_graph(self) -> ColoredGraph:
        """The form that the checkers of `edgecolor_invariants` take."""
        return ColoredGraph(self.graph.edges, self.colors)


class ColoredFan(NamedTuple, Generic[F]):
    """A fan, and the partial coloring in which it is one."""

    coloring: PartialColoring
    fan: F


class ColoredCollection(NamedTuple):
    """An α-collection, and the partial coloring in which it is one."""

    coloring: PartialColoring
    alpha: int
    fans: list[CFan | UFan]
