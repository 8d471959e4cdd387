"""The kinds of value in a trace. Each has a JSON Schema, and a reader that demands the same."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Generic, TypeVar

from edgecolor.base.errors import InputError
from edgecolor.formats.text.json_values import describe

T_co = TypeVar("T_co", covariant=True)
A = TypeVar("A")
B = TypeVar("B")

LARGEST = 2**53 - 1  # every JSON library holds whole numbers up to here exactly
_LONGEST_NAME = 100


@dataclass(frozen=True)
class Size:
    """How many vertices and edges the header declares."""

    vertices: int = 0
    edges: int = 0


class NoSuchThingError(InputError):
    """A well-formed number that is no vertex, or no edge, of the graph."""


@dataclass(frozen=True)
class Kind(Generic[T_co]):
    """`read` turns a JSON value into an event's field, or raises `InputError`."""

    schema: Mapping[str, object]
    read: Callable[[object, Size], T_co]


def read_field(record: Mapping[str, object], key: str, kind: Kind[A], size: Size) -> A:
    """One key of a line, which must be there."""
    if key not in record:
        raise InputError(f'the {record["event"]} event has no "{key}"')
    try:
        return kind.read(record[key], size)
    except InputError as error:
        raise type(error)(f'in "{key}", {error}') from None


def _unexpected(value: object, expected: str) -> InputError:
    return InputError(f"{describe(value)} is not {expected}")


def _whole(value: object, _: Size) -> int:
    if isinstance(value, float) and value.is_integer():  # in JSON, 1.0 is the number 1
        value = int(value)
    if type(value) is not int:
        raise _unexpected(value, "a whole number")
    if abs(value) > LARGEST:
        raise _unexpected(value, f"within the limit of ±{LARGEST:,}")
    return value


def count_up_to(limit: int) -> Kind[int]:
    """A number in 0..limit."""

    def read(value: object, size: Size) -> int:
        number = _whole(value, size)
        if not 0 <= number <= limit:
            raise _unexpected(value, f"between 0 and the limit of {limit:,}")
        return number

    return Kind({"type": "integer", "minimum": 0, "maximum": limit}, read)


def _position(noun: str, count_of: Callable[[Size], int]) -> Kind[int]:
    def read(value: object, size: Size) -> int:
        number, count = _whole(value, size), count_of(size)
        if not 0 <= number < count:
            there_are = f"they are numbered 0..{count - 1}" if count else "the graph has none"
            raise NoSuchThingError(f"there is no {noun} {number}: {there_are}")
        return number

    return Kind(count_up_to(LARGEST).schema, read)


def _name(value: object, _: Size) -> str:
    if not isinstance(value, str) or len(value) > _LONGEST_NAME:
        raise _unexpected(value, f"a string of at most {_LONGEST_NAME} characters")
    return value


def _flag(value: object, _: Size) -> bool:
    if not isinstance(value, bool):
        raise _unexpected(value, "true or false")
    return value


def one_of(names: Iterable[str]) -> Kind[str]:
    """One of these strings."""
    listed = list(names)

    def read(value: object, _: Size) -> str:
        if value not in listed:
            raise _unexpected(value, " or ".join(listed))
        return str(value)

    return Kind({"enum": listed}, read)


def or_null(kind: Kind[A]) -> Kind[A | None]:
    """A value of this kind, or `null`."""
    schema = {"anyOf": [kind.schema, {"type": "null"}]}
    return Kind(schema, lambda value, size: None if value is None else kind.read(value, size))


def list_of(kind: Kind[A]) -> Kind[tuple[A, ...]]:
    """Any number of values of this kind."""

    def read(value: object, size: Size) -> tuple[A, ...]:
        if not isinstance(value, list):
            raise _unexpected(value, "a list")
        return tuple([kind.read(item, size) for item in value])

    return Kind({"type": "array", "items": kind.schema}, read)


def pair_of(first: Kind[A], second: Kind[B]) -> Kind[tuple[A, B]]:
    """A list of exactly two values."""

    def read(value: object, size: Size) -> tuple[A, B]:
        if not isinstance(value, list) or len(value) != 2:
            raise _unexpected(value, "a pair")
        return first.read(value[0], size), second.read(value[1], size)

    items = [first.schema, second.schema]
    return Kind({"type": "array", "prefixItems": items, "minItems": 2, "maxItems": 2}, read)


VERTEX = _position("vertex", lambda size: size.vertices)
EDGE = _position("edge", lambda size: size.edges)
# Whether a color is in the palette, or a name is the paper's, is for the monitor to judge.
COLOR = Kind({"type": "integer", "minimum": -LARGEST, "maximum": LARGEST}, _whole)
NAME = Kind({"type": "string", "maxLength": _LONGEST_NAME}, _name)
FLAG = Kind({"type": "boolean"}, _flag)
