"""Follows the stages of Activate-Collection and the queues that feed them (§9)."""

from collections import Counter
from collections.abc import Iterable, Sequence

from edgecolor_invariants.collections import check_queued, check_queues
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.collection import CollectionTracker

__all__: list[str] = []


class QueueTracker:
    """Which queue each fan waits in. A fan is checked again only if its center was touched."""

    def __init__(
        self, collection: CollectionTracker, order: Sequence[Color], checks: Counter[str]
    ) -> None:
        self._collection, self._order, self._checks = collection, order, checks
        self._graph = graph = collection.graph
        every_color = sorted([collection.alpha, *order])
        if len(every_color) != graph.palette or every_color != [*range(1, graph.palette + 1)]:
            raise graph.fault("queues", "the stages are not the colors other than α, once each")
        self._begun = 0
        self._waiting: dict[Vertex, Color] = {}
        self._length: Counter[Color] = Counter()
        self._unchecked = set(collection.fans)

    def enqueue(self, center: Vertex, beta: Color) -> None:
        """Move a fan to a queue."""
        self._collection.fan_at(center)
        if beta == self._collection.alpha or not 1 <= beta <= self._graph.palette:
            raise self._graph.fault("queues", "there is no queue for color {c[0]}", c=[beta])
        self.remove(center)
        self._waiting[center] = beta
        self._length[beta] += 1
        self._unchecked.add(center)

    def remove(self, center: Vertex) -> None:
        """Take a fan out of its queue."""
        if center in self._waiting:
            self._length[self._waiting.pop(center)] -= 1

    def touch(self, vertices: Iterable[Vertex]) -> None:
        """The missing colors of these vertices have changed."""
        self._unchecked.update(vertices)

    def check(self) -> None:
        """Between iterations, every fan is in the queue where it belongs."""
        fans, order = self._collection.fans, self._order
        for center in self._unchecked:
            if center in fans:
                self._checks["queues"] += 1
                left = (order[i] for i in range(max(self._begun - 1, 0), len(order)))
                check_queued(self._graph, fans[center], left, self._waiting.get(center))
        self._unchecked.clear()

    def check_everything(self, graph: ColoredGraph) -> None:
        """The same, for every fan."""
        left = self._order[max(self._begun - 1, 0) :]
        check_queues(graph, self._collection.fans.values(), left, self._waiting)

    def begin_stage(self, beta: Color) -> None:
        """Leave a stage whose queue is empty for the next in order."""
        if self._begun and self._length[self._order[self._begun - 1]]:
            sentence = "the stage of {c[0]} ends with fans in its queue"
            raise self._graph.fault("queues", sentence, c=[self._order[self._begun - 1]])
        if self._begun == len(self._order) or beta != self._order[self._begun]:
            raise self._graph.fault("queues", "the stage of {c[0]} is out of turn", c=[beta])
        self._begun += 1

    def check_pick(self, center: Vertex, beta: Color) -> None:
        """The fan to activate is in this stage's queue."""
        if self._waiting[center] != beta:
            sentence = "the fan at {v[0]} is not in the queue of this stage, {c[0]}"
            raise self._graph.fault("queues", sentence, v=[center], c=[beta])
