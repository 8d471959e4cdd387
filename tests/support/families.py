"""Seeded families of graphs, each with about m edges, for the step counts and the benchmark."""

from itertools import combinations
from math import isqrt

import networkx as nx


def sparse(m):
    """Average degree 20."""
    return list(nx.gnm_random_graph(max(m // 10, 30), m, seed=1).edges())


def dense(m):
    """Half of all pairs."""
    return list(nx.gnm_random_graph(isqrt(4 * m) + 1, m, seed=1).edges())


def regular(m):
    """Regular, with d near √n: the worst case of Theorem 2."""
    d = round((2 * m) ** (1 / 3))
    return list(nx.random_regular_graph(d, 2 * (m // d), seed=1).edges())


def complete(m):
    return list(combinations(range(isqrt(2 * m) + 1), 2))


def star(m):
    return [(0, leaf) for leaf in range(1, m + 1)]


def power_law(m):
    return list(nx.barabasi_albert_graph(m // 4 + 4, 4, seed=1).edges())


def star_and_cliques(m):
    """One large star beside many copies of K5: n and d are both large, and most nodes are small."""
    cliques = (combinations(range(v, v + 5), 2) for v in range(m, m + m // 4, 5))
    return star(m // 2) + [edge for clique in cliques for edge in clique]


def claws_and_star(m):
    """k claws and a k-star. Uncolored, it makes the paper's queues quadratic."""
    k = m // 4
    claws = [(center, center + i) for center in range(k + 1, 5 * k + 1, 4) for i in (1, 2, 3)]
    return star(k) + claws


FAMILIES = [sparse, dense, regular, complete, star, power_law, star_and_cliques]


def triangle_strip(m):
    """Each vertex is joined to the two before it, so d = 4.

    Color-One, with the default choices, flips a path along the whole strip again and again.
    """
    return [(v, v - back) for v in range(2, m // 2 + 2) for back in (1, 2)]


def copies(edges, count):
    """Disjoint copies of a graph whose vertices are numbered from 0."""
    n = 1 + max(map(max, edges))
    return [(u + i * n, v + i * n) for i in range(count) for u, v in edges]


def matchings(m):
    """A complete bipartite graph, listed as one perfect matching after another."""
    n = isqrt(m)
    return [(u, n + (u + turn) % n) for turn in range(n) for u in range(n)]
