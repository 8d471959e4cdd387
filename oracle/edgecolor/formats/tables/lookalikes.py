"""Other ways to write a graph, which would pass for a list of edges and give another graph."""

from collections.abc import Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.tables.edge_layout import count_titles
from edgecolor.formats.tables.header import Layout, is_number, named_ends
from edgecolor.formats.tables.table import Table

_MANY_ROWS = 500  # a sample this long may be the top of a larger matrix


def refuse_lookalikes(table: Table, layout: Layout) -> None:
    """A table that names its two ends is what it says."""
    if layout.header and named_ends(layout.header[1], doubtful=False):
        return
    rows = [cells for _, cells in table.sample[count_titles(table.sample) :]]
    if any(map(is_adjacency_matrix, (rows, rows[1:], [cells[1:] for cells in rows[1:]]))):
        kind = "an adjacency matrix"
    elif table.separator is None and _is_metis(rows):
        kind = "a METIS file"
    elif _is_adjacency_list(rows, spaced=table.separator is None) or _lists_are_mutual(rows):
        kind = "an adjacency list"
    else:
        return
    raise InputError(
        f"this looks like {kind}, which is not supported; if each row is an edge, pass "
        "--columns 1,2"
    )


def is_adjacency_matrix(rows: Sequence[Sequence[str]]) -> bool:
    """A square of zeros and ones, or a symmetric one with zeros on its diagonal."""
    size = len(rows)
    if size < 3 or len(set(map(len, rows))) > 1:
        return False
    if not (len(rows[0]) == size or len(rows[0]) > size >= _MANY_ROWS):
        return False
    if not all(is_number(cell) for row in rows for cell in row[:size]):
        return False
    square = [tuple(float(cell.replace(",", ".")) for cell in row[:size]) for row in rows]
    if all(value in (0, 1) for row in square for value in row):
        return True
    return square == list(zip(*square, strict=True)) and not any(square[i][i] for i in range(size))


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


def _lists_are_mutual(rows: list[list[str]]) -> bool:
    """Each row lists vertices whose rows list it back. A regular graph's rows have one length."""
    listed = {cells[0]: set(cells[1:]) for cells in rows}
    if len(listed) < len(rows) or not any(len(others) > 1 for others in listed.values()):
        return False
    return all(u != v and u in listed.get(v, ()) for u, others in listed.items() for v in others)
