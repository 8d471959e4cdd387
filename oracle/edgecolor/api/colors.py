"""Takes in a coloring, as a sequence, a mapping or color classes, and puts it in edge order."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Set
from numbers import Integral
from reprlib import repr as brief
from typing import Any, TypeAlias

from edgecolor.api.color_classes import are_classes, from_classes
from edgecolor.api.values import is_hashable, is_nan
from edgecolor.base.errors import InputError
from edgecolor.graphs.given import GivenGraph

__all__ = ["ColorsLike", "take_colors"]

#: The type of the colorings that `verify` and `extend` take.
ColorsLike: TypeAlias = Iterable[object] | Mapping[Any, object]


def take_colors(graph: GivenGraph, colors: ColorsLike, first: int = 1) -> list[Hashable]:
    """One color, or `None`, for each edge. A list of matchings is numbered from `first`."""
    listed = _in_edge_order(graph, colors, first)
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


def _in_edge_order(graph: GivenGraph, colors: Any, first: int) -> list[Hashable]:
    if hasattr(colors, "columns"):
        raise InputError('the colors are a table; pass one column, such as `colors["color"]`')
    if hasattr(colors, "keys") and hasattr(colors, "items"):
        entries = list(colors.items())
        keys, values = [key for key, _ in entries], _held(value for _, value in entries)
        if are_classes(values) and not _is_keyed_by_ends(graph, keys, values):
            return from_classes(graph, zip(keys, values, strict=True))
        return _from_mapping(graph, list(zip(keys, values, strict=True)))
    if hasattr(colors, "tolist"):
        colors = colors.tolist()
    is_collection = isinstance(colors, Iterable) and not isinstance(colors, str | bytes)
    listed = _held(colors) if is_collection else []
    if are_classes(listed):
        return from_classes(graph, enumerate(listed, first))
    if not is_collection and hasattr(colors, "colors"):
        raise InputError(f"pass the `.colors` of this {type(colors).__name__}, not all of it")
    if isinstance(colors, Set) or not is_collection:
        raise InputError(
            "colors must be a sequence in edge order, a mapping or a list of matchings, "
            f"not {type(colors).__name__}"
        )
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


def _held(values: Iterable[Any]) -> list[Any]:
    """A matching may be an iterator, which can be read only once."""
    listed = list(values)
    if any(issubclass(kind, Iterator) for kind in set(map(type, listed))):
        return [list(value) if isinstance(value, Iterator) else value for value in listed]
    return listed


def _is_keyed_by_ends(graph: GivenGraph, keys: list[Any], values: list[Any]) -> bool:
    """Under such keys any hashable value is a color, even one that looks like a matching."""
    if not all(isinstance(key, tuple | frozenset) for key in keys):
        return False
    return is_hashable(tuple(values)) and graph.positions().keys() >= set(keys)


def _look_like_rows(graph: GivenGraph, rows: list[Any]) -> bool:
    """Whether these are `(u, v, color)`, `(color, (u, v))`, a mapping's items or the like.

    Such rows all differ, so taken for colors they would never clash. But a tuple may well be a
    color, so a partial likeness counts only if it could hide a fault.
    """
    if not rows or not all(isinstance(r, tuple) and len(r) > 1 and is_hashable(r) for r in rows):
        return False
    keys = [row[0] if len(row) == 2 else row[:-1] for row in rows]
    position_of = graph.positions()
    named = {position_of[key] for key in keys if key in position_of}
    could_hide_a_fault = len({row[-1] for row in rows} - {None}) < len(rows)
    named_last = {position_of[row[-1]] for row in rows if _is_edge(row[-1], position_of)}
    if len(named_last) == len(rows) > len(set(keys)):  # the color comes first, and repeats
        return True
    if all(isinstance(key, Integral) for key in keys):
        return could_hide_a_fault and len(named) == len(rows)
    if all(key in position_of for key in keys):
        return True
    return could_hide_a_fault and 2 * len(named) >= len(rows)


def _is_edge(value: object, position_of: Mapping[object, int]) -> bool:
    return isinstance(value, tuple | frozenset) and value in position_of


def _from_mapping(graph: GivenGraph, entries: list[tuple[object, Hashable]]) -> list[Hashable]:
    keys = [key for key, _ in entries]
    if keys == graph.edge_ids:  # as in a column of the frame, whose index may repeat
        return [color for _, color in entries]
    position_of = graph.positions(by_ends=not all(isinstance(k, Integral) for k in keys))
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
