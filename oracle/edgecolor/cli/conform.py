"""`edgecolor conform`: test another program and shrink the graphs it fails on."""

import math
import os
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
from random import Random
from typing import Unpack

import click

from edgecolor import Bound, Palette
from edgecolor.api.palettes import first_color
from edgecolor.base.atomic import replacing, would_overwrite
from edgecolor.base.errors import InputError
from edgecolor.cli.bounds import bound_option, palette_option
from edgecolor.cli.output import Exit, json_option, note, print_json, progress
from edgecolor.cli.reading import ReadingOptions, graph_options, print_notes, text_options
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.conform.budget import Budget
from edgecolor.conform.campaign import run_campaign
from edgecolor.conform.failure_report import Replay
from edgecolor.conform.findings import Failure
from edgecolor.conform.hints import Hints
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.judge import Claim
from edgecolor.conform.programs import Command, Program, PythonFunction, TracingCommand
from edgecolor.conform.report import Report
from edgecolor.conform.saved import read_input, save_input, trace_beside
from edgecolor.conform.states import partly_colored
from edgecolor.conform.steering import Steering
from edgecolor.conform.steps import CASES_OF
from edgecolor.conform.suite import Family, default_suite, procedure_suite
from edgecolor.formats import read_graphs
from edgecolor.formats.wording import count, printable
from edgecolor.viewer.limits import can_draw

__all__ = ["command"]

_FAILURES_FOLDER = Path("edgecolor-failures")
_COLORINGS_OF_AN_ADDED_GRAPH = 10


