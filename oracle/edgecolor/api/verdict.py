"""`verify`: judge anybody's coloring by its properties alone."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import chain, islice
from numbers import Integral
from operator import itemgetter

from edgecolor.api.colors import ColorsLike, take_colors
from edgecolor.api.graphs import GivenGraph, GraphLike, take_graph
from edgecolor.base.errors import InputError
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants.colorings import (
    check_color_bound,
    clash_fault,
    clashes,
    uncolored_edges,
    uncolored_fault,
)
from edgecolor_invariants.violations import InvariantViolation, Violation

__all__ = ["Verdict", "judge", "resolve_bound", "verify"]

MOST_LISTED_PER_RULE = 20


@dataclass(frozen=True)
class Verdict:
    """What `verify` found. It is truthy exactly when the coloring is right."""

    violations: list[Violation]
    omitted: Mapping[str, int]  # for each rule, how many more faults there are than are listed
    max_degree: int
    colors_used: int
    bound: int
    colors: Sequence[Hashable] = field(repr=False)  # as judged, in edge order
    _given: GivenGraph = field(repr=False, compare=False)

    @property
    def ok(self) -> bool:
        """Whether the coloring is proper, complete and within the bound."""
        return not self.violations

    @property
    def graph(self) -> LabeledGraph:
        """The graph as it was judged."""
        return self._given.labeled

    def __bool__(self) -> bool:
        return self.ok

    def __str__(self) -> str:
        if self.ok:
            return f"proper and complete; colors used: {self.colors_used}, allowed: {self.bound}"
        more = (f"{rule}: {count:,} more not listed." for rule, count in self.omitted.items())
        return "\n".join(chain(map(str, self.violations), more))

    def _repr_svg_(self) -> str:
        """Jupyter shows this."""
        from edgecolor.viewer.notebook import picture

        title = f"The coloring is {'right' if self.ok else 'wrong'}"
        return picture(title, self.graph, self.colors, str(self).split("\n"), self.violations)


def verify(graph: GraphLike, colors: ColorsLike, bound: str | int | None = None) -> Verdict:
    """Judge whether a coloring is proper, complete and within a bound on distinct colors.

    `colors` is in edge order, or maps edges (either way round) or edge indices to colors. Any
    hashable value is a color; `None`, or an absent edge, is uncolored. `bound` is "delta",
    "delta+1", "2delta-1" or a number; the default is Δ+1, or 2Δ−1 if edges are parallel.
    """
    given = take_graph(graph)
    return judge(given, take_colors(given, colors), resolve_bound(given, bound))


def judge(graph: GivenGraph, colors: Sequence[Hashable], bound: int) -> Verdict:
    """`verify`, for input that has been taken in."""
    violations: list[Violation] = []
    omitted: dict[str, int] = {}
    names, distinct = graph.names, set(colors)
    if None in distinct or _may_clash(graph, colors):
        found = clashes(graph.pairs, colors)
        for vertex, earlier, edge in islice(found, MOST_LISTED_PER_RULE):
            violations.append(clash_fault(names, vertex, earlier, edge, colors[edge]).violation)
        omitted["proper"] = _count(found)
    if None in distinct:
        uncolored = uncolored_edges(colors)
        for edge in islice(uncolored, MOST_LISTED_PER_RULE):
            violations.append(uncolored_fault(names, edge).violation)
        omitted["complete"] = _count(uncolored)
    try:
        check_color_bound(distinct, bound)
    except InvariantViolation as error:
        violations.append(error.violation)
    omitted = {rule: count for rule, count in omitted.items() if count}
    used = len(distinct - {None})
    return Verdict(violations, omitted, graph.max_degree, used, bound, colors, graph)


def _may_clash(graph: GivenGraph, colors: Sequence[Hashable]) -> bool:
    """A complete coloring is proper exactly when its 2m (vertex, color) pairs all differ."""
    seen = set(zip(map(itemgetter(0), graph.pairs), colors, strict=True))
    seen.update(zip(map(itemgetter(1), graph.pairs), colors, strict=True))
    return len(seen) < 2 * len(colors)


def _count(rest: Iterator[object]) -> int:
    return sum(1 for _ in rest)


def resolve_bound(graph: GivenGraph, bound: str | int | None) -> int:
    """The number of colors that a `bound` of `verify` allows on this graph."""
    delta = graph.max_degree
    named = {"delta": delta, "delta+1": delta + 1, "2delta-1": max(2 * delta - 1, 0)}
    if bound is None:
        return named["delta+1" if graph.is_simple else "2delta-1"]
    if isinstance(bound, str) and bound in named:
        return named[bound]
    if isinstance(bound, Integral) and not isinstance(bound, bool) and int(bound) >= 0:
        return int(bound)
    raise InputError(
        f"the bound must be 'delta', 'delta+1', '2delta-1' or a whole number, not {bound!r}"
    )
