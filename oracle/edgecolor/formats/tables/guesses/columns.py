"""Which columns hold the ends of an edge, and which its color?"""

from collections.abc import Sequence
from itertools import chain, combinations

from edgecolor.formats.tables.facts.column import NO_NAMES, Column
from edgecolor.formats.tables.facts.vocabulary import named_color, named_ends, numbers_rows, parties

_WIDEST = 30  # columns further right are the ends only by name
_Pair = Sequence[Column]


def possible_ends(
    header: Sequence[str], rows: list[list[str]], taken: Sequence[int] = ()
) -> tuple[list[tuple[int, int]], bool]:
    """The pairs of columns that could be the ends, and whether to read the first one unasked."""
    named = named_ends(header, doubtful=True)
    if named and (kinds := {Column(at, header, rows).kind for at in named}) != {"date"}:
        before = header[: min(named)]
        earlier = named_ends(before, doubtful=True) or (kinds == {"number"} and parties(before))
        is_span = header[named[0]].lower() in ("from", "start")  # as in node1,node2,from,to
        return ([earlier, named], False) if earlier and is_span else ([named], True)
    width = min(_WIDEST, max(map(len, (header, *rows))) + 3)
    every = [Column(at, header, rows) for at in range(width) if at not in taken]
    columns = [each for each in every if each.name or any(each.cells)]
    columns = columns if columns[1:] else every[:2]
    pairs, is_clear = _sharing(columns) or _by_place(columns)
    return list(dict.fromkeys((u.at, v.at) for u, v in pairs)), is_clear


def _sharing(columns: list[Column]) -> tuple[Sequence[_Pair], bool] | None:
    """Those that share names. Numbers do so by chance, unless they are long and come first."""
    ids = [c for c in columns[:3] if "long number" in c.shape][:2]
    pairs = [*combinations(ids, 2), *filter(_are_words, combinations(columns, 2))]
    sharing = [(u, v) for u, v in pairs if u.rank * v.rank >= 0 and u.shares_with(v)]
    u, v = usual = columns[0], columns[1]
    if usual in sharing:
        return [usual], True
    # A winner, or a pair of ports, would make many loops.
    sharing = [(a, b) for a, b in sharing if 10 * a.loops_with(b) <= len(a.cells)]
    # A referee may share names with the ends, which share none in one round or in a star.
    is_matched = _are_words(usual) and u.shape == v.shape and v.is_varied
    is_referee = _rank(usual) == 2 or (is_matched and v not in chain(*sharing))
    return (sharing, not sharing[1:]) if sharing and not is_referee else None


def _by_place(columns: list[Column]) -> tuple[Sequence[_Pair], bool]:
    """The first two after those that are no ends, and any others that have as good a claim."""
    # `u v` and then data is the custom, in a table with no header or with a column of numbers.
    is_custom = not any(c.name for c in columns) or any(c.kind == "number" for c in columns)
    while len(later := [c for c in columns[1:] if c.rank > NO_NAMES][:2]) == 2:
        if not _is_no_end(columns[0], columns[1], later):
            break
        columns = columns[1:]
    usual, *others = combinations(columns, 2)
    others.sort(key=_rank, reverse=True)
    rivals = [pair for pair in others if _rank(pair) >= (_rank(usual) if _are_words(pair) else 2)]
    if later[1:] and _rank(later) + _may_come_before(usual[0], *later) > _rank(usual):
        return [usual, later, *rivals], False
    return [usual, *rivals], all(is_custom and _rank(pair) == _rank(usual) for pair in rivals)


def _is_no_end(first: Column, second: Column, later: _Pair) -> bool:
    """Whether the first holds row numbers, dates or a known detail, before these names."""
    is_index = first.counts_up and (first.is_run or second.kind == "date") and _are_words(later)
    needed = 2 if first.rank == -1 and first.kind == "word" else 0  # a room may well be an end
    return (first.rank < 0 or (first.rank == 0 and is_index)) and _rank(later) >= needed


def _may_come_before(first: Column, u: Column, v: Column) -> bool:
    """Whether it could hold rounds or venues: it is odd beside the next, and two signs hold."""
    is_long = len(first.cells) > 3  # fewer rows count up, or all differ, by chance
    is_run = is_long and first.is_run
    is_venue = is_long and u.is_varied and v.is_varied and not first.is_varied
    has_loop = first.counts_up and first.loops_with(u) > 0
    is_odd = first.shape != u.shape or (is_venue and _are_words((u, v)))
    is_odd |= has_loop and (is_run or u.shares_with(v))
    signs = first.holds_details() + is_venue + (u.shape == v.shape) + (not first.is_simple_with(u))
    return is_odd and signs + (is_run and v.kind == "word") >= 2 and u.is_simple_with(v)


def _rank(pair: _Pair) -> int:
    return sum(each.rank for each in pair)


def _are_words(pair: _Pair) -> bool:
    return all(each.kind == "word" and each.is_filled for each in pair)


def coloring_columns(names: Sequence[str], body: list[list[str]]) -> tuple[int, ...]:
    """The color's column, after those of the ends or of the edge's number; none if unclear."""
    if (names or body) and not any(any(cells[1:]) for cells in (names, *body)):
        return (0,)
    if not names:
        return (0, 1, 2)
    color, ends = named_color(names), named_ends(names, doubtful=True) or parties(names)
    filled = [at for at, name in enumerate(names) if name]
    if len(names) == 2 and numbers_rows(names[0]) and color == 1:
        return (0, 1) if all(cells[0].isdigit() for cells in body) else (1,)
    if color is None or (color == 1 and not ends):  # as in the title "Edge color table"
        color = max(set(filled).difference(ends or ()), default=0) if len(filled) == 3 else None
    others = [at for at in filled if at != color]
    if color is None or (color == 0 and numbers_rows(names[0])):  # row numbers never clash
        return ()
    is_clear = ends or len(others) in (0, 2) or (color == 2 and others[1:])
    return (*(ends or others[:2]), color) if is_clear else ()
