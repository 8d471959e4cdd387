"""Saved inputs. A file holds just what the program reads, so its version is in its name."""

import hashlib
import re
from collections.abc import Sequence
from pathlib import Path

from edgecolor.base.atomic import replacing
from edgecolor.base.errors import InputError
from edgecolor.conform.instance import Instance
from edgecolor_invariants import InvariantViolation
from edgecolor_invariants.colorings import check_palette, check_proper

__all__ = ["read_input", "save_input", "trace_beside"]

VERSION = 1
_NAME_ENDING = re.compile(r"-[0-9a-f]{10}\.v([0-9]+)\.txt$")


def save_input(graph: Instance, rule: str, folder: Path, trace: Sequence[str] = ()) -> Path:
    """Write the graph and any trace, under names from their content, so that none is replaced."""
    text, steps = graph.as_text(), "".join(f"{line}\n" for line in trace)
    digest = hashlib.sha256((text + steps).encode()).hexdigest()[:10]
    path = folder / f"{rule}-{digest}.v{VERSION}.txt"
    folder.mkdir(parents=True, exist_ok=True)
    with replacing(path) as stream:
        stream.write(text)
    if steps:
        with replacing(trace_beside(path)) as stream:
            stream.write(steps)
    return path


def trace_beside(path: Path) -> Path:
    """Where the trace of a saved input is."""
    return path.with_suffix("").with_suffix(".jsonl")


def _check_version(path: Path) -> None:
    if (ending := _NAME_ENDING.search(path.name)) and int(ending[1]) > VERSION:
        raise InputError(
            f"{path} has format version {ending[1]}, and this edgecolor reads version {VERSION}; "
            "upgrade edgecolor"
        )


def read_input(path: Path, *, colored: bool = False) -> Instance:
    """Read the `as_text` of a graph, or if `colored` of a start state.

    A name with no version means version 1.
    """
    _check_version(path)
    rows: list[list[int]] = []
    text = path.read_text(encoding="utf-8-sig", errors="replace")
    for number, line in enumerate(text.splitlines(), start=1):
        if not line.strip():
            continue
        words, (size, in_words) = line.split(), (3, "three") if rows and colored else (2, "two")
        if len(words) != size or not all(re.fullmatch("[0-9]{1,9}", word) for word in words):
            raise InputError(
                f"{path}, line {number}: expected {in_words} whole numbers, found {line[:40]!r}. "
                "--replay reads saved inputs, with colors exactly if there is a --procedure; "
                "--add reads graph files"
            )
        row = list(map(int, words))
        if rows and (vertex := max(row[:2])) >= rows[0][0]:
            raise InputError(
                f"{path}, line {number}: there is no vertex {vertex} when n is {rows[0][0]}"
            )
        rows.append(row)
    if not rows:
        raise InputError(f"{path} is empty; a saved input begins with the line 'n m'")
    (vertices, promised), *edges = rows
    if promised != len(edges):
        raise InputError(f"{path}: the first line says m is {promised}, but it is {len(edges)}")
    colors = tuple(row[2] or None for row in edges) if colored else None
    graph = Instance(vertices, tuple((row[0], row[1]) for row in edges), colors=colors)
    if colors is not None:
        _check_start_state(graph, colors, path)
    return graph


def _check_start_state(graph: Instance, colors: Sequence[int | None], path: Path) -> None:
    try:
        check_palette(graph.edges, colors, graph.max_degree() + 1)
        check_proper(graph.edges, colors)
    except InvariantViolation as error:
        raise InputError(f"{path} is no start state: {error.violation.message}") from None
    if None not in colors:
        raise InputError(f"{path} is no start state: it has no uncolored edge")
