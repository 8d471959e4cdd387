"""Which parts of a matrix are names or totals? `None` says that both answers are plausible."""

import re
from collections.abc import Sequence

from edgecolor.formats.tables.cells import column
from edgecolor.formats.tables.facts.vocabulary import role
from edgecolor.formats.text.numbers import is_number, value_of

_TOTAL = re.compile(r"(?:grand )?totals?|sum|all", re.IGNORECASE)  # the last is how pandas says it


def has_header(top: list[str], below: list[list[str]]) -> bool | None:
    is_worded = _has_words(column(below or [top], 0))
    if _has_words(top[is_worded:]) or _has_gap(top, below):
        return True
    if not (is_worded and below and len(set(top)) == len(top)):
        return False
    is_corner = role(top[0]) and not role(below[0][0])
    return True if is_corner else None if _are_labels(top[1:], [r[1:] for r in below]) else False


def has_row_names(header: list[str], rows: list[list[str]]) -> bool | None:
    firsts = column(rows, 0)
    if _has_words(firsts) or (header and _has_gap(header, rows)):
        return True
    if not header or len(set(firsts)) < len(firsts) or len(header) < 2:
        return False
    if role(header[0]) and not role(header[1]):
        return True
    is_odd = header[0].isalpha() and not any(map(str.isalpha, header[1:]))
    return None if is_odd or _are_labels(firsts, [cells[1:] for cells in rows]) else False


def totals(names: Sequence[str], lines: Sequence[Sequence[int]]) -> list[int]:
    """The first or last of these rows or columns, if it is called a total or sums the others."""
    for at in (len(lines) - 1, 0) if len(lines) > 1 else ():
        parts = list(zip(*lines[:at], *lines[at + 1 :], strict=True))
        is_telling = len(parts) > 1 and any(max(part) < sum(part) for part in parts)
        if _TOTAL.fullmatch(names[at]) or (is_telling and list(map(sum, parts)) == list(lines[at])):
            return [at]
    return []


def _has_words(cells: list[str]) -> bool:
    return any(cell and not is_number(cell) for cell in cells)


def _has_gap(top: list[str], below: list[list[str]]) -> bool:
    return bool(below) and (len(top) < len(below[0]) or (not top[0] and all(top[1:])))


def _are_labels(cells: list[str], counts: list[list[str]]) -> bool:
    """Whether the numbers are 1, 2, 3 and so on, or far above all the counts."""
    most = max((value_of(cell) or 0 for row in counts for cell in row), default=0)
    is_run = len(cells) > 2 and cells == [str(n) for n in range(1, len(cells) + 1)]
    return is_run or all((value_of(cell) or 0) > 2 * most + 2 for cell in cells)
