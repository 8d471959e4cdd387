"""The smallest graphs and start states, in many orders: deleting edges seldom leads to them."""

from collections.abc import Iterator
from functools import cache
from itertools import combinations_with_replacement, cycle, islice
from random import Random

from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.examples import example
from edgecolor.examples.varying import renamed
from edgecolor.exhaustive.small_graphs import graphs_on
from edgecolor_invariants import CASES

__all__ = ["smallest_graphs", "smallest_states"]

_MOST_EDGES = 6
_ORDERS_OF_A_GRAPH = 200
_ORDERS_OF_A_STATE = 80
_MOST_OF_A_SIZE = 1000


def smallest_graphs(graph_class: GraphClass, fewer_than: int) -> Iterator[Instance]:
    """The connected graphs of the class with so few edges, fewest first, and always the same."""
    for edges in range(1, min(fewer_than, _MOST_EDGES + 1)):
        graphs = [graph for graph in _connected(edges) if not graph_class.objection(graph)]
        yield from graphs
        rng, attempts = Random(edges), min(_ORDERS_OF_A_GRAPH * len(graphs), _MOST_OF_A_SIZE)
        yield from (graph.shuffled(rng) for graph in islice(cycle(graphs), attempts))


def smallest_states(fewer_than: int) -> Iterator[Instance]:
    """The smallest example of each case, under names that may suit the program's tie-breaks."""
    states = dict.fromkeys(example(case).start for case in CASES)
    for state in sorted(states, key=lambda state: len(state.edges)):
        if len(state.edges) < fewer_than:
            rng = Random(0)
            yield from (Instance.of(renamed(state, rng)) for _ in range(_ORDERS_OF_A_STATE))


@cache
def _connected(size: int) -> list[Instance]:
    """Every connected multigraph with this many edges, as a simple one with some repeated."""
    return [
        Instance(n, tuple(sorted([*edges, *repeated])))
        for n in range(2, size + 2)
        for edges in graphs_on(n)
        if len(edges) <= size and Instance(n, tuple(edges)).is_connected()
        for repeated in combinations_with_replacement(edges, size - len(edges))
    ]
