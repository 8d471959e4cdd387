"""Which integers are colors, and which mean that an edge has none. `None` is no stated palette."""

import re
from collections.abc import Hashable, Sequence
from numbers import Number
from typing import get_args

from edgecolor.api.options import Palette
from edgecolor.api.values import as_integer
from edgecolor.base.uncolored import ROUNDED_MARKS, UNCOLORED_MARKS
from edgecolor.graphs.given import GivenGraph
from edgecolor_invariants.violations import Violation, printable

__all__ = ["PALETTES", "first_color", "stray_color", "without_marks"]

PALETTES: tuple[Palette, ...] = get_args(Palette)

_WHOLE = re.compile(r"\s*[-+]?[0-9]{1,100}\s*")
_NUMBER = re.compile(r"[-+]?[0-9]*[.,]?[0-9]+(?:[eE][-+]?[0-9]+)?")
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
    if palette is not None:  # a stated palette is of numbers, however they were read
        spelled = {c: int(c) for c in set(colors) if isinstance(c, str) and _WHOLE.fullmatch(c)}
        colors = (
            [spelled.get(c, c) if isinstance(c, str) else c for c in colors] if spelled else colors
        )
    distinct = set(colors)
    marks = distinct & (UNCOLORED_MARKS | _SMALL_MARKS.get(palette, set()))
    marks |= {color for color in distinct if isinstance(color, float) and color in ROUNDED_MARKS}
    marks |= {color for color in distinct if isinstance(color, str) and not color.strip()}
    notes = [
        f"{printable(mark)} was read as uncolored; if it is a color, choose the palette 'any'"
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
    """The first color that is outside the palette of `bound` integers, unless none is a number."""
    if palette is None or palette == "any":
        return None
    numbers = {color: as_integer(color) for color in set(colors) - {None}}
    if not any(map(_is_number, numbers)):
        return None
    first = 0 if palette == "from-0" or 0 in numbers else 1
    last = first + bound - 1
    for edge, given in enumerate(colors):
        if given is not None and not _is_between(first, numbers[given], last):
            color = given if numbers[given] is None else numbers[given]
            shown = printable(color)
            message = f"edge {graph.describe(edge)} has color {shown}, outside {first}..{last}."
            ends = list(map(graph.names.label, graph.pairs[edge]))
            witness = {"edge": edge, "ends": ends, "color": color, "palette": [first, last]}
            return Violation("palette", message, witness)
    return None


def _is_number(color: Hashable) -> bool:
    return bool(_NUMBER.fullmatch(color)) if isinstance(color, str) else isinstance(color, Number)


def _is_between(first: int, number: int | None, last: int) -> bool:
    return number is not None and first <= number <= last
