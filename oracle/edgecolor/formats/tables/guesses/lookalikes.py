"""Is it a list of edges at all? Other ways to write a graph would pass for one."""

from collections.abc import Iterable, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.questions import first_edges, question
from edgecolor.formats.tables.cells import is_dict
from edgecolor.formats.text.numbers import value_of

_MANY_ROWS = 500  # a sample this long may be the top of a larger matrix


def refuse_other_kinds(rows: list[list[str]], spaced: bool) -> None:
    inner = [cells[1:] for cells in rows[1:]]  # without the names of rows and columns
    words = {cells[0] for cells in rows if value_of(cells[0]) is None}
    if any(map(is_adjacency_matrix, (rows, rows[1:], inner))):
        kind = "an adjacency matrix"
    elif spaced and _is_metis(rows):
        kind = "a METIS file"
    elif _is_adjacency_list(rows, spaced) or are_mutual((row[0], row[1:]) for row in rows):
        kind = "an adjacency list"
    elif _is_matrix(rows, False) or _is_matrix(inner, len(words) == len(rows)):
        outcomes = {
            "--matrix": "joins each row to each column that many times",
            "--columns 1,2": first_edges((cells[0], cells[1]) for cells in rows),
        }
        raise InputError(question("this could be a matrix or a list of edges", outcomes))
    else:
        return
    raise InputError(
        f"this looks like {kind}, which is not supported; if each row is an edge, pass "
        "--columns 1,2"
    )


def is_adjacency_matrix(rows: Sequence[Sequence[str]]) -> bool:
    """A square of zeros and ones, or a symmetric one with zeros on its diagonal."""
    size, widths = len(rows), set(map(len, rows))
    if size < 3 or len(widths) > 1 or not (size in widths or max(widths) > size >= _MANY_ROWS):
        return False
    square = [tuple(map(value_of, row[:size])) for row in rows]
    values = set().union(*square)
    is_symmetric = None not in values and square == list(zip(*square, strict=True))
    return values <= {0, 1} or (is_symmetric and not any(square[i][i] for i in range(size)))


def _is_matrix(rows: list[list[str]], are_named: bool) -> bool:
    """Zeros and ones; or single digits, in named rows with zeros or in wide ones with a loop."""
    if len(rows) < 2 or len(set(map(len, rows))) > 1 or len(rows[0]) < 3:
        return False
    values = {cell or "0" for cells in rows for cell in cells}
    has_loop = len(rows[0]) > 3 and any(cells[0] == cells[1] for cells in rows)
    return values <= set("0123456789" if has_loop or (are_named and "0" in values) else "01")


def are_mutual(lists: Iterable[tuple[str, Sequence[str]]]) -> bool:
    """Whether each vertex has one list, of vertices that list it back, and some list is long."""
    rows = [(u, set(others)) for u, others in lists]
    neighbors = dict(rows)
    is_wide = len(neighbors) == len(rows) and any(len(others) > 1 for _, others in rows)
    return is_wide and all(u != v and u in neighbors.get(v, ()) for u, row in rows for v in row)


def _is_metis(rows: list[list[str]]) -> bool:
    """`n m`, then the neighbors of each vertex. If n = m, these could as well be the edges."""
    lists = [(str(vertex), cells) for vertex, cells in enumerate(rows[1:], 1)]
    n, m = len(lists), sum(map(len, rows[1:])) // 2
    return n != m and rows[0][:2] == [str(n), str(m)] and are_mutual(lists)


def _is_adjacency_list(rows: list[list[str]], spaced: bool) -> bool:
    """`v: ...`, rows of many lengths, or NetworkX's form with a line for each neighbor's dict."""
    if rows and all(cells[0].endswith(":") or cells[1:2] == [":"] for cells in rows):
        return True
    if any(len(cells) == 2 and is_dict(cells[1]) for cells in rows):
        return True
    if spaced and not all(cell.isdigit() for cells in rows for cell in cells):
        return False  # names with spaces in them are likelier, and have a message of their own
    return len({len(cells) for cells in rows if len(cells) > 1}) > 2
