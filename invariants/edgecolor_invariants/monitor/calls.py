"""Follows the calls of procedures: they nest, and keep the promises of §3 and Lemmas 7 and 8."""

from collections import Counter

from edgecolor_invariants.graph import Changes, ColoredGraph
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.color_one import ColorOneTracker
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.order import Unexpected, out_of_order
from edgecolor_invariants.monitor.recursion import RecursionTracker
from edgecolor_invariants.monitor.steps import CFanActivation
from edgecolor_invariants.procedures import PROCEDURES

__all__: list[str] = []

_CALLED_BY_REPAIR = ("color-many", "color-one", "greedy-color", "random-color-one")
_COLOR_ONE_EDGE = frozenset({"color-one", "random-color-one", "greedy-color", "activate-c-fan"})
_OF_COLOR_ONE = ("make-primed-fan", "activate-c-fan")
_OF_BUILDING = ("make-collection-fan", "merge-fans")
_OF_ACTIVATING = ("activate-c-fan", "activate-u-fan", "disconnect-vertex")

# What may be called inside what. A program may leave out the calls in between.
_CALLEES: dict[str | None, tuple[str, ...]] = {
    None: (*_CALLED_BY_REPAIR, *_OF_COLOR_ONE),
    "color-one": _OF_COLOR_ONE,
    "random-color-one": _OF_COLOR_ONE,
    "color-many": ("build-collection", "activate-collection", *_OF_BUILDING, *_OF_ACTIVATING),
    "build-collection": _OF_BUILDING,
    "make-collection-fan": ("merge-fans", "make-primed-fan"),
    "activate-collection": _OF_ACTIVATING,
    "disconnect-vertex": ("disconnect-vertex",),  # its loop, written as a recursion
}


class CallTracker:
    """`names` lists the procedures that have not returned, the innermost last."""

    def __init__(
        self,
        recursion: RecursionTracker,
        hand: FanTracker,
        cases: CaseTracker,
        checks: Counter[str],
        full: bool,
        strict: bool,
    ) -> None:
        self._recursion, self._hand, self._cases, self._checks = recursion, hand, cases, checks
        self._full, self._strict = full, strict
        self.names: list[str] = []
        self.innermost: str | None = None
        self._coloring_one: list[ColorOneTracker] = []  # for those of them that color one edge
        self.activation: CFanActivation | None = None

    def call(self, name: str) -> None:
        """A procedure begins."""
        hand = self._hand
        if name not in _CALLEES.get(self.innermost, ()):
            self._require_known(name)
            places = [
                f"inside {c}" if c else "outside any call" for c in _CALLEES if name in _CALLEES[c]
            ]
            raise Unexpected(f"it {' or '.join(places)}")
        if self.innermost is None and name in _CALLED_BY_REPAIR:
            hand.let_go()
            self._cases.enter(name)
        self.names.append(name)
        self.innermost = name
        if name in _COLOR_ONE_EDGE:
            self._coloring_one.append(ColorOneTracker(hand.spokes[0] if hand.fan else None))
            # Where the fan in hand must survive every mutation, it shows the same for less.
            if not self._strict and hand.fan is not None and hand.is_ready:
                self.activation = CFanActivation(self._recursion.graph, hand.fan, hand.spokes)

    def after_open(self) -> None:
        """A new fan is in hand."""
        for tracker in self._coloring_one:
            if tracker.chosen is None:
                tracker.chosen = self._hand.spokes[0]

    def before_change(self, graph: ColoredGraph, changes: Changes) -> None:
        """These edges are about to get these new colors."""
        if self.innermost == "make-primed-fan":
            sentence = "Make-Primed-Fan must change no color, but changes that of edge {e[0]}"
            raise graph.fault("lemma-7", sentence, e=[*changes][:1])
        if self.innermost == "greedy-color" and not graph.uncolored.issuperset(changes):
            sentence = "Greedy-Color must change no other color, but changes that of edge {e[0]}"
            raise graph.fault("step", sentence, e=[min(changes.keys() - graph.uncolored)])
        if self._coloring_one:
            toggled = graph.uncolored.intersection(changes)
            for edge in changes:
                if changes[edge] is None:
                    toggled.add(edge)
            for tracker in self._coloring_one:
                tracker.toggled ^= toggled
        if self.activation is not None:
            self.activation.before_recoloring(changes)

    def leave(self, name: str) -> None:
        """The innermost procedure returns."""
        if name != self.innermost:
            self._require_known(name)
            raise Unexpected(f"`return` of {self.innermost}" if self.names else "its `call` first")
        self.names.pop()
        self.innermost = self.names[-1] if self.names else None
        if name in _COLOR_ONE_EDGE:
            if self.activation is not None:
                self._checks["step"] += 1
                self.activation.require_done()
                self.activation = None
            self._checks["color-one"] += 1
            tracker, graph = self._coloring_one.pop(), self._recursion.graph
            if self._full or not tracker.kept_its_promise(graph):
                tracker.check(graph)
        elif name == "make-primed-fan" and self._hand.fan is not None:
            self._checks["lemma-7"] += 1
            fan = self._hand.fan
            if fan.beta is None:  # the rest of Definition 6 has held since it was primed
                sentence = "Make-Primed-Fan returns the fan at {v[0]} without priming it"
                raise self._recursion.graph.fault("lemma-7", sentence, v=[fan.center])

    def after_leave(self, name: str) -> None:
        """Nothing of a call by Repair outlives it."""
        if name in _CALLED_BY_REPAIR:
            self._hand.let_go()
            self._cases.leave()

    def _require_known(self, name: str) -> None:
        if name not in PROCEDURES:
            raise out_of_order(f"there is no procedure {name!r}")
