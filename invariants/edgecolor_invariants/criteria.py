"""The functions that decide a verdict: is a coloring proper, complete and within its bounds?

`colors` lists one color for each edge, or `None` for an uncolored one. No edge may be a loop.
`proofs_notes/coq` proves these functions from this source, so it keeps to a subset of Python.
"""

from collections.abc import Hashable, Sequence

__all__ = ["count_colors", "is_complete", "is_proper", "is_within", "keeps_cap"]


def is_proper(edges: Sequence[tuple[Hashable, Hashable]], colors: Sequence[Hashable]) -> bool:
    """Whether no two edges of one color share an end."""
    ends_of: dict[Hashable, list[Hashable]] = {}
    for edge, color in zip(edges, colors, strict=True):
        ends = ends_of.get(color)
        if ends is not None:
            ends.extend(edge)
        elif color is not None:
            ends_of[color] = list(edge)
    return sum(len(ends) - len(set(ends)) for ends in ends_of.values()) == 0


def is_complete(colors: Sequence[Hashable]) -> bool:
    """Whether every edge has a color."""
    return None not in set(colors)


def count_colors(colors: Sequence[Hashable]) -> int:
    """How many different colors appear."""
    distinct = set(colors)
    return len(distinct) - 1 if None in distinct else len(distinct)


def is_within(colors: Sequence[Hashable], bound: int) -> bool:
    """Whether at most `bound` different colors appear."""
    return count_colors(colors) <= bound


def keeps_cap(colors: Sequence[Hashable], per_color: int) -> bool:
    """Whether no color is on more than `per_color` edges."""
    size_of: dict[Hashable, int] = {}
    for color in colors:
        if color is not None:
            size_of[color] = size_of.get(color, 0) + 1
            if size_of[color] > per_color:
                return False
    return True
