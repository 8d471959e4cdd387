"""The code behind a step: where the reference is when it reports, and what the page quotes."""

import inspect
import traceback
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from edgecolor.sources.definitions import Definition, definition_at, named, python_files
from edgecolor.sources.places import REFERENCE
from edgecolor_invariants import events


@dataclass(frozen=True)
class Position:
    """A line of the reference, in the function that holds it."""

    definition: Definition
    line: int


def call_stack(event: events.Event) -> tuple[Position, ...]:
    """The reference's open calls, outermost first, while it reports `event`. A trace has none."""
    frames = traceback.walk_stack(inspect.currentframe())
    lines = [(frame.f_code.co_filename, line) for frame, line in frames]
    stack = [position for line in reversed(lines) if (position := _position(*line))]
    if stack and isinstance(event, events.Call | events.Return):
        # `@procedure` reports these from outside the function.
        procedure = _procedure(event.procedure)
        stack.append(Position(procedure, procedure.line))
    return tuple(stack)


@cache
def _position(file: str, line: int) -> Position | None:
    """`None` outside the reference, and in a function that only passes the event on."""
    if not Path(file).is_relative_to(REFERENCE):
        return None
    definition = definition_at(Path(file), line)
    passes_on = definition.file.name == "run.py" or definition.name.startswith("_report")
    return None if passes_on else Position(definition, line)


@cache
def _procedure(name: str) -> Definition:
    return named(name.replace("-", "_"), python_files(REFERENCE))


class Quotations:
    """The definitions that a page holds. Each is there once, and is known by its number."""

    def __init__(self) -> None:
        self._numbers: dict[Definition, int] = {}

    def number(self, definition: Definition) -> int:
        """Add it, if it is new."""
        return self._numbers.setdefault(definition, len(self._numbers))

    def as_json(self) -> list[dict[str, object]]:
        """In order of number. No path of the writer's machine goes into a page."""
        return [
            {"name": d.name, "file": d.short_path, "first": d.first_line, "source": d.source}
            for d in self._numbers
        ]
