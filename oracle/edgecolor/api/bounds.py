"""The bounds on the number of colors that a formula gives."""

from collections.abc import Callable
from numbers import Integral
from typing import get_args

from edgecolor.api.options import BoundName
from edgecolor.base.errors import InputError
from edgecolor.graphs.given import GivenGraph

__all__ = ["BOUNDS", "colors_for_cap", "resolve_bound", "take_cap"]

BOUNDS: tuple[BoundName, ...] = get_args(BoundName)

_FORMULAS: dict[BoundName, Callable[[GivenGraph], int]] = {
    "delta": lambda graph: graph.max_degree,
    "delta+1": lambda graph: graph.max_degree + 1,
    "2delta-1": lambda graph: max(2 * graph.max_degree - 1, 0),
    "delta+mu": lambda graph: graph.max_degree + graph.multiplicity,
    "shannon": lambda graph: 3 * graph.max_degree // 2,
}


def take_cap(per_color: object) -> int | None:
    """The most edges that one color may have, if there is such a limit."""
    if per_color is None:
        return None
    if isinstance(per_color, Integral) and not isinstance(per_color, bool) and int(per_color) >= 1:
        return int(per_color)
    raise InputError(f"per_color must be a whole number, 1 or more, not {per_color!r}")


def colors_for_cap(graph: GivenGraph, per_color: int | None) -> int:
    """⌈m/N⌉: how many colors the cap alone demands."""
    return 0 if per_color is None else -(-len(graph.pairs) // per_color)


def resolve_bound(graph: GivenGraph, bound: object) -> int:
    """The number of colors that a bound allows. "optimal" takes a search: see `optimality`."""
    if bound is None:
        bound = "delta+1" if graph.is_simple else "2delta-1"
    for name, formula in _FORMULAS.items():
        if isinstance(bound, str) and bound == name:
            return formula(graph)
    if isinstance(bound, Integral) and not isinstance(bound, bool) and int(bound) >= 0:
        return int(bound)
    raise InputError(
        f"the bound must be {', '.join(map(repr, BOUNDS))} or a whole number, not {bound!r}"
    )
