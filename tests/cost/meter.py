"""Counts the work of each line of the reference. The rewritten source calls these methods."""

import operator
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from functools import partial

from tests.cost import prices

_SHORT = 1 << prices.WORD  # arithmetic below this is free, and too common to look up


class Meter:
    """`work` maps a line, such as "bag.py:27", to the rounds and the items that it has cost."""

    def __init__(self):
        self.work = defaultdict(int)

    @contextmanager
    def apart(self):
        """Count the work of a block by itself, and leave it out of the total."""
        outer, self.work = self.work, defaultdict(int)
        try:
            yield self.work
        finally:
            self.work = outer

    def tick(self, line):
        """One call of a function, or one round of a loop."""
        self.work[line] += 1
        return True

    def whole(self, line, items):
        """Every item is read, as by `*items`."""
        if isinstance(items, Iterator):
            return self._drawn(line, items)
        self.work[line] += prices.size(items)
        return items

    def searched(self, line, container):
        """The right side of `in`."""
        return container if prices.is_searched_by_key(container) else self.whole(line, container)

    def operated(self, line, name, left, right):
        result = getattr(operator, name)(left, right)
        if not (type(left) is type(right) is type(result) is int and left | result < _SHORT):
            self.work[line] += prices.of_operator(name, left, right, result)
        return result

    def updating(self, line, left, right):
        """The right side of `+=` and the like."""
        self.work[line] += prices.of_update(left, right)
        return self._drawn(line, right) if isinstance(right, Iterator) else right

    def edited(self, line, container):
        """The container of `del items[i]` or of `items[i:j] = …`."""
        return _Edited(self, line, container)

    def callee(self, line, function):
        if type(function) is partial:
            return partial(self.callee(line, function.func), *function.args, **function.keywords)
        return function if prices.is_free(function) else partial(self._call, line, function)

    def _call(self, line, function, /, *arguments, **options):
        lazy = prices.is_lazy(function)
        result = function(
            *(self._argument(line, argument, lazy) for argument in arguments),
            **{name: self._argument(line, option, lazy) for name, option in options.items()},
        )
        if not lazy:
            self.work[line] += prices.of_call(function, [*arguments, *options.values()], result)
        return result

    def _argument(self, line, value, lazy):
        if callable(value):  # such as `key=items.index`
            return self.callee(line, value)
        return (
            self._drawn(line, value) if isinstance(value, Iterable if lazy else Iterator) else value
        )

    def _drawn(self, line, items):
        for item in items:
            self.work[line] += 1
            yield item


class _Edited:
    def __init__(self, meter, line, container):
        self._meter, self._line, self._container = meter, line, container

    def __setitem__(self, index, items):
        self._meter.work[self._line] += prices.of_moving(self._container, index)
        self._container[index] = self._meter.whole(self._line, items)

    def __delitem__(self, index):
        self._meter.work[self._line] += prices.of_moving(self._container, index)
        del self._container[index]
