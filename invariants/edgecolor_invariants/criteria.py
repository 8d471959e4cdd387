"""The functions that decide a verdict: is a coloring proper, complete and within its bounds?

`colors` lists one color for each edge, or `None` for an uncolored one.
`proofs_notes/coq` proves these functions from this source, so it keeps to a subset of Python.
"""

from collections.abc import Hashable, Sequence

__all__ = ["count_colors", "is_complete", "is_proper", "is_within", "keeps_cap"]

Pairs = Sequence[tuple[Hashable, Hashable]]
Clash = tuple[Hashable, int, int]  # a vertex, the first edge of some color there, and a later one


def is_proper(edges: Pairs, colors: Sequence[Hashable]) -> bool:
    """Whether no two edges of one color share an end."""
    return len(find_clashes(edges, colors)) == 0


def find_clashes(edges: Pairs, colors: Sequence[Hashable]) -> list[Clash]:
    """Wherever an edge repeats a color at a vertex, color by color."""
    classes: dict[Hashable, list[int]] = {}
    for edge, color in zip(range(len(edges)), colors, strict=True):
        if color is None:
            continue
        if color in classes:
            classes[color].append(edge)
        else:
            classes[color] = [edge]
    found: list[Clash] = []
    for members in classes.values():
        found.extend(_clashes_among(edges, members))
    return found


def _clashes_among(edges: Pairs, members: Sequence[int]) -> list[Clash]:
    first_at: dict[Hashable, int] = {}
    found: list[Clash] = []
    for edge in members:
        for vertex in edges[edge]:
            if first_at.setdefault(vertex, edge) != edge:
                found.append((vertex, first_at[vertex], edge))
    return found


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
