"""Is a row a header? Only on evidence: known names, words over numbers, or another shape."""

from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto

from edgecolor.formats.tables.cells import Row, column, is_dict
from edgecolor.formats.tables.column_names import are_numbered, named_color, named_ends, role
from edgecolor.formats.tables.guesses.columns import possible_ends
from edgecolor.formats.tables.table import TITLE_ROWS, Table
from edgecolor.formats.text.kinds import is_figure, is_unlike, pattern, stated


class Evidence(Enum):
    """What there is to say that a row is a header."""

    AGAINST = auto()
    NONE = auto()  # it is read as an edge
    SOME = auto()  # the user is asked
    SHAPE = auto()  # it is read as a header
    PLAIN = auto()  # it can be nothing else


def find(table: Table, ends: Sequence[int] = ()) -> tuple[Row, Evidence]:
    """A row that plainly names the ends and has only titles above it, or else the first row."""
    rows = [cells for _, cells in table.sample]
    heads = enumerate(rows[:TITLE_ROWS])
    named = (at for at, cells in heads if named_ends(cells, doubtful=True) or named_color(cells))
    if (at := next(named, 0)) and (below := rows[at + 1 :]):
        (line, top), names = table.sample[at], {name for cells in below for name in cells[:2]}
        is_apart = named_ends(top, doubtful=False) or line > table.sample[at - 1][0] + 1
        are_titles = all(
            pattern(title[0]) not in map(pattern, names)
            and names.isdisjoint(title[:2])
            and (is_apart or len(title) != len(top) or any(map(is_figure, title)))
            for title in rows[:at]
        )
        if are_titles and (named_color(top) or weigh(top, below, ends, False) is Evidence.PLAIN):
            return (line, top), Evidence.PLAIN
    return table.sample[0], weigh(rows[0], rows[1:], ends, table.separator is not None)


def of_colors(table: Table, ends: Sequence[int]) -> Row | None:
    """The header of a coloring, on plain evidence only. The graph will settle the rest."""
    row, evidence = find(table, ends or (0, 1))
    cells, color = row[1], named_color(row[1])  # as one of `u v`, that word may be a vertex
    is_sure = named_ends(cells, doubtful=True) or len(cells) < 3
    is_named = color is not None and (color > 1 or is_sure or not any(map(is_figure, cells)))
    if len(cells) == 1:  # if this takes a color for a header, the count will show it
        is_word = evidence is not Evidence.AGAINST and stated(cells)
        is_odd = is_word and is_unlike(cells[0], stated(column(table.below(row), 0)))
        return row if is_named or is_odd or evidence is Evidence.PLAIN else None
    return row if is_named or (evidence is Evidence.PLAIN and len(cells) > 2) else None


def weigh(top: list[str], rows: list[list[str]], ends: Sequence[int], is_csv: bool) -> Evidence:
    """The evidence on `top`, given the rows below and, if they are known, their `ends`."""
    rows = [cells for cells in rows if cells != top]  # files joined end to end
    ends = [at for at in ends or possible_ends(top, rows)[0][0] if at < len(top)]
    names, below = [top[at] for at in ends], [set(column(rows, at)) for at in range(len(top))]
    degrees = Counter(name for at in ends for name in column(rows, at) if name)
    recurring = sum(name in degrees for name in names)
    words = [at for at, cell in enumerate(top) if stated([cell]) and not is_figure(cell)]
    has_figures = any(map(is_figure, top)) or is_dict(top[-1])
    over_figures = [at for at in words if {*map(is_figure, stated(below[at]))} == {True}]
    is_named = named_ends(top, doubtful=True) is not None

    if named_ends(top, doubtful=False) and not (is_dict(top[-1]) or (has_figures and recurring)):
        return Evidence.PLAIN if recurring < 2 or over_figures else Evidence.SOME
    if not top[0] and rows and "" not in below[0]:  # as pandas heads its index
        is_default = top[1:] == list(map(str, range(len(top) - 1)))
        return Evidence.PLAIN if is_default or not has_figures else Evidence.NONE
    if not has_figures and any(role(top[at]) < 0 or not recurring for at in over_figures):
        return Evidence.PLAIN
    recurs = recurring or any(top[at] in below[at] for at in words)
    if recurs or has_figures or not (rows and names):
        return Evidence.AGAINST
    known = [at for at in words if role(top[at]) and not any(map(role, below[at]))]
    is_labeled = any(at not in ends and _is_label(top[at], below[at]) for at in words)
    if any(pattern(name) in map(pattern, degrees) for name in names):  # v1 among v2, v3, ...
        return Evidence.SOME if is_labeled else Evidence.NONE if is_named else Evidence.AGAINST
    if is_named or set(ends) <= set(known):
        return Evidence.PLAIN
    unlike = [at for at in words if is_unlike(top[at], stated(below[at]))]
    if len(known + unlike) > 2 or (set(ends) <= set(unlike) and len(degrees) > 4):
        return Evidence.SHAPE
    is_odd = len(known + unlike) > 1 or any(len(below[at]) > 2 for at in unlike)
    is_odd |= is_labeled or are_numbered(names)
    # Being isolated proves nothing, but where all others meet twice it calls for a question.
    is_alone = is_csv and min(degrees.values(), default=0) > 1
    return Evidence.SOME if is_odd or is_alone else Evidence.NONE


def _is_label(word: str, cells: set[str]) -> bool:
    """Whether it is a known word over cells that are none, as `Venue` is over `Court 1`."""
    return word.isalpha() and role(word) != 0 and not any(map(role, filter(str.isalpha, cells)))


def gives_sizes(table: Table) -> Evidence:
    """Whether the first row is `n m`, the numbers of vertices and edges."""
    top, *rows = (cells for _, cells in table.sample)
    numbers = [cell for cells in (top, *rows) for cell in cells[:2]]
    if len(top) != 2 or not rows or not all(n.isdecimal() and len(n) < 19 for n in numbers):
        return Evidence.AGAINST
    n, m, *vertices = map(int, numbers)
    if max(vertices) > n or m < len(rows) or m != table.count_rows() - 1:
        return Evidence.AGAINST
    is_beyond = m >= n and m not in vertices  # as an edge, that would be a second coincidence
    return Evidence.SHAPE if is_beyond else Evidence.NONE if n in vertices else Evidence.SOME
