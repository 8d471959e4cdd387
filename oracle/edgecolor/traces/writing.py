"""Writes a run as a trace."""

import json
import math
from collections.abc import Hashable
from numbers import Integral
from typing import TextIO

from edgecolor.traces.layout import HEADER, LAYOUTS, VERSION
from edgecolor_invariants import events

__all__ = ["TraceWriter", "is_traced"]

_NAME_OF = {layout.event: name for name, layout in LAYOUTS.items()}


def is_traced(event: events.Event) -> bool:
    """Whether a trace has a line for it. The others are about objects that a file cannot hold."""
    return type(event) in _NAME_OF or isinstance(event, events.Start)


class TraceWriter:
    """An observer that writes each event to a text stream, as one line of ASCII."""

    def __init__(self, stream: TextIO) -> None:
        self._stream = stream

    def __call__(self, event: events.Event) -> None:
        if is_traced(event):
            self._stream.write(json.dumps(_record(event)) + "\n")


def _record(event: events.Event) -> dict[str, object]:
    if isinstance(event, events.Start):
        return _header(event)
    name = _NAME_OF[type(event)]
    return {"event": name} | {key: getattr(event, key) for key in LAYOUTS[name].fields}


def _header(start: events.Start) -> dict[str, object]:
    header = {
        "event": HEADER,
        "version": VERSION,
        "vertices": start.vertices,
        "edges": [[int(u), int(v)] for u, v in start.edges],
        "colors": start.palette,
    }
    if start.coloring is not None:
        header["coloring"] = list(start.coloring)
    if start.partial:
        header["partial"] = True
    if start.labels is not None and start.labels != range(start.vertices):
        labels = [_saved(label) for label in start.labels]
        if labels != list(range(start.vertices)):
            header["labels"] = labels
    return header


def _saved(label: Hashable) -> object:
    """A label as JSON holds it. One of any other type is written as its text."""
    if isinstance(label, Integral) and not isinstance(label, bool):
        return int(label)
    if isinstance(label, float) and math.isfinite(label):
        return label
    if isinstance(label, tuple):
        return [_saved(part) for part in label]
    return str(label)
