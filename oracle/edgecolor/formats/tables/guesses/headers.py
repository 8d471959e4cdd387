"""Is a row a header? Only on evidence: known names, words over numbers, or another shape."""

import re
from collections import Counter
from collections.abc import Sequence
from enum import Enum, auto

from edgecolor.formats.tables.cells import Row, column, is_dict
from edgecolor.formats.tables.facts.column import Column
from edgecolor.formats.tables.facts.looks import is_figure, kind, series
from edgecolor.formats.tables.facts.vocabulary import named_color, named_ends, role
from edgecolor.formats.tables.guesses.columns import possible_ends
from edgecolor.formats.tables.table import TITLE_ROWS, Table

_NUMBERED = re.compile(r"(\D{3,})(?:1\n\1[2]|(?<=[ _])A\n\1B)")  # Pemain 1 and Pemain 2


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
            series(title[0]) not in map(series, names)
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
    cells, below, is_named = row[1], table.below(row), bool(named_ends(row[1], doubtful=True))
    if (color := named_color(cells)) is not None:  # as one of `u v`, that word may be a vertex
        is_sure = color > 1 or is_named or len(cells) < 3 or not any(map(is_figure, cells))
    elif len(cells) == 1:  # if this takes a color for a header, the count will show it
        is_word = evidence is not Evidence.AGAINST and kind(cells[0]) == "word"
        is_sure = is_word and len(below) > 1 and Column(0, cells, below).unlike_its_name() > 0
    else:
        is_sure = is_named and len(cells) > 2 and evidence is Evidence.SOME and role(cells[2]) < 0
    return row if is_sure or (evidence is Evidence.PLAIN and len(cells) != 2) else None


def weigh(top: list[str], rows: list[list[str]], ends: Sequence[int], is_csv: bool) -> Evidence:
    """The evidence on `top`, given the rows below and, if they are known, their `ends`."""
    rows = [cells for cells in rows if cells != top]  # files joined end to end
    ends = [at for at in ends or possible_ends(top, rows)[0][0] if at < len(top)]
    names, is_named = [top[at] for at in ends], named_ends(top, doubtful=True)
    degrees = Counter(name for at in ends for name in column(rows, at) if name)
    recurring = sum(name in degrees for name in names)
    words = [Column(at, top, rows) for at, cell in enumerate(top) if kind(cell) == "word"]
    over_figures = [each for each in words if each.kind in ("number", "date")]
    has_figures = is_dict(top[-1]) or any(map(is_figure, top))

    if named_ends(top, doubtful=False) and not (is_dict(top[-1]) or (has_figures and recurring)):
        return Evidence.PLAIN if recurring < 2 or over_figures else Evidence.SOME
    if not top[0] and rows and all(column(rows, 0)):  # as pandas heads its index
        is_default = top[1:] == list(map(str, range(len(top) - 1)))
        return Evidence.PLAIN if is_default or not has_figures else Evidence.NONE
    labels = [c for c in over_figures if role(c.name) < 0 and series(c.name) == c.name]
    if not has_figures and over_figures and (labels or not recurring):  # `Court 1` is no label
        return Evidence.PLAIN
    if has_figures or not degrees or any(c.name in c.values for c in words if c.at not in ends):
        return Evidence.AGAINST
    known = {c.at for c in words if c.has_known_name() and (c.at in ends or c.name.isalpha())}
    is_labeled = any(role(top[at]) < 0 for at in known - {*ends})  # as by `Venue`
    if set(map(series, names)) & set(map(series, degrees)):  # they recur, or are as v1 among v2
        if is_named and is_labeled:
            return Evidence.SOME
        return Evidence.NONE if is_named and not recurring else Evidence.AGAINST
    if is_named or known >= {*ends}:
        return Evidence.PLAIN
    signs = [*known, *(each.at for each in words if each.unlike_its_name() > 1)]
    if len(signs) > 2 or ({*signs} >= {*ends} and len(degrees) > 4):
        return Evidence.SHAPE
    is_odd = signs[1:] or is_labeled or any(each.unlike_its_name() > 2 for each in words)
    # Being isolated proves nothing, but where all others meet twice it calls for a question.
    is_alone = is_csv and min(degrees.values()) > 1
    is_numbered = _NUMBERED.fullmatch("\n".join(names))
    return Evidence.SOME if is_odd or is_alone or is_numbered else Evidence.NONE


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
