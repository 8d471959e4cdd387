"""Saved inputs. A file holds just what the program reads, so its version is in its name."""

import hashlib
import re
from pathlib import Path

from edgecolor.base.atomic import replacing
from edgecolor.base.errors import InputError
from edgecolor.conform.instance import Edge, Instance

__all__ = ["read_input", "save_input"]

VERSION = 1
_NAME_ENDING = re.compile(r"-[0-9a-f]{10}\.v([0-9]+)\.txt$")


def save_input(graph: Instance, rule: str, folder: Path) -> Path:
    """Write the graph under a name made from its content, so that none replaces another."""
    text = graph.as_text()
    digest = hashlib.sha256(text.encode()).hexdigest()[:10]
    path = folder / f"{rule}-{digest}.v{VERSION}.txt"
    folder.mkdir(parents=True, exist_ok=True)
    with replacing(path) as stream:
        stream.write(text)
    return path


def _check_version(path: Path) -> None:
    if (ending := _NAME_ENDING.search(path.name)) and int(ending[1]) > VERSION:
        raise InputError(
            f"{path} has format version {ending[1]}, and this edgecolor reads version {VERSION}; "
            "upgrade edgecolor"
        )


def read_input(path: Path) -> Instance:
    """Read a file that holds the `as_text` of a graph. A name with no version means version 1."""
    _check_version(path)
    rows: list[Edge] = []
    text = path.read_text(encoding="utf-8-sig", errors="replace")
    for number, line in enumerate(text.splitlines(), start=1):
        if not line.strip():
            continue
        pair = re.fullmatch(r"\s*([0-9]{1,9})\s+([0-9]{1,9})\s*", line)
        if pair is None:
            raise InputError(
                f"{path}, line {number}: expected two whole numbers, found {line[:40]!r}. "
                "--replay reads saved inputs; --add reads graph files"
            )
        row = int(pair[1]), int(pair[2])
        if rows and max(row) >= rows[0][0]:
            raise InputError(
                f"{path}, line {number}: there is no vertex {max(row)} when n is {rows[0][0]}"
            )
        rows.append(row)
    if not rows:
        raise InputError(f"{path} is empty; a saved input begins with the line 'n m'")
    (vertices, promised), *edges = rows
    if promised != len(edges):
        raise InputError(f"{path}: the first line says m is {promised}, but it is {len(edges)}")
    return Instance(vertices, tuple(edges))
