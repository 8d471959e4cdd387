"""Running the suite against a program, then shrinking and confirming each distinct failure."""

import time
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from itertools import chain, pairwise

from edgecolor.base.errors import InputError, Undecided
from edgecolor.conform.answer import Fault, Signature
from edgecolor.conform.budget import Budget, Pace
from edgecolor.conform.cleanup import guarding_children
from edgecolor.conform.findings import Failure, Findings, Sighting, Tally, Trial
from edgecolor.conform.instance import Instance
from edgecolor.conform.judge import Claim, judge
from edgecolor.conform.programs import Program
from edgecolor.conform.shrink import shrink
from edgecolor.conform.steering import Steering
from edgecolor.conform.suite import Family, Large
from edgecolor.conform.tracing import judge_trace
from edgecolor.formats.wording import count

__all__ = ["run_campaign"]

_RERUNS = 5
_FIRST_SILENCE_SHARE = 0.2  # of the time for shrinking


def run_campaign(
    program: Program,
    suite: Sequence[Family],
    claim: Claim,
    budget: Budget,
    advance: Callable[[int], object] = lambda runs: None,
    steering: Steering | None = None,
) -> Findings:
    """Test `program`, and leave none of its processes running.

    `advance` counts its runs, and `steering` learns from those of the suite. An interruption
    carries notes on what had been found.
    """
    started = time.monotonic()
    campaign = _Campaign(program, claim, budget, advance, steering)
    tallies = [Tally(family.name) for family in suite]
    with guarding_children(), closing(program):
        try:
            stopped = campaign.survey(suite, tallies)
            failures = [campaign.pin_down(*found) for found in campaign.first_sightings.values()]
        except (KeyboardInterrupt, SystemExit) as interruption:
            judged = count(sum(tally.graphs for tally in tallies), claim.input_name)
            failed = sum(tally.failed for tally in tallies)
            interruption.add_note(f"Interrupted after {judged}, of which {failed:,} failed.")
            for _, first in campaign.first_sightings.values():
                interruption.add_note(f"FAILED {first.fault.rule}: {first.fault.message}")
            raise
    if not any(tally.graphs for tally in tallies):
        if any(tally.undecided for tally in tallies):
            raise Undecided("no graph was judged: the fewest colors could not be found for any")
        limits = "--max-vertices, --min-edges and --max-edges"
        raise InputError(f"no graph was judged: there is none within {limits}")
    seconds = time.monotonic() - started
    return Findings(
        claim, tallies, failures, stopped, seconds, campaign.counts_from, campaign.cases
    )


