"""What each operation of Python costs, in items touched.

An operation is free only if it is listed here as taking constant time. Any other is charged for
every container that it is given or returns, so one that nobody thought of is never free.
"""

import gc
import itertools
import random
import typing
from collections import deque
from collections.abc import ItemsView, Iterable, KeysView
from functools import cache, partial
from types import ModuleType

WORD = 64  # bits; a longer integer is a container of bits
_HASHED = (dict, set, frozenset, KeysView, ItemsView, range)
_CONTAINERS = (list, tuple, dict, set, frozenset, deque)

# The lazy ones among these take constant time an item, and whoever draws the items pays for them.
_CONSTANT_FUNCTIONS = {
    *(
        bool,
        callable,
        getattr,
        hasattr,
        id,
        isinstance,
        issubclass,
        len,
        setattr,
        slice,
        super,
        type,
    ),
    *(enumerate, iter, next, range, reversed, zip, partial, typing.cast),
}
_CONSTANT_METHODS = {
    list: {"append", "__len__"},
    dict: {"get", "pop", "popitem", "setdefault", "keys", "values", "items"}
    | {"__contains__", "__getitem__", "__setitem__", "__delitem__", "__len__"},
    set: {"add", "remove", "discard", "pop", "__contains__", "__len__"},
    deque: {"append", "appendleft", "pop", "popleft", "__len__"},
    random.Random: {"choice"},
}
_IN_PLACE_METHODS = {"extend", "extendleft", "update", "subtract", "difference_update"}
_MAY_STOP_EARLY = {any, all, map, filter}


def size(value):
    """The items of a container, or the bits of an integer beyond a machine word."""
    if type(value) is int:
        return max(value.bit_length() - WORD, 0)
    return len(value) if hasattr(type(value), "__len__") else 0


def weight(value):
    """As `size`, but an object that is handed over, as to `deepcopy`, brings its fields along."""
    if is_ours(value) and not callable(value) and not isinstance(value, Iterable):
        return sum(map(size, gc.get_referents(value)))
    return size(value)


def is_ours(value):
    """Whether its code is metered line by line, or is the test's own."""
    return _is_our_module(getattr(value, "__module__", None))


@cache
def _is_our_module(name):
    # An event only stores what it is given.
    return str(name).startswith(("edgecolor_reference", "edgecolor_invariants.events", "tests."))


def is_free(function):
    """Whether a call costs a constant, apart from the metered code that it runs."""
    if is_ours(function):
        return not (isinstance(function, type) and issubclass(function, _CONTAINERS))
    receiver = receiver_of(function)
    if receiver is None:
        return function in _CONSTANT_FUNCTIONS
    return _is_constant_method(type(receiver), function.__name__)


@cache
def _is_constant_method(kind, name):
    return any(
        issubclass(kind, base) and name in names for base, names in _CONSTANT_METHODS.items()
    )


def is_lazy(function):
    """Whether it may leave most of its arguments unread, so that only the items drawn count."""
    receiver = receiver_of(function)
    owner = receiver if isinstance(receiver, type) else function  # as in `chain.from_iterable`
    return function in _MAY_STOP_EARLY or getattr(owner, "__module__", "") == itertools.__name__


def receiver_of(function):
    receiver = getattr(function, "__self__", None)
    return None if isinstance(function, type) or isinstance(receiver, ModuleType) else receiver


def of_call(function, arguments, result):
    """The worst case of a call that is not free. Items drawn from iterators are counted apart."""
    receiver, name = receiver_of(function), getattr(function, "__name__", "")
    if isinstance(receiver, list) and name in ("pop", "insert"):
        return of_moving(receiver, arguments[0] if arguments else -1)
    if isinstance(receiver, list | tuple) and name == "__getitem__":
        return size(result) if isinstance(arguments[0], slice) else 0
    if name in ("isdisjoint", "intersection") and all(isinstance(a, set) for a in arguments):
        return min(map(size, (receiver, *arguments)))
    if function is sum and size(result):  # each term copies the sum so far
        return size(result) * (size(arguments[0]) or size(result))
    given = sum(map(weight, arguments))
    if name in _IN_PLACE_METHODS:
        return given
    items = given + size(receiver) + size(result)
    # A logarithm is too slight to show at the sizes of a test, so a sort counts as quadratic.
    return items * items if name in ("sorted", "sort", "most_common") else items


def of_moving(items, index):
    """Inserting or deleting at an index of a list moves all that follows."""
    if isinstance(items, dict) or is_ours(items):
        return 0
    return len(range(len(items))[index.start if isinstance(index, slice) else index :])


def of_operator(name, left, right, result):
    if name == "and_" and isinstance(left, _HASHED):
        return min(size(left), size(right))
    if name == "sub" and isinstance(left, _HASHED):
        return size(left)
    if isinstance(result, bool):  # a comparison ends with the shorter side
        return min(size(left), size(right))
    return max(size(left), size(right), size(result))


def of_update(left, right):
    """`left += right` and the like, which copy a left side that cannot change."""
    return size(right) + (0 if isinstance(left, list | dict | set | deque) else size(left))


def is_searched_by_key(container):
    return isinstance(container, _HASHED) or is_ours(getattr(container, "__contains__", None))
