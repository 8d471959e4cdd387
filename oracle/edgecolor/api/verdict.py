"""A verdict, and the rules behind it: proper, complete, within a number of colors and a cap."""

from collections import Counter
from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any, Generic

from edgecolor.graphs.given import GivenGraph
from edgecolor.graphs.labeled import Label, LabeledGraph
from edgecolor_invariants.colorings import (
    bound_fault,
    clash_fault,
    clashes,
    uncolored_edges,
    uncolored_fault,
)
from edgecolor_invariants.criteria import count_colors, is_complete, is_proper, is_within, keeps_cap
from edgecolor_invariants.violations import Names, Violation

__all__ = ["Verdict", "judge"]

MOST_LISTED_PER_RULE = 20
MOST_COLORS_SHOWN = 100


@dataclass(frozen=True)
class Verdict(Generic[Label]):
    """What `verify` found. It is truthy exactly when the coloring is right."""

    violations: list[Violation]
    omitted: Mapping[str, int]  # for each rule, how many more faults there are than are listed
    max_degree: int
    colors_used: int
    bound: int
    colors: Sequence[Hashable] = field(repr=False)  # as judged, in edge order
    _given: GivenGraph = field(repr=False, compare=False)
    notes: Sequence[str] = ()  # what was assumed in reading the input
    certificate: object = None  # under the bound "optimal", the proof that no fewer colors suffice
    reason: str | None = None  # what that certificate shows, in words
    per_color: int | None = None  # the most edges that one color was allowed

    @property
    def ok(self) -> bool:
        """Whether the coloring is proper, complete and within the bound and any cap."""
        return not self.violations

    @property
    def better(self) -> list[int] | None:
        """A coloring with fewer colors, in edge order, if the bound "optimal" was refuted."""
        witnesses = (violation.witness.get("better") for violation in self.violations)
        return next((colors for colors in witnesses if isinstance(colors, list)), None)

    @property
    def graph(self) -> LabeledGraph[Label]:
        """The graph as it was judged."""
        return self._given.labeled

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        right = f"proper and complete; colors used: {self.colors_used}, allowed: {self.bound}"
        more = (f"{rule}: {count:,} more not listed." for rule, count in self.omitted.items())
        better = (
            [f"A better coloring, in edge order: {_listed(self.better)}"] if self.better else []
        )
        if self.per_color is not None:
            right += f"; edges per color: at most {self.per_color}"
        if self.reason is not None:
            right += f"; no fewer suffice: {self.reason}"
        notes = (f"note: {note}." for note in self.notes)
        return "\n".join(
            chain([right] if self.ok else map(str, self.violations), more, better, notes)
        )

    def __repr__(self) -> str:
        faults = Counter(violation.rule for violation in self.violations) + Counter(self.omitted)
        broken = f", faults={dict(faults)}" if faults else ""
        notes = f", notes={list(self.notes)}" if self.notes else ""
        colors = f"colors_used={self.colors_used}, bound={self.bound}"
        return f"Verdict(ok={self.ok}{broken}, {colors}{notes})"

    def _repr_svg_(self) -> str:
        """Jupyter shows this."""
        from edgecolor.drawing import notebook_svg

        title = f"The coloring is {'right' if self.ok else 'wrong'}"
        return notebook_svg(title, self.graph, self.colors, str(self).split("\n"), self.violations)


def _listed(colors: list[int]) -> str:
    return str(colors) if len(colors) <= MOST_COLORS_SHOWN else "see the verdict's `better`"


def judge(
    graph: GivenGraph, colors: Sequence[Hashable], bound: int, per_color: int | None = None
) -> Verdict[Any]:
    """The verdict on input that has been taken in. The proved criteria decide; we only explain."""
    holds = {
        "proper": is_proper(graph.pairs, colors),
        "complete": is_complete(colors),
        "color-bound": is_within(colors, bound),
        "per-color": per_color is None or keeps_cap(colors, per_color),
    }
    broken = {rule for rule, held in holds.items() if not held}
    violations, omitted = _explain(broken, graph, colors, bound, per_color)
    if unexplained := broken - {violation.rule for violation in violations}:
        raise RuntimeError(f"a fault in edgecolor: it cannot say what breaks {sorted(unexplained)}")
    used = count_colors(colors)
    return Verdict(
        violations, omitted, graph.max_degree, used, bound, colors, graph, per_color=per_color
    )


def _explain(
    broken: set[str],
    graph: GivenGraph,
    colors: Sequence[Hashable],
    bound: int,
    per_color: int | None,
) -> tuple[list[Violation], dict[str, int]]:
    """The first faults under each broken rule, and how many more there are."""
    violations: list[Violation] = []
    omitted: dict[str, int] = {}
    names = graph.names
    if "proper" in broken:
        found = clashes(graph.pairs, colors)
        for vertex, earlier, edge in islice(found, MOST_LISTED_PER_RULE):
            violations.append(clash_fault(names, vertex, earlier, edge, colors[edge]).violation)
        omitted["proper"] = _count(found)
    if "complete" in broken:
        uncolored = uncolored_edges(colors)
        for edge in islice(uncolored, MOST_LISTED_PER_RULE):
            violations.append(uncolored_fault(names, edge).violation)
        omitted["complete"] = _count(uncolored)
    if "color-bound" in broken:
        violations.append(bound_fault(count_colors(colors), bound).violation)
    if "per-color" in broken and per_color is not None:
        crowded = (
            item for item in Counter(colors).items() if item[0] is not None and item[1] > per_color
        )
        sentence = "color {c[0]} has {size} edges, but the cap is {per_color}"
        for color, size in islice(crowded, MOST_LISTED_PER_RULE):
            fault = Names().fault("per-color", sentence, c=[color], size=size, per_color=per_color)
            violations.append(fault.violation)
        omitted["per-color"] = _count(crowded)
    return violations, {rule: count for rule, count in omitted.items() if count}


def _count(rest: Iterator[object]) -> int:
    return sum(1 for _ in rest)
