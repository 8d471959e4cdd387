"""The options of every command that reads graphs. Each is named as `read_graphs` names it."""

from collections.abc import Callable
from functools import partial
from typing import TypedDict, TypeVar

import click

from edgecolor.cli.output import note
from edgecolor.cli.usage import ReadingOption
from edgecolor.formats import COLORING_FORMATS, FORMATS, ReadGraph
from edgecolor.formats.colorings.reading import COLORS_AS
from edgecolor.formats.tables.cells import SEPARATORS, separated

__all__ = ["ReadingOptions", "coloring_options", "graph_options", "print_notes", "text_options"]

_Command = TypeVar("_Command", bound=Callable[..., object])
_option = partial(click.option, cls=ReadingOption)


class ReadingOptions(TypedDict):
    """What `graph_options` and `text_options` pass to a command, to hand on to `read_graphs`."""

    format: str | None
    multigraph: bool
    strict: bool
    encoding: str | None
    header: bool | None
    columns: list[str] | None
    separator: str | None
    multiplicity: str | None
    matrix: bool
    bipartite: bool
    row_names: bool | None
    totals: bool | None


def graph_options(command: _Command) -> _Command:
    """Add the parameters `format`, `multigraph` and `strict`."""
    command = _option(
        "--strict", is_flag=True, help="Refuse loops and repeated edges; do not drop or merge them."
    )(command)
    command = _option(
        "--multigraph", is_flag=True, help="Keep repeated edges: each record is an edge."
    )(command)
    return _option(
        "--format",
        type=click.Choice(FORMATS, case_sensitive=False),
        metavar="NAME",
        help=f"{', '.join(FORMATS)}.  [default: told by content and extension]",
    )(command)


def text_options(command: _Command) -> _Command:
    """Add the other `ReadingOptions`, which say how a file is laid out."""
    command = _option(
        "--totals/--no-totals",
        default=None,
        help="Whether a matrix has a row or column of sums, which is then left out.",
    )(command)
    command = _option(
        "--row-names/--no-row-names",
        default=None,
        help="Whether a matrix's first column names its rows.",
    )(command)
    command = _option(
        "--matrix",
        is_flag=True,
        help="Read a matrix of counts: each row is joined to each column that many times.",
    )(command)
    command = _option(
        "--bipartite",
        is_flag=True,
        help="The two columns name different things, such as teachers and classes: 1,1 is an edge.",
    )(command)
    command = _option(
        "--multiplicity",
        metavar="COLUMN",
        help="The column that counts the parallel edges of each row, by name or by number.",
    )(command)
    command = _option(
        "--separator",
        type=click.Choice(list(SEPARATORS), case_sensitive=False),
        metavar="NAME",
        help=f"Between a table's cells: {', '.join(SEPARATORS)}.  [default: told by content]",
    )(command)
    command = _option(
        "--columns",
        metavar="U,V",
        callback=_split_columns,
        help="The columns of a table that hold an edge's ends, by name or by number from 1.",
    )(command)
    command = _option(
        "--header/--no-header",
        default=None,
        help="Whether a table's first row names its columns.  [default: told by content]",
    )(command)
    return _option("--encoding", metavar="NAME", help="The graph file's encoding, such as cp1251.")(
        command
    )


def coloring_options(command: _Command) -> _Command:
    """Add `coloring_format`, `coloring_encoding`, `coloring_columns` and `colors_as`."""
    command = _option(
        "--colors-as",
        type=click.Choice(COLORS_AS, case_sensitive=False),
        help="Whether 3.1 and 3.10 are two colors or one.",
    )(command)
    command = _option(
        "--coloring-columns",
        metavar="U,V,COLOR",
        callback=_split_columns,
        help="As --columns, for the coloring.",
    )(command)
    command = _option(
        "--coloring-encoding", metavar="NAME", help="As --encoding, for the coloring."
    )(command)
    return _option(
        "--coloring-format",
        type=click.Choice(COLORING_FORMATS, case_sensitive=False),
        metavar="NAME",
        help=f"{', '.join(COLORING_FORMATS)}.",
    )(command)


def _split_columns(_: click.Context, __: click.Parameter, value: str | None) -> list[str] | None:
    """A name that holds a comma is quoted, as in CSV."""
    return None if value is None else separated(1, value, iter(()), ",")


def print_notes(read: ReadGraph, number: int = 1) -> None:
    """Tell the user what was changed or assumed in reading the `number`th graph of a file."""
    place = read.source if number == 1 else f"{read.source}, graph {number}"
    for text in read.notes:
        note(f"note: {place}: {text}")
