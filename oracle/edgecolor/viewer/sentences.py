"""Sentences in which names and colors stay apart from the words, so that a page can style them."""

import re
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from edgecolor_invariants.violations import printable

_LONGEST_LIST = 9
_NUMERAL = re.compile(r"\d+")


@dataclass(frozen=True)
class Name:
    """The user's own text."""

    text: str

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Swatch:
    """A color."""

    color: int

    def __str__(self) -> str:
        return str(self.color)


Sentence = tuple[str | Name | Swatch, ...]


def say(template: str, *parts: str | Swatch | Sentence) -> Sentence:
    """The template with one part in the place of each `{}`."""
    first, *rest = template.split("{}")
    sentence: Sentence = (first,)
    for part, words in zip(parts, rest, strict=True):
        sentence += (*part, words) if isinstance(part, tuple) else (part, words)
    return sentence


def plain(sentence: Sentence) -> str:
    """The sentence as text."""
    return "".join(map(str, sentence))


def joined(parts: Iterable[Sentence], separator: str) -> Sentence:
    """The parts in a row; the middle of a long row is left out."""
    row = list(parts)
    if len(row) > _LONGEST_LIST:
        row = [*row[:4], ("…",), *row[-4:]]
    return tuple(piece for part in row for piece in (separator, *part))[1:]


@dataclass(frozen=True)
class Naming:
    """How sentences name the parts of one graph."""

    labels: Sequence[Hashable]
    ends: Sequence[tuple[int, int]]

    @cached_property
    def _prefix(self) -> str:
        """What keeps the name of a numbered vertex apart from colors, and from other names."""
        if isinstance(self.labels, range):  # it may be too long to go through
            return "v"
        names, prefix = set(map(printable, self.labels)), "v"
        while any(prefix + name in names for name in filter(_NUMERAL.fullmatch, names)):
            prefix += "v"
        return prefix

    def name(self, vertex: int) -> str:
        """Its label; but the vertex 3 is `v3`, since a bare number is a color."""
        label = printable(self.labels[vertex])
        return self._prefix + label if _NUMERAL.fullmatch(label) else label

    def vertex(self, vertex: int) -> Sentence:
        """`a`."""
        return (Name(self.name(vertex)),)

    def vertices(self, vertices: Iterable[int]) -> Sentence:
        """`a, b, c`."""
        return joined(map(self.vertex, vertices), ", ")

    def path(self, *vertices: int) -> Sentence:
        """`a–b–c`."""
        return joined(map(self.vertex, vertices), "–")

    def edge(self, edge: int) -> Sentence:
        """`a–b`."""
        return self.path(*self.ends[edge])
