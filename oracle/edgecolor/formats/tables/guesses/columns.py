"""Which columns hold the ends of an edge, and which its color?"""

from collections.abc import Sequence
from itertools import chain, combinations
from operator import eq

from edgecolor.formats.tables.facts.column import NO_NAMES, Column
from edgecolor.formats.tables.facts.vocabulary import named_color, named_ends, numbers_rows, role

_WIDEST = 30  # columns further right are the ends only by name
_Pair = Sequence[Column]


def possible_ends(
    header: Sequence[str], rows: list[list[str]], taken: Sequence[int] = ()
) -> tuple[list[tuple[int, int]], bool]:
    """The pairs of columns that could be the ends, and whether to read the first one unasked."""
    named = named_ends(header, doubtful=True)
    if named and any(Column(at, header, rows).kind != "date" for at in named):
        earlier = named_ends(header[: min(named)], doubtful=True)  # as in node1,node2,from,to
        is_rival = earlier and header[named[0]].lower() == "from"
        return ([earlier, named], False) if earlier and is_rival else ([named], True)
    width = min(_WIDEST, max(map(len, (header, *rows))) + 3)
    every = [Column(at, header, rows) for at in range(width) if at not in taken]
    columns = [each for each in every if each.name or any(each.cells)]
    columns = columns if columns[1:] else every[:2]
    pairs, is_clear = _sharing(columns) or _by_place(columns)
    return list(dict.fromkeys((u.at, v.at) for u, v in pairs)), is_clear


def _sharing(columns: list[Column]) -> tuple[Sequence[_Pair], bool] | None:
    """Those that share names. Numbers do so by chance, unless they are long and come first."""
    ids = [c for c in columns[:3] if c.shape and all(map(str.isdigit, c.values))][:2]
    pairs = [*combinations(ids, 2), *filter(_are_words, combinations(columns, 2))]
    sharing = [(u, v) for u, v in pairs if u.rank * v.rank >= 0 and u.shares_with(v)]
    sharing = pairs[:1] if sharing[:1] == pairs[:1] else sharing  # a winner shares with both
    # A referee may share names with the ends, which share none in one round or in a star.
    u, v = usual = columns[0], columns[1]
    is_matched = _are_words(usual) and u.shape == v.shape and len(v.values) == len(v.cells)
    if usual not in sharing and (_rank(usual) == 2 or (is_matched and v not in chain(*sharing))):
        return None
    return (sharing, len(sharing) == 1) if sharing else None


def _by_place(columns: list[Column]) -> tuple[Sequence[_Pair], bool]:
    """The first two after those that are no ends, and any others that have as good a claim."""
    is_custom = not any(c.name for c in columns) or any(c.kind == "number" for c in columns)
    while len(later := [c for c in columns[1:] if c.rank > NO_NAMES][:2]) == 2:
        if not _is_no_end(columns, later):
            break
        columns = columns[1:]
    usual, pairs = tuple(columns[:2]), sorted(combinations(columns, 2), key=_rank, reverse=True)
    rivals = [pair for pair in pairs if _rank(pair) >= (_rank(usual) if _are_words(pair) else 2)]
    if later[1:] and _rank(later) + _may_come_before(usual[0], *later) > _rank(usual):
        return [usual, later, *rivals], False
    # `u v` and then data is the custom, in a table with no header or with a column of numbers.
    beaten = (pair == usual or (is_custom and _rank(pair) == _rank(usual)) for pair in rivals)
    return [usual, *rivals], all(beaten)


def _rank(pair: _Pair) -> int:
    return sum(each.rank for each in pair)


def _are_words(pair: _Pair) -> bool:
    return all(each.kind == "word" and each.is_filled for each in pair)


def _is_no_end(columns: list[Column], later: _Pair) -> bool:
    """Whether the first holds row numbers, dates or a known detail, before these names."""
    first, second, *_ = columns
    is_index = first.counts_up and (0 not in first.steps or second.kind == "date")
    is_index &= first.rank == 0 and _are_words(later)
    needed = 2 if first.rank == -1 and first.kind == "word" else 0  # a room may well be an end
    return (first.rank < 0 or is_index) and _rank(later) >= needed


def _may_come_before(first: Column, u: Column, v: Column) -> bool:
    """Whether it could hold rounds or venues: it is odd beside the next, and two signs hold."""
    is_run = first.steps == {1} and first.is_varied  # as row numbers are
    has_loop = first.counts_up and any(map(eq, first.cells, u.cells))
    is_round = first.counts_up or "weekday" in first.shape or all(role(c) < 0 for c in first.values)
    is_venue = u.is_varied and v.is_varied and not first.is_varied  # a few, for one round
    is_odd = first.shape != u.shape or (is_venue and _are_words((u, v)))
    is_odd |= has_loop and (is_run or u.shares_with(v))
    signs = is_round + is_venue + (u.shape == v.shape) + (not first.is_simple_with(u))
    return is_odd and signs + (is_run and v.kind == "word") >= 2 and u.is_simple_with(v)


def coloring_columns(names: Sequence[str], body: list[list[str]]) -> tuple[int, ...]:
    """The color's column, after those of the ends or of the edge's number; none if unclear."""
    if (names or body) and not any(any(cells[1:]) for cells in (names, *body)):
        return (0,)
    if not names:
        return (0, 1, 2)
    parties = [at for at, name in enumerate(names) if role(name) > 0]
    color = named_color(names)
    ends = named_ends(names, doubtful=True) or (parties if len(parties) == 2 else None)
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
