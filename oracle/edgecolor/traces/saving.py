"""The file that `color --trace` writes."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from edgecolor.base.atomic import replacing, would_overwrite
from edgecolor.base.errors import InputError
from edgecolor.traces.writing import TraceWriter


@contextmanager
def saving_trace(
    path: str | None, *, graph: str, coloring: str, as_json: bool
) -> Iterator[TraceWriter | None]:
    """The observer for a run. `graph` and `coloring` are the run's other files, or "-"."""
    if path is None:
        yield None
    elif path == "-":
        if coloring == "-" or as_json:
            raise InputError("the trace needs stdout to itself; use -o FILE, without --json")
        yield TraceWriter(sys.stdout)
    else:
        _check_destination(path, {"graph": graph, "coloring": coloring})
        fault = None
        with replacing(path) as stream:
            try:
                yield TraceWriter(stream)
            except (InputError, OSError):
                raise
            except Exception as error:  # our own fault, of which the trace is the evidence
                fault = error
        if fault is not None:
            raise fault


def _check_destination(path: str, others: dict[str, str]) -> None:
    if path.lower().endswith(".gz"):
        raise InputError("a trace is written as plain text; use --trace - and pipe it to gzip")
    for role, other in others.items():
        is_stdout = (role, other) == ("coloring", "-")
        if not is_stdout and _is_same_file(path, other):
            raise InputError(f"{path} is the {role} itself; write the trace to another file")


def _is_same_file(path: str, other: str) -> bool:
    if other == "-" or (os.path.exists(path) and os.path.exists(other)):
        return would_overwrite(path, other)
    return os.path.realpath(path) == os.path.realpath(other)
