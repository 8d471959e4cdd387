"""Follows one call of Color-Many (§9) through its three steps, and checks its counts."""

from collections import Counter
from collections.abc import Collection

from edgecolor_invariants import events
from edgecolor_invariants.collections import check_lemma_14
from edgecolor_invariants.counts import (
    check_corollary_24,
    check_lemma_16,
    check_lemma_21,
    check_lemma_22,
    check_theorem_25,
)
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.collection import CollectionTracker
from edgecolor_invariants.monitor.collection_audit import CollectionAudit
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.order import out_of_order
from edgecolor_invariants.monitor.queues import QueueTracker
from edgecolor_invariants.monitor.stage import StageTracker

__all__: list[str] = []

ColorManyEvent = (
    (events.AddCFan | events.AddUFan | events.AddLeaf | events.RemoveLeaf | events.DiscardFan)
    | (events.OrderStages | events.Enqueue | events.Stage | events.PickFan)
    | (events.FindPath | events.ExtendPath | events.ShowCollection | events.ShowPath)
)


class ColorManyTracker:
    """Step 2 lasts until the stages are ordered; step 3 follows."""

    def __init__(
        self, graph: ColoredGraph, alpha: Color, hand: FanTracker, checks: Counter[str], full: bool
    ) -> None:
        if graph.uncolored:
            checks["lemma-14"] += 1
        check_lemma_14(graph, alpha)
        self._graph, self._hand, self._checks, self._full = graph, hand, checks, full
        self.collection = CollectionTracker(graph, alpha, checks)
        self.stage: StageTracker | None = None
        self._queues: QueueTracker | None = None
        self._audit: CollectionAudit | None = None
        self._uncolored_at_start = self._uncolored_when_built = len(graph.uncolored)
        self._weight_when_built = 0
        self._path_edges = 0

    def observe(self, event: ColorManyEvent) -> None:
        """Follow an event that only Color-Many has."""
        if isinstance(event, events.RemoveLeaf):
            self._require_open_iteration()
            self.collection.remove_leaf(event)
        elif isinstance(event, events.DiscardFan):
            self._require_open_iteration()
            self.collection.discard(event.center)
            if self._queues is not None:
                self._queues.remove(event.center)
        elif self._queues is None:
            self._build(event)
        else:
            self._activate(self._queues, event)
        if self._audit is not None:
            self._audit.after(event)

    def _build(self, event: ColorManyEvent) -> None:
        collection, fan = self.collection, self._hand.fan
        match event:
            case events.AddCFan(center) if fan is not None and fan.center == center:
                collection.add_c_fan(fan)
                self._hand.let_go()
            case events.ShowCollection(stored) if not collection.fans:
                self._audit = CollectionAudit(collection, stored, self._checks)
            case events.AddUFan():
                collection.add_u_fan(event)
            case events.AddLeaf():
                collection.add_leaf(event)
            case events.OrderStages(order):
                self._uncolored_when_built = len(self._graph.uncolored)
                self._weight_when_built = collection.weight
                colored = self._uncolored_at_start - self._uncolored_when_built
                size = len(collection.i_alpha)
                if size:
                    self._checks["lemma-16"] += 1
                check_lemma_16(weight=collection.weight, colored=colored, i_alpha=size)
                self._queues = QueueTracker(collection, order, self._checks)
            case _:
                raise out_of_order(f"{type(event).__name__} does not fit Build-Collection here")

    def _activate(self, queues: QueueTracker, event: ColorManyEvent) -> None:
        stage = self.stage
        match event:
            case events.Enqueue(center, beta):
                queues.enqueue(center, beta)
            case events.Stage(beta):
                self._settle(queues)
                queues.begin_stage(beta)
                self.stage = StageTracker(self.collection, beta, self._checks)
            case events.PickFan(center) if stage is not None:
                self._settle(queues)
                fan = self.collection.fan_at(center)
                queues.check_pick(center, stage.beta)
                stage.pick(center)
                self._hand.take(self._graph, fan)
            case events.FindPath(vertices) if stage is not None:
                stage.find_path(vertices)
            case events.ExtendPath(vertices) if stage is not None and stage.path is not None:
                stage.path.extend(vertices)
            case events.ShowPath(stored) if stage is not None and stage.path is not None:
                stage.path.show(stored)
            case _:
                raise out_of_order(f"{type(event).__name__} does not fit Activate-Collection here")

    def _settle(self, queues: QueueTracker) -> None:
        if self.stage is not None:
            self.stage.settle()
        queues.check()
        if self._full:
            graph = self._graph.rebuilt()
            if self.stage is not None:
                self.stage.check_settled(graph)
            self.collection.check_everything(graph, roles=True)
            queues.check_everything(graph)

    def _require_open_iteration(self) -> None:
        if self._queues is not None and (self.stage is None or self.stage.settled):
            raise out_of_order("Activate-Collection changes the state before it picks a fan")

    def before_change(self, event: events.Event, changes: Changes) -> None:
        """A mutation of the coloring is about to be applied."""
        self._require_open_iteration()
        stage = self.stage
        if stage is None:
            if isinstance(event, events.Flip):
                raise out_of_order("Build-Collection flips a path")
            return
        if isinstance(event, events.Flip):
            stage.before_flip(event)
        elif stage.path is not None:
            ours = (self.collection.alpha, stage.beta)
            if not isinstance(event, events.ColorEdge) or event.color not in ours:
                raise out_of_order("Disconnect-Vertex only flips paths and colors edges α or β")
            if event.edge not in self._graph.uncolored:
                raise out_of_order("Disconnect-Vertex recolors a colored edge")
            stage.path.before_color(*self._graph.ends[event.edge])
        stage.before_change(changes)

    def after_change(self, vertices: Collection[Vertex]) -> None:
        """A mutation has changed the missing colors of these vertices, or a fan's edge at them."""
        self.collection.check_at(vertices)
        if self.stage is None or self._queues is None:
            self.collection.check_roles(vertices)
        else:
            self.stage.touch(vertices)
            self._queues.touch(vertices)

    def end_disconnect(self) -> None:
        """Disconnect-Vertex returns, and with it the iteration ends (Lemma 18)."""
        if self.stage is None or self._queues is None:
            raise out_of_order("Disconnect-Vertex runs outside a stage")
        self._path_edges += self.stage.end_path()
        self._checks["lemma-21"] += 1
        check_lemma_21(path_edges=self._path_edges, m=len(self._graph.colors))
        self._settle(self._queues)

    def finish(self) -> None:
        """Color-Many returns."""
        if self._queues is None:
            raise out_of_order("Color-Many returns before its stages are ordered")
        self._settle(self._queues)
        uncolored = len(self._graph.uncolored)
        if self._weight_when_built:
            self._checks.update(("lemma-22", "corollary-24"))
        if self._uncolored_at_start:
            self._checks["theorem-25"] += 1
        if self._audit is not None:
            self._audit.check_everything()
        check_lemma_22(self.collection.fans.values())
        check_corollary_24(
            colored=self._uncolored_when_built - uncolored, weight=self._weight_when_built
        )
        check_theorem_25(
            colored=self._uncolored_at_start - uncolored,
            uncolored=self._uncolored_at_start,
            palette=self._graph.palette,
        )

    def check_everything(self, graph: ColoredGraph) -> None:
        """All that is in force between any two events, from the definitions."""
        self.collection.check_everything(graph, roles=self.stage is None)
        if self._audit is not None:
            self._audit.check_everything()
        if self.stage is not None and self.stage.path is not None:
            self.stage.path.check_everything(graph)
