"""Colorings as text or CSV: rows of `u v color`, or one color a line."""

import re
from array import array
from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby

from edgecolor.base.errors import InputError
from edgecolor.formats.colorings.attributes import color_attribute
from edgecolor.formats.colorings.listed import ListedColoring, color_of, in_edge_order
from edgecolor.formats.tables.edge_layout import ROW_NUMBERS, count_titles, stands_out
from edgecolor.formats.tables.header import (
    Layout,
    adopt_commented_header,
    check_columns,
    chosen_layout,
    named_ends,
    normal,
    title_notes,
)
from edgecolor.formats.tables.spreadsheet import is_formula
from edgecolor.formats.tables.table import TITLE_ROWS, Row, Table
from edgecolor.formats.text.source import Lines, Source
from edgecolor.formats.version import ANY_TEXT_HEADING
from edgecolor.formats.wording import quote

_OPTION = "--coloring-columns"
_COLOR_NAMES = re.compile("(?:edge)?colou?rs?(?:id|index)?")
_SEVERAL_VALUES = re.compile(r"[^\w .#+-]|\w\W++\w++\W++\w")


def read(source: Source, format: str, columns: Sequence[str] | None) -> Iterator[ListedColoring]:
    if columns is not None:
        check_columns(columns, 3, _OPTION)
    if not ANY_TEXT_HEADING.match(source.head()):
        yield _coloring(Table(source.lines(), format), columns)
        return
    for lines in _sections(source.lines()):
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
    if columns is None:
        adopt_commented_header(table)
    sample = table.sample
    if columns is None and len(sample) == 1 and _is_list_of_colors(sample[0][1]):
        return ListedColoring([color_of(cell) for cell in sample[0][1]])
    layout = chosen_layout(sample, columns, None, _OPTION) if columns else _find_layout(sample)
    rows = table.rows(layout.skip)
    if columns is None:
        rows = _no_wider(rows, len(layout.header[1]) if layout.header else len(layout.columns))
    listed = _READERS[len(layout.columns)](rows, layout)
    if table.separator is not None and listed.ends:
        listed.guarded = not any(is_formula(str(end)) for pair in listed.ends for end in pair)
    listed.notes += title_notes(sample, layout) + table.notes()
    if layout.header and columns is None and _color_column(layout.header[1]) is None:
        number, cells = layout.header
        listed.notes.append(
            f"line {number} was read as a header, with the colors under "
            f"{quote(cells[layout.columns[-1]])} ({_OPTION} picks other columns)"
        )
    return listed


def _is_list_of_colors(cells: list[str]) -> bool:
    """All the colors on one line. Three cells are `u v color`; matching may reconsider that."""
    return len(cells) != 3 and all(cell.isdigit() for cell in cells)


def _color_column(cells: list[str]) -> int | None:
    return next((at for at, cell in enumerate(cells) if _COLOR_NAMES.fullmatch(normal(cell))), None)


def _find_layout(sample: list[Row]) -> Layout:
    for at, row in enumerate(sample[:TITLE_ROWS]):
        if columns := _named_columns(row, sample[at + 1 :]):
            return Layout(at + 1, row, columns)
    titles = count_titles(sample)
    rows = sample[titles:]
    if rows and not any(any(cells[1:]) for _, cells in rows):
        return Layout(0, None, (0,))
    if rows and all(len(cells) == 2 for _, cells in rows):
        raise InputError(
            f"line {rows[0][0]}: expected 'u v color' or one color a line, but every row has two "
            "cells; is this the graph and not its coloring?"
        )
    if rows and len(rows[0][1]) == 3 and stands_out(rows):
        return Layout(titles + 1, rows[0], (0, 1, 2))
    return Layout(titles, None, (0, 1, 2))


def _named_columns(row: Row, below: list[Row]) -> tuple[int, ...] | None:
    """The columns to read, if this row is a header."""
    number, cells = row
    color = _color_column(cells)
    filled = [at for at, cell in enumerate(cells) if cell]
    if color is None:
        ends = named_ends(cells, doubtful=False)
        if ends is None or len(filled) != 3 or color_of(cells[-1]) != cells[-1]:
            return None
        return *ends, *(at for at in filled if at not in ends)
    if color == 1 and len(cells) == 2 and _are_numbered(cells[0], below):
        return 0, 1
    if len(filled) == 1:  # a title such as "Colors" has wider rows under it
        return (color,) if all(len(other) == len(cells) for _, other in below) else None
    if color < 2 and isinstance(color_of(cells[-1]), int):  # a vertex called "color"
        return None
    if ends := named_ends(cells, doubtful=True):
        return *ends, color
    if below and not _heads_colors(cells, color, below[0][1]):  # a title with the word in it
        return None
    others = [at for at in filled if at != color]
    if len(others) != 2:
        raise InputError(
            f"line {number}: the header {quote(', '.join(cells))} does not say which columns are "
            f"the ends of an edge; name them and the color with {_OPTION}"
        )
    return *others, color


def _are_numbered(name: str, rows: list[Row]) -> bool:
    return normal(name) in ROW_NUMBERS and all(cells[0].isdigit() for _, cells in rows)


def _heads_colors(cells: list[str], column: int, next_row: list[str]) -> bool:
    if len(cells) != len(next_row):
        return False
    return not any(cells[column + 1 :]) or (column == 0 and isinstance(color_of(next_row[0]), int))


def _no_wider(rows: Iterator[Row], width: int) -> Iterator[Row]:
    for number, cells in rows:
        if any(cells[width:]):
            raise InputError(
                f"line {number}: {quote(' | '.join(cells))} has more than {width} cells, so it is "
                f"unclear which is the color; quote names that have spaces, or pass {_OPTION}"
            )
        yield number, cells


def _in_order(rows: Iterator[Row], layout: Layout) -> ListedColoring:
    (column,) = layout.columns
    listed = ListedColoring([], lines=(lines := array("q")))
    for number, cells in rows:
        listed.colors.append(_color(cells, column, number))
        lines.append(number)
    if layout.header is None:
        _refuse_rows_in_one_cell(listed)
    return listed


def _refuse_rows_in_one_cell(listed: ListedColoring) -> None:
    """Rows such as `(1, 2, 5)` or `1-2:5` all differ, so as colors they would never clash."""
    colors = listed.colors
    suspects = (
        at for at, c in enumerate(colors) if isinstance(c, str) and _SEVERAL_VALUES.search(c)
    )
    if (at := next(suspects, None)) is not None and len(set(colors)) == len(colors):
        raise InputError(
            f"{listed.place(at)}: {quote(colors[at])} may be a whole row and not one color; write "
            "'u v color' rows, or put the header 'color' above a list of colors"
        )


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
        if not (layout.header and cells == layout.header[1]):
            ends.append((cells[u], cells[v]))
            listed.colors.append(_color(cells, color, number))
            lines.append(number)
    return listed


def _color(cells: list[str], column: int, line: int) -> Hashable:
    cell = cells[column] if column < len(cells) else ""
    return color_of(color_attribute(cell, line) if cell.startswith("{") else cell)


_READERS = {1: _in_order, 2: _by_number, 3: _by_ends}  # by the number of columns that are read
