"""One input of the program under test, its text form, and the classes of graphs."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from random import Random

from edgecolor.api.options import BoundName
from edgecolor.examples.start_state import Row, StartState
from edgecolor.examples.varying import mended
from edgecolor.graphs.given import GivenGraph
from edgecolor_invariants.colorings import max_degree

__all__ = ["Edge", "GraphClass", "Instance"]

Edge = tuple[int, int]


@dataclass(frozen=True)
class Instance:
    """A graph on 0..vertices-1. The order of the edges and of their ends is part of it.

    It has `colors` if it is a start state for one call of a procedure.
    """

    vertices: int
    edges: tuple[Edge, ...]
    colors: tuple[int | None, ...] | None = field(default=None, kw_only=True)

    @staticmethod
    def of(state: StartState, vertices: int | None = None) -> "Instance":
        """The start state, by default with no vertex beyond the last one that has an edge."""
        return Instance(vertices or state.vertices, state.edges, colors=state.colors)

    @staticmethod
    def spanned_by(edges: Iterable[Edge]) -> "Instance":
        """The graph with these edges and no vertex beyond the last one that they touch."""
        listed = tuple(edges)
        return Instance(1 + max(map(max, listed), default=-1), listed)

    def as_text(self) -> str:
        """What the program reads."""
        row = "{} {}\n" if self.colors is None else "{} {} {}\n"
        lines = (row.format(u, v, color or 0) for u, v, color in self.rows())
        return f"{self.vertices} {len(self.edges)}\n" + "".join(lines)

    def start_state(self) -> StartState:
        """The edges and their colors, which a plain graph has none of."""
        return StartState(self.edges, self.colors or (None,) * len(self.edges))

    def rows(self) -> list[Row]:
        """Each edge with its color."""
        return self.start_state().rows()

    def with_rows(self, vertices: int, rows: Iterable[Row]) -> "Instance":
        """Another input of the same kind: a plain graph, or a start state that is mended."""
        if self.colors is None:
            return Instance(vertices, tuple((u, v) for u, v, _ in rows))
        return Instance.of(mended(rows), vertices)

    def shuffled(self, rng: Random, isolated: int = 0) -> "Instance":
        """The graph in another edge order, direction and labeling, with more isolated vertices."""
        names = list(range(self.vertices + isolated))
        rng.shuffle(names)
        turned = [((u, v)[:: rng.choice((1, -1))], color) for u, v, color in self.rows()]
        rng.shuffle(turned)
        return self.with_rows(len(names), ((names[u], names[v], color) for (u, v), color in turned))

    def max_degree(self) -> int:
        return max_degree(self.edges)

    def has_loop(self) -> bool:
        return any(u == v for u, v in self.edges)

    def has_parallel_edges(self) -> bool:
        return not GivenGraph(self.edges).is_simple

    def is_connected(self) -> bool:
        """By a search that suits tiny graphs only."""
        reached = {0}
        for _ in range(self.vertices):
            reached.update(*(edge for edge in self.edges if reached.intersection(edge)))
        return len(reached) >= self.vertices

    def has_odd_cycle(self) -> bool:
        neighbors = defaultdict(list)
        for u, v in self.edges:
            neighbors[u].append(v)
            neighbors[v].append(u)
        side: dict[int, bool] = {}
        for root in neighbors:
            pending = [(root, side.get(root, False))]
            while pending:
                vertex, left = pending.pop()
                if vertex not in side:
                    side[vertex] = left
                    pending.extend((other, not left) for other in neighbors[vertex])
        return any(side[u] == side[v] for u, v in self.edges)


class GraphClass(StrEnum):
    """The graphs that a program claims to color."""

    SIMPLE = "simple"
    MULTI = "multi"
    BIPARTITE = "bipartite"
    BIPARTITE_MULTI = "bipartite-multi"

    @property
    def is_multi(self) -> bool:
        return self in (GraphClass.MULTI, GraphClass.BIPARTITE_MULTI)

    @property
    def is_bipartite(self) -> bool:
        return self in (GraphClass.BIPARTITE, GraphClass.BIPARTITE_MULTI)

    @property
    def default_bound(self) -> BoundName:
        """König's bound, the greedy bound or Vizing's bound."""
        return "delta" if self.is_bipartite else "2delta-1" if self.is_multi else "delta+1"

    @property
    def unattainable_bounds(self) -> tuple[BoundName, ...]:
        """Those that a triangle, or one with every edge doubled, cannot be colored within."""
        return () if self.is_bipartite else ("delta", "delta+1") if self.is_multi else ("delta",)

    def objection(self, graph: Instance) -> str | None:
        """What keeps `graph` out of this class, if anything does."""
        if graph.has_loop():
            return "a loop"
        if not self.is_multi and graph.has_parallel_edges():
            return "parallel edges"
        if self.is_bipartite and graph.has_odd_cycle():
            return "an odd cycle"
        return None
