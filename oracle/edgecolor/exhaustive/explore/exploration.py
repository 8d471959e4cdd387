"""Searches from one start state after another, within a budget, and adds up what they cover."""

import time
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from edgecolor.examples import StartState
from edgecolor.exhaustive.explore.search import Coverage, Failure, Search, Settings

__all__ = ["Budget", "Report", "explore"]


@dataclass(frozen=True)
class Budget:
    """Limits on the whole exploration. They are looked at before each run."""

    runs: int | None = None
    seconds: float | None = None

    def spent(self, runs: int, seconds: float) -> str | None:
        """The limit that has been reached, if any."""
        if self.runs is not None and runs >= self.runs:
            return "max-runs"
        if self.seconds is not None and seconds >= self.seconds:
            return "max-seconds"
        return None


@dataclass
class Report:
    """`states` counts only the start states whose search came to its end."""

    states: int = 0
    colored_states: int = 0  # of those, the ones with no uncolored edge and so no run
    runs: int = 0
    covered: Coverage = field(default_factory=Coverage)
    failure: Failure | None = None
    cut_short_by: str | None = None

    @property
    def ok(self) -> bool:
        """Whether every sequence of choices from every state is covered, and none failed."""
        return self.failure is None and self.cut_short_by is None


_UNLIMITED = Budget()


def explore(
    states: Iterable[StartState],
    settings: Settings,
    budget: Budget = _UNLIMITED,
    after_run: Callable[[], object] = lambda: None,
    after_state: Callable[[], object] = lambda: None,
) -> Report:
    """Stop at the first failure."""
    report, began = Report(), time.monotonic()
    for state in states:
        search = Search(state, settings)
        while report.ok and not search.done:
            report.cut_short_by = budget.spent(report.runs, time.monotonic() - began)
            if report.ok:
                report.runs += 1
                report.failure = search.run_next()
                after_run()
        report.covered.add(search.coverage())
        if not report.ok:
            break
        report.states += 1
        report.colored_states += None not in state.colors
        after_state()
    return report
