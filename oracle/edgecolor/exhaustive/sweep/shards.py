"""What a sweep runs on each graph, and the shards into which it cuts its source."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import closing
from dataclasses import asdict, dataclass
from itertools import count, islice

from edgecolor.api.options import Algorithm, CheckLevel, Choices
from edgecolor.base.errors import InputError
from edgecolor.exhaustive.sweep.sources import Line, Source

__all__ = ["DEFAULT_ALGORITHMS", "Plan", "Settings", "Shard"]

# A stored sweep names its algorithms in this order, and resumes only if they are the same.
DEFAULT_ALGORITHMS: tuple[Algorithm, ...] = ("random-euler", "euler", "greedy-euler")


@dataclass(frozen=True)
class Settings:
    """The arguments of `edgecolor.color`, which runs once for each algorithm that applies."""

    algorithms: tuple[Algorithm, ...] = DEFAULT_ALGORITHMS
    checks: CheckLevel = "local"
    choices: Choices = "first"
    seed: int = 0


@dataclass(frozen=True)
class Shard:
    """Consecutive graphs of a source. It carries them along, so a worker needs no files."""

    index: int
    source_name: str
    lines: tuple[Line, ...]
    settings: Settings

    def digest(self) -> str:
        """Equal for two shards only if they run the same things on the same graphs."""
        work = [asdict(self.settings), [text for _, text in self.lines]]
        return hashlib.sha256(json.dumps(work, sort_keys=True).encode()).hexdigest()


class Plan:
    """One sweep. Where and on how many cores it runs is no part of it."""

    def __init__(self, source: Source, settings: Settings, shard_size: int | None = None) -> None:
        self.source = source
        self.settings = settings
        self.shard_size = shard_size or _default_shard_size(source)

    def description(self) -> dict[str, object]:
        """What tells this sweep from another, apart from the graphs of a stream."""
        return {
            "vertices": self.source.vertices,
            "multiplicity": self.source.multiplicity,
            **({"copies": self.source.copies} if self.source.copies > 1 else {}),
            **asdict(self.settings),
            "algorithms": list(self.settings.algorithms),
            "shard_size": self.shard_size,
        }

    def shards(self) -> Iterator[Shard]:
        """Read the source as the shards are asked for."""
        with closing(self.source.lines()) as lines:
            for index in count():
                batch = tuple(islice(lines, self.shard_size))
                if not batch:
                    break
                yield Shard(index, self.source.name, batch, self.settings)
        if index == 0:  # most likely the program that feeds the pipe has failed
            raise InputError(f"{self.source.name} holds no graphs")


def _default_shard_size(source: Source) -> int:
    """Small enough to lose little work, large enough that 10⁹ graphs leave a tractable state."""
    # A stream's length is left out, so that a file and a pipe of the same graphs share a state.
    known = source.count if source.vertices is not None and source.count else 0
    return min(max(200, known // 20_000), 50_000)
