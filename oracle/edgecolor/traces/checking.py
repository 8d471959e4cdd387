"""Judges a trace, by streaming it through the monitor that judges our own runs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Literal

from edgecolor.api.graphs import take_graph
from edgecolor.api.optimality import colors_allowed
from edgecolor.api.options import Bound
from edgecolor.base.errors import InputError
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor.traces.reading import IllegalStepError, TraceSource, read_trace
from edgecolor_invariants import RULES, InvariantViolation, Monitor, Violation
from edgecolor_invariants.colorings import check_color_bound, max_degree
from edgecolor_invariants.events import Case, Event, Finish, Observer, Start

__all__ = ["BEYOND_TRACES", "TraceVerdict", "check_trace"]

# These read a program's memory or its count of steps, or are not about a run.
BEYOND_TRACES = frozenset(
    {"color-fields", "mu", "dictionary", "euler-repair", "certificate"}
    | {rule for rule in RULES if rule.startswith(("stored-", "time-"))}
)


@dataclass(frozen=True)
class TraceVerdict:
    """What `check_trace` found. It is truthy exactly when every step is legal."""

    violations: list[Violation]  # those of the first illegal step, so at most one
    line: int | None  # of that step
    events: int  # how many were judged, counting the header
    checks: Mapping[str, int] = field(repr=False)  # rule name → times checked
    start: Start = field(repr=False)  # what the header declares
    colors_used: int | None = None  # at the end of a legal run
    uncolored: int | None = None  # likewise
    remarks: int = 0  # the `case` events among those judged
    coloring: Sequence[int | None] | None = field(default=None, repr=False)  # at a legal end
    cases: Mapping[str, int] = field(default_factory=dict, repr=False)  # name → times taken

    @property
    def ok(self) -> bool:
        """Whether the run reached its end by legal steps."""
        return not self.violations

    @property
    def max_degree(self) -> int:
        """Δ of the header's graph."""
        return max_degree(self.start.edges)

    @property
    def unchecked(self) -> list[str]:
        """The rules that had nothing to judge in this trace."""
        return [rule for rule in RULES if rule not in self.checks]

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        return "every step is legal" if self.ok else f"line {self.line}: {self.violations[0]}"


def check_trace(
    source: TraceSource,
    checks: Literal["local", "full"] = "local",
    bound: Bound | None = None,
    *,
    encoding: str | None = None,
    observer: Observer | None = None,
) -> TraceVerdict:
    """Find the first illegal step of a trace: a path, "-" for stdin, or lines of text.

    Colors are held to the palette that the header declares. With a `bound`, as in `verify`, the
    final coloring is held to that too. A trace that cannot be read raises `InputError`.
    `observer` is sent each event before it is judged.
    """
    if checks not in ("local", "full"):
        raise InputError(f"checks must be 'local' or 'full', not {checks!r}")
    steps = read_trace(source, encoding=encoding)
    if observer is not None:
        steps = _overheard(steps, observer)
    line, start = next(steps)
    assert isinstance(start, Start)
    return _judge(start, line, steps, checks, _most_colors(start, bound))


def _overheard(
    steps: Iterator[tuple[int, Event]], observer: Observer
) -> Iterator[tuple[int, Event]]:
    for line, event in steps:
        observer(event)
        yield line, event


def _most_colors(start: Start, bound: Bound | None) -> int:
    if bound is None:
        return start.palette
    graph = LabeledGraph(range(start.vertices), start.edges)
    return colors_allowed(take_graph(graph), bound)


def _judge(
    start: Start,
    line: int,
    steps: Iterator[tuple[int, Event]],
    level: Literal["local", "full"],
    most_colors: int,
) -> TraceVerdict:
    checks: Mapping[str, int] = {}
    cases: Mapping[str, int] = {}
    colors: list[int | None] = []
    judged, remarks = 1, 0
    try:
        monitor = Monitor(start, level)
        checks, cases = monitor.checks, monitor.cases
        for number, event in steps:
            line, judged = number, judged + 1
            monitor(event)
            remarks += isinstance(event, Case)
            if isinstance(event, Finish):
                colors = list(monitor.snapshot().colors.values())
                check_color_bound(colors, most_colors)
    except InvariantViolation as error:
        violation = error.violation
    except IllegalStepError as error:
        violation = Violation("event-order", f"{error.sentence}.", {})
        line, judged = error.line, judged + (error.line != line)
    else:
        used, blank = len(set(colors) - {None}), colors.count(None)
        return TraceVerdict(
            [], None, judged, dict(checks), start, used, blank, remarks, colors, dict(cases)
        )
    return TraceVerdict(
        [violation], line, judged, dict(checks), start, remarks=remarks, cases=dict(cases)
    )
