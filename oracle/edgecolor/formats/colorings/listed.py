"""A coloring as its file lists it, before it is matched with a graph."""

from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from edgecolor.base.errors import InputError
from edgecolor.base.uncolored import ROUNDED_MARKS
from edgecolor.formats.questions import Readings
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
    may_have_header: bool = False  # a table whose first row may be one, or hold units
    notes: list[str] = field(default_factory=list)
    may_start_with_color: bool = False  # a table that was only assumed to be `u v color`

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


def readings_of(listed: ListedColoring) -> Readings[ListedColoring]:
    """Two, if a fraction is spelled in two ways. Each is under its value of `--colors-as`."""
    first_spelling: dict[float, str] = {}
    merged: dict[Hashable, str] = {}
    for color in dict.fromkeys(listed.colors):
        value = value_of(color) if isinstance(color, str) and "," not in color else None
        if value is not None and first_spelling.setdefault(value, str(color)) != color:
            merged[color] = first_spelling[value]
    if not merged:
        return Readings({"": listed})
    as_numbers = replace(listed, colors=[merged.get(color, color) for color in listed.colors])
    later, earlier = next(iter(merged.items()))
    doubt = f"{earlier} and {later} could be one color or two"
    return Readings({"--colors-as text": listed, "--colors-as numbers": as_numbers}, doubt, False)


def with_color_first(listed: ListedColoring) -> ListedColoring:
    """The rows of `u v color` read as `color u v`."""
    rows = list(zip(listed.ends or (), listed.colors, strict=True))
    ends = [(u, str(v)) for (_, u), v in rows]
    return replace(listed, colors=[color_of(color) for (color, _), _ in rows], ends=ends)


def color_of(cell: object) -> Hashable:
    """What a piece of text means as a color. 1, 01 and 1.0 are one color, so they must clash.

    3.1 and 3.10 stay apart here, since they may be rooms; see `readings_of`.
    """
    text = "" if cell is None else str(cell).strip()
    if isinstance(value := value_of(text), int):
        return value if text.isdigit() else ROUNDED_MARKS.get(value, value)
    if HEX_COLOR.fullmatch(text):  # #f00 and #ff0000ff are #ff0000
        digits = "".join(2 * digit for digit in text[1:]) if len(text) < 7 else text[1:]
        return "#" + digits[:6].lower() + digits[6:].lower().removesuffix("ff")
    return None if text.lower() in _UNCOLORED or text in spreadsheet.ERRORS else text
