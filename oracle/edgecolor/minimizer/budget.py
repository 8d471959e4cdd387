"""Counted work. The search never reads a clock, so its answer depends on its arguments alone."""

from collections.abc import Callable

__all__ = ["Budget"]

_REPORT_EVERY = 100_000


class Budget:
    """A unit is about one step along an alternating path; other work is priced to match."""

    def __init__(self, total: int, progress: Callable[[float], object] | None = None) -> None:
        self.total = total
        self.spent = 0
        self._progress = progress
        self._reported = 0

    @property
    def left(self) -> int:
        """How much may still be spent."""
        return max(self.total - self.spent, 0)

    def after(self, work: int) -> int:
        """The value of `spent` at which a stage that is given this much work must stop."""
        return min(self.spent + work, self.total)

    def spend(self, work: int) -> None:
        """Count work that has been done."""
        self.spent += work
        if self._progress is not None and self.spent - self._reported >= _REPORT_EVERY:
            share = min(self.spent, self.total) - min(self._reported, self.total)
            self._reported = self.spent
            self._progress(share / max(self.total, 1))
