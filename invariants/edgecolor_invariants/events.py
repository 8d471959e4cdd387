"""What a run reports: one small frozen record for each mutation, sent just after it happens.

Vertices are `0..n-1`, an edge is a position in `Start.edges`, and colors count from 1. A fan is
known by its center. Events about colors concern the subgraph that the recursion is in.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import Literal

from edgecolor_invariants.graph import Color, Edge, Vertex
from edgecolor_invariants.structures import Structures
from edgecolor_invariants.views import CFanView, CollectionView, PathView

__all__ = [
    "AddCFan",
    "AddLeaf",
    "AddUFan",
    "BaseCase",
    "Call",
    "Case",
    "ChooseAlpha",
    "ColorEdge",
    "Combine",
    "DiscardFan",
    "EmptyStructures",
    "Enqueue",
    "Enter",
    "Event",
    "ExtendFan",
    "ExtendPath",
    "FillStructures",
    "FindPath",
    "Finish",
    "Flip",
    "Leave",
    "Observer",
    "OpenFan",
    "OrderStages",
    "Partition",
    "PickFan",
    "PrimeFan",
    "Prune",
    "RemoveLeaf",
    "Return",
    "Shift",
    "Show",
    "ShowCollection",
    "ShowFan",
    "ShowPath",
    "Stage",
    "Start",
    "UncolorEdge",
]

BudgetName = Literal["d+1", "2d-1"]

# The run as a whole.


@dataclass(frozen=True, slots=True)
class Start:
    """The graph and its palette `1..palette`. A `partial` run may end with uncolored edges."""

    vertices: int
    edges: Sequence[tuple[Vertex, Vertex]]
    palette: int
    coloring: Sequence[Color | None] | None = None  # the start state, if not all uncolored
    partial: bool = False
    labels: Sequence[Hashable] | None = None


@dataclass(frozen=True, slots=True)
class Finish:
    """The run is over."""


@dataclass(frozen=True, slots=True)
class Call:
    """One of the `PROCEDURES` begins."""

    procedure: str


@dataclass(frozen=True, slots=True)
class Return:
    """The innermost procedure ends."""

    procedure: str


@dataclass(frozen=True, slots=True)
class Case:
    """One of the `CASES` is taken. A remark: the monitor derives the case, and compares."""

    name: str


# The recursion (§2).


@dataclass(frozen=True, slots=True)
class Enter:
    """The template begins on the whole graph, or on the next half of the last `Partition`."""

    budget: BudgetName


@dataclass(frozen=True, slots=True)
class BaseCase:
    """The subgraph is a matching; `colors` follows the order of its edges."""

    colors: tuple[Color | None, ...]


@dataclass(frozen=True, slots=True)
class Partition:
    """The subgraph is split. From here on its edges are in the order `first + second`."""

    first: tuple[Edge, ...]
    second: tuple[Edge, ...]


@dataclass(frozen=True, slots=True)
class Combine:
    """The colorings of the halves are united, giving these `colors`."""

    colors: tuple[Color | None, ...]


@dataclass(frozen=True, slots=True)
class Prune:
    """The extra colors are removed and the rest renumbered, giving these `colors`."""

    colors: tuple[Color | None, ...]


@dataclass(frozen=True, slots=True)
class Leave:
    """The subgraph is colored, and the template returns."""


# The coloring and its data structures (§6).


@dataclass(frozen=True, slots=True)
class FillStructures:
    """μ and D now describe the subgraph. They are live objects, so traces leave this out."""

    structures: Structures


@dataclass(frozen=True, slots=True)
class EmptyStructures:
    """D has been emptied for the next Repair. Traces leave this out too."""


@dataclass(frozen=True, slots=True)
class ColorEdge:
    """An edge gets a color."""

    edge: Edge
    color: Color


@dataclass(frozen=True, slots=True)
class UncolorEdge:
    """An edge loses its color."""

    edge: Edge


@dataclass(frozen=True, slots=True)
class Shift:
    """A c-fan is shifted from the last of `leaves`; `changes` pairs edges with their new colors."""

    center: Vertex
    leaves: tuple[Vertex, ...]
    changes: tuple[tuple[Edge, Color | None], ...]


@dataclass(frozen=True, slots=True)
class Flip:
    """An αβ-path is flipped; `changes` pairs edges with their new colors."""

    alpha: Color
    beta: Color
    vertices: tuple[Vertex, ...]
    changes: tuple[tuple[Edge, Color | None], ...]


# The c-fan in hand (§7). It is spent once its uncolored edge gets a color.


@dataclass(frozen=True, slots=True)
class OpenFan:
    """The c-fan (α, center, leaf) is taken in hand."""

    alpha: Color
    center: Vertex
    leaf: Vertex


@dataclass(frozen=True, slots=True)
class ExtendFan:
    """The fan in hand gets a new last leaf."""

    leaf: Vertex


@dataclass(frozen=True, slots=True)
class PrimeFan:
    """The fan in hand is primed."""

    beta: Color


# The α-collection (§9).


@dataclass(frozen=True, slots=True)
class ChooseAlpha:
    """Step 1 of Color-Many; the collection starts empty."""

    alpha: Color


@dataclass(frozen=True, slots=True)
class AddCFan:
    """The fan in hand joins the collection."""

    center: Vertex


@dataclass(frozen=True, slots=True)
class AddUFan:
    """A new u-fan joins the collection."""

    center: Vertex
    leaves: tuple[Vertex, ...]


@dataclass(frozen=True, slots=True)
class AddLeaf:
    """A u-fan of the collection gains a leaf."""

    center: Vertex
    leaf: Vertex


@dataclass(frozen=True, slots=True)
class RemoveLeaf:
    """A u-fan of the collection loses a leaf."""

    center: Vertex
    leaf: Vertex


@dataclass(frozen=True, slots=True)
class DiscardFan:
    """A fan leaves the collection, and its queue."""

    center: Vertex


# Activate-Collection (§9).


@dataclass(frozen=True, slots=True)
class OrderStages:
    """The collection is built, and the stages will be β_1, …, β_d."""

    colors: tuple[Color, ...]


@dataclass(frozen=True, slots=True)
class Enqueue:
    """A fan moves to the queue of the stage of β."""

    center: Vertex
    beta: Color


@dataclass(frozen=True, slots=True)
class Stage:
    """The next stage begins."""

    beta: Color


@dataclass(frozen=True, slots=True)
class PickFan:
    """A fan is about to be activated."""

    center: Vertex


@dataclass(frozen=True, slots=True)
class FindPath:
    """Disconnect-Vertex has found its path P."""

    vertices: tuple[Vertex, ...]


@dataclass(frozen=True, slots=True)
class ExtendPath:
    """P grows; `vertices` runs from an old end to the new one."""

    vertices: tuple[Vertex, ...]


# Live objects, for the monitor's audit. These change nothing, and no other observer is sent them.


@dataclass(frozen=True, slots=True)
class ShowFan:
    """The object that holds the fan just opened."""

    fan: CFanView


@dataclass(frozen=True, slots=True)
class ShowCollection:
    """The object that holds the collection, which is still empty."""

    collection: CollectionView


@dataclass(frozen=True, slots=True)
class ShowPath:
    """The object that holds the path P just found."""

    path: PathView


#: An event that lets the monitor read one of the reference's structures.
Show = ShowFan | ShowCollection | ShowPath

#: Any one of the events.
Event = (
    (Start | Finish | Call | Return | Case)
    | (Enter | BaseCase | Partition | Combine | Prune | Leave)
    | (FillStructures | EmptyStructures | ColorEdge | UncolorEdge | Shift | Flip)
    | (OpenFan | ExtendFan | PrimeFan)
    | (ChooseAlpha | AddCFan | AddUFan | AddLeaf | RemoveLeaf | DiscardFan)
    | (OrderStages | Enqueue | Stage | PickFan | FindPath | ExtendPath)
    | Show
)

#: A function that is called with each event.
Observer = Callable[[Event], None]
