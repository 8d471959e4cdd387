"""`edgecolor verify`."""

import os
import shlex
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import zip_longest
from typing import Unpack

import click

import edgecolor
from edgecolor.base.errors import InputError
from edgecolor.cli.bounds import bound_option, palette_option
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
from edgecolor.cli.verify_report import Question, which_graph
from edgecolor.formats import (
    ListedColoring,
    ReadGraph,
    match_coloring,
    read_colorings,
    read_graphs,
    source_name,
)
from edgecolor.formats.wording import printable

__all__ = ["command"]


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
    certificate: str | None,
    effort: float,
    coloring_format: str | None,
    coloring_encoding: str | None,
    coloring_columns: list[str] | None,
    as_json: bool,
    **reading: Unpack[ReadingOptions],
) -> None:
    """Judge whether COLORING is a complete, proper edge coloring of GRAPH within the bound.

    GRAPH is a file, - for stdin, or a built-in name. COLORING is a file or -: rows of `u v color`
    in any order, one color a line in edge order, or anything that `edgecolor color` writes.

    With --bound optimal, the exit code is 0 if the coloring is shown to be optimal, 1 if it is
    wrong or fewer colors suffice, and 2 if neither could be shown.
    """
    if graph == coloring == "-":
        raise InputError("the graph and the coloring cannot both come from stdin")
    if certificate == "-" and "-" in (graph, coloring):
        raise InputError("the certificate cannot share stdin with the graph or the coloring")
    if certificate is not None and bound != "optimal":
        raise InputError("--certificate serves only --bound optimal; add that")
    certificates = None if certificate is None else read_certificates(certificate)
    question = Question(bound, palette, effort, certificates)
    graphs = read_graphs(graph, **reading)
    colorings = read_colorings(
        coloring, format=coloring_format, encoding=coloring_encoding, columns=coloring_columns
    )
    outcomes: set[Exit] = set()
    with _asking_about_order(graph, coloring):
        for number, read, listed in _in_step(graphs, colorings, source_name(coloring)):
            print_notes(read, number)
            try:
                report = question.answer(number, read, listed, source_name(coloring))
            except edgecolor.Undecided as error:  # the other graphs of the file are still judged
                note(f"{which_graph(read, number)}: {error}")
                outcomes.add(Exit.BAD_INPUT)
                if as_json:
                    print_json({"ok": None, "undecided": str(error), "input": read.as_dict()})
                continue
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
        if not _fit(graph=coloring, coloring=graph):
            raise
        swapped = printable(shlex.join(["edgecolor", "verify", coloring, graph]))
        raise InputError(f"{error}\nThe graph comes first. Did you mean: {swapped}") from None


def _fit(graph: str, coloring: str) -> bool:
    for path in (graph, coloring):
        if path == "-" or (os.path.exists(path) and not os.path.isfile(path)):
            return False  # a stream cannot be read again
    try:
        _, read, listed = next(_in_step(read_graphs(graph), read_colorings(coloring), coloring))
        return bool(read.graph.edges) and not match_coloring(read, listed).mismatches
    except (InputError, StopIteration):
        return False


def _in_step(
    graphs: Iterator[ReadGraph], colorings: Iterator[ListedColoring], name: str
) -> Iterator[tuple[int, ReadGraph, ListedColoring]]:
    for number, (read, listed) in enumerate(zip_longest(graphs, colorings), 1):
        if read is None:
            raise InputError(f"{name}: coloring {number} has no graph to go with it")
        if listed is None:
            raise InputError(f"{name}: there is no coloring for graph {number} of {read.source}")
        yield number, read, listed
