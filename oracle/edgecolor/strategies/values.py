"""What the strategies draw. Each prints as the code that builds it, ready for `@example`."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Generic, NamedTuple, TypeVar

from edgecolor_invariants import CFan, ColoredGraph, UFan
from edgecolor_invariants.colorings import max_degree

__all__ = ["ColoredCollection", "ColoredFan", "Graph", "PartialColoring"]

F = TypeVar("F", CFan, UFan)


class _EdgesField:
    """A field that keeps a tuple, and gives each reader a list of its own."""

    def __get__(self, graph: object, owner: object) -> list[tuple[int, int]]:
        if graph is None:
            raise AttributeError("edges")  # which tells `dataclass` that there is no default
        return list(vars(graph)["edges"])

    def __set__(self, graph: object, edges: Iterable[tuple[int, int]]) -> None:
        vars(graph)["edges"] = tuple(edges)


@dataclass(frozen=True)
class Graph:
    """Edges on the vertices `0..vertices-1`. It is a collection of them, as `verify` takes.

    `edges` is a new list each time, so code under test cannot change the graph that judges it.
    """

    vertices: int
    edges: _EdgesField = _EdgesField()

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


class _GraphAndColors(NamedTuple):
    graph: Graph
    colors: list[int | None]


class PartialColoring(_GraphAndColors):
    """A simple graph, and for each edge a color in 1..Δ+1 or `None`.

    As with a graph's edges, `colors` is a new list each time that it is read or unpacked.
    """

    __slots__ = ()

    if not TYPE_CHECKING:  # the types are those of the named tuple

        @property
        def colors(self) -> list[int | None]:
            return list(super().colors)

        def __iter__(self) -> Iterator[object]:
            return iter((self.graph, self.colors))

        def __getitem__(self, index: int | slice) -> object:
            return (self.graph, self.colors)[index]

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