def _seconds(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
    if value is not None and not math.isfinite(value):
        raise click.BadParameter(f"{value} is not a number of seconds.")
    return value


@subcommand(
    "conform",
    "edgecolor conform -- ./my-colorer",
    "edgecolor conform --bound 2delta-1 --python my_module:color",
    "edgecolor conform --graphs bipartite-multi --many -- ./my-colorer",
    "edgecolor conform --procedure color-many --trace --many -- ./my-port",
)
@click.argument("words", nargs=-1, metavar="[-- COMMAND...]", shell_complete=FILE.shell_complete)
@click.option("--python", metavar="MODULE:FUNCTION", help="Test a function; FILE.py:FUNCTION too.")
@click.option("--many", is_flag=True, help="COMMAND loops over graphs, flushing each answer.")
@click.option(
    "--procedure",
    type=click.Choice(["color-one", "color-many"]),
    help="Judge one call of this, from start states.",
)
@click.option(
    "--trace", "traced", is_flag=True, help="The program answers with a trace; judge every step."
)
@click.option(
    "--graphs",
    type=click.Choice([each.value for each in GraphClass]),
    default="simple",
    show_default=True,
    help="The graphs that the program is meant for.",
)
@bound_option("delta+1; multi: 2delta-1; bipartite, bipartite-multi: delta")
@palette_option("either")
@click.option("--seed", default=0, show_default=True, help="Seed of the random graphs.")
@click.option(
    "--rounds",
    type=click.IntRange(min=1),
    default=1,
    help="A larger budget: draw the random graphs this many times.",
)
@click.option(
    "--add", type=FILE, metavar="GRAPH", multiple=True, help="Run this file's graphs as well."
)
@graph_options
@text_options
@click.option(
    "--replay",
    type=click.Path(dir_okay=False, path_type=Path),
    multiple=True,
    help="Run this saved input instead of the suite.",
)
@click.option("--max-vertices", type=click.IntRange(min=0), help="Leave out larger graphs.")
@click.option(
    "--min-edges", type=click.IntRange(min=0), default=0, help="Leave out smaller graphs."
)
@click.option("--max-edges", type=click.IntRange(min=0), help="Leave out larger graphs.")
@click.option(
    "--max-failures",
    type=click.IntRange(min=1),
    help=f"Stop after this many failing graphs.  [default: {Budget.max_failures}; 1 with --trace]",
)
@click.option(
    "--timeout",
    type=click.FloatRange(min=0, min_open=True),
    callback=_seconds,
    help="Seconds for one graph.  [default: 10; 30 above 200 edges]",
)
@click.option(
    "--require-large",
    is_flag=True,
    help="Fail a program that is too slow for the large graphs, instead of not judging them.",
)
@click.option(
    "--shrink-time",
    type=click.FloatRange(min=0),
    callback=_seconds,
    default=Budget.shrink_time,
    show_default=True,
    help="Seconds for shrinking one failure.",
)
@click.option(
    "--save",
    type=click.Path(file_okay=False, path_type=Path),
    default=_FAILURES_FOLDER,
    show_default=True,
    help="Folder for the failing inputs.",
)
@click.option("--junit", type=click.Path(dir_okay=False), help="Also write a JUnit XML report.")
@json_option
def command(
    words: tuple[str, ...],
    python: str | None,
    many: bool,
    procedure: str | None,
    traced: bool,
    graphs: str,
    bound: Bound | None,
    palette: Palette,
    seed: int,
    rounds: int,
    add: tuple[str, ...],
    replay: tuple[Path, ...],
    max_vertices: int | None,
    min_edges: int,
    max_edges: int | None,
    max_failures: int | None,
    timeout: float | None,
    require_large: bool,
    shrink_time: float,
    save: Path,
    junit: str | None,
    as_json: bool,
    **reading: Unpack[ReadingOptions],
) -> None:
    """Test another edge-coloring program, and shrink the graphs that it fails on.

    COMMAND reads "n m" and then m lines "u v" (vertices 0..n-1) from stdin. It prints m integers,
    one color for each edge in order, counted from 0 or from 1. FUNCTION(n, edges) returns them.

    With --procedure the lines are "u v color", where colors are 1..Δ+1 and 0 is uncolored, and
    FUNCTION takes the colors as a third argument.
    """
    claim = _claim(GraphClass(graphs), bound, palette, procedure, traced)
    program = _program(words, python, many, claim)
    if junit:
        _protect_inputs(junit, [*add, *map(str, replay), *words, *_source_files(python)])
    suite = [_own_graphs(source, claim, seed, reading) for source in add]
    for path in replay:
        saved = read_input(path, colored=procedure is not None)
        suite.append(_checked(str(path), [saved], claim.graph_class))
    steering = Steering(CASES_OF[procedure]) if procedure and traced else None
    if procedure and not replay:
        suite += procedure_suite(steering, seed, rounds)
    elif not replay:
        suite += default_suite(claim.graph_class, seed, rounds, traced)
        _warn_if_unattainable(claim)
    # One wrong step breaks a different rule on each graph, and each would be shrunk.
    max_failures = max_failures or (1 if traced else Budget.max_failures)
    budget = Budget(
        timeout, shrink_time, max_failures, max_vertices, max_edges, require_large, min_edges
    )
    arguments = _replay_arguments(claim, budget, save, words, python, many)
    # The report file is opened first, so that a bad path does not cost a whole run.
    with replacing(junit) if junit else nullcontext() as junit_stream:
        with progress("conform", None, "graphs") as advance:
            try:
                findings = run_campaign(program, suite, claim, budget, advance, steering)
            except BaseException as interruption:
                for remark in getattr(interruption, "__notes__", ()):
                    note(printable(remark))
                raise
        replays = [_saved(failure, save, arguments) for failure in findings.failures]
        report = Report(findings, replays, seed, Hints(findings, many and not python, program.many))
        if junit_stream:
            junit_stream.write(report.as_junit())
    if as_json:
        print_json(report.as_json())
        if findings.not_judged:
            note(f"note: {count(findings.not_judged, 'large graph')} could not be judged")
        if findings.undecided:
            note(f"note: {count(findings.undecided, 'answer')} could not be judged optimal or not")
    else:
        click.echo(report.as_text())
    click.get_current_context().exit(Exit.OK if findings.ok else Exit.WRONG)


def _claim(
    graph_class: GraphClass,
    bound: Bound | None,
    palette: Palette,
    procedure: str | None,
    trace: bool,
) -> Claim:
    if (procedure or trace) and palette == "from-0":
        raise click.UsageError("With --procedure or --trace, colors count from 1.")
    if procedure is None:
        return Claim(
            graph_class, graph_class.default_bound if bound is None else bound, palette, trace=trace
        )
    if graph_class is not GraphClass.SIMPLE or bound not in (None, "delta+1") or palette == "any":
        raise click.UsageError(
            "--procedure takes simple graphs and the colors 1..Δ+1; "
            "leave out --graphs, --bound and --palette."
        )
    return Claim(graph_class, "delta+1", "from-1", procedure, trace)


def _program(words: Sequence[str], python: str | None, many: bool, claim: Claim) -> Program:
    if os.name != "posix":
        raise InputError("conform needs POSIX process groups; on Windows, run it under WSL")
    if bool(words) == (python is not None):
        raise click.UsageError("Name one program: --python MODULE:FUNCTION, or -- COMMAND...")
    if python is None:
        return (TracingCommand if claim.trace else Command)(words, many=many)
    procedure = claim.procedure is not None
    return PythonFunction(
        python, first_color(claim.palette), procedure=procedure, trace=claim.trace
    )


def _source_files(python: str | None) -> list[str]:
    """Where the function may be: the file named, or the module's file under this folder."""
    place = (python or "").rpartition(":")[0]
    return [place, place.replace(".", "/") + ".py"]


def _protect_inputs(junit: str, inputs: Sequence[str]) -> None:
    for path in inputs:
        if would_overwrite(junit, path):
            raise InputError(f"--junit {junit} would overwrite {path}; choose another file")


def _own_graphs(source: str, claim: Claim, seed: int, reading: ReadingOptions) -> Family:
    if claim.graph_class.is_multi:
        reading = {**reading, "multigraph": True}
    graphs: list[Instance] = []
    for read in read_graphs(source, **reading):
        print_notes(read, len(graphs) + 1)
        graphs.append(Instance(len(read.graph.labels), tuple(read.graph.edges)))
    family = _checked(source, graphs, claim.graph_class)
    if claim.procedure is None:
        return family
    return Family(source, partly_colored(graphs, _COLORINGS_OF_AN_ADDED_GRAPH, Random(seed)))


def _checked(source: str, graphs: Sequence[Instance], graph_class: GraphClass) -> Family:
    for number, graph in enumerate(graphs, start=1):
        if objection := graph_class.objection(graph):
            raise InputError(
                f"{source}: graph {number} has {objection}, which --graphs {graph_class} rules out"
            )
    return Family(source, graphs)


def _warn_if_unattainable(claim: Claim) -> None:
    if claim.bound in claim.graph_class.unattainable_bounds:
        note(
            f"note: some graphs of --graphs {claim.graph_class} need more than {claim.bound} "
            "colors, so no program can pass the whole suite"
        )


def _replay_arguments(
    claim: Claim,
    budget: Budget,
    save: Path,
    words: Sequence[str],
    python: str | None,
    many: bool,
) -> list[str]:
    """The options that a verdict depends on, where they differ from the defaults."""
    given_and_default = {
        "--procedure": (claim.procedure, None),
        "--graphs": (claim.graph_class, GraphClass.SIMPLE),
        "--bound": (claim.bound, claim.graph_class.default_bound),
        "--palette": (claim.palette, "from-1" if claim.procedure else "either"),
        "--min-edges": (budget.min_edges, 0),
        "--timeout": (budget.timeout, None),
        "--save": (save, _FAILURES_FOLDER),
        "--python": (python, None),
    }
    arguments = []
    for option, (given, default) in given_and_default.items():
        if given != default:
            arguments += [option, str(given)]
    arguments += ["--trace"] * claim.trace + ["--many"] * many
    return [*arguments, "--", *words] if words else arguments


def _saved(failure: Failure, folder: Path, arguments: Sequence[str]) -> Replay | None:
    smallest, graph = failure.smallest, failure.smallest.graph
    try:
        path = save_input(graph, smallest.fault.rule, folder, smallest.steps)
    except (OSError, InputError) as error:  # the verdict is worth more than the file
        note(f"note: the failing input was not saved ({error}); choose another folder with --save")
        return None
    command = ["edgecolor", "conform", "--replay", str(path), *arguments]
    if not smallest.steps:
        return Replay(path, command)
    trace = trace_beside(path)
    form = [] if can_draw(graph.vertices, len(graph.edges)) else ["--text"]
    return Replay(path, command, trace, ["edgecolor", "explain", "--trace", str(trace), *form])
