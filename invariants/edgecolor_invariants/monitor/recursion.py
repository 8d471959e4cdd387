"""Follows the template (§2): which subgraph is current, and how it is colored."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from edgecolor_invariants import events
from edgecolor_invariants.colorings import check_complete, max_degree
from edgecolor_invariants.graph import Color, ColoredGraph, Edge
from edgecolor_invariants.monitor.order import Unexpected, no_such_edge, out_of_order
from edgecolor_invariants.recursion import (
    check_base_case,
    check_combine,
    check_partition,
    check_prune,
    degrees_of_halves,
)
from edgecolor_invariants.violations import InvariantViolation, Names

__all__: list[str] = []

TemplateEvent = (
    events.Enter | events.BaseCase | events.Partition | events.Combine | events.Prune | events.Leave
)
_Step = Literal["Partition", "Recurse", "Prune", "Repair"]

_HALF_ERRATUM = (
    "a half has degree {degree}, above the paper's ⌈d/2⌉ (see the erratum on §2, Partition)"
)


@dataclass(slots=True)
class _Node:
    edges: Sequence[Edge]
    palette: int
    colors: Sequence[Color | None]  # in the order of `edges`; stale once `graph` exists
    step: _Step
    degree: int = 0
    degree_bound: int = 0  # what Partition promises, from the root down
    printed_bound: int = 0  # what the paper says that it promises
    halves: tuple[Sequence[Edge], ...] = ()
    half_degrees: tuple[int, ...] = ()
    half_colors: list[Sequence[Color | None]] = field(default_factory=list)
    pruned: dict[Edge, Color | None] | None = None  # while Prune reports edge by edge
    graph: ColoredGraph | None = None

    def printed_bound_of_half(self) -> int:
        return (min(self.degree, self.printed_bound) + 1) // 2

    def current_colors(self) -> Sequence[Color | None]:
        if self.graph is not None:
            return list(self.graph.colors.values())
        return self.colors if self.pruned is None else list(self.pruned.values())


class RecursionTracker:
    """A stack of subgraphs. The bottom one is the whole graph, outside any recursion.

    The paper gives a half the colors for the degree that Partition promises, and the reference
    those for the degree that it has. Unless the monitor is `strict`, Prune shows which is meant.
    """

    def __init__(self, start: events.Start, checks: Counter[str], full: bool, strict: bool) -> None:
        self._ends, self._labels, self._checks = start.edges, start.labels, checks
        self._full, self._strict = full, strict
        m = len(start.edges)
        colors = [None] * m if start.coloring is None else start.coloring
        if len(colors) != m:
            raise out_of_order(f"the start state has {len(colors)} colors for {m} edges")
        self._stack = [_Node(range(m), start.palette, colors, "Repair")]
        self._budget: str | None = None

    @property
    def depth(self) -> int:
        """The number of template calls that have not returned."""
        return len(self._stack) - 1

    @property
    def palette(self) -> int:
        """#c for the current subgraph."""
        return self._stack[-1].palette

    @property
    def is_pruning(self) -> bool:
        """Whether an edge that loses its color now does so to Prune."""
        return self._stack[-1].step == "Prune" and not self._strict

    def colors(self) -> dict[Edge, Color | None]:
        """The coloring of the current subgraph."""
        node = self._stack[-1]
        if node.graph is not None:
            return node.graph.colors.copy()
        return dict(zip(node.edges, node.current_colors(), strict=True))

    @cached_property
    def graph(self) -> ColoredGraph:
        """The current subgraph, indexed on first use: a node with no Repair pays nothing."""
        node = self._stack[-1]
        if node.graph is None:
            self._node_at("Repair")
            node.graph = ColoredGraph(self._ends, self.colors(), node.palette, labels=self._labels)
            if any(node.colors):
                self._checks["proper"] += 1
        return node.graph

    def unexpected(self) -> Unexpected:
        """The error for an event that the template has no place for now."""
        node = self._stack[-1]
        expected = {
            "Partition": "`base-case` or `partition`",
            "Recurse": "`combine`" if len(node.half_colors) == 2 else "`enter` of the next half",
            "Prune": "`prune`",
            "Repair": "a step of Repair, or `leave`" if self.depth else "`enter` first",
        }
        return Unexpected(expected[node.step])

    def observe(self, event: TemplateEvent) -> None:
        """Follow one step of the template."""
        vars(self).pop("graph", None)  # the next Repair has another
        match event:
            case events.Enter():
                self._enter(event)
            case events.Leave():
                self._leave()
            case events.BaseCase():
                self._base_case(event)
            case events.Partition():
                self._partition(event)
            case events.Combine():
                self._combine(event)
            case events.Prune():
                self._prune(event.colors)

    def _enter(self, event: events.Enter) -> None:
        """Open the root, or the next half."""
        parent = self._stack[-1]
        if self.depth == 0:
            if any(color is not None for color in parent.current_colors()):
                raise out_of_order("the template starts on a graph that has colors")
            edges, d, self._budget = parent.edges, max_degree(self._ends), event.budget
        elif parent.step == "Recurse" and len(parent.half_colors) < 2:
            half = len(parent.half_colors)
            edges, d = parent.halves[half], parent.half_degrees[half]
        else:
            raise self.unexpected()
        if event.budget != self._budget:
            raise out_of_order("the color budget changes during the recursion")
        node = _Node(edges, self._colors_for(d), [None] * len(edges), "Partition", d, d, d)
        if self.depth and not self._strict:
            node.degree_bound = parent.degree_bound // 2 + 1
            node.printed_bound = parent.printed_bound_of_half()
        self._stack.append(node)

    def _colors_for(self, d: int) -> int:
        return d + 1 if self._budget == "d+1" else max(2 * d - 1, 0)

    def _base_case(self, event: events.BaseCase) -> None:
        """Color a matching."""
        node = self._node_at("Partition")
        self._count("base-case", node)
        try:
            check_base_case([self._ends[edge] for edge in node.edges], event.colors)
        except InvariantViolation as error:
            if node.degree > 1 >= node.printed_bound:
                raise _with_erratum(error, node.degree) from None
            raise
        node.colors, node.step = event.colors, "Repair"

    def _partition(self, event: events.Partition) -> None:
        """Split the subgraph."""
        node = self._node_at("Partition")
        self._checks["partition"] += 1
        halves = (event.first, event.second)
        if self._full:
            check_partition(self._ends, node.edges, *halves, labels=self._labels)
        node.half_degrees = degrees_of_halves(self._ends, node.edges, *halves, self._labels)
        node.edges, node.halves = event.first + event.second, halves
        node.step = "Recurse"

    def _combine(self, event: events.Combine) -> None:
        """Unite the halves. Both were proper, so a union that passes is proper."""
        node = self._node_at("Recurse")
        if len(node.half_colors) < 2:
            raise self.unexpected()
        self._count("combine", node)
        first, second = node.half_colors
        try:
            check_combine(first, second, event.colors)
        except InvariantViolation as error:
            offset = self._colors_for(node.printed_bound_of_half())
            moved = [color and color + offset for color in second]
            if list(event.colors) == [*first, *moved] and offset < self._colors_for(
                node.half_degrees[0]
            ):
                raise _with_erratum(error, node.half_degrees[0]) from None
            raise
        node.colors, node.step = event.colors, "Prune"

    def prune_edge(self, edge: Edge) -> None:
        """Prune says that it uncolors this edge."""
        node = self._stack[-1]
        node.pruned = node.pruned or self.colors()
        if edge not in node.pruned:
            raise no_such_edge(edge)
        node.pruned[edge] = None

    def _prune(self, after: Sequence[Color | None]) -> None:
        """Drop and rename whole classes, which keeps the coloring proper."""
        node = self._node_at("Prune")
        self._count("prune", node)
        if node.degree_bound > node.degree:
            kept = {color for color in after if color is not None}
            needed = len(kept) if None in after else max(kept, default=0)
            node.palette = max(node.palette, min(needed, self._colors_for(node.degree_bound)))
        try:
            check_prune(node.colors, after, node.palette)
        except InvariantViolation as error:
            too_few = None in after and len(set(after)) <= self._colors_for(node.degree)
            if too_few and node.degree > node.printed_bound:
                raise _with_erratum(error, node.degree) from None
            raise
        for (edge, left), color in zip((node.pruned or {}).items(), after, strict=False):
            if left is None and color is not None:
                sentence = "`prune` keeps edge {e[0]}, which was uncolored"
                raise Names(self._ends, self._labels).fault("prune", sentence, e=[edge])
        node.colors, node.pruned, node.step = after, None, "Repair"

    def _derive_prune(self, node: _Node) -> None:
        """Prune is not reported. With nothing to repair, the colors need no new names either."""
        colors = node.current_colors()
        number_of = {color: number for number, color in enumerate(set(colors), 1)}
        try:
            self._prune(colors if None in colors else [number_of[color] for color in colors])
        except InvariantViolation as error:
            raise error.under(error.rule, "expected `prune`, since without it") from None
        node.colors = colors

    def _leave(self) -> None:
        """Hand a complete coloring to the parent."""
        if self.depth == 0:
            raise self.unexpected()
        node = self._node_at("Repair")
        colors = node.current_colors()
        if colors:
            self._checks["complete"] += 1
        if None in colors:
            check_complete(self._ends, self.colors(), labels=self._labels)
        self._stack.pop()
        parent = self._stack[-1]
        color_of = dict(zip(node.edges, colors, strict=True))
        if self.depth == 0:
            parent.colors, parent.graph = [color_of[edge] for edge in parent.edges], None
        else:
            half = parent.halves[len(parent.half_colors)]
            parent.half_colors.append([color_of[edge] for edge in half])

    def _count(self, rule: str, node: _Node) -> None:
        """Each of these rules is how properness is checked after its mutation."""
        if node.edges:
            self._checks[rule] += 1
            self._checks["proper"] += 1

    def _node_at(self, step: _Step) -> _Node:
        node = self._stack[-1]
        if step == "Repair" and not self._strict:
            if node.step == "Prune":
                self._derive_prune(node)
            elif node.step == "Partition" and node.degree <= 1:
                node.step = step  # a matching may be colored edge by edge
        if node.step != step:
            raise self.unexpected()
        return node


def _with_erratum(error: InvariantViolation, degree: int) -> InvariantViolation:
    """The program did what would be right if a half had no more than the printed degree."""
    return error.under(error.rule, _HALF_ERRATUM.format(degree=degree))
