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
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.causes import FAN_RULES, with_its_cause
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.many.collection import Edit
from edgecolor_invariants.monitor.many.outline import ColorManyTracker
from edgecolor_invariants.monitor.order import Unexpected, no_such_edge, out_of_order, word_for
from edgecolor_invariants.monitor.recursion import RecursionTracker, TemplateEvent
from edgecolor_invariants.monitor.snapshot import Snapshot
from edgecolor_invariants.monitor.timing import TIMED_IN_COLOR_MANY, UNTIMED, StepCounter, Timer
from edgecolor_invariants.paths import AlternatingPath, check_flip
from edgecolor_invariants.violations import InvariantViolation

__all__ = ["Monitor"]


class _Tally(Counter[str]):
    # Counter's own version is written in Python, which makes every assignment twice as slow.
    __delitem__: Callable[..., None] = dict.__delitem__


class Monitor:
    """Judges a run from its events, and raises `InvariantViolation` at the first fault.

    Call it with each event after `start`. It trusts no event, and asks only that fields have their
    declared types and that `start` holds a graph without loops. `checks` counts how often each rule
    had something to judge, and `cases` how often the events show each of `CASES` being taken.
    """

    def __init__(
        self,
        start: events.Start,
        level: Literal["local", "full"] = "local",
        *,
        counter: StepCounter | None = None,
        algorithm: str | None = None,
        strict: bool = False,
    ) -> None:
        """With a `counter`, calls are held to their budgets, and the run to its `algorithm`'s.

        `strict` is for the reference: fans and the collection must hold after every mutation,
        not only after each of the paper's steps, and nothing may be left for the monitor to derive.
        """
        if level not in ("local", "full"):
            raise ValueError(f"a monitor's level is 'local' or 'full', not {level!r}")
        self.checks: Counter[str] = _Tally()
        self.cases: Counter[str] = _Tally()
        self.finished = False
        self._start, self._full, self._strict = start, level == "full", strict
        self._recursion = RecursionTracker(start, self.checks, self._full, strict)
        self._cases = CaseTracker(self.cases, self.checks)
        self._hand = FanTracker(self._cases, self.checks, strict)
        self._calls = CallTracker(
            self._recursion, self._hand, self._cases, self.checks, self._full, strict
        )
        self._many: ColorManyTracker | None = None
        self._audit: StructureAudit | None = None
        self._timer = None
        if counter is not None:
            self._timer = Timer(counter, algorithm, self._recursion, self.checks)
        if start.coloring is not None:
            _ = self._recursion.graph  # indexing checks the start state

    def __call__(self, event: events.Event) -> None:
        self.checks["event-order"] += 1
        if self.finished:
            raise out_of_order("an event follows the end of the run")
        try:
            _HANDLERS[type(event)](self, event)
            if self._full and not isinstance(event, _CHANGE_NOTHING):
                self._check_everything()
        except Unexpected as expected:
            raise out_of_order(f"{word_for(event)} is out of place; expected {expected}") from None
        except InvariantViolation as error:
            if error.rule not in FAN_RULES:
                raise
            raise with_its_cause(error, event, self._recursion.graph, self._hand) from None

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
        # The reference will report P. Another program may not, so its call is cue enough.
        in_call = self._calls.innermost == "disconnect-vertex"
        return self._many.added_to(state, with_path=in_call and not self._strict)

    def _check_everything(self) -> None:
        colors = self._recursion.colors()
        if any(colors.values()):
            self.checks["proper"] += 1
            check_proper(self._start.edges, colors, labels=self._start.labels)
        if self._hand.fan or self._many or self._audit:
            graph = self._recursion.graph.rebuilt()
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
        if self._calls.names:
            raise Unexpected(f"`return` of {self._calls.innermost}")
        if self._recursion.depth:
            raise self._recursion.unexpected()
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
        self._cases.claim(event.name)

    def _call(self, event: events.Call) -> None:
        name = event.procedure
        self._calls.call(name)
        if self._many is not None:
            self._many.call(name)
        elif self._calls.names[0] == "color-many" and name not in _BEFORE_ALPHA:
            raise Unexpected("`choose-alpha`")
        if self._timer is not None and name not in UNTIMED:
            self._timer.call(name)

    def _return(self, event: events.Return) -> None:
        name, many = event.procedure, self._many
        self._calls.leave(name)
        if many is not None:
            many.leave(name)
            if self._full:
                self._check_everything()
            if name == "color-many":
                many.finish()
                self._many = many = None
        elif name == "color-many" and self._recursion.graph.uncolored:
            raise Unexpected("`choose-alpha`")
        if self._calls.innermost is None:
            self._calls.after_leave(name)
        if self._timer is not None and name not in UNTIMED:
            self._timer.leave(name, len(many.collection.center_of) if many else 0)

    def _template(self, event: TemplateEvent) -> None:
        if self._calls.names:
            raise Unexpected(f"`return` of {self._calls.innermost}")
        if self._audit:
            raise out_of_order("the template goes on before its Repair has ended")
        self._hand.let_go()
        self._recursion.observe(event)
        if self._timer is not None:
            self._timer.after_template_event(event)

    def _fill(self, event: events.FillStructures) -> None:
        self._audit = StructureAudit(self._recursion.graph, event.structures, self.checks)

    def _empty(self, _: events.EmptyStructures) -> None:
        if self._audit is None:
            raise out_of_order("the structures are emptied without having been filled")
        self._audit.finish()
        self._audit = None

    # Mutations of the coloring.

    def _color(self, event: events.ColorEdge) -> None:
        graph, edge = self._recursion.graph, event.edge
        if edge not in graph.colors:
            raise no_such_edge(edge)
        if self._strict and self._calls.innermost == "activate-c-fan":
            self._hand.check_gets_beta(graph, event)
        self._apply(graph, event, {edge: event.color}, graph.ends[edge])

    def _uncolor(self, event: events.UncolorEdge) -> None:
        edge = event.edge
        if not self._calls.names and self._recursion.is_pruning:
            self._recursion.prune_edge(edge)
            return
        graph = self._recursion.graph
        if edge not in graph.colors:
            raise no_such_edge(edge)
        self._apply(graph, event, {edge: None}, graph.ends[edge])

    def _shift(self, event: events.Shift) -> None:
        graph, changes = self._recursion.graph, _changes_of(event)
        self.checks["shift"] += 1
        if self._full or not self._hand.is_shifted_by(graph, event, changes):
            check_shift(graph, event.center, event.leaves, changes)
        if self._calls.innermost == "activate-c-fan":
            self._hand.check_frees_beta(graph, event)
        self._apply(graph, event, changes, (event.center, *event.leaves))

    def _flip(self, event: events.Flip) -> None:
        graph, changes, path = self._recursion.graph, _changes_of(event), event.vertices
        self.checks["alternating-path"] += 1
        self.checks["flip"] += 1
        check_flip(graph, AlternatingPath(event.alpha, event.beta, path), changes)
        if path[0] not in range(self._start.vertices):  # a path of no edge passes above
            raise out_of_order(f"there is no vertex {path[0]}")
        if len(path) > 1 and event.alpha == event.beta:
            # §6 lets α equal β, but then every path that the paper flips has no edge.
            sentence = "a flip exchanges two colors, but `alpha` and `beta` are both {c[0]}"
            raise graph.fault("flip", sentence, c=[event.alpha])
        if len(path) > 1 and self._many is not None and self._many.iteration is not None:
            self._many.iteration.before_flip(event)
        # An inner vertex has both colors before and after, so only the ends miss anything new.
        self._apply(graph, event, changes, (path[0], path[-1]))
        if self._timer is not None:
            self._timer.flipped += len(path) - 1

    def _apply(
        self,
        graph: ColoredGraph,
        event: events.Event,
        changes: Changes,
        touched: Collection[Vertex],
    ) -> None:
        colors, many, calls = graph.colors, self._many, self._calls
        old, news = {}, {}
        for edge, color in changes.items():
            old[edge] = colors[edge]
            if color != colors[edge]:
                news[edge] = color
        if self._hand.fan is not None:
            self._hand.before_change(graph, event, not news)
        if news:  # most shifts are from x_0, and change nothing
            if many is not None:
                many.before_change(news)
            elif "color-many" in calls.names:
                raise Unexpected("`choose-alpha`")
            calls.before_change(graph, news)
            graph.recolor(news)
            if self._hand.fan is not None:
                self._hand.after_change(graph)
            if many is not None:
                many.after_change(news, touched)
            if calls.activation is not None:
                calls.activation.follow_recoloring(news)
        if len(graph.uncolored) < len(colors):
            self.checks["proper"] += 1
            self.checks["color-bound"] += 1
        if self._audit is not None:
            self._audit.after_change(old)

    # Fans and the collection.

    def _open_fan(self, event: events.OpenFan) -> None:
        graph = self._recursion.graph
        fan = self._hand.open(graph, event)
        if self._many is not None:
            self._many.building().open(fan)
        elif "color-many" in self._calls.names:
            raise Unexpected("`choose-alpha`")
        self._calls.after_open()
        if self._timer is not None:
            self._timer.degree = graph.degree[event.center]

    def _show_fan(self, event: events.ShowFan) -> None:
        self._hand.show(self._recursion.graph, event.fan)

    def _extend_fan(self, event: events.ExtendFan) -> None:
        fan = self._hand.extend(self._recursion.graph, event)
        if self._many is not None:
            self._many.building().grow(fan)

    def _prime_fan(self, event: events.PrimeFan) -> None:
        fan = self._hand.prime(self._recursion.graph, event)
        if self._many is not None:
            self._many.building().grow(fan)

    def _choose_alpha(self, event: events.ChooseAlpha) -> None:
        if "color-many" not in self._calls.names or self._many is not None:
            raise Unexpected("it once, after `call` of color-many")
        self._many = ColorManyTracker(
            self._recursion.graph, event.alpha, self._hand, self._cases, self.checks, self._strict
        )

    def _collection(self, event: events.Event) -> None:
        many, kind = self._many, type(event)
        if many is None:
            inside = "color-many" in self._calls.names
            raise Unexpected("`choose-alpha`" if inside else "`call` of color-many first")
        if kind in _BEGIN_A_PASS and self._calls.innermost in _ONE_STEP:
            raise Unexpected(f"`return` of {self._calls.innermost}")
        _OF_COLOR_MANY[kind](many, event)
        if self._timer is not None and kind in TIMED_IN_COLOR_MANY:
            self._timer.after_collection_event(event, len(many.collection.center_of))


