"""Reading colorings, in every format that we write and in those that other programs print."""

from collections.abc import Hashable, Iterator, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats.colorings import table
from edgecolor.formats.colorings.listed import ListedColoring, color_of, in_edge_order, readings_of
from edgecolor.formats.detect import detect_coloring
from edgecolor.formats.graphs import json_graph
from edgecolor.formats.graphs.reading import parser
from edgecolor.formats.questions import Readings, question
from edgecolor.formats.records import Records
from edgecolor.formats.text.json_values import documents, label
from edgecolor.formats.text.names import spelling_notes
from edgecolor.formats.text.numbers import value_of
from edgecolor.formats.text.source import Source, open_source, source_name
from edgecolor.formats.version import VERSION_KEY, check_version
from edgecolor.formats.wording import quote

COLORS_AS = ("text", "numbers")

_X11 = {"red": "#ff0000", "green": "#00ff00", "blue": "#0000ff", "black": "#000000"}
_X11 |= {"cyan": "#00ffff", "magenta": "#ff00ff", "yellow": "#ffff00", "white": "#ffffff"}


def read_colorings(
    path: str,
    *,
    format: str | None = None,
    encoding: str | None = None,
    columns: Sequence[str] | None = None,
    colors_as: str | None = None,
) -> Iterator[ListedColoring]:
    """Yield the colorings of a file or of stdin (`-`), one for each graph.

    Of colors such as 3.1 and 3.10, `colors_as` must say whether they are "text" or "numbers".
    """
    for readings in coloring_readings(path, format, encoding, columns, colors_as):
        if not readings.is_settled:
            outcomes = dict(zip(readings.by_options, ("two colors", "one color"), strict=True))
            raise InputError(f"{source_name(path)}: {question(readings.doubt, outcomes)}")
        yield readings.first


def coloring_readings(
    path: str,
    format: str | None,
    encoding: str | None,
    columns: Sequence[str] | None,
    colors_as: str | None,
) -> Iterator[Readings[ListedColoring]]:
    """As `read_colorings`, with all the plausible readings in place of a question."""
    if colors_as not in (None, *COLORS_AS):
        raise InputError(f"colors are read as {' or '.join(COLORS_AS)}, not {quote(colors_as)}")
    with open_source(path, None, "--coloring-encoding", encoding) as source:
        for listed in _parse(source, format or detect_coloring(source), columns):
            listed.notes[:0] = source.notes
            source.notes.clear()
            readings = readings_of(listed)
            if chosen := readings.by_options.get(f"--colors-as {colors_as}"):
                readings = Readings({"": chosen})
            listed.notes += _palette_notes(readings.first.colors)
            yield readings


def _palette_notes(colors: list[Hashable]) -> list[str]:
    """Two spellings of one color would hide a clash, and so would a word for "uncolored"."""
    used = [str(color) for color in dict.fromkeys(colors) if color is not None]
    kinds = [f"a {kind} such as {quote(c)}" for kind, c in {_kind(c): c for c in used}.items()]
    return [" never equals ".join(kinds[:2])] if kinds[1:] else spelling_notes(used, "colors")


def _kind(color: str) -> str:
    return "number" if value_of(color) is not None else "name" if color[0].isalpha() else "code"


def _parse(source: Source, format: str, columns: Sequence[str] | None) -> Iterator[ListedColoring]:
    if format in ("text", "csv", "tsv"):
        return table.read(source, format, columns)
    if columns is not None:
        raise InputError(f"--coloring-columns is for tables, and this is read as {format}")
    if format == "json":
        return map(_from_json, json_graph.joined(documents(source), rows_too=False))
    graphs = parser(format)(source)
    return map(_from_records, map(_with_x11_names, graphs) if format == "dot" else graphs)


def _with_x11_names(records: Records) -> Records:
    """Where a file has both, the code of a pure color is that color's name, as in Graphviz."""
    names = {code: name for name, code in _X11.items() if name in records.colors}
    records.colors = [names.get(str(color_of(color)), color) for color in records.colors]
    return records


def _from_records(records: Records) -> ListedColoring:
    if records.pairs and all(color in (None, "") for color in records.colors):
        raise InputError("no edge has a 'color'; is this the graph and not its coloring?")
    ends = [(records.labels[u], records.labels[v]) for u, v in records.pairs]
    colors = list(map(_color, records.colors))
    return ListedColoring(colors, ends, records.lines, notes=records.notes)


def _from_json(document: object) -> ListedColoring:
    members = json_graph.members_of(document)
    check_version(members.get(VERSION_KEY, 1))
    if members and all(map(str.isdigit, members)):
        return in_edge_order(list(members), map(_color, members.values()))
    if "coloring" not in members and isinstance(members.get("colors"), list):
        members = {"coloring": members["colors"]}
    if not any(isinstance(members.get(key), list) for key in (*json_graph.EDGE_KEYS, "adjacency")):
        raise InputError("the JSON object has no list called 'coloring' or 'colors'")
    items = json_graph.edges_of(members)
    if items and not any(isinstance(item, list | dict) for item in items):
        return ListedColoring([_color(item) for item in items])
    records = json_graph.records_of(members, items, width=3)
    records.colors = list(map(_color_of_edge, items))
    return _from_records(records)


def _color_of_edge(edge: object) -> object:
    """Of `[u, v, color]`, `[u, v, {"color": ...}]` or `{"source": ..., "color": ...}`."""
    if isinstance(edge, list):
        edge = edge[-1] if len(edge) > 2 else {}
    if isinstance(edge, dict):
        members = json_graph.members_of(edge)
        if isinstance(members.get("data"), dict):  # where rustworkx keeps the attributes
            members = json_graph.members_of(members["data"]) | members
        edge = members.get("color", members.get("colour", ""))
    return "null" if edge is None else edge  # which says "uncolored", unlike a missing color


def _color(value: object) -> Hashable:
    return color_of(value) if isinstance(value, str | float | None) else label(value, "a color")
