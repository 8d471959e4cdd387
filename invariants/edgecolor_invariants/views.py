"""What an implementation lets the monitor read of its fans, its collection and its path P.

These are live objects. The monitor compares them with its own copy, and never writes to them.
"""

from collections.abc import Collection, Mapping, Sequence
from typing import Any, Protocol, TypeAlias

from edgecolor_invariants.graph import Color, Edge, Vertex

__all__ = ["CFanView", "CollectionView", "FanView", "PathView", "QueuesView", "UFanView"]

# The keys of a mapping must match in type exactly, and an implementation has types of its own.
_Key: TypeAlias = Any


class CFanView(Protocol):
    """A c-fan as it was grown. Flips and shifts do not change it."""

    @property
    def alpha(self) -> Color:
        """α."""

    @property
    def beta(self) -> Color | None:
        """β, once it is primed."""

    @property
    def center(self) -> Vertex:
        """v."""

    @property
    def leaves(self) -> Sequence[Vertex]:
        """x_0, …, x_k."""

    @property
    def edges(self) -> Sequence[Edge]:
        """vx_0, …, vx_k."""

    @property
    def index_of(self) -> Mapping[_Key, int]:
        """From x_i to i: the marks of Lemma 7."""


class UFanView(Protocol):
    """A u-fan."""

    @property
    def alpha(self) -> Color:
        """α."""

    @property
    def center(self) -> Vertex:
        """v."""

    @property
    def leaves(self) -> Collection[Vertex]:
        """x_1, …, x_k, in any order."""

    @property
    def edge_to(self) -> Mapping[_Key, Edge]:
        """From a leaf x to the edge vx."""


FanView = CFanView | UFanView


class QueuesView(Protocol):
    """The stages of Activate-Collection."""

    @property
    def order(self) -> Sequence[Color]:
        """β_1, …, β_d."""

    @property
    def queue(self) -> Mapping[_Key, Collection[FanView]]:
        """From a color to the fans that wait for its stage. An empty queue may be left out."""


class CollectionView(Protocol):
    """The α-collection."""

    @property
    def alpha(self) -> Color:
        """α."""

    @property
    def fan_of(self) -> Mapping[_Key, FanView]:
        """From each vertex of the collection to its fan."""

    @property
    def queues(self) -> QueuesView:
        """Where the fans wait."""


class PathView(Protocol):
    """The path P of Disconnect-Vertex."""

    @property
    def ends(self) -> Sequence[Vertex]:
        """Both ends, in either order. They are equal if P is one vertex."""

    @property
    def vertices(self) -> Collection[Vertex]:
        """Every vertex once, in any order."""
