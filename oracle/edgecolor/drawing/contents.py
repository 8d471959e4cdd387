"""What one picture shows, apart from where things are and how they look."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from edgecolor_invariants import Violation

FanKind = Literal["c-fan", "u-fan", "current"]


@dataclass(frozen=True)
class ShownFan:
    """The current fan is the one in hand, or the one being activated."""

    kind: FanKind
    center: int
    leaves: tuple[int, ...]


@dataclass(frozen=True)
class Witness:
    """The vertices and edges that violations name."""

    vertices: frozenset[int] = frozenset()
    edges: frozenset[int] = frozenset()


@dataclass(frozen=True)
class Contents:
    """An edge that `colors` leaves out is outside the subgraph that the recursion is in."""

    colors: Mapping[int, int | None]
    palette: int = 0  # with 0, no missing colors are shown
    color_names: Mapping[int, str] = field(default_factory=dict)  # where not the number itself
    changed: frozenset[int] = frozenset()
    halves: Mapping[int, str] = field(default_factory=dict)
    fans: Sequence[ShownFan] = ()
    paths: Sequence[Sequence[int]] = ()
    disconnected: Sequence[Sequence[int]] = ()  # paths that this stage cannot flip again
    i_alpha: frozenset[int] = frozenset()
    tags: Mapping[int, str] = field(default_factory=dict)
    alpha: int | None = None
    beta: int | None = None
    damaged: int | None = None
    witness: Witness = Witness()


def witness_of(labels: Sequence[Hashable], violations: Iterable[Violation]) -> Witness:
    """A violation names vertices by label, and edges by position."""
    named: list[object] = []
    edges: list[int] = []
    for violation in violations:
        named += _listed(violation, "vertices")
        edges += [edge for edge in _listed(violation, "edges") if isinstance(edge, int)]
    vertices = (vertex for vertex, label in enumerate(labels) if label in named)
    return Witness(frozenset(vertices), frozenset(edges))


def _listed(violation: Violation, key: str) -> list[object]:
    part = violation.witness.get(key)
    return part if isinstance(part, list) else []
