"""Follows one iteration of Activate-Collection (§9): an activation, then Disconnect-Vertex."""

from collections import Counter

from edgecolor_invariants import events
from edgecolor_invariants.collections import Damage
from edgecolor_invariants.counts import check_lemma_23
from edgecolor_invariants.fans import CFan, Fan, UFan, spoke
from edgecolor_invariants.graph import Changes, Color, Vertex
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.many.collection import CollectionTracker, whole
from edgecolor_invariants.monitor.many.disconnect import PathTracker, Round
from edgecolor_invariants.monitor.steps import CFanActivation, Edits, Step
from edgecolor_invariants.monitor.walks import flipped, walk

__all__: list[str] = []


class UFanActivation(Step):
    """Activate-u-Fan, and the discarding of a fan that it leaves degenerate."""

    if_undecided = "no edge to a leaf is colored"

    def __init__(self, collection: CollectionTracker, fan: UFan, beta: Color) -> None:
        graph = collection.graph
        super().__init__(graph, "activate-u-fan", fan.center)
        self.undecided, self._fan = True, fan
        self.path, edges = walk(graph, fan.center, fan.alpha, beta)
        self.owe_colors(flipped(graph, edges, fan.alpha, beta))
        self.ends_at_own_leaf = self.path[-1] in fan.leaves
        if len(fan.leaves) - self.ends_at_own_leaf <= 2:
            self.owe_members(whole(fan, joins=False))
        elif self.ends_at_own_leaf:
            self.owe_members({(fan.center, self.path[-1]): False})

    def before_recoloring(self, changes: Changes) -> None:
        """The leaf is known by its edge…"""
        for edge in changes:
            if edge not in self.colors:
                u, v = self.graph.ends[edge]
                self._choose(*((u, v) if u == self.vertex else (v, u)))

    def before_edit(self, edits: Edits) -> None:
        """…or by its removal."""
        for member in edits:
            if member not in self.members:
                self._choose(*member)

    def _choose(self, center: Vertex, leaf: Vertex) -> None:
        fan = self._fan
        was_leaf = leaf in fan.leaves or (center, leaf) in self.members
        if self.undecided and center == fan.center and was_leaf and leaf != self.path[-1]:
            self.undecided = False
            self.owe_colors({spoke(self.graph, "u-fan", center, leaf): fan.alpha})
            self.owe_members({(center, leaf): False})
            self.members = {(center, leaf): False, **self.members}  # the first to be missed


class Iteration:
    """The activation is one step, and so is each round of Disconnect-Vertex's loop.

    It lasts until Disconnect-Vertex returns, or else until the next thing begins.
    """

    def __init__(
        self,
        collection: CollectionTracker,
        fan: Fan,
        beta: Color,
        hand: FanTracker,
        cases: CaseTracker,
        checks: Counter[str],
    ) -> None:
        self._collection, self._graph, self._beta = collection, collection.graph, beta
        self._cases, self._checks = cases, checks
        self._uncolored, self._weight = len(self._graph.uncolored), collection.weight
        self.activation: CFanActivation | UFanActivation
        cases.begin()
        hand.take(self._graph, fan)
        if isinstance(fan, CFan):
            self.activation = CFanActivation(self._graph, fan, hand.spokes)
            self.activation.owe_members(whole(fan, joins=False))
        else:
            self.activation = UFanActivation(collection, fan, beta)
            cases.take("activate-u-fan")
            if self.activation.ends_at_own_leaf:
                cases.take("activate-u-fan/own-leaf")
        self.step: Step = self.activation
        self._flipped_in: Step | None = None
        self._closed: Step | None = None  # by a call of Disconnect-Vertex
        self.path: PathTracker | None = None  # once the activation is done
        self.disconnecting = False  # whether the program has reported P, or begun a round
        collection.picked = fan.center
        collection.damage = Damage(self.activation.path[-1], beta)

    def step_for(self, news: bool) -> Step:
        """The step that a change belongs to."""
        if news and self.path is not None and self.step.is_done():
            previous = None if self.step is self._closed else self.step
            self.step = Round(self._collection, self.path, self._cases, previous)
            self.disconnecting = True
        return self.step

    def before_flip(self, event: events.Flip) -> None:
        """A step flips one path at most, in the colors of the stage."""
        alpha, step = self._collection.alpha, self.step_for(True)
        if {event.alpha, event.beta} != {alpha, self._beta}:
            sentence = "this stage flips only {c[0]},{c[1]}-paths"
            raise self._graph.fault("flip", sentence, c=[alpha, self._beta])
        if step is self._flipped_in:
            raise step.fault("a second path is flipped")
        self._flipped_in = step

    def leave_activation(self, name: str) -> None:
        """Activate-c-Fan or Activate-u-Fan returns. Its caller may have the fan to discard."""
        if self.activation.plan != name:
            raise self.activation.fault(f"{name} is called")
        self.activation.require_colors()

    def call_disconnect(self) -> None:
        """Disconnect-Vertex begins, so the activation is over."""
        self.activation.require_done()
        self._closed = self.activation

    def check(self) -> None:
        """A step is done, so Proposition 17 holds."""
        collection, center = self._collection, self.activation.vertex
        if self.path is None:
            collection.picked = None
            collection.touched.append(center)
            collection.check(roles=False)
            self.path = PathTracker(collection, self._beta, self.activation.path, self._checks)
        elif isinstance(self.step, Round):
            collection.check(roles=False)
            self.step.extend_path()
        self.path.check_damage()

    def finish(self) -> PathTracker:
        """Precondition 1 holds again, and Lemma 23. Gives the finished path P."""
        self.step.require_done()
        assert self.path is not None
        collection = self._collection
        if collection.fans:
            self._checks["precondition-1"] += 1
        if (damaged := collection.damaged_vertex()) is not None:
            raise self.path.left_too_soon("precondition-1", damaged, " with that fan damaged")
        collection.damage = None
        self._checks["precondition-2"] += 1
        self.path.check_disconnected()
        collection.check_roles()
        self._checks["lemma-23"] += 1
        check_lemma_23(
            colored=self._uncolored - len(self._graph.uncolored),
            weight_lost=self._weight - collection.weight,
        )
        self._cases.check()
        return self.path
