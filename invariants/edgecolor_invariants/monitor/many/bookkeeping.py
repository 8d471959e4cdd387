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
from edgecolor_invariants.monitor.many.collection import CollectionTracker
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
        self._moved: list[Vertex] = []  # since the queues were last checked
        self._stored_path: PathView | None = None
        self._reported = 0  # vertices of P

    def after(self, event: events.Event, path: PathTracker | None) -> None:
        """Follow an event that only Color-Many has."""
        if isinstance(event, events.DiscardFan):
            self._waiting.pop(event.center, None)
        elif isinstance(event, events.Enqueue):
            self._stages_left()
            self._waiting[self._collection.fan_at(event.center).center] = event.beta
            self._moved.append(event.center)
        elif isinstance(event, events.Stage):
            self._begin_stage(event.beta)
        elif isinstance(event, events.OrderStages):
            self._order, self._moved = event.colors, list(self._collection.fans)
        elif isinstance(event, events.ShowCollection) and not self._collection.fans:
            self._audit = CollectionAudit(self._collection, event.collection, self._checks)
        elif isinstance(event, events.FindPath):
            self._reported = len(event.vertices)
        elif isinstance(event, events.ShowPath) and path is not None:
            self._stored_path = event.path
            self._audit_path(path, path.vertices)
        elif isinstance(event, events.ExtendPath) and path is not None:
            self._reported += len(event.vertices) - 1
            self._audit_path(path, path.added)
        elif isinstance(event, events.Show):
            raise Unexpected("it just after the object is made")
        if self._audit is not None:
            self._audit.after(event)

    def touch(self, vertices: Iterable[Vertex]) -> None:
        """The missing colors of these vertices have changed."""
        if self._order is not None:
            self._moved += vertices

    def _stages_left(self) -> Iterable[Color]:
        if self._order is None:
            raise Unexpected("`order-stages`")
        return map(self._order.__getitem__, range(max(self._begun - 1, 0), len(self._order)))

    def _begin_stage(self, beta: Color) -> None:
        self.check_queues()
        self._begun += 1
        if next(iter(self._stages_left())) != beta:
            raise self._graph.fault("queues", "the stage of {c[0]} is out of turn", c=[beta])

    def check_queues(self) -> None:
        """Between iterations, each fan waits for the first stage left that can activate it."""
        fans = self._collection.fans
        for center in dict.fromkeys(self._moved):
            if center in fans:
                self._checks["queues"] += 1
                queue = self._waiting.get(center)
                check_queued(self._graph, fans[center], self._stages_left(), queue)
        self._moved = []

    def end_disconnect(self, path: PathTracker) -> None:
        """Disconnect-Vertex returns."""
        if self._reported != len(path.vertices):
            raise Unexpected("`extend-path`" if self._reported else "`find-path`")
        self._audit_path(path, path.vertices)
        self._stored_path, self._reported = None, 0

    def _audit_path(self, path: PathTracker, part: Iterable[Vertex]) -> None:
        if self._stored_path is not None:
            self._checks["stored-path"] += 1
            check_stored_path(self._graph, self._stored_path, path.vertices, part)

    def finish(self) -> None:
        """Color-Many returns."""
        self._stages_left()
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
