"""Text as rows of cells, separated by spaces, tabs, commas, semicolons or bars.

The `csv` module cannot split on runs of spaces, and does not say which cells were quoted, which
decides whether the spaces around a name belong to it.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, islice

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.tables import spreadsheet
from edgecolor.formats.tables.separator import SEPARATORS, find_separator
from edgecolor.formats.text.source import Lines
from edgecolor.formats.version import ANY_TEXT_HEADING, VERSION_KEY, check_version
from edgecolor.formats.wording import count

Row = tuple[int, list[str]]  # the number of its first line, and its cells

TITLE_ROWS = 20  # the most rows that may stand above a header
_SAMPLE = 1000  # lines, from which the layout is told
_COMMENT_MARKS = ("#", "%", "//")
_NEEDS_SCANNING = re.compile(r"""["'({#>–—→↔]|-[-\s]""")
_WORD = re.compile(
    r"""(?: "(?P<double>(?:[^"\\]|\\.)*+)" | '(?P<single>[^']*+)' | \([^()]*+\) )(?!\S)
        | \{(?=['"}]).* | \S+""",
    re.VERBOSE,
)
_HEX_COLOR = re.compile(r"#(?:[0-9a-fA-F]{3}){1,2}(?:[0-9a-fA-F]{2})?")
_QUOTED_REST = re.compile(r'((?:[^"]|"")*+)("?)')
_OPENING, _CLOSING = ("(", "[", "{"), (")", "]", "}")
_HAS_BRACKET = re.compile(r"[(\[{]")
_ARROWS = ("-", "--", "->", "-->", "<->", "=>", "–", "—", "→", "↔")


class Table:
    """The rows that are not empty or comments. `sample` is the first of them, seen in advance."""

    def __init__(self, lines: Lines, format: str, separator: str | None = None) -> None:
        """`separator` is one of the `SEPARATORS`, if the user named one."""
        head = list(islice(lines, _SAMPLE))
        heading = ANY_TEXT_HEADING.match(head[0][1]) if head else None
        if heading:
            check_version(heading[1])
        self._ours = heading is not None
        self.comments = [line for _, line in head if _is_comment(line)]
        self.separator = _declared_separator(head)
        if separator is not None:
            self.separator = SEPARATORS[separator]
        elif not (self.separator or self._ours):
            self.separator = find_separator("".join(line for _, line in head), format)
        self._hash_names = self._names_start_with_hash(head)
        self._doubtful: list[int] = []
        self._adopted: list[str] = []
        rows = self._rows(chain(head, lines))
        self._rest = rows if self.separator is None else _of_our_version(rows)
        self.sample = list(islice(self._rest, _SAMPLE))
        self.last_comment = self._comment_above(head)

    def adopt_last_comment(self) -> None:
        """Make the comment just above the rows a row itself."""
        assert self.last_comment is not None
        self.sample.insert(0, self.last_comment)
        self._adopted = [f"the comment on line {self.last_comment[0]} was read as the header"]

    def rows(self, skip: int = 0) -> Iterator[Row]:
        return chain(self.sample[skip:], self._rest)

    def notes(self) -> list[str]:
        """What was doubtful, once all rows have been read."""
        if not self._doubtful:
            return self._adopted
        return [
            *self._adopted,
            f"skipped {count(len(self._doubtful), 'comment')} that could be data, first on line "
            f"{self._doubtful[0]}; put a name that starts with # or % in double quotes",
        ]

    def _comment_above(self, head: list[tuple[int, str]]) -> Row | None:
        for number, line in head:
            if self.sample and number == self.sample[0][0] - 1 and _is_comment(line):
                return number, [cell.strip() for cell in line.lstrip("#%/ ").split(self.separator)]
        return None

    def _rows(self, lines: Lines) -> Iterator[Row]:
        separator = self.separator
        width = 0
        for number, line in lines:
            if _is_comment(line) and not (self._hash_names and re.match(r"\s*#\w", line)):
                if width and re.match(r"\s*[#%]\w", line) and len(line.split(separator)) == width:
                    self._doubtful.append(number)
                continue
            if separator is None:
                cells = self._words(number, line) if _NEEDS_SCANNING.search(line) else line.split()
            elif '"' in line:
                cells = _quoted_cells(number, line, lines, separator)
            elif separator == "," and _HAS_BRACKET.search(line):
                cells = _bracketed_cells(line)
            else:
                cells = [cell.strip() for cell in line.split(separator)]
            if any(cells):
                width = len(cells)
                yield number, cells

    def _words(self, number: int, line: str) -> list[str]:
        """Split on spaces, but not inside quotes, a tuple or NetworkX's trailing dict."""
        words: list[str] = []
        for word in _WORD.finditer(line):
            text = word[0]
            if word["double"] is not None:
                words.append(self._unescape(text))
            elif word["single"] is not None:
                words.append(word["single"])
            elif text.startswith('"'):
                raise InputError(f"line {number}: a quotation mark is not closed where a name ends")
            elif text == "#" or (len(words) > 1 and text[0] == "#" and not _is_hex_color(text)):
                break
            else:
                words.append(text)
        if len(words) > 2 and words[1] in _ARROWS and not self._ours:
            del words[1]
        return words

    def _unescape(self, quoted: str) -> str:
        """We write JSON's escapes. In other files the backslash of C:\\new is a backslash."""
        if self._ours:
            with suppress(ValueError):
                return str(json.loads(quoted))
        return quoted[1:-1].replace('\\"', '"')

    def _names_start_with_hash(self, head: list[tuple[int, str]]) -> bool:
        """If #b is the second name of a row, a line that starts with #a is a row too."""
        if all(_is_hex_color(line.strip()) for _, line in head if line.strip()):
            return True  # a coloring, one color a line
        rows = (line.split(self.separator) for _, line in head if not _is_comment(line))
        return any(len(row) > 1 and re.match(r"\s*#\w", row[1]) for row in rows) and not self._ours


