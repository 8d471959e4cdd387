"""Compares an implementation's own collection and queues (§9) with the monitor's copy."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from edgecolor_invariants import events
from edgecolor_invariants.collections import vertices_of
from edgecolor_invariants.fans import CFan, Fan
from edgecolor_invariants.graph import Color, Vertex
from edgecolor_invariants.monitor.many.collection import CollectionTracker, Edit
from edgecolor_invariants.stored import (
    check_stored_collection,
    check_stored_fan,
    check_stored_members,
    check_stored_order,
    check_stored_place,
    check_stored_queue,
    check_stored_u_fan,
    member_fault,
)
from edgecolor_invariants.views import CollectionView, FanView

__all__: list[str] = []


class CollectionAudit:
    """Looks at what each event names, once the tracker has followed it.

    A whole fan is read when it joins, when the stages are ordered, and when it leaves. So a fault
    that no event accounts for is seen by the time the fan is discarded, in O(m) time in all.
    """

    def __init__(
        self, copy: CollectionTracker, stored: CollectionView, checks: Counter[str]
    ) -> None:
        self._copy, self._graph, self._stored, self._checks = copy, copy.graph, stored, checks
        self._members: dict[Vertex, tuple[FanView, Fan]] = {}  # by center: the object, the copy
        self._order: Sequence[Color] = ()
        self._queue_of: dict[Vertex, Color] = {}
        self._waiting: defaultdict[Color, set[Vertex]] = defaultdict(set)
        self.check_everything()

    def edit(self, event: Edit) -> None:
        """The entries that this event should have changed."""
        if type(event) is events.DiscardFan:
            self._discard(event.center)
        elif type(event) is events.AddLeaf or type(event) is events.RemoveLeaf:
            self.check_at(event.center, event.leaf)
            self._check_size()
        else:
            self._add(event.center)

    def order_stages(self, order: Sequence[Color]) -> None:
        """The collection is built, and the queues are empty."""
        self._order = order
        self.check_everything()

    def check_everything(self) -> None:
        """Every fan, every entry and every queue."""
        self._check_size()
        for center in self._members:
            self._check_member(center)
        check_stored_order(self._graph, self._stored.queues, self._order)
        for beta in self._order:
            self.check_queue(beta)

    def _add(self, center: Vertex) -> None:
        if center not in self._stored.fan_of:
            raise member_fault(self._graph, center)
        self._members[center] = (self._stored.fan_of[center], self._copy.fans[center])
        self._check_member(center)
        self._check_size()

    def _discard(self, center: Vertex) -> None:
        self.move(center, None)
        stored, fan = self._members.pop(center)
        self._checks["stored-fan"] += 1
        check_stored_fan(self._graph, stored, fan)
        check_stored_members(self._graph, self._stored, vertices_of(fan), None)
        self._check_size()

    def _check_size(self) -> None:
        self._checks["stored-collection"] += 1
        copy = self._copy
        check_stored_collection(self._graph, self._stored, copy.alpha, len(copy.center_of))

    def _check_member(self, center: Vertex) -> None:
        stored, fan = self._members[center]
        self._checks["stored-fan"] += 1
        check_stored_fan(self._graph, stored, fan)
        check_stored_members(self._graph, self._stored, vertices_of(fan), stored)

    def check_at(self, center: Vertex, vertex: Vertex) -> None:
        """A u-fan is used again and again, so it is read at one vertex only."""
        stored, fan = self._members[center]
        if isinstance(fan, CFan):
            self._check_member(center)
            return
        self._checks["stored-fan"] += 1
        check_stored_u_fan(self._graph, stored, fan, [vertex])
        own = stored if vertex in self._copy.center_of else None
        check_stored_members(self._graph, self._stored, [vertex], own)

    def move(self, center: Vertex, beta: Color | None) -> None:
        """A fan goes to the queue of β, or out of the queues."""
        old = self._queue_of.pop(center, None)
        if old is not None:
            self._waiting[old].remove(center)
        if beta is not None:
            self._queue_of[center] = beta
            self._waiting[beta].add(center)
        queues, (stored, _) = self._stored.queues, self._members[center]
        for color in (old, beta):
            if color is not None:
                self._checks["stored-queues"] += 1
                length = len(self._waiting[color])
                check_stored_place(self._graph, queues, color, stored, color == beta, length)

    def check_queue(self, beta: Color) -> None:
        """One whole queue."""
        if self._waiting.get(beta) or self._stored.queues.queue.get(beta):
            self._checks["stored-queues"] += 1
            fans = [self._members[center][0] for center in self._waiting[beta]]
            check_stored_queue(self._graph, self._stored.queues, beta, fans)
