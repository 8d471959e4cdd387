"""The monitor's state between two events, for those who draw it."""

from collections.abc import Mapping
from dataclasses import dataclass

from edgecolor_invariants.fans import CFan, Fan
from edgecolor_invariants.graph import Color, Edge, Vertex
from edgecolor_invariants.paths import AlternatingPath

__all__ = ["Snapshot"]


@dataclass(frozen=True)
class Snapshot:
    """A copy of the monitor's state, which later events do not change."""

    colors: Mapping[Edge, Color | None]  # of the subgraph that the recursion is in
    palette: int
    fan: CFan | None = None  # the c-fan in hand
    alpha: Color | None = None  # of the collection
    beta: Color | None = None  # of the stage
    fans: tuple[Fan, ...] = ()  # the collection
    picked: Vertex | None = None  # the center of the fan being activated
    damaged: Vertex | None = None
    path: AlternatingPath | None = None  # P in Disconnect-Vertex
