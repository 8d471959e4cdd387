"""The graphs of the suite, by the kind of fault that each family is there to expose."""

from collections.abc import Callable, Iterable, Iterator
from itertools import combinations, count, product
from random import Random

from edgecolor.conform.instance import Edge, Instance

__all__ = [
    "Shape",
    "class_two",
    "complete_and_regular",
    "double_cover",
    "large",
    "long_fans",
    "long_paths",
    "parallel_edges",
    "past_word_sizes",
    "random_graphs",
    "scrambled",
    "sparse_regular",
    "thickened",
]

Shape = Callable[[int, Random], Instance]

# Bit masks and narrow integers run out at these sizes.
_WORD_SIZES = (32, 64, 128, 256)


def scrambled(graph: Instance, rng: Random) -> Instance:
    """The graph in another edge order, direction and labeling, maybe with isolated vertices."""
    return graph.shuffled(rng, isolated=rng.choice((0, 0, 0, 1, 3)))


def thickened(graph: Instance, rng: Random) -> Instance:
    """The graph with about a third of its edges repeated."""
    edges = (edge for edge in graph.edges for _ in range(rng.choice((1, 1, 1, 1, 2, 3))))
    return scrambled(Instance(graph.vertices, tuple(edges)), rng)


def double_cover(graph: Instance) -> Instance:
    """A bipartite graph with two copies of each vertex, of the same degree."""
    edges = ((2 * u + side, 2 * v + 1 - side) for u, v in graph.edges for side in (0, 1))
    return Instance(2 * graph.vertices, tuple(edges))


def class_two(rng: Random) -> Iterator[Instance]:
    """Graphs that need Δ+1 colors: overfull ones, and snarks, where counting does not show it."""
    graphs = [_petersen(), *(_flower_snark(petals) for petals in (3, 5, 7, 9))]
    graphs += [_cycle(n) for n in (9, 15, 101)]
    graphs += [_complete(n) for n in (9, 11, 13)]
    graphs += [_regular(degree, n, rng) for degree in (4, 6, 8) for n in (11, 15, 21)]
    graphs += [_subdivided(_regular(degree, n, rng)) for degree in (3, 5) for n in (8, 12, 20)]
    return _in_several_orders(graphs, 4, rng)


def complete_and_regular(rng: Random) -> Iterator[Instance]:
    """Graphs that leave a vertex a single spare color, so that recoloring is common."""
    graphs = [_complete(n) for n in range(8, 21)]
    graphs += [_complete_bipartite(a, b) for a in range(3, 10) for b in (a, a + 1, 2 * a)]
    graphs += [_regular(degree, n, rng) for degree in range(2, 10) for n in (10, 16, 30)]
    graphs += [double_cover(_regular(degree, 12, rng)) for degree in range(2, 10)]
    return _in_several_orders(graphs, 2, rng)


def random_graphs(rng: Random) -> Iterator[Instance]:
    """Graphs of every density, many of them disconnected."""
    for n in range(8, 33):
        for density in (0.1, 0.2, 0.4, 0.6, 0.8, 0.95):
            edges = (edge for edge in combinations(range(n), 2) if rng.random() < density)
            yield scrambled(Instance(n, tuple(edges)), rng)


def long_fans(rng: Random) -> Iterator[Instance]:
    """Graphs with a fan that takes in every neighbor of one vertex."""
    for spokes in (3, 5, 9, 20, 40, 70):
        staircase = _staircase(spokes)
        yield from (staircase, _flipped(staircase))
        yield from _in_several_orders([_wheel(spokes)], 2, rng)


def long_paths(rng: Random) -> Iterator[Instance]:
    """Graphs whose last edges make a first-fit colorer flip a path of about the given length.

    Colorers differ in when they flip, so there are several kinds.
    """
    for length in (10, 11, 100, 101, 1500):  # the last is deeper than Python's recursion limit
        in_order = _with_tassels([(i + 1, i) for i in range(length)])
        alternating = _with_tassels(_alternating(length))
        for graph in (in_order, alternating, _joined_paths(length), _comb(length)):
            yield from (graph, _flipped(graph))
        yield scrambled(_cycle(length), rng)
    for length, end, crowded in product((80, 1100), ("first", "last", "neither"), (False, True)):
        graph = _case_two(length, end, crowded=crowded)
        yield from (graph, _flipped(graph))


