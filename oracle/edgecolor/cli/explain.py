"""`edgecolor explain`."""

import os
import sys
import tempfile
import webbrowser
from collections.abc import Hashable, Iterator
from itertools import islice
from pathlib import Path
from typing import TypeVar, Unpack

import click
from click.core import ParameterSource

import edgecolor
from edgecolor.base.atomic import replacing, would_overwrite
from edgecolor.base.errors import InputError
from edgecolor.cli.options import algorithm_option, choice_options
from edgecolor.cli.output import Exit, json_option, note, print_json, print_report
from edgecolor.cli.reading import (
    ReadingOptions,
    coloring_options,
    graph_options,
    print_notes,
    text_options,
)
from edgecolor.cli.usage import FILE, completing, subcommand
from edgecolor.formats import (
    ListedColoring,
    ReadGraph,
    match_coloring,
    read_colorings,
    read_graphs,
    source_name,
)
from edgecolor.viewer import Explanation, explain, explain_case, explain_trace
from edgecolor_invariants import CASES

__all__ = ["command"]

_T = TypeVar("_T")

_CASE_NAMES = ("tour", "all", *CASES)
_FOR_A_GRAPH = (
    *("coloring", "procedure", "algorithm", "choices", "seed"),
    *("format", "multigraph", "strict", "header", "columns", "separator"),
    *("coloring_format", "coloring_encoding", "coloring_columns"),
)


