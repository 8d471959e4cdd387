"""What a program's trace shows of its run."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from edgecolor_invariants import CASES, events

__all__ = ["CASES_OF", "Steps", "is_one_color_many", "shapes_of", "unreached"]

_C_FAN = [case for case in CASES if case.startswith("activate-c-fan")]
_ONE_EDGE = ("greedy-color", "color-one", "random-color-one")
_PLAIN_CHANGES = (
    events.ColorEdge,
    events.ExtendFan,
    events.AddCFan,
    events.AddLeaf,
    events.RemoveLeaf,
)

# The cases that one call of a procedure can take.
CASES_OF: Mapping[str, Sequence[str]] = {
    "color-one": ["color-one", *_C_FAN],
    "random-color-one": ["random-color-one", *_C_FAN],
    "color-many": [case for case in CASES if case not in _ONE_EDGE],
}


@dataclass(frozen=True)
class Steps:
    """The cases and the shapes of a legal trace, or the `line` at which one goes wrong."""

    cases: Mapping[str, int] = field(default_factory=dict)
    shapes: Sequence[Hashable] = ()
    line: int | None = None


def unreached(cases: Mapping[str, int], procedure: str | None) -> list[str]:
    """The cases never taken: of the `procedure`, or else of those that the program called."""
    called = [name for name in CASES_OF if name in cases]
    if procedure and not (procedure == "color-one" and "random-color-one" in called):
        called = [procedure]
    owed = {case for name in called for case in CASES_OF[name]}
    return [case for case in CASES if case in owed and case not in cases]


def is_one_color_many(cases: Mapping[str, int]) -> bool:
    """Whether a run was one call of Color-Many. Color-One in a loop colors enough edges too."""
    return cases.get("color-many") == 1 and not any(call in cases for call in _ONE_EDGE)


def shapes_of(run: Iterable[events.Event]) -> list[Hashable]:
    """The distinct ways in which the run built a fan or activated one, without names or sizes.

    They tell apart what one case lumps together, such as a second round of Disconnect-Vertex's
    loop, a fan that survives, or a shift that moves a color. They steer, and judge nothing.
    """
    steps: list[list[Hashable]] = [[]]
    u_fans: set[int] = set()
    flip_ends: Sequence[int] = ()
    for event in run:
        kind = type(event).__name__
        match event:
            case events.OpenFan() | events.PickFan():
                steps.append([])
                flip_ends = ()
            case events.Shift():
                steps[-1].append((kind, min(len(event.changes), 2)))
            case events.Flip():
                steps[-1].append((kind, min(len(event.changes), 2)))
                flip_ends = event.vertices[0], event.vertices[-1]
            case events.AddUFan(center):
                steps[-1].append(kind)
                u_fans.add(center)
            case events.DiscardFan(center):
                steps[-1].append((kind, center in u_fans, center in flip_ends))
            case _ if isinstance(event, _PLAIN_CHANGES):
                steps[-1].append(kind)
    return list(dict.fromkeys(tuple(part for part, _ in groupby(step)) for step in steps))
