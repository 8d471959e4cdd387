"""A coloring as its file lists it, before it is matched with a graph."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from edgecolor.base.errors import InputError
from edgecolor.base.uncolored import ROUNDED_MARKS
from edgecolor.formats.tables import spreadsheet
from edgecolor.formats.tables.cells import HEX_COLOR
from edgecolor.formats.text.numbers import value_of

_UNCOLORED = ("", "-", "?", "none", "null", "nil", "undefined", "na", "<na>", "n/a", "nan")


@dataclass
class ListedColoring:
    """A coloring as a file lists it, before it is matched to a graph.

    `colors[i]` belongs to the edge `ends[i]`, or to the graph's edge i if there are no ends.
    """

    colors: list[Hashable]
    ends: Sequence[tuple[Hashable, Hashable]] | None = None
    lines: Sequence[int] = ()
    guarded: bool = False  # labels may have an apostrophe in front, for spreadsheets
    may_have_header: bool = False  # a table in which none was found
    notes: list[str] = field(default_factory=list)

    def place(self, row: int) -> str:
        return f"line {self.lines[row]}" if self.lines else f"record {row + 1}"


def in_edge_order(edges: Sequence[str], listed: Iterable[Hashable]) -> ListedColoring:
    """Colors that are listed under the numbers of their edges, as rustworkx and pandas do."""
    colors = dict(zip(edges, listed, strict=True))
    first = 0 if "0" in colors else 1
    numbers = [str(number) for number in range(first, first + len(edges))]
    if absent := next((number for number in numbers if number not in colors), None):
        raise InputError(f"its colors are listed by edge number, but there is no edge {absent}")
    return ListedColoring([colors[number] for number in numbers])


def color_of(cell: object) -> Hashable:
    """What a piece of text means as a color. 1, 01 and 1.0 are one color, so they must clash."""
    text = "" if cell is None else str(cell).strip()
    if isinstance(value := value_of(text), int):
        return value if text.isdigit() else ROUNDED_MARKS.get(value, value)
    if value is not None and "," not in text:
        return str(value)
    if HEX_COLOR.fullmatch(text):  # #f00 and #ff0000ff are #ff0000
        digits = "".join(2 * digit for digit in text[1:]) if len(text) < 7 else text[1:]
        return "#" + digits[:6].lower() + digits[6:].lower().removesuffix("ff")
    return None if text.lower() in _UNCOLORED or text in spreadsheet.ERRORS else text
