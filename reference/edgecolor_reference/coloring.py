"""A partial coloring by 1..d+1, with the data structures and the operations of §6."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from edgecolor_invariants.events import (
    ColorEdge,
    EmptyStructures,
    FillStructures,
    Flip,
    Shift,
    UncolorEdge,
)
from edgecolor_reference.bag import Bag
from edgecolor_reference.dictionary import Dictionary
from edgecolor_reference.fans import CFan
from edgecolor_reference.kinds import Color, Edge, Vertex
from edgecolor_reference.missing import MissingColors
from edgecolor_reference.paths import Path
from edgecolor_reference.subgraph import Subgraph

__all__ = ["Coloring", "filled"]


class Coloring:
    """Keeps the color fields, μ, D and the uncolored edges of one subgraph in step."""

    def __init__(self, graph: Subgraph, dictionary: Dictionary) -> None:
        """Fill the empty `dictionary`, and set up μ, in O(m) time."""
        self.graph, self.run, self.colors = graph, graph.run, graph.run.colors
        self.palette = graph.max_degree + 1
        self.dictionary = dictionary
        self.uncolored = Bag(graph.uncolored_edges())
        self.mu: dict[int, MissingColors] = {
            vertex: MissingColors(len(edges), graph.colors_at(vertex))
            for vertex, edges in graph.incident.items()
        }
        self._insert(graph.edges)
        self.run.report(FillStructures, self)

    def empty(self) -> None:
        """Leave D empty for the next Repair. The colors stay."""
        self._delete(self.graph.edges)
        self.run.report(EmptyStructures)

    def edge_colored(self, color: Color, at: Vertex) -> Edge | None:
        """The edge of this color at a vertex."""
        return self.dictionary.search(at, color)

    def is_missing(self, color: Color, at: Vertex) -> bool:
        """Whether the color is in M(v)."""
        return self.dictionary.search(at, color) is None

    def missing_colors(self, vertex: Vertex) -> Iterator[Color]:
        """All of M(v). μ(v) comes first, so the first color takes constant time."""
        mu = self.mu[vertex]
        yield from mu
        for number in range(mu.limit + 1, self.palette + 1):
            if self.is_missing(Color(number), vertex):
                yield Color(number)

    def color(self, edge: Edge, color: Color) -> None:
        """Color an uncolored edge by a color that is missing at both ends."""
        assert self.colors[edge] is None
        self._recolor([edge], [color])
        self.run.report(ColorEdge, edge, color)

    def uncolor(self, edge: Edge) -> None:
        """Take the color off a colored edge."""
        assert self.colors[edge] is not None
        self._recolor([edge], [None])
        self.run.report(UncolorEdge, edge)

    def shift(self, fan: CFan, leaf: Vertex) -> Edge:
        """Shift the fan from a leaf, and return the edge to that leaf, now uncolored."""
        j = fan.index_of[leaf]
        edges = fan.edges[: j + 1]
        self._recolor(edges, [*(self.colors[edge] for edge in edges[1:]), None])
        if self.run.observer is not None:
            self.run.report(Shift, fan.center, tuple(fan.leaves[: j + 1]), self._changes(edges))
        return edges[j]

    def walk(self, start: Vertex, color: Color, other: Color) -> Path:
        """Follow edges colored `color`, `other`, `color`, … from a vertex, as far as they go."""
        search, ends = self.dictionary.search, self.run.ends
        vertex, path = start, Path([start], [])
        while (edge := search(vertex, color)) is not None:
            u, v = ends[edge]
            vertex, color, other = v if vertex == u else u, other, color
            assert vertex != start  # not a cycle
            path.vertices.append(vertex)
            path.edges.append(edge)
        self.run.steps += len(path.vertices)
        return path

    def flip_path_from(self, start: Vertex, alpha: Color, beta: Color) -> Path:
        """Flip the αβ-path that begins at `start`. Give first the color that is missing there."""
        assert self.is_missing(alpha, at=start)
        path = self.walk(start, beta, alpha)
        colors = self.colors
        self._delete(path.edges)
        for edge in path.edges:
            colors[edge] = beta if colors[edge] == alpha else alpha
        self._insert(path.edges)
        if path.edges:  # inner vertices keep both colors, so μ changes at the ends alone
            self._exchange_in_mu(start, alpha, beta)
            self._exchange_in_mu(path.end, alpha, beta)
        if self.run.observer is not None:
            self.run.report(Flip, alpha, beta, tuple(path.vertices), self._changes(path.edges))
        return path

    def _exchange_in_mu(self, end: Vertex, alpha: Color, beta: Color) -> None:
        freed, taken = (alpha, beta) if self.is_missing(alpha, at=end) else (beta, alpha)
        self.mu[end].remove(taken)
        self.mu[end].append(freed)

    def _recolor(self, edges: Sequence[Edge], new_colors: Sequence[Color | None]) -> None:
        """Change several edges at once: all old colors go before any new one comes."""
        colors, ends, mu = self.colors, self.run.ends, self.mu
        self._delete(edges)
        for edge in edges:
            if (old := colors[edge]) is None:
                self.uncolored.remove(edge)
            else:
                for vertex in ends[edge]:
                    mu[vertex].append(old)
        for edge, new in zip(edges, new_colors, strict=True):
            colors[edge] = new
            if new is None:
                self.uncolored.add(edge)
            else:
                for vertex in ends[edge]:
                    mu[vertex].remove(new)
        self._insert(edges)

    def _insert(self, edges: Sequence[Edge]) -> None:
        colors, ends, insert = self.colors, self.run.ends, self.dictionary.insert
        for edge in edges:
            if (color := colors[edge]) is not None:
                u, v = ends[edge]
                insert(u, color, edge)
                insert(v, color, edge)
        self.run.steps += 2 * len(edges)

    def _delete(self, edges: Sequence[Edge]) -> None:
        colors, ends, delete = self.colors, self.run.ends, self.dictionary.delete
        for edge in edges:
            if (color := colors[edge]) is not None:
                u, v = ends[edge]
                delete(u, color)
                delete(v, color)
        self.run.steps += 2 * len(edges)

    def _changes(self, edges: Sequence[Edge]) -> tuple[tuple[Edge, Color | None], ...]:
        """Read back from the color fields, so an event says what was done, not what was meant."""
        return tuple([(edge, self.colors[edge]) for edge in edges])


@contextmanager
def filled(graph: Subgraph, dictionary: Dictionary) -> Iterator[Coloring]:
    """The structures for one Repair: D is filled before it and emptied after it (Appendix A)."""
    coloring = Coloring(graph, dictionary)
    yield coloring
    coloring.empty()
