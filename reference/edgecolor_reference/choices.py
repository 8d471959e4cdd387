"""Choosers: every "pick any" of the paper goes through one.

A chooser is offered the paper's whole range of options, lazily and in a reproducible order, so
the default pays for one option while a test can try them all.
"""

import random
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Protocol, TypeVar

from edgecolor_reference.bag import Bag

__all__ = ["Chooser", "RandomChooser", "ReplayChooser", "all_paths", "choose_first"]

T = TypeVar("T")


class Chooser(Protocol):
    """Returns one of the `options`, of which there is at least one. `what` names the choice."""

    def __call__(self, what: str, options: Iterable[T], /) -> T: ...


def choose_first(_: str, options: Iterable[T], /) -> T:
    """The default chooser."""
    return next(iter(options))


class RandomChooser:
    """Chooses uniformly, from a seeded generator."""

    def __init__(self, seed: int | str) -> None:
        self._random = random.Random(seed)

    def __call__(self, _: str, options: Iterable[T], /) -> T:
        indexed: Bag[T] | Sequence[T]
        indexed = options if isinstance(options, Bag | list | tuple) else list(options)
        return indexed[self._random.randrange(len(indexed))]


class ReplayChooser:
    """Takes the options at these positions, and then always the first.

    `taken` records the position and the number of options of each choice made.
    """

    def __init__(self, positions: Sequence[int] = ()) -> None:
        self._positions = positions
        self.taken: list[tuple[int, int]] = []

    def __call__(self, what: str, options: Iterable[T], /) -> T:
        listed, turn = list(options), len(self.taken)
        position = self._positions[turn] if turn < len(self._positions) else 0
        if not 0 <= position < len(listed):
            raise IndexError(f"choice {turn} ({what}) has no option {position} of {len(listed)}")
        self.taken.append((position, len(listed)))
        return listed[position]


def all_paths(run: Callable[[ReplayChooser], T]) -> Iterator[T]:
    """The result of `run` along every sequence of choices, depth first."""
    positions: list[int] = []
    while True:
        chooser = ReplayChooser(positions)
        yield run(chooser)
        taken = list(chooser.taken)
        while taken and taken[-1][0] + 1 == taken[-1][1]:
            taken.pop()
        if not taken:
            return
        positions = [position for position, _ in taken]
        positions[-1] += 1
