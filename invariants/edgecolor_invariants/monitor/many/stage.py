"""Follows Activate-Collection (§9) from stage to stage: Lemmas 18, 19, 21 and 22, Corollary 24."""

from collections import Counter

from edgecolor_invariants.counts import check_corollary_24, check_lemma_21, check_lemma_22
from edgecolor_invariants.fans import Fan
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.many.collection import CollectionTracker
from edgecolor_invariants.monitor.many.disconnect import PathTracker
from edgecolor_invariants.monitor.many.queues import QueueTracker
from edgecolor_invariants.monitor.order import Unexpected
from edgecolor_invariants.paths import check_alternating_path
from edgecolor_invariants.preconditions import (
    check_lemma_19,
    check_precondition_1,
    check_precondition_2,
)
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []


class StageTracker:
    """`beta` is the color of the stage. The paths P of its iterations are kept until it ends."""

    def __init__(self, collection: CollectionTracker, checks: Counter[str]) -> None:
        self._collection, self._graph, self._checks = collection, collection.graph, checks
        self.queues = QueueTracker(collection, checks)
        self.beta: Color | None = None
        self._finished = False
        self._paths: list[PathTracker] = []
        self._on_paths: set[Vertex] = set()
        self._path_edges = 0  # in all stages
        self._uncolored = self._weight = 0  # when the collection was built

    def start(self) -> None:
        """The collection is built."""
        self._uncolored, self._weight = len(self._graph.uncolored), self._collection.weight
        self.queues.fill()

    def unexpected(self) -> Unexpected:
        """The error for an event that does not fit between two iterations."""
        if self._finished:
            return Unexpected("`return` of color-many")
        return Unexpected("`stage`" if self.beta is None else "`pick-fan`, `stage` or `return`")

    def begin(self, beta: Color) -> None:
        """The next stage begins."""
        if self._finished:
            raise self.unexpected()
        self._end_stage()
        self.queues.begin(beta)
        self.beta = beta

    def pick(self, center: Vertex) -> tuple[Fan, Color]:
        """The fan to activate, and the color to do it with."""
        if self.beta is None:
            raise self.unexpected()
        fan = self._collection.fan_at(center)
        self.queues.check_pick(fan, self.beta)
        return fan, self.beta

    def add(self, path: PathTracker) -> None:
        """An iteration changes αβ-edges only on its own P, so earlier paths stay disconnected."""
        if self._paths:
            self._checks["lemma-19"] += 1
            for vertex in self._on_paths & path.on_path:
                raise self._graph.fault("lemma-19", "{v[0]} is on two paths of a stage", v=[vertex])
        self._paths.append(path)
        self._on_paths |= path.on_path
        self._path_edges += len(path.vertices) - 1
        self._checks["lemma-21"] += 1
        check_lemma_21(path_edges=self._path_edges, m=len(self._graph.colors))

    def _end_stage(self) -> None:
        if self.beta is not None:
            self.queues.end(self.beta)
        self.beta = None
        self._paths.clear()
        self._on_paths.clear()

    def finish(self) -> None:
        """Activate-Collection returns."""
        if not self._finished:
            self._end_stage()
            self._finished = True
            if self._weight:
                self._checks["lemma-22"] += 1
                self._checks["corollary-24"] += 1
            try:
                check_lemma_22(self._collection.fans.values())
            except InvariantViolation:
                sentence = (
                    "the fan at {v[0]} is left after the last stage; expected a `stage` for it"
                )
                raise self._graph.fault(
                    "lemma-22", sentence, v=[min(self._collection.fans)]
                ) from None
            colored = self._uncolored - len(self._graph.uncolored)
            check_corollary_24(colored=colored, weight=self._weight)

    def check_everything(self, graph: ColoredGraph) -> None:
        """Between iterations: both preconditions, and the stage's paths, from the definitions."""
        alpha, fans = self._collection.alpha, self._collection.fans.values()
        check_precondition_1(graph, alpha, fans)
        if self.beta is not None:
            paths = [path.path() for path in self._paths]
            for path in paths:
                check_alternating_path(graph, path)
            check_lemma_19(graph, paths)
            check_precondition_2(graph, alpha, self.beta, fans, self._on_paths)
