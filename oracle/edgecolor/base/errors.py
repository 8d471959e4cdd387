"""The error for bad input, kept apart from a wrong coloring and from a broken invariant."""

__all__ = ["InputError", "Undecided"]


class InputError(ValueError):
    """The input cannot be used. The message names the cause and, where there is one, the fix."""


class Undecided(InputError):
    """The coloring is proper and complete, but was shown neither to be optimal nor not to be."""
