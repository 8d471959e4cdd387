"""Follows the α-collection (§9), and checks it wherever it has been touched."""

from collections import Counter
from functools import partial

from edgecolor_invariants import events
from edgecolor_invariants.collections import (
    Damage,
    check_alpha_collection,
    check_lemma_15,
    check_role,
    incomplete_missing,
)
from edgecolor_invariants.counts import weight_of
from edgecolor_invariants.definitions.collections import fit_flaw, flaw_allowing
from edgecolor_invariants.definitions.coloring import View
from edgecolor_invariants.definitions.fans import (
    primed_c_fan_flaw,
    u_fan_center_flaw,
    u_fan_leaf_flaw,
)
from edgecolor_invariants.definitions.flaws import Flaw
from edgecolor_invariants.fans import (
    CFan,
    Fan,
    UFan,
    check_distinct,
)
from edgecolor_invariants.graph import Color, ColoredGraph, Vertex
from edgecolor_invariants.monitor.steps import Edits, Member
from edgecolor_invariants.wording import worded

__all__: list[str] = []

Edit = events.AddCFan | events.AddUFan | events.AddLeaf | events.RemoveLeaf | events.DiscardFan
_ADDITIONS = (events.AddCFan, events.AddUFan)


def whole(fan: Fan, *, joins: bool) -> Edits:
    """The edits that add a fan, or discard it."""
    edits = {(fan.center, fan.center): joins}
    for leaf in fan.leaves:
        edits[fan.center, leaf] = joins
    return edits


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
        self.touched: list[Vertex] = []  # their missing colors or fan's edges have changed…
        self._edits: dict[Member, bool] = {}  # …and these were made, since the last `check`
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

    def edits_of(self, event: Edit, in_hand: CFan | None) -> tuple[Edits, Fan | None]:
        """What the event says, and the fan that it changes, unless it is no news."""
        center, fan = event.center, self.fans.get(event.center)
        if type(event) is events.DiscardFan:
            return whole(fan, joins=False) if fan else {(center, center): False}, fan
        if isinstance(event, _ADDITIONS):
            new = self._fan_to_add(event, in_hand)
            if fan is not None and fan != new:
                raise self.graph.fault("alpha-collection", "two fans center on {v[0]}", v=[center])
            return whole(new, joins=True), None if fan else new
        assert not isinstance(event, events.DiscardFan)
        adding = type(event) is events.AddLeaf
        if event.leaf == center:
            check_distinct(self.graph, "u-fan", (center, center))
        if type(fan) is CFan or (fan is None and adding):
            sentence = "the collection has no u-fan at {v[0]}"
            raise self.graph.fault("event-order", sentence, v=[center])
        is_news = fan is not None and (event.leaf in fan.leaves) != adding
        return {(center, event.leaf): adding}, fan if is_news else None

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

    def apply(self, event: Edit, edits: Edits, fan: Fan) -> None:
        """Follow an event that changes this fan."""
        self._edits.update(edits)
        if type(event) is events.DiscardFan:
            del self.fans[fan.center]
            self.weight -= weight_of(fan)
        elif type(event) is events.RemoveLeaf:
            _leaves_of(fan).remove(event.leaf)
            self.touched.append(fan.center)
            self.weight -= 1
        elif type(event) is events.AddLeaf:
            _leaves_of(fan).add(event.leaf)
            self.weight += 1
        else:
            self.fans[fan.center] = fan
            self.weight += weight_of(fan)

    # Checks.

    def check(self, *, roles: bool) -> None:
        """Every clause that reads a vertex which was touched or has joined since the last time."""
        if self._edits:
            self._settle_members()
        center_of, checks, last_c_fan = self.center_of, self._checks, None
        for vertex in self.touched:
            if vertex in center_of and self._is_held_to_its_clauses(vertex):
                self._roles_in_doubt.append(vertex)
                fan = self.fans[center_of[vertex]]
                if fan is not last_c_fan:  # a c-fan is read whole, so its vertices need one look
                    last_c_fan = fan if type(fan) is CFan else None
                    checks["alpha-collection"] += 1
                    checks["primed-c-fan" if last_c_fan else "u-fan"] += 1
                    if _flaw_at(vertex, self.graph, fan):
                        self._check_allowing_damage(vertex, fan)
        self.touched = []
        if roles and self._roles_in_doubt:
            self.check_roles()

    def _settle_members(self) -> None:
        center_of = self.center_of
        for (_, vertex), joins in self._edits.items():
            if not joins:
                center_of.pop(vertex, None)
        for (center, vertex), joins in self._edits.items():
            if joins:
                if flaw := fit_flaw(
                    self.alpha, center_of, self.fans[center].alpha, center, (vertex,)
                ):
                    raise worded(self.graph.names, flaw)
                center_of[vertex] = center
                self.touched.append(vertex)
        self._edits = {}

    def _is_held_to_its_clauses(self, vertex: Vertex) -> bool:
        center = self.center_of[vertex]
        return center != self.picked or (vertex != center and type(self.fans.get(center)) is UFan)

    def _check_allowing_damage(self, vertex: Vertex, fan: Fan) -> None:
        if flaw := flaw_allowing(self.graph, fan, self.damage, partial(_flaw_at, vertex)):
            raise worded(self.graph.names, flaw)

    def check_roles(self) -> None:
        """Lemma 15, at the vertices that `check` has read since the last time."""
        for vertex in self._roles_in_doubt:
            if vertex in self.center_of:
                self._checks["lemma-15"] += 1
                check_role(self.graph, self.fans[self.center_of[vertex]], vertex, self.i_alpha)
        self._roles_in_doubt = []

    def damaged_vertex(self) -> Vertex | None:
        """The far end of the last flip, if its fan really is malformed."""
        if self.damage is None or not (fan := self.fan_with(vertex := self.damage.vertex)):
            return None
        is_damaged = self._is_held_to_its_clauses(vertex) and _flaw_at(vertex, self.graph, fan)
        return vertex if is_damaged else None

    def check_everything(self, graph: ColoredGraph, *, roles: bool) -> None:
        """The whole collection, from the definitions."""
        others = [fan for center, fan in self.fans.items() if center != self.picked]
        if others:
            self._checks["alpha-collection"] += 1
            check_alpha_collection(graph, self.alpha, others, self.damage)
        if self.picked is not None and isinstance(fan := self.fans.get(self.picked), UFan):
            for leaf in fan.leaves:
                self._check_allowing_damage(leaf, fan)
        if others and roles:
            self._checks["lemma-15"] += 1
            check_lemma_15(graph, others, self.i_alpha)


def _flaw_at(vertex: Vertex, graph: View, fan: Fan) -> Flaw | None:
    """The clauses of a fan's definition that read one of its vertices."""
    if isinstance(fan, CFan):
        return primed_c_fan_flaw(graph, fan)
    if vertex == fan.center:
        return u_fan_center_flaw(graph, fan)
    return u_fan_leaf_flaw(graph, fan, vertex)


def _leaves_of(fan: Fan) -> set[Vertex]:
    assert isinstance(fan.leaves, set)  # as every u-fan here is made
    return fan.leaves
