"""What came of giving one graph to the program."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

__all__ = ["Answer", "Fault", "Label", "Signature"]

Label = int | str | None  # a string stands for a Python color that is no integer
Signature = tuple[str, str]


@dataclass(frozen=True)
class Fault:
    """One broken rule. `kind` tells apart faults under one rule, such as two different signals."""

    rule: str
    message: str
    witness: Mapping[str, object] = field(default_factory=dict)
    kind: str = ""

    @property
    def signature(self) -> Signature:
        """Faults with the same signature count as one failure."""
        return self.rule, self.kind

    @property
    def is_exhaustion(self) -> bool:
        """Whether we stopped the program for the time or memory that it took."""
        return self.rule == "timeout" or self.kind == "memory"


@dataclass(frozen=True)
class Answer:
    """One color for each edge, or the fault that kept the program from giving them."""

    outcome: Sequence[Label] | Fault
    stderr: str = ""
    seconds: float = 0

    @property
    def is_exhaustion(self) -> bool:
        return isinstance(self.outcome, Fault) and self.outcome.is_exhaustion
