"""Graphs whose chromatic index is known from a theorem or from how they are built."""

from itertools import combinations, product
from random import Random

import networkx as nx

from edgecolor.graphs.named import named_graph


def named(name):
    return list(named_graph(name).edges)


def numbered(graph):
    number = {vertex: i for i, vertex in enumerate(graph)}
    return [(number[u], number[v]) for u, v in graph.edges()]


def shuffled(edges, seed):
    """Another order of the edges, of their ends, and of the vertices' numbers."""
    random = Random(seed)
    vertices = sorted({end for edge in edges for end in edge})
    name = dict(zip(vertices, random.sample(vertices, len(vertices)), strict=True))
    renamed = [tuple(random.sample([name[u], name[v]], 2)) for u, v in edges]
    return random.sample(renamed, len(renamed))


def torus(rows, columns, *steps):
    """Each point is joined to those that lie one of the `steps` on."""
    return [
        (x * columns + y, (x + down) % rows * columns + (y + right) % columns)
        for x, y, (down, right) in product(range(rows), range(columns), steps)
    ]


def square(rows, columns):
    return torus(rows, columns, (1, 0), (0, 1))


def triangular(rows, columns):
    return torus(rows, columns, (1, 0), (0, 1), (1, 1))


def ring(n, reach):
    return torus(1, n, *((0, step) for step in range(1, reach + 1)))


def honeycomb(side):
    return [(2 * u, 2 * v + 1) for u, v in torus(side, side, (0, 0), (1, 0), (0, 1))]


def line_graph(edges):
    """Of a cubic graph with an even number of edges, it has the same class (Kotzig)."""
    return [(i, j) for (i, e), (j, f) in combinations(enumerate(edges), 2) if set(e) & set(f)]


def matchings(n, degree, seed=0):
    """A union of perfect matchings that share no edge, so `degree` colors suffice."""
    random, edges = Random(seed), {}
    while len(edges) < n * degree // 2:
        order = iter(random.sample(range(n), n))
        matching = [(min(pair), max(pair)) for pair in zip(order, order, strict=True)]
        if edges.keys().isdisjoint(matching):
            edges.update(dict.fromkeys(matching))
    return list(edges)


def hidden(part, n, degree):
    """`part`, whose missing ends are tied into a nearly regular graph on n more vertices."""
    degrees = nx.MultiGraph(part).degree
    loose = [n + v for v, present in degrees for _ in range(degree - present)]
    host, cut = matchings(n, degree), (len(loose) + 1) // 2
    ties = zip(loose, (end for edge in host[:cut] for end in edge), strict=False)
    rest = host[cut + degree :]  # with all its edges, the whole might be overfull
    return [*rest, *ties, *((n + u, n + v) for u, v in part)]


def bridged(n):
    """A cubic graph with a bridge."""
    (u, v), *rest = matchings(n, 3)
    half = [*rest, (u, n), (v, n)]
    return [*half, (n, 2 * n + 1), *((a + n + 1, b + n + 1) for a, b in half)]


def uniquely_colorable(n, seed=0):
    """K4 with vertices replaced by triangles, which leaves it one 3-coloring."""
    random, graph = Random(seed), nx.complete_graph(4)
    while (size := len(graph)) < n:
        vertex = random.randrange(size)
        for corner, neighbor in zip((size, size + 1), list(graph[vertex]), strict=False):
            graph.remove_edge(vertex, neighbor)
            graph.add_edges_from([(corner, neighbor), (corner, vertex)])
        graph.add_edge(size, size + 1)
    return numbered(graph)


def dot_snark(n, seed=0):
    """Isaacs's dot product of Petersen graphs, which is a snark again."""
    random, edges = Random(seed), named("petersen")
    rest = [(u - 2, v - 2) for u, v in edges if min(u, v) > 1]  # without the ends of edge 0-1
    for size in range(10, n, 8):
        while len(set(ends := sum(removed := random.sample(edges, 2), ()))) < 4:
            pass
        edges = [edge for edge in edges if edge not in removed]
        edges += [(end, size + v - 2) for end, v in zip(ends, (4, 5, 2, 6), strict=True)]
        edges += [(size + u, size + v) for u, v in rest]
    return edges


def meredith():
    """Petersen's graph with a matching doubled and each vertex replaced by K3,4."""
    petersen = named("petersen")
    ports = [iter(range(7 * v, 7 * v + 4)) for v in range(10)]
    spokes = [(v, v + 5) for v in range(5)]
    inner = [(7 * v + a, 7 * v + b) for v in range(10) for a in range(4) for b in (4, 5, 6)]
    return inner + [(next(ports[u]), next(ports[v])) for u, v in petersen + spokes]


def petersen_minus_vertex():
    return [(u, v) for u, v in named("petersen") if 9 not in (u, v)]


def overfull_k9():
    return [edge for edge in named("K9") if edge not in [(0, 1), (2, 3), (4, 5)]]


# How to build each, and its index. j × Petersen needs 3j colors, and one more if j is odd.
INDEX_SET = {
    "K56": (lambda: named("K56"), 55),
    "K57": (lambda: named("K57"), 57),
    "K101": (lambda: named("K101"), 101),
    "double round robin of 20": (lambda: named("K20") * 2, 38),
    "5 × K7": (lambda: named("K7") * 5, 35),
    "Shannon 50": (lambda: named("shannon50"), 150),
    "hexagonal lattice": (lambda: numbered(nx.hexagonal_lattice_graph(30, 30)), 3),
    "prism 1,001": (lambda: numbered(nx.circular_ladder_graph(1001)), 3),
    "torus 31 × 30": (lambda: numbered(nx.grid_2d_graph(31, 30, periodic=True)), 4),
    "3-regular 1,000": (lambda: matchings(1000, 3), 3),
    "10-regular 1,000": (lambda: matchings(1000, 10), 10),
    "4-regular 1,001": (lambda: numbered(nx.random_regular_graph(4, 1001, seed=1)), 5),
    "uniquely colorable 204": (lambda: uniquely_colorable(204), 3),
    "cubic with a bridge": (lambda: bridged(50), 4),
    "overfull K9 in 1,009": (lambda: hidden(overfull_k9(), 1000, 8), 9),
    "Petersen": (lambda: named("petersen"), 4),
    "Petersen less a vertex": (petersen_minus_vertex, 4),
    "the same in 1,009": (lambda: hidden(petersen_minus_vertex(), 1000, 3), 4),
    "2 × Petersen": (lambda: named("petersen") * 2, 6),
    "3 × Petersen": (lambda: named("petersen") * 3, 10),
    "J5": (lambda: named("J5"), 4),
    "J25": (lambda: named("J25"), 4),
    "J100": (lambda: named("J100"), 3),
    "J301": (lambda: named("J301"), 4),
    "line graph of J5": (lambda: line_graph(named("J5")), 5),
    "line graph of J9": (lambda: line_graph(named("J9")), 5),
    "Meredith": (meredith, 5),
    "dot snark 50": (lambda: dot_snark(50), 4),
    "dot snark 202": (lambda: dot_snark(202), 4),
    "dot snark 490": (lambda: dot_snark(490), 4),
    "11 × Petersen": (lambda: named("petersen") * 11, 34),
}
