"""Reading colorings, in every format that we write and in those that other programs print."""

from collections.abc import Hashable, Iterator, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.colorings import table
from edgecolor.formats.colorings.listed import ListedColoring, color_of, in_edge_order
from edgecolor.formats.detect import detect_coloring
from edgecolor.formats.graphs import json_graph
from edgecolor.formats.graphs.reading import parser
from edgecolor.formats.records import Records
from edgecolor.formats.tables.cells import HEX_COLOR
from edgecolor.formats.text.json_values import documents, label
from edgecolor.formats.text.names import spelling_notes
from edgecolor.formats.text.source import Source, open_source
from edgecolor.formats.version import VERSION_KEY, check_version
from edgecolor.formats.wording import quote

_ABSENT = object()  # unlike null, which says that an edge is uncolored
_NO_COLORS = "no edge has a 'color'; is this the graph and not its coloring?"


def read_colorings(
    path: str,
    *,
    format: str | None = None,
    encoding: str | None = None,
    columns: Sequence[str] | None = None,
) -> Iterator[ListedColoring]:
    """Yield the colorings of a file or of stdin (`-`), one for each graph."""
    with open_source(path, None, "--coloring-encoding", encoding) as source:
        for listed in _parse(source, format or detect_coloring(source), columns):
            listed.notes[:0] = source.notes
            listed.notes += _palette_notes(listed.colors)
            source.notes.clear()
            yield listed


def _palette_notes(colors: list[Hashable]) -> list[str]:
    """Two spellings of one color would hide a clash."""
    words = [color for color in dict.fromkeys(colors) if isinstance(color, str)]
    codes = [word for word in words if HEX_COLOR.fullmatch(word)]
    if codes and (names := [word for word in words if word.isalpha()]):
        return [f"a name such as {quote(names[0])} never equals a code such as {codes[0]}"]
    return spelling_notes(words, "colors")


def _parse(source: Source, format: str, columns: Sequence[str] | None) -> Iterator[ListedColoring]:
    if format in ("text", "csv", "tsv"):
        return table.read(source, format, columns)
    if columns is not None:
        raise InputError(f"--coloring-columns is for tables, and this is read as {format}")
    if format == "json":
        return map(_from_json, json_graph.joined(documents(source), rows_too=False))
    return map(_from_records, parser(format)(source))


def _from_records(records: Records) -> ListedColoring:
    if records.pairs and all(color in (None, "") for color in records.colors):
        raise InputError(_NO_COLORS)
    colors = list(map(color_of, records.colors))
    return ListedColoring(colors, _ends(records), records.lines, notes=records.notes)


def _ends(records: Records) -> list[tuple[Hashable, Hashable]]:
    return [(records.labels[u], records.labels[v]) for u, v in records.pairs]


def _from_json(document: object) -> ListedColoring:
    members = json_graph.members_of(document)
    check_version(members.get(VERSION_KEY, 1))
    if members and all(map(str.isdigit, members)):
        return in_edge_order([(edge, _color(color)) for edge, color in members.items()])
    if "coloring" not in members and isinstance(members.get("colors"), list):
        members = {"coloring": members["colors"]}
    if not any(isinstance(members.get(key), list) for key in (*json_graph.EDGE_KEYS, "adjacency")):
        raise InputError("the JSON object has no list called 'coloring' or 'colors'")
    items = json_graph.edges_of(members)
    if items and not any(isinstance(item, list | dict) for item in items):
        return ListedColoring([_color(item) for item in items])
    ends = _ends(json_graph.records_of(members))
    colors = list(map(_color_of_edge, items))
    if items and all(color is _ABSENT for color in colors):
        raise InputError(_NO_COLORS)
    return ListedColoring([None if color is _ABSENT else _color(color) for color in colors], ends)


def _color_of_edge(edge: object) -> object:
    """Of `[u, v, color]`, `[u, v, {"color": ...}]` or `{"source": ..., "color": ...}`."""
    if isinstance(edge, list):
        edge = edge[-1] if len(edge) > 2 else _ABSENT
    if not isinstance(edge, dict):
        return edge
    members = json_graph.members_of(edge)
    if isinstance(members.get("data"), dict):  # where rustworkx keeps the attributes
        members = json_graph.members_of(members["data"]) | members
    return members.get("color", members.get("colour", _ABSENT))


def _color(value: object) -> Hashable:
    if value is None or value != value:  # NaN is how pandas says that there is none
        return None
    return color_of(value) if isinstance(value, str | float) else label(value, "a color")
