"""`edgecolor minimize`."""

import json
import os
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import NamedTuple, TextIO, TypedDict, Unpack

import click

import edgecolor
from edgecolor.api.tiny import degree_and_index
from edgecolor.base.atomic import replacing, would_overwrite
from edgecolor.base.errors import InputError
from edgecolor.base.signals import CtrlC, holding_ctrl_c
from edgecolor.cli.bounds import per_color_option
from edgecolor.cli.destination import open_destination, output_options
from edgecolor.cli.output import Exit, budget_progress, json_option, note
from edgecolor.cli.reading import ReadingOptions, graph_options, text_options
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.cli.verify_report import which_graph
from edgecolor.formats import ReadGraph
from edgecolor.formats.wording import count, printable

__all__ = ["command"]


@subcommand(
    "minimize",
    "edgecolor minimize petersen --certificate why.json",
    "edgecolor minimize K6 --per-color 2 --by-color -o rounds.csv",
    "edgecolor minimize petersen --summary",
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
@per_color_option
@click.option("--balanced", is_flag=True, help="Give all colors equally many edges, within 1.")
@click.option(
    "--summary",
    is_flag=True,
    help="Print no coloring, but a tab-separated line for each graph: its name or its own line of "
    "graph6, vertices, edges, Δ, lower bound, colors, and optimal or open.",
)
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
    per_color: int | None,
    balanced: bool,
    summary: bool,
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
    if summary and (output is not None or by_color or as_json):
        raise InputError(
            "--summary prints no coloring, so it takes no -o, --by-color or --json; "
            "to keep its lines, add > FILE"
        )
    asked: _Asked = {"effort": effort, "seed": seed, "per_color": per_color, "balanced": balanced}
    numbers_suffice = summary and effort > 0 and per_color is None and certificate is None
    tally, cut_short = _Tally(), False
    with (
        holding_ctrl_c() as ctrl_c,
        open_destination(graph, output, as_json=as_json, by_color=by_color) as destination,
        _certificate_file(certificate, graph, output) as certificates,
    ):
        try:
            for number, read in enumerate(destination.graphs(graph, reading), 1):
                if ctrl_c.pressed:
                    raise KeyboardInterrupt
                ctrl_c.held = True  # a graph that has been read gets its coloring
                # The note on a lone graph gives the reason, which only `minimize` has.
                if numbers_suffice and number > 1 and (known := degree_and_index(read.graph)):
                    bounds = _Bounds(*known, known[1])
                else:
                    best = _search(read, asked, ctrl_c)
                    bounds = _Bounds(best.max_degree, best.lower_bound, best.colors_used)
                    tally.describe(read, number, best)
                    if not summary:
                        destination.write(read, best, _facts(best, asked))
                    if certificates:
                        certificates.write(json.dumps(best.certificate) + "\n")
                if summary:
                    print(_line(read, number, bounds), file=destination.stream, flush=True)
                tally.add(bounds)
                ctrl_c.held = False
        except KeyboardInterrupt:
            if ctrl_c.held or not tally.graphs:
                raise
            cut_short = True
        ctrl_c.held = True
    if not as_json:
        note(tally.text())
    if cut_short:
        note(f"interrupted: the colorings end after {count(tally.graphs, 'graph')}")
        raise SystemExit(Exit.INTERRUPTED)


class _Asked(TypedDict):
    effort: float
    seed: int
    per_color: int | None
    balanced: bool


class _Bounds(NamedTuple):
    degree: int
    least: int
    used: int


def _search(read: ReadGraph, asked: _Asked, ctrl_c: CtrlC) -> edgecolor.Minimum:
    with budget_progress("searching") as (spend, show):

        def progress(fraction: float) -> None:
            if ctrl_c.pressed:
                raise KeyboardInterrupt
            spend(fraction)

        return edgecolor.minimize(
            read.graph,
            **asked,
            progress=progress,
            improved=lambda least, used: show(f"{least} to {used} colors"),
        )


def _facts(best: edgecolor.Minimum, asked: _Asked) -> dict[str, object]:
    bounds = {"lower_bound": best.lower_bound, "optimal": best.optimal}
    proof = {"certificate": best.certificate, "reason": best.reason}
    return {**bounds, **proof, **asked, "interrupted": best.interrupted}


def _line(read: ReadGraph, number: int, bounds: _Bounds) -> str:
    name, (degree, least, used) = read.code or which_graph(read, number), bounds
    sizes = f"{len(read.graph.labels)}\t{len(read.graph.edges)}\t{degree}"
    return f"{name}\t{sizes}\t{least}\t{used}\t{'optimal' if least == used else 'open'}"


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


def _answer(best: edgecolor.Minimum) -> str:
    return ("Interrupted. " if best.interrupted else "") + printable(str(best))


@dataclass
class _Tally:
    graphs: int = 0
    optimal: int = 0
    above_degree: int = 0
    first: str = ""
    first_open: str = ""

    def add(self, bounds: _Bounds) -> None:
        self.graphs += 1
        self.optimal += bounds.least == bounds.used
        self.above_degree += bounds.least > bounds.degree

    def describe(self, read: ReadGraph, number: int, best: edgecolor.Minimum) -> None:
        if number == 1:
            vertices = count(len(read.graph.labels), "vertex", "vertices")
            edges = count(len(read.graph.edges), "edge")
            self.first = f"{vertices}, {edges}, Δ = {best.max_degree}.\n{_answer(best)}"
        if not (best.optimal or self.first_open):
            self.first_open = f"\nThe first that is open is graph {number}. {_answer(best)}"

    def text(self) -> str:
        if self.graphs == 1:
            return self.first
        return (
            f"{self.graphs:,} graphs: the fewest colors are proved for {self.optimal:,}, and more "
            f"than Δ are needed for {self.above_degree:,}.{self.first_open}"
        )