def _changes_of(event: events.Shift | events.Flip) -> Changes:
    changes = dict(event.changes)
    if len(changes) < len(event.changes):
        [(edge, _)] = Counter(edge for edge, _ in event.changes).most_common(1)
        raise out_of_order(f"`changes` lists edge {edge} twice")
    return changes


_BEFORE_ALPHA = ("color-many", "build-collection")
_ONE_STEP = frozenset({"make-collection-fan", "merge-fans", "disconnect-vertex"})
_CHANGE_NOTHING = (events.Call, events.Return, events.Case, events.Enqueue, events.Show)

_BEGIN_A_PASS = frozenset({events.Stage, events.PickFan})

_OF_COLOR_MANY: dict[type, Callable[..., None]] = {
    **dict.fromkeys(get_args(Edit), ColorManyTracker.edit),
    events.Stage: ColorManyTracker.begin_stage,
    events.PickFan: ColorManyTracker.pick,
    events.OrderStages: ColorManyTracker.order_stages,
    events.Enqueue: ColorManyTracker.enqueue,
    events.FindPath: ColorManyTracker.report_path,
    events.ExtendPath: ColorManyTracker.report_path,
    events.ShowCollection: ColorManyTracker.show,
    events.ShowPath: ColorManyTracker.show,
}
_HANDLERS: dict[type, Callable[..., None]] = {
    events.Start: Monitor._restart,
    events.Finish: Monitor._finish,
    events.Call: Monitor._call,
    events.Return: Monitor._return,
    events.Case: Monitor._case,
    events.FillStructures: Monitor._fill,
    events.EmptyStructures: Monitor._empty,
    events.ColorEdge: Monitor._color,
    events.UncolorEdge: Monitor._uncolor,
    events.Shift: Monitor._shift,
    events.Flip: Monitor._flip,
    events.OpenFan: Monitor._open_fan,
    events.ExtendFan: Monitor._extend_fan,
    events.PrimeFan: Monitor._prime_fan,
    events.ChooseAlpha: Monitor._choose_alpha,
    events.ShowFan: Monitor._show_fan,
    **dict.fromkeys(get_args(TemplateEvent), Monitor._template),
    **dict.fromkeys(_OF_COLOR_MANY, Monitor._collection),
}
