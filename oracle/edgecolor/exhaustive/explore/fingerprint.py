"""Tells when two runs have reached the same state, so that only one of them need go on.

A fingerprint covers every object that the reference's call stack can reach, the monitor among
them, field by field. Only what this file names is left out, so a field that the reference or the
monitor gains is covered with no change here. docs/explore.md argues each omission.
"""

from collections import Counter, defaultdict, deque
from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import cache
from itertools import islice
from types import FrameType, MethodType
from typing import Any

import edgecolor_invariants
import edgecolor_reference
from edgecolor.exhaustive.explore.stack import is_in_for_loop, live_locals
from edgecolor_invariants.monitor import Monitor
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.timing import Timer
from edgecolor_reference.bag import Bag
from edgecolor_reference.missing import MissingColors
from edgecolor_reference.run import Run

__all__ = ["Fingerprints"]

_PACKAGES = (edgecolor_reference.__name__, edgecolor_invariants.__name__)

# A name here that its class lacks is an error, so a rename cannot pass unnoticed.
_IGNORED: dict[type, tuple[str, ...]] = {
    Run: ("steps", "cases", "choose", "draw"),  # two tallies, and the search itself
    Monitor: ("cases",),
}

_PLAIN = frozenset({int, bool, str, type(None)})

_Of = Callable[[object], Hashable]
_Reader = Callable[[_Of, Any], Hashable]  # `Any`, since each reader is for one type


class Fingerprints:
    """Gives equal states equal fingerprints. They are not digests, so no two can collide."""

    def __init__(self) -> None:
        self._token_of: dict[Hashable, object] = {}  # equal parts are stored once

    def of_stack(self, frames: Sequence[FrameType], tally: object) -> Hashable:
        """The state of the run that these frames are executing, apart from a `tally` of checks."""
        if any(map(is_in_for_loop, frames)):
            return object()  # part of the state is out of sight, so it equals no other
        token_of, visited = self._token_of, dict[int, Hashable]({id(tally): None})

        def of(value: object) -> Hashable:
            kind: type = type(value)
            if kind in _PLAIN:
                return value
            if id(value) not in visited:
                visited[id(value)] = kind  # stands for the object in a cycle back to it
                visited[id(value)] = token_of.setdefault((kind, _reader(kind)(of, value)), object())
            return visited[id(value)]

        return tuple(
            (id(frame.f_code), frame.f_lasti, _pairs(of, live_locals(frame))) for frame in frames
        )


@cache
def _reader(kind: type) -> _Reader:
    if kind in (list, tuple, deque):
        return lambda of, items: tuple(map(of, items))
    if kind in (set, frozenset, Bag):
        return lambda of, items: frozenset(map(of, items))
    if kind in (dict, defaultdict, Counter):
        return lambda of, mapping: _pairs(of, mapping.items())
    if kind is MissingColors:
        return lambda _, mu: (mu.limit, tuple(sorted(islice(mu, mu.limit + 1))))
    if kind in (Timer, CaseTracker):  # they follow tallies, and affect only the rules about those
        return lambda _, __: None
    if kind is MethodType:
        return lambda of, method: (method.__func__, of(method.__self__))
    if kind.__module__.startswith(_PACKAGES):
        return _fields_reader(kind)
    return lambda _, value: value  # a function or a range; anything mutable equals only itself


def _fields_reader(kind: type) -> _Reader:
    ignored = set(_IGNORED.get(kind, ()))
    slots = [slot for base in kind.__mro__ for slot in vars(base).get("__slots__", ())]

    def read(of: _Of, value: object) -> Hashable:
        names = [*slots, *getattr(value, "__dict__", ())]
        if not ignored.issubset(names):
            raise RuntimeError(f"{kind.__name__} has no field {min(ignored.difference(names))}")
        return frozenset(
            [(name, of(getattr(value, name))) for name in names if name not in ignored]
        )

    return read


def _pairs(of: _Of, pairs: Iterable[tuple[object, object]]) -> Hashable:
    return frozenset([(of(key), of(value)) for key, value in pairs])
