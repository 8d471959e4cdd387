"""The chromatic index by plain backtracking, and small multigraphs to try it on."""

from collections import Counter
from itertools import combinations

from hypothesis import strategies as st

from tests.oracle.minimizer.graphs import petersen_minus_vertex


def colorable(edges, k):
    edges, taken = sorted(map(sorted, edges)), set()

    def extend(position, used, last):
        if position == len(edges):
            return True
        u, v = edges[position]
        # Parallel edges take rising colors, and unused colors are all alike.
        first = last + 1 if position and edges[position - 1] == [u, v] else 0
        for color in range(first, min(used + 1, k)):
            if taken.isdisjoint(ends := {(u, color), (v, color)}):
                taken.update(ends)
                if extend(position + 1, max(used, color + 1), color):
                    return True
                taken.difference_update(ends)
        return False

    return extend(0, 0, 0)


def degrees(edges):
    return Counter(end for edge in edges for end in edge)


def max_degree(edges):
    return max(degrees(edges).values(), default=0)


def chromatic_index(edges):
    return next(k for k in range(max_degree(edges), len(edges) + 1) if colorable(edges, k))


def is_proper(edges, colors):
    met = {(end, color) for edge, color in zip(edges, colors, strict=True) for end in edge}
    return len(met) == 2 * len(edges)


def multigraphs(vertices, most_edges):
    pairs = [(u, v) for pair in combinations(range(vertices), 2) for u, v in (pair, pair[::-1])]
    return st.lists(st.sampled_from(pairs), min_size=1, max_size=most_edges)


def near_petersen():
    """The smallest graph that no odd set explains, with an edge less and an edge or two more."""
    base = st.permutations(petersen_minus_vertex())
    return st.builds(lambda old, cut, new: old[cut:] + new, base, st.booleans(), multigraphs(12, 2))


small_multigraphs = st.one_of(
    multigraphs(3, 10), multigraphs(5, 13), multigraphs(8, 13), near_petersen()
)
