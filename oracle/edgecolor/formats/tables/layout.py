"""Settling a table's header and columns. An option is obeyed, and its guess is then not made."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from edgecolor.base.errors import InputError
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.guesses import columns as column_guesses
from edgecolor.formats.tables.guesses import headers, lookalikes
from edgecolor.formats.tables.guesses.columns import named_color, named_ends
from edgecolor.formats.tables.table import TITLE_ROWS, Table
from edgecolor.formats.text.names import by_key
from edgecolor.formats.text.numbers import is_number
from edgecolor.formats.wording import name, quote


@dataclass(frozen=True)
class TableOptions:
    """What the user said about a table. `None` leaves a question to the guesses."""

    header: bool | None = None
    columns: Sequence[str] | None = None
    separator: str | None = None
    multiplicity: str | None = None
    is_edge_list: bool = False


def settle_edges(table: Table, told: TableOptions) -> None:
    """The columns become the two ends, and then the multiplicity if the user named one."""
    ends = _checked(told.columns, 2, "--columns")
    counts = [] if told.multiplicity is None else [told.multiplicity]
    option = " and ".join(["--columns"] * bool(ends) + ["--multiplicity"] * bool(counts))
    named, table.columns = _find(table, [*ends, *counts], told.header, option)
    given = table.columns[: len(ends)]
    if named or told.header is False:
        table.set_header(named)
    elif told.header:
        table.set_header(headers.when_told(table))
    else:
        table.set_header(headers.in_comment(table) or headers.of_edges(table, given))
    if not ends:
        guessed = column_guesses.end_columns(table.names, table.body, taken=table.columns)
        table.columns = _distinct((*guessed, *table.columns), option)
        if column_guesses.are_unclear(table.names, guessed):
            raise _unclear(table, "the ends of an edge; name them with --columns")
    if not (ends or counts or told.is_edge_list or named_ends(table.names, doubtful=False)):
        lookalikes.refuse_other_kinds([cells for _, cells in table.sample], not table.separator)
    if table.header and (named or not ends):
        _check_header_fits(table, table.header[0])
    if table.header and not (named and ends):
        table.notes += _header_notes(table, table.header[0], told)


def settle_colors(table: Table, columns: Sequence[str] | None) -> None:
    """The last column becomes the color. Before it come the two ends, an edge number or nothing."""
    option = "--coloring-columns"
    named, chosen = _find(table, _checked(columns, 3, option), None, option)
    if named or table.ours:
        table.set_header(named)
    else:
        table.set_header(headers.in_comment(table) or headers.of_colors(table, chosen[:2]))
    table.columns = chosen or column_guesses.coloring_columns(table.names, table.body)
    if not table.columns:
        raise _unclear(table, f"the ends and the color; name them with {option}")
    if table.header and not named and named_color(table.names) is None:
        table.notes.append(
            f"line {table.header[0]} was read as a header, with the colors in column "
            f"{table.columns[-1] + 1} ({option} picks other columns)"
        )


def _checked(columns: Sequence[str] | None, number: int, option: str) -> Sequence[str]:
    if columns is not None and (len(columns) != number or len(set(columns)) != number):
        raise InputError(f"{option} takes {number} different columns, separated by commas")
    return columns or ()


def _distinct(columns: tuple[int, ...], option: str) -> tuple[int, ...]:
    if len(set(columns)) < len(columns):
        raise InputError(f"{option}: one column is named twice")
    return columns


def _find(
    table: Table, columns: Sequence[str], has_header: bool | None, option: str
) -> tuple[Row | None, tuple[int, ...]]:
    """The positions of the user's columns. A name among them tells which row is the header.

    Numbers are positions if they all can be. Otherwise they are names, as pandas gives: 0, 1, 2.
    """
    width = max((len(cells) for _, cells in table.sample), default=10**6)
    numbered = {column: int(column) - 1 for column in columns if re.fullmatch(r"\d{1,6}", column)}
    if not all(0 <= at < width for at in numbered.values()):
        numbered = {}
    if all(column in numbered for column in columns):
        return None, _distinct(tuple(map(numbered.__getitem__, columns)), option)
    rows = table.sample[:TITLE_ROWS] + headers.comment_above(table)
    if all(map(str.isdigit, columns)):  # numbers further down are data
        rows = rows[:1] if has_header else []
    for row in rows if has_header is not False else ():
        at = by_key((cell, at) for at, cell in enumerate(row[1])) | numbered
        found = tuple(at.get(column, at.get(column.lower(), -1)) for column in columns)
        if -1 not in found:
            return row, _distinct(found, option)
    first = f"; the first row is {quote(', '.join(table.sample[0][1]))}" if table.sample else ""
    raise InputError(f"{option}: there is no column {quote(','.join(columns))}{first}")


def _unclear(table: Table, what: str) -> InputError:
    assert table.header is not None  # without one, the first columns are taken
    line, names = table.header[0], quote(", ".join(table.names))
    return InputError(f"line {line}: the header {names} does not say which columns are {what}")


def _check_header_fits(table: Table, line: int) -> None:
    """R and pandas print row numbers with no name over them, which shifts the other names."""
    names, body = table.names, table.body
    if not body or len({cells[0] for cells in body}) < len(body) or all(map(str.isdigit, names)):
        return
    if all(len(cells) == len(names) + 1 and cells[0].isdigit() and cells[-1] for cells in body):
        u, v, *_ = table.columns
        raise InputError(
            f"line {line}: the header is one name short; if the rows begin with their own "
            f"numbers, pass --header --columns {u + 2},{v + 2}, or else --header --columns "
            f"{u + 1},{v + 1}"
        )


def _header_notes(table: Table, line: int, told: TableOptions) -> list[str]:
    """Say what was assumed, wherever the file could have meant something else."""
    names = table.names
    read = [names[at] for at in table.columns[:2] if at < len(names)]
    under = f"the ends of each edge under {' and '.join(map(name, read))}"
    if told.header and told.columns:
        mistakable = set(told.columns) <= set(names) and list(told.columns) != read
        return [f"--columns counts from 1, so it found {under}"] if mistakable else []
    is_clear = named_ends(names, doubtful=False) and not any(map(is_number, names))
    recurs = any(set(read) & set(cells) for cells in table.body if cells != names)
    if told.header and not headers.comment_above(table):  # which the user may have meant
        is_clear, recurs = is_clear or len(names) == 2, False
    if is_clear and not recurs:
        return []
    return [
        f"line {line} was read as a header, with {under} "
        "(--no-header reads it as an edge; --columns picks other columns)"
    ]
