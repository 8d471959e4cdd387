"""JSON text as Python values, and those values as labels."""

import json
import math
import re
from collections.abc import Hashable, Iterator
from itertools import accumulate

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.text.source import Source
from edgecolor.formats.wording import quote

_NOT_A_BRACKET = re.compile(r'(?:[^"\[\]{}]++|"(?:[^"\\]++|\\.)*+"?)++', re.DOTALL)
_DEPTH_CHANGE = {"[": 1, "{": 1, "]": -1, "}": -1}
_NOT_SPACE = re.compile(r"\S")


def documents(source: Source) -> Iterator[object]:
    """Each value of the text: one for JSON, one a line for JSON Lines."""
    text = source.text().rstrip()
    brackets = _NOT_A_BRACKET.sub("", text)
    limits.check_nesting(max(accumulate(map(_DEPTH_CHANGE.__getitem__, brackets)), default=0))
    if not text:
        raise InputError("it is empty, which is not valid JSON")
    decoder = json.JSONDecoder(object_pairs_hook=_members)
    at = 0
    while start := _NOT_SPACE.search(text, at):
        try:
            value, at = decoder.raw_decode(text, start.start())
        except json.JSONDecodeError as error:
            cut = error.pos >= len(text) or error.msg.startswith("Unterminated")
            cause = "it is truncated" if cut else error.msg.lower().removesuffix(" at")
            raise InputError(
                f"line {error.lineno}, column {error.colno}: not valid JSON: {cause}"
            ) from None
        except InputError:
            raise
        except ValueError:
            raise InputError("a number has more digits than Python's limit allows") from None
        yield value


def _members(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """`json` alone would keep the last value of a repeated key, and lose the others."""
    members = dict(pairs)
    if len(members) < len(pairs):
        for key, value in pairs:
            if value is not members[key] and value != members[key]:
                raise InputError(f"a JSON object has two different values for {quote(key)}")
    return members


def label(value: object, meaning: str) -> Hashable:
    """A string or a number as it is; a list, which is how a tuple is saved, as a tuple."""
    if isinstance(value, float) and math.isfinite(value):
        return int(value) if value.is_integer() else value  # in JSON, 1.0 is the number 1
    if type(value) in (str, int):
        return value
    if isinstance(value, list | tuple):
        return tuple(label(part, meaning) for part in value)
    raise InputError(f"{meaning} must be a string or a number, not {describe(value)}")


def describe(value: object) -> str:
    """A value as a message shows it."""
    return quote(json.dumps(value))
