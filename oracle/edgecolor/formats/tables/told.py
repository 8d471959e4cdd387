"""Finds the header and the columns that an option or a comment points to."""

import re
from collections.abc import Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.facts.column import Column
from edgecolor.formats.tables.facts.vocabulary import named_ends
from edgecolor.formats.tables.table import TITLE_ROWS, Table
from edgecolor.formats.text.names import by_key
from edgecolor.formats.text.numbers import is_number
from edgecolor.formats.wording import quote


def checked(columns: Sequence[str] | None, number: int, option: str) -> Sequence[str]:
    if columns is not None and (len(columns) != number or len(set(columns)) != number):
        raise InputError(f"{option} takes {number} different columns, separated by commas")
    return columns or ()


def distinct(columns: tuple[int, ...], option: str) -> tuple[int, ...]:
    if len(set(columns)) < len(columns):
        raise InputError(f"{option}: one column is named twice")
    return columns


def find_columns(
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
        return None, distinct(tuple(map(numbered.__getitem__, columns)), option)
    rows = table.sample[:TITLE_ROWS] + table.comment_above()
    if all(map(str.isdigit, columns)):  # numbers further down are data
        rows = rows[:1] if has_header else []
    for row in rows if has_header is not False else ():
        at = by_key((cell, at) for at, cell in enumerate(row[1])) | numbered
        found = tuple(at.get(column, at.get(column.lower(), -1)) for column in columns)
        if -1 not in found:
            return row, distinct(found, option)
    first = f"; the first row is {quote(', '.join(table.sample[0][1]))}" if table.sample else ""
    raise InputError(f"{option}: there is no column {quote(','.join(columns))}{first}")


def when_told(table: Table) -> Row:
    """Under --header it is the first row, but for titles that are shorter or stand apart."""
    rows = table.sample[:TITLE_ROWS]
    for at, row in enumerate(rows):
        if named_ends(row[1], doubtful=True):
            alike = any(len(list(filter(None, cells))) == len(row[1]) for _, cells in rows[:at])
            return row if not alike or row[0] > rows[at - 1][0] + 1 else rows[0]
    return rows[0]


def in_comment(table: Table) -> Row | None:
    """A comment is followed if its mark heads row numbers, or it names unusual ends."""
    for row in table.comment_above():
        names, first = row[1], table.sample[0][1]
        is_full = len(names) == len(first) > 2 and all(names[1:])
        if is_full and not names[0] and Column(0, (), table.below(None)).counts_up:
            return row
        ends = named_ends(names, doubtful=True)
        if ends and (max(ends) > 1 or len(names) > 3) and len(names) == len(first):
            is_prose = abs(ends[0] - ends[1]) > 1 or not re.fullmatch(r"[\w ]+", "".join(names))
            return row if not is_prose and any(map(is_number, first)) else None
    return None


def unclear(header: Row, what: str) -> InputError:
    line, names = header[0], quote(", ".join(header[1]))
    return InputError(f"line {line}: the header {names} does not say which columns are {what}")
