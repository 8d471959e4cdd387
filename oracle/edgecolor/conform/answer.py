"""What came of giving one graph to the program."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

__all__ = ["OUT_OF_MEMORY", "Answer", "Fault", "Label", "Signature"]

Label = int | str | None  # a string stands for a Python color that is no integer
Signature = tuple[str, str, str]

OUT_OF_MEMORY = "out of memory"  # the kind of a crash for which the system refused memory


@dataclass(frozen=True)
class Fault:
    """One broken rule. `kind` tells apart faults under one rule, such as two different signals."""

    rule: str
    message: str
    witness: Mapping[str, object] = field(default_factory=dict)
    kind: str = ""
    site: str = ""  # where a crash happened, if that is known

    @property
    def signature(self) -> Signature:
        """Faults with the same signature count as one failure."""
        return self.rule, self.kind, self.site

    @property
    def was_stopped(self) -> bool:
        """Whether we stopped the program for the time or memory that it took."""
        return self.rule == "timeout" or self.kind == "memory"

    @property
    def is_exhaustion(self) -> bool:
        """Whether the program ran out of time or memory, whoever noticed."""
        return self.was_stopped or self.kind == OUT_OF_MEMORY


@dataclass(frozen=True)
class Answer:
    """One color for each edge, or the fault that kept the program from giving them.

    A `trace` holds the lines that were printed in place of the colors, even before a fault. Its
    colors are known only once it is judged.
    """

    outcome: Sequence[Label] | Fault
    stderr: str = ""
    seconds: float = 0
    trace: Sequence[str] | None = None

    @property
    def was_stopped(self) -> bool:
        return isinstance(self.outcome, Fault) and self.outcome.was_stopped

    @property
    def is_exhaustion(self) -> bool:
        return isinstance(self.outcome, Fault) and self.outcome.is_exhaustion
