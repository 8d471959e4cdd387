"""Breeding start states from those on which this program did something rare.

A state is kept if it led to a case, or to a shape of step. The next state is a variation on a kept
one, chosen for a case or a shape that has seldom been seen. Only counts decide, never the clock,
so a seed gives a deterministic program the same states every time.
"""

from collections import Counter, defaultdict
from collections.abc import Hashable, Iterator, Sequence
from random import Random

from edgecolor.conform.findings import Trial
from edgecolor.conform.instance import Instance
from edgecolor.examples import StartState
from edgecolor.examples.rare import rare_state
from edgecolor.examples.varying import edited, joined, renamed

__all__ = ["Steering"]

_STATES_A_CASE = 250  # the least that are bred
_QUOTA = 500  # of states that lead to each case; breeding goes on while a case has fewer,
_PATIENCE = 3  # up to this many times the least
_KEPT = 30  # for each case or shape
_MOST_EDGES = 60


class Steering:
    """Tell it of each trial with `observe`, and it steers `states` towards all of `cases`."""

    def __init__(self, cases: Sequence[str]) -> None:
        self._cases = cases
        self._seen: Counter[Hashable] = Counter()  # how many states led to each case or shape
        self._kept: dict[Hashable, list[StartState]] = defaultdict(list)
        self._rng = Random(0)  # decides which are kept

    def observe(self, trial: Trial) -> None:
        """Learn what the program did from one state."""
        if trial.steps is None or trial.faults or len(trial.graph.edges) > _MOST_EDGES:
            return
        state = trial.graph.start_state()
        for feature in (*sorted(trial.steps.cases), *trial.steps.shapes):
            self._seen[feature] += 1
            kept = self._kept[feature]
            if len(kept) < _KEPT:
                kept.append(state)
            else:  # the larger of two makes way, or the states would only grow
                places = self._rng.sample(range(_KEPT), 2)
                kept[max(places, key=lambda place: len(kept[place].edges))] = state

    def states(self, rng: Random) -> Iterator[Instance]:
        """States made one at a time, each from what has been observed by then."""
        least = _STATES_A_CASE * len(self._cases)
        for number in range(_PATIENCE * least):
            lacking = [case for case in self._cases if self._seen[case] < _QUOTA]
            if number >= least and not lacking:
                return
            yield Instance.of(self._bred(lacking, rng))

    def _bred(self, lacking: Sequence[Hashable], rng: Random) -> StartState:
        targets = lacking if lacking and rng.random() < 0.5 else list(self._kept)
        if not targets:
            return rare_state(rng)
        state = self._parent(targets, rng)
        if rng.random() < 0.1:
            state = joined(state, self._parent(targets, rng), rng)
        # New names alone keep the structure, and give the program's choices another try.
        edits = rng.choice((0, 0, 1, 1, 2, 3))
        for _ in range(edits):
            state = edited(state, rng)
        return renamed(state, rng) if not edits or rng.random() < 0.15 else state

    def _parent(self, targets: Sequence[Hashable], rng: Random) -> StartState:
        [target] = rng.choices(targets, [1 / (1 + self._seen[each]) for each in targets])
        kept = self._kept.get(target)
        return rng.choice(kept) if kept else rare_state(rng)
