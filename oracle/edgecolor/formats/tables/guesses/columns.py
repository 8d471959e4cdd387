"""Which columns hold the ends of an edge, and which its color?"""

from collections.abc import Sequence
from itertools import combinations

from edgecolor.formats.tables.column_names import named_color, named_ends, numbers_rows, role
from edgecolor.formats.tables.columns import Column

_WIDEST = 30  # columns further right are the ends only by name


def possible_ends(
    names: Sequence[str], rows: list[list[str]], taken: Sequence[int] = ()
) -> tuple[list[tuple[int, int]], bool]:
    """The pairs of columns that could be the ends, and whether to read the first one unasked."""
    named = named_ends(names, doubtful=True)
    if named and any(Column.of(names, rows, at).kind != "date" for at in named):
        earlier = named_ends(names[: min(named)], doubtful=True)  # as in node1,node2,from,to
        is_rival = earlier and names[named[0]].lower() == "from"
        return ([earlier, named], False) if earlier and is_rival else ([named], True)
    every = [Column.of(names, rows, at) for at in range(_WIDEST) if at not in taken]
    columns = [each for each in every if each.name or any(each.cells)]
    columns = columns if len(columns) > 1 else every[:2]
    pairs = list(combinations([each for each in columns if each.shape], 2))
    alike = [(u, v) for u, v in pairs if u.role * v.role >= 0 and (u.kind == "word" or v.at < 3)]
    if sharing := [(u, v) for u, v in alike if u.shares_names(v)]:
        sharing = pairs[:1] if sharing[0] == pairs[0] else sharing  # a winner shares with both
        return [(u.at, v.at) for u, v in sharing], len(sharing) == 1
    while len(columns) > 2 and _cannot_be_names(*columns):
        del columns[0]
    first, later = columns[:2], _names_in(columns[1:])
    words = combinations([each for each in columns if each.kind == "word"], 2)
    rivals = [pair for pair in words if _known(pair) >= _known(first)]
    is_doubted = any(_known(pair) > _known(first) for pair in (*rivals, later or first))
    if later and _known(later) == _known(first):
        is_doubted |= _may_come_before(first[0], *later)
    found = dict.fromkeys((u.at, v.at) for u, v in (first, later * is_doubted or first, *rivals))
    # `u v` and then data is the custom, in a table with no header or with a column of numbers.
    is_custom = not names or any(each.kind == "number" for each in every)
    return list(found), len(found) == 1 or (is_custom and not is_doubted)


def _names_in(columns: Sequence[Column]) -> list[Column]:
    """The first two that could be names, if there are two."""
    found = [each for each in columns if each.could_be_names][:2]
    return found if len(found) == 2 else []


def _known(pair: Sequence[Column]) -> int:
    return sum(each.role if each.could_be_names else -2 for each in pair)


def _cannot_be_names(first: Column, *rest: Column) -> bool:
    """Whether it holds row numbers, dates or a known detail, before two columns of names."""
    if first.name is not None and numbers_rows(first.name):
        return True
    if not (later := _names_in(rest)) or _known(later) == 2:
        return bool(later) and _known([first]) < 0
    is_index = first.counts_up and first.role < 1 and later[0].kind == "word"
    is_index &= first.is_distinct or rest[0].kind == "date"
    is_pair = later[0].kind == later[1].kind and _known(later) >= 0
    return is_pair and first.kind != "word" and (is_index or _known([first]) < 0)


def _may_come_before(first: Column, u: Column, v: Column) -> bool:
    """Whether it could hold rounds or venues, while the next two look like the ends."""
    is_alike = u.kind == v.kind and u.shape == v.shape and u.is_simple_with(v)
    is_round = first.counts_up or (first.holds_details and not u.holds_details)
    is_better = u.is_simple_with(v) and not first.is_simple_with(u)
    if first.shape and first.shape == u.shape:
        return is_alike and u.is_varied and v.is_varied and not first.is_distinct
    if not (u.shape and v.shape):  # small numbers share values by chance, so more must tell
        is_better &= u.shares_names(v)
        return is_alike and (is_round + is_better + (first.kind == "word") > 1)
    is_told = is_better or bool(first.name) or first.kind == "word"  # else it may count teachers
    return (is_round and is_told) or (is_alike and v.is_distinct and u.is_distinct)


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
    if color is None or not (ends or len(others) in (0, 2) or (color == 2 and others[1:])):
        return ()
    return *(ends or others[:2]), color
