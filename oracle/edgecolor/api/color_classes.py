"""A coloring that is given by its classes: for each color, the edges that have it."""

from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping, Sequence
from reprlib import repr as brief
from typing import Any

from edgecolor.api.values import is_hashable, members_of
from edgecolor.base.errors import InputError
from edgecolor.graphs.given import GivenGraph

__all__ = ["are_classes", "from_classes"]

_IF_COLORS = "if these are colors and not matchings, give a mapping from (u, v) to color"


def are_classes(values: Sequence[object]) -> bool:
    """Whether some value is a collection of pairs, or all are empty collections.

    Shape alone decides. Were they taken for colors, different matchings would never clash.
    """
    if not any(issubclass(kind, Iterable) and kind is not str for kind in set(map(type, values))):
        return False
    contents = list(map(members_of, values))
    if all(members == [] for members in contents):
        return True
    return any(members and all(map(_is_shaped_like_an_edge, members)) for members in contents)


def _is_shaped_like_an_edge(value: object) -> bool:
    return 2 <= len(members_of(value) or ()) <= 4  # a key and data may follow the ends


def from_classes(graph: GivenGraph, classes: Iterable[tuple[Hashable, object]]) -> list[Hashable]:
    """The color of each edge, or `None`. A pair stands for any one edge between its ends."""
    position_of = graph.positions()
    bundles: dict[frozenset[Hashable], list[int]] = defaultdict(list)
    for edge, pair in enumerate(graph.labeled_pairs()):
        bundles[frozenset(pair)].append(edge)
    keyed: dict[int, list[Hashable]] = defaultdict(list)
    unkeyed: dict[frozenset[Hashable], list[Hashable]] = defaultdict(list)
    for color, matching in classes:
        if (members := members_of(matching)) is None:
            raise InputError(f"{brief(matching)} is not a matching like the others; {_IF_COLORS}")
        for member in members:
            name = _name(member)
            if not (is_hashable(name) and name in position_of):
                raise InputError(
                    f"the matching of color {brief(color)} holds {brief(member)}, "
                    f"which is not an edge of the graph; {_IF_COLORS}"
                )
            (unkeyed[frozenset(name)] if len(name) == 2 else keyed[position_of[name]]).append(color)
    color_of: dict[int, Hashable] = {}
    for edge, colors in keyed.items():
        color_of |= _shared_out(graph, [edge], colors, {})
    for ends, colors in unkeyed.items():
        color_of |= _shared_out(graph, bundles[ends], colors, color_of)
    return [color_of.get(edge) for edge in range(len(graph.pairs))]


def _name(member: object) -> tuple[Any, ...]:
    """`(u, v)` or `(u, v, key)`, without the data that NetworkX and Sage add."""
    parts = members_of(member) or []
    has_data = len(parts) > 2 and (parts[-1] is None or isinstance(parts[-1], Mapping))
    return tuple(parts[:-1] if has_data else parts)


def _shared_out(
    graph: GivenGraph, bundle: list[int], colors: list[Hashable], taken: Mapping[int, Hashable]
) -> dict[int, Hashable]:
    """Colors for the edges with the same ends. A repeat, as of (u, v) by (v, u), may be spare."""
    free = [edge for edge in bundle if edge not in taken]
    distinct = dict.fromkeys(taken[edge] for edge in bundle if edge in taken)
    new: list[Hashable] = []
    repeats: list[Hashable] = []
    for color in colors:
        (repeats if color in distinct else new).append(color)
        distinct[color] = None
    if len(new) > len(free):
        edge = graph.describe(bundle[0])
        subject = (
            f"edge {edge} is" if len(bundle) == 1 else f"the {len(bundle)} edges like {edge} are"
        )
        raise InputError(
            f"{subject} in {len(distinct)} matchings, those of the colors {brief(list(distinct))}"
        )
    return dict(zip(free, new + repeats, strict=False))
