"""What a cell holds, as far as its look tells."""

import re
import unicodedata

from edgecolor.formats.text.numbers import is_number

_WEEKDAY = r"(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?"
_MONTH = r"(?:jan|febr?)(?:uary?)?|mar(?:ch)?|apr(?:il)?|ma[iy]|ju(?:n[ei]?|l[iy]?)|aug(?:ust)?"
_MONTH = rf"(?:{_MONTH}|(?:sept?|nov|de[cz])(?:ember)?|o[ck]t(?:ober)?)\.?"
_DAY = r"\d{1,4}([-/.])\d\d?\1\d{1,4}|\d\d?/\d\d?|\d\d?\.\d\d?\.|\d{4}-\d\d"
_DAY += rf"|(?:{_MONTH}[ -]\d\d?|\d\d?\.?[ -]{_MONTH})(?:,?[ -]\d{{2,4}})?"
_TIME = r"\d\d?(?::\d\d[\d:.+]*+Z?)? ?[ap]m|\d\d?:\d\d[\d:.+]*+Z?"
_DATE = re.compile(rf"(?:{_WEEKDAY},? )?(?:(?:{_DAY}|{_TIME})[ ,T]*+){{1,2}}", re.IGNORECASE)
_MISSING = re.compile(r"\W*|na|n/a|<na>|nan|none|null|tb[acd]|#.*[!?A]|\{['\"].*", re.IGNORECASE)
_LONE_LETTER = re.compile(r"(?<![^\W_])[^\W\d_](?![^\W_])")


def kind(cell: str) -> str:
    """One of "word", "number", "date" and "nothing", which NetworkX's dicts count as."""
    if _MISSING.fullmatch(cell):
        return "nothing"
    return "number" if is_number(cell) else "date" if _DATE.fullmatch(cell) else "word"


def is_figure(cell: str) -> bool:
    """Whether the cell is a number or a date."""
    return kind(cell) in ("number", "date")


def series(name: str) -> str:
    """What the names of one series have in common: v1 is like v27, and Team A like Team B."""
    lettered = _LONE_LETTER.sub(lambda letter: "A" if letter[0].isupper() else "a", name)
    return re.sub(r"\d+", "0", lettered)


def traits(name: str) -> set[str]:
    """What the names of a column may have in common."""
    letter, start = next(filter(str.isalpha, name), "0"), re.split(r"[ \d]", name)[0]
    holds = {
        kind(name): True,
        unicodedata.name(letter, "?").split()[0]: True,
        "small" if name == name.lower() else "capitalized": True,
        "capitals": name.isupper(),
        "digits": any(map(str.isdigit, name)),
        "whole number": name.isdigit(),
        "long number": name.isdigit() and len(name) > 2,
        "one letter": len(name) == 1 and not name.isdigit(),
        "two words": " " in name,
        "weekday": re.fullmatch(_WEEKDAY, name, re.IGNORECASE),
        "address": "@" in name,
        f"starts with {start}": start not in (name, ""),
    }
    return {trait for trait, held in holds.items() if held}
