"""Is it a list of edges at all? Other ways to write a graph would pass for one."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence, Set
from itertools import chain, islice

from edgecolor.formats.records import Records
from edgecolor.formats.tables.guesses.columns import named_ends
from edgecolor.formats.tables.guesses.headers import is_number, shape

_MANY_ROWS = 500  # a sample this long may be the top of a larger matrix
_VALUE = re.compile(r"[-+]?(?:\d++[.,]?\d*+|\.\d++)(?:[eE][-+]?\d++)?")


def other_kind(rows: list[list[str]], *, spaced: bool) -> str | None:
    """What these rows look like, if not edges."""
    if any(map(is_adjacency_matrix, (rows, rows[1:], [cells[1:] for cells in rows[1:]]))):
        return "an adjacency matrix"
    if spaced and _is_metis(rows):
        return "a METIS file"
    neighbors = {cells[0]: set(cells[1:]) for cells in rows}
    if _is_adjacency_list(rows, spaced) or (len(neighbors) == len(rows) and are_mutual(neighbors)):
        return "an adjacency list"
    return None


def is_adjacency_matrix(rows: Sequence[Sequence[str]]) -> bool:
    """A square of zeros and ones, or a symmetric one with zeros on its diagonal."""
    size = len(rows)
    if size < 3 or len(set(map(len, rows))) > 1:
        return False
    if not (len(rows[0]) == size or len(rows[0]) > size >= _MANY_ROWS):
        return False
    if not all(_VALUE.fullmatch(cell) for row in rows for cell in row[:size]):
        return False
    square = [tuple(float(cell.replace(",", ".")) for cell in row[:size]) for row in rows]
    if all(value in (0, 1) for row in square for value in row):
        return True
    return square == list(zip(*square, strict=True)) and not any(square[i][i] for i in range(size))


def are_mutual(neighbors: Mapping[str, Set[str]]) -> bool:
    """Each vertex lists vertices that list it back. A regular graph's lists have one length."""
    pairs = ((u, v) for u, others in neighbors.items() for v in others)
    is_wide = any(len(others) > 1 for others in neighbors.values())
    return is_wide and all(u != v and u in neighbors.get(v, ()) for u, v in pairs)


def _is_metis(rows: list[list[str]]) -> bool:
    """`n m`, then the neighbors of each vertex. If n = m, these could as well be the edges."""
    if len(rows) < 2 or not all(cell.isdigit() for cells in rows for cell in cells):
        return False
    n, ends = len(rows) - 1, sum(map(len, rows[1:]))
    if ends == 2 * n or ends % 2 or rows[0][:2] != [str(n), str(ends // 2)]:
        return False
    vertices = set(map(str, range(1, n + 1)))
    return all(set(cells) <= vertices - {str(v)} for v, cells in enumerate(rows[1:], 1))


def _is_adjacency_list(rows: list[list[str]], spaced: bool) -> bool:
    """`v: ...`, rows of many lengths, or NetworkX's form with a line for each neighbor's dict."""
    if rows and all(cells[0].endswith(":") or cells[1:2] == [":"] for cells in rows):
        return True
    if any(len(cells) == 2 and cells[1].startswith(("{}", "{'")) for cells in rows):
        return True
    if spaced and not all(cell.isdigit() for cells in rows for cell in cells):
        return False  # names with spaces in them are likelier, and have a message of their own
    return len({len(cells) for cells in rows if len(cells) > 1}) > 2


def first_edge_could_be(records: Records) -> str | None:
    """What else the first row may be, now that it has been read as an edge."""
    if len(records.pairs) < 2:
        return None
    u, v = (str(records.labels[end]) for end in records.pairs[0])
    rest = islice(records.pairs, 1, None)
    if v == str(len(records.pairs) - 1) and re.fullmatch("[0-9]{1,18}", u):
        others = {str(records.labels[end]) for pair in rest for end in pair}
        fits = all(re.fullmatch("[0-9]{1,18}", other) and int(other) <= int(u) for other in others)
        return "the numbers of vertices and edges" if fits and len(others) <= int(u) else None
    if not all(min(pair) > 1 for pair in rest) or (is_number(u) and is_number(v)):
        return None
    shapes = {shape(str(label)) for label in records.labels[2:1000]}
    if shapes.isdisjoint((shape(u), shape(v))) or named_ends((u, v), doubtful=True):
        return "a header"
    return "a header" if min(Counter(chain(*records.pairs[1:1000])).values()) > 1 else None
