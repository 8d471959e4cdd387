"""An observer that estimates how far the recursion has come."""

from collections.abc import Callable

from edgecolor_invariants import events

__all__ = ["ProgressObserver"]


class ProgressObserver:
    """Counts every level of the recursion as equal work, shared evenly among its nodes."""

    def __init__(self, max_degree: int, advance: Callable[[float], object]) -> None:
        self._levels = max(max_degree.bit_length(), 1)
        self._advance = advance
        self._depth = 0

    def __call__(self, event: events.Event) -> None:
        if isinstance(event, events.Enter):
            self._depth += 1
        elif isinstance(event, events.Leave):
            self._depth -= 1
            if self._depth < self._levels:
                self._advance(0.5**self._depth / self._levels)
