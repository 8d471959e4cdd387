"""What a file lists, and the graph that this means: direction ignored, repeats merged."""

from array import array
from collections.abc import Container, Hashable, Sequence
from dataclasses import dataclass, field

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.wording import count, edge_name, name
from edgecolor.graphs.labeled import LabeledGraph

_IF_TWO_SIDED = "if the two columns are numbered apart, --bipartite makes 1-1 an edge"


@dataclass(frozen=True)
class OtherColumns:
    """The columns of a table that are no part of the graph, with a row for each record or edge."""

    names: Sequence[str] = ()
    rows: Sequence[Sequence[str]] = ()

    @staticmethod
    def of(header: list[str], rows: list[list[str]], but: Sequence[int]) -> "OtherColumns":
        used = {at for row in (header, *rows) for at, cell in enumerate(row) if cell and rows}
        kept = sorted(used.difference(but))

        def pick(row: list[str]) -> list[str]:
            return [row[at] if at < len(row) else "" for at in kept]

        names = [cell or f"column{at + 1}" for at, cell in zip(kept, pick(header), strict=True)]
        return OtherColumns(names, list(map(pick, rows)) if kept else ())


@dataclass(frozen=True)
class Dialect:
    """How a CSV is written, so that the spreadsheet that saved the input opens it."""

    separator: str = ","
    marked_encoding: str | None = None  # the one whose byte-order mark begins the file


@dataclass
class Records:
    """One graph exactly as its file lists it, loops and repeats included."""

    labels: Sequence[Hashable]
    pairs: list[tuple[int, int]]
    lines: Sequence[int] = ()  # where each pair stands, in formats that have lines
    colors: Sequence[object] = ()  # what each pair is colored, in formats that can say
    parallel: bool = False  # the file declares that repeated pairs are parallel edges
    two_sided: bool = False  # the pair 1 2 of the file joins the vertices r1 and c2
    notes: list[str] = field(default_factory=list)
    other_columns: OtherColumns = field(default_factory=OtherColumns)
    dialect: Dialect = field(default_factory=Dialect)
    code: str | None = None  # the line of graph6 or sparse6 that is the whole graph


class Builder:
    """Collects the records of a file, and numbers its vertices in the order of appearance."""

    def __init__(self) -> None:
        self.index: dict[Hashable, int] = {}
        self.pairs: list[tuple[int, int]] = []
        self.lines = array("q")

    def add_vertex(self, label: Hashable) -> int:
        return self.index.setdefault(label, len(self.index))

    def add_edge(self, u: Hashable, v: Hashable, line: int) -> None:
        index = self.index
        self.pairs.append((index.setdefault(u, len(index)), index.setdefault(v, len(index))))
        self.lines.append(line)
        if len(self.pairs) > limits.EDGES:
            limits.check_size(len(index), len(self.pairs))

    def add_edges(self, u: Hashable, v: Hashable, line: int, times: int) -> None:
        limits.check_implied(len(self.pairs) + times, f"line {line}: the counts")
        self.pairs += [(self.add_vertex(u), self.add_vertex(v))] * times
        self.lines.extend([line] * times)

    def records(self, declared: Container[Hashable] | None = None) -> Records:
        """The records so far. Given the `declared` vertices, refuse an edge to any other."""
        labels = list(self.index)
        if declared is not None:
            for pair, line in zip(self.pairs, self.lines, strict=True):
                for end in (labels[pair[0]], labels[pair[1]]):
                    if end not in declared:
                        raise InputError(f"line {line}: the node {name(end)} is not declared")
        return Records(labels, self.pairs, self.lines)


@dataclass(frozen=True)
class ReadGraph:
    """A graph, and how it was read. `records` are the file's own pairs, before any merging."""

    graph: LabeledGraph
    notes: list[str]
    source: str
    format: str
    records: Sequence[tuple[int, int]] = field(repr=False)
    multigraph: bool = False
    merged: int = 0
    loops: int = 0
    two_sided: bool = False
    other_columns: OtherColumns = field(default_factory=OtherColumns, repr=False)
    dialect: Dialect = field(default_factory=Dialect, repr=False)
    code: str | None = field(default=None, repr=False)  # the graph's own line of graph6 or sparse6

    def as_dict(self) -> dict[str, object]:
        """How the graph was read, ready for JSON."""
        return {
            "source": self.source,
            "format": self.format,
            "multigraph": self.multigraph,
            "records": len(self.records),
            "repeats_merged": self.merged,
            "loops_dropped": self.loops,
            "notes": self.notes,
        }


def interpret(
    records: Records, source: str, format: str, *, multigraph: bool, strict: bool
) -> ReadGraph:
    """Drop loops, and merge repeated and reciprocal records unless each is to be an edge."""
    multigraph = multigraph or records.parallel
    edges = []
    others, other_rows = records.other_columns, []
    seen: set[int] = set()
    loops = 0
    n = len(records.labels)
    for index, pair in enumerate(records.pairs):
        u, v = pair
        key = u * n + v if u < v else v * n + u
        if u != v and key not in seen:
            edges.append(pair)
            if others.rows:
                other_rows.append(others.rows[index])
            if not multigraph:
                seen.add(key)
        elif strict:
            raise _refusal(records, index)
        else:
            loops += u == v
    merged = len(records.pairs) - len(edges) - loops
    notes = records.notes + ([_changes(merged, loops)] if merged or loops else [])
    graph = LabeledGraph(records.labels, edges)
    how = (multigraph, merged, loops, records.two_sided, OtherColumns(others.names, other_rows))
    return ReadGraph(
        graph, notes, source, format, records.pairs, *how, records.dialect, records.code
    )


def _refusal(records: Records, index: int) -> InputError:
    u, v = records.pairs[index]
    place = f"line {records.lines[index]}" if records.lines else f"record {index + 1}"
    fault = "is a loop" if u == v else "repeats an earlier edge"
    way_out = "it is dropped" if u == v else "it is merged, and with --multigraph it is kept"
    edge = edge_name(records.labels[u], records.labels[v])
    way_out += f" ({_IF_TWO_SIDED})" * (u == v)
    return InputError(f"{place}: {edge} {fault}, which --strict refuses; without it {way_out}")


def _changes(merged: int, loops: int) -> str:
    changes = [f"merged {count(merged, 'repeated or reciprocal record')}"] if merged else []
    changes += [f"dropped {count(loops, 'loop')}"] if loops else []
    return (
        f"{' and '.join(changes)} (--multigraph keeps repeats as parallel edges; "
        f"--strict refuses repeats and loops{f'; {_IF_TWO_SIDED}' * bool(loops)})"
    )