def past_word_sizes(rng: Random) -> Iterator[Instance]:
    """Degrees and vertex counts on both sides of 32, 64, 128 and 256."""
    for size in _WORD_SIZES:
        for near in (size - 1, size, size + 1):
            yield _complete_bipartite(1, near)
            yield scrambled(_sparse(near, 3 * near, rng), rng)
        yield scrambled(_complete_bipartite(2, size + 2), rng)
        yield scrambled(_regular(4, size + 9, rng), rng)
    yield from (
        scrambled(_complete(n), rng) for n in (33, 34, 66, 81)
    )  # the last flips colors past 64


def sparse_regular(rng: Random) -> Iterator[Instance]:
    """Graphs with so many vertices for their degree that Euler-Color calls Color-Many."""
    for degree in (3, 4, 7, 8):
        for n in (100, 200, 200, 400):
            yield _regular(degree, n, rng)


def parallel_edges(rng: Random) -> Iterator[Instance]:
    """Bundles, and Shannon's triangles, which need 3Δ/2 colors."""
    graphs = [Instance(2, ((0, 1),) * copies) for copies in (4, 5, 33, 65, 257)]
    graphs += [Instance(3, _cycle(3).edges * copies) for copies in (2, 3, 4, 5, 17, 33)]
    graphs += [Instance(n, _cycle(n).edges * copies) for n in (4, 5, 7) for copies in (2, 3)]
    return _in_several_orders(graphs, 2, rng)


def large() -> Iterator[tuple[Shape, int]]:
    """Graphs that overflow fixed arrays, 16-bit indices and the stack of a recursive flip.

    Each is a shape and a size. Half the size gives half the vertices, with like degrees.
    """
    yield lambda size, rng: scrambled(_sparse(size, 12 * size, rng), rng), 1000
    yield lambda size, rng: scrambled(_regular(5, 2 * size, rng), rng), 3000
    yield _long_path_and_comb, 35_000
    yield _alike_in_the_low_bits, 2**16


def _alike_in_the_low_bits(size: int, rng: Random) -> Instance:
    """A dense graph on vertices i and size+i, whose edges collide under keys such as u<<16|v."""
    pairs = combinations([*range(16), *range(size, size + 16)], 2)
    across = [(u, v) for u, v in pairs if (u ^ v) & 8]  # bipartite, so that no class renumbers it
    edges = [pair[:: rng.choice((1, -1))] for pair in across if rng.random() < 0.7]
    return Instance(size + 16, tuple((u, v) for u, v in edges))


