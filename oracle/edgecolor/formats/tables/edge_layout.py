"""The layout of an edge list that comes with no options, told from its first rows."""

import re
from dataclasses import replace

from edgecolor.base.errors import InputError
from edgecolor.formats.tables.header import Layout, is_number, named_ends, normal
from edgecolor.formats.tables.table import TITLE_ROWS, Row
from edgecolor.formats.wording import quote

ROW_NUMBERS = ("", "id", "index", "edge", "edgeid", "unnamed0")
_NOT_ENDS = (
    "weight",
    "count",
    "value",
    "type",
    "color",
    "distance",
    "cost",
    "length",
    "date",
    "label",
)


def find_layout(sample: list[Row], header: bool | None) -> Layout:
    """`header` is what the user said, if anything."""
    if header is not False and (layout := _named(sample, certain=bool(header))):
        return layout
    titles = count_titles(sample)
    rows = sample[titles:]
    if rows and (header or (header is None and stands_out(rows))):
        return replace(_unnamed(rows[0]), skip=titles + 1)
    return Layout(titles, None, _filled_columns(rows))


def shape(name: str) -> str:
    """What names of one kind have in common: v1 is like v27, and a is like b."""
    return "a" if len(name) == 1 and name.isalpha() else re.sub(r"\d+", "0", name)


def _named(sample: list[Row], certain: bool) -> Layout | None:
    """A row that names the two ends, and is not a pair of vertices that happen to be so called."""
    for at, row in enumerate(sample[:TITLE_ROWS]):
        clear = named_ends(row[1], doubtful=False)
        ends = clear or named_ends(row[1], doubtful=True)
        if ends is None or row[1][-1].startswith("{"):  # a header has no attributes
            continue
        if normal(row[1][ends[0]]) == "from" and named_ends(row[1][: min(ends)], doubtful=True):
            raise _unclear_header(row)  # they may be the dates of `node1,node2,from,to`
        below = [cells for _, cells in sample[at + 1 :] if cells != row[1]]
        vertices = {cells[end] for cells in below for end in ends if end < len(cells)}
        names = {row[1][end] for end in ends}
        above = [cells for _, cells in sample[:at] if len(list(filter(None, cells))) > 1]
        if certain:
            return Layout(at + 1, row, ends)
        if any(vertices.intersection(cells[:2]) for cells in above) or (above and not below):
            return None
        if clear and names <= vertices:
            raise InputError(
                f"line {row[0]}: {quote(' '.join(row[1]))} could be a header or an edge, since "
                "both names are also vertices; pass --header or --no-header"
            )
        if clear or _unlike(names, vertices, row[1], below):
            return Layout(at + 1, row, ends)
    return None


def _unlike(names: set[str], vertices: set[str], row: list[str], below: list[list[str]]) -> bool:
    """Whether a row with doubtful names, such as `u v`, differs in kind from the rows below."""
    if not below or names & vertices or any(map(is_number, row)):
        return False
    return not set(map(shape, names)) & set(map(shape, vertices)) or _heads_numbers(row, below)


def count_titles(sample: list[Row]) -> int:
    """How many rows of a single cell stand above the first row of more."""
    for at, (_, cells) in enumerate(sample[:TITLE_ROWS]):
        if any(cells[1:]):
            return at
    return 0


def stands_out(rows: list[Row]) -> bool:
    """Whether the first row has words where all the others have numbers, and names no vertex."""
    first, below = rows[0][1], [cells for _, cells in rows[1:]]
    vertices = {cell for cells in below for cell in cells[:2]}
    if any(map(is_number, first)) or vertices.intersection(filter(None, first[:2])):
        return False
    return _heads_numbers(first, below)


def _heads_numbers(row: list[str], below: list[list[str]]) -> bool:
    return bool(below) and any(
        cell and all(column < len(cells) and is_number(cells[column]) for cells in below)
        for column, cell in enumerate(row)
    )


def _unnamed(header: Row) -> Layout:
    """Under a header that we do not know, the ends are the first two columns."""
    names = [normal(cell) for cell in header[1]]
    first = 1 if len(names) > 2 and names[0] in ROW_NUMBERS else 0
    if any(name in _NOT_ENDS for name in names[first : first + 2]):
        raise _unclear_header(header)
    return Layout(1, header, (first, first + 1))


def _unclear_header(header: Row) -> InputError:
    return InputError(
        f"line {header[0]}: the header {quote(', '.join(header[1]))} does not say which two "
        "columns are the ends of an edge; name them with --columns"
    )


def _filled_columns(rows: list[Row]) -> tuple[int, int]:
    """The first two columns, not counting an empty margin on the left."""
    margin = min((next(i for i, cell in enumerate(cells) if cell) for _, cells in rows), default=0)
    return margin, margin + 1
