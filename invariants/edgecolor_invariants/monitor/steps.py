"""One of the paper's steps, known by its outcome, so that the order of its events is free."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from edgecolor_invariants.fans import CFan
from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Edge, Vertex
from edgecolor_invariants.monitor.plans import PLANS
from edgecolor_invariants.monitor.walks import flipped, walk
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []

Member = tuple[Vertex, Vertex]  # a fan's center, and a vertex of that fan
Edits = Mapping[Member, bool]
"""What `Changes` is to the coloring, this is to the collection: whether each is in it now."""


class Step:
    """The colors and members that a step must end with. It may touch no others.

    A step is `undecided` until the program's events have shown which way it chose.
    """

    if_undecided = "the step ends without that"

    def __init__(self, graph: ColoredGraph, plan: str, vertex: Vertex) -> None:
        self.graph, self.plan, self.vertex = graph, plan, vertex
        self.undecided = False
        self.colors: dict[Edge, Color | None] = {}
        self.members: dict[Member, bool] = {}
        self.edges_owed: set[Edge] = set()
        self.members_owed: set[Member] = set()

    def is_done(self) -> bool:
        """Whether the outcome is reached."""
        return not (self.undecided or self.edges_owed or self.members_owed)

    def owe_colors(self, changes: Changes) -> None:
        """These edges must end with these colors."""
        self.colors.update(changes)
        self.follow_recoloring(changes)

    def owe_members(self, edits: Edits) -> None:
        """The collection must be edited so."""
        for member, joins in edits.items():
            if member not in self.members:
                self.members[member] = joins
                self.members_owed.add(member)

    def before_recoloring(self, changes: Changes) -> None:
        """An undecided step may learn the program's choice from these changes…"""

    def before_edit(self, edits: Edits) -> None:
        """…or from these."""

    def follow_recoloring(self, changes: Changes) -> None:
        """See which of these edges have reached their outcome."""
        now, outcome = self.graph.colors, self.colors
        for edge in changes:
            if edge not in outcome:
                raise self.fault("edge {e[0]} is changed to {c[0]}", e=[edge], c=[changes[edge]])
            if now[edge] == outcome[edge]:
                self.edges_owed.discard(edge)
            else:
                self.edges_owed.add(edge)

    def follow_edit(self, edits: Edits) -> None:
        """The collection is edited so."""
        if self.undecided:
            self.before_edit(edits)
        for member, joins in edits.items():
            if self.members.get(member) != joins:
                raise self._member_fault(member, "joins" if joins else "leaves")
        self.members_owed.difference_update(edits)

    def require_colors(self) -> None:
        """The step must have recolored all that it will."""
        if self.undecided:
            raise self.fault(self.if_undecided)
        if self.edges_owed:
            edge = min(self.edges_owed)
            colors = [self.graph.colors[edge], self.colors[edge]]
            raise self.fault("edge {e[0]} ends with {c[0]} instead of {c[1]}", e=[edge], c=colors)

    def require_done(self) -> None:
        """The step must be over."""
        self.require_colors()
        if self.members_owed:
            member = next(member for member in self.members if member in self.members_owed)
            raise self._member_fault(member, "never joins" if self.members[member] else "stays in")

    def fault(
        self,
        instead: str,
        v: Sequence[Vertex] = (),
        e: Sequence[Edge] = (),
        c: Sequence[Color | None] = (),
    ) -> InvariantViolation:
        """What the paper does here, and what the program did `instead`. `v` counts from 1."""
        sentence = f"{PLANS[self.plan]}, but {instead}"
        return self.graph.fault("step", sentence, v=[self.vertex, *v], e=e, c=c)

    def _member_fault(self, member: Member, verb: str) -> InvariantViolation:
        center, vertex = member
        if center == vertex:
            return self.fault(f"the fan at {{v[1]}} {verb} the collection", v=[center])
        return self.fault(f"{{v[2]}} {verb} the fan at {{v[1]}}", v=member)


class CFanActivation(Step):
    """Activate-c-Fan (§7). Like Misra and Gries, it may shift from any leaf that can take β."""

    if_undecided = "no edge of the fan gets β"

    def __init__(self, graph: ColoredGraph, fan: CFan, spokes: Sequence[Edge]) -> None:
        assert fan.beta is not None
        super().__init__(graph, "activate-c-fan", fan.center)
        self.undecided, self._beta = True, fan.beta
        self.path, edges = walk(graph, fan.center, fan.beta, fan.alpha)
        self._spokes = list(spokes)
        for edge in spokes:
            self.colors[edge] = graph.colors[edge]
        if edges:
            self.owe_colors(flipped(graph, edges, fan.alpha, fan.beta))

    def before_recoloring(self, changes: Changes) -> None:
        """The edge that gets β leads to the leaf that the fan was shifted from."""
        for edge, color in changes.items():
            if self.undecided and color == self._beta and edge in self._spokes:
                outcome: dict[Edge, Color | None] = {edge: color}
                for spoke, following in pairwise(self._spokes[: self._spokes.index(edge) + 1]):
                    outcome[spoke] = self.colors[following]
                self.undecided = False
                self.owe_colors(outcome)
