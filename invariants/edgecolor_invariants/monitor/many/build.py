"""Follows Build-Collection (§9). Each vertex of S has a turn, and each turn is one step."""

from collections import Counter

from edgecolor_invariants.counts import check_lemma_16
from edgecolor_invariants.definitions.collections import fit_flaw
from edgecolor_invariants.fans import CFan, Fan, UFan, shifted, spoke
from edgecolor_invariants.graph import Color, Edge
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.many.collection import CollectionTracker, whole
from edgecolor_invariants.monitor.order import Unexpected
from edgecolor_invariants.monitor.steps import Step
from edgecolor_invariants.violations import InvariantViolation
from edgecolor_invariants.wording import worded

__all__: list[str] = []


class BuildTracker:
    """A turn begins with Make-Collection-Fan, or with its fan if the call is not reported.

    What a program does outside any turn is held to the invariants and to Lemma 16 alone.
    """

    def __init__(
        self,
        collection: CollectionTracker,
        hand: FanTracker,
        cases: CaseTracker,
        checks: Counter[str],
    ) -> None:
        self._collection, self._graph = collection, collection.graph
        self._hand, self._cases, self._checks = hand, cases, checks
        self.step: Step | None = None
        self._in_call, self._only_in_turns = False, True
        self._waiting = set(collection.i_alpha)  # S
        self._uncolored_at_start = len(self._graph.uncolored)

    def call(self) -> None:
        """Make-Collection-Fan begins."""
        self._begin_turn()
        self._hand.let_go()
        self.step, self._in_call = None, True

    def open(self, fan: CFan) -> None:
        """A fan is in hand, with one leaf."""
        if self.step is not None or not self._in_call:
            self._begin_turn()
        if flaw := fit_flaw(self._collection.alpha, {}, fan.alpha, fan.center, ()):
            raise worded(self._graph.names, flaw)
        if fan.center not in self._waiting:
            sentence = "`open-fan` is at {v[0]}, which has left S or never was in I_α"
            raise self._graph.fault("step", sentence, v=[fan.center])
        self._waiting.remove(fan.center)
        self.step = Step(self._graph, "growing", fan.center)
        self.step.undecided = True
        self.grow(fan)

    def grow(self, fan: CFan) -> None:
        """The fan has a new last leaf, or is primed. That may decide how the turn must end."""
        step, last = self.step, fan.leaves[-1]
        if step is None:
            raise Unexpected("`open-fan`")
        if not step.undecided:
            raise step.fault("the fan grows on" if fan.beta is None else "the fan is primed")
        if fan.beta is not None:
            step.plan, step.vertex, step.undecided = "primed", fan.center, False
            step.owe_members(whole(fan, joins=True))
            return
        step.vertex, other = last, self._collection.fan_with(last)
        if other is not None or self._graph.is_missing(fan.alpha, last):
            step.plan, step.undecided = self._plan_collision(step, fan, other), False
            step.members[fan.center, fan.center] = False  # F is discarded without having joined
            self._cases.take(step.plan)

    def _plan_collision(self, step: Step, fan: CFan, other: Fan | None) -> str:
        """Step 2 of Make-Collection-Fan, and the four cases of Merge-Fans."""
        last, spokes = fan.leaves[-1], self._hand.spokes
        if len(spokes) > 1:  # a shift from x_0 changes nothing
            step.owe_colors(shifted(self._graph, spokes))
        with_alpha: dict[Edge, Color | None] = {spokes[-1]: fan.alpha}
        if other is None:
            step.owe_colors(with_alpha)
            self._waiting.discard(last)
            return "make-collection-fan/2"
        if isinstance(other, CFan) and last == other.center:
            step.owe_colors(with_alpha)
            step.owe_members(whole(other, joins=False))
            return "merge-fans/I"
        if isinstance(other, CFan):
            leaves = other.leaves[: other.leaves.index(last) + 1]
            spokes = [spoke(self._graph, "c-fan", other.center, leaf) for leaf in leaves]
            step.owe_colors(shifted(self._graph, spokes))
            step.owe_members(whole(other, joins=False))
            step.owe_members(whole(UFan(fan.alpha, last, (other.center, fan.center)), joins=True))
            return "merge-fans/II"
        if last == other.center:
            step.owe_members({(last, fan.center): True})
            return "merge-fans/III"
        step.owe_colors(with_alpha)
        survives = len(other.leaves) > 2
        step.owe_members({(other.center, last): False} if survives else whole(other, joins=False))
        return "merge-fans/IV"

    def step_for(self, news: bool) -> Step | None:
        """The step that a change belongs to, if any."""
        if self._in_call and self.step is None:
            raise Unexpected("`open-fan`, since Make-Collection-Fan must report how its fan grows")
        if news and not self._in_call and (self.step is None or self.step.is_done()):
            self.step, self._only_in_turns = None, False
        return self.step

    def check(self) -> None:
        """Lemma 15."""
        self._collection.check(roles=True)

    def leave_merge(self) -> None:
        """Merge-Fans returns."""
        if self.step is None or not self.step.plan.startswith("merge-fans"):
            raise self._graph.fault("step", "Merge-Fans is called on fans that do not meet")
        self.step.require_colors()

    def leave(self) -> None:
        """Make-Collection-Fan returns. Its caller may still have to add the new fan."""
        self._in_call = False
        if self.step is None:
            return
        self.step.require_colors()
        if not self.step.members_owed:
            self.step = None
            self._hand.let_go()
        elif any(center in self._collection.fans for center, _ in self.step.members_owed):
            self.step.require_done()
        else:
            self.check()
        self._cases.check()

    def _begin_turn(self) -> None:
        if self.step is not None:
            self.step.require_done()
        self._cases.begin()

    def finish(self) -> None:
        """The collection is built."""
        self._begin_turn()
        self._hand.let_go()
        collection, size = self._collection, len(self._collection.i_alpha)
        if size:
            self._checks["lemma-16"] += 1
        colored = self._uncolored_at_start - len(self._graph.uncolored)
        try:
            check_lemma_16(weight=collection.weight, colored=colored, i_alpha=size)
        except InvariantViolation as error:
            raise self._left_in_s(error.rule) or error from None
        if error_in_s := self._left_in_s("step"):
            raise error_in_s

    def _left_in_s(self, rule: str) -> InvariantViolation | None:
        if not (self._waiting and self._only_in_turns):
            return None
        sentence = "Build-Collection ends with {v[0]} in S; expected `open-fan` there"
        return self._graph.fault(rule, sentence, v=[min(self._waiting)])
