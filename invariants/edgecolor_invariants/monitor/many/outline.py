"""Follows one call of Color-Many (§9), and hands each change to the step that it belongs to."""

from collections import Counter
from collections.abc import Collection
from dataclasses import replace

from edgecolor_invariants import events
from edgecolor_invariants.collections import check_lemma_14
from edgecolor_invariants.counts import check_theorem_25
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.many.activate import Iteration
from edgecolor_invariants.monitor.many.bookkeeping import Bookkeeping
from edgecolor_invariants.monitor.many.build import BuildTracker
from edgecolor_invariants.monitor.many.collection import CollectionTracker, Edit
from edgecolor_invariants.monitor.many.remarks import Remark, refutation
from edgecolor_invariants.monitor.many.stage import StageTracker
from edgecolor_invariants.monitor.order import Unexpected
from edgecolor_invariants.monitor.snapshot import Snapshot
from edgecolor_invariants.monitor.steps import Step

__all__: list[str] = []


class ColorManyTracker:
    """The invariants are owed whenever a step is done, and if `strict` after every change.

    `build` lasts for Step 2, `stages` for Step 3, and `iteration` for one pass of its loop.
    """

    def __init__(
        self,
        graph: ColoredGraph,
        alpha: Color,
        hand: FanTracker,
        cases: CaseTracker,
        checks: Counter[str],
        strict: bool,
    ) -> None:
        if graph.uncolored:
            checks["lemma-14"] += 1
        check_lemma_14(graph, alpha)
        self._graph, self._hand, self._cases, self._checks = graph, hand, cases, checks
        self._uncolored_at_start = len(graph.uncolored)
        self.collection = CollectionTracker(graph, alpha, checks)
        self.build: BuildTracker | None = BuildTracker(self.collection, hand, cases, checks)
        self.stages = StageTracker(self.collection, checks)
        self.iteration: Iteration | None = None
        self._doubtful: list[Remark] = []  # false when made, so due when the step is done
        self._books = Bookkeeping(self.collection, checks) if strict else None

    # Where the run is.

    def building(self) -> BuildTracker:
        """Step 2, which must not be over."""
        if self.build is not None:
            return self.build
        if self.iteration is not None:
            raise Unexpected("the rest of this iteration of Activate-Collection")
        raise self.stages.unexpected()

    def _iterating(self) -> Iteration:
        if self.iteration is not None:
            return self.iteration
        if self.build is not None:
            raise Unexpected("`stage` and `pick-fan` first")
        raise self.stages.unexpected()

    def _settle(self) -> None:
        """End the building or the iteration that is under way, if any."""
        if self.build is not None:
            self.build.finish()
            self.build = None
            self.stages.start()
        elif self.iteration is not None:
            self.stages.add(self.iteration.finish())
            self.iteration = None
            self._check_doubtful()
        if self._books is not None:
            self._books.check_queues()

    def added_to(self, state: Snapshot, *, with_path: bool) -> Snapshot:
        """The snapshot, with a copy of the collection. P is in it once the program has used it."""
        collection, iteration, path, picked = self.collection, self.iteration, None, None
        if iteration is not None:
            picked = None if iteration.disconnecting else iteration.activation.vertex
            path = iteration.path if iteration.disconnecting or with_path else None
        return replace(
            state,
            alpha=collection.alpha,
            beta=self.stages.beta,
            fans=tuple(replace(fan, leaves=tuple(fan.leaves)) for fan in collection.fans.values()),
            picked=picked,
            damaged=collection.damaged_vertex(),
            path=path.path() if path else None,
        )

    # Calls. Each adds its postcondition, and none but Color-Many's own is needed.

    def call(self, name: str) -> None:
        """A procedure begins."""
        if name == "make-collection-fan":
            self.building().call()
        elif name == "disconnect-vertex":
            self._iterating().call_disconnect()
        elif name in ("build-collection", "merge-fans"):
            self.building()
        elif name == "activate-collection":
            self._settle()

    def leave(self, name: str) -> None:
        """A procedure returns."""
        if name == "make-collection-fan":
            self.building().leave()
        elif name == "merge-fans":
            self.building().leave_merge()
        elif name in ("activate-c-fan", "activate-u-fan"):
            self._iterating().leave_activation(name)
        elif name in ("build-collection", "disconnect-vertex"):
            if self._books is not None and self.iteration is not None:
                self._books.end_disconnect(self.iteration.path)
            self._settle()
        elif name in ("activate-collection", "color-many"):
            self._settle()
            self.stages.finish()

    def finish(self) -> None:
        """Color-Many has returned."""
        if self._books is not None:
            self._books.finish()
        before, palette = self._uncolored_at_start, self._graph.palette
        if before:
            self._checks["theorem-25"] += 1
        colored = before - len(self._graph.uncolored)
        check_theorem_25(colored=colored, uncolored=before, palette=palette)

    # The loops of Activate-Collection.

    def begin_stage(self, event: events.Stage) -> None:
        """The next stage begins."""
        self._settle()
        self.stages.begin(event.beta)
        if self._books is not None:
            self._books.begin_stage(event.beta)

    def pick(self, event: events.PickFan) -> None:
        """The next iteration begins."""
        self._settle()
        fan, beta = self.stages.pick(event.center)
        self.iteration = Iteration(
            self.collection, fan, beta, self._hand, self._cases, self._checks
        )
        if self._books is not None:
            self._books.pick(event.center)

    # What the program does.

    def edit(self, event: Edit) -> None:
        """The collection is edited."""
        collection, owner = self.collection, self.build or self._iterating()
        edits, fan = collection.edits_of(event, self._hand.fan)
        step = owner.step_for(fan is not None)
        if step is not None:
            step.follow_edit(edits)
        if fan is not None:
            collection.apply(event, edits, fan)
            if fan is self._hand.fan:
                self._hand.let_go()
            self._after_deed(owner, step)
            if self._books is not None:
                self._books.edit(event)
        elif step is None or self._books is not None:
            collection.check_repeat(event, allowed=self._books is None)

    def before_change(self, changes: Changes) -> None:
        """These edges are about to get these new colors."""
        step = (self.build or self._iterating()).step_for(True)
        if step is not None and step.undecided:
            step.before_recoloring(changes)

    def after_change(self, changes: Changes, touched: Collection[Vertex]) -> None:
        """They have got them, which changes what the `touched` vertices miss."""
        owner = self.build or self._iterating()
        if owner.step is not None:
            owner.step.follow_recoloring(changes)
        self.collection.touched += touched
        if self._books is not None and self.build is None:
            self._books.moved += touched
        self._after_deed(owner, owner.step)

    def _after_deed(self, owner: BuildTracker | Iteration, step: Step | None) -> None:
        if step is None or step.is_done():
            if step is not None:
                self._checks["step"] += 1
            owner.check()
            if self._doubtful:
                self._check_doubtful()
        elif self._books is not None:
            self.collection.check(roles=owner is self.build)

    # What it says. That must be true when it is said, or else when its step is done.

    def order_stages(self, event: events.OrderStages) -> None:
        """It lists the stages to come."""
        self.stages.queues.order(event.colors)
        if self._books is not None:
            self._books.order_stages(event.colors)

    def enqueue(self, event: events.Enqueue) -> None:
        """It puts a fan in a queue, which may hear of a round's flip before the trace does."""
        if error := refutation(event, self.collection, None):
            if self.iteration is None and self._is_at_rest():
                raise error
            self._doubtful.append(event)
        if self._books is not None:
            self._books.enqueue(event.center, event.beta)

    def report_path(self, event: events.FindPath | events.ExtendPath) -> None:
        """It lists P, or a part of P."""
        iteration = self._iterating()
        iteration.disconnecting = True
        if error := refutation(event, self.collection, iteration.path):
            if self._is_at_rest():
                raise error
            self._doubtful.append(event)
        if self._books is not None:
            self._books.report_path(event, iteration.path)

    def show(self, event: events.ShowCollection | events.ShowPath) -> None:
        """It lets the monitor read an object of its own, and so asks for the strict checks."""
        self._books = self._books or Bookkeeping(self.collection, self._checks)
        self._books.show(event, self.iteration.path if self.iteration else None)

    def _is_at_rest(self) -> bool:
        owner = self.build or self.iteration
        return owner is None or owner.step is None or owner.step.is_done()

    def _check_doubtful(self) -> None:
        path = self.iteration.path if self.iteration else None
        while self._doubtful:
            if error := refutation(self._doubtful.pop(0), self.collection, path):
                raise error

    def check_everything(self, graph: ColoredGraph) -> None:
        """All that is in force at this event, from the definitions."""
        at_rest, path = self._is_at_rest(), self.iteration.path if self.iteration else None
        if at_rest or self._books is not None:
            self.collection.check_everything(graph, roles=self.iteration is None)
        if at_rest and path is not None:
            path.check_everything(graph)
        if self.build is None and self.iteration is None:
            self.stages.check_everything(graph)
        if self._books is not None:
            self._books.check_everything(graph, path)
