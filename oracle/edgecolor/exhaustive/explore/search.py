"""Depth-first search over the choices from one start state.

Python cannot copy a call stack, so every run begins at the start state and repeats the choices of
`_path`. Past its end the run takes first options, and adds each new choice to the path.
"""

import sys
from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from types import FrameType
from typing import TypeVar

from edgecolor.api.monitored_run import PROCEDURE_OF
from edgecolor.examples import StartState
from edgecolor.exhaustive.explore import reductions
from edgecolor.exhaustive.explore.enumeration import Colors
from edgecolor.exhaustive.explore.fingerprint import Fingerprints
from edgecolor.exhaustive.explore.reductions import REDUCTIONS, Reduction, Weights
from edgecolor.exhaustive.explore.single_run import Level, Stop, listed_options, run_once
from edgecolor.exhaustive.explore.stack import frames_under
from edgecolor_invariants.monitor import Monitor
from edgecolor_invariants.violations import Violation
from edgecolor_reference.run import Run

__all__ = ["Coverage", "Failure", "Search", "Settings"]

T = TypeVar("T")


@dataclass(frozen=True)
class Settings:
    """What is run, how closely it is checked, and which runs others may stand for."""

    procedure: str
    checks: Level = "local"
    reductions: Collection[Reduction] = REDUCTIONS


@dataclass
class Coverage:
    """A number of whole sequences of choices, and how often each case is taken in them all."""

    sequences: int = 0
    cases: Counter[str] = field(default_factory=Counter)

    def add(self, other: "Coverage", times: int = 1) -> None:
        """Count `other` this many times more."""
        self.sequences += times * other.sequences
        for case, count in other.cases.items():
            self.cases[case] += times * count

    def rerouted(self, old: Counter[str], new: Counter[str]) -> "Coverage":
        """The same sequences, reached by a prefix that took the cases `new` and not `old`."""
        n, cases = self.sequences, self.cases
        return Coverage(n, +Counter({c: cases[c] + n * (new[c] - old[c]) for c in {*cases, *new}}))


@dataclass(frozen=True)
class Failure:
    """A run that went wrong. `choices` replays it."""

    state: StartState
    choices: tuple[int, ...]
    violation: Violation


@dataclass
class _Choice:
    what: str
    option: object  # the one being tried
    untried: list[tuple[int, int]]  # positions and weights; the first is being tried
    covered: Coverage = field(default_factory=Coverage)

    @property
    def position(self) -> int:
        return self.untried[0][0]


class _Merged(Stop):
    def __init__(self, covered: Coverage) -> None:
        self.covered = covered


class Search:
    """Call `run_next` until `done`, or until it returns a failure."""

    def __init__(self, state: StartState, settings: Settings) -> None:
        self.done = None not in state.colors
        self.final_colorings: set[Colors] = set()  # of the runs that were made to their end
        self._state, self._settings = state, settings
        self._path: list[_Choice] = []
        self._total = Coverage()
        self._fingerprints = Fingerprints()
        # What lies beyond each state met so far, and the cases on the first way there.
        self._beyond: dict[Hashable, tuple[_Choice, Counter[str]]] = {}
        self._run: Run
        self._turn = 0

    def run_next(self) -> Failure | None:
        """Make one run, and move on to the next sequence that no run so far stands for."""
        self._turn = 0
        try:
            outcome = run_once(self._body, self._state, self._settings.checks, self._choose)
        except _Merged as merged:
            self._backtrack(merged.covered)
            return None
        if isinstance(outcome, Violation):
            positions = [choice.position for choice in self._path[: self._turn]]
            while positions and positions[-1] == 0:  # a replay goes on with first options
                positions.pop()
            return Failure(self._state, tuple(positions), outcome)
        self.final_colorings.add(tuple(outcome.colors))
        self._backtrack(Coverage(1, outcome.cases))
        return None

    def coverage(self) -> Coverage:
        """What the runs so far stand for."""
        total, weight = Coverage(), 1
        total.add(self._total)
        for choice in self._path:
            total.add(choice.covered, weight)
            weight *= choice.untried[0][1]
        return total

    def _backtrack(self, covered: Coverage) -> None:
        while self._path:
            choice = self._path[-1]
            _, weight = choice.untried.pop(0)
            choice.covered.add(covered, weight)
            if choice.untried:
                return
            covered = self._path.pop().covered
        self._total, self.done = covered, True

    def _body(self, run: Run) -> None:
        self._run = run
        PROCEDURE_OF[self._settings.procedure](run)

    def _choose(self, what: str, options: Iterable[T], /) -> T:
        listed = listed_options(self._state, self._turn, what, options)
        if self._turn == len(self._path):
            self._path.append(self._new_choice(what, listed, sys._getframe(1)))
        choice = self._path[self._turn]
        self._turn += 1
        choice.option = option = listed[choice.position]
        return option

    def _new_choice(self, what: str, options: Sequence[object], caller: FrameType) -> _Choice:
        just_built = what == "stage" and all(choice.what != "stage" for choice in self._path)
        choice = _Choice(what, None, list(self._weights(what, options).items()))
        if "merging" in self._settings.reductions and (just_built or what == "vertex of S"):
            self._stop_if_met_before(choice, caller)
        return choice

    def _weights(self, what: str, options: Sequence[object]) -> Weights:
        allowed, weights = self._settings.reductions, dict.fromkeys(range(len(options)), 1)
        # While there is a fan, even the place of an empty stage can matter: the queues may look
        # ahead in the order. So only an empty collection lets one order stand for the others.
        if what == "stage" and "stage-orders" in allowed and not self._monitor().snapshot().fans:
            return {0: len(options)}
        if what in reductions.COLOR_CHOICES and "fresh-colors" in allowed:
            chosen = (c.option for c in self._path if c.what in reductions.COLOR_CHOICES)
            weights = reductions.one_fresh_color(options, weights, {*self._state.colors, *chosen})
        return weights

    def _stop_if_met_before(self, choice: _Choice, caller: FrameType) -> None:
        cases, frames = self._run.cases, list(frames_under(Search._body.__code__, caller))
        fingerprint = self._fingerprints.of_stack(frames, self._monitor().checks)
        first, first_cases = self._beyond.setdefault(fingerprint, (choice, cases.copy()))
        # A state whose search is unfinished has been met again in the same run. That run may
        # never end, so it goes on until it is found to be endless.
        if not first.untried:
            raise _Merged(first.covered.rerouted(first_cases, cases))

    def _monitor(self) -> Monitor:
        monitor = getattr(self._run.observer, "__self__", None)
        assert isinstance(monitor, Monitor)
        return monitor
