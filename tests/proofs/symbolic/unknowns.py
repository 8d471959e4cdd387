"""What harnesses are written with: unknown integers, assumptions, and logic without branches.

`and`, `or`, `not`, `all` and `any` make CrossHair fork. `&`, `|` and `^` build one formula.
"""

from abc import ABC, abstractmethod

from crosshair import NoTracing, smt
from crosshair.libimpl.builtinslib import SymbolicBool


class Unknowns(ABC):
    """The source of a harness's inputs."""

    @abstractmethod
    def integer(self):
        """Any integer."""

    @abstractmethod
    def assume(self, condition):
        """Go on only with the inputs that meet the condition."""

    def between(self, low, high):
        """Any integer of low..high. It stays symbolic."""
        number = self.integer()
        self.assume((low <= number) & (number <= high))
        return number

    def pick(self, options):
        """Any of the options, each on a path of its own."""
        *others, last = options
        number = self.integer() if others else None
        return next((option for i, option in enumerate(others) if number == i), last)

    def choose(self, _, options):
        """`pick`, as a chooser for the reference."""
        return self.pick(options)


class ExcludedInput(Exception):
    """A replayed input does not meet the harness's assumptions."""


class Replay(Unknowns):
    """Plain integers, so that a counterexample can be run again without CrossHair."""

    def __init__(self, numbers):
        self._numbers = iter(numbers)

    def integer(self):
        return next(self._numbers)

    def assume(self, condition):
        if not condition:
            raise ExcludedInput


def every(conditions):
    """`&` over all of them."""
    return _joined([*conditions], smt.and_, unless=False)


def some(conditions):
    """`|` over all of them."""
    return _joined([*conditions], smt.or_, unless=True)


def negated(condition):
    return condition ^ True


def _joined(conditions, connective, unless):
    # One untraced call is many times faster than a chain of traced operators.
    with NoTracing():
        symbolic = [c.var for c in conditions if isinstance(c, SymbolicBool)]
        plain = [c for c in conditions if not isinstance(c, SymbolicBool)]
        assert all(isinstance(c, bool) for c in plain)
        if unless in plain:
            return unless
        return SymbolicBool(connective(*symbolic)) if symbolic else not unless
