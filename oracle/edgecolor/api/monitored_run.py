"""Runs reference code with the monitor and any other observers listening."""

import traceback
from collections import Counter
from collections.abc import Callable, Sequence
from functools import partial
from typing import cast

from edgecolor.api.options import Algorithm, CheckLevel
from edgecolor_invariants import events
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_invariants.monitor import Monitor
from edgecolor_invariants.structures import check_color_fields
from edgecolor_invariants.violations import InvariantViolation, Violation
from edgecolor_reference import algorithms, color_many, color_one
from edgecolor_reference.choices import Chooser
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.kinds import Color, Vertex
from edgecolor_reference.run import Run

__all__ = ["ALGORITHM_OF", "PROCEDURE_OF", "run_watched"]


def _one_call(procedure: Callable[[Coloring], None]) -> Callable[[Run], None]:
    return partial(algorithms.apply_to_whole_graph, repair=procedure)


ALGORITHM_OF: dict[Algorithm, Callable[[Run], None]] = {
    "random-euler": algorithms.random_euler_color,
    "euler": algorithms.euler_color,
    "greedy-euler": algorithms.greedy_euler_color,
    "vizing": algorithms.vizing_color,
}
_NAME_OF = {body: name for name, body in ALGORITHM_OF.items()}
PROCEDURE_OF: dict[str, Callable[[Run], None]] = {
    "color-one": _one_call(color_one.color_one),
    "random-color-one": _one_call(color_one.random_color_one),
    "color-many": _one_call(color_many.color_many),
}


def run_watched(
    body: Callable[[Run], None],
    start: events.Start,
    level: CheckLevel,
    choose: Chooser,
    draw: Chooser,
    observers: Sequence[events.Observer] = (),
) -> tuple[Run, Counter[str]]:
    """The finished run, and how often each rule was checked.

    Observers hear each event before the monitor does, so a trace includes the step that fails.
    """
    for observer in observers:
        observer(start)
    colors = [None] * len(start.edges) if start.coloring is None else list(start.coloring)
    run = Run(
        cast("Sequence[tuple[Vertex, Vertex]]", start.edges),
        cast("list[Color | None]", colors),
        choose,
        draw,
    )
    monitor = None
    if level != "final":
        monitor = Monitor(start, level, counter=run, algorithm=_NAME_OF.get(body), strict=True)
    run.observer = _all_of(observers, monitor)
    try:
        body(run)
    except AssertionError as error:
        if not _raised_in_reference(error):
            raise
        raise _assertion_failed(error) from error
    run.report(events.Finish)
    if monitor is None:
        return run, Counter()
    reported = monitor.snapshot().colors
    if list(reported.values()) != run.colors:
        graph = ColoredGraph(start.edges, reported, start.palette, labels=start.labels)
        check_color_fields(graph, run.colors)
    return run, monitor.checks


def _all_of(
    observers: Sequence[events.Observer], monitor: Monitor | None
) -> events.Observer | None:
    if not observers:
        # Python calls a bound method faster than it calls an object.
        return None if monitor is None else monitor.__call__

    def tell_all(event: events.Event) -> None:
        if not isinstance(event, events.Show):
            for observer in observers:
                observer(event)
        if monitor is not None:
            monitor(event)

    return tell_all


def _raised_in_reference(error: AssertionError) -> bool:
    *_, (frame, _) = traceback.walk_tb(error.__traceback__)
    return str(frame.f_globals.get("__name__")).startswith("edgecolor_reference")


def _assertion_failed(error: AssertionError) -> InvariantViolation:
    place = traceback.extract_tb(error.__traceback__)[-1]
    message = f"the reference's own assertion in {place.name} failed: {place.line}"
    return InvariantViolation(Violation("assertion", message, {"function": place.name}))
