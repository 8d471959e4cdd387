"""What makes a coloring right: proper, complete, within the bound (§1, §2), and Lemma 8.

`edges` is a list of pairs. `colors` lists one color for each, or is a mapping whose keys, positions
in `edges`, pick out a subgraph. `None` means uncolored. Vertices and colors may be any hashable
values.
"""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from itertools import chain
from operator import itemgetter

from edgecolor_invariants.criteria import Pairs as Pairs
from edgecolor_invariants.criteria import find_clashes
from edgecolor_invariants.violations import InvariantViolation, Names

__all__ = [
    "check_color_bound",
    "check_color_one",
    "check_complete",
    "check_palette",
    "check_proper",
    "clashes",
    "max_degree",
    "uncolored_edges",
]

Colors = Sequence[Hashable] | Mapping[int, Hashable]
Labels = Sequence[Hashable] | None


def max_degree(edges: Iterable[tuple[Hashable, Hashable]]) -> int:
    """The paper's d."""
    return max(Counter(chain.from_iterable(edges)).values(), default=0)


def clashes(edges: Pairs, colors: Colors) -> Iterator[tuple[Hashable, int, int]]:
    """Each `(vertex, earlier edge, edge)` where an edge repeats a color at a vertex."""
    require_one_color_each(edges, colors)
    positions: Sequence[int] = range(len(edges))
    if isinstance(colors, Mapping):
        positions, colors = list(colors), list(colors.values())
        edges = [edges[position] for position in positions]
    for vertex, earlier, edge in sorted(find_clashes(edges, colors), key=itemgetter(2)):
        yield vertex, positions[earlier], positions[edge]


def uncolored_edges(colors: Colors) -> Iterator[int]:
    """The positions of the edges that have no color."""
    return (edge for edge, color in _by_edge(colors) if color is None)


def check_proper(edges: Pairs, colors: Colors, *, labels: Labels = None) -> None:
    """No two colored edges at one vertex have the same color."""
    for vertex, earlier, edge in clashes(edges, colors):
        raise clash_fault(Names(edges, labels), vertex, earlier, edge, colors[edge])


def check_complete(edges: Pairs, colors: Colors, *, labels: Labels = None) -> None:
    """Every edge has a color."""
    require_one_color_each(edges, colors)
    for edge in uncolored_edges(colors):
        raise uncolored_fault(Names(edges, labels), edge)


def check_color_bound(colors: Iterable[Hashable], bound: int) -> None:
    """At most `bound` different colors appear."""
    used = len(set(colors) - {None})
    if used > bound:
        raise bound_fault(used, bound)


def check_palette(edges: Pairs, colors: Colors, palette: int, *, labels: Labels = None) -> None:
    """Every color is one of 1..palette."""
    require_one_color_each(edges, colors)
    for edge, color in _by_edge(colors):
        if color is not None and not (isinstance(color, int) and 1 <= color <= palette):
            raise palette_fault(Names(edges, labels), edge, color, palette)


def check_color_one(
    edges: Pairs, before: Colors, after: Colors, chosen: int, *, labels: Labels = None
) -> None:
    """Lemma 8: `chosen` gained a color, and no other edge gained or lost one."""
    require_one_color_each(edges, before)
    require_one_color_each(edges, after)
    names = Names(edges, labels)
    was_uncolored, is_uncolored = set(uncolored_edges(before)), set(uncolored_edges(after))
    if chosen not in was_uncolored:
        raise names.fault("color-one", "the chosen edge {e[0]} already had a color", e=[chosen])
    if chosen in is_uncolored:
        raise names.fault("color-one", "the chosen edge {e[0]} is still uncolored", e=[chosen])
    for edge in sorted(is_uncolored - was_uncolored):
        raise names.fault("color-one", "edge {e[0]} lost its color", e=[edge])
    for edge in sorted(was_uncolored - is_uncolored - {chosen}):
        raise names.fault("color-one", "edge {e[0]} was colored but not chosen", e=[edge])


def require_one_color_each(edges: Pairs, colors: Colors) -> None:
    """A list that is too short would pass for a coloring of the edges that it reaches."""
    if not isinstance(colors, Mapping) and len(colors) != len(edges):
        raise ValueError(f"{len(colors)} colors were given for {len(edges)} edges")


def clash_fault(
    names: Names, vertex: Hashable, earlier: int, edge: int, color: Hashable
) -> InvariantViolation:
    """The wording of one result of `clashes`."""
    sentence = "edges {e[0]} and {e[1]} meet at vertex {v[0]} and both have color {c[0]}"
    return names.fault("proper", sentence, v=[vertex], e=[earlier, edge], c=[color])


def uncolored_fault(names: Names, edge: int) -> InvariantViolation:
    """The wording of one result of `uncolored_edges`."""
    return names.fault("complete", "edge {e[0]} has no color", e=[edge])


def bound_fault(used: int, bound: int) -> InvariantViolation:
    """The wording of too many colors."""
    found = "1 color is" if used == 1 else "{used} colors are"
    allowed = "1 is" if bound == 1 else "{bound} are"
    sentence = f"{found} used, but only {allowed} allowed"
    return Names().fault("color-bound", sentence, used=used, bound=bound)


def palette_fault(names: Names, edge: int, color: Hashable, palette: int) -> InvariantViolation:
    """The wording of a color outside the palette."""
    fault = "is outside 1..{bound}" if isinstance(color, int) else "is not an integer"
    sentence = "edge {e[0]} has color {c[0]}, which " + fault
    return names.fault("color-bound", sentence, e=[edge], c=[color], bound=palette)


def _by_edge(colors: Colors) -> Iterable[tuple[int, Hashable]]:
    return colors.items() if isinstance(colors, Mapping) else enumerate(colors)
