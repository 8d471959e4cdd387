"""A matrix of counts, as the bipartite multigraph that joins each row so often to each column."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.graphs import matrix_market
from edgecolor.formats.records import Builder, Records
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.guesses import headers
from edgecolor.formats.tables.table import Table
from edgecolor.formats.text.json_values import documents
from edgecolor.formats.text.numbers import multiplicity
from edgecolor.formats.text.source import Source
from edgecolor.formats.wording import count, quote

_TOTAL = re.compile(r"(?:grand )?totals?|sum|all", re.IGNORECASE)  # the last is how pandas says it


def read(source: Source, format: str) -> Iterator[Records]:
    if format == "mtx":
        yield from matrix_market.read(source, as_counts=True)
        return
    if format != "json":
        raise InputError(f"--matrix is for tables, JSON and Matrix Market, and this is {format}")
    for rows in documents(source):
        if not (isinstance(rows, list) and all(isinstance(row, list) for row in rows)):
            raise InputError("--matrix takes a JSON list of lists of counts")
        try:
            yield _from_rows(enumerate(([*map(str, row)] for row in rows), 1), named_rows=False)
        except InputError as error:
            raise InputError(str(error).replace("line ", "record ", 1)) from None


def read_table(table: Table, has_header: bool | None) -> Records:
    header, named_rows = headers.of_matrix(table, has_header)
    table.set_header(header)
    width = max(map(len, table.body[:1]), default=0) - named_rows
    names = table.names[1:] if named_rows and len(table.names) > width else table.names
    records = _from_rows(table.rows(), names, named_rows=named_rows)
    records.notes += table.notes
    return records


def _from_rows(rows: Iterable[Row], columns: Sequence[str] = (), *, named_rows: bool) -> Records:
    """Rows and columns that have no names are called r1, r2, ... and c1, c2, ..."""
    rows = list(rows)
    width = len(columns) or max((len(cells) - named_rows for _, cells in rows[:1]), default=0)
    left = _labels([cells[0] if named_rows else "" for _, cells in rows], "r")
    right = _labels(columns or [""] * width, "c")
    if set(left) & set(right):
        left, right = [f"row {n}" for n in left], [f"column {n}" for n in right]
    builder = Builder()
    for u, (number, cells) in zip(left, rows, strict=True):
        if len(counts := cells[named_rows:]) != width:
            raise InputError(f"line {number}: expected {width} counts, but found {len(counts)}")
        for v, cell in zip(right, counts, strict=True):
            builder.add_edges(u, v, number, multiplicity(cell or "0", number))
    records = builder.records()
    records.parallel, records.two_sided = True, not (columns or named_rows)
    if left and right:
        records.notes.append(
            f"it was read as {count(len(left), 'row')}, from {quote(left[0])}, "
            f"by {count(width, 'column')}, from {quote(right[0])}"
        )
    return records


def _labels(names: Sequence[str], letter: str) -> list[str]:
    labels = [name or f"{letter}{at}" for at, name in enumerate(names, 1)]
    if len(labels) > 1 and _TOTAL.fullmatch(labels[-1]):
        raise InputError(f"{quote(labels[-1])} seems to hold totals; delete it, or rename it")
    for twice in (label for label, times in Counter(labels).items() if times > 1):
        raise InputError(f"two {'rows' if letter == 'r' else 'columns'} are called {quote(twice)}")
    return labels
