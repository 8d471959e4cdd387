"""Follows the path P of one call of Disconnect-Vertex (§9), for Proposition 17."""

from collections import Counter, deque
from collections.abc import Collection, Iterable, Sequence

from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.collection import CollectionTracker
from edgecolor_invariants.paths import (
    AlternatingPath,
    check_alternating_path,
    check_path_end,
    edges_along,
)
from edgecolor_invariants.preconditions import (
    NOT_MAXIMAL,
    STRAY_DAMAGE,
    check_holds_flipped,
    check_proposition_17,
)
from edgecolor_invariants.stored import check_stored_path
from edgecolor_invariants.views import PathView
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []

_RULE = "proposition-17"


class PathTracker:
    """Proposition 17 holds after every event, except while Case 3 is `extending` P.

    Then something weaker holds: a flip keeps clear of P, and one edge is colored, which joins
    an end of P to a vertex off P. The proposition is back in force when P has been extended.
    """

    def __init__(
        self,
        collection: CollectionTracker,
        beta: Color,
        vertices: Sequence[Vertex],
        flipped: Collection[Vertex],
        checks: Counter[str],
    ) -> None:
        self._collection, self._graph, self._checks = collection, collection.graph, checks
        self._alpha, self._beta, self._flipped = collection.alpha, beta, flipped
        self.vertices, self._on_path = deque(vertices), set(vertices)
        self.extending = False
        self._joined_at: Vertex | None = None
        self._shown: PathView | None = None
        check_holds_flipped(self._graph, self._on_path, flipped)
        try:
            check_alternating_path(self._graph, self.path())
        except InvariantViolation as error:
            raise error.under(_RULE, NOT_MAXIMAL) from None
        self.check_damage()

    def path(self) -> AlternatingPath:
        """A copy of P."""
        return AlternatingPath(self._alpha, self._beta, tuple(self.vertices))

    def ends(self) -> tuple[Vertex, Vertex]:
        """The ends of P."""
        return self.vertices[0], self.vertices[-1]

    def show(self, stored: PathView) -> None:
        """From now on, compare the run's own object with P."""
        self._shown = stored
        self.audit(self.vertices)

    def audit(self, part: Iterable[Vertex]) -> None:
        """The run's own object, if it was shown: its ends, its length, and this part."""
        if self._shown is not None:
            self._checks["stored-path"] += 1
            check_stored_path(self._graph, self._shown, self.vertices, part)

    def before_flip(self, vertices: Sequence[Vertex]) -> None:
        """Case 3b flips a path that must be another component, while no fan is damaged."""
        self._checks[_RULE] += 1
        for vertex in vertices:
            if vertex in self._on_path:
                raise self._graph.fault(_RULE, "the flipped path meets P at {v[0]}", v=[vertex])
        damaged = self._collection.damaged_vertex()
        if damaged is not None:
            sentence = "a path is flipped while the fan at {v[0]} is still damaged"
            raise self._graph.fault(_RULE, sentence, v=[damaged])
        self.extending = True

    def before_color(self, u: Vertex, v: Vertex) -> None:
        """Case 3 colors one edge, from an end of P to a vertex off P."""
        self._checks[_RULE] += 1
        if u in self._on_path and v in self._on_path:
            sentence = "the edge from {v[0]} to {v[1]} has both ends on P, and closes a cycle"
            raise self._graph.fault(_RULE, sentence, v=[u, v])
        end = u if u in self._on_path else v
        if end not in self.ends() or self._joined_at is not None:
            sentence = "the edge from {v[0]} to {v[1]} is not the one that extends P"
            raise self._graph.fault(_RULE, sentence, v=[u, v])
        self.extending, self._joined_at = True, end

    def extend(self, added: Sequence[Vertex]) -> None:
        """Check the new part alone: the rest of P has not changed."""
        graph, alpha, beta = self._graph, self._alpha, self._beta
        if len(added) < 2 or added[0] != self._joined_at:
            raise graph.fault(_RULE, "P is not extended through the edge just colored")
        for vertex in added[1:]:
            if vertex in self._on_path:
                raise graph.fault(_RULE, "P comes back to {v[0]}", v=[vertex])
            self._on_path.add(vertex)
        try:
            edges = edges_along(graph, AlternatingPath(alpha, beta, added))
            check_path_end(graph, alpha, beta, added[-1], edges[-1:])
        except InvariantViolation as error:
            raise error.under(_RULE, NOT_MAXIMAL) from None
        if added[0] == self.vertices[-1]:
            self.vertices.extend(added[1:])
        else:
            self.vertices.extendleft(added[1:])
        self.extending, self._joined_at = False, None
        self.check_damage()
        self.audit(added)

    def check_damage(self) -> None:
        """Part 3. The collection's tracker has seen to it that no other vertex is damaged."""
        self._checks[_RULE] += 1
        damaged = self._collection.damaged_vertex()
        if damaged is not None and damaged not in self.ends():
            raise self._graph.fault(_RULE, STRAY_DAMAGE + ", at {v[0]}", v=[damaged])

    def check_everything(self, graph: ColoredGraph) -> None:
        """All three parts, from the definitions."""
        self.audit(self.vertices)
        if not self.extending:
            self._checks[_RULE] += 1
            check_proposition_17(graph, self._collection.fans.values(), self.path(), self._flipped)
