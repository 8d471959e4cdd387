"""Turns events into steps, by sending them through a monitor and keeping what it says."""

from dataclasses import dataclass, replace

from edgecolor.traces.writing import is_traced
from edgecolor.viewer import descriptions, limits
from edgecolor.viewer.code import Position, call_stack
from edgecolor.viewer.narration import narrate
from edgecolor.viewer.outline import Frame, Outline
from edgecolor.viewer.sentences import Naming, Sentence, say
from edgecolor.viewer.tally import Tally, advance, bound_reached
from edgecolor_invariants import (
    RULES,
    CFan,
    InvariantViolation,
    Monitor,
    Snapshot,
    Violation,
    events,
)

_GROWING = (events.OpenFan, events.ExtendFan, events.PrimeFan, events.PickFan)
_TEMPLATE_PARTS = {
    events.Enter: "",
    events.BaseCase: "base case",
    events.Partition: "Partition",
    events.Combine: "Recurse",
    events.Prune: "Prune",
    events.Leave: "",
}


@dataclass(frozen=True)
class Step:
    """One event, and the state that it leaves."""

    event: events.Event | None  # None for a line that is no event of this graph
    line: int | None
    frame: Frame
    case: str
    sentence: Sentence
    checked: tuple[str, ...]  # the rules that passed since the step before
    state: Snapshot
    grown: CFan | None  # the fan in hand before any flip or shift, which gives x_0, x_1, …
    tally: Tally | None  # inside Color-Many
    violation: Violation | None = None
    stack: tuple[Position, ...] = ()  # in a run of our own

    @property
    def bound(self) -> str:
        """The count of §9 that this step completes, if any."""
        if self.tally is None or self.violation is not None:
            return ""
        return bound_reached(self.tally, self.event, self.checked, len(self.state.colors))

    @property
    def heading(self) -> str:
        """Such as "Merge-Fans, Case II"."""
        return f"{self.frame.title}, {self.case}" if self.case else self.frame.title


class Recorder:
    """An observer. It ignores whatever follows the first illegal event."""

    def __init__(
        self, start: events.Start, line: int | None = None, *, strict: bool = False
    ) -> None:
        if len(start.edges) > limits.TEXT_EDGES:
            raise limits.large_graph(start.vertices, len(start.edges))
        self.names = Naming(start.labels or range(start.vertices), start.edges)
        self.steps: list[Step] = []
        self.outline = Outline(self.names)
        self._tally: Tally | None = None
        self._grown: CFan | None = None
        self._checked: set[str] = set()  # since the last step
        colors = start.coloring or [None] * len(start.edges)
        self._state = Snapshot(dict(enumerate(colors)), start.palette)
        try:
            self._monitor = Monitor(start, strict=strict)
        except InvariantViolation as error:
            self.reject(start, line, error.violation)
        else:
            self._checked.update(self._monitor.checks)
            self._add(start, line, self._state, self._state)

    @property
    def violation(self) -> Violation | None:
        """What the last step broke."""
        return self.steps[-1].violation

    def __call__(self, event: events.Event, line: int | None = None) -> None:
        if self.violation is not None:
            return
        counted = self._monitor.checks.copy()
        try:
            self._monitor(event)
        except InvariantViolation as error:
            self.reject(event, line, error.violation)
            return
        self._checked.update(self._monitor.checks - counted)
        before, after = self._state, self._monitor.snapshot()
        if after.colors == before.colors and not isinstance(event, events.Partition):
            after = replace(after, colors=before.colors)  # most steps can share one copy
        self._state = after
        self._tally = advance(self._tally, event, before, after, self.names.ends)
        if isinstance(event, _GROWING):
            self._grown = after.fan
        self.outline.before(event, after, len(self.steps))
        if self._is_worth_a_step(event):
            self._add(event, line, before, after)
        self.outline.after(event)
        if after.fan is None:
            self._grown = None

    def reject(self, event: events.Event | None, line: int | None, violation: Violation) -> None:
        """End with an illegal step, whose state has the colors that the event claims."""
        before = self._state
        if event is None:
            sentence = say("The trace cannot be followed past this line.")
        else:
            sentence = narrate(self.names, event, before, None)
        state = replace(before, colors={**before.colors, **_claimed(event, before)})
        frame, grown, tally = self.outline.current, self._grown, self._tally
        self.steps.append(
            Step(event, line, frame, frame.case, sentence, (), state, grown, tally, violation)
        )

    def _is_worth_a_step(self, event: events.Event) -> bool:
        if isinstance(event, events.Return):
            return bool(self._checked - {"event-order", "case"})
        if isinstance(event, events.Case):
            return event.name in descriptions.CASES
        return is_traced(event)

    def _add(
        self, event: events.Event, line: int | None, before: Snapshot, after: Snapshot
    ) -> None:
        if len(self.steps) > limits.TEXT_STEPS:
            raise limits.long_run(limits.TEXT_STEPS)
        checked = tuple(rule for rule in RULES if rule in self._checked)
        self._checked.clear()
        sentence = narrate(self.names, event, before, after, checked)
        frame = self.outline.current
        case = _TEMPLATE_PARTS.get(type(event), frame.case)
        state = before if isinstance(event, events.Leave) else after  # the graph that is left
        grown = None if isinstance(event, events.Return) and not after.fan else self._grown
        tally, stack = self._tally, call_stack(event)
        self.steps.append(
            Step(event, line, frame, case, sentence, checked, state, grown, tally, stack=stack)
        )


def _claimed(event: events.Event | None, before: Snapshot) -> dict[int, int | None]:
    match event:
        case events.ColorEdge(edge, color):
            return {edge: color}
        case events.UncolorEdge(edge):
            return {edge: None}
        case events.Shift() | events.Flip():
            return dict(event.changes)
        case events.BaseCase(colors) | events.Combine(colors) | events.Prune(colors):
            return dict(zip(before.colors, colors, strict=False))
    return {}


class Listener:
    """An observer for a run of our own, which begins by sending `Start`."""

    recorder: Recorder

    def __call__(self, event: events.Event) -> None:
        if isinstance(event, events.Start):
            self.recorder = Recorder(event, strict=True)
        else:
            self.recorder(event)