class _Campaign:
    def __init__(
        self,
        program: Program,
        claim: Claim,
        budget: Budget,
        advance: Callable[[int], object],
        steering: Steering | None,
    ) -> None:
        self.first_sightings: dict[Signature, tuple[str, Sighting]] = {}
        self.counts_from: set[int] = set()
        self.cases: Counter[str] = Counter()
        self._program = program
        self._claim = claim
        self._budget = budget
        self._advance = advance
        self._steering = steering
        self._pace = Pace()
        self._failed = 0  # graphs with edges
        self._fails_without_edges = False
        self._reason_to_stop: str | None = None

    def survey(self, suite: Sequence[Family], tallies: list[Tally]) -> str | None:
        """Run the suite, and return the reason if it had to stop early."""
        for case, following in pairwise(chain(self._cases(suite, tallies), [None])):
            assert case is not None
            tally, graph = case
            self._try(tally, graph, last=following is None)
            tally.finished = following is None or following[0] is not tally
            if self._reason_to_stop and following:
                return self._reason_to_stop
        return None

    def pin_down(self, family: str, first: Sighting) -> Failure:
        """Shrink a failure, and see whether the result fails again in a process of its own."""
        quick = self._rerun(family, first, *self._shrink(first, faithfully=False))
        if quick.repeats or quick.smallest is first:
            return quick
        # The shortcuts misled us, or the program does not always do the same thing.
        original = self._rerun(family, first, first, False)
        if not original.repeats:
            return original
        smallest, finished = self._shrink(first, faithfully=True)
        careful = original if smallest is first else self._rerun(family, first, smallest, finished)
        return careful if careful.repeats else original

    def _cases(
        self, suite: Sequence[Family], tallies: list[Tally]
    ) -> Iterator[tuple[Tally, Instance]]:
        for family, tally in zip(suite, tallies, strict=True):
            for graph in family.graphs:
                if self._budget.admits(graph):
                    yield tally, graph
                else:
                    tally.left_out += 1

    def _try(self, tally: Tally, graph: Instance, *, last: bool) -> None:
        """Judge one graph of the suite, or count it as not judged."""
        if self._fails_without_edges and not graph.edges:  # each further one could be a long wait
            return
        if tally.not_judged:  # the program is known to be slow, and each wait is long
            tally.not_judged += 1
            return
        trial = self._run(graph, self._budget.seconds_for(graph), last=last)
        may_be_slow = trial.answer.is_exhaustion and not self._budget.require_large
        if not (may_be_slow and isinstance(graph, Large)):
            self._record(tally, trial)
        elif stuck := self._stuck(tally, graph, trial):
            self._record(tally, stuck)
        else:
            tally.not_judged += 1

    def _stuck(self, tally: Tally, graph: Large, stopped: Trial) -> Trial | None:
        """A run that had to be stopped though half its graph took next to no time, if there is one.

        The time of a slow program climbs from one halving to the next. That of a stuck one leaps.
        """
        limit = self._budget.seconds_for(graph)
        half = None
        for number, smaller in enumerate(graph.halvings()):
            trial = self._run(smaller, limit)
            if trial.answer.is_exhaustion:
                stopped = trial
                break
            self._record(tally, trial)
            half = trial.answer
            # The first of them may include the start of a new process.
            if trial.faults or (number and self._pace.ample_for_twice(half) >= limit):
                return None
        if not stopped.answer.was_stopped:  # a refusal of memory takes no time that could be judged
            return None
        if half is None or stopped.answer.seconds <= self._pace.ample_for_twice(half):
            return None
        return replace(stopped, half_size_seconds=half.seconds)

    def _record(self, tally: Tally, trial: Trial) -> None:
        if trial.undecided:
            tally.undecided += 1
            return
        tally.graphs += 1
        if self._steering:
            self._steering.observe(trial)
        if trial.steps:
            self.cases.update(trial.steps.cases)
        if not trial.faults:
            return
        tally.failed += 1
        for sighting in (Sighting(trial, fault) for fault in trial.faults):
            tally.signatures.add(sighting.signature)
            self.first_sightings.setdefault(sighting.signature, (tally.name, sighting))
        if not trial.graph.edges:  # a common and minor fault, which must not hide the others
            self._fails_without_edges = True
            return
        self._failed += 1
        if trial.answer.was_stopped:
            self._reason_to_stop = "the program ran out of time or memory"
        elif self._failed >= self._budget.max_failures:
            in_all = self._failed + self._fails_without_edges
            self._reason_to_stop = f"{count(in_all, self._claim.input_name)} had failed"

    def _run(self, graph: Instance, seconds: float, *, last: bool = False) -> Trial:
        answer = self._program.answer(graph, seconds, last=last)
        self._pace.observe(answer)
        self._advance(1)
        try:
            if self._claim.trace:
                return replace(judge_trace(graph, answer, self._claim), last=last)
            trial = Trial(graph, answer, judge(graph, answer, self._claim), last)
        except Undecided:
            return Trial(graph, answer, [], last, undecided=True)
        self._note_the_first_color(trial)
        return trial

    def _note_the_first_color(self, trial: Trial) -> None:
        colors = trial.answer.outcome
        if isinstance(colors, Fault):
            return
        if 0 in colors:
            self.counts_from.add(0)
        elif self._claim.palette == "either" and 1 not in self.counts_from and not trial.faults:
            from_0 = replace(self._claim, palette="from-0")
            if judge(trial.graph, trial.answer, from_0):
                self.counts_from.add(1)

    def _reproduce(self, like: Sighting, graph: Instance, *, faithfully: bool) -> Sighting | None:
        """Look for the same fault on `graph`.

        A faithful run is what a replay does. Otherwise two shortcuts are taken: the process is
        reused, and a long silence counts as a timeout.
        """
        seconds = self._budget.seconds_for(graph)
        if faithfully:
            self._program.close()
        else:
            seconds = min(seconds, self._patience())
        trial = self._run(graph, seconds, last=faithfully or like.trial.last)
        alike = (fault for fault in trial.faults if fault.signature == like.fault.signature)
        return next((Sighting(trial, fault) for fault in alike), None)

    def _patience(self) -> float:
        """If the program has never hung, a silence is more likely that of a busy machine."""
        silence = self._pace.suspicious_silence()
        if self._pace.has_been_stopped:
            return silence
        return max(silence, _FIRST_SILENCE_SHARE * self._budget.shrink_time)

    def _shrink(self, first: Sighting, *, faithfully: bool) -> tuple[Sighting, bool]:
        deadline = time.monotonic() + self._budget.shrink_time
        smallest = first

        def fails(graph: Instance) -> bool:
            nonlocal smallest
            # A failure on no edges is most likely another fault, however alike it looks.
            if len(graph.edges) < max(self._budget.min_edges, min(len(first.graph.edges), 1)):
                return False
            sighting = self._reproduce(first, graph, faithfully=faithfully)
            smallest = sighting or smallest
            return sighting is not None

        _, finished = shrink(first.graph, fails, self._claim.graph_class, deadline)
        return smallest, finished

    def _rerun(self, family: str, first: Sighting, smallest: Sighting, finished: bool) -> Failure:
        reruns = 1 if smallest.answer.was_stopped else _RERUNS  # those take the whole limit
        outcomes = [self._reproduce(first, smallest.graph, faithfully=True) for _ in range(reruns)]
        repeats = [sighting for sighting in outcomes if sighting]
        shown = self._with_buffered_steps(repeats[0]) if repeats else smallest
        return Failure(family, first, shown, finished, reruns, len(repeats))

    def _with_buffered_steps(self, sighting: Sighting) -> Sighting:
        """A crash or a hang with the steps that were still in a buffer. One may be wrong."""
        trace, graph = sighting.answer.trace, sighting.graph
        if trace is None or sighting.fault.rule not in ("crash", "timeout"):
            return sighting
        seconds = self._budget.seconds_for(graph)
        if sighting.fault.rule == "timeout":  # it is confirmed, and need not be waited out again
            seconds = min(seconds, 1 + self._patience())
        trial = judge_trace(graph, self._program.answer_unbuffered(graph, seconds), self._claim)
        outcome = trial.answer.outcome
        alike = isinstance(outcome, Fault) and outcome.signature == sighting.fault.signature
        if not alike or len(trial.answer.trace or ()) <= len(trace):
            return sighting
        return Sighting(
            trial, trial.faults[0] if trial.steps and trial.steps.line else sighting.fault
        )
