"""`edgecolor color`."""

from dataclasses import dataclass, field
from typing import Unpack

import click

import edgecolor
from edgecolor.api.options import Algorithm, CheckLevel, Choices
from edgecolor.api.progress import edge_visits
from edgecolor.base.errors import InputError
from edgecolor.cli.destination import open_destination, output_options
from edgecolor.cli.options import algorithm_option, checks_option, choice_options
from edgecolor.cli.output import json_option, note, progress
from edgecolor.cli.reading import ReadingOptions, graph_options, text_options
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.formats import ReadGraph
from edgecolor.formats.wording import count
from edgecolor.traces.saving import saving_trace
from edgecolor_invariants.events import Observer

__all__ = ["command"]


@subcommand("color", "edgecolor color petersen", "edgecolor color K7 -o colors.csv")
@click.argument("graph", type=FILE)
@algorithm_option
@checks_option
@choice_options
@output_options
@click.option(
    "--trace", type=FILE, metavar="FILE", help="Write every step here, for check-trace or explain."
)
@graph_options
@text_options
@json_option
def command(
    graph: str,
    algorithm: Algorithm | None,
    checks: CheckLevel,
    choices: Choices,
    seed: int,
    output: str | None,
    by_color: bool,
    trace: str | None,
    as_json: bool,
    **reading: Unpack[ReadingOptions],
) -> None:
    """Color the edges of GRAPH, checking every invariant on the way.

    GRAPH is a file, - for stdin, or a built-in name such as petersen, K7 or K3,4. Each edge is
    printed as `u v color`, in the order of the input; a summary goes to stderr.
    """
    run = _Run(algorithm, checks, choices, seed)
    summary = _Summary()
    with (
        open_destination(graph, output, as_json=as_json, by_color=by_color) as destination,
        saving_trace(trace, graph=graph, coloring=output or "-", as_json=as_json) as observer,
    ):
        for read in destination.graphs(graph, reading):
            if summary.graphs and observer:
                raise InputError(f"{read.source} holds several graphs, and a trace holds one run")
            result = run.color(read, observer)
            settings = {"check_level": checks, "choices": choices, "seed": seed}
            destination.write(read, result, settings | {"cases": dict(result.cases)})
            summary.add(read, result)
    if not as_json:
        note(summary.text(checks))


@dataclass(frozen=True)
class _Run:
    algorithm: Algorithm | None
    checks: CheckLevel
    choices: Choices
    seed: int

    def color(self, read: ReadGraph, observer: Observer | None) -> edgecolor.Result:
        total = edge_visits(read.graph, self.algorithm)
        with progress("coloring", total, "edge visits") as advance:

            def report(share: float) -> None:
                advance(round(share * total))

            options = (self.algorithm, self.checks, self.choices, self.seed)
            return edgecolor.color(read.graph, *options, observer=observer, progress=report)


@dataclass
class _Summary:
    graphs: int = 0
    vertices: int = 0
    edges: int = 0
    max_degree: int = 0
    colors_used: int = 0
    checks: int = 0
    rules: set[str] = field(default_factory=set)
    algorithms: set[str] = field(default_factory=set)
    needs_wider_bound: bool = False
    may_need_fewer: bool = False

    def add(self, read: ReadGraph, result: edgecolor.Result) -> None:
        self.graphs += 1
        self.vertices += len(read.graph.labels)
        self.edges += len(read.graph.edges)
        self.max_degree = max(self.max_degree, result.max_degree)
        self.colors_used = max(self.colors_used, result.colors_used)
        self.checks += sum(result.checks.values())
        self.rules.update(result.checks)
        self.algorithms.add(result.algorithm)
        self.needs_wider_bound |= result.colors_used > result.max_degree + 1
        self.may_need_fewer |= result.colors_used > result.max_degree

    def text(self, level: str) -> str:
        size = f"{count(self.vertices, 'vertex', 'vertices')}, {count(self.edges, 'edge')}"
        degree, colors = f"Δ = {self.max_degree}", count(self.colors_used, "color")
        if self.graphs > 1:
            size = f"{self.graphs} graphs with {size} in all"
            degree, colors = f"Δ ≤ {self.max_degree}", f"at most {colors}"
        text = (
            f"{size}, {degree}: {colors} by {' and '.join(sorted(self.algorithms))}; "
            f"{count(self.checks, 'check')} of {count(len(self.rules), 'rule')} passed ({level})."
        )
        if self.needs_wider_bound:
            text += "\ngreedy-euler promises 2Δ−1 colors, not Δ+1: verify with --bound 2delta-1."
        if self.may_need_fewer:
            text += "\nFor the fewest colors, use edgecolor minimize."
        return text
