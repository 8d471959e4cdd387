"""One input of the program under test, its text form, and the classes of graphs."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum

from edgecolor.api.graphs import GivenGraph
from edgecolor_invariants.colorings import max_degree

__all__ = ["Edge", "GraphClass", "Instance"]

Edge = tuple[int, int]


@dataclass(frozen=True)
class Instance:
    """A graph on 0..vertices-1. The order of the edges and of their ends is part of it."""

    vertices: int
    edges: tuple[Edge, ...]

    @staticmethod
    def spanned_by(edges: Iterable[Edge]) -> "Instance":
        """The graph with these edges and no vertex beyond the last one that they touch."""
        listed = tuple(edges)
        return Instance(1 + max(map(max, listed), default=-1), listed)

    def as_text(self) -> str:
        """What the program reads."""
        lines = [f"{self.vertices} {len(self.edges)}", *(f"{u} {v}" for u, v in self.edges)]
        return "\n".join(lines) + "\n"

    def max_degree(self) -> int:
        return max_degree(self.edges)

    def has_loop(self) -> bool:
        return any(u == v for u, v in self.edges)

    def has_parallel_edges(self) -> bool:
        return not GivenGraph(self.edges).is_simple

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

    @property
    def default_bound(self) -> str:
        """Vizing's bound, the greedy bound and König's bound."""
        return {"simple": "delta+1", "multi": "2delta-1", "bipartite": "delta"}[self]

    def objection(self, graph: Instance) -> str | None:
        """What keeps `graph` out of this class, if anything does."""
        if graph.has_loop():
            return "a loop"
        if self is not GraphClass.MULTI and graph.has_parallel_edges():
            return "parallel edges"
        if self is GraphClass.BIPARTITE and graph.has_odd_cycle():
            return "an odd cycle"
        return None
