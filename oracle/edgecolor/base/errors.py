"""The error for bad input, kept apart from a wrong coloring and from a broken invariant."""

__all__ = ["InputError"]


class InputError(ValueError):
    """The input cannot be used. The message names the cause and, where there is one, the fix."""
