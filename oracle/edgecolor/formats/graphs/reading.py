"""Reading graphs: find the source, tell its format, parse it, and say what was changed."""

import importlib
import os
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

from edgecolor.base.errors import InputError
from edgecolor.formats.detect import FORMATS, detect
from edgecolor.formats.records import ReadGraph, Records, interpret
from edgecolor.formats.tables.separator import SEPARATORS
from edgecolor.formats.text.source import Source, open_source, source_name
from edgecolor.formats.wording import quote
from edgecolor.graphs.given import GivenGraph
from edgecolor.graphs.named import named_graph

_TABLES = ("edgelist", "csv", "tsv")
_MODULES = {
    "dimacs": "dimacs",
    "pace": "dimacs",
    "graph6": "graph6_file",
    "sparse6": "graph6_file",
    "mtx": "matrix_market",
    "graphml": "graphml",
    "gml": "gml",
    "dot": "dot",
    "json": "json_graph",
}


def read_graphs(
    source: str | os.PathLike[str],
    *,
    format: str | None = None,
    multigraph: bool = False,
    strict: bool = False,
    encoding: str | None = None,
    header: bool | None = None,
    columns: Sequence[str] | None = None,
    separator: str | None = None,
) -> Iterator[ReadGraph]:
    """Yield the graphs of a file, of stdin (`-`) or of a built-in name, as they are read.

    Loops are dropped. Repeated and reciprocal records are merged, unless `multigraph` is set or
    the file declares parallel edges. `strict` refuses whatever would be dropped or merged.
    `header`, `columns` (two names, or two numbers from 1) and `separator` ("space", "tab",
    "comma", "semicolon" or "bar") settle the layout of a table.
    """
    path = os.fspath(source)
    if format is not None and format not in FORMATS:
        raise InputError(f"there is no format {quote(format)}; choose from {', '.join(FORMATS)}")
    if separator is not None and separator not in SEPARATORS:
        raise InputError(
            f"there is no separator {quote(separator)}; choose from {', '.join(SEPARATORS)}"
        )
    if path != "-" and (os.path.isdir(path) or not os.path.exists(path)):
        yield _built_in(path)
        return
    with open_source(path, encoding, "--encoding") as text:
        format = format or detect(text)
        for records in _parse(text, format, header, columns, separator):
            read = interpret(
                records, source_name(path), format, multigraph=multigraph, strict=strict
            )
            yield replace(read, notes=text.notes + read.notes) if text.notes else read
            text.notes.clear()


def parser(format: str) -> Callable[[Source], Iterator[Records]]:
    """The reader of a format that is not a table, imported only now."""
    module = importlib.import_module(f"edgecolor.formats.graphs.{_MODULES[format]}")
    read: Callable[[Source], Iterator[Records]] = module.read
    return read


def _parse(
    text: Source,
    format: str,
    header: bool | None,
    columns: Sequence[str] | None,
    separator: str | None,
) -> Iterator[Records]:
    if format in _TABLES:
        from edgecolor.formats.graphs import edge_list

        return iter([edge_list.read(text, format, header, columns, separator)])
    if (header, columns, separator) != (None, None, None):
        raise InputError(
            f"--header, --columns and --separator are for tables, and this is read as {format}"
        )
    return parser(format)(text)


def _built_in(name: str) -> ReadGraph:
    graph = named_graph(name)
    if graph is None:
        problem = "it is a directory" if os.path.isdir(name) else "no such file"
        raise InputError(
            f"cannot read {source_name(name)}: {problem}, and no built-in graph has that name "
            "(such as petersen, K7, K3,4, C5, P4, S6, Q3 or J5)"
        )
    parallel = not GivenGraph(graph.edges).is_simple
    return ReadGraph(graph, [], name, "built-in", graph.edges, multigraph=parallel)
