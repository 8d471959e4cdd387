"""Counted work. The search never reads a clock, so its answer depends on its arguments alone."""

from collections.abc import Callable

__all__ = ["Budget"]

_REPORT_EVERY = 100_000


class Budget:
    """A unit is about one step along an alternating path; other work is priced to match."""

    def __init__(self, allowance: int, progress: Callable[[float], object] | None = None) -> None:
        self.spent = 0
        self._allowance = allowance
        self._end = 0  # the value of `spent` at which the search must stop
        self._progress = progress
        self._reported = 0

    def open(self) -> None:
        """Start on the allowance. The work before this is owed whatever the effort."""
        self._end, self._reported = self.spent + self._allowance, self.spent

    @property
    def left(self) -> int:
        """How much may still be spent."""
        return max(self._end - self.spent, 0)

    def after(self, work: int) -> int:
        """The value of `spent` at which a stage that is given this much work must stop."""
        return min(self.spent + work, self._end)

    def spend(self, work: int) -> None:
        """Count work that has been done."""
        self.spent += work
        if self._progress is not None and self.spent - self._reported >= _REPORT_EVERY:
            charged = min(self.spent, self._end) - min(self._reported, self._end)
            self._reported = self.spent
            self._progress(charged / max(self._allowance, 1))
