"""Takes in a coloring, as a sequence or a mapping, and puts it in edge order."""

from collections.abc import Hashable, Iterable, Mapping, Set
from numbers import Integral
from reprlib import repr as brief
from typing import Any

from edgecolor.api.graphs import GivenGraph, is_hashable, is_nan
from edgecolor.base.errors import InputError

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
    if any(map(is_nan, distinct)):
        edge = next(i for i, color in enumerate(listed) if is_nan(color))
        raise InputError(
            f"the color of edge {graph.describe(edge)} is NaN or NA; use None for an uncolored edge"
        )
    return listed


def _in_edge_order(graph: GivenGraph, colors: Any) -> list[Hashable]:
    if hasattr(colors, "keys") and hasattr(colors, "items"):
        return _from_mapping(graph, colors.items())
    if hasattr(colors, "tolist"):
        colors = colors.tolist()
    if isinstance(colors, str | bytes | Set) or not isinstance(colors, Iterable):
        raise InputError(
            f"colors must be a sequence in edge order or a mapping, not {type(colors).__name__}"
        )
    listed = list(colors)
    if len(listed) != len(graph.pairs):
        raise InputError(
            f"there are {len(listed)} colors for {len(graph.pairs)} edges; "
            "give one for each edge, with None for an uncolored one"
        )
    if _look_like_rows(graph, listed):
        raise InputError(
            f"the colors look like rows that name their edges, such as {brief(listed[0])}; "
            "give a mapping from edge to color, or the colors alone in edge order"
        )
    return listed


def _look_like_rows(graph: GivenGraph, rows: list[Any]) -> bool:
    """Whether these are `(u, v, color)`, `(u, v, k, color)`, or a mapping's items.

    Such rows all differ, so taken for colors they would never clash. But a tuple may well be a
    color, so a partial likeness counts only if it could hide a fault.
    """
    if not rows or not all(isinstance(r, tuple) and len(r) > 1 and is_hashable(r) for r in rows):
        return False
    keys = [row[0] if len(row) == 2 else row[:-1] for row in rows]
    position_of = _positions(graph, by_ends=True)
    named = {position_of[key] for key in keys if key in position_of}
    could_hide_a_fault = len({row[-1] for row in rows} - {None}) < len(rows)
    if all(isinstance(key, Integral) for key in keys):
        return could_hide_a_fault and len(named) == len(rows)
    if all(key in position_of for key in keys):
        return True
    return could_hide_a_fault and 2 * len(named) >= len(rows)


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
