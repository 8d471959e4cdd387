"""What a run of the suite found, as data."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from edgecolor.conform.answer import Answer, Fault, Signature
from edgecolor.conform.instance import Instance
from edgecolor.conform.judge import Claim
from edgecolor.conform.steps import Steps, unreached

__all__ = ["Failure", "Findings", "Sighting", "Tally", "Trial"]

_STEPS_OF_A_FLOOD = 1000


@dataclass(frozen=True)
class Trial:
    """One run of the program, judged."""

    graph: Instance
    answer: Answer
    faults: list[Fault]
    last: bool = False  # the program's input ended after this graph, which it may have failed on
    half_size_seconds: float | None = None  # the evidence that it was stuck, and not just slow
    undecided: bool = False
    steps: Steps | None = None  # if the answer is a trace


@dataclass(frozen=True)
class Sighting:
    """A fault, with the run that showed it."""

    trial: Trial
    fault: Fault

    @property
    def graph(self) -> Instance:
        return self.trial.graph

    @property
    def answer(self) -> Answer:
        return self.trial.answer

    @property
    def line(self) -> int | None:
        """The first wrong line of the trace, if there is one."""
        return self.trial.steps.line if self.trial.steps else None

    @property
    def sequel(self) -> Fault | None:
        """How the program broke off, if it did so after a wrong line."""
        outcome = self.answer.outcome
        return (
            outcome if self.line and isinstance(outcome, Fault) and outcome != self.fault else None
        )

    @property
    def steps(self) -> Sequence[str]:
        """The trace, but of a flood only the start, which shows its loop and fits a page."""
        trace = self.answer.trace or ()
        flooded = isinstance(self.answer.outcome, Fault) and self.answer.outcome.kind == "flood"
        return trace[: max(self.line or 0, _STEPS_OF_A_FLOOD)] if flooded else trace

    @property
    def signature(self) -> Signature:
        """Sightings with the same one count as one failure, as do all on graphs without edges."""
        return self.fault.signature if self.graph.edges else ("edgeless", "", "")


@dataclass(frozen=True)
class Failure:
    """One distinct failure: where the suite met it, and the smallest graph known to show it."""

    family: str
    first: Sighting
    smallest: Sighting
    fully_shrunk: bool
    reruns: int  # of the smallest graph, each in a new process
    repeats: int  # how many of those failed in the same way

    @property
    def edgeless(self) -> bool:
        return not self.first.graph.edges


@dataclass
class Tally:
    """How one family fared."""

    name: str
    graphs: int = 0  # judged
    failed: int = 0
    left_out: int = 0  # outside the user's size limits
    not_judged: int = 0  # large graphs that the program lacked the time or memory for
    undecided: int = 0  # right colorings that were shown neither optimal nor not
    finished: bool = False
    signatures: set[Signature] = field(default_factory=set)


@dataclass(frozen=True)
class Findings:
    """The result of a run. `stopped` says why it ended before the suite did."""

    claim: Claim
    tallies: list[Tally]
    failures: list[Failure]
    stopped: str | None
    seconds: float
    counts_from: set[int]  # has 0 if an answer held a 0, and 1 if a right one held the color k
    cases: Counter[str]  # how often the legal traces of the suite took each

    @property
    def unreached(self) -> list[str]:
        return unreached(self.cases, self.claim.procedure)

    @property
    def ok(self) -> bool:
        return not self.failures

    @property
    def graphs(self) -> int:
        return sum(tally.graphs for tally in self.tallies)

    @property
    def failed(self) -> int:
        return sum(tally.failed for tally in self.tallies)

    @property
    def left_out(self) -> int:
        return sum(tally.left_out for tally in self.tallies)

    @property
    def not_judged(self) -> int:
        return sum(tally.not_judged for tally in self.tallies)

    @property
    def undecided(self) -> int:
        return sum(tally.undecided for tally in self.tallies)
