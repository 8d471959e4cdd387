"""The fault that every tracker can find: an event that makes no sense where it stands."""

from edgecolor_invariants.violations import InvariantViolation, Violation

__all__: list[str] = []


def out_of_order(sentence: str) -> InvariantViolation:
    """The error to raise."""
    return InvariantViolation(Violation("event-order", f"{sentence}.", {}))
