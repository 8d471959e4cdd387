"""Matrix Market. An entry that is there is an edge; a rectangle joins its rows to its columns."""

import re
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import overload

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.graphs.numbered import multiplicity, position, whole_number
from edgecolor.formats.records import Records
from edgecolor.formats.text.source import Lines, Source, located
from edgecolor.formats.wording import count, quote

_BANNER = re.compile(
    r"%%?matrixmarket\s+matrix\s+(coordinate|array)\s+"
    r"(pattern|real|double|(?:unsigned-)?integer|complex)"
    r"(?:\s+(general|symmetric|skew-symmetric|hermitian))?"
)
_COMMENTED_SIZE = re.compile(r"[%\s]++(\d++\s++\d++\s++\d++)\s*+")
_VALUES = {"pattern": 0, "complex": 2}  # fields after an entry's place; otherwise one
_ZERO = re.compile(r"[+-]?(?:0+\.?0*|\.0+)(?:[eEdD][+-]?\d+)?")


@dataclass(frozen=True)
class _Matrix:
    rows: int
    columns: int
    entries: int
    values: int
    places: Iterator[tuple[int, int]] | None  # of a dense matrix, whose entries do not say


@dataclass(frozen=True)
class _RowsAndColumns(Sequence[str]):
    """The labels r1, r2, ..., c1, c2, ..., which take no memory however many are declared."""

    rows: int
    columns: int

    def __len__(self) -> int:
        return self.rows + self.columns

    @overload
    def __getitem__(self, index: int) -> str: ...
    @overload
    def __getitem__(self, index: slice) -> list[str]: ...
    def __getitem__(self, index: int | slice) -> str | list[str]:
        at = range(len(self))[index]
        if isinstance(at, range):
            return [self[i] for i in at]
        return f"r{at + 1}" if at < self.rows else f"c{at - self.rows + 1}"


def read(source: Source, *, as_counts: bool = False) -> Iterator[Records]:
    """With `as_counts`, each value is a number of edges, and a square has two sides too."""
    lines = ((number, line) for number, line in source.lines() if not line.isspace())
    pairs: list[tuple[int, int]] = []
    numbers = array("q")
    entries = zeros = 0
    number, banner = next(lines, (1, ""))
    with located(lambda: number):
        storage, kind, symmetry = _layout(banner)
        data = _data(lines, coordinates=storage == "coordinate")
        number, size = next(data, (number, ""))
        matrix = _matrix(storage, kind, symmetry, size)
        offset = matrix.rows if as_counts or matrix.rows != matrix.columns else 0
        for entries, (number, line) in enumerate(data, 1):
            if entries > matrix.entries:
                raise InputError(f"more entries than the {matrix.entries} that are declared")
            row, column, values = _entry(matrix, line)
            found = [(row, offset + column)]
            if as_counts:
                found += [(column, offset + row)] if symmetry != "general" and row != column else []
                times = multiplicity(" ".join(values) or "1", number)
                limits.check_implied(len(pairs) + times * len(found), "the counts")
                found *= times
            elif values and all(map(_ZERO.fullmatch, values)):  # SciPy keeps only a listed zero
                found = [] if matrix.places else found
                zeros += len(found)
            pairs += found
            numbers.extend([number] * len(found))
    if entries < matrix.entries:
        raise InputError(f"it holds {entries} of {matrix.entries} entries: it is truncated")
    records = Records(range(1, matrix.rows + 1), pairs, numbers, parallel=as_counts)
    if zeros:
        records.notes.append(f"{count(zeros, 'stored zero')} read like any other entry")
    if offset or matrix.rows != matrix.columns:
        records.labels, records.two_sided = _RowsAndColumns(matrix.rows, matrix.columns), True
        records.notes.append(
            f"{'it' if as_counts else 'the matrix is rectangular, and'} was read as the bipartite "
            f"graph of its rows r1..r{matrix.rows} and columns c1..c{matrix.columns}"
        )
    yield records


def _data(lines: Lines, *, coordinates: bool) -> Lines:
    """The size, then the entries. Some public files have their size as the last comment."""
    size = None
    for number, line in lines:
        if not line.lstrip().startswith("%"):
            if size and coordinates and len(line.split()) == 2:
                yield number - 1, size[1]
            yield number, line
            break
        size = _COMMENTED_SIZE.fullmatch(line)
    yield from (entry for entry in lines if not entry[1].lstrip().startswith("%"))


def _layout(banner: str) -> tuple[str, str, str]:
    match = _BANNER.match(banner.strip().lower())
    if not match:
        example = "%%MatrixMarket matrix coordinate real general"
        raise InputError(f"expected a banner such as '{example}', but found {quote(banner)}")
    return match[1], match[2], match[3] or "general"


def _matrix(storage: str, kind: str, symmetry: str, size: str) -> _Matrix:
    fields = size.split()
    if len(fields) < (3 if storage == "coordinate" else 2):
        raise InputError(f"expected the size of the matrix, but found {quote(size)}")
    rows = whole_number(fields[0], "the number of rows")
    columns = whole_number(fields[1], "the number of columns")
    if symmetry != "general" and rows != columns:
        raise InputError(f"a {symmetry} matrix cannot be {rows} by {columns}")
    if storage == "coordinate":
        entries, places = whole_number(fields[2], "the number of entries"), None
    else:
        entries, places = _dense(rows, columns, symmetry)
    limits.check_size(rows if rows == columns else rows + columns, entries)
    return _Matrix(rows, columns, entries, _VALUES.get(kind, 1), places)


def _dense(rows: int, columns: int, symmetry: str) -> tuple[int, Iterator[tuple[int, int]]]:
    """How many entries are stored, and where: column by column, with symmetry only the lower."""
    if symmetry == "general":
        return rows * columns, ((i, j) for j in range(columns) for i in range(rows))
    below = 1 if symmetry == "skew-symmetric" else 0
    places = ((i, j) for j in range(columns) for i in range(j + below, rows))
    return rows * (rows + 1) // 2 - below * rows, places


def _entry(matrix: _Matrix, line: str) -> tuple[int, int, list[str]]:
    fields = line.split()
    if len(fields) < matrix.values + (0 if matrix.places else 2):
        raise InputError(f"the entry {quote(line)} is incomplete: the file may be truncated")
    if matrix.places:
        return *next(matrix.places), fields[: matrix.values]
    row = position(fields[0], matrix.rows, "row")
    return row, position(fields[1], matrix.columns, "column"), fields[2 : 2 + matrix.values]
