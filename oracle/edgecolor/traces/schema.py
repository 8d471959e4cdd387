"""The JSON Schema of one line of a trace."""

from collections.abc import Mapping
from copy import deepcopy

from edgecolor.traces import layout
from edgecolor.traces.fields import Kind

__all__ = ["trace_schema"]


def trace_schema() -> dict[str, object]:
    """The JSON Schema (draft 2020-12) of one line. Only `check_trace` relates the lines."""
    header = {
        "required": ["version", *layout.REQUIRED_IN_HEADER],
        "properties": {
            "version": {"const": layout.VERSION},
            **_schemas({**layout.REQUIRED_IN_HEADER, **layout.OPTIONAL_IN_HEADER}),
        },
    }
    lines = {layout.HEADER: header} | {
        name: {"required": list(line.fields), "properties": _schemas(line.fields)}
        for name, line in layout.LAYOUTS.items()
    }
    label = {"type": ["string", "number", "array"], "items": {"$ref": "#/$defs/label"}}
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"One line of an edgecolor trace, version {layout.VERSION}",
        "type": "object",
        "required": ["event"],
        "properties": {"event": {"enum": list(lines)}},
        "allOf": [
            {"if": {"properties": {"event": {"const": name}}}, "then": line}
            for name, line in lines.items()
        ],
        "$defs": {"label": label},
    }


def _schemas(fields: Mapping[str, Kind[object]]) -> dict[str, object]:
    return {key: deepcopy(kind.schema) for key, kind in fields.items()}
