"""What the strict monitor asks of the reference's Color-Many, beyond the paper's promises.

It reports every stage, the one queue that each fan waits in, and all of P. What it stores is
compared with that.
"""

from collections import Counter
from collections.abc import Iterable, Sequence

from edgecolor_invariants import events
from edgecolor_invariants.collections import check_queued, check_queues
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.many.audit import CollectionAudit
from edgecolor_invariants.monitor.many.collection import CollectionTracker, Edit
from edgecolor_invariants.monitor.many.disconnect import PathTracker
from edgecolor_invariants.monitor.order import Unexpected
from edgecolor_invariants.stored import check_stored_path
from edgecolor_invariants.views import PathView

__all__: list[str] = []


class Bookkeeping:
    """Hears each event once the other trackers have passed it."""

    def __init__(self, collection: CollectionTracker, checks: Counter[str]) -> None:
        self._collection, self._graph, self._checks = collection, collection.graph, checks
        self._audit: CollectionAudit | None = None
        self._order: Sequence[Color] | None = None
        self._begun = 0  # stages
        self._waiting: dict[Vertex, Color] = {}
        self.moved: list[Vertex] = []  # the fans whose queue is in doubt, by center
        self._stored_path: PathView | None = None
        self._reported = 0  # vertices of P

    def show(
        self, event: events.ShowCollection | events.ShowPath, path: PathTracker | None
    ) -> None:
        """From now on, compare this object with the monitor's copy."""
        if isinstance(event, events.ShowPath) and path is not None:
            self._stored_path = event.path
            self._audit_path(path, path.vertices)
        elif isinstance(event, events.ShowCollection) and not self._collection.fans:
            self._audit = CollectionAudit(self._collection, event.collection, self._checks)
        else:
            raise Unexpected("it just after the object is made")

    def edit(self, event: Edit) -> None:
        """The collection has been edited."""
        if self._waiting and type(event) is events.DiscardFan:
            self._waiting.pop(event.center, None)
        if self._audit is not None:
            self._audit.edit(event)

    # The queues.

    def order_stages(self, order: Sequence[Color]) -> None:
        """Every fan must now find its queue."""
        self._order, self.moved = order, list(self._collection.fans)
        if self._audit is not None:
            self._audit.order_stages(order)

    def enqueue(self, center: Vertex, beta: Color) -> None:
        """A fan moves to another queue."""
        self._stages()
        self._waiting[self._collection.fan_at(center).center] = beta
        self.moved.append(center)
        if self._audit is not None:
            self._audit.move(center, beta)

    def begin_stage(self, beta: Color) -> None:
        """No stage is left out."""
        if self._stages()[self._begun] != beta:
            raise self._graph.fault("queues", "the stage of {c[0]} is out of turn", c=[beta])
        self._begun += 1
        if self._audit is not None:
            self._audit.check_queue(beta)

    def pick(self, center: Vertex) -> None:
        """A fan is about to be used."""
        if self._audit is not None:
            self._audit.check_at(center, center)

    def _stages(self) -> Sequence[Color]:
        if self._order is None:
            raise Unexpected("`order-stages`")
        return self._order

    def _stages_left(self) -> Iterable[Color]:
        order = self._stages()
        return map(order.__getitem__, range(max(self._begun - 1, 0), len(order)))

    def check_queues(self) -> None:
        """Between iterations, each fan waits for the first stage left that can activate it."""
        if not self.moved:
            return
        fans = self._collection.fans
        for center in dict.fromkeys(self.moved):
            if center in fans:
                self._checks["queues"] += 1
                queue = self._waiting.get(center)
                check_queued(self._graph, fans[center], self._stages_left(), queue)
        self.moved = []

    # The path P.

    def report_path(
        self, event: events.FindPath | events.ExtendPath, path: PathTracker | None
    ) -> None:
        """P is found, or extended from an old end."""
        if type(event) is events.FindPath:
            self._reported = len(event.vertices)
        elif path is not None:
            self._reported += len(event.vertices) - 1
            self._audit_path(path, path.added)

    def end_disconnect(self, path: PathTracker | None) -> None:
        """Disconnect-Vertex returns."""
        if path is None or self._reported != len(path.vertices):
            raise Unexpected("`extend-path`" if self._reported else "`find-path`")
        self._audit_path(path, path.vertices)
        self._stored_path, self._reported = None, 0

    def _audit_path(self, path: PathTracker, part: Iterable[Vertex]) -> None:
        if self._stored_path is not None:
            self._checks["stored-path"] += 1
            check_stored_path(self._graph, self._stored_path, path.vertices, part)

    def finish(self) -> None:
        """Color-Many returns."""
        self._stages()
        if self._audit is not None:
            self._audit.check_everything()

    def check_everything(self, graph: ColoredGraph, path: PathTracker | None) -> None:
        """All that is stored, and the queues unless a fan may be on its way to another."""
        if self._audit is not None:
            self._audit.check_everything()
        if path is not None and self._reported == len(path.vertices):
            self._audit_path(path, path.vertices)
        if self._begun and path is None and self._collection.picked is None:
            fans, stages = self._collection.fans.values(), list(self._stages_left())
            check_queues(graph, fans, stages, self._waiting)
