"""Telling whether a table has a header, and which columns hold the ends of an edge."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from edgecolor.base.errors import InputError
from edgecolor.formats.tables.table import TITLE_ROWS, Row, Table
from edgecolor.formats.wording import count, quote

# Names for the two ends, best first. A noun may be added to both: source_id, FromNodeId, node1.
_CLEAR_PAIRS = (
    ("source", "target"),
    ("source", "destination"),
    ("source", "dest"),
    ("src", "dst"),
    ("src", "dest"),
    ("src", "tgt"),
    ("src", "trg"),
    ("from", "to"),
    ("origin", "destination"),
    ("origin", "dest"),
)
_DOUBTFUL_PAIRS = (  # these could as well be vertices
    ("u", "v"),
    ("tail", "head"),
    ("start", "end"),
    ("parent", "child"),
    ("sender", "receiver"),
    ("control", "target"),
    ("left", "right"),
    ("1", "2"),
    ("a", "b"),
    ("i", "j"),
)
_NOUNS = re.compile(r"node|vertex|endpoint|name|label|airport|station|city|qubit|protein|gene|user")
_NUMBER = re.compile(r"[-+]?(?:\d++[.,]?\d*+|\.\d++)(?:[eE][-+]?\d++)?")


@dataclass(frozen=True)
class Layout:
    """How many rows come before the data, the header if there is one, and the columns to read."""

    skip: int
    header: Row | None
    columns: tuple[int, ...]


def is_number(cell: str) -> bool:
    return _NUMBER.fullmatch(cell) is not None


def normal(cell: str) -> str:
    """A column's name without case, spaces or punctuation."""
    return re.sub(r"[\W_]", "", cell.casefold())


def named_ends(cells: list[str], *, doubtful: bool) -> tuple[int, int] | None:
    """The columns whose names say that they are the two ends of an edge."""
    names = [normal(cell) for cell in cells]
    stems = [re.sub("id$|^id|^v(?=[12])", "", _NOUNS.sub("", name)) for name in names]

    def found(pairs: Sequence[tuple[str, str]]) -> Iterator[tuple[int, int]]:
        for (first, second), spelling in product(pairs, (names, stems)):
            if first in spelling and second in spelling:
                u, v = spelling.index(first), spelling.index(second)
                if len(first) > 1 or first == "u" or names[u] != first:  # not a bare 1, a, i
                    yield u, v

    clear = next(found(_CLEAR_PAIRS), None)
    # In `node1,node2,start,end` the later pair is of times.
    return clear if clear or not doubtful else min(found(_DOUBTFUL_PAIRS), key=min, default=None)


def adopt_commented_header(table: Table) -> None:
    """NumPy writes its header as a comment. Follow it where the usual columns would be wrong."""
    if table.last_comment is None or not table.sample:
        return
    names, first = table.last_comment[1], table.sample[0][1]
    ends = named_ends(names, doubtful=True)
    if ends is None or (max(ends) < 2 and len(names) < 4) or len(names) != len(first):
        return
    if abs(ends[0] - ends[1]) > 1:  # prose, such as "source to target"
        return
    if all(re.fullmatch(r"[\w ]+", name) for name in names) and any(map(is_number, first)):
        table.adopt_last_comment()


def check_header_fits(sample: list[Row], layout: Layout) -> None:
    """R and pandas print row numbers with no name over them, which shifts the other names."""
    rows = [cells for _, cells in sample[layout.skip :]]
    if layout.header is None or not rows or len({cells[0] for cells in rows}) < len(rows):
        return
    number, names = layout.header
    if all(len(cells) == len(names) + 1 and cells[0].isdigit() and cells[-1] for cells in rows):
        u, v = layout.columns
        raise InputError(
            f"line {number}: the header is one name short; pass --header with --columns "
            f"{u + 2},{v + 2} if the rows begin with their own numbers, or else {u + 1},{v + 1}"
        )


def chosen_layout(
    sample: list[Row], columns: Sequence[str], header: bool | None, option: str
) -> Layout:
    """The layout for `columns` that the user gave through `option`, by name or by number."""
    if header is not False and (header or not all(map(_is_position, columns))):
        wanted = [column.casefold() for column in columns]
        for at, row in enumerate(sample[:TITLE_ROWS]):
            names = [cell.strip().casefold() for cell in row[1]]
            if set(wanted) <= set(names):
                return Layout(at + 1, row, tuple(map(names.index, wanted)))
    if not all(map(_is_position, columns)):
        found = f"; the first row is {quote(', '.join(sample[0][1]))}" if sample else ""
        raise InputError(f"{option}: no header names the columns {quote(','.join(columns))}{found}")
    positions = tuple(int(column) - 1 for column in columns)
    if header is None:
        header = bool(sample) and named_ends(sample[0][1], doubtful=False) is not None
    return Layout(1, sample[0], positions) if header and sample else Layout(0, None, positions)


def check_columns(columns: Sequence[str], number: int, option: str) -> None:
    if len(columns) != number or len({column.casefold() for column in columns}) != number:
        raise InputError(f"{option} takes {number} different columns, separated by commas")


def title_notes(sample: list[Row], layout: Layout) -> list[str]:
    titles = layout.skip - (layout.header is not None)
    if not titles:
        return []
    return [f"skipped {count(titles, 'row')} above the table, from {quote(' '.join(sample[0][1]))}"]


def _is_position(column: str) -> bool:
    return re.fullmatch("[1-9][0-9]{0,5}", column) is not None