def _of_our_version(rows: Iterator[Row]) -> Iterator[Row]:
    """After version 1, our CSV has its version in a column, which sorting and appending keep."""
    top = list(islice(rows, TITLE_ROWS))
    for at, (_, cells) in enumerate(top):
        names = [cell.lower() for cell in cells]
        if VERSION_KEY in names[2:]:  # in the first two columns it is a vertex
            below = chain(top[at + 1 :], rows)
            return chain(top[: at + 1], _checking(below, names.index(VERSION_KEY)))
    return chain(top, rows)


def _checking(rows: Iterator[Row], column: int) -> Iterator[Row]:
    for row in rows:
        version = "".join(row[1][column : column + 1])
        if version[:1].isdigit():  # not a row that was added later, nor the header again
            check_version(version)
        yield row


def _is_comment(line: str) -> bool:
    start = line.lstrip()
    return start.startswith(_COMMENT_MARKS) and not start.startswith(spreadsheet.ERRORS)


def _is_hex_color(text: str) -> bool:
    return _HEX_COLOR.fullmatch(text) is not None


def _declared_separator(head: list[tuple[int, str]]) -> str | None:
    """Take Excel's `sep=;` off the top of the file."""
    if head and (declared := re.fullmatch(r'"?sep=([,;|\t])"?\s*', head[0][1], re.IGNORECASE)):
        del head[0]
        return declared[1]
    return None


def _bracketed_cells(line: str) -> list[str]:
    """Split on commas, but not inside a cell that is a tuple or a dict, as NetworkX writes them."""
    cells: list[str] = []
    unclosed: list[str] = []
    depth = 0
    for part in line.split(","):
        unclosed.append(part)
        if depth > 0 or part.lstrip().startswith(_OPENING):
            depth += sum(map(part.count, _OPENING)) - sum(map(part.count, _CLOSING))
        if depth <= 0:
            cells.append(",".join(unclosed))
            unclosed, depth = [], 0
    return [cell.strip() for cell in cells + unclosed]


def _quoted_cells(number: int, line: str, lines: Lines, separator: str) -> list[str]:
    """Split one record as RFC 4180 does; a quoted cell may go on in further `lines`."""
    opening = re.compile(rf'[^\S{separator}]*+"')
    cells = []
    at = 0
    while True:
        quoted = None
        if start := opening.match(line, at):
            quoted, line, at = _quoted(number, line, start.end(), lines)
        end = line.find(separator, at)
        bare = line[at : end if end >= 0 else len(line)].strip()
        if quoted is not None and bare:
            raise InputError(f"line {number}: text follows the closing quotation mark of a cell")
        cells.append(bare if quoted is None else quoted)
        if end < 0:
            return cells
        at = end + 1


def _quoted(number: int, line: str, at: int, lines: Lines) -> tuple[str, str, int]:
    """The text of a quoted cell, with the line and the position at which it ends."""
    parts = []
    size = 0
    while line and size <= limits.LINE:
        rest = _QUOTED_REST.match(line, at)
        assert rest is not None  # it can match nothing
        parts.append(rest[1])
        size += len(rest[1])
        if rest[2]:
            return "".join(parts).replace('""', '"'), line, rest.end()
        line, at = next(lines, (0, ""))[1], 0
    raise InputError(f"line {number}: a quotation mark is never closed: the file may be truncated")
