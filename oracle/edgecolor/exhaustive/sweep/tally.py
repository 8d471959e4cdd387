"""What was found on some graphs. Tallies add up to the same total in any order."""

from collections import Counter
from dataclasses import asdict, dataclass, field
from typing import Any, Self

__all__ = ["FAILURES_KEPT", "Failure", "Tally"]

FAILURES_KEPT = 10


@dataclass(frozen=True)
class Failure:
    """One run that went wrong."""

    line: int
    graph: str
    vertices: int
    edges: list[list[int]]
    algorithm: str
    rule: str
    message: str
    witness: dict[str, object]


@dataclass
class Tally:
    """`failures` holds the failed runs on the graphs with the fewest edges."""

    graphs: int = 0
    failed_runs: int = 0
    failures: list[Failure] = field(default_factory=list)
    runs: Counter[str] = field(default_factory=Counter)  # by algorithm
    checks: Counter[str] = field(default_factory=Counter)  # by rule
    cases: Counter[str] = field(default_factory=Counter)  # by case
    code: Counter[str] = field(default_factory=Counter)  # graphs, by the code that colored them

    def add(self, other: Self) -> None:
        """Count `other` in."""
        self.graphs += other.graphs
        self.failed_runs += other.failed_runs
        self.failures = sorted(self.failures + other.failures, key=_smallest_first)[:FAILURES_KEPT]
        self.runs.update(other.runs)
        self.checks.update(other.checks)
        self.cases.update(other.cases)
        self.code.update(other.code)

    def as_dict(self) -> dict[str, object]:
        """The tally, ready for JSON."""
        return {
            "graphs": self.graphs,
            "failed_runs": self.failed_runs,
            "failures": [asdict(failure) for failure in self.failures],
            "runs": dict(sorted(self.runs.items())),
            "checks": dict(sorted(self.checks.items())),
            "cases": dict(sorted(self.cases.items())),
            "code": dict(sorted(self.code.items())),
        }

    @classmethod
    def from_dict(cls, record: dict[str, Any]) -> Self:
        """The inverse of `as_dict`."""
        return cls(
            graphs=record["graphs"],
            failed_runs=record["failed_runs"],
            failures=[Failure(**failure) for failure in record["failures"]],
            runs=Counter(record["runs"]),
            checks=Counter(record["checks"]),
            cases=Counter(record["cases"]),
            code=Counter(record["code"]),
        )


def _smallest_first(failure: Failure) -> tuple[int, int, str]:
    return len(failure.edges), failure.line, failure.algorithm
