"""Follows all k-colorings along an order of edges, to see them die out or one reach the end.

A state has a mask of frontier vertices for each color. It is sorted, since colors can be renamed.
"""

from collections import Counter
from collections.abc import Iterator
from random import Random

from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import Edges
from edgecolor.minimizer.narrow_orders import Beam, Bundles
from edgecolor.minimizer.proofs import Proof
from edgecolor_invariants.certificates import WORK_LIMIT

__all__ = ["follow_around"]

_NEARBY = 100  # vertices

_History = tuple[int, "_History"] | None  # the mask of the color that each edge took, last first
_States = dict[tuple[int, ...], _History]


def follow_around(
    edges: Edges, bundles: Bundles, k: int, start: int, work: int, budget: Budget, random: Random
) -> Proof | dict[int, int] | None:
    """A proof that k colors are too few, or the colors of the whole component, or neither."""
    if k**3 > WORK_LIMIT:  # the checker would refuse even k edges
        return None
    beam = Beam(bundles, k, budget, random)
    for reach in sorted({min(_NEARBY, len(bundles)), len(bundles)}):
        share = work if reach == len(bundles) else work // 4
        stop = budget.after(share)
        order, is_whole = beam.order_from(start, reach, share // 2)
        states: _States = {(0,) * k: None}
        checkers_work = 0
        for length, (both, keep, open_ends) in enumerate(_steps(edges, order), 1):
            checkers_work += len(states) * (k + 20) * (k + open_ends)
            if checkers_work > WORK_LIMIT or budget.spent >= stop:
                break
            budget.spend(2 * len(states) * (k + 3) + 20)
            states = _next_states(states, both, keep)
            if not states:
                return Proof(k + 1, "edge-order", fields={"colors": k, "edges": order[:length]})
        else:
            if is_whole:
                return _replay(edges, k, order, states[(0,) * k])
    return None


def _steps(edges: Edges, order: list[int]) -> Iterator[tuple[int, int, int]]:
    """For each edge: its ends, the frontier after it, and the edge ends in the frontier before."""
    degree = Counter(end for edge in order for end in edges[edge])
    left = degree.copy()
    bit_of: dict[int, int] = {}
    frontier = open_ends = 0
    for edge in order:
        both, before = 0, open_ends
        for end in edges[edge]:
            if end not in bit_of:
                bit_of[end] = ~frontier & (frontier + 1)
                frontier |= bit_of[end]
            both |= bit_of[end]
        for end in edges[edge]:
            left[end] -= 1
            open_ends += 1
            if not left[end]:
                frontier ^= bit_of[end]
                open_ends -= degree[end]
        yield both, frontier, before


def _next_states(states: _States, both: int, keep: int) -> _States:
    following: _States = {}
    for state, history in states.items():
        kept, previous = [mask & keep for mask in state], None
        for color, mask in enumerate(state):
            if not mask & both and mask != previous:
                extended = kept.copy()
                extended[color] = (mask | both) & keep
                extended.sort()
                following[tuple(extended)] = mask, history
            previous = mask
    return following


def _replay(edges: Edges, k: int, order: list[int], history: _History) -> dict[int, int]:
    """The coloring that a history stands for, with each color keeping one name."""
    taken = []
    while history is not None:
        mask, history = history
        taken.append(mask)
    masks, colors = [0] * k, {}
    for edge, (both, keep, _) in zip(order, _steps(edges, order), strict=True):
        colors[edge] = masks.index(taken.pop())
        masks[colors[edge]] |= both
        masks = [mask & keep for mask in masks]
    return colors
