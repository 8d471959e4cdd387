"""How far a run has come, counted in visits: each level of the recursion visits each edge once."""

from collections.abc import Callable

from edgecolor.api.graphs import GraphLike, take_graph
from edgecolor.api.options import Algorithm
from edgecolor_invariants import events

__all__ = ["ProgressObserver", "edge_visits"]


def edge_visits(graph: GraphLike, algorithm: Algorithm | None) -> int:
    """The total, of which `color` reports shares to its `progress`."""
    given = take_graph(graph)
    return len(given.pairs) * _levels(algorithm, given.max_degree)


def _levels(algorithm: Algorithm | None, max_degree: int) -> int:
    """How many there are if each Partition halves the degree."""
    return 1 if algorithm == "vizing" else 1 + max(max_degree - 1, 0).bit_length()


class ProgressObserver:
    """Reports a subgraph's edges when it is colored or, without recursion, each edge in turn."""

    def __init__(
        self, algorithm: Algorithm, edges: int, max_degree: int, advance: Callable[[float], object]
    ) -> None:
        self._levels = _levels(algorithm, max_degree)
        self._total = edges * self._levels
        self._advance = advance
        self._visits: list[int] = []  # for the subgraphs that have been entered and not left

    def __call__(self, event: events.Event) -> None:
        if isinstance(event, events.Enter):
            self._visits.append(0)
        elif isinstance(event, events.Partition):
            self._visits[-1] = len(event.first) + len(event.second)
        elif isinstance(event, events.BaseCase):
            # A branch that ends early is spared the levels below it.
            self._visits[-1] = len(event.colors) * (self._levels - len(self._visits) + 1)
        elif isinstance(event, events.Leave):
            visits = self._visits.pop()
            if visits and len(self._visits) < self._levels:
                self._advance(visits / self._total)
        elif isinstance(event, events.ColorEdge) and not self._visits:
            self._advance(1 / self._total)
