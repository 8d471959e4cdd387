"""Splitting a line into cells.

The `csv` module cannot split on runs of spaces, and does not say which cells were quoted, which
decides whether the spaces around a name belong to it.
"""

import json
import re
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
_ARROWS = ("-", "--", "->", "-->", "<->", "=>", "–", "—", "→", "↔")
_QUOTED_REST = re.compile(r'((?:[^"]|"")*+)("?)')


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
