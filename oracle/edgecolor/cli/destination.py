"""Where `color` and `minimize` put their colorings."""

import io
import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import islice
from typing import TextIO, TypeVar

import click

from edgecolor import Result
from edgecolor.base.atomic import replacing, would_overwrite
from edgecolor.base.errors import InputError
from edgecolor.cli.output import print_json, progress
from edgecolor.cli.reading import ReadingOptions, print_notes
from edgecolor.cli.usage import FILE
from edgecolor.formats import ReadGraph, read_graphs
from edgecolor.formats.colorings.writing import (
    ONE_GRAPH_ONLY,
    check_writable,
    coloring_lines,
    coloring_record,
    output_format,
)

__all__ = ["Destination", "open_destination", "output_options"]

_Command = TypeVar("_Command", bound=Callable[..., object])


def output_options(command: _Command) -> _Command:
    """Add the parameters `output` and `by_color`."""
    command = click.option(
        "--by-color", is_flag=True, help="Group the edges by color, as the rounds of a schedule."
    )(command)
    return click.option(
        "-o",
        "--output",
        type=FILE,
        metavar="FILE",
        help="Write the coloring here: .csv, .tsv, .json, .graphml, .dot, .svg, or else as text.",
    )(command)


@dataclass(frozen=True)
class Destination:
    """A file or stdout in some format, and stdout as well under `--json`."""

    stream: TextIO | None
    format: str
    as_json: bool
    by_color: bool

    def graphs(self, path: str, reading: ReadingOptions) -> Iterator[ReadGraph]:
        """The graphs of a file. One that could not be written is refused before it is colored."""
        graphs = read_graphs(path, **reading, keep_columns=self.format in ("csv", "tsv"))
        number = 0
        for number, read in _counted(graphs):
            print_notes(read, number)
            if number > 1 and self.format in ONE_GRAPH_ONLY:
                raise InputError(f"{read.source} holds several graphs; write them as text or JSON")
            check_writable(read.graph, self.format)
            yield read
        if not number:
            raise InputError(f"{path}: it holds no graph")

    def write(self, read: ReadGraph, result: Result, facts: Mapping[str, object]) -> None:
        """`facts` go into JSON, among those that every coloring has."""
        graph, colors = read.graph, result.colors
        facts = {
            "algorithm": result.algorithm,
            "vertices": len(graph.labels),
            "edges": len(graph.edges),
            "max_degree": result.max_degree,
            "colors_used": result.colors_used,
            **facts,
            "checks": dict(result.checks),
            "steps": result.steps,
            "input": read.as_dict(),
        }
        if self.stream:
            if self.format in ("csv", "tsv") and (encoding := read.dialect.marked_encoding):
                assert isinstance(self.stream, io.TextIOWrapper)  # a file, and still empty
                self.stream.reconfigure(encoding=encoding)
                self.stream.write("\ufeff")
            layout = (self.by_color, read.other_columns, read.dialect)
            self.stream.writelines(coloring_lines(self.format, graph, colors, facts, *layout))
            self.stream.flush()
        if self.as_json:
            print_json(coloring_record(graph, colors, facts, self.by_color))


@contextmanager
def open_destination(
    graph: str, output: str | None, *, as_json: bool, by_color: bool
) -> Iterator[Destination]:
    """A file is replaced only if the block ends normally."""
    if output in (None, "-") and as_json:
        yield Destination(None, "json", as_json, by_color)
    elif output is None or output == "-":
        if isinstance(sys.stdout, io.TextIOWrapper):  # a file format does not follow the locale
            sys.stdout.reconfigure(encoding="utf-8")
        yield Destination(sys.stdout, "text", as_json, by_color)
    elif would_overwrite(output, graph):
        raise InputError(f"{output} is the graph itself; write the coloring to another file")
    else:
        format = output_format(output)
        with replacing(output) as stream:
            yield Destination(stream, format, as_json, by_color)


def _counted(graphs: Iterator[ReadGraph]) -> Iterator[tuple[int, ReadGraph]]:
    """Number the graphs of a file, and from the second on show how many are done."""
    yield from enumerate(islice(graphs, 1), 1)
    with progress("colored", None, "graphs") as advance:
        for number, read in enumerate(graphs, 2):
            advance(1)
            yield number, read
