"""Ruling on an answer by its properties. It is never compared with an expected coloring."""

from dataclasses import dataclass

import edgecolor
from edgecolor.conform.answer import Answer, Fault
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.graphs.labeled import LabeledGraph

__all__ = ["Claim", "judge"]


@dataclass(frozen=True)
class Claim:
    """What the program is said to do."""

    graph_class: GraphClass
    bound: edgecolor.Bound
    palette: edgecolor.Palette = "either"


def judge(graph: Instance, answer: Answer, claim: Claim) -> list[Fault]:
    """The first fault under each rule that the answer breaks."""
    if isinstance(answer.outcome, Fault):
        return [answer.outcome]
    labeled = LabeledGraph(range(graph.vertices), graph.edges)
    verdict = edgecolor.verify(labeled, answer.outcome, claim.bound, palette=claim.palette)
    faults: dict[str, Fault] = {}
    for violation in verdict.violations:
        faults.setdefault(
            violation.rule, Fault(violation.rule, violation.message, violation.witness)
        )
    return list(faults.values())
