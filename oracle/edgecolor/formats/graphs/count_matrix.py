"""A matrix of counts, as the bipartite multigraph that joins each row so often to each column."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.graphs import matrix_market
from edgecolor.formats.graphs.numbered import multiplicity
from edgecolor.formats.records import Builder, Records
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.guesses import headers
from edgecolor.formats.tables.table import Table
from edgecolor.formats.text.json_values import documents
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
    header, named_rows = headers.of_matrix(table.sample, has_header)
    layout = table.layout(header, (0, 1))
    width = max(map(len, table.body(layout)[:1]), default=0) - named_rows
    names = layout.names[1:] if named_rows and len(layout.names) > width else layout.names
    records = _from_rows(table.rows(layout), names, named_rows=named_rows)
    records.notes += table.notes
    return records


def _from_rows(rows: Iterable[Row], columns: Sequence[str] = (), *, named_rows: bool) -> Records:
    """Rows and columns that have no names are called r1, r2, ... and c1, c2, ..."""
    builder = Builder()
    names: list[str] = []
    width = len(columns)
    for number, cells in rows:
        counts = cells[named_rows:]
        width = width or len(counts)
        if len(counts) != width:
            raise InputError(f"line {number}: expected {width} counts, but found {len(counts)}")
        for column, cell in enumerate(counts):
            builder.add_edges(
                (0, len(names)), (1, column), number, multiplicity(cell or "0", number)
            )
        names.append(cells[0] if named_rows else "")
    sides = [_labels(names, "r"), _labels(columns or [""] * width, "c")]
    if set(sides[0]) & set(sides[1]):
        sides = [[f"row {n}" for n in sides[0]], [f"column {n}" for n in sides[1]]]
    records = builder.records()
    label: dict[object, str] = {(s, at): n for s in (0, 1) for at, n in enumerate(sides[s])}
    records.labels = [label[vertex] for vertex in records.labels]
    records.parallel, records.two_sided = True, not (columns or named_rows)
    if names and width:
        records.notes.append(
            f"it was read as {count(len(names), 'row')}, from {quote(sides[0][0])}, "
            f"by {count(width, 'column')}, from {quote(sides[1][0])}"
        )
    return records


def _labels(names: Sequence[str], letter: str) -> list[str]:
    labels = [name or f"{letter}{at}" for at, name in enumerate(names, 1)]
    if len(labels) > 1 and _TOTAL.fullmatch(labels[-1]):
        raise InputError(f"{quote(labels[-1])} seems to hold totals; delete it, or rename it")
    for twice in (label for label, times in Counter(labels).items() if times > 1):
        raise InputError(f"two {'rows' if letter == 'r' else 'columns'} are called {quote(twice)}")
    return labels
