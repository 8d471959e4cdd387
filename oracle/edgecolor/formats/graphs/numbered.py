"""The fields of formats that declare their size and number their vertices from 1."""

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import quote

_MOST_DIGITS = 100


def whole_number(field: str, meaning: str) -> int:
    """A count. Unlike `int`, this refuses signs, underscores and the digits of other scripts."""
    if not (field.isascii() and field.isdigit()):
        raise InputError(f"{meaning} must be a whole number, not {quote(field)}")
    if len(field) > _MOST_DIGITS:
        raise InputError(f"{meaning} has {len(field):,} digits, far past the limit")
    return int(field)


def position(field: str, size: int, noun: str) -> int:
    """The position from 0 of the vertex, row or column that `field` numbers from 1."""
    number = whole_number(field, noun)
    if not 1 <= number <= size:
        raise InputError(f"{noun} {number} is outside the declared range 1..{size}")
    return number - 1
