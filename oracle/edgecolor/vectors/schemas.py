"""The JSON Schema (draft 2020-12) of each file of vectors."""

from collections.abc import Mapping

from edgecolor.traces import trace_schema
from edgecolor_invariants import CASES

VERSION = 1

Schema = Mapping[str, object]


def _object(properties: Mapping[str, Schema]) -> dict[str, object]:
    return {"type": "object", "required": list(properties), "properties": properties}


def _list(items: Schema) -> Schema:
    return {"type": "array", "items": items}


_COUNT = {"type": "integer", "minimum": 0}
_TEXT = {"type": "string", "minLength": 1}
_COLORS = _list({"type": ["integer", "null"], "minimum": 1})
_FAN = _object(
    {
        "kind": {"enum": ["c-fan", "primed-c-fan", "u-fan"]},
        "alpha": _COUNT,
        "center": _COUNT,
        "leaves": _list(_COUNT),
        "beta": {"type": ["integer", "null"]},
    }
)
_COMMON: dict[str, Schema] = {
    "id": _TEXT,
    "catches": _TEXT,
    "vertices": _COUNT,
    "edges": _list({**_list(_COUNT), "minItems": 2, "maxItems": 2, "uniqueItems": True}),
    "max_degree": _COUNT,
}


def _judged(rules: list[str], **own: Schema) -> Schema:
    """A vector with a verdict: a rule, a clause and a message exactly if it is not valid."""
    fault: dict[str, Schema] = {"rule": {"enum": rules}, "clause": _TEXT, "message": _TEXT}
    return {
        **_object({**_COMMON, "colors": _COLORS, **own, "valid": {"type": "boolean"}}),
        "if": {"properties": {"valid": {"const": True}}},
        "then": _object({key: {"type": "null"} for key in fault}),
        "else": _object(fault),
    }


_VECTOR_OF: dict[str, Schema] = {
    "graphs": _object(
        {
            **_COMMON,
            "simple": {"type": "boolean"},
            "bound": _COUNT,
            "bounds": _object({"delta+1": _COUNT, "2delta-1": _COUNT}),
            "chromatic_index": {"type": ["integer", "null"], "minimum": 0},
        }
    ),
    "colorings": _judged(["proper", "complete", "color-bound"], bound=_COUNT),
    "fans": _judged(["c-fan", "primed-c-fan", "u-fan"], fan=_FAN),
    "shifts": _judged(["shift"], center=_COUNT, leaves=_list(_COUNT), colors_after=_COLORS),
    "collections": _judged(["alpha-collection"], alpha=_COUNT, fans=_list(_FAN)),
    "start-states": _object(
        {
            **_COMMON,
            "colors": _COLORS,
            "procedure": {"enum": ["color-one", "color-many"]},
            "case": {"enum": list(CASES)},
            "most_uncolored_after": _COUNT,
            "sample_colors_after": _COLORS,
            # Its own $id keeps the references inside it to itself.
            "sample_trace": _list({"$id": "urn:edgecolor:trace-line", **trace_schema()}),
        }
    ),
}


def file_schema(kind: str) -> Schema:
    """The schema of the file `kind`.json, which needs no other file."""
    vectors = _list(_VECTOR_OF[kind])
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": f"edgecolor test vectors: {kind}, version {VERSION}",
        **_object({"version": {"const": VERSION}, "kind": {"const": kind}, "vectors": vectors}),
    }
