"""Names that are nearly the same. An exact key always beats one that differs in case."""

import unicodedata
from collections.abc import Iterable
from typing import TypeVar

from edgecolor.formats.text.numbers import value_of
from edgecolor.formats.wording import quote

_Value = TypeVar("_Value")


def by_key(pairs: Iterable[tuple[str, _Value]]) -> dict[str, _Value]:
    """The first value of each key, also under the key in lower case if no other is spelled so."""
    exact = dict(reversed(list(pairs)))
    return {key.strip().lower(): value for key, value in exact.items()} | exact


def spelling_notes(names: Iterable[object], plural: str) -> list[str]:
    """Names stay as typed, but these are likely not what was meant."""
    first_spelling: dict[object, str] = {}
    for name in map(str, names):
        if " # " in name:
            return [f"{quote(name)} was read as one name; a comment needs a line of its own"]
        other = first_spelling.setdefault(_likeness(name), name)
        if other != name:
            return [f"{other[:60]!a} and {name[:60]!a} look alike but are different {plural}"]
    return []


def _likeness(name: str) -> object:
    plain = unicodedata.normalize("NFKC", name).replace("\u2019", "'")  # a curly apostrophe
    if (value := value_of(plain)) is not None:
        return value
    return plain.casefold().rstrip(".").replace(" ", "") if len(plain) > 1 else plain
