"""Follows Disconnect-Vertex (§9): its path P, and each round of its loop."""

from collections import Counter, deque
from collections.abc import Sequence

from edgecolor_invariants.collections import Damage
from edgecolor_invariants.fans import CFan, spoke
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Edge, Vertex
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.many.collection import CollectionTracker, whole
from edgecolor_invariants.monitor.plans import PLANS
from edgecolor_invariants.monitor.steps import Edits, Step
from edgecolor_invariants.monitor.walks import flipped, walk, walk_through
from edgecolor_invariants.paths import AlternatingPath
from edgecolor_invariants.preconditions import (
    STRAY_DAMAGE,
    check_disconnected,
    check_holds_flipped,
    check_proposition_17,
)
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []

_RULE = "proposition-17"
_CASE_1, _CASE_2, _CASE_3A, _CASE_3B = (f"disconnect-vertex/{n}" for n in ("1", "2", "3a", "3b"))


class PathTracker:
    """P is found from the coloring, so it is maximal whatever the program says of it."""

    def __init__(
        self,
        collection: CollectionTracker,
        beta: Color,
        activated: Sequence[Vertex],
        checks: Counter[str],
    ) -> None:
        """`activated` is the path that the activation flipped, from the fan's center."""
        self._collection, self._graph, self._checks = collection, collection.graph, checks
        self.alpha, self.beta, self._activated = collection.alpha, beta, activated
        vertices, edges = walk_through(self._graph, activated[0], self.alpha, beta)
        if len(edges) == len(vertices):
            raise self._graph.fault(_RULE, "P is a cycle through {v[0]}", v=activated[:1])
        self.vertices, self.on_path = deque(vertices), set(vertices)
        self.added: Sequence[Vertex] = ()  # by the last Case 3, from the old end to the new
        check_holds_flipped(self._graph, self.on_path, activated)

    def path(self) -> AlternatingPath:
        """A copy of P."""
        return AlternatingPath(self.alpha, self.beta, tuple(self.vertices))

    def ends_in_fans(self) -> list[Vertex]:
        """Those ends of P that the loop has yet to deal with."""
        center_of = self._collection.center_of
        return [end for end in (self.vertices[0], self.vertices[-1]) if end in center_of]

    def case_at(self, end: Vertex) -> str:
        """The case that one of those ends calls for."""
        fan = self._collection.fans[self._collection.center_of[end]]
        if isinstance(fan, CFan) or len(fan.leaves) == 2:
            return _CASE_1
        if end != fan.center:
            return _CASE_2
        return _CASE_3A if self._graph.is_missing(self.alpha, end) else _CASE_3B

    def extend(self, end: Vertex, color: Color, other: Color) -> None:
        """Go on from an end, through its new edge of this `color`."""
        self.added, _ = walk(self._graph, end, color, other)
        self.on_path.update(self.added)
        if end == self.vertices[-1]:
            self.vertices.extend(self.added[1:])
        else:
            self.vertices.extendleft(self.added[1:])

    def check_damage(self) -> None:
        """Part 3. The collection's tracker has seen to it that no other vertex is damaged."""
        self._checks[_RULE] += 1
        damaged = self._collection.damaged_vertex()
        if damaged is not None and damaged not in (self.vertices[0], self.vertices[-1]):
            raise self._graph.fault(_RULE, STRAY_DAMAGE + ", at {v[0]}", v=[damaged])

    def check_disconnected(self) -> None:
        """Precondition 2 on P, which holds every vertex that this iteration has flipped."""
        center_of, center = self._collection.center_of, self._activated[:1]
        try:
            check_disconnected(self._graph, self.alpha, self.beta, center_of, center)
        except InvariantViolation:
            raise self.left_too_soon("precondition-2", self.ends_in_fans()[0], "") from None

    def left_too_soon(self, rule: str, end: Vertex, how: str) -> InvariantViolation:
        """The error for an iteration that ends while this end of P is in a fan."""
        sentence = f"{PLANS[self.case_at(end)]}, but the iteration ends{how}"
        return self._graph.fault(rule, sentence, v=[end])

    def check_everything(self, graph: ColoredGraph) -> None:
        """All three parts, from the definitions."""
        self._checks[_RULE] += 1
        check_proposition_17(graph, self._collection.fans.values(), self.path(), self._activated)


