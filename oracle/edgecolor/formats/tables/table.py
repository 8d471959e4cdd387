"""The rows of a table. Every line that is not blank is used, or skipped by a rule stated here."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from copy import copy
from itertools import chain, islice, tee

from edgecolor.formats.records import Dialect
from edgecolor.formats.tables import spreadsheet
from edgecolor.formats.tables.cells import (
    HEX_COLOR,
    SEPARATORS,
    Row,
    is_dict,
    separated,
    with_tuples_whole,
    words,
)
from edgecolor.formats.tables.guesses import separators
from edgecolor.formats.text.numbers import is_number
from edgecolor.formats.text.source import Lines
from edgecolor.formats.version import ANY_TEXT_HEADING, VERSION_KEY, check_version
from edgecolor.formats.wording import count, name

TITLE_ROWS = 20  # a header is among this many rows

_SAMPLE = 1000  # lines, from which all guesses are made
_MARKED_NAME = re.compile(r"\s*(#|%|//)[^\s#%/]")  # a comment's mark with no space after it
_EXCEL_SEPARATOR = re.compile(r'"?sep=([,;|\t])"?\s*\Z', re.IGNORECASE)
_OUR_HEADER = re.compile(r"source([,;|\t])target\1color\b")
_NOTES = {
    "row": "skipped {} above the table, from line {}",
    "repeat": "skipped {} of the header, first on line {}",
    "comment": "skipped {} that could be data, first on line {}; put a name that starts with "
    "#, % or // in double quotes",
    "line": "line {1} starts like a comment but was read as data ({0} in all)",
    "tuple": "commas in brackets were read as part of a name, first on line {1}; if they "
    "separate, pass --separator comma",
}


class Table:
    """Rows that can be read once, after `layout` has settled the header and the `columns`.

    `sample` is the first rows, seen in advance, less the `titles`: rows of a single cell above
    the first row of more. `body` is the sample's cells below the header.
    """

    def __init__(
        self, lines: Lines, format: str, separator: str | None = None, *, has_gaps: bool = False
    ) -> None:
        """`separator` is one of the `SEPARATORS`, if the user named one. A matrix `has_gaps`."""
        head = list(islice(lines, _SAMPLE))
        first = head[0][1] if head else ""
        if heading := ANY_TEXT_HEADING.match(first):
            check_version(heading[1])
        if declared := _EXCEL_SEPARATOR.match(first):
            del head[0]
        self.format = format
        self.is_small = len(head) < _SAMPLE - 1
        self.ours = heading is not None
        self.notes: list[str] = []
        if separator is not None:
            self.separator = SEPARATORS[separator]
        elif declared := declared or _OUR_HEADER.match(first):
            self.separator = declared[1]
        else:
            text = "" if self.ours else "".join(line for _, line in head)
            self.separator = separators.separator(text, format, self.notes)
        self._keeps_tuples = self.separator == "," and separator is None
        self.comments = {number: line for number, line in head if _is_comment(line)}
        self._marks_of_names = self._marks_in_second_column(head)
        self._remarks: dict[str, list[int]] = defaultdict(list)  # the lines of each of the _NOTES
        self.header: Row | None = None
        self.columns: tuple[int, ...] = ()
        self.blank_lines: set[int] = set()  # which have separators, and nothing else
        kept, ahead = tee(chain(head, lines))
        self._lines: Iterable[tuple[int, str]] = kept
        rows = list(islice(self._split(ahead), _SAMPLE))
        self.titles = next((at for at, row in enumerate(rows[:TITLE_ROWS]) if any(row[1][1:])), 0)
        if has_gaps:  # a count that stands alone in its row is no title
            alone = (at for at, (_, cells) in enumerate(rows) if cells[1:] and is_number(cells[0]))
            self.titles = min(self.titles, next(alone, self.titles))
        self.sample = rows[self.titles :]

    def below(self, header: Row | None) -> list[list[str]]:
        """The cells of the sample that are data under this header."""
        return [cells for number, cells in self.sample if not header or number > header[0]]

    def comment_above(self) -> list[Row]:
        """The comment just above the first row, if any, as a row. NumPy writes its header so."""
        number = self.sample[0][0] - 1 if self.sample else 0
        text = self.comments.get(number, "").lstrip("#%/ ")
        return [(number, [cell.strip() for cell in text.split(self.separator)])] if text else []

    def count_rows(self) -> int:
        """How many rows there are below the titles."""
        return sum(1 for _ in self._split(iter(self.spare()._lines))) - self.titles

    def spare(self) -> "Table":
        """A copy to read in another way. From now on the lines are held in memory."""
        self._lines = list(self._lines)
        other = copy(self)
        other.notes = list(self.notes)
        return other

    def dialect(self, marked_encoding: str | None) -> Dialect:
        """A tab or a bar is a CSV's separator only in a file that is called one."""
        is_kept = self.separator == ";" or self.format == "csv"
        return Dialect((is_kept and self.separator) or ",", marked_encoding)

    def set_header(self, header: Row | None) -> None:
        self.header, self.names = header, header[1] if header else []
        self._start = header[0] + 1 if header else self.sample[0][0] if self.sample else 0
        self.body = self.below(header)
        if header and header[0] in self.comments:
            self.notes.append(f"the comment on line {header[0]} was read as the header")
        # After version 1, our CSV has its version in a column, which sorting and appending keep.
        self._versions = [at for at, cell in enumerate(self.names) if cell.lower() == VERSION_KEY]
        for cells in self.body:
            self._check_version(cells)

    def rows(self) -> Iterator[Row]:
        """The data. Once they have been read, `notes` tells of all else that could be data."""
        self._remarks.clear()
        names = self.names
        others = {cell for cells in self.body if cells != names for cell in cells}
        may_repeat = others.isdisjoint(filter(None, names)) and not any(map(is_number, names))
        for row in self._split(iter(self._lines)):
            if row[0] < self._start:
                self._remarks["row"] += [] if row == self.header else [row[0]]
            elif may_repeat and row[1] == names:  # files joined end to end
                self._remarks["repeat"].append(row[0])
            else:
                if self._versions:
                    self._check_version(row[1])
                yield row
        for noun, at in self._remarks.items():
            self.notes += [_NOTES[noun].format(count(len(at), noun), at[0])] if at else []

    def rows_noting_other_columns(self, advice: str) -> Iterator[Row]:
        """A column that holds anything but NetworkX's dicts is read, or noted."""
        seen = set(self.columns)
        widths = set()
        for number, cells in self.rows():
            if len(cells) not in widths or len(cells) > len(seen):
                widths.add(len(cells))
                seen.update(at for at, cell in enumerate(cells) if cell and not is_dict(cell))
            yield number, cells
        if unread := sorted(seen.difference(self.columns)):
            shown = [name("".join(self.names[at : at + 1]) or at + 1) for at in unread]
            self.notes.append(
                f"{'the rows differ in length; ' if len(widths) > 1 else ''}"
                f"ignored column{'s' if unread[1:] else ''} {', '.join(shown[:5])}"
                f"{', ...' if unread[5:] else ''} ({advice})"
            )

    def _check_version(self, cells: list[str]) -> None:
        for at in self._versions:
            if at < len(cells) and cells[at][:1].isdigit():  # a row that was added later has none
                check_version(cells[at])

    def _split(self, lines: Lines) -> Iterator[Row]:
        width = 0
        for number, line in lines:
            if _is_comment(line) and not self._is_data(number, line, below_a_row=width > 0):
                continue
            if self.separator is None:
                cells = words(number, line, ours=self.ours)
            else:
                cells = separated(number, line, lines, self.separator)
            if self._keeps_tuples and len(cells) != width and '"' not in line:
                plain, cells = cells, with_tuples_whole(line)
                if plain[:2] != cells[:2]:
                    self._remarks["tuple"].append(number)
            if any(cells):
                width = len(cells)
                yield number, cells
            elif cells[1:]:
                self.blank_lines.add(number)

    def _is_data(self, number: int, line: str, below_a_row: bool) -> bool:
        """Whether a line that starts like a comment is a row."""
        header_line, names = self.header or (0, [])
        if self.ours or number == header_line:
            return False
        if self._marks_of_names is None:
            return HEX_COLOR.fullmatch(line.strip()) is not None
        cells = re.sub(r'"(?:[^"]|"")*+"', "q", line).split(self.separator)
        marked = _MARKED_NAME.match(line)
        is_below = 0 < header_line < number and header_line not in self.comments
        fills_header = is_below and len(cells) == len(names)
        is_prose = not marked and any(cell.startswith(" ") for cell in cells[1:])
        goes_on = below_a_row and any(cell.startswith('"') for cell in cells)  # in the next line
        is_name = marked and marked[1] in self._marks_of_names
        if is_name or (self.separator and (goes_on or (fills_header and not is_prose))):
            self._remarks["line"].append(number)
            return True
        if (marked or (self.separator and fills_header)) and len(cells) > max((0, *self.columns)):
            self._remarks["comment"].append(number)
        return False

    def _marks_in_second_column(self, head: list[tuple[int, str]]) -> set[str] | None:
        """If #b ends an edge, #a may start one. `None` if there is no second column."""
        rows = [line.split(self.separator) for number, line in head if number not in self.comments]
        seconds = [row[1] for row in rows if len(row) > 1]
        marks = {marked[1] for marked in map(_MARKED_NAME.match, seconds) if marked}
        return marks if seconds or len(head) == _SAMPLE == len(self.comments) else None


def _is_comment(line: str) -> bool:
    start = line.lstrip()
    return start.startswith(("#", "%", "//")) and not start.startswith(spreadsheet.ERRORS)
