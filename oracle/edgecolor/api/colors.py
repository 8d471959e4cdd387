"""Takes in a coloring, as a sequence, a mapping or color classes, and puts it in edge order."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Set
from numbers import Integral
from reprlib import repr as brief
from typing import Any, TypeAlias

from edgecolor.api.color_classes import are_classes, from_classes
from edgecolor.api.lookalikes import refuse_lookalikes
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
        if not _is_keyed_by_ends(graph, keys, values):
            if are_classes(values):
                return from_classes(graph, zip(keys, values, strict=True))
            refuse_lookalikes(graph, values, "colors.values()")
        _refuse_other_order(graph, keys, values, is_series=hasattr(colors, "iloc"))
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
    refuse_lookalikes(graph, listed, "colors")
    if len(listed) != len(graph.pairs):
        raise InputError(
            f"there are {len(listed)} colors for {len(graph.pairs)} edges; "
            "give one for each edge, with None for an uncolored one"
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


def _refuse_other_order(
    graph: GivenGraph, keys: list[Any], values: list[Any], is_series: bool
) -> None:
    """Sorting a table shuffles its index. Keys from 0 may then be labels, or be left over."""
    positions = range(len(graph.pairs))
    ids = list(graph.edge_ids or positions)
    if keys == ids or len(keys) != len(ids) or not all(isinstance(k, Integral) for k in keys):
        return
    if is_series and set(keys) != set(ids):
        raise InputError(
            "the index of the colors is not that of the edges; to go by position, pass "
            "`colors.tolist()`"
        )
    if not set(keys) == set(ids) == set(positions):
        return
    by_key = dict(zip(keys, values, strict=True))
    in_order = values if is_series else [by_key[at] for at in positions]
    if not is_hashable(tuple(values)) or any(map(is_nan, values)):
        return  # which `take_colors` refuses
    if [by_key[key] for key in ids] == in_order:
        return
    by_position = "colors.tolist()" if is_series else "[colors[i] for i in range(len(colors))]"
    by_index = "[colors[i] for i in graph.index]" if graph.edge_ids else "colors.to_dict()"
    raise InputError(
        "the index and the positions pair the colors with different edges; to go by position, "
        f"pass `{by_position}`, and to go by index, `{by_index}`"
    )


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
