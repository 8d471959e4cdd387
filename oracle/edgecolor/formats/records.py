"""What a file lists, and the graph that this means: direction ignored, repeats merged."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass, field

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import count, edge_name
from edgecolor.graphs.labeled import LabeledGraph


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


@dataclass(frozen=True)
class ReadGraph:
    """A graph, and how it was read. `records` are the file's own pairs, before any merging."""

    graph: LabeledGraph
    notes: list[str]
    source: str
    format: str
    records: Sequence[tuple[int, int]]
    multigraph: bool = False
    merged: int = 0
    loops: int = 0
    two_sided: bool = False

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
    seen: set[int] = set()
    loops = 0
    n = len(records.labels)
    for index, pair in enumerate(records.pairs):
        u, v = pair
        key = u * n + v if u < v else v * n + u
        if u != v and key not in seen:
            edges.append(pair)
            if not multigraph:
                seen.add(key)
        elif strict:
            raise _refusal(records, index)
        else:
            loops += u == v
    merged = len(records.pairs) - len(edges) - loops
    notes = records.notes + ([_changes(merged, loops)] if merged or loops else [])
    graph = LabeledGraph(records.labels, edges)
    how = (multigraph, merged, loops, records.two_sided)
    return ReadGraph(graph, notes, source, format, records.pairs, *how)


def _refusal(records: Records, index: int) -> InputError:
    u, v = records.pairs[index]
    place = f"line {records.lines[index]}" if records.lines else f"record {index + 1}"
    fault = "is a loop" if u == v else "repeats an earlier edge"
    way_out = "it is dropped" if u == v else "it is merged, and with --multigraph it is kept"
    edge = edge_name(records.labels[u], records.labels[v])
    return InputError(f"{place}: {edge} {fault}, which --strict refuses; without it {way_out}")


def _changes(merged: int, loops: int) -> str:
    changes = [f"merged {count(merged, 'repeated or reciprocal record')}"] if merged else []
    changes += [f"dropped {count(loops, 'loop')}"] if loops else []
    return (
        f"{' and '.join(changes)} (--multigraph keeps repeats as parallel edges; "
        "--strict refuses repeats and loops)"
    )
