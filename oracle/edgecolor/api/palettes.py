"""Which integers are colors, and which mean that an edge has none. `None` is no stated palette."""

from collections.abc import Hashable, Sequence
from typing import get_args

from edgecolor.api.options import Palette
from edgecolor.api.values import as_integer
from edgecolor.base.uncolored import ROUNDED_MARKS, UNCOLORED_MARKS
from edgecolor.graphs.given import GivenGraph
from edgecolor_invariants.violations import Violation

__all__ = ["PALETTES", "first_color", "stray_color", "without_marks"]

PALETTES: tuple[Palette, ...] = get_args(Palette)

_SMALL_MARKS: dict[Palette | None, set[int]] = {"either": {-1}, "from-0": {-1}, "from-1": {-1, 0}}


def first_color(palette: Palette | None) -> int:
    """The color of the first of a list of matchings."""
    return 0 if palette == "from-0" else 1


def without_marks(
    colors: Sequence[Hashable], palette: Palette | None
) -> tuple[list[Hashable], list[str]]:
    """The colors with `None` for each mark of an uncolored edge, and notes on what was assumed."""
    if palette == "any":
        return list(colors), []
    distinct = set(colors)
    marks = distinct & (UNCOLORED_MARKS | _SMALL_MARKS.get(palette, set()))
    marks |= {color for color in distinct if isinstance(color, float) and color in ROUNDED_MARKS}
    notes = [
        f"{mark} was read as uncolored; if it is a color, choose the palette 'any'"
        for mark in sorted(marks, key=repr)
        if palette is None
    ]
    if palette is None and -1 in distinct:
        notes.append(
            "-1 was read as a color; choose the palette 'from-0' or 'from-1' if it means "
            "uncolored, or 'any' if it is a color"
        )
    return [None if color in marks else color for color in colors] if marks else list(colors), notes


def stray_color(
    graph: GivenGraph, colors: Sequence[Hashable], bound: int, palette: Palette | None
) -> Violation | None:
    """The first integer that is outside the palette of `bound` colors."""
    if palette is None or palette == "any":
        return None
    numbers = {color: as_integer(color) for color in set(colors)}
    first = 0 if palette == "from-0" or 0 in numbers else 1
    last = first + bound - 1
    for edge, color in enumerate(map(numbers.__getitem__, colors)):
        if color is not None and not first <= color <= last:
            message = f"edge {graph.describe(edge)} has color {color}, outside {first}..{last}."
            ends = list(map(graph.names.label, graph.pairs[edge]))
            witness = {"edge": edge, "ends": ends, "color": color, "palette": [first, last]}
            return Violation("palette", message, witness)
    return None