class Round(Step):
    """One round of the loop. The program's events show which end of P it took, and which leaf.

    `previous` is the step before, unless a `call` has shown that it is over.
    """

    def __init__(
        self,
        collection: CollectionTracker,
        path: PathTracker,
        cases: CaseTracker,
        previous: Step | None,
    ) -> None:
        self._collection, self._path, self._cases = collection, path, cases
        self._ends, self._previous = path.ends_in_fans(), previous
        self._damaged = collection.damaged_vertex()
        end = next(v for v in (self._damaged, *self._ends, path.vertices[0]) if v is not None)
        super().__init__(collection.graph, path.case_at(end) if self._ends else "disconnected", end)
        self.undecided = True
        self._flip_ends: tuple[Vertex, Vertex] | None = None  # of the path that Case 3b flips

    def before_edit(self, edits: Edits) -> None:
        """An edit names the fan, and perhaps the end or the leaf."""
        center, vertex = next(iter(edits))
        ends = [end for end in self._ends if self._collection.center_of[end] == center]
        for end in (self._damaged, vertex, center, *ends):
            if end is not None and end in ends:
                self._choose(end, vertex)
                return
        if self._previous and center == self._previous.vertex:  # it did too much to its own fan
            self._previous.follow_edit(edits)

    def before_recoloring(self, changes: Changes) -> None:
        """The first edge is the one that extends P, or is on the path that Case 3b flips."""
        graph, path, edge = self.graph, self._path, next(iter(changes))
        u, v = graph.ends[edge]
        if edge in self.colors:
            return
        if graph.colors[edge] in (path.alpha, path.beta) and self._flip_ends is None:
            if u in path.on_path and self._ends:
                sentence = "edge {e[0]} of P is changed; only Case 3b flips, from a leaf off P"
                raise graph.fault(_RULE, sentence, e=[edge])
            vertices, edges = walk_through(graph, u, path.alpha, path.beta)
            for leaf in (vertices[0], vertices[-1]):
                end = self._collection.center_of.get(leaf)
                if end in self._ends and self._can_take(end, leaf) and self._turn_to(end, _CASE_3B):
                    self._flip(vertices, edges)
                    return
        elif u in path.on_path and v in path.on_path and graph.colors[edge] is None:
            sentence = "edge {e[0]} closes a cycle with P; Case 3 must take a leaf that is off P"
            raise graph.fault(_RULE, sentence, e=[edge])
        elif u in self._ends or v in self._ends:
            self._choose(*((u, v) if u in self._ends else (v, u)))

    def _turn_to(self, end: Vertex, case: str) -> bool:
        """Take this end, and tell whether it calls for this case."""
        if self._damaged not in (None, end):
            sentence = "the end {v[0]} of P is taken, but the damaged end {v[1]} must go first"
            raise self.graph.fault(_RULE, sentence, v=[end, self._damaged])
        self.plan, self.vertex = self._path.case_at(end), end
        return self.plan == case

    def _can_take(self, end: Vertex, leaf: Vertex) -> bool:
        return self._collection.center_of.get(leaf) == end and leaf not in self._path.on_path

    def _choose(self, end: Vertex, leaf: Vertex) -> None:
        if self._flip_ends and not (leaf in self._flip_ends and self._turn_to(end, _CASE_3B)):
            return  # a flip has narrowed the choice to its own ends
        fan = self._collection.fans[self._collection.center_of[end]]
        if self._turn_to(end, _CASE_1):
            self.owe_members(whole(fan, joins=False))
        elif self.plan == _CASE_2:
            self.owe_members({(fan.center, end): False})
        elif self._can_take(end, leaf):
            self._extend_through(end, leaf)
        elif leaf != end and leaf in self._ends and leaf in fan.leaves:
            sentence = "the damaged center {v[0]} goes first, and Case 3a must not take {v[1]} on P"
            raise self.graph.fault(_RULE, sentence, v=[end, leaf])
        else:
            return
        self.undecided = False
        self._cases.take(self.plan)

    def _extend_through(self, center: Vertex, leaf: Vertex) -> None:
        """Case 3."""
        path, collection = self._path, self._collection
        if any(end != center and collection.center_of[end] == center for end in self._ends):
            self._cases.take("disconnect-vertex/replace-leaf")  # no trace shows the first try
        if self.plan == _CASE_3B:
            first, last = self._flip_ends or self._flip(
                *walk(self.graph, leaf, path.beta, path.alpha)
            )
            collection.damage = Damage(last if first == leaf else first, path.beta)
        self.owe_colors({spoke(self.graph, "u-fan", center, leaf): self._colors_onward()[0]})
        self.owe_members({(center, leaf): False})

    def _flip(self, vertices: Sequence[Vertex], edges: Sequence[Edge]) -> tuple[Vertex, Vertex]:
        self.owe_colors(flipped(self.graph, edges, self._path.alpha, self._path.beta))
        self._flip_ends = vertices[0], vertices[-1]
        return self._flip_ends

    def _colors_onward(self) -> tuple[Color, Color]:
        alpha, beta = self._path.alpha, self._path.beta
        return (alpha, beta) if self.plan == _CASE_3A else (beta, alpha)

    def extend_path(self) -> None:
        """The round is done. After Case 3, P goes on through the new edge."""
        if self.plan in (_CASE_3A, _CASE_3B):
            self._path.extend(self.vertex, *self._colors_onward())
