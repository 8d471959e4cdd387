"""Text as a number: any number, a size, a count, or the number of a vertex from 1."""

import re

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import quote

_MOST_DIGITS = 100
_NUMBER = re.compile(
    r"(?P<whole>[-+]?\d++)(?:[.,]0*+)?|[-+]?(?:\d++[.,]?\d*+|\.\d++)(?:[eE](?:[-+]\d++|\d\d?))?"
)
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,]000")  # 1,000 or 1.000


def value_of(text: str) -> int | float | None:
    """The number that the text is, if any. 2, 02, 2.0, 2,0 and 2.000e+00 are the integer 2."""
    found = _NUMBER.fullmatch(text)
    if not found or len(text) > _MOST_DIGITS:
        return None
    if found["whole"]:
        return int(found["whole"])
    value = float(text.replace(",", "."))
    return int(value) if value.is_integer() else value


def is_number(cell: str) -> bool:
    """Whether the cell is a number, or what programs write in place of one."""
    return bool(_NUMBER.fullmatch(cell)) or cell.lower() in ("inf", "-inf", "na", "nan", "none")


def whole_number(field: str, meaning: str) -> int:
    """A size. Unlike `int`, this refuses signs, underscores and the digits of other scripts."""
    if not (field.isascii() and field.isdigit()):
        raise InputError(f"{meaning} must be a whole number, not {quote(field)}")
    if len(field) > _MOST_DIGITS:
        raise InputError(f"{meaning} has {len(field):,} digits, far past the limit")
    return int(field)


def multiplicity(cell: str, line: int) -> int:
    """How many edges a cell stands for."""
    if isinstance(value := value_of(cell), int) and value >= 0 and not _THOUSANDS.fullmatch(cell):
        return value
    raise InputError(f"line {line}: a count must be a whole number from 0, not {quote(cell)}")


def position(field: str, size: int, noun: str) -> int:
    """The position from 0 of the vertex, row or column that `field` numbers from 1."""
    number = whole_number(field, noun)
    if not 1 <= number <= size:
        raise InputError(f"{noun} {number} is outside the declared range 1..{size}")
    return number - 1
