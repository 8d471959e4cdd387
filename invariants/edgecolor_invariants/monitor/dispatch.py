"""Hands each event to the trackers that it concerns, and applies the mutations of the coloring."""

from collections import Counter
from collections.abc import Callable, Collection
from dataclasses import replace
from typing import Literal, get_args

from edgecolor_invariants import events
from edgecolor_invariants.colorings import (
    check_color_bound,
    check_complete,
    check_palette,
    check_proper,
)
from edgecolor_invariants.fans import check_shift
from edgecolor_invariants.graph import Changes, ColoredGraph, Vertex
from edgecolor_invariants.monitor.audit import StructureAudit
from edgecolor_invariants.monitor.calls import CallTracker
from edgecolor_invariants.monitor.color_many import ColorManyEvent, ColorManyTracker
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.order import out_of_order
from edgecolor_invariants.monitor.recursion import RecursionTracker, TemplateEvent
from edgecolor_invariants.monitor.snapshot import Snapshot
from edgecolor_invariants.monitor.timing import StepCounter, Timer
from edgecolor_invariants.paths import AlternatingPath, check_flip
from edgecolor_invariants.procedures import CASES

__all__ = ["Monitor"]


class _Tally(Counter[str]):
    # Counter's own version is written in Python, which makes every assignment twice as slow.
    __delitem__: Callable[..., None] = dict.__delitem__


