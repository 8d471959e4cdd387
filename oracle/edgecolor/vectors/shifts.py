"""Shifts of c-fans (§6), and results that each differ from the shift in one way."""

from collections.abc import Iterator
from functools import partial

from edgecolor.examples import StartState
from edgecolor.vectors.records import Vector, state_keys, verdict_keys
from edgecolor_invariants import ColoredGraph, check_shift

_NOT_NEXT = "shift/takes-next-color"
_NOT_BLANK = "shift/last-uncolored"
_STRAY = "shift/others-unchanged"

_STAR = "01 02:1 03:2"
_TAIL = "01 02:1 03:2 34:3"

# A name, the state, the leaves at the center 0 up to x_j, the colors afterwards with a dot for
# uncolored, what that breaks, and the bug that it catches.
_SHIFTS: tuple[tuple[str, str, list[int], str, str | None, str], ...] = (
    ("first-leaf", _STAR, [1], ".12", None, "demanding that a shift change something"),
    ("middle-leaf", _STAR, [1, 2], "1.2", None, "always shifting the whole fan"),
    ("last-leaf", _TAIL, [1, 2, 3], "12.3", None, "stopping one leaf early"),
    ("fan-order", _STAR, [1, 3, 2], "2.1", None, "taking the leaves in the order of the edges"),
    ("reversed-ends", "10 20:1", [1, 2], "1.", None, "finding uv but not vu"),
    ("first-blank", _STAR, [1, 2, 3], ".2.", _NOT_NEXT, "starting at the second leaf"),
    ("swapped", _STAR, [1, 2, 3], "21.", _NOT_NEXT, "accepting any proper result"),
    ("smeared", _STAR, [1, 2, 3], "22.", _NOT_NEXT, "copying the colors from the last leaf back"),
    ("last-kept", _STAR, [1, 2, 3], "122", _NOT_BLANK, "not uncoloring the edge to x_j"),
    ("last-recolored", _STAR, [1, 2], "132", _NOT_BLANK, "taking the next step as part of it"),
    ("later-leaf", _STAR, [1, 2], "1..", _STRAY, "ignoring the fan beyond x_j"),
    ("off-the-fan", _TAIL, [1, 2, 3], "12.1", _STRAY, "looking only at the center's edges"),
)


def shift_vectors() -> Iterator[Vector]:
    """The leaves always form a c-fan, in a proper partial coloring by 1..Δ+1."""
    for name, text, leaves, result, broken, catches in _SHIFTS:
        state = StartState.parse(text)
        after = [None if digit == "." else int(digit) for digit in result]
        before = ColoredGraph(state.edges, state.colors)
        check = partial(check_shift, before, 0, leaves, dict(enumerate(after)))
        yield {
            "id": name,
            "catches": catches,
            **state_keys(state),
            "center": 0,
            "leaves": leaves,
            "colors_after": after,
            **verdict_keys(name, broken, check),
        }
