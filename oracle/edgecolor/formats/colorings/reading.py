"""Reading colorings, in every format that we write and in those that other programs print."""

from collections.abc import Hashable, Iterator, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.colorings import coloring_table
from edgecolor.formats.colorings.listed import ListedColoring, color_of, in_edge_order
from edgecolor.formats.detect import detect_coloring
from edgecolor.formats.graphs import json_graph
from edgecolor.formats.graphs.reading import parser
from edgecolor.formats.records import Records
from edgecolor.formats.text.json_values import documents, label
from edgecolor.formats.text.source import Source, open_source
from edgecolor.formats.version import VERSION_KEY, check_version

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
    with open_source(path, encoding, "--coloring-encoding") as source:
        for listed in _parse(source, format or detect_coloring(source), columns):
            listed.notes[:0] = source.notes
            source.notes.clear()
            yield listed


def _parse(source: Source, format: str, columns: Sequence[str] | None) -> Iterator[ListedColoring]:
    if format in ("text", "csv", "tsv"):
        return coloring_table.read(source, format, columns)
    if columns is not None:
        raise InputError(f"--coloring-columns is for tables, and this is read as {format}")
    if format == "json":
        return map(_from_json, documents(source))
    return map(_from_records, parser(format)(source))


def _from_records(records: Records) -> ListedColoring:
    if records.pairs and all(color is None for color in records.colors):
        raise InputError(_NO_COLORS)
    return ListedColoring(list(map(color_of, records.colors)), _ends(records), records.lines)


def _ends(records: Records) -> list[tuple[Hashable, Hashable]]:
    return [(records.labels[u], records.labels[v]) for u, v in records.pairs]


def _from_json(document: object) -> ListedColoring:
    members = json_graph.members_of(document)
    check_version(members.get(VERSION_KEY, 1))
    if members and all(map(str.isdigit, members)):
        return in_edge_order([(edge, _color(color)) for edge, color in members.items()])
    if "coloring" not in members and isinstance(members.get("colors"), list):
        members = {"coloring": members["colors"]}
    if not any(isinstance(members.get(key), list) for key in json_graph.EDGE_KEYS):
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
