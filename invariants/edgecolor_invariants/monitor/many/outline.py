"""Follows one call of Color-Many (§9), and hands each change to the step that it belongs to."""

from collections import Counter
from collections.abc import Collection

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
from edgecolor_invariants.monitor.many.disconnect import PathTracker
from edgecolor_invariants.monitor.many.queues import QueueTracker
from edgecolor_invariants.monitor.many.remarks import Remark, refutation
from edgecolor_invariants.monitor.many.stage import StageTracker
from edgecolor_invariants.monitor.order import Unexpected
from edgecolor_invariants.monitor.steps import Step

__all__: list[str] = []

ColorManyEvent = (
    (Edit | Remark)
    | (events.OrderStages | events.Stage | events.PickFan)
    | (events.ShowCollection | events.ShowPath)
)


class ColorManyTracker:
    """The invariants are owed whenever a step is done, and if `strict` after every change."""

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
        self._queues = QueueTracker(self.collection, checks)
        self._phase: BuildTracker | StageTracker = BuildTracker(
            self.collection, hand, cases, checks
        )
        self._doubtful: list[Remark] = []  # false when made, so due when the step is done
        self._books = Bookkeeping(self.collection, checks) if strict else None

    # Where the run is.

    @property
    def beta(self) -> Color | None:
        """The color of the stage."""
        return self._phase.beta if isinstance(self._phase, StageTracker) else None

    @property
    def iteration(self) -> Iteration | None:
        """The iteration of Activate-Collection that is under way."""
        return self._phase.iteration if isinstance(self._phase, StageTracker) else None

    def _path(self) -> PathTracker | None:
        return iteration.path if (iteration := self.iteration) else None

    def _step(self) -> Step | None:
        owner = self._phase if isinstance(self._phase, BuildTracker) else self._phase.iteration
        return owner.step if owner else None

    def _owner(self) -> BuildTracker | Iteration:
        return self._phase if isinstance(self._phase, BuildTracker) else self._phase.current()

    def building(self) -> BuildTracker:
        """Step 2, which must not be over."""
        if isinstance(self._phase, BuildTracker):
            return self._phase
        if self._phase.iteration is None:
            raise self._phase.unexpected()
        raise Unexpected("the rest of this iteration of Activate-Collection")

    def _current_iteration(self) -> Iteration:
        if isinstance(self._phase, BuildTracker):
            raise Unexpected("`stage` and `pick-fan` first")
        return self._phase.current()

    def _between_iterations(self) -> StageTracker:
        """End the building or the iteration that is under way, if any."""
        if isinstance(self._phase, BuildTracker):
            self._phase.finish()
            self._phase = StageTracker(
                self.collection, self._queues, self._hand, self._cases, self._checks
            )
        elif self._phase.iteration is not None:
            self._phase.end_iteration()
            self._check_doubtful()
        if self._books is not None:
            self._books.check_queues()
        return self._phase

    # Calls. Each adds its postcondition, and none but Color-Many's own is needed.

    def call(self, name: str) -> None:
        """A procedure begins."""
        if name == "make-collection-fan":
            self.building().call()
        elif name == "disconnect-vertex":
            self._current_iteration().activation.require_done()
        elif name in ("build-collection", "merge-fans"):
            self.building()
        elif name == "activate-collection":
            self._between_iterations()

    def leave(self, name: str) -> None:
        """A procedure returns."""
        if name == "make-collection-fan":
            self.building().leave()
        elif name == "merge-fans":
            self.building().leave_merge()
        elif name in ("activate-c-fan", "activate-u-fan"):
            activation = self._current_iteration().activation
            if activation.plan != name:
                raise activation.fault(f"{name} is called")
            activation.require_colors()
        elif name == "disconnect-vertex":
            if self._books is not None and (path := self._path()) is not None:
                self._books.end_disconnect(path)
            self._between_iterations()
        elif name == "build-collection":
            self._between_iterations()
        elif name == "activate-collection":
            self._between_iterations().finish()
        elif name == "color-many":
            self._finish()

    def _finish(self) -> None:
        self._between_iterations().finish()
        if self._books is not None:
            self._books.finish()
        before, palette = self._uncolored_at_start, self._graph.palette
        if before:
            self._checks["theorem-25"] += 1
        colored = before - len(self._graph.uncolored)
        check_theorem_25(colored=colored, uncolored=before, palette=palette)

    # Events.

    def observe(self, event: ColorManyEvent) -> None:
        """Follow an event that only Color-Many has."""
        if isinstance(event, Edit):
            self._edit(event)
        elif isinstance(event, Remark):
            self._remark(event)
        elif isinstance(event, events.PickFan):
            self._between_iterations().pick(event.center)
        elif isinstance(event, events.Stage):
            self._between_iterations().begin(event.beta)
        elif isinstance(event, events.OrderStages):
            self._queues.order(event.colors)
        elif self._books is None:  # to show an object is to ask for its audit
            self._books = Bookkeeping(self.collection, self._checks)
        if self._books is not None:
            self._books.after(event, self._path())

    def _edit(self, event: Edit) -> None:
        collection, in_hand = self.collection, self._hand.fan
        edits, news = collection.edits_of(event, in_hand)
        step = self._owner().step_for(news)
        if step is not None:
            if step.undecided:
                step.before_edit(edits)
            step.follow_edit(edits)
        if news:
            collection.apply(event, edits, in_hand)
            if isinstance(event, events.AddCFan):
                self._hand.let_go()
            self._after_deed(step)
        elif step is None or self._books is not None:
            collection.check_repeat(event, allowed=self._books is None)

    def before_flip(self, event: events.Flip) -> None:
        """A path with an edge is about to be flipped."""
        if iteration := self.iteration:
            iteration.before_flip(event)

    def before_change(self, changes: Changes) -> None:
        """These edges are about to get these new colors."""
        step = self._owner().step_for(True)
        if step is not None and step.undecided:
            step.before_recoloring(changes)

    def after_change(self, changes: Changes, touched: Collection[Vertex]) -> None:
        """They have got them, which changes what the `touched` vertices miss."""
        step = self._step()
        if step is not None:
            step.follow_recoloring(changes)
        self.collection.touch(touched)
        if self._books is not None:
            self._books.touch(touched)
        self._after_deed(step)

    def _after_deed(self, step: Step | None) -> None:
        if step is None or step.done:
            if step is not None:
                self._checks["step"] += 1
            self._owner().check()
            self._check_doubtful()
        elif self._books is not None:
            self.collection.check()
            if isinstance(self._phase, BuildTracker):
                self.collection.check_roles()

    def _remark(self, remark: Remark) -> None:
        """A remark must be true when it is made, or when its step is done."""
        is_about_p = not isinstance(remark, events.Enqueue)
        if is_about_p:
            self._current_iteration().disconnecting = True
        error = refutation(remark, self.collection, self._path())
        if error is not None:
            step = self._step()
            # A queue may hear of a round's first flip before the trace does.
            if (step is None or step.done) and (is_about_p or self.iteration is None):
                raise error
            self._doubtful.append(remark)

    def _check_doubtful(self) -> None:
        while self._doubtful:
            if error := refutation(self._doubtful.pop(0), self.collection, self._path()):
                raise error

    def check_everything(self, graph: ColoredGraph) -> None:
        """All that is in force at this event, from the definitions."""
        step, path = self._step(), self._path()
        at_rest = step is None or step.done
        if at_rest or self._books is not None:
            self.collection.check_everything(graph, roles=self.iteration is None)
        if at_rest and path is not None:
            path.check_everything(graph)
        if isinstance(self._phase, StageTracker) and self._phase.iteration is None:
            self._phase.check_everything(graph)
        if self._books is not None:
            self._books.check_everything(graph, path)
