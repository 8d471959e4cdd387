"""A small graph with a partial coloring, and the one notation for it."""

import re
from dataclasses import dataclass
from typing import Self

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import quote

__all__ = ["Row", "StartState"]

Row = tuple[int, int, int | None]  # the ends of an edge, and its color

_NUMBER = "[0-9]{1,9}"
_EDGE = re.compile(f"(?:(?P<long>{_NUMBER}-{_NUMBER})|(?P<short>[0-9a-z]{{2}}))(?::({_NUMBER}))?")


@dataclass(frozen=True)
class StartState:
    """Edges between vertices numbered from 0, and the color of each edge or `None`."""

    edges: tuple[tuple[int, int], ...]
    colors: tuple[int | None, ...]

    @classmethod
    def parse(cls, text: str) -> Self:
        """Read `0-1 0-2:3`: the edge 0-1 is uncolored, and 0-2 has color 3.

        Without its hyphen an edge is two characters, where `a` is 10: `01 0b:3`. Only the
        spelling is checked, so a state may hold parallel edges or an improper coloring.
        """
        words = [_edge(word) for word in text.replace(",", " ").split()]
        return cls(tuple(ends for ends, _ in words), tuple(color for _, color in words))

    @property
    def vertices(self) -> int:
        """How many vertices there are, up to the highest that has an edge."""
        return 1 + max(map(max, self.edges), default=-1)

    def rows(self) -> list[Row]:
        """Each edge with its color."""
        return [(u, v, color) for (u, v), color in zip(self.edges, self.colors, strict=True)]

    def __str__(self) -> str:
        return " ".join(
            f"{u}-{v}" if color is None else f"{u}-{v}:{color}" for u, v, color in self.rows()
        )


def _edge(word: str) -> tuple[tuple[int, int], int | None]:
    found = _EDGE.fullmatch(word)
    if found is None:
        raise InputError(f"start state: {quote(word)} is not an edge such as 0-1 or 0-2:3")
    long, short, color = found.groups()
    u, v = map(int, long.split("-")) if long else (int(digit, 36) for digit in short)
    return (u, v), int(color) if color else None
