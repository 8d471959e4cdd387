"""A graph together with the names its owner gave the vertices."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass

__all__ = ["LabeledGraph"]


@dataclass(frozen=True)
class LabeledGraph:
    """Vertex `i` is called `labels[i]`; an edge is a pair of such indices, known by its position.

    Unlike a list of pairs, it can hold isolated vertices. `labels` may be a `range`.
    """

    labels: Sequence[Hashable]
    edges: Sequence[tuple[int, int]]

    def labeled_edges(self) -> list[tuple[Hashable, Hashable]]:
        """The edges in order, in the owner's names."""
        labels = self.labels
        return [(labels[u], labels[v]) for u, v in self.edges]
