"""Is there a header, and what stands above it? Structure decides first, and then known names."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import islice

from edgecolor.base.errors import InputError
from edgecolor.formats.records import Records
from edgecolor.formats.tables.cells import Row, is_dict
from edgecolor.formats.tables.guesses.columns import end_columns, named_color, named_ends
from edgecolor.formats.tables.table import TITLE_ROWS, Table
from edgecolor.formats.text.numbers import is_number, value_of
from edgecolor.formats.wording import quote


def of_edges(table: Table, ends: Sequence[int]) -> Row | None:
    """The header of an edge list. `ends` are its columns, if the user gave them."""
    for top in _candidates(table, ends):
        if top.stands_out() or (table.separator and top.is_a_stranger()):
            return top.row
        if top.names_the_ends() and top.is_below_titles():
            if top.recurring < 2 or top.heads_numbers():
                return top.row
            if not top.above:
                raise InputError(
                    f"line {top.row[0]}: {quote(' '.join(top.cells))} could be a header or an "
                    "edge, since both names are also vertices; pass --header or --no-header"
                )
    return None


def of_colors(table: Table, ends: Sequence[int]) -> Row | None:
    """The header of a coloring. Only the clearest signs count, since no option can undo them."""
    for top in _candidates(table, ends):
        cells, color = top.cells, named_color(top.cells)
        if len(cells) > 2 and top.stands_out():
            return top.row
        if color is None:
            named = len(cells) > 2 and bool(named_ends(cells, doubtful=False))
            named = named and top.recurring < 2 and top.is_wordy
        else:  # in the first two columns, the word may be a vertex
            fits = all(len(other) == len(cells) for other in top.below[:1])
            is_like_data = color or top.above or top.recurring or not top.is_wordy
            is_vertex = color < 2 < len(cells) and is_like_data
            named = bool(named_ends(cells, doubtful=True)) or (fits and not is_vertex)
        if named and top.is_below_titles():
            return top.row
    return None


def of_matrix(table: Table, told: bool | None) -> tuple[Row | None, bool]:
    """The header of a matrix of counts, and whether its first column holds names."""
    if not table.sample:
        return None, False
    top, *below = (cells for _, cells in table.sample)
    gap = bool(below) and (len(top) < len(below[0]) or (not top[0] and all(top[1:])))
    worded = any(cells[0] and not is_number(cells[0]) for cells in below or [top])
    if told or (told is None and (gap or any(c and not is_number(c) for c in top[worded:]))):
        return table.sample[0], worded or gap
    return None, worded


def when_told(table: Table) -> Row | None:
    """Under --header it is the first row, but for titles that are shorter or stand apart."""
    rows = table.sample[:TITLE_ROWS]
    for at, row in enumerate(rows):
        if named_ends(row[1], doubtful=True):
            alike = any(len(list(filter(None, cells))) == len(row[1]) for _, cells in rows[:at])
            return row if not alike or row[0] > rows[at - 1][0] + 1 else rows[0]
    return next(iter(rows), None)


def comment_above(table: Table) -> list[Row]:
    """The comment just above the first row, if any, as a row. NumPy writes its header so."""
    number = table.sample[0][0] - 1 if table.sample else 0
    text = table.comments.get(number, "").lstrip("#%/ ")
    return [(number, [cell.strip() for cell in text.split(table.separator)])] if text else []


def in_comment(table: Table) -> Row | None:
    """A comment is followed if it names the ends, and the usual columns would be wrong."""
    for row in comment_above(table):
        names, first = row[1], table.sample[0][1]
        ends = named_ends(names, doubtful=True)
        if ends and (max(ends) > 1 or len(names) > 3) and len(names) == len(first):
            is_prose = abs(ends[0] - ends[1]) > 1 or not re.fullmatch(r"[\w ]+", "".join(names))
            return row if not is_prose and any(map(is_number, first)) else None
    return None


def first_edge_could_be(records: Records) -> str | None:
    """What else the first row may be, now that it has been read as an edge."""
    if len(records.pairs) < 2:
        return None
    u, v = (str(records.labels[end]) for end in records.pairs[0])
    rest = islice(records.pairs, 1, None)
    if v == str(len(records.pairs) - 1) and isinstance(n := value_of(u), int):
        others = {value_of(str(records.labels[end])) for pair in rest for end in pair}
        fits = len(others) <= n and all(other is not None and other <= n for other in others)
        return "the numbers of vertices and edges" if fits else None
    if not all(min(pair) > 1 for pair in rest):  # one of its names recurs
        return None
    is_alike = {_shape(u), _shape(v)} & {_shape(str(label)) for label in records.labels[2:1000]}
    is_matching = len(records.labels) == 2 * len(records.pairs)  # in which no name recurs
    is_plain = is_matching or (is_number(u) and is_number(v))
    return None if is_alike and is_plain and not named_ends((u, v), doubtful=True) else "a header"


def words_among_numbers(records: Records) -> int | None:
    """The line of an edge that may be a remark or a second header, since no number touches it."""
    words = {at for at, label in enumerate(records.labels) if not is_number(str(label))}
    rows = [at for at, pair in enumerate(records.pairs) if not words.isdisjoint(pair)]
    are_apart = all(words.issuperset(records.pairs[at]) for at in rows)
    return records.lines[rows[0]] if 0 < len(rows) < len(records.pairs) and are_apart else None


def _shape(name: str) -> str:
    """What names of one kind have in common: v1 is like v27, and a is like b."""
    return "a" if len(name) == 1 and name.isalpha() else re.sub(r"\d+", "0", name)


def _candidates(table: Table, ends: Sequence[int]) -> Iterator["_Candidate"]:
    rows = [cells for _, cells in table.sample]
    for at, row in enumerate(table.sample[:TITLE_ROWS]):
        yield _Candidate(row, rows[:at], rows[at + 1 :], ends)


class _Candidate:
    """A row that may be a header, and how it differs from the rows below."""

    def __init__(
        self, row: Row, above: list[list[str]], below: list[list[str]], ends: Sequence[int]
    ) -> None:
        self.row, self.cells, self.above = row, row[1], above
        self.is_repeated = self.cells in below
        self.below = [other for other in below if other != self.cells]
        self.ends = ends or end_columns(self.cells, self.below)
        self.names = {self.cells[end] for end in self.ends if end < len(self.cells)}
        self.degrees = Counter(row[end] for row in self.below for end in self.ends if row[end:])
        self.recurring = len(self.names & self.degrees.keys())
        self.is_wordy = not any(is_number(cell) or is_dict(cell) for cell in self.cells)

    def heads_numbers(self) -> bool:
        """Whether it has a word over a column of numbers."""
        for at, cell in enumerate(self.cells):
            column = [row[at] if row[at:] else "" for row in self.below]
            is_numeric = all(map(is_number, column)) and not all(map(str.isalpha, column))
            if is_numeric and cell and not is_number(cell):
                return True
        return False

    def heads_an_index(self) -> bool:
        """Whether the first column numbers the rows, or names them under a gap, as in pandas."""
        corner, *names = self.cells
        is_index = all(row[0].isdigit() if corner else row[0] for row in self.below)
        is_default = not corner and names == list(map(str, range(len(names))))
        return min(self.ends) == 1 and is_index and (self.is_wordy or is_default)

    def stands_out(self) -> bool:
        is_apart = self.is_wordy and not self.recurring and self.heads_numbers()
        return bool(self.below) and not self.above and (is_apart or self.heads_an_index())

    def is_a_stranger(self) -> bool:
        """Whether no cell is like any below it, while every other vertex recurs."""
        if self.above or self.is_repeated or not self.is_unlike_the_rest():
            return False
        pairs = (pair for row in self.below for pair in zip(self.cells, row, strict=False))
        is_alike = any(cell and _shape(cell) == _shape(other) for cell, other in pairs)
        return min(self.degrees.values()) > 1 and not is_alike

    def is_unlike_the_rest(self) -> bool:
        shapes = set(map(_shape, self.degrees))
        return self.is_wordy and bool(shapes) and shapes.isdisjoint(map(_shape, self.names))

    def names_the_ends(self) -> bool:
        if named_ends(self.cells, doubtful=False):
            return not is_dict(self.cells[-1]) and (self.is_wordy or not self.recurring)
        is_named = self.is_wordy and not self.recurring and named_ends(self.cells, doubtful=True)
        return bool(is_named) and (self.is_unlike_the_rest() or self.heads_numbers())

    def is_below_titles(self) -> bool:
        """Whether the rows above could be titles: they name no vertex, and data follows."""
        wide = [cells for cells in self.above if len(list(filter(None, cells))) > 1]
        names = {name for cells in wide for name in cells[:2]}
        return not wide or (bool(self.below) and names.isdisjoint(self.degrees))
