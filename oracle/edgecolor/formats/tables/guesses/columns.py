"""Which columns hold the ends of an edge, and which its color?"""

import re
from collections.abc import Iterator, Sequence
from itertools import product

from edgecolor.formats.text.names import by_key

# Names for the two ends, best first. A noun may be added to both: source_id, FromNodeId, node1.
_CLEAR = "source/target source/destination source/dest src/dst src/dest src/tgt src/trg from/to"
_CLEAR += " origin/destination origin/dest"
_DOUBTFUL = "u/v tail/head start/end parent/child sender/receiver control/target left/right"
_DOUBTFUL += " home/away 1/2 a/b i/j"  # these could as well be vertices
_NOUNS = re.compile(
    "node|vertex|endpoint|name|label|airport|station|city|qubit|protein|gene|user|team|player"
)
_ROW_NUMBERS = re.compile("|id|no|nr|index|row|edge|edgeid|unnamed0")
_NOT_ENDS = re.compile("weight|count|value|type|color|distance|cost|length|date|label")
_COLOR = re.compile("(?:edge)?colou?rs?(?:id|index)?")


def named_ends(cells: Sequence[str], *, doubtful: bool) -> tuple[int, int] | None:
    """The columns whose names say that they are the two ends of an edge."""
    names = [_normal(cell) for cell in cells]
    stems = [re.sub("id$|^id|^v(?=[12])", "", _NOUNS.sub("", name)) for name in names]
    spellings = [by_key((n, at) for at, n in enumerate(each)) for each in (cells, names, stems)]

    def found(pairs: str) -> Iterator[tuple[int, int]]:
        for pair, column in product(pairs.split(), spellings):
            u, v = pair.split("/")
            if u in column and v in column and (u not in ("1", "a", "i") or names[column[u]] != u):
                yield column[u], column[v]

    clear = next(found(_CLEAR), None)
    # In `node1,node2,start,end` the later pair is of times.
    return clear if clear or not doubtful else min(found(_DOUBTFUL), key=min, default=None)


def named_color(cells: Sequence[str]) -> int | None:
    columns = by_key((cell, at) for at, cell in enumerate(cells) if _COLOR.fullmatch(_normal(cell)))
    return columns.get("color", min(columns.values(), default=None))


def end_columns(
    names: Sequence[str], body: list[list[str]], taken: Sequence[int] = ()
) -> tuple[int, ...]:
    """The named ends, or else the first two columns after an empty margin and row numbers."""
    if ends := named_ends(names, doubtful=True):
        return ends
    filled = (
        next(at for at, cell in enumerate(cells) if cell) for cells in (names, *body) if cells
    )
    first = min(filled, default=0)
    if len(names) > first + 2 + len(taken) and _ROW_NUMBERS.fullmatch(_normal(names[first])):
        first += 1
    return tuple([at for at in range(first, first + 3) if at not in taken][:2])


def are_unclear(names: Sequence[str], ends: Sequence[int]) -> bool:
    """Whether the header speaks against these ends, as `id,label` and `node1,node2,from,to` do."""
    plain = [_normal(names[at]) for at in ends if at < len(names)]
    if plain[:1] == ["from"]:
        return named_ends(names[: min(ends)], doubtful=True) is not None
    return any(map(_NOT_ENDS.fullmatch, plain))


def coloring_columns(names: Sequence[str], body: list[list[str]]) -> tuple[int, ...]:
    """The color's column, after those of the ends or of the edge's number; none if unclear."""
    if not names:
        return (0,) if body and not any(any(cells[1:]) for cells in body) else (0, 1, 2)
    color, ends = named_color(names), named_ends(names, doubtful=True)
    filled = [at for at, name in enumerate(names) if name]
    if color == 1 and len(names) == 2 and _ROW_NUMBERS.fullmatch(_normal(names[0])):
        return (0, 1) if all(cells[0].isdigit() for cells in body) else (1,)
    if color is None or (color == 1 and not ends):  # as in the title "Edge color table"
        color = max(set(filled).difference(ends or ()), default=0) if len(filled) == 3 else None
    others = [at for at in filled if at != color]
    if color is None or not (ends or len(others) in (0, 2) or (color == 2 and others[1:])):
        return ()
    return *(ends or others[:2]), color


def _normal(cell: str) -> str:
    return re.sub(r"[\W_]", "", cell.casefold())
