"""Alternating paths (§6)."""

from dataclasses import dataclass

from edgecolor_reference.kinds import Edge, Vertex

__all__ = ["Path"]


@dataclass(frozen=True, slots=True)
class Path:
    """`edges[i]` joins `vertices[i]` to `vertices[i + 1]`. One vertex alone is a path."""

    vertices: list[Vertex]
    edges: list[Edge]

    @property
    def end(self) -> Vertex:
        """The end that the path was not walked from."""
        return self.vertices[-1]
