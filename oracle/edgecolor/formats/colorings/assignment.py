"""Assigning the rows of a coloring file to the edges of a graph."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass, field, replace

from edgecolor.base.errors import InputError
from edgecolor.formats.colorings.listed import ListedColoring, color_of
from edgecolor.formats.graphs.sides import PREFIXES
from edgecolor.formats.records import ReadGraph
from edgecolor.formats.tables.facts.looks import is_figure
from edgecolor.formats.tables.spreadsheet import unguard
from edgecolor.formats.text.numbers import value_of
from edgecolor.formats.wording import count, edge_name, name
from edgecolor_invariants.violations import Violation

_Ends = tuple[Hashable, Hashable]
_Pair = tuple[int, int]  # the smaller end first


@dataclass
class Matched:
    """One color per edge, `None` where the file gives none, and the faults of the listing."""

    colors: list[Hashable]
    mismatches: list[Violation] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def match_coloring(read: ReadGraph, listed: ListedColoring) -> Matched:
    """Give each edge the color that the file lists for it."""
    if listed.ends is None:
        return _in_order(read, listed)
    vertices = _Vertices(read, listed.guarded)
    ends, pairs = listed.ends, vertices.pairs(listed.ends)
    notes = []
    is_doubtful = listed.may_have_header and any(pairs[1:2]) and _starts_with_words(ends, listed)
    if is_doubtful and set(map(vertices.find, ends[0])) == {None}:
        notes = [f"{listed.place(0)} names no vertex of the graph, and was read as a header"]
        listed = replace(listed, colors=listed.colors[1:], lines=listed.lines[1:])
        ends, pairs = ends[1:], pairs[1:]
    matched = _by_ends(read, listed, ends, pairs)
    if len(pairs) == 1 and len(matched.colors) == 3 and listed.lines and not notes:
        return _one_row(listed, ends[0], matched)
    if matched.mismatches and is_doubtful and not notes:
        notes = [f"if {listed.place(0)} is a header, give its names to --coloring-columns"]
    matched.notes += notes + (_naming_notes(vertices, ends) if matched.mismatches else [])
    return matched


def _starts_with_words(ends: Sequence[_Ends], listed: ListedColoring) -> bool:
    """Whether the first row is three words, of which the last is no other row's color."""
    color = listed.colors[0] or ""
    are_words = not any(is_figure(str(cell)) for cell in (*ends[0], color))
    return are_words and listed.colors.count(color) < 2


def _naming_notes(vertices: "_Vertices", ends: Sequence[_Ends]) -> list[str]:
    """The verdict stands, but the fault may lie in how the two files name the vertices."""
    theirs, ours = {_text(end) for pair in ends for end in pair}, set(vertices.by_text)
    if ours and not vertices.two_sided and all(vertices.find(label) is None for label in theirs):
        return [f"it names no vertex of the graph, whose names are like {name(min(ours))}"]
    if all(re.fullmatch("[0-9]{1,18}", label) for label in theirs | ours):
        for shift in (-1, 1):
            if theirs == {str(int(label) + shift) for label in ours}:
                first, other = min(map(int, theirs)), min(map(int, ours))
                return [f"it numbers the vertices from {first}, and the graph from {other}"]
    return []


def _one_row(listed: ListedColoring, ends: _Ends, as_edge: Matched) -> Matched:
    """One row cannot color three edges as `u v color`, but it can as three numbers."""
    colors = [*map(color_of, ends), *listed.colors]
    if not all(isinstance(color, int) for color in colors):
        return as_edge
    if not as_edge.mismatches:  # it names an edge, and a file that was cut short must not pass
        as_edge.notes.append("its one row was read as 'u v color'; list three colors one a line")
        return as_edge
    return Matched(colors, notes=["its one row was read as the colors of the three edges in order"])


def _in_order(read: ReadGraph, listed: ListedColoring) -> Matched:
    edges, labels = read.graph.edges, read.graph.labels
    if len(listed.colors) == len(edges):
        return Matched(listed.colors)
    if len(listed.colors) != len(read.records):
        records = f" in {len(read.records)} records" if len(read.records) != len(edges) else ""
        raise InputError(
            f"it lists {count(len(listed.colors), 'color')} in edge order, but the graph has "
            f"{count(len(edges), 'edge')}{records}"
        )
    ends = [(labels[u], labels[v]) for u, v in read.records]
    matched = _by_ends(read, listed, ends, map(_sorted, read.records))
    matched.notes.append("its colors were matched with the graph file's records, repeats included")
    return matched


