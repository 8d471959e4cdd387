"""Ruling on an answer by its properties alone. No other coloring is ever consulted."""

from collections.abc import Sequence
from dataclasses import dataclass
from enum import StrEnum

import edgecolor
from edgecolor.base.uncolored import UNCOLORED_MARKS
from edgecolor.conform.answer import Answer, Fault, Label
from edgecolor.conform.instance import GraphClass, Instance
from edgecolor.graphs.labeled import LabeledGraph

__all__ = ["Claim", "Palette", "judge"]


class Palette(StrEnum):
    """Which integers are colors when k colors are allowed."""

    EITHER = "either"  # 0..k-1 or 1..k, decided for each answer
    FROM_0 = "from-0"
    FROM_1 = "from-1"
    ANY = "any"


@dataclass(frozen=True)
class Claim:
    """What the program is said to do."""

    graph_class: GraphClass
    bound: str | int
    palette: Palette = Palette.EITHER


def judge(graph: Instance, answer: Answer, claim: Claim) -> list[Fault]:
    """The first fault under each rule that the answer breaks."""
    if isinstance(answer.outcome, Fault):
        return [answer.outcome]
    marks = _marks(claim.palette)
    colors = [None if color in marks else color for color in answer.outcome]
    labeled = LabeledGraph(range(graph.vertices), graph.edges)
    verdict = edgecolor.verify(labeled, colors, claim.bound)
    faults: dict[str, Fault] = {}
    for violation in verdict.violations:
        faults.setdefault(
            violation.rule, Fault(violation.rule, violation.message, violation.witness)
        )
    # Too many colors never fit the palette; that is one fault, not two.
    if "color-bound" not in faults and (
        stray := _outside_palette(graph, colors, verdict.bound, claim.palette)
    ):
        faults[stray.rule] = stray
    return list(faults.values())


def _marks(palette: Palette) -> frozenset[int]:
    if palette is Palette.ANY:
        return frozenset()
    return UNCOLORED_MARKS | ({-1, 0} if palette is Palette.FROM_1 else {-1})


def _outside_palette(
    graph: Instance, colors: Sequence[Label], bound: int, palette: Palette
) -> Fault | None:
    if palette is Palette.ANY:
        return None
    first = 0 if palette is Palette.FROM_0 or 0 in colors else 1
    last = first + bound - 1
    for edge, color in enumerate(colors):
        if isinstance(color, int) and not first <= color <= last:
            u, v = graph.edges[edge]
            message = f"edge {edge} ({u}-{v}) has color {color}, outside {first}..{last}."
            witness = {"edge": edge, "ends": [u, v], "color": color, "palette": [first, last]}
            return Fault("palette", message, witness)
    return None
