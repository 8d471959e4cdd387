"""What kind of thing a cell holds, as far as its look tells."""

import re
import unicodedata
from collections.abc import Collection, Iterable

from edgecolor.formats.text.numbers import is_number

_WEEKDAY = r"(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?"
_MONTH = (
    r"(?:(?:jan|febr?)(?:uary?)?|mar(?:ch)?|apr(?:il)?|ma[iy]|ju(?:n[ei]?|l[iy]?)|aug(?:ust)?"
    r"|(?:sept?|nov|de[cz])(?:ember)?|o[ck]t(?:ober)?)\.?"
)
_DAY = rf"\d{{1,4}}([-/.])\d\d?\1\d{{1,4}}|\d\d?/\d\d?|\d\d?\.\d\d?\.|\d{{4}}-\d\d|{_WEEKDAY}"
_DAY += rf"|(?:{_MONTH}[ -]\d\d?|\d\d?\.?[ -]{_MONTH})(?:,?[ -]\d{{2,4}})?"
_DATE = re.compile(rf"(?:(?:{_DAY}|\d\d?:\d\d[\d:.+]*+(?: ?[ap]m|Z)?)[ ,T]*+){{1,3}}", re.I)
_LONE_LETTER = re.compile(r"(?<![^\W_])[^\W\d_](?![^\W_])")
_PLACEHOLDER = re.compile(r"\W*|na|n/a|<na>|nan|none|null|tb[acd]|#.*[!?A]", re.IGNORECASE)


def is_date(cell: str) -> bool:
    """Whether the cell is a date or a time."""
    return bool(_DATE.fullmatch(cell)) and not is_weekday(cell)


def is_weekday(cell: str) -> bool:
    """Whether the cell is a day of the week, which may be a date or a name."""
    return re.fullmatch(_WEEKDAY, cell, re.IGNORECASE) is not None


def is_figure(cell: str) -> bool:
    """Whether the cell is a number or a date."""
    return is_number(cell) or is_date(cell)


def stated(cells: Iterable[str]) -> list[str]:
    """The cells, less those that are empty or stand for a missing value."""
    return [cell for cell in cells if not _PLACEHOLDER.fullmatch(cell)]


def pattern(name: str) -> str:
    """What the names of one series have in common: v1 is like v27, and Team A like Team B."""
    lettered = _LONE_LETTER.sub(lambda letter: "A" if letter[0].isupper() else "a", name)
    return re.sub(r"\d+", "0", lettered)


def is_unlike(word: str, names: Collection[str]) -> bool:
    """Whether a word with no digit lacks a trait that all the names have."""
    own = traits(word)
    by_chance = {"two words"} if len(set(names)) < 6 else set()
    return "digits" not in own and bool(shared_traits(names) - own - by_chance)


def shared_traits(names: Collection[str]) -> set[str]:
    """The traits that all have. One name alone shows none."""
    return set.intersection(*map(traits, names)) if len(names) > 1 else set()


def traits(name: str) -> set[str]:
    """The shape of a name: its script, its case, its digits, and the word that it starts with."""
    letter = next(filter(str.isalpha, name), "0")
    holds = {
        unicodedata.name(letter, "?").split()[0]: True,
        "capitalized" if letter.isupper() else "small": True,
        "capitals": name.isupper(),
        "digits": any(map(str.isdigit, name)),
        "one letter": len(name) == 1,
        "two words": " " in name,
        "weekday": is_weekday(name),
        "address": "@" in name,
        name.partition(" ")[0] + " ": " " in name,
    }
    return {trait for trait, held in holds.items() if held}
