"""Running the suite against a program, then shrinking and confirming each distinct failure."""

import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass
from itertools import chain, pairwise

from edgecolor.conform.answer import Signature
from edgecolor.conform.cleanup import guarding_children
from edgecolor.conform.findings import Failure, Findings, Sighting, Tally
from edgecolor.conform.instance import Instance
from edgecolor.conform.judge import Claim, judge
from edgecolor.conform.programs import Program
from edgecolor.conform.shrink import shrink
from edgecolor.conform.suite import Family
from edgecolor.errors import InputError
from edgecolor.formats.wording import count

__all__ = ["Budget", "run_campaign"]

_RERUNS = 5


@dataclass(frozen=True)
class Budget:
    """How much a run may spend. Times are in seconds."""

    timeout: float | None = None
    shrink_time: float = 15
    max_failures: int = 100
    max_vertices: int | None = None
    max_edges: int | None = None

    def seconds_for(self, graph: Instance) -> float:
        return self.timeout or (10 if len(graph.edges) <= 200 else 30)

    def admits(self, graph: Instance) -> bool:
        sizes = ((graph.vertices, self.max_vertices), (len(graph.edges), self.max_edges))
        return all(limit is None or size <= limit for size, limit in sizes)


def run_campaign(
    program: Program,
    suite: Sequence[Family],
    claim: Claim,
    budget: Budget,
    advance: Callable[[int], object] = lambda runs: None,
) -> Findings:
    """Test `program`, and leave none of its processes running. `advance` counts its runs."""
    started = time.monotonic()
    campaign = _Campaign(program, claim, budget, advance)
    tallies = [Tally(family.name) for family in suite]
    with guarding_children(), closing(program):
        stopped = campaign.survey(suite, tallies)
        failures = [campaign.pin_down(*found) for found in campaign.first_sightings.values()]
    if not any(tally.graphs for tally in tallies):
        raise InputError("no graph was judged: there is none within --max-vertices and --max-edges")
    return Findings(claim, tallies, failures, stopped, time.monotonic() - started)


class _Campaign:
    def __init__(
        self, program: Program, claim: Claim, budget: Budget, advance: Callable[[int], object]
    ) -> None:
        self.first_sightings: dict[Signature, tuple[str, Sighting]] = {}
        self._program = program
        self._claim = claim
        self._budget = budget
        self._advance = advance
        self._failed = 0
        self._slowest_answer = 0.0

    def survey(self, suite: Sequence[Family], tallies: list[Tally]) -> str | None:
        """Run the suite, and return the reason if it had to stop early."""
        for case, following in pairwise(chain(self._cases(suite, tallies), [None])):
            assert case is not None
            family, tally, graph = case
            reason = self._try(family, tally, graph, last=following is None)
            tally.finished = following is None or following[1] is not tally
            if reason and following:
                return reason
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
    ) -> Iterator[tuple[Family, Tally, Instance]]:
        for family, tally in zip(suite, tallies, strict=True):
            for graph in family.graphs:
                if self._budget.admits(graph):
                    yield family, tally, graph
                else:
                    tally.left_out += 1

    def _try(self, family: Family, tally: Tally, graph: Instance, *, last: bool) -> str | None:
        """Judge one graph of the suite, and return the reason to stop if there is one."""
        if tally.too_large:  # one wait of the whole limit is enough
            tally.too_large += 1
            return None
        sightings = self._run(graph, self._budget.seconds_for(graph), last=last)
        exhausted = any(sighting.fault.is_exhaustion for sighting in sightings)
        if exhausted and family.may_be_too_large:
            tally.too_large += 1
            return None
        tally.graphs += 1
        tally.failed += bool(sightings)
        self._failed += bool(sightings)
        for sighting in sightings:
            tally.signatures.add(sighting.fault.signature)
            self.first_sightings.setdefault(sighting.fault.signature, (family.name, sighting))
        if exhausted:
            return "the program ran out of time or memory"
        if self._failed >= self._budget.max_failures:
            return f"{count(self._failed, 'graph')} had failed"
        return None

    def _run(self, graph: Instance, seconds: float, *, last: bool = False) -> list[Sighting]:
        started = time.monotonic()
        answer = self._program.answer(graph, seconds, last=last)
        took = time.monotonic() - started
        faults = judge(graph, answer, self._claim)
        if not any(fault.is_exhaustion for fault in faults):
            self._slowest_answer = max(self._slowest_answer, took)
        self._advance(1)
        return [Sighting(graph, answer, fault) for fault in faults]

    def _reproduce(self, like: Sighting, graph: Instance, *, faithfully: bool) -> Sighting | None:
        """Look for the same fault on `graph`.

        A faithful run is what a replay does. Otherwise two shortcuts are taken: the process is
        reused, and a silence far longer than any answer so far counts as a timeout.
        """
        seconds = self._budget.seconds_for(graph)
        if faithfully:
            self._program.close()
        else:
            seconds = min(seconds, 0.2 + 3 * self._slowest_answer)
        sightings = self._run(graph, seconds, last=faithfully)
        return next((s for s in sightings if s.fault.signature == like.fault.signature), None)

    def _shrink(self, first: Sighting, *, faithfully: bool) -> tuple[Sighting, bool]:
        deadline = time.monotonic() + self._budget.shrink_time
        smallest = first

        def fails(graph: Instance) -> bool:
            nonlocal smallest
            sighting = self._reproduce(first, graph, faithfully=faithfully)
            smallest = sighting or smallest
            return sighting is not None

        _, finished = shrink(first.graph, fails, self._claim.graph_class, deadline)
        return smallest, finished

    def _rerun(self, family: str, first: Sighting, smallest: Sighting, finished: bool) -> Failure:
        reruns = 1 if first.fault.is_exhaustion else _RERUNS  # those take the whole limit
        outcomes = [self._reproduce(first, smallest.graph, faithfully=True) for _ in range(reruns)]
        repeats = [sighting for sighting in outcomes if sighting]
        shown = repeats[0] if repeats else smallest
        return Failure(family, first, shown, finished, reruns, len(repeats))