class Monitor:
    """Call it with each event after `start`; it raises `InvariantViolation` at the first fault.

    It trusts no event, and asks only that fields have their declared types and that `start`
    holds a graph without loops. `checks` counts how often each rule had something to judge.
    """

    def __init__(
        self,
        start: events.Start,
        level: Literal["local", "full"] = "local",
        *,
        counter: StepCounter | None = None,
        algorithm: str | None = None,
    ) -> None:
        """With a `counter`, calls are held to their budgets, and the run to its `algorithm`'s."""
        if level not in ("local", "full"):
            raise ValueError(f"a monitor's level is 'local' or 'full', not {level!r}")
        self.checks: Counter[str] = _Tally()
        self.finished = False
        self._start, self._full = start, level == "full"
        self._recursion = RecursionTracker(start, self.checks)
        self._hand = FanTracker(self.checks)
        self._calls = CallTracker(self._recursion, self._hand, self.checks, self._full)
        self._many: ColorManyTracker | None = None
        self._audit: StructureAudit | None = None
        self._timer = None
        if counter is not None:
            self._timer = Timer(counter, algorithm, self._recursion, self.checks)
        if start.coloring is not None:
            self._recursion.graph()  # indexing checks the start state

    def __call__(self, event: events.Event) -> None:
        self.checks["event-order"] += 1
        if self.finished:
            raise out_of_order("an event follows the end of the run")
        _HANDLERS[type(event)](self, event)
        if self._full and not isinstance(event, _CHANGE_NOTHING):
            self._check_everything()

    def snapshot(self) -> Snapshot:
        """The state now."""
        fan = self._hand.fan
        state = Snapshot(
            self._recursion.colors(),
            self._recursion.palette,
            fan and replace(fan, leaves=tuple(fan.leaves)),
        )
        if self._many is None:
            return state
        collection, stage = self._many.collection, self._many.stage
        return replace(
            state,
            alpha=collection.alpha,
            beta=stage.beta if stage else None,
            fans=tuple(replace(f, leaves=tuple(f.leaves)) for f in collection.fans.values()),
            picked=collection.picked,
            damaged=collection.damaged_vertex(),
            path=stage.path.path() if stage and stage.path else None,
        )

    def _check_everything(self) -> None:
        colors = self._recursion.colors()
        if any(colors.values()):
            self.checks["proper"] += 1
            check_proper(self._start.edges, colors, labels=self._start.labels)
        if self._hand.fan or self._many or self._audit:
            graph = self._recursion.graph().rebuilt()
            self._hand.check(graph)
            self._hand.audit(graph)
            if self._many is not None:
                self._many.check_everything(graph)
            if self._audit is not None:
                self._audit.check_everything(graph)

    # The run and its procedures.

    def _restart(self, _: events.Start) -> None:
        raise out_of_order("the run starts twice")

    def _finish(self, _: events.Finish) -> None:
        if self._calls.names or self._recursion.depth:
            raise out_of_order("the run ends inside a procedure")
        start, colors = self._start, self._recursion.colors()
        if any(colors.values()):
            self.checks["color-bound"] += 1
            check_palette(start.edges, colors, start.palette, labels=start.labels)
            if self._full:
                check_color_bound(colors.values(), start.palette)
        if colors and not start.partial:
            self.checks["complete"] += 1
            check_complete(start.edges, colors, labels=start.labels)
        if self._timer is not None:
            self._timer.finish(start)
        self.finished = True

    def _case(self, event: events.Case) -> None:
        if event.name not in CASES:
            raise out_of_order(f"there is no case {event.name!r}")

    def _call(self, event: events.Call) -> None:
        self._calls.call(event.procedure)
        if self._timer is not None:
            self._timer.call(event.procedure)

    def _return(self, event: events.Return) -> None:
        name = event.procedure
        self._calls.leave(name)
        if name == "disconnect-vertex":
            self._color_many().end_disconnect()
        elif name == "color-many":
            self._color_many().finish()
            self._many = None
        if self._timer is not None:
            self._timer.leave(name, len(self._many.collection.center_of) if self._many else 0)

    def _template(self, event: TemplateEvent) -> None:
        if self._calls.names or self._audit:
            raise out_of_order("the template goes on before its Repair has ended")
        self._hand.let_go()
        self._recursion.observe(event)
        if self._timer is not None:
            self._timer.after_template_event(event)

    def _fill(self, event: events.FillStructures) -> None:
        self._audit = StructureAudit(self._recursion.graph(), event.structures, self.checks)

    def _empty(self, _: events.EmptyStructures) -> None:
        if self._audit is None:
            raise out_of_order("the structures are emptied without having been filled")
        self._audit.finish()
        self._audit = None

    # Mutations of the coloring.

    def _color(self, event: events.ColorEdge | events.UncolorEdge) -> None:
        graph, edge = self._recursion.graph(), event.edge
        if edge not in graph.colors:
            raise out_of_order(f"the current graph has no edge {edge}")
        color = None
        if isinstance(event, events.ColorEdge):
            color = event.color
            self._hand.before_color(edge)
        self._apply(graph, event, {edge: color}, graph.ends[edge])

    def _shift(self, event: events.Shift) -> None:
        graph, changes = self._recursion.graph(), _changes_of(event)
        self.checks["shift"] += 1
        if self._full or not self._hand.is_shifted_by(graph, event, changes):
            check_shift(graph, event.center, event.leaves, changes)
        self._calls.before_shift(graph, event)
        self._hand.before_shift(graph, event)
        self._apply(graph, event, changes, (event.center, *event.leaves))

    def _flip(self, event: events.Flip) -> None:
        graph, changes = self._recursion.graph(), _changes_of(event)
        self.checks["alternating-path"] += 1
        self.checks["flip"] += 1
        check_flip(graph, AlternatingPath(event.alpha, event.beta, event.vertices), changes)
        if event.vertices[0] not in range(self._start.vertices):  # a path of no edge passes above
            raise out_of_order(f"there is no vertex {event.vertices[0]}")
        self._hand.before_flip(graph, event)
        # An inner vertex has both colors before and after, so only the ends miss anything new.
        self._apply(graph, event, changes, (event.vertices[0], event.vertices[-1]))
        if self._timer is not None:
            self._timer.flipped += len(event.vertices) - 1

    def _apply(
        self,
        graph: ColoredGraph,
        event: events.Event,
        changes: Changes,
        touched: Collection[Vertex],
    ) -> None:
        colors, many = graph.colors, self._many
        old = {edge: colors[edge] for edge in changes}
        if many is not None:
            many.before_change(event, changes)
        elif "color-many" in self._calls.names:
            raise out_of_order("Color-Many changes the coloring before it chooses α")
        if changes != old:  # most shifts are from x_0, and change nothing
            if type(event) is not events.Flip:  # which colors no edge, and uncolors none
                self._calls.before_change(old)
            graph.recolor(changes)
            if self._hand.fan is not None:
                self._check_hand(graph, event)
            if many is not None:
                many.after_change(touched)
        if len(graph.uncolored) < len(colors):
            self.checks["proper"] += 1
            self.checks["color-bound"] += 1
        if self._audit is not None:
            self._audit.after_change(event, old)

    # Fans and the collection.

    def _check_hand(self, graph: ColoredGraph, mutation: events.Event) -> None:
        if self._many is None and isinstance(mutation, _ONE_EDGE):
            self._hand.let_go_if_broken(graph)
        else:
            self._hand.check(graph)

    def _open_fan(self, event: events.OpenFan) -> None:
        graph = self._recursion.graph()
        if self._many is not None and self._many.stage is not None:
            raise out_of_order("Activate-Collection opens a new fan")
        self._hand.open(graph, event)
        self._calls.after_open()
        if self._timer is not None:
            self._timer.center = event.center

    def _show_fan(self, event: events.ShowFan) -> None:
        self._hand.show(self._recursion.graph(), event.fan)

    def _extend_fan(self, event: events.ExtendFan) -> None:
        self._hand.extend(self._recursion.graph(), event)

    def _prime_fan(self, event: events.PrimeFan) -> None:
        self._hand.prime(self._recursion.graph(), event)

    def _choose_alpha(self, event: events.ChooseAlpha) -> None:
        if self._calls.names != ["color-many"] or self._many is not None:
            raise out_of_order("α is chosen once, at the start of Color-Many")
        graph = self._recursion.graph()
        self._many = ColorManyTracker(graph, event.alpha, self._hand, self.checks, self._full)

    def _collection(self, event: ColorManyEvent) -> None:
        many = self._color_many()
        many.observe(event)
        if self._timer is not None:
            self._timer.after_collection_event(event, len(many.collection.center_of))

    def _color_many(self) -> ColorManyTracker:
        if self._many is None:
            raise out_of_order("there is no α-collection")
        return self._many


