"""`edgecolor minimize`."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import TextIO, Unpack

import click

import edgecolor
from edgecolor.base.atomic import replacing, would_overwrite
from edgecolor.base.errors import InputError
from edgecolor.cli.destination import open_destination, output_options
from edgecolor.cli.output import Exit, budget_progress, json_option, note
from edgecolor.cli.reading import ReadingOptions, graph_options, text_options
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.formats import ReadGraph
from edgecolor.formats.wording import count, printable

__all__ = ["command"]


@subcommand(
    "minimize",
    "edgecolor minimize petersen --certificate why.json",
    "edgecolor minimize K6 --by-color -o rounds.csv",
)
@click.argument("graph", type=FILE)
@click.option(
    "--effort",
    type=float,
    metavar="N",
    default=1,
    show_default=True,
    help="The budget of counted work grows in proportion. 0 does not search.",
)
@click.option("--seed", type=int, default=0, show_default=True, help="Seeds the search.")
@output_options
@click.option(
    "--certificate",
    type=FILE,
    metavar="FILE",
    help="Write the proof of the lower bound here, for verify --bound optimal.",
)
@graph_options
@text_options
@json_option
def command(
    graph: str,
    effort: float,
    seed: int,
    output: str | None,
    by_color: bool,
    certificate: str | None,
    as_json: bool,
    **reading: Unpack[ReadingOptions],
) -> None:
    """Color the edges of GRAPH with the fewest colors, and prove that they are the fewest.

    GRAPH is a file, - for stdin, or a built-in name. If the budget runs out first, the summary
    gives both bounds, as in "3 or 4 colors". Ctrl-C ends the search and writes the best so far.
    """
    summary = _Summary()
    cut_short = False
    with (
        open_destination(graph, output, as_json=as_json, by_color=by_color) as destination,
        _certificate_file(certificate, graph, output) as certificates,
    ):
        for found in _minima(destination.graphs(graph, reading), effort, seed):
            if found is None:
                cut_short = True
                break
            read, best = found
            bounds = {"lower_bound": best.lower_bound, "optimal": best.optimal}
            proof = {"certificate": best.certificate, "reason": best.reason}
            run = {"effort": effort, "seed": seed, "interrupted": best.interrupted}
            destination.write(read, best, bounds | proof | run)
            if certificates:
                certificates.write(json.dumps(best.certificate) + "\n")
            summary.add(read, best)
    if not as_json:
        note(summary.text())
    if cut_short:
        note(f"interrupted: the colorings end after {count(summary.graphs, 'graph')}")
        raise SystemExit(Exit.INTERRUPTED)


def _minima(
    graphs: Iterator[ReadGraph], effort: float, seed: int
) -> Iterator[tuple[ReadGraph, edgecolor.Minimum] | None]:
    """Each graph with its answer, and then `None` if Ctrl-C may have left graphs without one."""
    best = None
    try:
        for read in graphs:
            if best is not None and best.interrupted:
                raise KeyboardInterrupt
            best = _search(read, effort, seed)
            yield read, best
    except KeyboardInterrupt:
        if best is None:
            raise
        yield None


def _search(read: ReadGraph, effort: float, seed: int) -> edgecolor.Minimum:
    with budget_progress("searching") as (spend, show):
        return edgecolor.minimize(
            read.graph,
            effort,
            seed,
            progress=spend,
            improved=lambda least, used: show(f"{least} to {used} colors"),
        )


@contextmanager
def _certificate_file(path: str | None, graph: str, output: str | None) -> Iterator[TextIO | None]:
    if path is None:
        yield None
        return
    if path == "-":
        raise InputError("--certificate takes a file; --json prints the certificate")
    if would_overwrite(path, graph):
        raise InputError(f"{path} is the graph itself; write the certificate to another file")
    if output and os.path.realpath(path) == os.path.realpath(output):
        raise InputError(f"{path} is the coloring itself; write the certificate to another file")
    with replacing(path) as stream:
        yield stream


@dataclass
class _Summary:
    graphs: int = 0
    optimal: int = 0
    above_degree: int = 0
    first: str = ""
    first_open: str = ""

    def add(self, read: ReadGraph, best: edgecolor.Minimum) -> None:
        self.graphs += 1
        self.optimal += best.optimal
        self.above_degree += best.lower_bound > best.max_degree
        answer = ("Interrupted. " if best.interrupted else "") + printable(str(best))
        if self.graphs == 1:
            vertices = count(len(read.graph.labels), "vertex", "vertices")
            edges = count(len(read.graph.edges), "edge")
            self.first = f"{vertices}, {edges}, Δ = {best.max_degree}.\n{answer}"
        if not (best.optimal or self.first_open):
            self.first_open = f"\nThe first that is open is graph {self.graphs}. {answer}"

    def text(self) -> str:
        if self.graphs == 1:
            return self.first
        return (
            f"{self.graphs:,} graphs: the fewest colors are proved for {self.optimal:,}, and more "
            f"than Δ are needed for {self.above_degree:,}.{self.first_open}"
        )
