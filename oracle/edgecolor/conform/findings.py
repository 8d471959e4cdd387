"""What a run of the suite found, as data."""

from dataclasses import dataclass, field

from edgecolor.conform.answer import Answer, Fault, Signature
from edgecolor.conform.instance import Instance
from edgecolor.conform.judge import Claim

__all__ = ["Failure", "Findings", "Sighting", "Tally"]


@dataclass(frozen=True)
class Sighting:
    """A fault, with the graph and the answer that showed it."""

    graph: Instance
    answer: Answer
    fault: Fault


@dataclass(frozen=True)
class Failure:
    """One distinct failure: where the suite met it, and the smallest graph known to show it."""

    family: str
    first: Sighting
    smallest: Sighting
    fully_shrunk: bool
    reruns: int  # of the smallest graph, each in a new process
    repeats: int  # how many of those failed in the same way


@dataclass
class Tally:
    """How one family fared."""

    name: str
    graphs: int = 0  # judged
    failed: int = 0
    left_out: int = 0  # over the user's size limits
    too_large: int = 0  # large graphs that the program lacked the time or memory for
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

    @property
    def ok(self) -> bool:
        return not self.failures

    @property
    def graphs(self) -> int:
        return sum(tally.graphs for tally in self.tallies)

    @property
    def failed(self) -> int:
        return sum(tally.failed for tally in self.tallies)