def _list_cases(context: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        for case, meaning in CASES.items():
            click.echo(f"{case:32}{meaning}")
        note("--case also takes all, and tour for a guided run of Color-Many.")
        context.exit()


@subcommand(
    "explain",
    "edgecolor explain --case tour",
    "edgecolor explain K7 -o k7.html",
    "edgecolor explain --case merge-fans/II --text",
)
@click.argument("graph", required=False, type=FILE)
@click.option(
    "--trace", type=FILE, metavar="FILE", help="Show this trace, up to its first illegal step."
)
@click.option(
    "--case",
    metavar="NAME",
    shell_complete=completing(lambda: _CASE_NAMES),
    help="Show an example of this case; or all cases; or tour, a guided run of Color-Many.",
)
@click.option("--smallest", is_flag=True, help="Show the case on the fewest edges possible.")
@click.option(
    "--list-cases",
    is_flag=True,
    expose_value=False,
    callback=_list_cases,
    help="Print the names of the cases.",
)
@click.option(
    "-o",
    "--output",
    type=FILE,
    metavar="FILE",
    help="Write the page here; or one step, if it ends in .svg; or the text, if in .txt.",
)
@click.option("--text", is_flag=True, help="Print the steps as text.")
@click.option("--step", type=int, help="The step that an .svg file shows.")
@click.option(
    "--coloring", type=FILE, metavar="FILE", help="Start from this partial coloring of GRAPH."
)
@click.option(
    "--procedure",
    type=click.Choice(edgecolor.PROCEDURES),
    help="Show one call of this.  [default: color-many, if there is a --coloring]",
)
@algorithm_option
@choice_options
@graph_options
@text_options
@coloring_options
@json_option
def command(
    graph: str | None,
    trace: str | None,
    case: str | None,
    smallest: bool,
    output: str | None,
    text: bool,
    step: int | None,
    coloring: str | None,
    procedure: edgecolor.Procedure | None,
    algorithm: edgecolor.Algorithm | None,
    choices: edgecolor.Choices,
    seed: int,
    coloring_format: str | None,
    coloring_encoding: str | None,
    coloring_columns: list[str] | None,
    colors_as: str | None,
    as_json: bool,
    **reading: Unpack[ReadingOptions],
) -> None:
    """Show a run step by step: on GRAPH, from a trace, or from the gallery of cases.

    The page is one HTML file that works offline. Without -o it goes to a temporary file, whose
    name is printed, and from a terminal it is opened in the browser.
    """
    _check_sources(graph, trace, case)
    if smallest and case is None:
        raise click.UsageError("--smallest goes with --case.")
    form = _form(output, text, step)
    if as_json and output == "-" and form != "text":
        raise click.UsageError("the page and --json cannot both go to stdout.")
    _protect_inputs(output, graph, trace, coloring)
    if graph is not None:
        if graph == coloring == "-":
            raise InputError("the graph and the coloring cannot both come from stdin")
        read = _only(read_graphs(graph, **reading), source_name(graph), "graph")
        print_notes(read)
        start = None
        if coloring is not None:
            listed = read_colorings(
                coloring,
                format=coloring_format,
                encoding=coloring_encoding,
                columns=coloring_columns,
                colors_as=colors_as,
            )
            start = _partial_coloring(read, listed, source_name(coloring))
        explanation = explain(
            read.graph,
            start,
            algorithm=algorithm,
            procedure=procedure,
            choices=choices,
            seed=seed,
            title=read.source,
        )
    elif trace is not None:
        explanation = explain_trace(trace, encoding=reading["encoding"])
    else:
        explanation = explain_case(case or "", smallest=smallest)
    written = _deliver(explanation, form, step, output, as_json)
    if as_json:
        for report in explanation.reports(narration=form == "text"):
            print_json({"output": written} | report)
    if explanation.violation is not None:
        note(f"The trace is wrong, and is shown up to that step. {explanation.violation}")
        raise SystemExit(Exit.WRONG)


def _check_sources(graph: str | None, trace: str | None, case: str | None) -> None:
    if [graph, trace, case].count(None) != 2:
        raise click.UsageError("give exactly one of GRAPH, --trace FILE and --case NAME.")
    if graph is not None and graph in _CASE_NAMES and not os.path.exists(graph):
        raise click.UsageError(f"{graph} is a case, not a graph; write --case {graph}.")
    context = click.get_current_context()
    for name in _FOR_A_GRAPH if graph is None else ():
        if context.get_parameter_source(name) is ParameterSource.COMMANDLINE:
            flag = name.replace("_", "-")
            raise click.UsageError(f"--{flag} goes with GRAPH, not with --trace or --case.")


def _form(output: str | None, text: bool, step: int | None) -> str:
    suffix = Path(output or "").suffix.lower()
    if text and suffix in (".svg", ".html", ".htm"):
        raise click.UsageError(f"--text cannot go to a {suffix} file.")
    if step is not None and suffix != ".svg":
        raise click.UsageError("--step needs -o FILE.svg; in a page's address, use #step=N.")
    if suffix in (".png", ".pdf", ".jpg", ".jpeg", ".gif"):
        raise click.UsageError(f"there is no {suffix} output; write .html, .svg or .txt.")
    return "text" if text or suffix == ".txt" else "svg" if suffix == ".svg" else "html"


def _protect_inputs(output: str | None, *inputs: str | None) -> None:
    if output and any(path and would_overwrite(output, path) for path in inputs):
        raise InputError(f"{output} is an input; write to another file")


def _only(items: Iterator[_T], source: str, noun: str) -> _T:
    found = list(islice(items, 2))
    if len(found) != 1:
        held = f"several {noun}s" if found else f"no {noun}"
        raise InputError(f"{source}: it holds {held}, and explain shows one")
    return found[0]


def _partial_coloring(
    read: ReadGraph, colorings: Iterator[ListedColoring], name: str
) -> list[Hashable]:
    listed = _only(colorings, name, "coloring")
    try:
        matched = match_coloring(read, listed)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    if matched.mismatches:
        raise InputError(f"{name}: {matched.mismatches[0].message}")
    for remark in listed.notes + matched.notes:
        note(f"note: {name}: {remark}")
    return matched.colors


def _deliver(
    explanation: Explanation, form: str, step: int | None, output: str | None, as_json: bool
) -> str | None:
    """Return the file that was written, if any. With `--json`, nothing else goes to stdout."""
    if form == "svg":
        content = explanation.svg(step)
    else:
        content = explanation.text() if form == "text" else explanation.html()
    if output is not None and output != "-":
        with replacing(output) as stream:
            stream.write(content)
        return output
    if form == "html" and output is None:
        return _temporary_page(content, show=not as_json)
    if not as_json:
        print_report(content, newline=False)
    return None


def _temporary_page(page: str, show: bool) -> str:
    with tempfile.NamedTemporaryFile(prefix="edgecolor-", suffix=".html", delete=False) as file:
        file.write(page.encode())
    if show:
        click.echo(file.name)
        if sys.stdout.isatty():
            webbrowser.open(Path(file.name).as_uri())
    return file.name
