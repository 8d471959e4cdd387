"""Pieces of messages. A file's text is escaped here, so that it cannot drive a terminal."""

import re

_LONGEST = 60


def count(number: int, noun: str, plural: str | None = None) -> str:
    """`1 loop`, `2,000 loops`."""
    return f"{number:,} {noun if number == 1 else plural or noun + 's'}"


def quote(text: object) -> str:
    """A piece of a file in quotes, cut short if it is long."""
    whole = str(text).strip("\r\n")
    return repr(whole if len(whole) <= _LONGEST else whole[:_LONGEST] + "...")


def name(label: object) -> str:
    """A label, in quotes unless it is a plain word or number."""
    return str(label) if re.fullmatch(r"[\w.]{1,60}", str(label)) else quote(label)


def edge_name(u: object, v: object) -> str:
    """`u-v`."""
    return f"{name(u)}-{name(v)}"


def printable(text: str) -> str:
    """The text with its control characters written as escapes."""
    return "".join(c if c.isprintable() else repr(c)[1:-1] for c in text)
