"""μ(v): some of the colors missing at a vertex, and never none (§6)."""

from collections.abc import Container, Iterator

from edgecolor_reference.kinds import Color

__all__ = ["MissingColors"]

_HEAD = 0  # no color, so its node can close the list into a ring


class MissingColors:
    """M(v) ∩ [deg(v)+1], as a doubly linked list whose node for color γ is slot γ of two arrays.

    Colors above `limit` = deg(v)+1 are ignored.
    """

    __slots__ = ("_next", "_previous", "limit")

    def __init__(self, degree: int, present: Container[int | None]) -> None:
        self.limit = degree + 1
        self._next = [_HEAD] * (degree + 2)
        self._previous = [_HEAD] * (degree + 2)
        for color in range(1, degree + 2):
            if color not in present:
                self.append(color)

    def append(self, color: int) -> None:
        """The color has become missing."""
        if color <= self.limit:
            last = self._previous[_HEAD]
            self._previous[color], self._next[color] = last, _HEAD
            self._next[last] = self._previous[_HEAD] = color

    def remove(self, color: int) -> None:
        """The color is no longer missing."""
        if color <= self.limit:
            before, after = self._previous[color], self._next[color]
            self._next[before], self._previous[after] = after, before
            self._previous[color] = self._next[color] = _HEAD

    def __contains__(self, color: int) -> bool:
        return color <= self.limit and self._next[self._previous[color]] == color

    def __iter__(self) -> Iterator[Color]:
        color = self._next[_HEAD]
        while color != _HEAD:
            yield Color(color)
            color = self._next[color]
