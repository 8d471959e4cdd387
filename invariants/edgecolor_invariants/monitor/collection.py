"""Follows the α-collection (§9), and checks it wherever a mutation touches it."""

from collections import Counter
from collections.abc import Iterable

from edgecolor_invariants import events
from edgecolor_invariants.collections import (
    Damage,
    check_allowing,
    check_alpha_collection,
    check_fits,
    check_lemma_15,
    check_member,
    check_role,
    incomplete_missing,
    vertices_of,
)
from edgecolor_invariants.counts import collection_weight
from edgecolor_invariants.fans import (
    CFan,
    Fan,
    UFan,
    check_distinct,
    check_primed_c_fan,
    check_u_fan_center,
    check_u_fan_leaf,
)
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.order import out_of_order
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []


class CollectionTracker:
    """The fans by center. After every mutation they are an α-collection, but for `damage`.

    The `picked` fan answers to its own procedure until its activation ends. A c-fan is then the
    fan in hand. A u-fan keeps the clauses about its leaves, while its center gives up α to the
    flip and its leaves may fall below two.
    """

    def __init__(self, graph: ColoredGraph, alpha: Color, checks: Counter[str]) -> None:
        self.graph, self.alpha, self._checks = graph, alpha, checks
        self.i_alpha = incomplete_missing(graph, alpha)
        self.fans: dict[Vertex, Fan] = {}
        self.center_of: dict[Vertex, Vertex] = {}
        self.weight = 0
        self.picked: Vertex | None = None
        self.damage: Damage | None = None
        self._u_fan_leaves: dict[Vertex, set[Vertex]] = {}  # the sets inside the u-fans

    def add_c_fan(self, fan: CFan) -> None:
        """Admit a primed c-fan."""
        self._checks["primed-c-fan"] += 1
        self._add(fan)

    def add_u_fan(self, event: events.AddUFan) -> None:
        """Admit a u-fan."""
        self._checks["u-fan"] += 1
        check_distinct(self.graph, "u-fan", event.leaves)
        leaves = set(event.leaves)
        self._add(UFan(self.alpha, event.center, leaves))
        self._u_fan_leaves[event.center] = leaves

    def _add(self, fan: Fan) -> None:
        vertices = vertices_of(fan)
        self._checks["alpha-collection"] += 1
        check_fits(self.graph, self.alpha, self.center_of, fan.alpha, fan.center, vertices)
        check_member(self.graph, fan)
        self.fans[fan.center] = fan
        self.center_of |= dict.fromkeys(vertices, fan.center)
        self.weight += collection_weight([fan])
        self.check_roles(vertices)

    def add_leaf(self, event: events.AddLeaf) -> None:
        """Grow a u-fan."""
        leaves = self._leaves_at(event.center)
        check_fits(self.graph, self.alpha, self.center_of, self.alpha, event.center, [event.leaf])
        leaves.add(event.leaf)
        self.center_of[event.leaf] = event.center
        self.weight += 1
        self.check_at([event.leaf])
        self.check_roles([event.leaf])

    def remove_leaf(self, event: events.RemoveLeaf) -> None:
        """Shrink a u-fan."""
        leaves = self._leaves_at(event.center)
        if event.leaf not in leaves:
            raise out_of_order("the vertex to remove is not a leaf of that fan")
        leaves.remove(event.leaf)
        del self.center_of[event.leaf]
        self.weight -= 1
        self.check_at([event.center])

    def discard(self, center: Vertex) -> None:
        """Drop a fan, which can break nothing."""
        fan = self.fan_at(center)
        del self.fans[center]
        self._u_fan_leaves.pop(center, None)
        for vertex in vertices_of(fan):
            del self.center_of[vertex]
        self.weight -= collection_weight([fan])

    def fan_at(self, center: Vertex) -> Fan:
        """The fan that an event names."""
        if center not in self.fans:
            raise out_of_order("the collection has no fan with that center")
        return self.fans[center]

    def _leaves_at(self, center: Vertex) -> set[Vertex]:
        if center not in self._u_fan_leaves:
            raise out_of_order("the collection has no u-fan with that center")
        return self._u_fan_leaves[center]

    def check_at(self, vertices: Iterable[Vertex]) -> None:
        """Every clause that reads the edges or the missing colors of these vertices."""
        for vertex in vertices:
            if self._is_held_to_its_clauses(vertex):
                center, damage = self.center_of[vertex], self.damage
                if damage is not None and self.center_of.get(damage.vertex) != center:
                    damage = None
                fan = self.fans[center]
                self._checks["alpha-collection"] += 1
                self._checks["u-fan" if isinstance(fan, UFan) else "primed-c-fan"] += 1
                self._check_vertex(fan, vertex, damage)

    def _is_held_to_its_clauses(self, vertex: Vertex) -> bool:
        center = self.center_of.get(vertex)
        if center is None:
            return False
        return center != self.picked or (vertex != center and center in self._u_fan_leaves)

    def _check_vertex(self, fan: Fan, vertex: Vertex, damage: Damage | None) -> None:
        def check(graph: ColoredGraph, fan: Fan) -> None:
            if isinstance(fan, CFan):
                check_primed_c_fan(graph, fan)
            elif vertex == fan.center:
                check_u_fan_center(graph, fan)
            else:
                check_u_fan_leaf(graph, fan, vertex)

        check_allowing(self.graph, fan, damage, check)

    def check_roles(self, vertices: Iterable[Vertex]) -> None:
        """Lemma 15 at these vertices."""
        for vertex in vertices:
            if vertex in self.center_of:
                self._checks["lemma-15"] += 1
                check_role(self.graph, self.fans[self.center_of[vertex]], vertex, self.i_alpha)

    def damaged_vertex(self) -> Vertex | None:
        """The far end of the last flip, if its fan really is malformed."""
        if self.damage is not None and self._is_held_to_its_clauses(self.damage.vertex):
            vertex = self.damage.vertex
            try:
                self._check_vertex(self.fans[self.center_of[vertex]], vertex, None)
            except InvariantViolation:
                return vertex
        return None

    def check_everything(self, graph: ColoredGraph, *, roles: bool) -> None:
        """The whole collection, from the definitions."""
        others = [fan for center, fan in self.fans.items() if center != self.picked]
        if others:
            self._checks["alpha-collection"] += 1
            check_alpha_collection(graph, self.alpha, others, self.damage)
        if self.picked in self._u_fan_leaves:
            self.check_at(self._u_fan_leaves[self.picked])
        if others and roles:
            self._checks["lemma-15"] += 1
            check_lemma_15(graph, others, self.i_alpha)
