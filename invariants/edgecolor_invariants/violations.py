"""A failure as data: the rule, one sentence, and a witness in the user's own labels."""

from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass

from edgecolor_invariants.rules import RULES

__all__ = ["InvariantViolation", "Names", "Violation", "printable"]


@dataclass(frozen=True)
class Violation:
    """One broken rule.

    The witness holds whichever of these apply: `vertices`, `edges` (positions), `ends` (those
    edges as pairs), `colors`, and the numbers that the message quotes.
    """

    rule: str
    message: str
    witness: Mapping[str, object]

    def __str__(self) -> str:
        place = f" ({RULES[self.rule].paper})" if self.rule in RULES else ""
        return f"{self.rule}{place}: {self.message}"

    def as_dict(self) -> dict[str, object]:
        """The form that JSON reports use."""
        return {"rule": self.rule, "message": self.message, "witness": dict(self.witness)}


class InvariantViolation(Exception):
    """Raised by a checker; `violation` says what broke."""

    def __init__(self, violation: Violation) -> None:
        super().__init__(violation)
        self.violation = violation

    @property
    def rule(self) -> str:
        """The name of the broken rule."""
        return self.violation.rule

    def under(self, rule: str, context: str) -> "InvariantViolation":
        """The same fault, as a breach of a rule that includes the broken one."""
        message = f"{context}: {self.violation.message}"
        return InvariantViolation(Violation(rule, message, self.violation.witness))


def printable(label: object) -> str:
    """A label as text that cannot move a terminal's cursor or hide in a sentence."""
    try:
        text = str(label)
    except ValueError:  # Python refuses to write an integer of thousands of digits
        return f"<{type(label).__name__} too long to show>"
    return text if text.isprintable() and text.strip() else repr(text)


@dataclass(frozen=True)
class Names:
    """Words violations for one graph. With `labels`, vertex `i` is called `labels[i]`."""

    ends: Sequence[tuple[Hashable, Hashable]] = ()
    labels: Sequence[Hashable] | None = None

    def fault(
        self,
        rule: str,
        sentence: str,
        *,
        v: Iterable[Hashable] = (),
        e: Iterable[int] = (),
        c: Iterable[Hashable] = (),
        **numbers: int,
    ) -> InvariantViolation:
        """The error to raise. `sentence` may quote `{v[0]}`, `{e[0]}`, `{c[0]}` and `numbers`."""
        vertices, edges, colors = [self.label(vertex) for vertex in v], list(e), list(c)
        ends = [[self.label(end) for end in self.ends[edge]] for edge in edges]
        message = sentence.format(
            v=[printable(vertex) for vertex in vertices],
            e=[self.edge(edge) for edge in edges],
            c=["no color" if color is None else printable(color) for color in colors],
            **numbers,
        )
        parts = {"vertices": vertices, "edges": edges, "ends": ends, "colors": colors}
        witness = {key: part for key, part in parts.items() if part} | numbers
        return InvariantViolation(Violation(rule, f"{message}.", witness))

    def edge(self, position: int) -> str:
        """An edge as messages name it: its position, then its ends."""
        u, v = (printable(self.label(end)) for end in self.ends[position])
        return f"{position} ({u}-{v})"

    def label(self, vertex: Hashable) -> Hashable:
        """The user's name for a vertex."""
        if self.labels is not None and isinstance(vertex, int) and 0 <= vertex < len(self.labels):
            return self.labels[vertex]
        return vertex
