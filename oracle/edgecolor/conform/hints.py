"""Guesses at the cause of a failure, for the report. No verdict rests on them."""

from dataclasses import dataclass, replace

from edgecolor.conform.answer import Fault
from edgecolor.conform.findings import Failure, Findings
from edgecolor.conform.judge import judge

__all__ = ["Hints"]

_COUNTS_FROM_1 = "if the program counts from 1, then 0 is an uncolored edge: pass --palette from-1"


@dataclass(frozen=True)
class Hints:
    """What the way of running the program, and its other answers, suggest."""

    findings: Findings
    many_flag: bool  # the user's command was asked to serve many graphs
    shared_process: bool

    def on(self, failure: Failure) -> str | None:
        rule = failure.smallest.fault.rule
        if not failure.repeats and self.many_flag and rule == "crash":
            return "with --many, the program must keep reading graphs until its input ends"
        if not failure.repeats and self.shared_process:
            return "the process had seen other graphs before; look for state that is not reset"
        if failure.repeats < failure.reruns:
            return "look for unseeded randomness, uninitialized memory or a race"
        if self.many_flag and self._fails_only_at_the_end(failure):
            return "with --many, the program must exit with status 0 when its input ends"
        if (seconds := failure.first.trial.half_size_seconds) is not None:
            return f"it is stuck, not slow: a like graph of half the size took {seconds:.2g} s"
        if rule in ("crash", "timeout") and failure.smallest.answer.trace == []:
            return "no step got out; flush each line as it is written, or in a function yield it"
        if rule == "timeout" and self.many_flag and self.findings.claim.trace:
            return "if it is not stuck: with --many, print the end event and a newline, and flush"
        if rule == "timeout" and self.many_flag:
            return "with --many, end each answer with a newline and flush it before reading on"
        if rule == "complete" and self.findings.claim.procedure:
            return 'the trace of one call must have "partial": true in its graph event'
        if failure.edgeless:
            return "if the program need not take a graph without edges, pass --min-edges 1"
        if rule == "timeout":
            return "if the program is only slow, raise --timeout or set --max-edges"
        return _COUNTS_FROM_1 if self._zero_looks_uncolored(failure) else None

    def on_the_whole(self) -> list[str]:
        """An edge that is left at 0 can hide in an answer that passes."""
        findings = self.findings
        if findings.claim.palette == "either" and findings.counts_from == {0, 1}:
            return [f"Some answers count from 1 and others hold a 0; {_COUNTS_FROM_1}."]
        return []

    def _fails_only_at_the_end(self, failure: Failure) -> bool:
        """Whether the last graph failed after others had passed, and its edges do not matter."""
        others_passed = self.findings.failed < self.findings.graphs
        return failure.first.trial.last and others_passed and len(failure.smallest.graph.edges) < 2

    def _zero_looks_uncolored(self, failure: Failure) -> bool:
        """Whether there is a sign of counting from 1, and the answer's zeros explain its faults."""
        claim, smallest = self.findings.claim, failure.smallest
        colors = smallest.answer.outcome
        if claim.palette != "either" or isinstance(colors, Fault) or 0 not in colors:
            return False
        if 1 not in self.findings.counts_from and smallest.fault.rule != "palette":
            return False
        from_1 = replace(claim, palette="from-1")
        rules = {fault.rule for fault in judge(smallest.graph, smallest.answer, from_1)}
        return rules == {"complete"} != {smallest.fault.rule}
