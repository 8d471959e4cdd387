"""μ(v): one operation from any state that meets its invariant, and reading it (§6)."""

from itertools import combinations

from edgecolor_reference.coloring import Coloring
from edgecolor_reference.missing import MissingColors
from edgecolor_reference.run import Run
from tests.proofs.symbolic.stand_ins import Table
from tests.proofs.symbolic.unknowns import every, negated, some


def mu_step(unknowns, degree):
    """Append and remove change the list by that one color, and keep it a ring."""
    mu, rank = _any_mu(unknowns, degree)
    color = unknowns.pick([*range(1, degree + 2), None])
    if color is None:  # any color above the limit, which changes nothing
        color = unknowns.integer()
        unknowns.assume(color > degree + 1)
        unknowns.pick([mu.append, mu.remove])(color)
    elif rank[color] > 0:
        mu.remove(color)
        rank[color] = 0
    else:
        mu.append(color)
        last = unknowns.integer()
        unknowns.assume(every(last > other for other in rank))
        rank[color] = last
    return _is_ring(mu, rank)


def mu_reading(unknowns, degree, palette):
    """From any list, `Coloring.missing_colors` gives each color of M(v) once."""
    mu, rank = _any_mu(unknowns, degree)
    colors = [unknowns.between(0, palette) for _ in range(degree)]

    def is_missing(color):
        return every(present != color for present in colors)

    unknowns.assume(every((rank[c] > 0) == is_missing(c) for c in range(1, degree + 2)))
    coloring = Coloring.__new__(Coloring)
    coloring.run, coloring.palette, coloring.mu = Run([], []), palette, {0: mu}
    coloring.dictionary = Table([range(degree)], colors, [], _find_any)

    offered = list(coloring.missing_colors(0))

    color = unknowns.between(1, palette)
    return every(
        [
            some(listed == color for listed in offered) == is_missing(color),
            *((c in mu) == (rank[c] > 0) for c in range(1, degree + 2)),
            *(one != other for one, other in combinations(offered, 2)),
            *((listed >= 1) & (listed <= palette) for listed in offered),
        ]
    )


def mu_start(unknowns, degree):
    """A new μ(v) is a ring of the colors up to deg(v)+1 that are not present."""
    present = [unknowns.pick([color, None]) for color in range(1, degree + 2)]
    rank = [0, *(0 if color in present else color for color in range(1, degree + 2))]
    return _is_ring(MissingColors(degree, present), rank)


def _find_any(key_of, color):
    """Some edge if the color is present. Which one does not matter to `missing_colors`."""
    return 0 if some(key == color for key in key_of.values()) else None


def _any_mu(unknowns, degree):
    mu = MissingColors(degree, ())
    mu._next = [unknowns.integer() for _ in mu._next]
    mu._previous = [unknowns.integer() for _ in mu._previous]
    rank = [0, *(unknowns.integer() for _ in range(degree + 1))]
    unknowns.assume(_is_ring(mu, rank))
    return mu, rank


def _is_ring(mu, rank):
    """Node 0 and the colors of positive rank form one ring, in order of rank.

    Every link has its back link, so the ring's nodes fall into cycles. The rank rises along each
    link but those into node 0, so every cycle passes through that node.
    """
    nodes = range(len(rank))
    in_ring = [True, *(rank[color] > 0 for color in nodes[1:])]
    conditions = []
    for node in nodes:
        links = (
            (mu._next[node] == after)
            & in_ring[after]
            & (mu._previous[after] == node)
            & (after == 0 or rank[after] > rank[node])
            for after in nodes
        )
        unlinked = (mu._next[node] == 0) & (mu._previous[node] == 0)
        conditions.append(in_ring[node] & some(links) | negated(in_ring[node]) & unlinked)
    return every(conditions)
