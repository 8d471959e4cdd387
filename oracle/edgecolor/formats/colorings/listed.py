"""A coloring as its file lists it, before it is matched with a graph."""

import re
from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from edgecolor.base.errors import InputError
from edgecolor.formats.tables import spreadsheet
from edgecolor.formats.tables.cells import HEX_COLOR

_UNCOLORED = ("", "-", "?", "none", "null", "na", "n/a", "nan")
_WHOLE_NUMBER = re.compile(r"([-+]?\d{1,100})(?:[.,]0*)?")
_EXPONENT_FORM = re.compile(r"[-+]?\d{1,20}(?:\.\d{0,20})?[eE][-+]?\d{1,2}")


@dataclass
class ListedColoring:
    """`colors[i]` belongs to the edge `ends[i]`, or to the graph's edge i if there are no ends."""

    colors: list[Hashable]
    ends: Sequence[tuple[Hashable, Hashable]] | None = None
    lines: Sequence[int] = ()
    guarded: bool = False  # labels may have an apostrophe in front, for spreadsheets
    notes: list[str] = field(default_factory=list)

    def place(self, row: int) -> str:
        return f"line {self.lines[row]}" if self.lines else f"record {row + 1}"


def in_edge_order(numbered: Sequence[tuple[str, Hashable]]) -> ListedColoring:
    """Colors that are listed under the numbers of their edges, as rustworkx and pandas do."""
    colors = dict(numbered)
    first = 0 if "0" in colors else 1
    numbers = [str(number) for number in range(first, first + len(numbered))]
    if absent := next((number for number in numbers if number not in colors), None):
        raise InputError(f"its colors are listed by edge number, but there is no edge {absent}")
    return ListedColoring([colors[number] for number in numbers])


def color_of(cell: object) -> Hashable:
    """What a piece of text means as a color. 1, 01 and 1.0 are one color, so they must clash."""
    text = "" if cell is None else str(cell).strip()
    if number := _WHOLE_NUMBER.fullmatch(text):
        return int(number[1])
    if _EXPONENT_FORM.fullmatch(text) and float(text).is_integer():  # as numpy.savetxt writes
        return int(float(text))
    if HEX_COLOR.fullmatch(text):  # an opaque color may leave out its last two digits
        return text.lower().removesuffix("ff") if len(text) == 9 else text.lower()
    return None if text.lower() in _UNCOLORED or text in spreadsheet.ERRORS else text
