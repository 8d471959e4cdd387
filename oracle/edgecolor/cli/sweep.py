"""`edgecolor sweep`: run the algorithms on every graph of a size, or of a stream."""

from collections.abc import Iterator
from pathlib import Path

import click

from edgecolor import ALGORITHMS
from edgecolor.api.options import Algorithm, CheckLevel, Choices
from edgecolor.cli.options import checks_option, choice_options
from edgecolor.cli.output import Exit, json_option, note, print_json, progress
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.exhaustive.sweep import sources
from edgecolor.exhaustive.sweep.checking import reproducing_command
from edgecolor.exhaustive.sweep.shards import DEFAULT_ALGORITHMS, Plan, Settings
from edgecolor.exhaustive.sweep.sweeping import Report, sweep
from edgecolor.exhaustive.sweep.workers import dask_cluster, local_cores
from edgecolor.formats.wording import count

__all__ = ["command"]


@subcommand(
    "sweep",
    "edgecolor sweep --vertices 6",
    "edgecolor sweep --vertices 5 --copies 8 --algorithm euler",
)
@click.option(
    "--vertices",
    type=click.IntRange(0, 32),
    metavar="N",
    help="Every graph on exactly N vertices, up to isomorphism. Above 8 this needs nauty.",
)
@click.option(
    "--multiplicity",
    type=click.IntRange(1, 1000),
    metavar="K",
    help="With --vertices: multigraphs too, with up to K edges between two vertices.",
)
@click.option(
    "--copies",
    type=click.IntRange(1, 100),
    metavar="K",
    help="With --vertices: K disjoint copies of each graph, which make euler call Color-Many.",
)
@click.option(
    "--graphs", type=FILE, metavar="FILE", help="A graph6 or sparse6 file, or - for standard input."
)
@click.option(
    "--algorithm",
    "algorithms",
    type=click.Choice(ALGORITHMS),
    multiple=True,
    help=f"Run only this one; may be repeated.  [default: {', '.join(DEFAULT_ALGORITHMS)}]",
)
@checks_option
@choice_options
@click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Shards to run at once.  [default: every core, or the whole cluster]",
)
@click.option("--scheduler", metavar="ADDRESS", help="Run on the workers of this Dask scheduler.")
@click.option(
    "--state",
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="Record finished shards here, and resume from them.",
)
@click.option(
    "--shard-size",
    type=click.IntRange(1, 10_000_000),
    metavar="N",
    help="Graphs in a shard.  [default: 200; more for the largest enumerations]",
)
@json_option
@click.pass_context
def command(
    ctx: click.Context,
    vertices: int | None,
    multiplicity: int | None,
    copies: int | None,
    graphs: str | None,
    algorithms: tuple[Algorithm, ...],
    checks: CheckLevel,
    choices: Choices,
    seed: int,
    jobs: int | None,
    scheduler: str | None,
    state: Path | None,
    shard_size: int | None,
    as_json: bool,
) -> None:
    """Run the algorithms, with checks on, on every graph of a size or of a stream.

    A graph with parallel edges gets greedy-euler alone. The exit code is 3 if a run fails.
    """
    chosen = tuple(name for name in ALGORITHMS if name in algorithms) or DEFAULT_ALGORITHMS
    source = _source(vertices, multiplicity, copies, graphs)
    plan = Plan(source, Settings(chosen, checks, choices, seed), shard_size)
    workers = local_cores(jobs) if scheduler is None else dask_cluster(scheduler, jobs, note)
    try:
        with progress("sweep", source.count, "graphs") as advance:
            report = sweep(plan, workers, state, advance)
    except sources.Miscount as error:
        note(f"error: {error}")
        ctx.exit(Exit.OUR_FAULT)
    if report.graphs_by_other_code:
        note(
            f"warning: {report.graphs_by_other_code:,} of the graphs were checked by another "
            "version of edgecolor (an earlier run's or a worker's), not by this one."
        )
    if as_json:
        print_json(report.as_dict())
    else:
        click.echo("\n".join(_text(report)))
    ctx.exit(Exit.OK if report.ok else Exit.OUR_FAULT)


def _source(
    vertices: int | None, multiplicity: int | None, copies: int | None, graphs: str | None
) -> sources.Source:
    if vertices is not None and graphs is None:
        return sources.disjoint_copies(sources.all_graphs(vertices, multiplicity or 1), copies or 1)
    if vertices is not None or graphs is None:
        raise click.UsageError("give either --vertices N or --graphs FILE")
    for option, value in ("--multiplicity", multiplicity), ("--copies", copies):
        if value is not None:
            raise click.UsageError(f"{option} goes with --vertices, not with --graphs")
    return sources.stream(graphs)


def _text(report: Report) -> Iterator[str]:
    tally, source, settings = report.tally, report.plan.source, report.plan.settings
    yield "ok: every run passed" if report.ok else f"FAILED runs: {tally.failed_runs:,}"
    yield f"graphs:  {tally.graphs:,} ({_reach(source)})"
    if report.resumed_graphs:
        yield f"resumed: {report.resumed_graphs:,} of them were finished earlier"
    yield "runs:    " + ", ".join(f"{name} {tally.runs[name]:,}" for name in settings.algorithms)
    yield f"checks:  {tally.checks.total():,} ({settings.checks})"
    if source.copies > 1:
        yield f"calls of Color-Many: {tally.cases['color-many']:,}"
    for failure in tally.failures:
        edges = " ".join(f"{u}-{v}" for u, v in failure.edges) or "none"
        yield f"\n{failure.algorithm} on {failure.graph} (line {failure.line}; edges: {edges})"
        yield f"  {failure.message}"
        yield f"  To reproduce it: {reproducing_command(failure, settings)}"
    if tally.failed_runs > len(tally.failures):
        yield f"\nThese are the {len(tally.failures)} failed runs with the fewest edges."


def _reach(source: sources.Source) -> str:
    if source.vertices is None:
        return f"from {source.name}"
    vertices = count(source.vertices, "vertex", "vertices")
    copies = f"{source.copies} copies of " if source.copies > 1 else ""
    if source.multiplicity == 1:
        return f"{copies}every graph on {vertices}"
    return f"{copies}every multigraph on {vertices}, multiplicity ≤ {source.multiplicity}"