def _long_path_and_comb(size: int, rng: Random) -> Instance:
    """Renumbered, since keys such as u·10,000+v collide only if the ends are far apart."""
    path, comb = _with_tassels(_alternating(2 * size)), _comb(size // 4)
    edges = [*path.edges, *((path.vertices + u, path.vertices + v) for u, v in comb.edges)]
    names = rng.sample(range(n := path.vertices + comb.vertices), n)
    return Instance(n, tuple((names[u], names[v]) for u, v in edges))


def _in_several_orders(graphs: Iterable[Instance], more: int, rng: Random) -> Iterator[Instance]:
    for graph in graphs:
        yield graph
        yield from (scrambled(graph, rng) for _ in range(more))


def _flipped(graph: Instance) -> Instance:
    return Instance(graph.vertices, tuple((v, u) for u, v in graph.edges))


def _cycle(n: int) -> Instance:
    return Instance.spanned_by((i, (i + 1) % n) for i in range(n))


def _complete(n: int) -> Instance:
    return Instance.spanned_by(combinations(range(n), 2))


def _complete_bipartite(left: int, right: int) -> Instance:
    return Instance.spanned_by(product(range(left), range(left, left + right)))


def _wheel(spokes: int) -> Instance:
    return Instance.spanned_by([*_cycle(spokes).edges, *((spokes, i) for i in range(spokes))])


def _regular(degree: int, n: int, rng: Random) -> Instance:
    import networkx  # slow to import, and a wrong program seldom gets this far

    graph = networkx.random_regular_graph(degree, n, seed=rng.getrandbits(32))
    return Instance(n, tuple(sorted((min(edge), max(edge)) for edge in graph.edges)))


def _sparse(n: int, m: int, rng: Random) -> Instance:
    edges: set[Edge] = set()
    while len(edges) < m:
        u, v = sorted(rng.sample(range(n), 2))
        edges.add((u, v))
    return Instance(n, tuple(sorted(edges)))


def _subdivided(graph: Instance) -> Instance:
    """A new vertex on one edge, which makes a regular graph of even order overfull."""
    (u, v), *rest = graph.edges
    return Instance.spanned_by([*rest, (u, graph.vertices), (graph.vertices, v)])


def _petersen() -> Instance:
    pentagram = ((5 + i, 5 + (i + 2) % 5) for i in range(5))
    return Instance.spanned_by([*_cycle(5).edges, *((i, 5 + i) for i in range(5)), *pentagram])


def _flower_snark(petals: int) -> Instance:
    """Claws, one tip of each on a cycle and the other two on a cycle twice as long."""
    claws = [(i, tip * petals + i) for i in range(petals) for tip in (1, 2, 3)]
    inner = [(petals + u, petals + v) for u, v in _cycle(petals).edges]
    outer = [(2 * petals + u, 2 * petals + v) for u, v in _cycle(2 * petals).edges]
    return Instance.spanned_by(claws + inner + outer)


def _staircase(spokes: int) -> Instance:
    """A tree in which first-fit leaves each neighbor of vertex 0 missing the next spoke's color."""
    stems = [leaf for leaf in range(1, spokes) for _ in range(leaf - 1)]
    pendants = [(leaf, spokes + 1 + i) for i, leaf in enumerate(stems)]
    return Instance.spanned_by([*pendants, *((0, leaf) for leaf in range(1, spokes + 1))])


def _alternating(length: int, start: int = 0) -> list[Edge]:
    """A path as two matchings in turn, which first-fit gives two colors without any flip."""
    return [(start + i + 1, start + i) for first in (0, 1) for i in range(first, length, 2)]


def _with_tassels(path: list[Edge]) -> Instance:
    """The path, then two more edges at each of its ends."""
    end = len(path)
    return Instance.spanned_by([*path, (0, end + 1), (0, end + 2), (end, end + 3), (end, end + 4)])


def _joined_paths(length: int) -> Instance:
    """Two even paths, then an edge between two ends that miss different colors."""
    length += length % 2
    paths = _alternating(length) + _alternating(length, start=length + 1)
    return Instance.spanned_by([*paths, (length, length + 1)])


def _comb(length: int) -> Instance:
    """A path with a tooth at each vertex but one, which makes even §7's Color-One flip it all.

    The teeth take color 2 between the path's two matchings. No shift can then color the last edge.
    """
    length += length % 2
    first, second = ([(i, i + 1) for i in range(start, length - 1, 2)] for start in (0, 1))
    teeth = [(length + i, i) for i in range(length) if i != 1]
    return Instance.spanned_by([*first, *teeth, *second, (0, 2 * length)])


def _case_two(length: int, end: str, *, crowded: bool) -> Instance:
    """A graph whose last edge leads first-fit to Case II of Activate-c-Fan (§7).

    The fan at vertex 0 has the leaves 1, 2, 3. Counting colors from 0, α = 2 and β = 0, and the
    path runs from 0 through 2 to the first leaf, to the last, or to neither. `crowded` also puts
    color 3 at the first leaf, for colorers that begin by trying any color free at both ends.
    """
    fresh = count(4)
    path = [next(fresh) for _ in range(length)]
    spare = [next(fresh) for _ in range(3)]  # like the vertices of the path, they get 0 and 1
    zeros = [(0, 2), *zip(path[::2], path[1::2], strict=True), *((next(fresh), v) for v in spare)]
    ones = [(3, 0), *((next(fresh), v) for v in path + spare)]
    twos = [(2, path[0]), *zip(path[1::2], path[2::2], strict=False)]
    twos += [(1, path[-1] if end == "first" else spare[0])]
    twos += [(3, path[-1] if end == "last" else spare[1])]
    threes = [(1, spare[2])] if crowded else []
    return Instance.spanned_by([*zeros, *ones, *twos, *threes, (0, 1)])
