"""Takes in a coloring, as a sequence or a mapping, and puts it in edge order."""

from collections.abc import Hashable, Iterable, Mapping, Set
from itertools import takewhile
from numbers import Integral
from operator import eq
from reprlib import repr as brief
from typing import Any

from edgecolor.api.graphs import GivenGraph, is_hashable
from edgecolor.errors import InputError

__all__ = ["ColorsLike", "take_colors"]

ColorsLike = Iterable[Hashable] | Mapping[Any, Hashable]


def take_colors(graph: GivenGraph, colors: ColorsLike) -> list[Hashable]:
    """One color, or `None`, for each edge."""
    listed = _in_edge_order(graph, colors)
    try:
        distinct = set(listed)
    except TypeError:
        edge = next(i for i, color in enumerate(listed) if not is_hashable(color))
        raise InputError(
            f"the color of edge {graph.describe(edge)}, {brief(listed[edge])}, is not hashable"
        ) from None
    if not all(map(eq, distinct, distinct)):
        edge = next(i for i, color in enumerate(listed) if color != color)
        raise InputError(
            f"the color of edge {graph.describe(edge)} is NaN; use None for an uncolored edge"
        )
    return listed


def _in_edge_order(graph: GivenGraph, colors: Any) -> list[Hashable]:
    if hasattr(colors, "keys") and hasattr(colors, "items"):
        return _from_mapping(graph, colors.items())
    if isinstance(colors, str | bytes | Set) or not isinstance(colors, Iterable):
        raise InputError(
            f"colors must be a sequence in edge order or a mapping, not {type(colors).__name__}"
        )
    listed = list(colors.tolist() if hasattr(colors, "tolist") else colors)
    if len(listed) != len(graph.pairs):
        raise InputError(
            f"there are {len(listed)} colors for {len(graph.pairs)} edges; "
            "give one for each edge, with None for an uncolored one"
        )
    _refuse_rows(graph, listed)
    return listed


def _refuse_rows(graph: GivenGraph, listed: list[Hashable]) -> None:
    """Rows that name their edges all differ, so taken for colors they would never clash."""
    keys = list(takewhile(bool, map(_edge_key, listed)))
    if not keys or len(keys) < len(listed):
        return
    position_of = _positions(graph, by_ends=True)
    if all(key in position_of for key in keys):
        raise InputError(
            f"the colors look like rows that name their edges, such as {brief(listed[0])}; "
            "give a mapping from edge to color, or the colors alone in edge order"
        )


def _edge_key(row: object) -> object:
    """The `(u, v)` of `(u, v, color)`, or the key of a mapping's item; otherwise `None`."""
    if not isinstance(row, tuple) or len(row) not in (2, 3) or not is_hashable(row):
        return None
    key = row[:2] if len(row) == 3 else row[0]
    return key if isinstance(key, tuple | frozenset) else None


def _from_mapping(graph: GivenGraph, items: Iterable[tuple[object, Hashable]]) -> list[Hashable]:
    entries = list(items)
    position_of = _positions(graph, by_ends=not all(isinstance(k, Integral) for k, _ in entries))
    color_of: dict[int, Hashable] = {}
    for key, color in entries:
        if key not in position_of:
            raise InputError(f"the coloring names {brief(key)}, which is not an edge of the graph")
        edge = position_of[key]
        if color_of.setdefault(edge, color) is not color and color_of[edge] != color:
            raise InputError(
                f"edge {graph.describe(edge)} is listed twice, "
                f"with colors {brief(color_of[edge])} and {brief(color)}"
            )
    return [color_of.get(edge) for edge in range(len(graph.pairs))]


def _positions(graph: GivenGraph, *, by_ends: bool) -> dict[object, int]:
    """Every key that names an edge. A pair names the first edge written that way, if any is."""
    ids = range(len(graph.pairs)) if graph.edge_ids is None else graph.edge_ids
    position_of: dict[object, int] = {edge_id: edge for edge, edge_id in enumerate(ids)}
    if by_ends:
        pairs = graph.labeled_pairs()
        for edge, pair in enumerate(pairs):
            position_of.setdefault(pair, edge)
        for edge, ((u, v), key) in enumerate(zip(pairs, graph.parallel_keys(), strict=True)):
            for name in ((v, u), frozenset((u, v)), (u, v, key), (v, u, key)):
                position_of.setdefault(name, edge)
    return position_of
