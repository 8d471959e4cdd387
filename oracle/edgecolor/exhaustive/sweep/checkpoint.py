"""The directory in which a sweep records its finished shards.

`sweep.json` says which sweep it is. Each finished shard is one file, named by its index and written
in one step, so a shard is recorded either once and whole or not at all, whenever the sweep dies.
"""

import hashlib
import json
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from edgecolor.base.atomic import replacing
from edgecolor.base.errors import InputError
from edgecolor.exhaustive.sweep.shards import Shard
from edgecolor.exhaustive.sweep.tally import Tally

__all__ = ["Checkpoint"]

FORMAT = "edgecolor-sweep"
VERSION = 1

_SHARD_FILE = re.compile(r"shard-(\d{8,})\.json")


class Checkpoint:
    """Opens or creates the directory, and refuses one that belongs to a different sweep."""

    def __init__(self, directory: Path, description: Mapping[str, object]) -> None:
        self.directory = directory
        self._header = directory / "sweep.json"
        directory.mkdir(parents=True, exist_ok=True)
        if self._header.exists():
            self._require_same(description)
        else:
            self._create(description)
        names = (_SHARD_FILE.fullmatch(path.name) for path in directory.iterdir())
        self.finished = frozenset(int(name[1]) for name in names if name)

    def record(self, shard: Shard, tally: Tally) -> None:
        """Mark the shard as finished."""
        body = {"shard": shard.digest(), "tally": tally.as_dict()}
        _write(self._path(shard), {**body, "checksum": _checksum(body)})

    def recall(self, shard: Shard) -> Tally:
        """The tally of a finished shard, which must have held the same graphs then."""
        path = self._path(shard)
        body = _read(path)
        if body.pop("checksum", None) != _checksum(body):
            raise InputError(f"{path} is damaged; delete it, and its shard will run again")
        if body["shard"] != shard.digest():
            first, last = shard.lines[0][0], shard.lines[-1][0]
            raise self.refusal(
                f"it had other graphs than lines {first} to {last} of {shard.source_name}"
            )
        return Tally.from_dict(body["tally"])

    def refusal(self, difference: str) -> InputError:
        """The error for a directory that belongs to a different sweep."""
        return InputError(
            f"{self.directory} holds the state of a different sweep: {difference}. "
            "Repeat that sweep's command, or give --state a new directory"
        )

    def _path(self, shard: Shard) -> Path:
        return self.directory / f"shard-{shard.index:08}.json"

    def _create(self, description: Mapping[str, object]) -> None:
        # Hidden files do not count: a sweep killed while writing the header leaves one.
        if any(not path.name.startswith(".") for path in self.directory.iterdir()):
            raise InputError(
                f"{self.directory} is not empty and has no {self._header.name}; "
                "give --state a new or empty directory"
            )
        _write(self._header, {"format": FORMAT, "version": VERSION, "sweep": description})

    def _require_same(self, description: Mapping[str, object]) -> None:
        header = _read(self._header)
        version, recorded = header.get("version"), header.get("sweep")
        if header.get("format") == FORMAT and isinstance(version, int) and version > VERSION:
            raise InputError(
                f"{self._header} has version {version}, and this edgecolor reads version "
                f"{VERSION}; upgrade edgecolor to resume that sweep"
            )
        if header.get("format") != FORMAT or version != VERSION or not isinstance(recorded, dict):
            raise InputError(f"{self._header} is damaged, or is not the state of a sweep")
        differences = [
            f"{key} was {json.dumps(recorded.get(key))} "
            f"and is now {json.dumps(description.get(key))}"
            for key in {**description, **recorded}
            if recorded.get(key) != description.get(key)
        ]
        if differences:
            raise self.refusal("; ".join(differences))


def _checksum(body: Mapping[str, object]) -> str:
    return hashlib.sha256(json.dumps(body, sort_keys=True).encode()).hexdigest()


def _write(path: Path, record: Mapping[str, object]) -> None:
    with replacing(path) as file:
        file.write(json.dumps(record) + "\n")


def _read(path: Path) -> dict[str, Any]:
    """The object in the file; an empty one, which no caller accepts, if there is none."""
    try:
        record = json.loads(path.read_bytes())
    except (ValueError, RecursionError):
        return {}
    return record if isinstance(record, dict) else {}
