"""The steps of the template (§2): the base case, Partition, the union of the halves, and Prune.

The colorings `before` and `after` a step list the same edges in the same order.
"""

from collections import Counter
from collections.abc import Sequence
from itertools import chain

from edgecolor_invariants.colorings import Labels, Pairs, max_degree
from edgecolor_invariants.graph import Color, Edge
from edgecolor_invariants.violations import Names

__all__ = ["check_base_case", "check_combine", "check_partition", "check_prune"]

Coloring = Sequence[Color | None]

_MOST_EXTRA_COLORS = 3  # the paper's d+3 colors (t ≤ 2) rests on its too-strong Partition bound
_AS_PRINTED = (
    "; Partition as printed can do that (see the erratum on §2, Partition): extend each tour at "
    "both ends, and carry the alternation over from tour to tour"
)
_fault = Names().fault


def check_base_case(edges: Pairs, colors: Coloring) -> None:
    """The edges form a matching, and all have color 1."""
    if len(set(chain.from_iterable(edges))) < 2 * len(edges):
        sentence = "the recursion stops at maximum degree {degree}"
        raise _fault("base-case", sentence, degree=max_degree(edges))
    if list(colors) != [1] * len(edges):
        sentence = "not all {m} edges have color 1; each subgraph counts its colors from 1"
        raise _fault("base-case", sentence, m=len(edges))


def check_partition(
    edges: Pairs,
    whole: Sequence[Edge],
    first: Sequence[Edge],
    second: Sequence[Edge],
    *,
    labels: Labels = None,
) -> None:
    """`first` and `second` halve the subgraph `whole`. All three list positions in `edges`."""
    degrees_of_halves(edges, whole, first, second, labels)


def degrees_of_halves(
    edges: Pairs,
    whole: Sequence[Edge],
    first: Sequence[Edge],
    second: Sequence[Edge],
    labels: Labels,
) -> tuple[int, int]:
    """The maximum degree of each half, if they pass `check_partition`."""
    if sorted([*first, *second]) != sorted(whole):
        raise _fault("partition", "the halves do not hold each edge exactly once")
    if abs(len(first) - len(second)) > 1:
        sentence = "the halves have {first} and {second} edges" + _AS_PRINTED
        raise _fault("partition", sentence, first=len(first), second=len(second))
    # The paper's bound ⌈d/2⌉ fails on a triangle. A half has at most ⌊deg(v)/2⌋+1 edges at v,
    # which is to say that it has at most 2 more there than the other half.
    in_first = Counter(chain.from_iterable(map(edges.__getitem__, first)))
    in_second = Counter(chain.from_iterable(map(edges.__getitem__, second)))
    for own, other in ((in_first, in_second), (in_second, in_first)):
        for vertex, degree in own.items():
            if (lead := degree - other.get(vertex, 0)) > 2:
                sentence = (
                    "at vertex {v[0]} one half has {lead} more edges than the other" + _AS_PRINTED
                )
                raise Names(edges, labels).fault("partition", sentence, v=[vertex], lead=lead)
    return max(in_first.values(), default=0), max(in_second.values(), default=0)


def check_combine(first: Coloring, second: Coloring, after: Coloring) -> None:
    """`after` colors the first half and then the second, relabeled so that they share no color."""
    in_first, in_second = after[: len(first)], after[len(first) :]
    if None in after:
        raise _fault("combine", "an edge of the union has no color")
    for half, united in ((first, in_first), (second, in_second)):
        for color in _renaming("combine", half, united).values():
            if color is not None and color < 1:
                raise _fault("combine", "the union has color {c[0]}, which is below 1", c=[color])
    for color in set(in_first).intersection(in_second):
        raise _fault("combine", "color {c[0]} is in both halves", c=[color])


def check_prune(before: Coloring, after: Coloring, available: int) -> None:
    """`after` is `before` less its least common extra colors, renumbered into 1..available."""
    renamed = _renaming("prune", before, after)
    extra = max(len(renamed) - available, 0)
    dropped = [old for old, new in renamed.items() if new is None]
    if extra > _MOST_EXTRA_COLORS:
        raise _fault("prune", "there are {extra} extra colors, more than 3", extra=extra)
    if len(dropped) != extra:
        sentence = "{dropped} colors are removed, but {extra} are extra"
        if (len(dropped), extra) == (_MOST_EXTRA_COLORS - 1, _MOST_EXTRA_COLORS):
            sentence += "; the paper expects at most 2 (see the erratum on §2, Prune)"
        raise _fault("prune", sentence, dropped=len(dropped), extra=extra)
    for color in renamed.values():
        if color is not None and not 1 <= color <= available:
            sentence = "color {c[0]} is outside 1..{bound}; the colors left must be renumbered"
            raise _fault("prune", sentence, c=[color], bound=available)
    if dropped:
        _check_least_common(Counter(before), dropped, available)


def _check_least_common(
    size: Counter[Color | None], dropped: list[Color | None], available: int
) -> None:
    m, t, uncolored = size.total(), len(dropped), sum(size[color] for color in dropped)
    if uncolored * (available + t) > m * t:
        sentence = "ℓ = {uncolored} exceeds mt/(#c+t) with m = {m}, t = {t} and #c = {bound}"
        sentence += ", so the colors removed are not the least common"
        raise _fault("prune", sentence, uncolored=uncolored, m=m, t=t, bound=available)
    largest = max(dropped, key=size.__getitem__)
    for color in size:
        if color not in dropped and size[color] < size[largest]:
            sentence = "color {c[0]} is removed, but the less common {c[1]} is kept"
            raise _fault("prune", sentence, c=[largest, color])


def _renaming(rule: str, before: Coloring, after: Coloring) -> dict[Color | None, Color | None]:
    """Old color to new, given that no class is split and no two classes get one color."""
    if len(before) != len(after):
        sentence = "{found} colors are given for {m} edges"
        raise _fault(rule, sentence, found=len(after), m=len(before))
    renamed: dict[Color | None, Color | None] = {}
    source: dict[Color, Color | None] = {}
    for old, new in dict.fromkeys(zip(before, after, strict=True)):
        if old is None:
            raise _fault(rule, "an edge has no color before the step")
        if renamed.setdefault(old, new) != new:
            sentence = "the edges of color {c[0]} are split between {c[1]} and {c[2]}"
            raise _fault(rule, sentence, c=[old, renamed[old], new])
        if new is not None and source.setdefault(new, old) != old:
            sentence = "colors {c[0]} and {c[1]} both become {c[2]}"
            raise _fault(rule, sentence, c=[source[new], old, new])
    return renamed
