"""Questions about a value that a user passed, which may be of any type."""

from collections.abc import Iterable, Mapping, Set
from contextlib import suppress
from typing import Any

__all__ = ["as_integer", "is_hashable", "is_nan", "members_of"]


def is_hashable(value: object) -> bool:
    """Whether the value can be a key. A tuple may claim to be and fail."""
    try:
        hash(value)
    except TypeError:
        return False
    return True


def is_nan(value: object) -> bool:
    """Whether the value fails to equal itself, and so can name nothing."""
    try:
        return bool(value != value)
    except TypeError:  # pandas' NA will not say
        return True


def as_integer(value: Any) -> int | None:
    """The integer that the value equals, if any. An array of floats holds -1.0 for -1."""
    with suppress(TypeError, ValueError, OverflowError):
        if not isinstance(value, str) and value == (whole := int(value)):
            return whole
    return None


def members_of(value: Any) -> list[Any] | None:
    """What a collection or an array holds. Text and dicts are not taken for collections."""
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, Set):  # its own order may differ from process to process
        return sorted(value, key=repr)
    if isinstance(value, str | bytes | Mapping) or not isinstance(value, Iterable):
        return None
    return list(value)
