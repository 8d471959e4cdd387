"""The stages of Activate-Collection and their sets Q_i (§9), which follow from the collection."""

from collections import Counter
from collections.abc import Sequence

from edgecolor_invariants.fans import CFan, Fan
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.many.collection import CollectionTracker
from edgecolor_invariants.monitor.order import Unexpected

__all__: list[str] = []


def is_in_queue(graph: ColoredGraph, fan: Fan, beta: Color) -> bool:
    """Whether the fan is in the Q_i of this color."""
    if isinstance(fan, CFan):
        return fan.beta == beta
    return beta != fan.alpha and graph.is_missing(beta, fan.center)


class QueueTracker:
    """Each color but α has at most one stage, which may be left out if its Q_i is empty."""

    def __init__(self, collection: CollectionTracker, checks: Counter[str]) -> None:
        self._collection, self._graph, self._checks = collection, collection.graph, checks
        self._to_come: dict[Color, None] | None = None  # the last first, if an order was given
        self._begun: set[Color] = set()
        self._primed_by: dict[Color | None, list[Vertex]] = {}
        self._u_fans: list[Vertex] = []

    def order(self, colors: Sequence[Color]) -> None:
        """The program says in which order the stages will come."""
        if self._begun or self._to_come is not None:
            raise Unexpected("it once, before the first `stage`")
        every_color, palette = sorted([self._collection.alpha, *colors]), self._graph.palette
        if len(every_color) != palette or every_color != [*range(1, palette + 1)]:
            raise self._graph.fault(
                "queues", "the stages are not the colors other than α, once each"
            )
        self._to_come = dict.fromkeys(reversed(colors))

    def fill(self) -> None:
        """The collection is built, and from now on it only shrinks."""
        for center, fan in self._collection.fans.items():
            if isinstance(fan, CFan):
                self._primed_by.setdefault(fan.beta, []).append(center)
            else:
                self._u_fans.append(center)

    def begin(self, beta: Color) -> None:
        """The stage of β begins."""
        graph, to_come = self._graph, self._to_come
        if beta == self._collection.alpha or not 1 <= beta <= graph.palette:
            raise graph.fault("queues", "color {c[0]} has no stage", c=[beta])
        if beta in self._begun:
            raise graph.fault("queues", "the stage of {c[0]} is over", c=[beta])
        while to_come and (skipped := to_come.popitem()[0]) != beta:
            self._begun.add(skipped)
            self.end(skipped)
        self._begun.add(beta)

    def end(self, beta: Color) -> None:
        """The stage of β is over, so its Q_i must be empty."""
        # A u-fan that outlives a stage has that color at its center, so this is O(m) in all.
        fans = self._collection.fans
        if not fans:
            return
        self._u_fans = [center for center in self._u_fans if center in fans]
        for center in self._primed_by.get(beta, []) + self._u_fans:
            if center in fans and is_in_queue(self._graph, fans[center], beta):
                sentence = "the stage of {c[0]} ends with the fan at {v[0]} in its Q_i"
                raise self._graph.fault(
                    "queues", sentence + "; expected `pick-fan`", v=[center], c=[beta]
                )

    def check_pick(self, fan: Fan, beta: Color) -> None:
        """The fan to activate is in this stage's Q_i."""
        self._checks["queues"] += 1
        if not is_in_queue(self._graph, fan, beta):
            sentence = "the fan at {v[0]} is picked, but is not in the Q_i of this stage, {c[0]}"
            raise self._graph.fault("queues", sentence, v=[fan.center], c=[beta])
