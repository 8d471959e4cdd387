"""`edgecolor color`."""

import io
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import islice
from typing import TextIO, Unpack

import click

import edgecolor
from edgecolor.api.options import Algorithm, CheckLevel, Choices
from edgecolor.base.atomic import replacing, would_overwrite
from edgecolor.base.errors import InputError
from edgecolor.cli.options import algorithm_option, checks_option, choice_options
from edgecolor.cli.output import json_option, note, print_json, progress
from edgecolor.cli.reading import ReadingOptions, graph_options, print_notes, text_options
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.formats import ReadGraph, read_graphs
from edgecolor.formats.colorings.writing import (
    ONE_GRAPH_ONLY,
    check_writable,
    coloring_lines,
    coloring_record,
    output_format,
)
from edgecolor.formats.wording import count
from edgecolor.traces.saving import saving_trace
from edgecolor_invariants.events import Observer

__all__ = ["command"]

_PROGRESS_STEPS = 1000


@subcommand("color", "edgecolor color petersen", "edgecolor color K7 -o colors.csv")
@click.argument("graph", type=FILE)
@algorithm_option
@checks_option
@choice_options
@click.option(
    "-o",
    "--output",
    metavar="FILE",
    help="Write the coloring here: .csv, .tsv, .json, .graphml, .dot, or else as text.",
)
@click.option("--trace", metavar="FILE", help="Write every step here, for check-trace or explain.")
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
        _destination(graph, output, as_json) as (stream, written_as),
        saving_trace(trace, graph=graph, coloring=output or "-", as_json=as_json) as observer,
    ):
        for number, read in _counted(read_graphs(graph, **reading)):
            print_notes(read, number)
            if number > 1 and written_as in ONE_GRAPH_ONLY:
                raise InputError(f"{read.source} holds several graphs; write them as text or JSON")
            if number > 1 and observer:
                raise InputError(f"{read.source} holds several graphs, and a trace holds one run")
            check_writable(read.graph, written_as)
            result = run.color(read, observer)
            facts = run.facts(read, result)
            if stream:
                stream.writelines(coloring_lines(written_as, read.graph, result.colors, facts))
                stream.flush()
            if as_json:
                print_json(coloring_record(read.graph, result.colors, facts))
            summary.add(read, result)
        if not summary.graphs:
            raise InputError(f"{graph}: it holds no graph")
    if not as_json:
        note(summary.text(checks))


def _counted(graphs: Iterator[ReadGraph]) -> Iterator[tuple[int, ReadGraph]]:
    """Number the graphs of a file, and from the second on show how many are done."""
    yield from enumerate(islice(graphs, 1), 1)
    with progress("colored", None, "graphs") as advance:
        for number, read in enumerate(graphs, 2):
            advance(1)
            yield number, read


@contextmanager
def _destination(
    graph: str, output: str | None, as_json: bool
) -> Iterator[tuple[TextIO | None, str]]:
    """Where the coloring goes, apart from `--json`, and in which format."""
    if output in (None, "-") and as_json:
        yield None, "json"
    elif output is None or output == "-":
        yield _utf8_stdout(), "text"
    elif would_overwrite(output, graph):
        raise InputError(f"{output} is the graph itself; write the coloring to another file")
    else:
        written_as = output_format(output)
        with replacing(output) as stream:
            yield stream, written_as


def _utf8_stdout() -> TextIO:
    """What is printed is a file format, so it does not follow the locale."""
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8")
    return sys.stdout


@dataclass(frozen=True)
class _Run:
    algorithm: Algorithm | None
    checks: CheckLevel
    choices: Choices
    seed: int

    def color(self, read: ReadGraph, observer: Observer | None) -> edgecolor.Result:
        with progress("coloring", _PROGRESS_STEPS, "steps") as advance:
            done = 0.0

            def report(fraction: float) -> None:
                nonlocal done
                before, done = done, min(done + fraction * _PROGRESS_STEPS, _PROGRESS_STEPS)
                advance(int(done) - int(before))

            options = (self.algorithm, self.checks, self.choices, self.seed)
            return edgecolor.color(read.graph, *options, observer=observer, progress=report)

    def facts(self, read: ReadGraph, result: edgecolor.Result) -> dict[str, object]:
        return {
            "algorithm": result.algorithm,
            "vertices": len(read.graph.labels),
            "edges": len(read.graph.edges),
            "max_degree": result.max_degree,
            "colors_used": result.colors_used,
            "check_level": self.checks,
            "choices": self.choices,
            "seed": self.seed,
            "checks": dict(result.checks),
            "cases": dict(result.cases),
            "steps": result.steps,
            "input": read.as_dict(),
        }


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
        return text
