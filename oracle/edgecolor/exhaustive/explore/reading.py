"""Start states that a user gives, on the command line or in a file."""

import re
from collections.abc import Hashable, Sequence

from edgecolor.base.errors import InputError
from edgecolor.examples import StartState
from edgecolor.formats import read_colorings, source_name
from edgecolor.formats.wording import quote
from edgecolor_invariants.colorings import check_proper, max_degree
from edgecolor_invariants.violations import InvariantViolation

__all__ = ["parse_state", "read_states"]

_NUMBER = "[0-9]{1,9}"

_Ends = Sequence[tuple[Hashable, Hashable]]


def parse_state(text: str) -> StartState:
    """The state that `StartState.parse` reads, if a procedure can start from it."""
    state = StartState.parse(text)
    return _checked("start state", state.edges, state.colors)


def read_states(path: str) -> list[StartState]:
    """The colorings of a file, or of stdin, in any format that names the ends of each edge."""
    name, states = source_name(path), list[StartState]()
    for number, listed in enumerate(read_colorings(path), 1):
        place = f"{name}, state {number}"
        if listed.ends is None and listed.colors:
            raise InputError(f"{place}: colors are listed without the ends of their edges")
        states.append(_checked(place, listed.ends or (), listed.colors))
    if not states:
        raise InputError(f"{name} holds no start state")
    return states


def _checked(place: str, ends: _Ends, colors: Sequence[Hashable]) -> StartState:
    try:
        edges = _simple_graph(ends)
        palette = max_degree(edges) + 1
        numbers = tuple(_color(e, color, palette) for e, color in zip(edges, colors, strict=True))
        check_proper(edges, numbers)
    except InputError as error:
        raise InputError(f"{place}: {error}") from None
    except InvariantViolation as error:
        raise InputError(f"{place}: the coloring is improper: {error.violation.message}") from None
    return StartState(edges, numbers)


def _simple_graph(ends: _Ends) -> tuple[tuple[int, int], ...]:
    if not ends:
        raise InputError("there is no edge")
    edges = tuple((_vertex(u), _vertex(v)) for u, v in ends)
    seen: set[frozenset[int]] = set()
    for u, v in edges:
        if u == v:
            raise InputError(f"{u}-{v} is a loop, and a loop cannot be colored")
        if {u, v} in seen:
            raise InputError(f"{u}-{v} is listed twice, and fans need a simple graph")
        seen.add(frozenset((u, v)))
    return edges


def _vertex(label: Hashable) -> int:
    if not re.fullmatch(_NUMBER, str(label)):
        raise InputError(f"a vertex must be a whole number of up to 9 digits, not {quote(label)}")
    return int(str(label))


def _color(edge: tuple[int, int], color: Hashable, palette: int) -> int | None:
    if color is None or (isinstance(color, int) and 1 <= color <= palette):
        return color
    u, v = edge
    raise InputError(f"{u}-{v} has color {quote(color)}, but the colors are 1..{palette} (Δ+1)")
