"""`edgecolor conform`: test another program and shrink the graphs it fails on."""

import math
import os
from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import Path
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
from edgecolor.conform.findings import Failure
from edgecolor.conform.hints import Hints
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.conform.judge import Claim
from edgecolor.conform.programs import Command, Program, PythonFunction
from edgecolor.conform.report import Replay, Report
from edgecolor.conform.saved import read_input, save_input
from edgecolor.conform.suite import Family, default_suite
from edgecolor.formats import read_graphs
from edgecolor.formats.wording import count

__all__ = ["command"]

_FAILURES_FOLDER = Path("edgecolor-failures")


def _seconds(ctx: click.Context, param: click.Parameter, value: float | None) -> float | None:
    if value is not None and not math.isfinite(value):
        raise click.BadParameter(f"{value} is not a number of seconds.")
    return value


@subcommand(
    "conform",
    "edgecolor conform -- ./my-colorer",
    "edgecolor conform --bound 2delta-1 --python my_module:color",
    "edgecolor conform --graphs bipartite-multi --many -- ./my-colorer",
)
@click.argument("words", nargs=-1, metavar="[-- COMMAND...]", shell_complete=FILE.shell_complete)
@click.option("--python", metavar="MODULE:FUNCTION", help="Test a function; FILE.py:FUNCTION too.")
@click.option("--many", is_flag=True, help="COMMAND loops over graphs, flushing a line for each.")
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
    default=Budget.max_failures,
    show_default=True,
    help="Stop when this many graphs have failed.",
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
    max_failures: int,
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
    """
    program = _program(words, python, many, palette)
    if junit:
        _protect_inputs(junit, [*add, *map(str, replay), *words, *_source_files(python)])
    graph_class = GraphClass(graphs)
    claim = Claim(graph_class, graph_class.default_bound if bound is None else bound, palette)
    suite = [_own_graphs(source, graph_class, reading) for source in add]
    suite += [_checked(str(path), [read_input(path)], graph_class) for path in replay]
    if not replay:
        suite += default_suite(graph_class, seed, rounds)
        _warn_if_unattainable(claim)
    budget = Budget(
        timeout, shrink_time, max_failures, max_vertices, max_edges, require_large, min_edges
    )
    arguments = _replay_arguments(claim, budget, save, words, python, many)
    # The report file is opened first, so that a bad path does not cost a whole run.
    with replacing(junit) if junit else nullcontext() as junit_stream:
        with progress("conform", None, "graphs") as advance:
            findings = run_campaign(program, suite, claim, budget, advance)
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


def _program(words: Sequence[str], python: str | None, many: bool, palette: Palette) -> Program:
    if os.name != "posix":
        raise InputError("conform needs POSIX process groups; on Windows, run it under WSL")
    if bool(words) == (python is not None):
        raise click.UsageError("Name one program: --python MODULE:FUNCTION, or -- COMMAND...")
    if python is None:
        return Command(words, many=many)
    return PythonFunction(python, first_color(palette))


def _source_files(python: str | None) -> list[str]:
    """Where the function may be: the file named, or the module's file under this folder."""
    place = (python or "").rpartition(":")[0]
    return [place, place.replace(".", "/") + ".py"]


def _protect_inputs(junit: str, inputs: Sequence[str]) -> None:
    for path in inputs:
        if would_overwrite(junit, path):
            raise InputError(f"--junit {junit} would overwrite {path}; choose another file")


def _own_graphs(source: str, graph_class: GraphClass, reading: ReadingOptions) -> Family:
    if graph_class.is_multi:
        reading = {**reading, "multigraph": True}
    graphs: list[Instance] = []
    for read in read_graphs(source, **reading):
        print_notes(read, len(graphs) + 1)
        graphs.append(Instance(len(read.graph.labels), tuple(read.graph.edges)))
    return _checked(source, graphs, graph_class)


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
        "--graphs": (claim.graph_class, GraphClass.SIMPLE),
        "--bound": (claim.bound, claim.graph_class.default_bound),
        "--palette": (claim.palette, "either"),
        "--min-edges": (budget.min_edges, 0),
        "--timeout": (budget.timeout, None),
        "--save": (save, _FAILURES_FOLDER),
        "--python": (python, None),
    }
    arguments = []
    for option, (given, default) in given_and_default.items():
        if given != default:
            arguments += [option, str(given)]
    return [*arguments, *(["--many"] if many else []), *(["--", *words] if words else [])]


def _saved(failure: Failure, folder: Path, arguments: Sequence[str]) -> Replay | None:
    try:
        path = save_input(failure.smallest.graph, failure.smallest.fault.rule, folder)
    except (OSError, InputError) as error:  # the verdict is worth more than the file
        note(f"note: the failing input was not saved ({error}); choose another folder with --save")
        return None
    return Replay(path, ["edgecolor", "conform", "--replay", str(path), *arguments])
