"""Reports and replays, as text and as JSON."""

import shlex
from collections.abc import Iterator
from dataclasses import asdict

from edgecolor.examples import StartState
from edgecolor.exhaustive.explore.exploration import Report
from edgecolor.exhaustive.explore.reductions import Reduction
from edgecolor.exhaustive.explore.search import Failure, Settings
from edgecolor.exhaustive.explore.single_run import Replay
from edgecolor.formats.wording import count

__all__ = ["replay_json", "replay_lines", "report_json", "report_lines"]

_VERSION = 1

_ASSUMED: dict[Reduction, str] = {
    "merging": "no fault depends on the order within a set, or on the steps spent",
    "fresh-colors": "no fault depends on a color's number, as one in μ can",
    "stage-orders": "the stages do nothing if there is no fan",
}


def report_lines(report: Report, settings: Settings, vertices: int | None) -> Iterator[str]:
    """`vertices` is `None` if the start states were given."""
    if report.failure:
        yield f"FAILED: {report.failure.violation}"
        yield f"  From: {report.failure.state}"
        yield f"  To replay it: {_replaying_command(report.failure, settings)}"
    elif report.cut_short_by:
        yield f"INCOMPLETE: stopped by --{report.cut_short_by}; no run has failed so far"
    elif not report.runs:
        yield "ok: there was nothing to run, as no start state has an uncolored edge"
    else:
        passed = f"ok: {settings.procedure} passed along every sequence of choices"
        yield passed + (", up to the reductions" if settings.reductions else "")
        for name in settings.reductions:
            yield f"  {name + ':':<14}assumes that {_ASSUMED[name]}"
    yield f"states:    {report.states:,} ({_reach(report, vertices)})"
    yield f"sequences: {report.covered.sequences:,}"
    yield f"runs:      {report.runs:,} ({settings.checks} checks)"
    cases = report.covered.cases
    yield "cases:" if cases else "cases:     none"
    for case in sorted(cases):
        yield f"  {case:<30} {cases[case]:>13,}"


def _reach(report: Report, vertices: int | None) -> str:
    if not report.ok:
        return "finished before the search stopped"
    source = "as given"
    if vertices is not None:
        source = f"all on {count(vertices, 'vertex', 'vertices')}, up to symmetry"
    colored = report.colored_states
    return f"{source}; {colored:,} with no edge left to color" if colored else source


def report_json(report: Report, settings: Settings, vertices: int | None) -> dict[str, object]:
    """The keys are listed in docs/explore.md."""
    return {
        **_heading(report.ok, settings),
        "complete": report.ok,
        "cut_short_by": report.cut_short_by,
        "vertices": vertices,
        "reductions": list(settings.reductions),
        "states": report.states,
        "colored_states": report.colored_states,
        "sequences": report.covered.sequences,
        "runs": report.runs,
        "cases": dict(sorted(report.covered.cases.items())),
        "failure": report.failure and _failure_json(report.failure, settings),
    }


def replay_lines(run: Replay, state: StartState) -> Iterator[str]:
    """Each choice with the options that it had, and then the outcome."""
    yield f"start: {state}"
    for choice in run.choices:
        taken, options = choice.options[choice.position], ", ".join(choice.options)
        yield f"  {choice.what}: {taken} (position {choice.position} of {options})"
    if run.colors is None:
        yield f"FAILED: {run.violation}"
    else:
        yield f"end:   {StartState(state.edges, run.colors)}"
        yield "ok: this one run passed"


def replay_json(run: Replay, state: StartState, settings: Settings) -> dict[str, object]:
    """A report on one run, with its choices and its final colors."""
    positions = tuple(choice.position for choice in run.choices)
    failure = run.violation and Failure(state, positions, run.violation)
    return {
        **_heading(failure is None, settings),
        "complete": False,
        "states": 1,
        "runs": 1,
        "cases": dict(sorted(run.cases.items())),
        "failure": failure and _failure_json(failure, settings),
        "choices": [asdict(choice) for choice in run.choices],
        "colors": run.colors,
    }


def _heading(ok: bool, settings: Settings) -> dict[str, object]:
    return {
        "version": _VERSION,
        "ok": ok,
        "procedure": settings.procedure,
        "checks": settings.checks,
    }


def _failure_json(failure: Failure, settings: Settings) -> dict[str, object]:
    state = failure.state
    return {
        **failure.violation.as_dict(),
        "edges": [[*ends, color] for ends, color in zip(state.edges, state.colors, strict=True)],
        "choices": failure.choices,
        "command": _replaying_command(failure, settings),
    }


def _replaying_command(failure: Failure, settings: Settings) -> str:
    options = ["--procedure", settings.procedure, "--checks", settings.checks]
    choices = ",".join(map(str, failure.choices)) or "0"  # some shells drop an empty argument
    run = ["--start", str(failure.state), "--replay", choices]
    return shlex.join(["edgecolor", "explore", *options, *run])
