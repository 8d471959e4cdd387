"""Reading graphs: find the source, tell its format, parse it, and say what was changed."""

import importlib
import os
from collections.abc import Callable, Iterable, Iterator, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.detect import FORMATS, detect
from edgecolor.formats.graphs import count_matrix, edge_list
from edgecolor.formats.records import ReadGraph, Records, interpret
from edgecolor.formats.tables.cells import SEPARATORS
from edgecolor.formats.tables.layout import TableOptions
from edgecolor.formats.tables.table import Table
from edgecolor.formats.text.source import Source, open_source, source_name
from edgecolor.formats.wording import quote
from edgecolor.graphs.given import GivenGraph
from edgecolor.graphs.named import named_graph

_TABLES = ("edgelist", "csv", "tsv")
_MODULES = {"pace": "dimacs", "sparse6": "graph6", "mtx": "matrix_market", "json": "json_graph"}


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
    multiplicity: str | None = None,
    matrix: bool = False,
    keep_columns: bool = False,
) -> Iterator[ReadGraph]:
    """Yield the graphs of a file, of stdin (`-`) or of a built-in name, as they are read.

    Loops are dropped. Repeated and reciprocal records are merged, unless `multigraph` is set or
    the file declares parallel edges. `strict` refuses whatever would be dropped or merged.
    `header`, `columns` (two names, or two numbers from 1) and `separator` ("space", "tab",
    "comma", "semicolon" or "bar") settle the layout of a table. `multiplicity` names the column
    that says how many edges each row stands for. `matrix` reads a matrix of counts as a bipartite
    multigraph. `keep_columns` keeps a CSV's other columns, as `other_columns`.
    """
    path = os.fspath(source)
    for noun, given, known in (("format", format, FORMATS), ("separator", separator, SEPARATORS)):
        if given is not None and given not in known:
            raise InputError(f"there is no {noun} {quote(given)}; choose from {', '.join(known)}")
    if matrix and (columns, multiplicity) != (None, None):
        raise InputError("--matrix reads every column, so it takes no --columns or --multiplicity")
    told = TableOptions(header, columns, separator, multiplicity, format == "edgelist")
    name = source_name(path)
    if path != "-" and (os.path.isdir(path) or not os.path.exists(path)):
        built_in = _built_in(path)
        if matrix or multiplicity is not None:
            raise InputError(f"--matrix and --multiplicity are for files, and {path} is built in")
        yield built_in
        return
    with open_source(path, None, "--encoding", encoding) as text:
        format = format or detect(text, table_options=matrix or told != TableOptions())
        for records in _parse(text, format, told, matrix, keep_columns):
            records.notes[:0] = text.notes
            text.notes.clear()
            yield interpret(records, name, format, multigraph=multigraph, strict=strict)


def parser(format: str) -> Callable[[Source], Iterator[Records]]:
    """The reader of a format that is not a table, imported only now."""
    module = importlib.import_module(f"edgecolor.formats.graphs.{_MODULES.get(format, format)}")
    read: Callable[[Source], Iterator[Records]] = module.read
    return read


def _parse(
    text: Source, format: str, told: TableOptions, matrix: bool, keep_columns: bool
) -> Iterable[Records]:
    if format in _TABLES:
        table = Table(text.rows(), format, told.separator)
        if matrix:
            return [count_matrix.read_table(table, told.header)]
        return [edge_list.read(table, told, keep_columns)]
    if told != TableOptions():
        raise InputError(
            "--header, --columns, --separator and --multiplicity are for tables, and this is read "
            f"as {format}"
        )
    return count_matrix.read(text, format) if matrix else parser(format)(text)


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
