"""How long a program may take, and how a slow program is told from one that is stuck."""

import math
from dataclasses import dataclass

from edgecolor.conform.answer import Answer
from edgecolor.conform.instance import Instance

__all__ = ["Budget", "Pace"]

_SECONDS_FOR_FEW_EDGES = 10
_SECONDS_FOR_MANY_EDGES = 30
_FEW_EDGES = 200

_GROWTH_ON_DOUBLING = 2**3  # cubic, where the textbook algorithms are at most quadratic
_MARGIN = 4  # for caches, collectors and a busy machine


@dataclass(frozen=True)
class Budget:
    """How much a run may spend. Times are in seconds."""

    timeout: float | None = None
    shrink_time: float = 15
    max_failures: int = 100
    max_vertices: int | None = None
    max_edges: int | None = None
    require_large: bool = False  # whether being too slow for a large graph is a failure
    min_edges: int = 0

    def seconds_for(self, graph: Instance) -> float:
        few = len(graph.edges) <= _FEW_EDGES
        return self.timeout or (_SECONDS_FOR_FEW_EDGES if few else _SECONDS_FOR_MANY_EDGES)

    def admits(self, graph: Instance) -> bool:
        sizes = ((graph.vertices, self.max_vertices), (len(graph.edges), self.max_edges))
        small_enough = all(limit is None or size <= limit for size, limit in sizes)
        return small_enough and len(graph.edges) >= self.min_edges


class Pace:
    """What the answers so far show of the program's speed."""

    def __init__(self) -> None:
        self.has_been_stopped = False
        self._fastest = math.inf
        self._slowest = 0.0

    def observe(self, answer: Answer) -> None:
        if answer.was_stopped:
            self.has_been_stopped = True
        else:
            self._fastest = min(self._fastest, answer.seconds)
            self._slowest = max(self._slowest, answer.seconds)

    def suspicious_silence(self) -> float:
        """Far longer than any answer has taken. It is a guess, so no verdict rests on it."""
        return 0.2 + 3 * self._slowest

    def ample_for_twice(self, answer: Answer) -> float:
        """More time than a slow program needs on twice the graph that it gave `answer` for."""
        start_up = self._fastest  # which does not grow with the graph
        return _MARGIN * (start_up + _GROWTH_ON_DOUBLING * (answer.seconds - start_up))
