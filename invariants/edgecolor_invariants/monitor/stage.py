"""Follows one stage of Activate-Collection (§9): Preconditions 1 and 2, Lemmas 19 and 23."""

from collections import Counter
from collections.abc import Iterable, Sequence

from edgecolor_invariants import events
from edgecolor_invariants.collections import Damage
from edgecolor_invariants.counts import check_lemma_23
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.collection import CollectionTracker
from edgecolor_invariants.monitor.disconnect import PathTracker
from edgecolor_invariants.monitor.order import out_of_order
from edgecolor_invariants.paths import AlternatingPath
from edgecolor_invariants.preconditions import (
    NOT_A_COLLECTION,
    check_disconnected,
    check_lemma_19,
    check_precondition_1,
    check_precondition_2,
)
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []


class StageTracker:
    """An iteration runs from one picked fan until the state is next required to be settled."""

    def __init__(self, collection: CollectionTracker, beta: Color, checks: Counter[str]) -> None:
        self._collection, self._graph, self._checks = collection, collection.graph, checks
        self.beta = beta
        self.path: PathTracker | None = None
        self._iteration: tuple[int, int] | None = None  # ℓ and the weight when it began
        self._touched: set[Vertex] = set()  # in this iteration
        self._flipped_now: set[Vertex] = set()  # in this iteration
        self._flipped: set[Vertex] = set()  # in this stage
        self._cleared: set[Vertex] = set()  # on paths that were found to be disconnected
        self._disturbed = False  # whether one of those paths has changed since
        self._paths: list[AlternatingPath] = []  # of Disconnect-Vertex, in this stage
        self._on_paths: set[Vertex] = set()

    @property
    def settled(self) -> bool:
        """Whether the stage is between iterations."""
        return self._iteration is None

    def pick(self, center: Vertex) -> None:
        """Begin an iteration."""
        self._iteration = (len(self._graph.uncolored), self._collection.weight)
        self._collection.picked = center
        # An activation that flips nothing counts as flipping the path that is its center (§7).
        self._touched, self._flipped_now = {center}, {center}

    def before_flip(self, event: events.Flip) -> None:
        """Move the allowance for damage to the far end of this flip."""
        collection = self._collection
        if {event.alpha, event.beta} != {collection.alpha, self.beta}:
            sentence = "this stage flips only {c[0]},{c[1]}-paths"
            raise self._graph.fault("flip", sentence, c=[collection.alpha, self.beta])
        first, last = event.vertices[0], event.vertices[-1]  # listed from either end
        if self.path is not None:
            self.path.before_flip(event.vertices)
            far_end = last if last in collection.center_of else first  # x has left its fan
        elif collection.picked in (first, last) and collection.damage is None:
            far_end = last if first == collection.picked else first
        else:
            raise self._graph.fault("flip", "an activation flips one path, from the fan's center")
        collection.damage = Damage(far_end, self.beta)
        self._flipped_now.update(event.vertices)

    def before_change(self, changes: Changes) -> None:
        """Notice a change to a path that was already found to be disconnected."""
        graph, ours = self._graph, (self._collection.alpha, self.beta)
        for edge, color in changes.items():
            if (color in ours or graph.colors[edge] in ours) and not self._cleared.isdisjoint(
                graph.ends[edge]
            ):
                self._disturbed = True

    def touch(self, vertices: Iterable[Vertex]) -> None:
        """These vertices must be checked again, with no allowance, when the iteration ends."""
        self._touched.update(vertices)

    def find_path(self, vertices: Sequence[Vertex]) -> None:
        """The activation is over, so its fan is an ordinary member again, or gone."""
        collection, center = self._collection, self._collection.picked
        if center is None:
            raise out_of_order("Disconnect-Vertex does not follow an activation")
        collection.picked = None
        collection.check_at([center])
        flipped = frozenset(self._flipped_now)
        self.path = PathTracker(collection, self.beta, vertices, flipped, self._checks)

    def end_path(self) -> int:
        """Disconnect-Vertex returns. Gives the length of its path."""
        path, self.path = self.path, None
        if path is None or path.extending:
            raise out_of_order("Disconnect-Vertex returns without a finished path P")
        path.audit(path.vertices)
        if self._paths:
            self._check_apart(path.vertices)
        self._paths.append(path.path())
        self._on_paths.update(path.vertices)
        return len(path.vertices) - 1

    def _check_apart(self, vertices: Iterable[Vertex]) -> None:
        self._checks["lemma-19"] += 1
        for vertex in self._on_paths.intersection(vertices):
            raise self._graph.fault("lemma-19", "{v[0]} is on two paths of a stage", v=[vertex])

    def settle(self) -> None:
        """End the iteration, if one is open: both preconditions must hold again."""
        collection, graph = self._collection, self._graph
        if self.path is not None:
            raise out_of_order("Disconnect-Vertex has not returned")
        collection.picked = collection.damage = None
        if collection.fans:
            self._checks["precondition-1"] += 1
        if self._iteration is None:  # no vertex is touched or flipped between iterations
            return
        try:
            collection.check_at(self._touched)
        except InvariantViolation as error:
            raise error.under("precondition-1", NOT_A_COLLECTION) from None
        self._flipped |= self._flipped_now
        in_doubt = self._flipped if self._disturbed else self._flipped_now
        if in_doubt:
            self._checks["precondition-2"] += 1
        self._cleared |= check_disconnected(
            graph, collection.alpha, self.beta, collection.center_of, in_doubt
        )
        collection.check_roles(self._touched)
        uncolored, weight = self._iteration
        self._checks["lemma-23"] += 1
        check_lemma_23(
            colored=uncolored - len(graph.uncolored), weight_lost=weight - collection.weight
        )
        self._iteration, self._disturbed = None, False
        self._touched, self._flipped_now = set(), set()

    def check_settled(self, graph: ColoredGraph) -> None:
        """Both preconditions and Lemma 19, from the definitions."""
        alpha, fans = self._collection.alpha, self._collection.fans.values()
        check_lemma_19(graph, self._paths)
        check_precondition_1(graph, alpha, fans)
        check_precondition_2(graph, alpha, self.beta, fans, self._flipped)
