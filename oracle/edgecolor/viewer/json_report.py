"""A run as `explain --json` reports it."""

from collections import Counter

from edgecolor.viewer.recorded_run import RecordedRun
from edgecolor.viewer.recording import Step
from edgecolor.viewer.sentences import plain
from edgecolor_invariants import CASES, events


def report_of(run: RecordedRun, *, narration: bool) -> dict[str, object]:
    """`steps` is the number of the last step; step 0 is the start."""
    last = run.steps[-1]
    taken = Counter(_name(step.event) for step in run.steps if step.violation is None)
    report: dict[str, object] = {
        "title": run.title,
        "ok": last.violation is None,
        "violations": [last.violation.as_dict() | {"line": last.line}] if last.violation else [],
        "steps": len(run.steps) - 1,
        "cases": {case: taken[case] for case in CASES if taken[case]},
    }
    if narration:
        report["narration"] = list(map(_told, run.steps))
    return report


def _name(event: events.Event | None) -> str | None:
    """Some cases are one call of a procedure, and bear its name."""
    match event:
        case events.Call(name) | events.Case(name):
            return name
    return None


def _told(step: Step) -> dict[str, object]:
    return {
        "heading": step.heading,
        "paper": step.frame.place or None,
        "sentence": plain(step.sentence),
        "checked": list(step.checked),
        "line": step.line,
    }