def _by_ends(
    read: ReadGraph,
    listed: ListedColoring,
    ends: Sequence[_Ends],
    pairs: Iterable[_Pair | None],
) -> Matched:
    edges_between: dict[_Pair | None, list[int]] = defaultdict(list)
    for edge, pair in enumerate(read.graph.edges):
        edges_between[_sorted(pair)].append(edge)
    dropped = {(u, v) for u, v in read.records if u == v}
    matched = Matched([None] * len(read.graph.edges))
    rows_of: dict[_Pair | None, list[int]] = defaultdict(list)
    loops = 0
    for row, found in enumerate(pairs):
        if found in edges_between:
            rows_of[found].append(row)
        elif found in dropped:
            loops += 1
        else:
            matched.mismatches.append(_unknown_edge(listed, row, ends[row]))
    for found, rows in rows_of.items():
        edges = edges_between[found]
        if len(rows) > len(edges):
            rows = _without_repeats(rows, listed.colors, len(edges))
        if len(rows) > len(edges):
            matched.mismatches.append(_conflict(read, listed, rows, edges))
        for edge, row in zip(edges, rows, strict=False):
            matched.colors[edge] = listed.colors[row]
    if loops:
        matched.notes.append(f"ignored {count(loops, 'color')} of loops, which the graph dropped")
    return matched


def _without_repeats(rows: list[int], colors: list[Hashable], needed: int) -> list[int]:
    """An edge may be listed again with the same color, as when both directions are."""
    first_row: dict[Hashable, int] = {}
    for row in rows:
        if colors[row] is not None:
            first_row.setdefault(colors[row], row)
    distinct = list(first_row.values())
    repeats = sorted(set(rows).difference(distinct))
    return distinct + repeats[: max(0, needed - len(distinct))]


def _unknown_edge(listed: ListedColoring, row: int, ends: _Ends) -> Violation:
    return Violation(
        "unknown-edge",
        f"{listed.place(row)} colors {edge_name(*ends)}, which is not an edge of the graph.",
        {"ends": [list(ends)], "colors": [listed.colors[row]], "places": [listed.place(row)]},
    )


def _conflict(
    read: ReadGraph, listed: ListedColoring, rows: list[int], edges: list[int]
) -> Violation:
    ends = [read.graph.labels[end] for end in read.graph.edges[edges[0]]]
    shown = [f"{name(listed.colors[row])} ({listed.place(row)})" for row in rows[:5]]
    subject = f"edge {edges[0]} ({edge_name(*ends)}) is"
    if len(edges) > 1:
        subject = f"the {len(edges)} edges {edge_name(*ends)} are"
    hint = " If these are parallel edges, pass --multigraph." if read.merged else ""
    return Violation(
        "conflicting-colors",
        f"{subject} listed with {len(rows)} different colors: "
        f"{', '.join(shown)}{', ...' if len(rows) > 5 else ''}.{hint}",
        {
            "edges": edges,
            "ends": [ends] * len(edges),
            "colors": [listed.colors[row] for row in rows],
            "places": [listed.place(row) for row in rows],
        },
    )


def _sorted(pair: _Pair) -> _Pair:
    return pair if pair[0] <= pair[1] else (pair[1], pair[0])


class _Vertices:
    """Finds a vertex by its label or, since most files hold only text, by how that is written."""

    def __init__(self, read: ReadGraph, guarded: bool) -> None:
        used = dict.fromkeys(end for pair in read.records for end in pair)
        self.guarded, self.two_sided = guarded, read.two_sided
        self.by_label = {read.graph.labels[vertex]: vertex for vertex in used}
        self.by_text: dict[str, int | None] = {}  # None where two vertices are written alike
        for label, vertex in self.by_label.items():
            text = _text(label)
            self.by_text[text] = None if text in self.by_text else vertex
        if read.format == "dot":  # release 0.1.0 read two backslashes as one, and wrote that name
            halved = {text.replace("\\\\", "\\"): vertex for text, vertex in self.by_text.items()}
            self.by_text = halved | self.by_text

    def pairs(self, ends: Sequence[_Ends]) -> list[_Pair | None]:
        for left, right in PREFIXES if self.two_sided else ():  # as named in the graph's file
            prefixed = [(f"{left}{u}", f"{right}{v}") for u, v in ends]
            ends = max(ends, prefixed, key=self._count_found)
        found = ((self.find(u), self.find(v)) for u, v in ends)
        return [None if u is None or v is None else _sorted((u, v)) for u, v in found]

    def _count_found(self, ends: Sequence[_Ends]) -> int:
        return sum(self.find(end) is not None for pair in ends for end in pair)

    def find(self, label: Hashable) -> int | None:
        if self.guarded and (vertex := self.lookup(unguard(str(label)))) is not None:
            return vertex
        return self.lookup(label)

    def lookup(self, label: Hashable) -> int | None:
        vertex = self.by_label.get(label)
        if vertex is not None:
            return vertex
        text = _text(label)
        if text not in self.by_text and "." in text and isinstance(value := value_of(text), int):
            text = str(value)  # NumPy and pandas write whole numbers as floats
        return self.by_text.get(text)


def _text(label: Hashable) -> str:
    return unicodedata.normalize("NFC", str(label))  # macOS stores accents apart
