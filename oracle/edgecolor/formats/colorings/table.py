"""Colorings as text or CSV: rows of `u v color`, or one color a line."""

import ast
import re
import warnings
from array import array
from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby

from edgecolor.base.errors import InputError
from edgecolor.formats.colorings.listed import ListedColoring, color_of, in_edge_order
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.layout import coloring_layout, noting_unread_columns
from edgecolor.formats.tables.spreadsheet import could_be_guarded
from edgecolor.formats.tables.table import Layout, Table
from edgecolor.formats.text.names import by_key
from edgecolor.formats.text.source import Lines, Source
from edgecolor.formats.version import ANY_TEXT_HEADING
from edgecolor.formats.wording import quote

_SEVERAL_VALUES = re.compile(r"[^\w .#+-]|\w\W++\w++\W++\w")


def read(source: Source, format: str, columns: Sequence[str] | None) -> Iterator[ListedColoring]:
    is_ours = ANY_TEXT_HEADING.match(source.head())
    for lines in _sections(source.rows()) if is_ours else [source.rows()]:
        yield _coloring(Table(lines, format), columns)


def _sections(lines: Lines) -> Iterator[Lines]:
    """In our text format, each coloring begins with a heading."""
    headings = 0

    def section(line: tuple[int, str]) -> int:
        nonlocal headings
        headings += ANY_TEXT_HEADING.match(line[1]) is not None
        return headings

    return (group for number, group in groupby(lines, section) if number)


def _coloring(table: Table, columns: Sequence[str] | None) -> ListedColoring:
    if columns is None and len(table.sample) == 1:
        cells = table.sample[0][1]
        if len(cells) != 3 and all(map(str.isdigit, cells)):  # three are `u v color`, for now
            return ListedColoring(list(map(color_of, cells)))
    layout = coloring_layout(table, columns)
    rows = table.rows(layout) if columns else _guessed_rows(table, layout)
    listed = _READERS[len(layout.columns)](rows, layout)
    if table.separator is not None and listed.ends:
        listed.guarded = all(could_be_guarded(str(end)) for pair in listed.ends for end in pair)
    listed.notes += [re.sub("; if [^;]*--separator.*", "", note) for note in table.notes]
    return listed


def _guessed_rows(table: Table, layout: Layout) -> Iterator[Row]:
    body = table.body(layout)
    if len(layout.columns) == 3 and not layout.header and set(map(len, body)) == {2}:
        raise InputError(
            f"line {table.sample[-len(body)][0]}: expected 'u v color' or one color a line, but "
            "every row has two cells; is this the graph and not its coloring?"
        )
    width = len(layout.names or layout.columns)
    for number, cells in noting_unread_columns(table, layout, "--coloring-columns picks others"):
        if any(cells[width:]):
            raise InputError(
                f"line {number}: {quote(' | '.join(cells))} has more than {width} cells, so it is "
                "unclear which is the color; quote names that have spaces, or pass "
                "--coloring-columns"
            )
        yield number, cells


def _in_order(rows: Iterator[Row], layout: Layout) -> ListedColoring:
    listed = ListedColoring([], lines=(lines := array("q")))
    for number, cells in rows:
        listed.colors.append(_color(cells, layout.columns[0], number))
        lines.append(number)
    # Rows such as `(1, 2, 5)` or `1-2:5` all differ, so as colors they would never clash.
    if layout.header is None and len(set(listed.colors)) == len(listed.colors):
        for at, color in enumerate(listed.colors):
            if isinstance(color, str) and _SEVERAL_VALUES.search(color):
                raise InputError(
                    f"{listed.place(at)}: {quote(color)} may be a whole row and not one color; "
                    "write 'u v color' rows, or put the header 'color' above a list of colors"
                )
    return listed


def _by_number(rows: Iterator[Row], layout: Layout) -> ListedColoring:
    edge, color = layout.columns
    return in_edge_order([(cells[edge], _color(cells, color, line)) for line, cells in rows])


def _by_ends(rows: Iterator[Row], layout: Layout) -> ListedColoring:
    u, v, color = layout.columns
    ends: list[tuple[str, str]] = []
    listed = ListedColoring([], ends, lines := array("q"))
    for number, cells in rows:
        if len(cells) <= max(u, v) or not (cells[u] and cells[v]):
            raise InputError(
                f"line {number}: expected 'u v color', but found {quote(' | '.join(cells))}"
            )
        ends.append((cells[u], cells[v]))
        listed.colors.append(_color(cells, color, number))
        lines.append(number)
    return listed


def _color(cells: list[str], column: int, line: int) -> Hashable:
    """The cell may be the dict that NetworkX writes, which is parsed and never evaluated."""
    cell = cells[column] if column < len(cells) else ""
    if not cell.startswith("{"):
        return color_of(cell)
    try:
        with warnings.catch_warnings(action="ignore"):  # of a stray backslash
            parsed = ast.parse(cell, mode="eval").body
        if isinstance(parsed, ast.Dict):
            entries = by_key([*zip(map(_text, parsed.keys), parsed.values, strict=True)][::-1])
            return color_of(_text(entries.get("color", entries.get("colour"))))
    except (SyntaxError, ValueError, RecursionError, MemoryError):  # the last two are depth limits
        pass
    raise InputError(f"line {line}: {quote(cell)} is not a dict that Python can parse")


def _text(node: ast.expr | None) -> str:
    match node:
        case None:
            return ""
        case ast.Constant(value):
            return str(value)
        case ast.Call(ast.Attribute(ast.Name("np")), [value]):  # NumPy 2 writes np.int64(1)
            return _text(value)
    return ast.unparse(node)


_READERS = {1: _in_order, 2: _by_number, 3: _by_ends}  # by the number of columns that are read
