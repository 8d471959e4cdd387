"""The default suite: which families a class of graphs gets, and in what order."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import partial
from itertools import filterfalse
from random import Random

from edgecolor.conform import families, states
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.steering import Steering
from edgecolor.exhaustive.small_graphs import graphs_on, multigraphs_on

__all__ = ["Family", "Large", "default_suite", "procedure_suite"]


@dataclass(frozen=True)
class Family:
    """Graphs that are run and reported together. They are made as they are needed."""

    name: str
    graphs: Iterable[Instance]


@dataclass(frozen=True)
class Large(Instance):
    """A graph on which a right but quadratic program runs out of time or memory."""

    # Graphs of the same shape: a tiny one first, each twice the one before, up to half of this.
    halvings: Callable[[], Iterable[Instance]] = field(compare=False)


_Maker = Callable[[Random], Iterator[Instance]]

_MAKERS: dict[str, _Maker] = {
    "class-2": families.class_two,
    "complete-and-regular": families.complete_and_regular,
    "random": families.random_graphs,
    "long-fans": families.long_fans,
    "long-paths": families.long_paths,
    "past-word-sizes": families.past_word_sizes,
}
_STATE_MAKERS: dict[str, _Maker] = {
    "small": states.small,
    "rare-cases": states.rare_cases,
    "random": states.random_states,
    "hubs": states.hubs,
    "chains": states.chains,
    "long-and-wide": states.long_and_wide,
}
_MOST_EDGES_TO_THICKEN = 100
_SMALLEST_SIZE = 30  # that every large shape has room for


def default_suite(
    graph_class: GraphClass, seed: int = 0, rounds: int = 1, traced: bool = False
) -> list[Family]:
    """The suite, small graphs first. Each further round draws the random families anew."""
    drawn = partial(_drawn, seed, rounds)

    def fitted(make: _Maker) -> _Maker:
        return lambda rng: _fitted(make(rng), graph_class, rng)

    suite = []
    if graph_class.is_multi:
        small = drawn("multi", _small_multigraphs)
        suite.append(Family("small-multigraphs", filterfalse(graph_class.objection, small)))
        bundles = drawn("parallel", families.parallel_edges)
        suite.append(Family("parallel-edges", map(partial(_covered, graph_class), bundles)))
    suite.append(Family("small", _small(graph_class)))
    reordered = drawn("reordered", lambda rng: _small_reordered(graph_class, rng))
    suite.append(Family("small-reordered", reordered))
    for name, make in _MAKERS.items():
        suite.append(Family(name, drawn(name, fitted(make))))
    if traced:  # the trace of a large graph would take minutes to judge
        suite.append(Family("sparse-regular", drawn("sparse", fitted(families.sparse_regular))))
    else:
        suite.append(Family("large", drawn("large", partial(_large, graph_class))))
    return suite


def procedure_suite(steering: Steering | None, seed: int = 0, rounds: int = 1) -> list[Family]:
    """Start states for one call. Only a program that prints traces can be steered."""
    makers = _STATE_MAKERS | ({"steered": steering.states} if steering else {})
    return [Family(name, _drawn(seed, rounds, name, make)) for name, make in makers.items()]


def _drawn(seed: int, rounds: int, name: str, make: _Maker) -> Iterator[Instance]:
    for number in range(rounds):
        yield from make(Random(f"{seed} {name} {number}"))


def _small(graph_class: GraphClass) -> Iterator[Instance]:
    """Every simple graph of the class on at most 7 vertices, up to isomorphism."""
    yield Instance(0, ())
    for n in range(1, 8):
        graphs = (Instance(n, tuple(edges)) for edges in graphs_on(n))
        yield from (graph for graph in graphs if graph_class.objection(graph) is None)


def _small_reordered(graph_class: GraphClass, rng: Random) -> Iterator[Instance]:
    for graph in _small(graph_class):
        if graph_class.is_bipartite:  # there are few, so each gets more orders
            orders = 10
        else:
            orders = 4 if graph.vertices < 7 and not graph_class.is_multi else 1
        vary = families.thickened if graph_class.is_multi else families.scrambled
        yield from (vary(graph, rng) for _ in range(orders))


def _small_multigraphs(rng: Random) -> Iterator[Instance]:
    for n, multiplicity, orders in ((2, 3, 2), (3, 3, 8), (4, 2, 4)):
        for edges in multigraphs_on(n, multiplicity):
            graph = Instance(n, tuple(edges))
            if graph.has_parallel_edges():
                yield graph
                yield from (families.scrambled(graph, rng) for _ in range(orders))


def _large(graph_class: GraphClass, rng: Random) -> Iterator[Large]:
    def made(shape: families.Shape, size: int, rng: Random) -> Instance:
        return next(_fitted([shape(size, rng)], graph_class, rng))

    def halvings(shape: families.Shape, size: int) -> Iterator[Instance]:
        if (half := size // 2) >= _SMALLEST_SIZE:
            yield from halvings(shape, half)
            yield made(shape, half, Random(half))

    for shape, size in families.large():
        graph = made(shape, size, rng)
        yield Large(graph.vertices, graph.edges, partial(halvings, shape, size))


def _fitted(graphs: Iterable[Instance], graph_class: GraphClass, rng: Random) -> Iterator[Instance]:
    """Carry simple graphs over into the class."""
    for graph in graphs:
        yield (covered := _covered(graph_class, graph))
        if graph_class.is_multi and len(covered.edges) <= _MOST_EDGES_TO_THICKEN:
            yield families.thickened(covered, rng)


def _covered(graph_class: GraphClass, graph: Instance) -> Instance:
    needs_cover = graph_class.is_bipartite and graph.has_odd_cycle()
    return families.double_cover(graph) if needs_cover else graph
