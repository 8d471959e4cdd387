"""Writes the vectors and their schemas into a folder."""

import json
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from edgecolor.base.atomic import replacing
from edgecolor.base.errors import InputError
from edgecolor.vectors.collections import collection_vectors
from edgecolor.vectors.colorings import coloring_vectors
from edgecolor.vectors.fans import fan_vectors
from edgecolor.vectors.graphs import graph_vectors
from edgecolor.vectors.records import Vector
from edgecolor.vectors.schemas import VERSION, file_schema
from edgecolor.vectors.shifts import shift_vectors
from edgecolor.vectors.start_states import start_state_vectors

__all__ = ["write_vectors"]

_VECTORS_OF: Mapping[str, Callable[[], Iterable[Vector]]] = {
    "graphs": graph_vectors,
    "colorings": coloring_vectors,
    "fans": fan_vectors,
    "shifts": shift_vectors,
    "collections": collection_vectors,
    "start-states": start_state_vectors,
}


def write_vectors(folder: str | Path) -> dict[str, int]:
    """Write KIND.json and schemas/KIND.schema.json, and return each file's number of vectors.

    Earlier vectors are replaced. If any other file is in the way, nothing is written.
    """
    folder = Path(folder)
    for kind in _VECTORS_OF:
        _check_replaceable(folder / f"{kind}.json", "$schema", _schema_path(kind))
        _check_replaceable(folder / _schema_path(kind), "title", file_schema(kind)["title"])
    try:
        (folder / "schemas").mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise InputError(f"cannot make the folder {error.filename}: {error.strerror}") from error
    counts = {}
    for kind, make in _VECTORS_OF.items():
        vectors = list(make())
        with replacing(folder / f"{kind}.json") as stream:
            stream.write(_text(kind, vectors))
        with replacing(folder / _schema_path(kind)) as stream:
            stream.write(json.dumps(file_schema(kind), indent=2) + "\n")
        counts[f"{kind}.json"] = len(vectors)
    return counts


def _schema_path(kind: str) -> str:
    return f"schemas/{kind}.schema.json"


def _text(kind: str, vectors: list[Vector]) -> str:
    """One vector a line, so that a change reads well in a diff."""
    heading = json.dumps({"$schema": _schema_path(kind), "version": VERSION, "kind": kind})
    lines = ",\n".join(map(json.dumps, vectors))
    return f'{heading.removesuffix("}")}, "vectors": [\n{lines}\n]}}\n'


def _check_replaceable(path: Path, key: str, mark: object) -> None:
    if not path.exists():
        return
    try:
        content = json.loads(path.read_bytes())
    except (ValueError, RecursionError, IsADirectoryError):
        content = None
    if not isinstance(content, dict) or content.get(key) != mark:
        raise InputError(f"{path} is not from `edgecolor vectors`; move it, or use another folder")
    if content.get("version", VERSION) != VERSION:
        raise InputError(f"{path} is of a newer format than version {VERSION}; upgrade edgecolor")
