"""Follows the c-fan in hand (§7), from its first leaf until its uncolored edge gets a color."""

from collections import Counter

from edgecolor_invariants import events
from edgecolor_invariants.fans import (
    CFan,
    Fan,
    check_c_fan,
    check_c_fan_link,
    check_distinct,
    check_primed_c_fan,
    check_priming,
    shifted,
    spoke,
)
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Edge, Vertex
from edgecolor_invariants.monitor.cases import CaseTracker
from edgecolor_invariants.monitor.order import Unexpected
from edgecolor_invariants.monitor.walks import walk
from edgecolor_invariants.stored import check_stored_c_fan
from edgecolor_invariants.views import CFanView
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []


class FanTracker:
    """`fan` is a c-fan after every mutation: a flip or a shift turns it into the paper's F'.

    Misra and Gries use a fan more freely than §7 does, and just as legally. They flip without
    priming, and shift from any leaf up to which the fan still stands. A mutation that breaks the
    fan ends it, unless the monitor is `strict`.
    """

    def __init__(self, cases: CaseTracker, checks: Counter[str], strict: bool) -> None:
        self._cases, self._checks, self._strict = cases, checks, strict
        self.fan: CFan | None = None
        self.is_ready = False  # primed, and no color has changed since
        self.due: tuple[str, Vertex] | None = None  # after its flip: the case, and the leaf to use
        self._leaves: list[Vertex] = []  # the list inside `fan`
        self._marked: set[Vertex] = set()  # the same, as a set
        self.spokes: list[Edge] = []  # the edges to them
        self._left_out: list[Vertex] = []  # the later leaves, which F' does without
        self._shown: tuple[CFanView, CFan] | None = None  # the run's object, and the fan as grown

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

    def open(self, graph: ColoredGraph, event: events.OpenFan) -> CFan:
        """Start a fan."""
        fan = self._hold(event.alpha, event.center, [event.leaf], None, [])
        self._shown, self.is_ready, self.due = None, False, None
        self._checks["c-fan"] += 1
        check_c_fan(graph, fan)
        self.spokes = [spoke(graph, "c-fan", event.center, event.leaf)]
        return fan

    def show(self, graph: ColoredGraph, stored: CFanView) -> None:
        """From now on, compare the run's own object with the fan as it is grown."""
        self._shown = (stored, self._growing())
        self.audit(graph)

    def audit(self, graph: ColoredGraph, first: int = 0) -> None:
        """The run's own object, if it was shown, from the leaf x_first on."""
        if self._shown is not None:
            self._checks["stored-fan"] += 1
            stored, as_grown = self._shown
            check_stored_c_fan(graph, stored, as_grown, first)

    def extend(self, graph: ColoredGraph, event: events.ExtendFan) -> CFan:
        """Append a leaf. Only the clauses about that leaf can have changed."""
        fan = self._growing()
        self._checks["c-fan"] += 1
        if event.leaf in self._marked:
            check_distinct(graph, "c-fan", [*self._leaves, event.leaf])
        self.spokes.append(check_c_fan_link(graph, fan.center, self._leaves[-1], event.leaf))
        self._leaves.append(event.leaf)
        self._marked.add(event.leaf)
        self._left_out = []
        self.audit(graph, len(self._leaves) - 1)
        return fan

    def prime(self, graph: ColoredGraph, event: events.PrimeFan) -> CFan:
        """Set β. Only the clauses about it are new."""
        fan = self._growing()
        self.fan = CFan(fan.alpha, fan.center, fan.leaves, event.beta)
        self._checks["primed-c-fan"] += 1
        check_priming(graph, self.fan)
        self.is_ready = True
        if self._shown is not None:
            self._shown = (self._shown[0], self.fan)
            self.audit(graph, len(self._leaves))
        return self.fan

    def take(self, graph: ColoredGraph, fan: Fan) -> None:
        """A fan of the collection is to be activated. If it is a c-fan, it is followed here."""
        self.let_go()
        if isinstance(fan, CFan):
            self._hold(fan.alpha, fan.center, list(fan.leaves), fan.beta, [])
            self.spokes = [spoke(graph, "c-fan", fan.center, leaf) for leaf in fan.leaves]
            self.is_ready = True

    def let_go(self) -> None:
        """No fan is in hand."""
        if self.fan is not None:
            self.fan, self._leaves, self._marked, self._left_out = None, [], set(), []
            self.spokes, self._shown, self.is_ready, self.due = [], None, False, None

    def before_change(self, graph: ColoredGraph, mutation: events.Event, idle: bool) -> None:
        """Turn the fan into what must hold once the mutation is applied."""
        if self.is_ready and not idle:
            self._activate(graph, mutation)
        if type(mutation) is events.Shift:
            self._before_shift(graph, mutation)
        elif type(mutation) is events.Flip:
            self._before_flip(graph, mutation)
        elif type(mutation) is events.ColorEdge and mutation.edge == self.spokes[0]:
            self.let_go()  # it is spent

    def _activate(self, graph: ColoredGraph, first: events.Event) -> None:
        """The `first` change of color since priming begins Activate-c-Fan. Tell its case."""
        fan, self.is_ready = self.fan, False
        assert fan is not None
        assert fan.beta is not None
        edge = graph.edges_at[fan.center].get(fan.beta)
        if edge is None:
            self._cases.take("activate-c-fan/direct")
            return
        if isinstance(first, events.Flip):
            path = first.vertices
        else:
            path = tuple(walk(graph, fan.center, fan.beta, fan.alpha)[0])
        before = fan.leaves[self.spokes.index(edge) - 1]  # x_{j-1}
        if before in (path[0], path[-1]):
            self.due = ("activate-c-fan/II", fan.leaves[-1])
        else:
            self.due = ("activate-c-fan/I", before)
        self._cases.take(self.due[0])

    def check_frees_beta(self, graph: ColoredGraph, event: events.Shift) -> None:
        """Any leaf will do in general, but Activate-c-Fan shifts to free an edge for β…"""
        fan, leaf = self.fan, event.leaves[-1]
        if fan and fan.beta and fan.center == event.center and not graph.is_missing(fan.beta, leaf):
            sentence = "Activate-c-Fan shifts from {v[0]}, where β = {c[0]} is not missing"
            raise graph.fault("shift", sentence, v=[leaf], c=[fan.beta])

    def check_gets_beta(self, graph: ColoredGraph, event: events.ColorEdge) -> None:
        """…and gives it β."""
        fan = self.fan
        if fan and fan.beta and fan.beta != event.color and event.edge == self.spokes[0]:
            sentence = "Activate-c-Fan gives edge {e[0]} color {c[0]}, but β is {c[1]}"
            raise graph.fault("step", sentence, e=[event.edge], c=[event.color, fan.beta])

    def after_change(self, graph: ColoredGraph) -> None:
        """No fan survives a flip or a shift that is spelled out edge by edge."""
        try:
            self.check(graph)
        except InvariantViolation:
            if self._strict:
                raise
            self.let_go()

    def _before_flip(self, graph: ColoredGraph, event: events.Flip) -> None:
        """The fan becomes the F' of Activate-c-Fan."""
        fan = self.fan
        if fan is None:
            return
        ends, colors = (event.vertices[0], event.vertices[-1]), {event.alpha, event.beta}
        if fan.beta is not None:
            if fan.center not in ends or colors != {fan.alpha, fan.beta}:
                sentence = "the fan at {v[0]} calls for the {c[0]},{c[1]}-path from its center"
                raise graph.fault("flip", sentence, v=[fan.center], c=[fan.alpha, fan.beta])
            freed, taken = fan.beta, fan.alpha
        elif fan.center in ends and event.changes:
            freed, taken = sorted(colors, key=lambda color: graph.is_missing(color, fan.center))
        else:
            return
        leaves, edge = self._leaves, graph.edges_at[fan.center].get(freed)
        j = self.spokes.index(edge) if edge in self.spokes else len(leaves)
        # Case II; or else Case I, which an unprimed fan follows only as far as it must.
        if leaves[j - 1] in ends or (fan.beta is None and graph.is_missing(taken, leaves[j - 1])):
            j = len(leaves)
        alpha = freed if fan.alpha == taken else fan.alpha
        self._hold(alpha, fan.center, leaves[:j], fan.beta, leaves[j:] + self._left_out)
        del self.spokes[j:]

    def is_shifted_by(self, graph: ColoredGraph, event: events.Shift, changes: Changes) -> bool:
        """The usual verdict, quickly: a right shift of the fan in hand, which is a c-fan."""
        fan, count = self.fan, len(event.leaves)
        return (
            fan is not None
            and fan.center == event.center
            and count > 0
            and self._leaves[:count] == list(event.leaves)
            and changes == shifted(graph, self.spokes[:count])
        )

    def _before_shift(self, graph: ColoredGraph, event: events.Shift) -> None:
        """The fan is cut down to (α, v, x_j, …, x_k)."""
        fan = self.fan
        if fan is None or fan.center != event.center:
            return
        self.audit(graph)
        j = len(event.leaves) - 1
        if j == 0 and event.leaves[0] == fan.leaves[0]:
            return
        grown = self._leaves + self._left_out
        if grown[: j + 1] != list(event.leaves):
            sentence = "the leaves of this shift from {v[1]} are not the first of the fan at {v[0]}"
            raise graph.fault("shift", sentence, v=[fan.center, event.leaves[-1]])
        end = max(len(self._leaves), j + 1)
        leaves, beta = grown[j:end], fan.beta
        self.spokes = self.spokes[j:] or [spoke(graph, "c-fan", fan.center, leaves[0])]
        if beta is not None and not _is_primed(graph, fan.center, leaves[-1], self.spokes, beta):
            beta = None
        self._hold(fan.alpha, fan.center, leaves, beta, grown[end:])

    def _hold(
        self,
        alpha: Color,
        center: Vertex,
        leaves: list[Vertex],
        beta: Color | None,
        left_out: list[Vertex],
    ) -> CFan:
        self.fan = CFan(alpha, center, leaves, beta)
        self._leaves, self._marked, self._left_out = leaves, set(leaves), left_out
        return self.fan

    def _growing(self) -> CFan:
        if self.fan is None or self.fan.beta is not None:
            raise Unexpected("`open-fan`, since no unprimed fan is in hand")
        return self.fan


def _is_primed(
    graph: ColoredGraph, center: Vertex, last: Vertex, spokes: list[Edge], beta: Color
) -> bool:
    """Whether β will prime the fan that a shift from the first of these spokes is about to give."""
    edge = graph.edges_at[center].get(beta)
    return graph.is_missing(beta, last) and (edge is None or edge in spokes[1:])