def _changes_of(event: events.Shift | events.Flip) -> Changes:
    changes = dict(event.changes)
    if len(changes) < len(event.changes):
        raise out_of_order("one mutation changes an edge twice")
    return changes


_ONE_EDGE = (events.ColorEdge, events.UncolorEdge)
_CHANGE_NOTHING = (events.Call, events.Return, events.Case, events.Enqueue, events.Show)

_HANDLERS: dict[type, Callable[..., None]] = {
    events.Start: Monitor._restart,
    events.Finish: Monitor._finish,
    events.Call: Monitor._call,
    events.Return: Monitor._return,
    events.Case: Monitor._case,
    events.FillStructures: Monitor._fill,
    events.EmptyStructures: Monitor._empty,
    events.ColorEdge: Monitor._color,
    events.UncolorEdge: Monitor._color,
    events.Shift: Monitor._shift,
    events.Flip: Monitor._flip,
    events.OpenFan: Monitor._open_fan,
    events.ExtendFan: Monitor._extend_fan,
    events.PrimeFan: Monitor._prime_fan,
    events.ChooseAlpha: Monitor._choose_alpha,
    events.ShowFan: Monitor._show_fan,
    **dict.fromkeys(get_args(TemplateEvent), Monitor._template),
    **dict.fromkeys(get_args(ColorManyEvent), Monitor._collection),
}
