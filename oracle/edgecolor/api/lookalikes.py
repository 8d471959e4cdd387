"""Values that would pass for colors: rows that name their edges, and classes of edge numbers.

These all differ, so taken for colors they would never clash. But a tuple may well be a color, so a
partial likeness counts only if it could hide a fault.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import fields, is_dataclass
from itertools import chain, combinations
from numbers import Integral
from operator import itemgetter
from reprlib import repr as brief
from typing import Any

from edgecolor.api.values import is_hashable
from edgecolor.base.errors import InputError
from edgecolor.graphs.given import GivenGraph
from edgecolor_invariants.violations import printable

__all__ = ["refuse_lookalikes"]

_WIDEST = 12  # parts of a row that are searched for its edge
_SAMPLE = 100  # values that are searched for edges as text
_IF_COLORS = "if they are colors, give a mapping from (u, v) to color"

_Row = tuple[Any, ...]


def refuse_lookalikes(graph: GivenGraph, values: list[Any], written: str) -> None:
    """Ask what is meant, unless the values can only be colors. `written` is their expression."""
    if values and _parts(values[0]) is not None:
        _refuse_rows(graph, values, written)
    if _spell_edges(graph, values[:_SAMPLE]):
        raise InputError(
            f"the colors look like rows that spell out their edges, such as {brief(values[0])}; if "
            "so, pass `{(u, v): color, ...}` with the graph's own labels, and "
            f"{_IF_COLORS}"
        )


def _spell_edges(graph: GivenGraph, values: list[Any]) -> bool:
    """Whether they all differ, and each begins or ends with the text of an edge's two ends."""
    if not all(isinstance(part, str) for v in values for part in (_parts(v) or [v])[:2]):
        return False
    rows = set(map(_words, values))
    if len(rows) < len(values) or min(map(len, rows), default=0) < 3:
        return False
    ends = ((_words(u), _words(v)) for u, v in graph.labeled_pairs())
    edges = {words for u, v in ends for words in (u + v, v + u)}
    return all(
        any(row[:size] in edges or row[-size:] in edges for size in range(2, len(row)))
        for row in rows
    )


def _words(value: object) -> tuple[str, ...]:
    text = value if isinstance(value, str) else printable(value)
    return tuple(re.findall(r"[^\s,;|()']+", text)[:_WIDEST])


def _refuse_rows(graph: GivenGraph, values: list[Any], written: str) -> None:
    rows = [row for row in map(_parts, values) if row is not None]
    if len(rows) < len(values):
        return
    if _are_classes_of_numbers(graph, rows):
        raise InputError(
            f"the colors look like the edge numbers of each class, such as {brief(values[0])}; if "
            f"so, pass `{{e: c for c, edges in enumerate({written}, 1) for e in edges}}`, and "
            f"{_IF_COLORS}"
        )
    if is_hashable(tuple(rows)) and (found := next(_edges_named(graph, rows), None)):
        row = f"for row in {written}"
        if is_dataclass(values[0]):
            row = f"for row in map(dataclasses.astuple, {written})"
        raise InputError(
            f"the colors look like rows that name their edges, such as {brief(values[0])}; if so, "
            f"pass a mapping like `{{{found[0]}: row[{found[1]}] {row}}}`, and {_IF_COLORS}"
        )


def _parts(value: Any) -> _Row | None:
    if is_dataclass(value) and not isinstance(value, type):
        return tuple(getattr(value, field.name) for field in fields(value))
    return tuple(value) if isinstance(value, tuple | list | set | frozenset | range) else None


def _are_classes_of_numbers(graph: GivenGraph, rows: list[_Row]) -> bool:
    """Whether they hold numbers of edges: none twice, or few twice in rows of different sizes."""
    numbers = list(chain.from_iterable(rows))
    if not all(isinstance(number, Integral) for number in numbers):
        return False
    sizes, m = set(map(len, rows)), len(graph.pairs)
    if (sizes == {1} and len(rows) == m) or any(len(set(row)) < len(row) for row in rows):
        return False
    are_edges = set(numbers) <= {*range(m + 1), *(graph.edge_ids or ())}
    repeats = len(numbers) - len(set(numbers))
    return are_edges and (not repeats or (len(sizes) > 1 and 3 * repeats < len(numbers)))


def _edges_named(graph: GivenGraph, rows: list[_Row]) -> Iterator[tuple[str, int]]:
    """Each way in which the rows name edges: the expression for the edge, and the color's place."""
    width = min(*map(len, rows), _WIDEST)
    position_of = graph.positions()
    for expression, places, key in _ways(width):
        keys = list(map(key, rows))
        named = [position_of[each] for each in keys if each in position_of]
        others = [at for at in range(width) if at not in places]
        clashing = [at for at in others if len({row[at] for row in rows} - {None}) < len(rows)]
        is_whole, is_half = len(set(named)) == len(rows), 2 * len(set(named)) >= len(rows)
        if len(places) == 1 and all(isinstance(each, Integral) for each in keys):
            is_likely = bool(clashing) and is_whole and places == (0,)
        elif len(named) == len(rows) and places == tuple(range(width - 1)):  # `(u, v, color)`
            is_likely = True
        else:
            is_likely = is_whole or (bool(clashing) and is_half)
        if is_likely:
            yield expression, (clashing or others or [-1])[-1]
    counts_from_1 = all(row[:1] == (number,) for number, row in enumerate(rows, 1))
    fewest = 1 if width > 1 and isinstance(rows[0][-1], Integral) else 2  # (1, "x"), (2, "x") pass
    if counts_from_1 and fewest <= len({row[1:] for row in rows}) < len(rows):
        yield "row[0] - 1", -1


def _ways(width: int) -> Iterator[tuple[str, tuple[int, ...], Callable[[_Row], object]]]:
    """The two ends, perhaps with a key, or the edge as one part."""
    triples = [(0, 1, 2)] * (width > 3)
    for places in chain(triples, combinations(range(width), 2)):
        yield f"({', '.join(f'row[{at}]' for at in places)})", places, itemgetter(*places)
    for at in range(width):
        yield f"row[{at}]", (at,), itemgetter(at)
