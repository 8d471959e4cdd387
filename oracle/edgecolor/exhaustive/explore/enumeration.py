"""Start states: proper partial colorings by 1..Δ+1, of simple graphs that have an edge."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import permutations

from edgecolor.examples import StartState
from edgecolor.exhaustive.small_graphs import Edges, generate
from edgecolor_invariants.colorings import max_degree
from edgecolor_invariants.events import Start

__all__ = ["Colors", "all_states", "start_event"]

Colors = tuple[int | None, ...]

_UNCOLORED = 0  # while colorings are compared


@lru_cache(maxsize=1)  # a search makes many runs from one state
def start_event(state: StartState) -> Start:
    """The first event of a run from this state."""
    palette = 1 + max_degree(state.edges)
    return Start(state.vertices, state.edges, palette, state.colors, partial=True)


def all_states(n: int) -> Iterator[StartState]:
    """Every start state on n vertices, once up to renumbering vertices and renaming colors."""
    return (state for edges in generate(n) if edges for state in _states_of(n, edges))


def _states_of(n: int, edges: Edges) -> Iterator[StartState]:
    """Of the colorings that automorphisms and renamings turn into each other, the least."""
    automorphisms = _automorphisms(n, edges)
    for colors in _colorings(edges, 1 + max_degree(edges)):
        if all(colors <= _moved(colors, automorphism) for automorphism in automorphisms):
            yield StartState(edges, tuple(color or None for color in colors))


def _automorphisms(n: int, edges: Edges) -> set[tuple[int, ...]]:
    """Each one as the permutation that it makes of the edges."""
    position = {ends: i for i, (u, v) in enumerate(edges) for ends in ((u, v), (v, u))}
    return {
        tuple(position[image[u], image[v]] for u, v in edges)
        for image in permutations(range(n))
        if all((image[u], image[v]) in position for u, v in edges)
    }


def _colorings(edges: Edges, palette: int, done: tuple[int, ...] = ()) -> Iterator[tuple[int, ...]]:
    """The proper partial colorings that extend `done`, and bring in colors as 1, 2, 3, …"""
    if len(done) == len(edges):
        yield done
        return
    u, v = edges[len(done)]
    taken = {color for ends, color in zip(edges, done, strict=False) if u in ends or v in ends}
    for color in range(min(max(done, default=0) + 1, palette) + 1):
        if color == _UNCOLORED or color not in taken:
            yield from _colorings(edges, palette, (*done, color))


def _moved(colors: Sequence[int], permutation: Sequence[int]) -> tuple[int, ...]:
    """The coloring under an automorphism, renamed so that colors come in as 1, 2, 3, … again."""
    name = {_UNCOLORED: _UNCOLORED}
    return tuple(name.setdefault(colors[edge], len(name)) for edge in permutation)
