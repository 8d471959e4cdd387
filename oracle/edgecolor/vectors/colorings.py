"""Colorings that a verifier must accept, and colorings that each break one rule."""

from collections.abc import Iterator
from functools import partial

from edgecolor.examples import StartState
from edgecolor.vectors.records import Vector, state_keys, verdict_keys
from edgecolor_invariants import check_color_bound, check_complete, check_proper

_CLASH = "proper/no-clash"
_BLANK = "complete/every-edge"
_TOO_MANY = "color-bound/at-most-bound"


def _star(colors: list[int]) -> StartState:
    return StartState(tuple((0, leaf) for leaf in range(1, len(colors) + 1)), tuple(colors))


# A name, the coloring, the bound, what it breaks, and the bug in a verifier that it catches.
_COLORINGS: tuple[tuple[str, str | StartState, int, str | None, str], ...] = (
    ("no-edges", "", 0, None, "taking a maximum over no colors"),
    ("at-the-bound", "01:1 12:2 20:3", 3, None, "< in place of ≤ against the bound"),
    ("below-the-bound", "01:1 12:2", 3, None, "demanding that every color be used"),
    ("reused-apart", "01:1 12:2 23:1", 3, None, "forbidding a color on edges that do not meet"),
    ("gaps", "01:1 12:7", 3, None, "comparing the highest color, not the count, with the bound"),
    ("parallel", "01:1 01:2 10:3", 5, None, "one color stored for each pair of vertices"),
    ("many-colors", _star([*range(1, 258)]), 258, None, "colors kept modulo 32, 64 or 256"),
    ("clash-first-ends", "01:1 02:1", 3, _CLASH, "looking only at second ends, or not at 0"),
    ("clash-second-ends", "02:1 12:1", 3, _CLASH, "looking only at first ends, or not at n−1"),
    ("clash-mixed-ends", "01:1 12:1", 3, _CLASH, "keeping first and second ends apart"),
    ("clash-far-apart", "01:1 02:2 34:1 03:3 05:1", 5, _CLASH, "comparing only successive edges"),
    ("clash-parallel", "01:1 01:1", 3, _CLASH, "merging parallel edges before checking"),
    ("clash-reversed", "01:1 10:1", 3, _CLASH, "taking uv and vu for one edge"),
    ("clash-top-color", "01:3 12:3", 3, _CLASH, "checking only the colors 1..Δ"),
    ("clash-high-color", _star([*range(1, 258), 257]), 259, _CLASH, "a bit set that overflows"),
    ("blank-first", "01 12:1", 3, _BLANK, "skipping edge 0, or not checking completeness"),
    ("blank-last", "01:1 12", 3, _BLANK, "stopping one edge early"),
    ("blank-all", "01 12", 3, _BLANK, "treating null as a color, and so reporting a clash"),
    ("blank-parallel", "01:1 01 01:2", 5, _BLANK, "letting a parallel edge's color stand in"),
    ("one-too-many", "01:1 12:2 23:3 34:4", 3, _TOO_MANY, "no bound, or one that is off by one"),
    ("over-delta", "01:1 12:2 20:3", 2, _TOO_MANY, "always allowing Δ+1, whatever the bound"),
    ("over-in-all", "01:1 23:2 45:3", 2, _TOO_MANY, "counting colors in each component alone"),
)


def coloring_vectors() -> Iterator[Vector]:
    """The bound is on the number of different colors, as in `verify`."""
    for name, given, bound, broken, catches in _COLORINGS:
        state = StartState.parse(given) if isinstance(given, str) else given
        verdict = verdict_keys(name, broken, partial(_check, state, bound))
        yield {"id": name, "catches": catches, **state_keys(state), "bound": bound, **verdict}


def _check(state: StartState, bound: int) -> None:
    check_proper(state.edges, state.colors)
    check_complete(state.edges, state.colors)
    check_color_bound(state.colors, bound)
