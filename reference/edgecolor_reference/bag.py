"""A set that a chooser can index."""

from collections.abc import Hashable, Iterable, Iterator
from typing import Generic, TypeVar

__all__ = ["Bag"]

T = TypeVar("T", bound=Hashable)


class Bag(Generic[T]):
    """Adds, removes, tests and indexes in constant time; its order depends on no hash."""

    __slots__ = ("_items", "_position")

    def __init__(self, items: Iterable[T] = ()) -> None:
        self._items = list(items)
        self._position = {item: i for i, item in enumerate(self._items)}

    def add(self, item: T) -> None:
        """Add an item that is absent."""
        assert item not in self._position
        self._position[item] = len(self._items)
        self._items.append(item)

    def remove(self, item: T) -> None:
        """Remove an item that is present; the last item takes its place."""
        hole, last = self._position.pop(item), self._items.pop()
        if hole < len(self._items):
            self._items[hole], self._position[last] = last, hole

    def __contains__(self, item: object) -> bool:
        return item in self._position

    def __getitem__(self, index: int) -> T:
        return self._items[index]

    def __iter__(self) -> Iterator[T]:
        return iter(self._items)

    def __len__(self) -> int:
        return len(self._items)
