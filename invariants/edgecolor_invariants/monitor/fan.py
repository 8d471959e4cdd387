"""Follows the c-fan in hand (§7), from its first leaf until its uncolored edge gets a color."""

from collections import Counter

from edgecolor_invariants import events
from edgecolor_invariants.fans import (
    CFan,
    Fan,
    check_c_fan,
    check_c_fan_link,
    check_primed_c_fan,
    spoke_colors,
)
from edgecolor_invariants.graph import ColoredGraph, Edge, Vertex
from edgecolor_invariants.monitor.order import out_of_order

__all__: list[str] = []


class FanTracker:
    """`fan` is a c-fan after every mutation: a flip or a shift turns it into the paper's F'."""

    def __init__(self, checks: Counter[str]) -> None:
        self._checks = checks
        self.fan: CFan | None = None
        self._leaves: list[Vertex] = []  # the list inside `fan`, while it grows
        self._marked: set[Vertex] = set()

    def check(self, graph: ColoredGraph) -> None:
        """The whole fan, from its definition."""
        if self.fan is None:
            return
        self._checks["c-fan"] += 1
        if self.fan.beta is None:
            check_c_fan(graph, self.fan)
        else:
            self._checks["primed-c-fan"] += 1
            check_primed_c_fan(graph, self.fan)

    def open(self, graph: ColoredGraph, event: events.OpenFan) -> None:
        """Start a fan."""
        self._leaves, self._marked = [event.leaf], {event.leaf}
        self.fan = CFan(event.alpha, event.center, self._leaves)
        self.check(graph)

    def extend(self, graph: ColoredGraph, event: events.ExtendFan) -> None:
        """Append a leaf. Only the clauses about that leaf can have changed."""
        fan = self._growing()
        self._checks["c-fan"] += 1
        if event.leaf in self._marked:
            raise graph.fault("c-fan", "vertex {v[0]} appears twice", v=[event.leaf])
        check_c_fan_link(graph, fan.center, self._leaves[-1], event.leaf)
        self._leaves.append(event.leaf)
        self._marked.add(event.leaf)

    def prime(self, graph: ColoredGraph, event: events.PrimeFan) -> None:
        """Set β."""
        fan = self._growing()
        self.fan = CFan(fan.alpha, fan.center, fan.leaves, event.beta)
        self.check(graph)

    def take(self, fan: Fan) -> None:
        """A fan of the collection is to be activated. If it is a c-fan, it is followed here."""
        self.fan = fan if isinstance(fan, CFan) else None

    def before_flip(self, graph: ColoredGraph, event: events.Flip) -> None:
        """Turn the fan into the F' of Activate-c-Fan, which must hold once the flip is applied."""
        fan = self.fan
        if fan is None or fan.beta is None:
            return
        ends = (event.vertices[0], event.vertices[-1])
        if fan.center not in ends or {event.alpha, event.beta} != {fan.alpha, fan.beta}:
            sentence = "the fan at {v[0]} calls for the {c[0]},{c[1]}-path from its center"
            raise graph.fault("flip", sentence, v=[fan.center], c=[fan.alpha, fan.beta])
        leaves, colors = fan.leaves, spoke_colors(graph, fan.center, fan.leaves)
        if fan.beta in colors:
            j = colors.index(fan.beta)
            if leaves[j - 1] not in ends:
                leaves = leaves[:j]
        self.fan = CFan(fan.beta, fan.center, leaves, fan.beta)

    def before_shift(self, graph: ColoredGraph, event: events.Shift) -> None:
        """Cut the fan down to (α, v, x_j, …, x_k), which must hold once the shift is applied."""
        fan = self.fan
        if fan is None or fan.center != event.center:
            return
        # A primed fan is shifted to free the edge that will take β, and that is its last.
        j = len(event.leaves if fan.beta is None else fan.leaves) - 1
        if tuple(fan.leaves[: j + 1]) != event.leaves:
            sentence = "the fan at {v[0]} does not call for this shift from {v[1]}"
            raise graph.fault("shift", sentence, v=[fan.center, event.leaves[-1]])
        self._leaves = list(fan.leaves[j:])
        self._marked = set(self._leaves)
        self.fan = CFan(fan.alpha, fan.center, self._leaves, fan.beta)

    def before_color(self, graph: ColoredGraph, edge: Edge) -> None:
        """The fan is spent when its uncolored edge gets a color."""
        if self.fan is not None and edge == graph.edge_between(self.fan.center, self.fan.leaves[0]):
            self.fan = None

    def _growing(self) -> CFan:
        if self.fan is None or self.fan.beta is not None:
            raise out_of_order("there is no unprimed fan in hand")
        return self.fan
