"""`edgecolor explore`: run a procedure along every sequence of choices."""

import re
from collections.abc import Iterable, Sequence

import click

from edgecolor.api.algorithms import PROCEDURES
from edgecolor.cli.options import monitor_checks_option
from edgecolor.cli.output import Exit, json_option, print_json, print_report, progress
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.examples import StartState
from edgecolor.exhaustive.explore import wording
from edgecolor.exhaustive.explore.enumeration import all_states
from edgecolor.exhaustive.explore.exploration import Budget, explore
from edgecolor.exhaustive.explore.reading import parse_state, read_states
from edgecolor.exhaustive.explore.reductions import REDUCTIONS
from edgecolor.exhaustive.explore.search import Settings
from edgecolor.exhaustive.explore.single_run import Level, replay
from edgecolor.exhaustive.small_graphs import MAX_VERTICES
from edgecolor.traces.saving import saving_trace

__all__ = ["command"]

_MOST_VERTICES_TO_COUNT = 5  # beyond this, listing the states for the progress bar takes minutes
_NO_VERDICT = Exit.BAD_INPUT


def _parse_choices(_: click.Context, __: click.Parameter, value: str | None) -> list[int] | None:
    if value is None:
        return None
    words = value.replace(",", " ").split()
    if not all(re.fullmatch("[0-9]{1,9}", word) for word in words):
        raise click.BadParameter(f"{value!r} is not a list of positions such as 0,2,1.")
    return list(map(int, words))


def _positive(_: click.Context, __: click.Parameter, value: float | None) -> float | None:
    if value is not None and not value > 0:  # click's own range lets NaN through
        raise click.BadParameter(f"{value} is not above 0.")
    return value


@subcommand(
    "explore",
    "edgecolor explore --procedure color-one --vertices 4",
    "edgecolor explore --procedure color-many --start '0-1 0-2 0-3 1-4:1'",
)
@click.option("--procedure", type=click.Choice(PROCEDURES), required=True, help="What to run.")
@click.option(
    "--vertices",
    type=click.IntRange(1, MAX_VERTICES),
    metavar="N",
    help="Start from every partial coloring of every graph on N vertices, up to symmetry.",
)
@click.option(
    "--start",
    "starts",
    metavar="STATE",
    multiple=True,
    help="Start from a state such as '0-1 0-2:3', where 0-2 has color 3; may be repeated.",
)
@click.option(
    "--states", "file", type=FILE, metavar="FILE", help="Start from each coloring in FILE, or in -."
)
@monitor_checks_option
@click.option(
    "--without",
    type=click.Choice(REDUCTIONS),
    multiple=True,
    help="Make the runs that this reduction would save; may be repeated.",
)
@click.option("--max-runs", type=click.IntRange(min=1), metavar="N", help="Stop after N runs.")
@click.option(
    "--max-seconds", type=float, callback=_positive, metavar="S", help="Stop after S seconds."
)
@click.option(
    "--replay",
    "choices",
    metavar="CHOICES",
    callback=_parse_choices,
    help="Make one run from one state, taking the options at these positions, such as 0,2,1.",
)
@click.option("--trace", type=FILE, metavar="FILE", help="With --replay: write every step here.")
@json_option
@click.pass_context
def command(
    ctx: click.Context,
    procedure: str,
    vertices: int | None,
    starts: tuple[str, ...],
    file: str | None,
    checks: Level,
    without: tuple[str, ...],
    max_runs: int | None,
    max_seconds: float | None,
    choices: list[int] | None,
    trace: str | None,
    as_json: bool,
) -> None:
    """Run one call of a procedure, with checks on, along every sequence of choices.

    The exit code is 0 only if every sequence is covered and passes. It is 3 if one fails, and 2
    if a budget runs out first.
    """
    settings = Settings(procedure, checks, [name for name in REDUCTIONS if name not in without])
    if [vertices is not None, bool(starts), file is not None].count(True) != 1:
        raise click.UsageError("give one of --vertices N, --start STATE and --states FILE")
    given = read_states(file) if file is not None else list(map(parse_state, starts))
    if choices is not None:
        if len(given) != 1:
            raise click.UsageError("--replay needs exactly one start state")
        ctx.exit(_replay(settings, given[0], choices, trace, file, as_json))
    if trace is not None:
        raise click.UsageError("--trace goes with --replay, as a trace holds one run")
    states, total = _start_states(vertices, given)
    budget = Budget(max_runs, max_seconds)
    if total == 1:  # a bar of states would stand still
        with progress("explore", None, "runs") as advance:
            report = explore(states, settings, budget, after_run=lambda: advance(1))
    else:
        with progress("explore", total, "states") as advance:
            report = explore(states, settings, budget, lambda: advance(0), lambda: advance(1))
    if as_json:
        print_json(wording.report_json(report, settings, vertices))
    else:
        print_report("\n".join(wording.report_lines(report, settings, vertices)))
    ctx.exit(Exit.OK if report.ok else Exit.OUR_FAULT if report.failure else _NO_VERDICT)


def _start_states(
    vertices: int | None, given: list[StartState]
) -> tuple[Iterable[StartState], int | None]:
    if vertices is not None and vertices > _MOST_VERTICES_TO_COUNT:
        return all_states(vertices), None
    states = given if vertices is None else list(all_states(vertices))
    return states, len(states)


def _replay(
    settings: Settings,
    state: StartState,
    choices: Sequence[int],
    trace: str | None,
    file: str | None,
    as_json: bool,
) -> Exit:
    if trace == "-":
        raise click.UsageError("stdout holds the replay; give --trace a file")
    with saving_trace(trace, graph=file or "-", coloring="-", as_json=as_json) as writer:
        run = replay(
            settings.procedure, state, settings.checks, choices, [writer] if writer else []
        )
    if as_json:
        print_json(wording.replay_json(run, state, settings))
    else:
        print_report("\n".join(wording.replay_lines(run, state)))
    return Exit.OUR_FAULT if run.violation else Exit.OK
