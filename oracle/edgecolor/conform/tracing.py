"""Ruling on an answer that is a trace: on each step, and then on the coloring that it ends with."""

from collections.abc import Iterator
from dataclasses import replace

from edgecolor.base.errors import InputError
from edgecolor.conform.answer import Answer, Fault
from edgecolor.conform.findings import Trial
from edgecolor.conform.instance import Instance
from edgecolor.conform.judge import Claim, judge
from edgecolor.conform.steps import Steps, is_one_color_many, shapes_of
from edgecolor.traces import check_trace
from edgecolor_invariants.events import Event, Start

__all__ = ["judge_trace"]


class _CutShort(Exception):
    """The program broke off, and every step until then was legal."""


class _OtherStart(Exception):
    """The trace is not of the run that was asked for."""


def judge_trace(graph: Instance, answer: Answer, claim: Claim) -> Trial:
    """The trial. An illegal step is its fault, even if a crash or a hang followed."""
    assert answer.trace is not None
    mishaps = [answer.outcome] if isinstance(answer.outcome, Fault) else []
    heard: list[Event] = []

    def lines() -> Iterator[str]:
        yield from answer.trace or ()
        if mishaps:
            raise _CutShort

    def hear(event: Event) -> None:
        if not heard and isinstance(event, Start):
            _check_start(event, graph, claim)
        heard.append(event)

    def wrong(fault: Fault, line: int | None) -> Trial:
        shown = answer if mishaps else replace(answer, outcome=fault)
        return Trial(graph, shown, [fault], steps=Steps(line=line))

    try:
        verdict = check_trace(lines(), observer=hear)
    except _CutShort:
        return Trial(graph, answer, mishaps, steps=Steps())
    except _OtherStart as error:
        return wrong(Fault("bad-output", f"the trace's graph event {error}.", kind="start"), 1)
    except InputError as error:
        return wrong(Fault("bad-output", f"{error}.", kind="not a trace"), len(heard) + 1)
    for violation in verdict.violations:
        return wrong(Fault(violation.rule, violation.message, violation.witness), verdict.line)
    if claim.procedure == "color-many" and not is_one_color_many(verdict.cases):
        message = "the trace must report one call of color-many, and no other way to color edges."
        return wrong(Fault("bad-output", message, kind="other call"), None)
    uncolored = 0 if claim.procedure else None  # as the program would have printed it
    answer = replace(answer, outcome=[color or uncolored for color in verdict.coloring or ()])
    steps = Steps(verdict.cases, shapes_of(heard) if claim.procedure else ())
    return Trial(graph, answer, judge(graph, answer, claim), steps=steps)


def _check_start(start: Start, graph: Instance, claim: Claim) -> None:
    if start.vertices != graph.vertices:
        raise _OtherStart(f'has "vertices": {start.vertices}, but n was {graph.vertices}')
    if list(map(set, start.edges)) != list(map(set, graph.edges)):
        raise _OtherStart('must list in "edges" the edges that were sent, in their order')
    blank = [None] * len(graph.edges)
    if list(start.coloring or blank) != list(graph.colors or blank):
        raise _OtherStart('must list in "coloring" the colors that were sent, with null for none')
    if claim.procedure and start.palette != (palette := graph.max_degree() + 1):
        raise _OtherStart(f'has "colors": {start.palette}, but Δ+1 is {palette}')
