"""One node of the recursion (§2)."""

from collections.abc import Iterator, Sequence

from edgecolor_reference.kinds import Color, Edge, Vertex
from edgecolor_reference.run import Run

__all__ = ["Subgraph"]


class Subgraph:
    """Some edges of the run's graph, with a list of incident edges for each vertex (§6).

    It has no isolated vertices, so that it costs O(its own edges) and never O(n).
    """

    __slots__ = ("edges", "incident", "max_degree", "run")

    def __init__(self, run: Run, edges: Sequence[Edge]) -> None:
        incident: dict[Vertex, list[Edge]] = {}
        ends = run.ends
        for edge in edges:
            u, v = ends[edge]
            incident.setdefault(u, []).append(edge)
            incident.setdefault(v, []).append(edge)
        self.run, self.edges, self.incident = run, edges, incident
        self.max_degree = max(map(len, incident.values()), default=0)
        run.steps += 1 + len(edges) + len(incident)

    @staticmethod
    def whole(run: Run) -> "Subgraph":
        """The run's graph itself."""
        return Subgraph(run, tuple(map(Edge, range(len(run.ends)))))

    def uncolored_edges(self) -> list[Edge]:
        """The ℓ edges that have no color."""
        colors = self.run.colors
        self.run.steps += len(self.edges)
        return [edge for edge in self.edges if colors[edge] is None]

    def uncolored_edges_at(self, vertex: Vertex) -> list[Edge]:
        """The uncolored edges at a vertex, in O(deg) time."""
        colors, edges = self.run.colors, self.incident[vertex]
        self.run.steps += len(edges)
        return [edge for edge in edges if colors[edge] is None]

    def colors_at(self, vertex: Vertex) -> set[Color | None]:
        """The colors of the edges at a vertex, in O(deg) time."""
        colors, edges = self.run.colors, self.incident[vertex]
        self.run.steps += len(edges)
        return {colors[edge] for edge in edges}


def colors_up_to(highest: int) -> Iterator[Color]:
    """1, …, highest."""
    return map(Color, range(1, highest + 1))
