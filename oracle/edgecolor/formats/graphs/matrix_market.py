"""Matrix Market. An entry that is there is an edge; a rectangle joins its rows to its columns."""

import re
from array import array
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import overload

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.records import Records
from edgecolor.formats.text.numbers import multiplicity, position, whole_number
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


def read(source: Source, *, as_counts: bool = False, bipartite: bool = False) -> Iterator[Records]:
    """With `as_counts` each value is a number of edges. Either option gives a square two sides."""
    lines = ((number, line) for number, line in source.lines() if not line.isspace())
    pairs: list[tuple[int, int]] = []
    numbers = array("q")
    entries = zeros = 0
    number, banner = next(lines, (1, ""))
    with located(lambda: number):
        dense, width, symmetry = _layout(banner)
        data = _data(lines, dense)
        number, size = next(data, (number, ""))
        rows, columns, declared = _size(size, dense, symmetry)
        places = _dense_places(rows, columns, symmetry)
        two_sided = as_counts or bipartite or rows != columns
        offset = rows if two_sided else 0
        for entries, (number, line) in enumerate(data, 1):
            if entries > declared:
                raise InputError(f"more entries than the {declared} that are declared")
            if len(fields := line.split()) < width:
                raise InputError(f"the entry {quote(line)} is incomplete: it may be truncated")
            if dense:
                (i, j), values = next(places), fields[:width]
            else:
                i, j = position(fields[0], rows, "row"), position(fields[1], columns, "column")
                values = fields[2:width]
            found = [(i, offset + j)]
            if two_sided and symmetry != "general" and i != j:
                found.append((j, offset + i))
            if as_counts:
                times = multiplicity(" ".join(values) or "1", number)
                limits.check_implied(len(pairs) + times * len(found), "the counts")
                found *= times
            elif values and all(map(_ZERO.fullmatch, values)):  # SciPy keeps only a listed zero
                found = [] if dense else found
                zeros += len(found)
            pairs += found
            numbers.extend([number] * len(found))
    if entries < declared:
        raise InputError(f"it holds {entries} of {declared} entries: it is truncated")
    notes = [f"{count(zeros, 'stored zero')} read like any other entry"] if zeros else []
    if two_sided:
        notes.append(
            f"the matrix was read as the bipartite graph of its rows r1..r{rows} and columns "
            f"c1..c{columns}"
        )
    elif symmetry == "general" and set(pairs) != {(j, i) for i, j in pairs}:
        notes.append(
            "the matrix is not symmetric, but was read as an adjacency matrix; if its rows and "
            "columns are different things, pass --matrix, or --bipartite to ignore the values"
        )
    labels = _RowsAndColumns(rows, columns) if two_sided else range(1, rows + 1)
    yield Records(labels, pairs, numbers, parallel=as_counts, two_sided=two_sided, notes=notes)


def _data(lines: Lines, dense: bool) -> Lines:
    """The size, then the entries. Some public files have their size as the last comment."""
    size = None
    for number, line in lines:
        if not line.lstrip().startswith("%"):
            if size and not dense and len(line.split()) == 2:
                yield number - 1, size[1]
            yield number, line
            break
        size = _COMMENTED_SIZE.fullmatch(line)
    yield from (entry for entry in lines if not entry[1].lstrip().startswith("%"))


def _layout(banner: str) -> tuple[bool, int, str]:
    """Whether the matrix is dense, how many fields an entry has, and its symmetry."""
    match = _BANNER.match(banner.strip().lower())
    if not match:
        example = "%%MatrixMarket matrix coordinate real general"
        raise InputError(f"expected a banner such as '{example}', but found {quote(banner)}")
    dense, values = match[1] == "array", _VALUES.get(match[2], 1)
    return dense, max(values, 1) if dense else 2 + values, match[3] or "general"


def _size(line: str, dense: bool, symmetry: str) -> tuple[int, int, int]:
    """The numbers of rows, of columns and of entries."""
    fields = line.split()
    if len(fields) < (2 if dense else 3):
        raise InputError(f"expected the size of the matrix, but found {quote(line)}")
    rows = whole_number(fields[0], "the number of rows")
    columns = whole_number(fields[1], "the number of columns")
    if symmetry != "general" and rows != columns:
        raise InputError(f"a {symmetry} matrix cannot be {rows} by {columns}")
    entries = rows * columns if dense else whole_number(fields[2], "the number of entries")
    if dense and symmetry != "general":
        entries = (entries + (-rows if symmetry == "skew-symmetric" else rows)) // 2
    limits.check_size(rows if rows == columns else rows + columns, entries)
    return rows, columns, entries


def _dense_places(rows: int, columns: int, symmetry: str) -> Iterator[tuple[int, int]]:
    """Entries are stored column by column, and with symmetry only those of the lower half."""
    for j in range(columns):
        top = {"general": 0, "skew-symmetric": j + 1}.get(symmetry, j)
        yield from ((i, j) for i in range(top, rows))
