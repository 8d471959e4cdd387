"""Settling a table's header and columns. An option is obeyed, and its guess is then not made."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from edgecolor.base.errors import InputError
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.guesses import columns as column_guesses
from edgecolor.formats.tables.guesses import headers, lookalikes
from edgecolor.formats.tables.guesses.columns import named_color, named_ends
from edgecolor.formats.tables.table import Layout, Table
from edgecolor.formats.text.names import by_key
from edgecolor.formats.wording import name, quote


@dataclass(frozen=True)
class TableOptions:
    """What the user said about a table. `None` leaves a question to the guesses."""

    header: bool | None = None
    columns: Sequence[str] | None = None
    separator: str | None = None
    multiplicity: str | None = None
    is_edge_list: bool = False


def edge_layout(table: Table, told: TableOptions) -> Layout:
    """Its columns are the two ends, and then the multiplicity if the user named one."""
    ends = _checked(told.columns, 2, "--columns")
    counts = [] if told.multiplicity is None else [told.multiplicity]
    option = " and ".join(["--columns"] * bool(ends) + ["--multiplicity"] * bool(counts))
    named = _row_with_names(table, [*ends, *counts], told.header, option)
    if named or told.header is not None:
        header = named or (headers.when_told(table.sample) if told.header else None)
    else:
        header = _commented_header(table) or headers.of_edges(
            table.sample, _positions(table, ends, None), spaced=table.separator is None
        )
    layout = _layout(table, header, _positions(table, [*ends, *counts], header), option)
    names, body = layout.names, table.body(layout)
    if not ends:
        guessed = column_guesses.end_columns(names, body, taken=layout.columns)
        layout = _layout(table, header, (*guessed, *layout.columns), option)
        if header and column_guesses.are_unclear(names, guessed):
            raise _unclear(header, "the ends of an edge; name them with --columns")
    if not (ends or counts or told.is_edge_list or named_ends(names, doubtful=False)):
        _refuse_lookalikes(table)
    if header and not (ends and all(map(_is_position, ends))):
        _check_header_fits(header, body, layout.columns)
    table.notes += _header_notes(layout, body, told) if not (named and ends) else []
    return layout


def coloring_layout(table: Table, columns: Sequence[str] | None) -> Layout:
    """Its columns end with the color. Before that come the two ends, an edge number or nothing."""
    option = "--coloring-columns"
    chosen = _checked(columns, 3, option)
    header = _row_with_names(table, chosen, None, option)
    if not (header or table.ours):
        ends = _positions(table, chosen[:2], None)
        header = _commented_header(table) or headers.of_colors(table.sample, ends)
    layout = _layout(table, header, _positions(table, chosen, header), option)
    found = layout.columns or column_guesses.coloring_columns(layout.names, table.body(layout))
    if found is None:
        assert header is not None
        raise _unclear(header, f"the ends and the color; name them with {option}")
    if header and named_color(layout.names) is None and all(map(_is_position, chosen)):
        table.notes.append(
            f"line {header[0]} was read as a header, with the colors in column {found[-1] + 1} "
            f"({option} picks other columns)"
        )
    return Layout(header, layout.after, found)


def noting_unread_columns(table: Table, layout: Layout, advice: str) -> Iterator[Row]:
    """The table's rows. A column that holds anything but NetworkX's dicts is read, or noted."""
    seen = set(layout.columns)
    widths = set()
    for row in table.rows(layout):
        if len(row[1]) not in widths or len(row[1]) > len(seen):
            widths.add(len(row[1]))
            seen.update(at for at, cell in enumerate(row[1]) if cell[:1] not in ("", "{"))
        yield row
    if unread := sorted(seen.difference(layout.columns)):
        names = layout.names
        shown = [name(names[at]) if names[at : at + 1] > [""] else str(at + 1) for at in unread]
        table.notes.append(
            f"{'the rows differ in length; ' if len(widths) > 1 else ''}"
            f"ignored column{'s' if unread[1:] else ''} {', '.join(shown[:5])}"
            f"{', ...' if unread[5:] else ''} ({advice})"
        )


def _layout(table: Table, header: Row | None, columns: tuple[int, ...], option: str) -> Layout:
    if len(set(columns)) < len(columns):
        raise InputError(f"{option}: one column is named twice")
    return table.layout(header, columns)


def _checked(columns: Sequence[str] | None, number: int, option: str) -> Sequence[str]:
    if columns is not None and (len(columns) != number or len(set(columns)) != number):
        raise InputError(f"{option} takes {number} different columns, separated by commas")
    return columns or ()


def _is_position(column: str) -> bool:
    return re.fullmatch("[1-9][0-9]{0,5}", column) is not None


def _names_among(table: Table, columns: Sequence[str]) -> list[str]:
    """A number is a column's position, unless the table has too few columns for that."""
    width = max((len(cells) for _, cells in table.sample), default=10**6)
    return [column for column in columns if not _is_position(column) or int(column) > width]


