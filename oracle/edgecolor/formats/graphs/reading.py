"""Reading graphs: find the source, tell its format, parse it, and say what was changed."""

import importlib
import os
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

from edgecolor.base.errors import InputError
from edgecolor.formats.detect import FORMATS, detect
from edgecolor.formats.graphs import count_matrix, edge_list, matrix_market
from edgecolor.formats.graphs.sides import with_sides_apart
from edgecolor.formats.questions import Readings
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
_SAVED_BY_CONFORM = re.compile(r"-[0-9a-f]{10}\.v1\.txt\Z")  # which starts with `n m`


@dataclass(frozen=True)
class Options:
    """The keywords of `read_graphs`."""

    format: str | None
    multigraph: bool
    strict: bool
    encoding: str | None
    header: bool | None
    columns: Sequence[str] | None
    separator: str | None
    multiplicity: str | None
    matrix: bool
    bipartite: bool
    row_names: bool | None
    totals: bool | None
    keep_columns: bool = False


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
    bipartite: bool = False,
    row_names: bool | None = None,
    totals: bool | None = None,
    keep_columns: bool = False,
) -> Iterator[ReadGraph]:
    """Yield the graphs of a file, of stdin (`-`) or of a built-in name, as they are read.

    Loops are dropped. Repeated and reciprocal records are merged, unless `multigraph` is set or
    the file declares parallel edges. `strict` refuses whatever would be dropped or merged.
    `header`, `columns` (two names, or two numbers from 1) and `separator` ("space", "tab",
    "comma", "semicolon" or "bar") settle the layout of a table; if it stays in doubt, `InputError`
    lists the readings. `multiplicity` names the column that says how many edges each row stands
    for. `bipartite` says that the two columns name different things. `matrix` reads a matrix of
    counts as a bipartite multigraph; `row_names` and `totals` say whether it has these.
    `keep_columns` keeps a CSV's other columns, as `other_columns`.
    """
    layout = (header, columns, separator, multiplicity, matrix, bipartite, row_names, totals)
    options = Options(format, multigraph, strict, encoding, *layout, keep_columns)
    for readings in _read(os.fspath(source), options, every_way=False):
        yield readings.first


def graph_readings(path: str, options: Options) -> Iterator[Readings[ReadGraph]]:
    """As `read_graphs`, with all the plausible readings of a table in place of a question."""
    return _read(path, options, every_way=True)


def _read(path: str, options: Options, *, every_way: bool) -> Iterator[Readings[ReadGraph]]:
    _check(options)
    if path != "-" and (os.path.isdir(path) or not os.path.exists(path)):
        yield Readings({"": _built_in(path, options)})
        return
    told = TableOptions(options.header, options.columns, options.separator, options.multiplicity)
    if _SAVED_BY_CONFORM.search(path) and options.header is None:
        told = replace(told, header=True, is_saved=True)
    with open_source(path, None, "--encoding", options.encoding) as text:
        is_table = options.matrix or told != TableOptions()
        format = options.format or detect(text, table_options=is_table)

        def graph_of(records: Records) -> ReadGraph:
            records.notes[:0] = text.notes
            records = with_sides_apart(records) if options.bipartite else records
            return interpret(
                records,
                source_name(path),
                format,
                multigraph=options.multigraph,
                strict=options.strict,
            )

        def rivals(readings: Iterable[tuple[str, Records]]) -> Iterator[tuple[str, ReadGraph]]:
            for chosen, records in readings:
                with suppress(InputError):  # a rival may just drop out
                    yield chosen, graph_of(records)

        for parsed in _parse(text, format, told, options, every_way):
            (chosen, first), *others = parsed.by_options.items()
            graphs = {chosen: graph_of(first), **dict(rivals(others))}
            text.notes.clear()
            yield Readings(graphs, parsed.doubt, parsed.is_settled, rivals(parsed.remote))


def _check(options: Options) -> None:
    choices = (("format", options.format, FORMATS), ("separator", options.separator, SEPARATORS))
    for noun, given, known in choices:
        if given is not None and given not in known:
            raise InputError(f"there is no {noun} {quote(given)}; choose from {', '.join(known)}")
    if options.matrix and (options.columns, options.multiplicity) != (None, None):
        raise InputError("--matrix reads every column, so it takes no --columns or --multiplicity")
    if not options.matrix and (options.row_names, options.totals) != (None, None):
        raise InputError("--row-names and --totals serve only --matrix; add that")


def parser(format: str) -> Callable[[Source], Iterator[Records]]:
    """The reader of a format that is not a table, imported only now."""
    module = importlib.import_module(f"edgecolor.formats.graphs.{_MODULES.get(format, format)}")
    read: Callable[[Source], Iterator[Records]] = module.read
    return read


def _parse(
    text: Source, format: str, told: TableOptions, options: Options, every_way: bool
) -> Iterator[Readings[Records]]:
    if format in _TABLES:
        table = Table(text.rows(), format, told.separator, has_gaps=options.matrix)
        if options.matrix:
            stated = (told.header, options.row_names, options.totals)
            readings = Readings({"": count_matrix.read_table(table, *stated)})
        else:
            told = replace(
                told, is_edge_list=options.format == "edgelist", is_two_sided=options.bipartite
            )
            readings = edge_list.read(table, told, options.keep_columns, every_way)
        readings.first.dialect = table.dialect(text.marked_encoding)
        return iter([readings])
    if told != TableOptions() or (options.row_names, options.totals) != (None, None):
        raise InputError(
            "--header, --columns, --separator, --multiplicity, --row-names and --totals are for "
            f"tables, and this is read as {format}"
        )
    if options.bipartite and format in ("graph6", "sparse6"):
        raise InputError(f"--bipartite tells an edge's two ends apart, which {format} does not")
    if format == "mtx":
        graphs = matrix_market.read(text, as_counts=options.matrix, bipartite=options.bipartite)
    else:
        graphs = count_matrix.read(text, format) if options.matrix else parser(format)(text)
    return (Readings({"": records}) for records in graphs)


def _built_in(name: str, options: Options) -> ReadGraph:
    graph = named_graph(name)
    if graph is None:
        problem = "it is a directory" if os.path.isdir(name) else "no such file"
        raise InputError(
            f"cannot read {source_name(name)}: {problem}, and no built-in graph has that name "
            "(such as petersen, K7, K3,4, C5, P4, S6, Q3 or J5)"
        )
    if options.matrix or options.bipartite or options.multiplicity is not None:
        raise InputError(
            f"--matrix, --bipartite and --multiplicity are for files, and {name} is built in"
        )
    parallel = not GivenGraph(graph.edges).is_simple
    return ReadGraph(graph, [], name, "built-in", graph.edges, multigraph=parallel)
