"""Follows the α-collection (§9), and checks it wherever it has been touched."""

from collections import Counter
from collections.abc import Iterable

from edgecolor_invariants import events
from edgecolor_invariants.collections import (
    Damage,
    check_allowing,
    check_alpha_collection,
    check_fits,
    check_lemma_15,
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
from edgecolor_invariants.monitor.steps import Edits, Kind, Member
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []

Edit = events.AddCFan | events.AddUFan | events.AddLeaf | events.RemoveLeaf | events.DiscardFan


def joining(fan: Fan) -> dict[Member, Kind | None]:
    """The edits that add a fan."""
    kind: Kind = "c-fan" if isinstance(fan, CFan) else "u-fan"
    return {(fan.center, vertex): kind for vertex in vertices_of(fan)}


def leaving(fan: Fan) -> dict[Member, Kind | None]:
    """The edits that discard a fan."""
    return {(fan.center, vertex): None for vertex in vertices_of(fan)}


class CollectionTracker:
    """The fans by center. At each `check` they must be an α-collection, but for `damage`.

    Between two checks they may be anything, and `center_of` stays as it was at the first.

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
        self._edits: dict[Member, Kind | None] = {}  # since the last `check`
        self._touched: list[Vertex] = []  # likewise
        self._roles_in_doubt: list[Vertex] = []

    def fan_at(self, center: Vertex) -> Fan:
        """The fan that an event names."""
        if center not in self.fans:
            raise self.graph.fault("event-order", "the collection has no fan at {v[0]}", v=[center])
        return self.fans[center]

    def fan_with(self, vertex: Vertex) -> Fan | None:
        """The fan that held this vertex at the last `check`."""
        return self.fans.get(self.center_of[vertex]) if vertex in self.center_of else None

    # Edits. The collection is a set, so an edit may say again what is already so.

    def edits_of(self, event: Edit, in_hand: CFan | None) -> tuple[Edits, bool]:
        """What the event says, and whether that is news."""
        center, fan = event.center, self.fans.get(event.center)
        if isinstance(event, events.DiscardFan):
            return (leaving(fan), True) if fan else ({(center, center): None}, False)
        if isinstance(event, events.AddCFan | events.AddUFan):
            new = self._fan_to_add(event, in_hand)
            if fan not in (None, new):
                raise self.graph.fault("alpha-collection", "two fans center on {v[0]}", v=[center])
            return joining(new), fan is None
        check_distinct(self.graph, "u-fan", (center, event.leaf))
        if isinstance(fan, CFan) or (fan is None and isinstance(event, events.AddLeaf)):
            sentence = "the collection has no u-fan at {v[0]}"
            raise self.graph.fault("event-order", sentence, v=[center])
        is_leaf = fan is not None and event.leaf in fan.leaves
        if isinstance(event, events.AddLeaf):
            return {(center, event.leaf): "u-fan"}, not is_leaf
        return {(center, event.leaf): None}, is_leaf

    def _fan_to_add(self, event: events.AddCFan | events.AddUFan, in_hand: CFan | None) -> Fan:
        if isinstance(event, events.AddUFan):
            check_distinct(self.graph, "u-fan", (event.center, *event.leaves))
            return UFan(self.alpha, event.center, set(event.leaves))
        for fan in (in_hand, self.fans.get(event.center)):
            if isinstance(fan, CFan) and fan.center == event.center:
                return fan
        sentence = "no c-fan was grown at {v[0]}; expected `open-fan` and `prime-fan` first"
        raise self.graph.fault("event-order", sentence, v=[event.center])

    def check_repeat(self, event: Edit, allowed: bool) -> None:
        """An event that is no news may add a member again, if `allowed`, and nothing else."""
        if isinstance(event, events.RemoveLeaf | events.DiscardFan):
            self.fan_at(event.center)
        if isinstance(event, events.RemoveLeaf):
            sentence = "{v[0]} is no leaf of the fan at {v[1]}"
            raise self.graph.fault("event-order", sentence, v=[event.leaf, event.center])
        if not allowed:
            sentence = "a vertex joins the fan at {v[0]} twice"
            raise self.graph.fault("alpha-collection", sentence, v=[event.center])

    def apply(self, event: Edit, edits: Edits, in_hand: CFan | None) -> None:
        """Follow an event that is news."""
        center = event.center
        self._edits.update(edits)
        if isinstance(event, events.RemoveLeaf):
            self._u_fan_leaves[center].remove(event.leaf)
            self._touched.append(center)
            self.weight -= 1
        elif isinstance(event, events.DiscardFan):
            self._u_fan_leaves.pop(center, None)
            self.weight -= collection_weight([self.fans.pop(center)])
        elif isinstance(event, events.AddLeaf):
            self._u_fan_leaves[center].add(event.leaf)
            self.weight += 1
        elif isinstance(event, events.AddUFan):
            leaves = self._u_fan_leaves[center] = set(event.leaves)
            self.fans[center] = UFan(self.alpha, center, leaves)
            self.weight += len(leaves)
        else:
            self.fans[center] = self._fan_to_add(event, in_hand)
            self.weight += 1

    def touch(self, vertices: Iterable[Vertex]) -> None:
        """The missing colors of these vertices have changed, or a fan's edge at them."""
        self._touched += vertices

    # Checks.

    def check(self) -> None:
        """Every clause that reads a vertex which was touched or has joined since the last time."""
        if self._edits:
            self._settle_members()
        touched, self._touched = self._touched, []
        c_fans_checked = set[Vertex]()
        for vertex in touched:
            if self._is_held_to_its_clauses(vertex):
                self._roles_in_doubt.append(vertex)
                fan, damage = self.fans[self.center_of[vertex]], self.damage
                if fan.center in c_fans_checked:
                    continue
                if isinstance(fan, CFan):
                    c_fans_checked.add(fan.center)
                if damage is not None and self.center_of.get(damage.vertex) != fan.center:
                    damage = None
                self._checks["alpha-collection"] += 1
                self._checks["u-fan" if isinstance(fan, UFan) else "primed-c-fan"] += 1
                self._check_vertex(fan, vertex, damage)

    def _settle_members(self) -> None:
        edits, self._edits, center_of = self._edits, {}, self.center_of
        for (_, vertex), kind in edits.items():
            if kind is None:
                center_of.pop(vertex, None)
        for (center, vertex), kind in edits.items():
            if kind is not None:
                own_alpha = self.fans[center].alpha
                check_fits(self.graph, self.alpha, center_of, own_alpha, center, (vertex,))
                center_of[vertex] = center
                self._touched.append(vertex)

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

    def check_roles(self) -> None:
        """Lemma 15, at the vertices that `check` has read since the last time."""
        for vertex in self._roles_in_doubt:
            if vertex in self.center_of:
                self._checks["lemma-15"] += 1
                check_role(self.graph, self.fans[self.center_of[vertex]], vertex, self.i_alpha)
        self._roles_in_doubt = []

    def damaged_vertex(self) -> Vertex | None:
        """The far end of the last flip, if its fan really is malformed."""
        if self.damage is None or not self._is_held_to_its_clauses(vertex := self.damage.vertex):
            return None
        try:
            if fan := self.fan_with(vertex):
                self._check_vertex(fan, vertex, None)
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
            for leaf in self._u_fan_leaves[self.picked]:
                self._check_vertex(self.fans[self.picked], leaf, self.damage)
        if others and roles:
            self._checks["lemma-15"] += 1
            check_lemma_15(graph, others, self.i_alpha)
