"""Counts the cases that a program takes, and holds its `case` remarks to them."""

from collections import Counter

from edgecolor_invariants.monitor.order import out_of_order
from edgecolor_invariants.procedures import CASES
from edgecolor_invariants.violations import Names

__all__: list[str] = []

_ACTIVATIONS = frozenset(name for name in CASES if name.startswith("activate-c-fan/"))


class CaseTracker:
    """A remark may stand anywhere in the call, turn or iteration that it speaks of."""

    def __init__(self, counts: Counter[str], checks: Counter[str]) -> None:
        self._counts, self._checks = counts, checks
        self._call: str | None = None
        self._taken: dict[str, None] = {}  # a set, in the order taken
        self._claimed: list[str] = []  # not yet known to be taken

    def enter(self, procedure: str) -> None:
        """Repair calls a procedure. Nothing tells what a remark outside any call was about."""
        self._counts[procedure] += 1
        self._call, self._taken, self._claimed = procedure, {}, []

    def take(self, name: str) -> None:
        """What the program did shows that it takes this case."""
        self._counts[name] += 1
        self._taken[name] = None

    def claim(self, name: str) -> None:
        """The program says that it takes this case."""
        if name == self._call or name in self._taken:
            self._checks["case"] += 1
        elif name in CASES:
            self._claimed.append(name)
        else:
            raise out_of_order(f"there is no case {name!r}; the cases are {', '.join(CASES)}")

    def check(self) -> None:
        """A turn or an iteration has ended."""
        for name in self._claimed:
            self._checks["case"] += 1
            if name not in self._taken:
                taken = " and ".join(self._taken) or "no case"
                raise Names().fault("case", f"`case` names {name}, but the program took {taken}")
        self._claimed.clear()

    def begin(self) -> None:
        """The next turn or iteration begins."""
        if self._claimed:
            self.check()
        self._taken.clear()

    def leave(self) -> None:
        """The call returns. A Color-One that primed no fan has not shown its case."""
        if self._claimed and not self._taken and self._call != "color-many":
            self._claimed = [name for name in self._claimed if name not in _ACTIVATIONS]
        if self._claimed:
            self.check()
        self._call, self._taken = None, {}
