"""Follows Activate-Collection (§9) from stage to stage: Lemmas 18, 19, 21 and 22, Corollary 24."""

from collections import Counter

from edgecolor_invariants.counts import check_corollary_24, check_lemma_21, check_lemma_22
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.many.activate import Iteration
from edgecolor_invariants.monitor.many.collection import CollectionTracker
from edgecolor_invariants.monitor.many.queues import QueueTracker
from edgecolor_invariants.monitor.order import Unexpected
from edgecolor_invariants.paths import AlternatingPath, check_alternating_path
from edgecolor_invariants.preconditions import (
    check_lemma_19,
    check_precondition_1,
    check_precondition_2,
)

__all__: list[str] = []


class StageTracker:
    """An iteration lasts until Disconnect-Vertex returns, or else until the next thing begins."""

    def __init__(
        self,
        collection: CollectionTracker,
        queues: QueueTracker,
        hand: FanTracker,
        cases: CaseTracker,
        checks: Counter[str],
    ) -> None:
        self._collection, self._graph, self._queues = collection, collection.graph, queues
        self._hand, self._cases, self._checks = hand, cases, checks
        self.beta: Color | None = None
        self.iteration: Iteration | None = None
        self._finished = False
        self._paths: list[AlternatingPath] = []  # the paths P of this stage
        self._on_paths: set[Vertex] = set()
        self._path_edges = 0  # in all stages
        self._uncolored, self._weight = len(self._graph.uncolored), collection.weight
        queues.fill()

    def unexpected(self) -> Unexpected:
        """The error for an event that does not fit between two iterations."""
        if self._finished:
            return Unexpected("`return` of color-many")
        return Unexpected("`stage`" if self.beta is None else "`pick-fan`, `stage` or `return`")

    def current(self) -> Iteration:
        """The iteration that an event belongs to."""
        if self.iteration is None:
            raise self.unexpected()
        return self.iteration

    def begin(self, beta: Color) -> None:
        """The next stage begins."""
        if self._finished:
            raise self.unexpected()
        self._end_stage()
        self._queues.begin(beta)
        self.beta = beta

    def pick(self, center: Vertex) -> None:
        """The next iteration begins."""
        if self.beta is None:
            raise self.unexpected()
        fan = self._collection.fan_at(center)
        self._queues.check_pick(fan, self.beta)
        self._cases.begin()
        self.iteration = Iteration(
            self._collection, fan, self.beta, self._hand, self._cases, self._checks
        )

    def end_iteration(self) -> None:
        """An iteration changes αβ-edges only on its own P, so earlier paths stay disconnected."""
        path, self.iteration = self.current().finish(), None
        if self._paths:
            self._checks["lemma-19"] += 1
            for vertex in self._on_paths & path.on_path:
                raise self._graph.fault("lemma-19", "{v[0]} is on two paths of a stage", v=[vertex])
        self._paths.append(path.path())
        self._on_paths |= path.on_path
        self._path_edges += len(path.vertices) - 1
        self._checks["lemma-21"] += 1
        check_lemma_21(path_edges=self._path_edges, m=len(self._graph.colors))

    def _end_stage(self) -> None:
        if self.beta is not None:
            self._queues.end(self.beta)
        self.beta, self._paths, self._on_paths = None, [], set()

    def finish(self) -> None:
        """Activate-Collection returns."""
        if not self._finished:
            self._end_stage()
            self._finished = True
            if self._weight:
                self._checks.update(("lemma-22", "corollary-24"))
            check_lemma_22(self._collection.fans.values())
            colored = self._uncolored - len(self._graph.uncolored)
            check_corollary_24(colored=colored, weight=self._weight)

    def check_everything(self, graph: ColoredGraph) -> None:
        """Between iterations: both preconditions, and the stage's paths, from the definitions."""
        alpha, fans = self._collection.alpha, self._collection.fans.values()
        check_precondition_1(graph, alpha, fans)
        if self.beta is not None:
            for path in self._paths:
                check_alternating_path(graph, path)
            check_lemma_19(graph, self._paths)
            check_precondition_2(graph, alpha, self.beta, fans, self._on_paths)
