"""The rows of a table. Every line that is not blank is used, or skipped by a rule stated here."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, islice, tee

from edgecolor.formats.tables import cells as splitting
from edgecolor.formats.tables import spreadsheet
from edgecolor.formats.tables.cells import SEPARATORS, Row
from edgecolor.formats.tables.guesses import separators
from edgecolor.formats.tables.guesses.columns import named_ends
from edgecolor.formats.tables.guesses.headers import TITLE_ROWS, count_titles, is_number
from edgecolor.formats.text.source import Lines
from edgecolor.formats.version import ANY_TEXT_HEADING, VERSION_KEY, check_version
from edgecolor.formats.wording import count

_SAMPLE = 1000  # lines, from which all guesses are made
_MARKED_NAME = re.compile(r"\s*(#|%|//)[^\s#%/]")  # a comment's mark with no space after it
_EXCEL_SEPARATOR = re.compile(r'"?sep=([,;|\t])"?\s*\Z', re.IGNORECASE)
_OUR_HEADER = re.compile(r"source([,\t])target\1color\b")
_NOTES = {
    "title": "skipped {rows} above the table, from line {first}",
    "repeat": "skipped {repeats} of the header",
    "comment": "skipped {comments} that could be data, first on line {first}; put a name that "
    "starts with #, % or // in double quotes",
    "data": "line {first} starts like a comment but was read as data ({rows} in all)",
    "brackets": "commas in brackets were read as part of a name, first on line {first}; if they "
    "separate, pass --separator comma",
}


@dataclass(frozen=True)
class Layout:
    """The header if there is one, the line of the last row before the data, and what to read."""

    header: Row | None
    after: int
    columns: tuple[int, ...]

    @property
    def names(self) -> list[str]:
        return self.header[1] if self.header else []


class Table:
    """Rows that can be read once. `sample` is the first of them, seen in advance."""

    def __init__(self, lines: Lines, format: str, separator: str | None = None) -> None:
        """`separator` is one of the `SEPARATORS`, if the user named one."""
        head = list(islice(lines, _SAMPLE))
        first = head[0][1] if head else ""
        if heading := ANY_TEXT_HEADING.match(first):
            check_version(heading[1])
        if declared := _EXCEL_SEPARATOR.match(first):
            del head[0]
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
        self._lines, ahead = tee(chain(head, lines))
        self.sample = list(islice(self._split(ahead, Layout(None, 0, ())), _SAMPLE))

    def layout(self, header: Row | None, columns: tuple[int, ...]) -> Layout:
        """The data start below the header or, if there is none, below the titles."""
        above = [header] if header else self.sample[: count_titles(self.sample)]
        return Layout(header, above[-1][0] if above else 0, columns)

    def body(self, layout: Layout) -> list[list[str]]:
        """The sample's data."""
        return [cells for number, cells in self.sample if number > layout.after]

    def rows(self, layout: Layout) -> Iterator[Row]:
        """The data. Once they have been read, `notes` tells of all else that could be data."""
        self._remarks.clear()
        names = layout.names
        others = {cell for cells in self.body(layout) if cells != names for cell in cells}
        may_repeat = others.isdisjoint(filter(None, names)) and not any(map(is_number, names))
        for row in self._split(self._lines, layout):
            if row[0] <= layout.after:
                self._remarks["title"] += [] if row == layout.header else [row[0]]
            elif may_repeat and row[1] == names:  # files joined end to end
                self._remarks["repeat"].append(row[0])
            else:
                yield row
        for kind, lines in self._remarks.items():
            counts = {noun + "s": count(len(lines), noun) for noun in ("row", "repeat", "comment")}
            self.notes += [_NOTES[kind].format(first=lines[0], **counts)] if lines else []

    def _split(self, lines: Lines, layout: Layout) -> Iterator[Row]:
        rows = self._cells(lines, layout)
        return rows if self.separator is None else _of_our_version(rows)

    def _cells(self, lines: Lines, layout: Layout) -> Iterator[Row]:
        separator = self.separator
        width = 0
        for number, line in lines:
            if _is_comment(line) and not self._is_data(number, line, layout, width > 0):
                continue
            if separator is None:
                cells = splitting.words(number, line, ours=self.ours)
            else:
                cells = splitting.separated(number, line, lines, separator)
            if self._keeps_tuples and len(cells) != width and '"' not in line:
                plain, cells = cells, separators.with_tuples_whole(line)
                if plain[:2] != cells[:2]:
                    self._remarks["brackets"].append(number)
            if any(cells):
                width = len(cells)
                yield number, cells

    def _is_data(self, number: int, line: str, layout: Layout, below_a_row: bool) -> bool:
        """Whether a line that starts like a comment is a row."""
        if self.ours or (layout.header and number == layout.header[0] and number in self.comments):
            return False
        if self._marks_of_names is None:
            return splitting.HEX_COLOR.fullmatch(line.strip()) is not None
        cells = re.sub(r'"(?:[^"]|"")*+"', "q", line).split(self.separator)
        has_header = layout.header is not None and layout.after not in self.comments
        fills_header = has_header and number > layout.after and len(cells) == len(layout.names)
        goes_on = below_a_row and any(cell[:1] == '"' for cell in cells)  # in the next line
        marked = _MARKED_NAME.match(line)
        is_name = marked and marked[1] in self._marks_of_names
        if is_name or (self.separator and (fills_header or goes_on)):
            self._remarks["data"].append(number)
            return True
        if marked and layout.columns and len(cells) > max(layout.columns):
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


def _of_our_version(rows: Iterator[Row]) -> Iterator[Row]:
    """After version 1, our CSV has its version in a column, which sorting and appending keep."""
    column = None
    for row in islice(rows, TITLE_ROWS):
        yield row
        names = [cell.lower() for cell in row[1]]
        if VERSION_KEY in names[2:]:  # in the first two columns it is a vertex
            column = names.index(VERSION_KEY, 2)
        if column or named_ends(names, doubtful=False):
            break
    for row in rows:
        if column and (version := "".join(row[1][column : column + 1]))[:1].isdigit():
            check_version(version)  # a row that was added later has none
        yield row
