"""Follows the calls of procedures: they nest, and keep the promises of Lemmas 7 and 8."""

from collections import Counter

from edgecolor_invariants import events
from edgecolor_invariants.graph import Changes, ColoredGraph
from edgecolor_invariants.monitor.color_one import ColorOneTracker
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.order import out_of_order
from edgecolor_invariants.monitor.recursion import RecursionTracker
from edgecolor_invariants.procedures import PROCEDURES

__all__: list[str] = []

_CALLED_BY_REPAIR = frozenset({"color-one", "random-color-one", "greedy-color", "color-many"})
_COLOR_ONE_EDGE = frozenset({"color-one", "random-color-one", "greedy-color", "activate-c-fan"})


class CallTracker:
    """`names` lists the procedures that have not returned, the innermost last."""

    def __init__(
        self, recursion: RecursionTracker, hand: FanTracker, checks: Counter[str], full: bool
    ) -> None:
        self._recursion, self._hand, self._checks, self._full = recursion, hand, checks, full
        self.names: list[str] = []
        self._coloring_one: list[ColorOneTracker] = []  # for those of them that color one edge
        self._fan_is_due = False  # whether Make-Primed-Fan has reported one

    def call(self, name: str) -> None:
        """A procedure begins."""
        if name not in PROCEDURES:
            raise out_of_order(f"there is no procedure {name!r}")
        if name in _CALLED_BY_REPAIR:
            if self.names:
                raise out_of_order(f"{name} is called inside {self.names[-1]}")
            self._hand.let_go()
        self.names.append(name)
        if name in _COLOR_ONE_EDGE:
            hand = self._hand
            self._coloring_one.append(ColorOneTracker(hand.spokes[0] if hand.fan else None))

    def after_open(self) -> None:
        """A new fan is in hand."""
        self._fan_is_due = "make-primed-fan" in self.names
        for tracker in self._coloring_one:
            if tracker.chosen is None:
                tracker.chosen = self._hand.spokes[0]

    def before_shift(self, graph: ColoredGraph, event: events.Shift) -> None:
        """Any leaf will do in general, but Activate-c-Fan shifts to free an edge for β."""
        fan, leaf = self._hand.fan, event.leaves[-1]
        if fan is None or fan.beta is None or "activate-c-fan" not in self.names:
            return
        if fan.center == event.center and not graph.is_missing(fan.beta, leaf):
            sentence = "Activate-c-Fan shifts from {v[0]}, where β = {c[0]} is not missing"
            raise graph.fault("shift", sentence, v=[leaf], c=[fan.beta])

    def before_change(self, old: Changes) -> None:
        """The edges that have these colors are about to change."""
        for tracker in self._coloring_one:
            tracker.before_change(old)

    def leave(self, name: str) -> None:
        """The innermost procedure returns."""
        if not self.names or self.names.pop() != name:
            raise out_of_order(f"{name!r} returns, but is not the innermost procedure")
        if name in _COLOR_ONE_EDGE:
            self._checks["color-one"] += 1
            tracker, graph = self._coloring_one.pop(), self._recursion.graph()
            if self._full or not tracker.kept_its_promise(graph):
                tracker.check(graph)
        elif name == "make-primed-fan" and (self._fan_is_due or self._hand.fan is not None):
            self._check_lemma_7()
        if name in _CALLED_BY_REPAIR or name == "make-collection-fan":
            self._hand.let_go()

    def _check_lemma_7(self) -> None:
        self._checks["lemma-7"] += 1
        fan, self._fan_is_due = self._hand.fan, False
        if fan is None:
            sentence = "Make-Primed-Fan has used up its fan when it returns"
            raise self._recursion.graph().fault("lemma-7", sentence)
        if fan.beta is None:  # the rest of Definition 6 has held since it was primed
            sentence = "Make-Primed-Fan returns the fan at {v[0]} without priming it"
            raise self._recursion.graph().fault("lemma-7", sentence, v=[fan.center])
