"""Ruling on an answer by its properties. It is never compared with an expected coloring."""

from collections.abc import Sequence
from dataclasses import dataclass

import edgecolor
from edgecolor.conform.answer import Answer, Fault, Label
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants import InvariantViolation
from edgecolor_invariants.colorings import check_color_one, check_palette, check_proper
from edgecolor_invariants.counts import check_theorem_25
from edgecolor_invariants.violations import Names

__all__ = ["Claim", "judge"]


@dataclass(frozen=True)
class Claim:
    """What the program is said to do."""

    graph_class: GraphClass
    bound: edgecolor.Bound
    palette: edgecolor.Palette = "either"
    procedure: str | None = None  # of which it makes one call, instead of coloring a whole graph
    trace: bool = False  # whether it prints its steps instead of its colors

    @property
    def input_name(self) -> str:
        return "start state" if self.procedure else "graph"


def judge(graph: Instance, answer: Answer, claim: Claim) -> list[Fault]:
    """The first fault under each rule that the answer breaks."""
    if isinstance(answer.outcome, Fault):
        return [answer.outcome]
    if claim.procedure:
        try:
            _check_call(claim.procedure, graph, answer.outcome)
        except InvariantViolation as error:
            return [Fault(error.rule, error.violation.message, error.violation.witness)]
        return []
    labeled = LabeledGraph(range(graph.vertices), graph.edges)
    verdict = edgecolor.verify(labeled, answer.outcome, claim.bound, palette=claim.palette)
    faults: dict[str, Fault] = {}
    for violation in verdict.violations:
        faults.setdefault(
            violation.rule, Fault(violation.rule, violation.message, violation.witness)
        )
    return list(faults.values())


def _check_call(procedure: str, start: Instance, colors: Sequence[Label]) -> None:
    """What Theorem 9 or Theorem 25 promises of the coloring."""
    before, after = start.start_state().colors, [color or None for color in colors]
    palette = start.max_degree() + 1
    check_palette(start.edges, after, palette)
    check_proper(start.edges, after)
    if procedure == "color-many":
        uncolored = before.count(None)
        colored = uncolored - after.count(None)
        check_theorem_25(colored=colored, uncolored=uncolored, palette=palette)
        return
    gained = [edge for edge, color in enumerate(after) if color and not before[edge]]
    if not gained:
        raise Names().fault("color-one", "the call colored no edge")
    if len(gained) > 1:
        sentence = "edges {e[0]} and {e[1]} both gained a color, but one call colors one edge"
        raise Names(start.edges).fault("color-one", sentence, e=gained[:2])
    check_color_one(start.edges, before, after, gained[0])
