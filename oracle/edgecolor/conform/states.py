"""The start states of `--procedure` that do not depend on what the program does."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations, count, cycle, islice
from random import Random

from edgecolor.conform import families
from edgecolor.conform.instance import Instance
from edgecolor.examples.rare import rare_state
from edgecolor.examples.start_state import Row, StartState
from edgecolor.examples.varying import mended, renamed
from edgecolor.exhaustive.small_graphs import graphs_on

__all__ = [
    "chains",
    "hubs",
    "long_and_wide",
    "partly_colored",
    "random_states",
    "rare_cases",
    "small",
]

_MOST_EDGES = 800  # so that a port need not be fast


def partly_colored(graphs: Iterable[Instance], times: int, rng: Random) -> Iterator[Instance]:
    """Each graph that has an edge, under several colorings from blank to all but complete."""
    for graph in graphs:
        for _ in range(times if graph.edges else 0):
            yield _greedy(graph, rng.choice((0, 0, 0.1, 0.3, 0.6, 1)), rng)


def small(rng: Random) -> Iterator[Instance]:
    """Every graph on up to 5 vertices."""
    graphs = (Instance(n, tuple(edges)) for n in range(2, 6) for edges in graphs_on(n))
    for state in partly_colored(graphs, 8, rng):
        yield families.scrambled(state, rng)


def random_states(rng: Random) -> Iterator[Instance]:
    """Graphs of every density. A dense one that is nearly colored has long fans and paths."""
    for n in range(6, 16):
        for density in (0.2, 0.4, 0.7, 1) * 5:
            edges = tuple(pair for pair in combinations(range(n), 2) if rng.random() < density)
            yield from partly_colored([families.scrambled(Instance(n, edges), rng)], 3, rng)


def hubs(rng: Random) -> Iterator[Instance]:
    """Uncolored stars, which become u-fans, with colored edges for the paths between them."""
    for _ in range(600):
        rows: list[Row] = []
        fresh, most = count(), rng.choice((4, 5, 8, 16))
        for _ in range(rng.randint(2, 4)):
            hub = next(fresh)
            rows += [(hub, next(fresh), None) for _ in range(rng.randint(most // 2, most))]
        n, colors = next(fresh), rng.randint(1, most + 1)
        for _ in range(rng.randint(0, n)):
            u, v = rng.choice(rng.choice(rows)[:2]), rng.randrange(n + 2)
            rows.append((u, v, rng.choice((None, *range(1, colors + 1)))))
        yield Instance.of(renamed(mended(rows), rng))


def chains(rng: Random) -> Iterator[Instance]:
    """U-fans of three leaves, joined by αβ-paths, so that Disconnect-Vertex takes many rounds.

    The paths start at the same leaf of each fan, and the names are not shuffled. So a tie-break
    that takes that leaf once takes it every time.
    """
    for _ in range(1000):
        size, linked, beta = rng.randint(3, 7), rng.choice((0, 2)), rng.choice((2, 5))
        centers, leaves, fresh = list(range(size)), range(size, 4 * size), count(4 * size)
        rows: list[Row] = [(at // 3, leaf, None) for at, leaf in enumerate(leaves)]
        ends = list(leaves[linked::3])
        rng.shuffle(centers)
        while centers:  # each has an edge of color 1, which will be α
            center = centers.pop()
            other = centers.pop() if centers and rng.random() < 0.4 else next(fresh)
            rows.append((center, other, 1))
            ends += [other] * (other >= size)
        # With the other colors on size + 2 leaves each, α is the one that most leaves miss.
        spare = cycle([leaf for leaf in leaves if leaf not in ends])
        for color in range(2, 6):
            vertices = [*ends, *islice(spare, 2)] if color == beta else [*islice(spare, size + 2)]
            rng.shuffle(vertices)
            for u, v in zip(vertices[::2], vertices[1::2], strict=False):
                x, y = next(fresh), next(fresh)
                rows += [(u, x, color), (x, y, 1), (y, v, color)]
        yield Instance.of(mended(rows))


def rare_cases(rng: Random) -> Iterator[Instance]:
    """Variations on states that lead to the rare cases."""
    for _ in range(2400):
        yield Instance.of(rare_state(rng))


def long_and_wide(rng: Random) -> Iterator[Instance]:
    """Long fans, long paths, high degrees, and so many uncolored edges that Theorem 25 bites."""
    for spokes in (10, 34, 66):
        state = _forced_fan(spokes)
        yield from (Instance.of(renamed(state, rng)) for _ in range(3))
    for make in (families.long_fans, families.long_paths, families.past_word_sizes):
        yield from (_greedy(graph) for graph in make(rng) if len(graph.edges) <= _MOST_EDGES)
    for make in (families.past_word_sizes, families.sparse_regular):
        graphs = (graph for graph in make(rng) if len(graph.edges) <= _MOST_EDGES)
        yield from partly_colored(graphs, 1, rng)


def _forced_fan(k: int) -> StartState:
    """A c-fan at 0 must take k leaves or more, as all but the first miss just one color."""
    fresh = count(k + 4)
    rows: list[Row] = [(0, i + 1, i or None) for i in range(k + 1)]
    for i in range(k + 1):  # x_i has color i and misses i+1; x_0 misses 1 and 2
        rows += [(i + 1, next(fresh), c) for c in range(1, k + 3) if c not in (i or 2, i + 1)]
    rows += [(k + 2, k + 3, None), (k + 2, next(fresh), 1), (k + 2, next(fresh), 2)]  # α is 0's
    return mended(rows)


def _greedy(graph: Instance, blank: float = 0, rng: Random | None = None) -> Instance:
    """Each edge in turn gets a free color if there is one: the lowest, or else a random one."""
    palette = range(1, graph.max_degree() + 2)
    present: dict[int, set[int | None]] = defaultdict(set)
    rows: list[Row] = []
    for u, v in graph.edges:
        free = [color for color in palette if color not in present[u] and color not in present[v]]
        color = None
        if free and not (rng and rng.random() < blank):
            color = rng.choice(free) if rng else free[0]
        present[u].add(color)
        present[v].add(color)
        rows.append((u, v, color))
    return Instance.of(mended(rows), graph.vertices)
