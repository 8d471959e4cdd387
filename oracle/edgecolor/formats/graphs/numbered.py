"""Fields that hold a size, a count, or the number of a vertex from 1."""

import re

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import quote

_MOST_DIGITS = 100
# Not 1,000 or 1.000, which may be a thousand.
_COUNT = re.compile(r"(?![1-9][0-9]{0,2}[.,]000\Z)[0-9]+(?:[.,][0-9]*)?(?:[eE][-+]?[0-9]+)?")


def whole_number(field: str, meaning: str) -> int:
    """A count. Unlike `int`, this refuses signs, underscores and the digits of other scripts."""
    if not (field.isascii() and field.isdigit()):
        raise InputError(f"{meaning} must be a whole number, not {quote(field)}")
    if len(field) > _MOST_DIGITS:
        raise InputError(f"{meaning} has {len(field):,} digits, far past the limit")
    return int(field)


def multiplicity(cell: str, line: int) -> int:
    """How many edges a cell stands for. Programs write 2 as 2.0 or 2.000e+00, too."""
    if _COUNT.fullmatch(cell) and (value := float(cell.replace(",", "."))).is_integer():
        return int(value)
    raise InputError(f"line {line}: a count must be a whole number from 0, not {quote(cell)}")


def position(field: str, size: int, noun: str) -> int:
    """The position from 0 of the vertex, row or column that `field` numbers from 1."""
    number = whole_number(field, noun)
    if not 1 <= number <= size:
        raise InputError(f"{noun} {number} is outside the declared range 1..{size}")
    return number - 1
