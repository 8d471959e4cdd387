"""A matrix of counts, as the bipartite multigraph that joins each row so often to each column."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass

from edgecolor.base.errors import InputError
from edgecolor.formats.questions import question
from edgecolor.formats.records import Builder, Records
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.guesses import matrices
from edgecolor.formats.tables.table import Table
from edgecolor.formats.text.json_values import documents
from edgecolor.formats.text.numbers import multiplicity
from edgecolor.formats.text.source import Source
from edgecolor.formats.wording import count, quote


@dataclass
class _Matrix:
    rows: list[str]
    columns: list[str]
    lines: list[int]
    counts: list[list[int]]
    is_named: bool


def read(source: Source, format: str) -> Iterator[Records]:
    if format != "json":
        raise InputError(f"--matrix is for tables, JSON and Matrix Market, and this is {format}")
    for rows in documents(source):
        if not (isinstance(rows, list) and all(isinstance(row, list) for row in rows)):
            raise InputError("--matrix takes a JSON list of lists of counts")
        try:
            yield _records(_matrix(enumerate(([*map(str, row)] for row in rows), 1), (), False))
        except InputError as error:
            raise InputError(str(error).replace("line ", "record ", 1)) from None


def read_table(
    table: Table, header: bool | None, row_names: bool | None, totals: bool | None
) -> Records:
    """Each option says whether the matrix has that part. `None` leaves it to the evidence."""
    top, *below = [cells for _, cells in table.sample] or [[""]]
    if header is None and (header := matrices.has_header(top, below)) is None:
        raise _names_or_counts("--header", "the first row", "columns", top[1:])
    table.set_header(table.sample[0] if header and table.sample else None)
    if row_names is None and (row_names := matrices.has_row_names(table.names, table.body)) is None:
        raise _names_or_counts("--row-names", "the first column", "rows", [r[0] for r in below])
    width = max(map(len, table.body[:1]), default=0) - row_names
    names = table.names[1:] if row_names and len(table.names) > width else table.names
    rows = list(table.rows())
    if rows and not row_names:  # a row is named by its place, so one of empty cells counts too
        start = table.sample[0][0] if header or table.titles else 0
        rows += [(line, [""] * width) for line in table.blank_lines if start < line < rows[-1][0]]
    matrix = _matrix(sorted(rows), names, row_names)
    if totals is not False:
        _drop_totals(matrix, is_told=bool(totals))
    records = _records(matrix)
    records.notes += table.notes
    return records


def _names_or_counts(option: str, part: str, named: str, cells: list[str]) -> InputError:
    shown = quote(", ".join(cells))
    outcomes = {
        option: f"reads {shown} as the names of the {named}",
        f"--no-{option[2:]}": f"reads {shown} as counts",
    }
    return InputError(question(f"{part} could hold names or counts", outcomes))


def _matrix(rows: Iterable[Row], columns: Sequence[str], named_rows: bool) -> _Matrix:
    """Rows and columns that have no names are called r1, r2, ... and c1, c2, ..."""
    rows = list(rows)
    width = len(columns) or max((len(cells) - named_rows for _, cells in rows[:1]), default=0)
    counts = []
    for number, cells in rows:
        if (found := len(cells) - named_rows) != width:
            raise InputError(f"line {number}: expected {width} counts, but found {found}")
        counts.append([multiplicity(cell or "0", number) for cell in cells[named_rows:]])
    left = _labels([cells[0] if named_rows else "" for _, cells in rows], "r")
    right = _labels(columns or [""] * width, "c")
    return _Matrix(left, right, [row[0] for row in rows], counts, bool(columns or named_rows))


def _drop_totals(matrix: _Matrix, *, is_told: bool) -> None:
    rows = matrices.totals(matrix.rows, matrix.counts)
    columns = matrices.totals(matrix.columns, list(zip(*matrix.counts, strict=True)))
    found = [f"the row {quote(matrix.rows[at])}" for at in rows]
    found += [f"the column {quote(matrix.columns[at])}" for at in columns]
    if found and not is_told:
        outcomes = {"--totals": "leaves that out", "--no-totals": "reads it as counts like any"}
        raise InputError(question(f"{' and '.join(found)} may be the sum of the others", outcomes))
    if is_told and not found:
        raise InputError("--totals: no first or last row or column is the sum of the others")
    for at in rows:
        del matrix.rows[at], matrix.lines[at], matrix.counts[at]
    for at in columns:
        del matrix.columns[at]
        for line in matrix.counts:
            del line[at]


def _records(matrix: _Matrix) -> Records:
    left, right = matrix.rows, matrix.columns
    if set(left) & set(right):
        left, right = [f"row {n}" for n in left], [f"column {n}" for n in right]
    builder = Builder()
    for u, number, counts in zip(left, matrix.lines, matrix.counts, strict=True):
        for v, times in zip(right, counts, strict=True):
            builder.add_edges(u, v, number, times)
    records = builder.records()
    records.parallel, records.two_sided = True, not matrix.is_named or left is not matrix.rows
    if left and right:
        records.notes.append(
            f"it was read as {count(len(left), 'row')}, from {quote(left[0])}, "
            f"by {count(len(right), 'column')}, from {quote(right[0])}"
        )
    return records


def _labels(names: Sequence[str], letter: str) -> list[str]:
    labels = [name or f"{letter}{at}" for at, name in enumerate(names, 1)]
    for twice in (label for label, times in Counter(labels).items() if times > 1):
        raise InputError(f"two {'rows' if letter == 'r' else 'columns'} are called {quote(twice)}")
    return labels
