"""One line of a trace, as an event."""

import json
from collections.abc import Mapping
from difflib import get_close_matches

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.text.json_values import describe
from edgecolor.formats.wording import quote
from edgecolor.traces import layout
from edgecolor.traces.fields import FLAG, Size, or_null, read_field
from edgecolor_invariants.events import Event, Start

Record = Mapping[str, object]


def parse_line(text: str) -> Record:
    """The JSON object on a line."""
    try:
        record = _DECODER.decode(text)
    except json.JSONDecodeError as error:
        cut = error.pos >= len(text.rstrip()) or error.msg.startswith("Unterminated")
        cause = "it is cut short" if cut else f"column {error.colno} is unexpected"
        raise InputError(
            f"{quote(text)} is not valid JSON: {cause}; a trace has one whole object on each line"
        ) from None
    except InputError:
        raise
    except ValueError:
        raise InputError("a number has more digits than Python's limit allows") from None
    if not isinstance(record, dict) or not isinstance(record.get("event"), str):
        raise InputError(f'{quote(text)} is not an object that names its "event"')
    return record


def _without_repeats(pairs: list[tuple[str, object]]) -> Record:
    record: dict[str, object] = {}
    for key, value in pairs:
        if key in record:  # JSON libraries differ on which of the two counts
            raise InputError(f"the key {quote(key)} appears twice")
        record[key] = value
    return record


_DECODER = json.JSONDecoder(object_pairs_hook=_without_repeats)


def start_of(record: Record) -> Start:
    """The header. Nothing is allocated for the counts that it declares."""
    if record["event"] != layout.HEADER:
        raise InputError(f"a trace begins with a graph event, not {quote(record['event'])}")
    _check_version(record)
    size = Size(read_field(record, "vertices", layout.VERTEX_COUNT, Size()))
    edges = read_field(record, "edges", layout.EDGE_LIST, size)
    limits.check_size(size.vertices, len(edges))
    for position, (u, v) in enumerate(edges):
        if u == v:
            raise InputError(f"edge {position} is a loop at vertex {u}, which no color can fit")
    palette = read_field(record, "colors", layout.PALETTE, size)
    record = {**dict.fromkeys(layout.OPTIONAL_IN_HEADER), **record}
    coloring = read_field(record, "coloring", or_null(layout.COLORING), size)
    if coloring is not None and len(coloring) != len(edges):
        raise InputError(f'"coloring" has length {len(coloring)}, but "edges" has {len(edges)}')
    labels = read_field(record, "labels", or_null(layout.LABELS), size)
    if labels is not None and len(labels) != size.vertices:
        raise InputError(f'"labels" has length {len(labels)}, but "vertices" is {size.vertices}')
    partial = read_field(record, "partial", or_null(FLAG), size)
    return Start(size.vertices, edges, palette, coloring, bool(partial), labels)


def _check_version(record: Record) -> None:
    if "version" not in record:
        raise InputError(f'the graph event has no "version"; write "version": {layout.VERSION}')
    version = record["version"]
    if type(version) in (int, float) and version == layout.VERSION:
        return
    if isinstance(version, int | float) and version > layout.VERSION:
        raise InputError(
            f"this trace has format version {describe(version)}, and this edgecolor reads version "
            f"{layout.VERSION}; upgrade edgecolor"
        )
    raise InputError(f'"version" must be the number {layout.VERSION}, not {describe(version)}')


def event_of(record: Record, size: Size) -> Event:
    """Any line after the header. Keys that the format does not have are the writer's own."""
    name = str(record["event"])
    if name == layout.HEADER:
        raise InputError("a second graph event; a trace holds one run, so split the file here")
    if name not in layout.LAYOUTS:
        near = get_close_matches(name[:40].lower(), layout.LAYOUTS, n=1)
        hint = f"; did you mean {near[0]!r}?" if near else ""
        raise InputError(f"there is no event called {quote(name)}{hint}")
    line = layout.LAYOUTS[name]
    fields = {key: read_field(record, key, kind, size) for key, kind in line.fields.items()}
    return line.event(**fields)
