"""A graph together with the names its owner gave the vertices."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from reprlib import repr as brief
from typing import TYPE_CHECKING, Generic

__all__ = ["Label", "LabeledGraph"]

if TYPE_CHECKING:  # a default needs Python 3.13, and only type checkers read it
    from typing_extensions import TypeVar

    Label = TypeVar("Label", bound=Hashable, covariant=True, default=Hashable)
else:
    from typing import TypeVar

    Label = TypeVar("Label", bound=Hashable, covariant=True)


@dataclass(frozen=True)
class LabeledGraph(Generic[Label]):
    """Vertex `i` is called `labels[i]`; an edge is a pair of such indices, known by its position.

    Unlike a list of pairs, it can hold isolated vertices. `labels` may be a `range`.
    """

    labels: Sequence[Label]
    edges: Sequence[tuple[int, int]]

    def labeled_edges(self) -> list[tuple[Label, Label]]:
        """The edges in order, in the owner's names."""
        labels = self.labels
        return [(labels[u], labels[v]) for u, v in self.edges]

    def __repr__(self) -> str:
        return f"LabeledGraph(labels={brief(self.labels)}, edges={brief(self.edges)})"
