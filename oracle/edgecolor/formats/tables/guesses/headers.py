"""Is there a header, and what stands above it? Structure decides first, and then known names."""

import re
from collections import Counter
from collections.abc import Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.tables.cells import Row
from edgecolor.formats.tables.guesses.columns import end_columns, named_color, named_ends
from edgecolor.formats.wording import quote

TITLE_ROWS = 20  # a header is among this many rows

_NUMBER = re.compile(
    r"[-+]?(?:(?:\d++[.,]?\d*+|\.\d++)(?:e[-+]?\d++)?|inf)|nan?|none", re.IGNORECASE
)


def is_number(cell: str) -> bool:
    """Whether the cell is a number, or what programs write in place of one."""
    return _NUMBER.fullmatch(cell) is not None


def count_titles(sample: list[Row]) -> int:
    """How many rows of a single cell stand above the first row of more."""
    return next((at for at, (_, cells) in enumerate(sample[:TITLE_ROWS]) if any(cells[1:])), 0)


def of_edges(sample: list[Row], ends: Sequence[int], *, spaced: bool) -> Row | None:
    """The header of an edge list. `ends` are its columns, if the user gave them."""
    rows = sample[count_titles(sample) :]
    for at, row in enumerate(rows[:TITLE_ROWS]):
        first = _FirstRow(row[1], [cells for _, cells in rows[at + 1 :]], ends)
        if at == 0 and (first.stands_out() or (not spaced and first.is_a_stranger())):
            return row
        if first.names_the_ends() and first.may_be_below(rows[:at]):
            if first.recurring < 2 or first.heads_numbers():
                return row
            if at == 0:
                raise InputError(
                    f"line {row[0]}: {quote(' '.join(row[1]))} could be a header or an edge, since "
                    "both names are also vertices; pass --header or --no-header"
                )
    return None


def of_colors(sample: list[Row], ends: Sequence[int]) -> Row | None:
    """The header of a coloring. Only the clearest signs count, since no option can undo them."""
    titles = count_titles(sample)
    for at, row in enumerate(sample[titles:TITLE_ROWS], titles):
        cells, below = row[1], [cells for _, cells in sample[at + 1 :]]
        first = _FirstRow(cells, below, ends)
        if at == titles and len(cells) > 2 and first.stands_out():
            return row
        color = named_color(cells)
        if color is None:
            named = len(cells) > 2 and bool(named_ends(cells, doubtful=False))
            named = named and first.recurring < 2 and first.is_wordy
        else:  # in the first two columns, the word may be a vertex
            fits = all(len(other) == len(cells) for other in below[:1])
            is_vertex = color < 2 < len(cells) and (color or first.recurring or not first.is_wordy)
            named = bool(named_ends(cells, doubtful=True)) or (fits and not is_vertex)
        if named and first.may_be_below(sample[:at]):
            return row
    return None


def of_matrix(sample: list[Row], told: bool | None) -> tuple[Row | None, bool]:
    """The header of a matrix of counts, and whether its first column holds names."""
    rows = sample[count_titles(sample) :]
    if not rows:
        return None, False
    top, below = rows[0][1], [cells for _, cells in rows[1:]]
    gap = bool(below) and (len(top) < len(below[0]) or (not top[0] and all(top[1:])))
    worded = any(cells[0] and not is_number(cells[0]) for cells in below or [top])
    names = top[1:] if worded else top
    if told or (told is None and (gap or any(cell and not is_number(cell) for cell in names))):
        return rows[0], worded or gap
    return None, worded


def when_told(sample: list[Row]) -> Row | None:
    """Under --header it is the first row, but for titles that are shorter or stand apart."""
    rows = sample[count_titles(sample) :]
    for at, row in enumerate(rows[:TITLE_ROWS]):
        if named_ends(row[1], doubtful=True):
            alike = any(len(list(filter(None, cells))) == len(row[1]) for _, cells in rows[:at])
            return row if not alike or row[0] > rows[at - 1][0] + 1 else rows[0]
    return next(iter(rows), None)


def is_in_comment(names: list[str], first: list[str]) -> bool:
    """NumPy writes its header as a comment. Follow it where the usual columns would be wrong."""
    ends = named_ends(names, doubtful=True)
    if ends is None or (max(ends) < 2 and len(names) < 4) or len(names) != len(first):
        return False
    is_prose = abs(ends[0] - ends[1]) > 1 or not re.fullmatch(r"[\w ]+", "".join(names))
    return not is_prose and any(map(is_number, first))


def shape(name: str) -> str:
    """What names of one kind have in common: v1 is like v27, and a is like b."""
    return "a" if len(name) == 1 and name.isalpha() else re.sub(r"\d+", "0", name)


class _FirstRow:
    """A row that may be a header, and how it differs from the rows below."""

    def __init__(self, cells: list[str], below: list[list[str]], ends: Sequence[int]) -> None:
        self.cells, self.repeated = cells, cells in below
        self.below = [other for other in below if other != cells]
        self.ends = ends or end_columns(cells, self.below)
        self.names = {cells[end] for end in self.ends if end < len(cells)}
        self.degrees = Counter(row[end] for row in self.below for end in self.ends if row[end:])
        self.recurring = len(self.names & self.degrees.keys())
        self.is_wordy = not any(is_number(cell) or cell.startswith("{") for cell in cells)

    def heads_numbers(self) -> bool:
        """Whether it has a word over a column of numbers, or a gap over the rows' own numbers."""
        for at, cell in enumerate(self.cells):
            column = [row[at] if row[at:] else "" for row in self.below]
            is_numeric = all(map(is_number, column)) and not all(map(str.isalpha, column))
            if is_numeric and (cell or at == 0) and not is_number(cell):
                return True
        return False

    def stands_out(self) -> bool:
        is_numbered = self.ends[0] == 1 and all(row[0].isdigit() for row in self.below)
        return self.is_wordy and (is_numbered or not self.recurring) and self.heads_numbers()

    def is_a_stranger(self) -> bool:
        """Whether its cells occur nowhere else, while every other vertex recurs."""
        alone = not self.repeated and not any(set(self.cells) & {*row} - {""} for row in self.below)
        return alone and self.is_unlike_the_rest() and min(self.degrees.values()) > 1

    def is_unlike_the_rest(self) -> bool:
        shapes = set(map(shape, self.degrees))
        return self.is_wordy and bool(shapes) and shapes.isdisjoint(map(shape, self.names))

    def names_the_ends(self) -> bool:
        if named_ends(self.cells, doubtful=False):
            is_data = self.cells[-1].startswith(("{}", "{'", '{"')) or (
                self.recurring and not self.is_wordy
            )
            return not is_data
        named = named_ends(self.cells, doubtful=True) is not None
        return named and (self.is_unlike_the_rest() or self.stands_out())

    def may_be_below(self, above: list[Row]) -> bool:
        """Whether the rows above could be titles: they name no vertex, and data follows."""
        wide = [cells for _, cells in above if len(list(filter(None, cells))) > 1]
        names = {name for cells in wide for name in cells[:2]}
        return not wide or (bool(self.below) and names.isdisjoint(self.degrees))
