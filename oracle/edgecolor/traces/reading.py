"""Streams a trace from a file, from stdin or from lines in memory."""

import os
from collections.abc import Iterable, Iterator

from edgecolor.base.errors import InputError
from edgecolor.formats import limits, open_source, source_name
from edgecolor.traces.fields import NoSuchThingError, Size
from edgecolor.traces.records import event_of, parse_line, start_of
from edgecolor_invariants.events import Event, Finish, Start

__all__ = ["IllegalStepError", "TraceSource", "read_trace"]

TraceSource = str | os.PathLike[str] | Iterable[str]

_LONGEST_LINE = limits.GRAPH6_LINE  # here too, one line holds a whole graph


class IllegalStepError(InputError):
    """The trace can be read, and is wrong in a way that the monitor is never shown."""

    line: int
    sentence: str


def read_trace(source: TraceSource, *, encoding: str | None = None) -> Iterator[tuple[int, Event]]:
    """Each event with its line number, `Start` first, one at a time.

    `source` is a path, "-" for stdin, or lines of text. `InputError` is raised on reaching a line
    that is malformed or names a vertex or edge that does not exist, and after the last line if
    there was no `end`. Whether the steps are legal is for a `Monitor` to say.
    """
    if isinstance(source, str | os.PathLike):
        path = os.fspath(source)
        return _events(_lines_of_file(path, encoding), source_name(path))
    return _events(enumerate(source, 1), "the trace")


def _lines_of_file(path: str, encoding: str | None) -> Iterator[tuple[int, str]]:
    with open_source(path, "utf-8", "--encoding", encoding) as source:
        yield from source.lines(_LONGEST_LINE)


def _events(lines: Iterable[tuple[int, str]], name: str) -> Iterator[tuple[int, Event]]:
    size: Size | None = None
    last, ended = 0, False
    for number, text in lines:
        if not text.strip():
            continue
        try:
            record = parse_line(text)
            event = start_of(record) if size is None else event_of(record, size)
        except InputError as error:
            if size is not None and isinstance(error, NoSuchThingError):
                raise _illegal(name, number, str(error)) from None
            raise InputError(f"{name}, line {number}: {error}") from None
        except RecursionError:
            raise InputError(f"{name}, line {number}: the brackets nest too deeply") from None
        if isinstance(event, Start):
            size = Size(event.vertices, len(event.edges))
        last, ended = number, ended or isinstance(event, Finish)
        yield number, event
    if size is None:
        raise InputError(f"{name}: it is empty; a trace begins with a graph event")
    if not ended:
        raise _illegal(name, last, "the trace is truncated: no end event follows this line")


def _illegal(name: str, line: int, sentence: str) -> IllegalStepError:
    error = IllegalStepError(f"{name}, line {line}: {sentence}")
    error.line, error.sentence = line, sentence
    return error
