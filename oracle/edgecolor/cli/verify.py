"""`edgecolor verify`."""

import os
import shlex
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from itertools import zip_longest
from typing import TypeVar, Unpack

import click

import edgecolor
from edgecolor.base.errors import InputError
from edgecolor.cli.bounds import bound_option, palette_option, per_color_option
from edgecolor.cli.certificates import read_certificates
from edgecolor.cli.output import Exit, json_option, note, print_json, print_report
from edgecolor.cli.reading import (
    ReadingOptions,
    coloring_options,
    graph_options,
    print_notes,
    text_options,
)
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.cli.verify_readings import settled_report
from edgecolor.cli.verify_report import Question, which_graph
from edgecolor.formats import (
    match_coloring,
    read_colorings,
    read_graphs,
    source_name,
)
from edgecolor.formats.colorings.reading import coloring_readings
from edgecolor.formats.graphs.reading import Options, graph_readings
from edgecolor.formats.wording import printable

__all__ = ["command"]

_Graph = TypeVar("_Graph")
_Coloring = TypeVar("_Coloring")


@subcommand(
    "verify",
    "edgecolor verify graph.txt coloring.txt",
    "edgecolor verify graph.txt coloring.txt --bound delta --palette from-0",
    "edgecolor verify graph.txt coloring.txt --bound optimal --certificate proof.json",
)
@click.argument("graph", type=FILE)
@click.argument("coloring", type=FILE)
@bound_option("delta+1, or 2delta-1 if there are parallel edges")
@palette_option(None)
@per_color_option
@click.option(
    "--certificate",
    type=FILE,
    metavar="FILE",
    help="For --bound optimal: a proof that no fewer colors suffice, as `minimize --json` prints.",
)
@click.option(
    "--effort",
    type=click.FloatRange(min=0),
    default=1,
    show_default=True,
    metavar="N",
    help="For --bound optimal: how long to search for a proof or a better coloring.",
)
@graph_options
@text_options
@coloring_options
@json_option
def command(
    graph: str,
    coloring: str,
    bound: edgecolor.Bound | None,
    palette: edgecolor.Palette | None,
    per_color: int | None,
    certificate: str | None,
    effort: float,
    coloring_format: str | None,
    coloring_encoding: str | None,
    coloring_columns: list[str] | None,
    colors_as: str | None,
    as_json: bool,
    **reading: Unpack[ReadingOptions],
) -> None:
    """Judge whether COLORING is a complete, proper edge coloring of GRAPH within the bound.

    GRAPH is a file, - for stdin, or a built-in name. COLORING is a file or -: rows of `u v color`
    in any order, one color a line in edge order, or anything that `edgecolor color` writes.

    With --bound optimal, the exit code is 0 if the coloring is shown to be optimal, 1 if it is
    wrong or fewer colors suffice, and 2 if neither could be shown. Under --per-color, only the
    colorings that keep the cap compete, and the default bound rises to what the cap demands.
    """
    if graph == coloring == "-":
        raise InputError("the graph and the coloring cannot both come from stdin")
    if certificate == "-" and "-" in (graph, coloring):
        raise InputError("the certificate cannot share stdin with the graph or the coloring")
    if certificate is not None and bound != "optimal":
        raise InputError("--certificate serves only --bound optimal; add that")
    certificates = None if certificate is None else read_certificates(certificate)
    question = Question(bound, palette, per_color, effort, certificates)
    graphs = graph_readings(graph, Options(**reading))
    colorings = coloring_readings(
        coloring, coloring_format, coloring_encoding, coloring_columns, colors_as
    )
    outcomes: set[Exit] = set()
    name = source_name(coloring)
    with _asking_about_order(graph, coloring):
        for number, reads, lists in _in_step(graphs, colorings, source_name(graph), name):
            read = reads.first
            try:
                report = settled_report(partial(question.answer, number, name=name), reads, lists)
            except edgecolor.Undecided as error:  # the other graphs of the file are still judged
                print_notes(read, number)
                note(f"{which_graph(read, number)}: {error}")
                outcomes.add(Exit.BAD_INPUT)
                if as_json:
                    print_json({"ok": None, "undecided": str(error), "input": read.as_dict()})
                continue
            print_notes(report.read, number)
            for remark in report.notes:
                note(f"note: {name}: {remark}")
            outcomes.add(Exit.OK if report.ok else Exit.WRONG)
            if as_json:
                print_json(report.as_dict())
            else:
                print_report("\n".join(map(printable, report.lines())))
    raise SystemExit(Exit.WRONG if Exit.WRONG in outcomes else max(outcomes, default=Exit.OK))


@contextmanager
def _asking_about_order(graph: str, coloring: str) -> Iterator[None]:
    """Add to an error that the files fit each other the other way round, if they do."""
    try:
        yield
    except InputError as error:
        if not _fit(graph=coloring, coloring=graph) or _fit(graph, coloring):
            raise
        swapped = printable(shlex.join(["edgecolor", "verify", coloring, graph]))
        raise InputError(f"{error}\nThe graph comes first. Did you mean: {swapped}") from None


def _fit(graph: str, coloring: str) -> bool:
    for path in (graph, coloring):
        if path == "-" or (os.path.exists(path) and not os.path.isfile(path)):
            return False  # a stream cannot be read again
    try:
        read, listed = next(read_graphs(graph)), next(read_colorings(coloring))
        return bool(read.graph.edges) and not match_coloring(read, listed).mismatches
    except (InputError, StopIteration):
        return False


def _in_step(
    graphs: Iterator[_Graph], colorings: Iterator[_Coloring], graph: str, name: str
) -> Iterator[tuple[int, _Graph, _Coloring]]:
    for number, (read, listed) in enumerate(zip_longest(graphs, colorings), 1):
        if read is None:
            raise InputError(f"{name}: coloring {number} has no graph to go with it")
        if listed is None:
            raise InputError(f"{name}: there is no coloring for graph {number} of {graph}")
        yield number, read, listed
