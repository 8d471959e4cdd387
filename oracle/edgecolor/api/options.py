"""The words that the arguments take, as types, so that a type checker catches a misspelling."""

from collections.abc import Callable, Collection
from typing import Any, Literal, TypeVar

from edgecolor.base.errors import InputError

__all__ = [
    "Algorithm",
    "Bound",
    "BoundName",
    "CheckLevel",
    "Choices",
    "Chooser",
    "Palette",
    "Procedure",
    "one_of",
]

Algorithm = Literal["random-euler", "euler", "greedy-euler", "vizing"]
Procedure = Literal["color-one", "random-color-one", "color-many"]
CheckLevel = Literal["local", "full", "final"]
Choices = Literal["first", "random"]
#: A function that is given what is being chosen and the options, and returns one of them.
Chooser = Callable[[str, list[Any]], object]
BoundName = Literal["delta", "delta+1", "2delta-1", "delta+mu", "shannon", "optimal"]
#: A number of colors, or one of `BOUNDS`.
Bound = BoundName | int
Palette = Literal["either", "from-0", "from-1", "any"]

Name = TypeVar("Name", bound=str)


def one_of(argument: str, value: object, allowed: Collection[Name]) -> Name:
    """The allowed word that `value` is. Callers without a type checker can pass anything."""
    for name in allowed:
        if isinstance(value, str) and name == value:
            return name
    raise InputError(f"{argument} must be one of {', '.join(map(repr, allowed))}, not {value!r}")