def _row_with_names(
    table: Table, columns: Sequence[str], header: bool | None, option: str
) -> Row | None:
    """A column's name says that there is a header, and which row it is."""
    wanted = {column.lower() for column in _names_among(table, columns)}
    if not wanted:
        return None
    rows = table.sample[: headers.TITLE_ROWS] + _comment_above(table)
    if all(map(str.isdigit, wanted)):  # numbers further down are data
        rows = rows[:1] if header else []
    for row in rows if header is not False else ():
        if wanted <= {cell.strip().lower() for cell in row[1]}:
            return row
    found = f"; the first row is {quote(', '.join(table.sample[0][1]))}" if table.sample else ""
    raise InputError(f"{option}: there is no column {quote(','.join(columns))}{found}")


def _positions(table: Table, columns: Sequence[str], header: Row | None) -> tuple[int, ...]:
    at = by_key((cell, at) for at, cell in enumerate(header[1] if header else ()))
    names = _names_among(table, columns)
    if names and all(map(str.isdigit, columns)):  # as pandas names columns: 0, 1, 2
        names = [column for column in columns if column in at]
    return tuple(at.get(c, at.get(c.lower(), 0)) if c in names else int(c) - 1 for c in columns)


def _comment_above(table: Table) -> list[Row]:
    number = table.sample[0][0] - 1 if table.sample else 0
    text = table.comments.get(number, "").lstrip("#%/ ")
    return [(number, [cell.strip() for cell in text.split(table.separator)])] if text else []


def _commented_header(table: Table) -> Row | None:
    for row in _comment_above(table):
        if headers.is_in_comment(row[1], table.sample[0][1]):
            table.notes.append(f"the comment on line {row[0]} was read as the header")
            return row
    return None


def _unclear(header: Row, what: str) -> InputError:
    names = quote(", ".join(header[1]))
    return InputError(f"line {header[0]}: the header {names} does not say which columns are {what}")


def _refuse_lookalikes(table: Table) -> None:
    rows = [cells for _, cells in table.sample[headers.count_titles(table.sample) :]]
    if kind := lookalikes.other_kind(rows, spaced=table.separator is None):
        raise InputError(
            f"this looks like {kind}, which is not supported; if each row is an edge, pass "
            "--columns 1,2"
        )


def _check_header_fits(header: Row, body: list[list[str]], columns: Sequence[int]) -> None:
    """R and pandas print row numbers with no name over them, which shifts the other names."""
    number, names = header
    if not body or len({cells[0] for cells in body}) < len(body) or all(map(str.isdigit, names)):
        return
    if all(len(cells) == len(names) + 1 and cells[0].isdigit() and cells[-1] for cells in body):
        u, v, *_ = columns
        raise InputError(
            f"line {number}: the header is one name short; if the rows begin with their own "
            f"numbers, pass --header --columns {u + 2},{v + 2}, or else --header --columns "
            f"{u + 1},{v + 1}"
        )


def _header_notes(layout: Layout, body: list[list[str]], told: TableOptions) -> list[str]:
    """Say what was assumed, wherever the file could have meant something else."""
    if layout.header is None:
        return []
    names, ends = layout.names, layout.columns[:2]
    read = [names[at] for at in ends if at < len(names)]
    under = f"the ends of each edge under {' and '.join(map(name, read))}"
    if told.header and told.columns:
        mistakable = set(told.columns) <= set(names) and list(told.columns) != read
        return [f"--columns counts from 1, so it found {under}"] if mistakable else []
    is_clear = named_ends(names, doubtful=False) and not any(map(headers.is_number, names))
    recurs = any(set(read) & set(cells) for cells in body if cells != names)
    if (is_clear and (told.header or not recurs)) or (told.header and len(names) == 2):
        return []
    return [
        f"line {layout.after} was read as a header, with {under} "
        "(--no-header reads it as an edge; --columns picks other columns)"
    ]
