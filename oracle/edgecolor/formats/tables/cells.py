"""Splitting a line into cells.

The `csv` module cannot split on runs of spaces, and does not say which cells were quoted, which
decides whether the spaces around a name belong to it.
"""

import json
import re
from collections.abc import Iterable
from contextlib import suppress

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.text.source import Lines

Row = tuple[int, list[str]]  # the number of its first line, and its cells

SEPARATORS = {"space": None, "tab": "\t", "comma": ",", "semicolon": ";", "bar": "|"}
HEX_COLOR = re.compile(r"#(?:[0-9a-fA-F]{3}){1,2}(?:[0-9a-fA-F]{2})?")

_NEEDS_SCANNING = re.compile(r"""["'({#>–—→↔]|-[-\s]""")
_WORD = re.compile(
    r"""(?: "(?P<double>(?:[^"\\]|\\.)*+)" | '(?P<single>[^']*+)' | \([^()]*+\) )(?!\S)
        | \{(?=['"}]).* | \S+""",
    re.VERBOSE,
)
_BARE_COMMA = re.compile(r"""[^\d'")\]],(?![ )])|,[^-\d '"()\[]""")  # as no tuple has one
_ARROWS = ("-", "--", "->", "-->", "<->", "=>", "–", "—", "→", "↔")


def is_dict(cell: str) -> bool:
    """Whether the cell holds an edge's attributes, as NetworkX writes them."""
    return cell.startswith(("{}", "{'", '{"'))


def column(rows: Iterable[list[str]], at: int) -> list[str]:
    """The cells at that position; those of shorter rows are empty."""
    return [cells[at] if at < len(cells) else "" for cells in rows]


def words(number: int, line: str, *, ours: bool) -> list[str]:
    """Split on spaces, but not inside quotes, a tuple or NetworkX's trailing dict."""
    if not _NEEDS_SCANNING.search(line):
        return line.split()
    found: list[str] = []
    arrow = False
    for word in _WORD.finditer(line):
        text = word[0]
        arrow |= len(found) == 1 and text in _ARROWS
        if word["double"] is not None:
            found.append(_unescape(text, ours))
        elif word["single"] is not None:
            found.append(word["single"])
        elif text.startswith('"'):
            raise InputError(f"line {number}: a quotation mark is not closed where a name ends")
        elif text == "#" or (len(found) > 1 and text[0] == "#" and not HEX_COLOR.fullmatch(text)):
            break
        else:
            found.append(text)
    return found[:1] + found[2:] if arrow and len(found) > 2 else found


def _unescape(quoted: str, ours: bool) -> str:
    """We write JSON's escapes. In other files the backslash of C:\\new is a backslash."""
    if ours:
        with suppress(ValueError):
            return str(json.loads(quoted))
    return quoted[1:-1].replace('\\"', '"')


def separated(number: int, line: str, lines: Lines, separator: str) -> list[str]:
    """Split one record as RFC 4180 does; a quoted cell may go on in further `lines`."""
    if '"' not in line:
        return [cell.strip() for cell in line.split(separator)]
    cell = re.compile(rf'[^\S{separator}]*+(?:"((?:[^"]|"")*+)("?))?([^{separator}]*+)')
    cells = []
    at = 0
    while at <= len(line) and (found := cell.match(line, at)):
        quoted, closed, bare = found[1], found[2], found[3].strip()
        if quoted is not None and not closed:
            line, at = line[at:] + _up_to_closing_mark(number, lines), 0
        elif quoted is not None and bare:
            raise InputError(f"line {number}: text follows the closing quotation mark of a cell")
        else:
            cells.append(bare if quoted is None else quoted.replace('""', '"'))
            at = found.end() + 1
    return cells


def with_tuples_whole(line: str) -> list[str]:
    """Split on commas, but not inside a tuple or a dict, which NetworkX writes unquoted."""
    cells: list[str] = []
    unclosed: list[str] = []
    depth = 0
    for part in line.split(","):
        unclosed.append(part)
        if depth > 0 or part.lstrip().startswith(("(", "[", "{")):
            depth += sum(map(part.count, "([{")) - sum(map(part.count, ")]}"))
        if depth <= 0:
            whole = ",".join(unclosed)
            cells += unclosed if _BARE_COMMA.search(whole) and whole[0] != "{" else [whole]
            unclosed, depth = [], 0
    return [cell.strip() for cell in cells + unclosed]


def _up_to_closing_mark(number: int, lines: Lines) -> str:
    text = ""
    while len(text) <= limits.LINE and (line := next(lines, (0, ""))[1]):
        text += line
        if '"' in line.replace('""', ""):
            return text
    raise InputError(f"line {number}: a quotation mark is never closed: the file may be truncated")
