"""Follows the template (§2): which subgraph is current, and how it is colored."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from edgecolor_invariants import events
from edgecolor_invariants.colorings import check_complete, max_degree
from edgecolor_invariants.graph import Color, ColoredGraph, Edge
from edgecolor_invariants.monitor.order import out_of_order
from edgecolor_invariants.recursion import (
    check_base_case,
    check_combine,
    check_partition,
    check_prune,
)

__all__: list[str] = []

TemplateEvent = (
    events.Enter | events.BaseCase | events.Partition | events.Combine | events.Prune | events.Leave
)
_Step = Literal["Partition", "Recurse", "Prune", "Repair"]


@dataclass(slots=True)
class _Node:
    edges: Sequence[Edge]
    palette: int
    colors: Sequence[Color | None]  # in the order of `edges`; stale once `graph` exists
    step: _Step
    halves: tuple[Sequence[Edge], ...] = ()
    half_colors: list[Sequence[Color | None]] = field(default_factory=list)
    graph: ColoredGraph | None = None

    def current_colors(self) -> Sequence[Color | None]:
        return self.colors if self.graph is None else list(self.graph.colors.values())


class RecursionTracker:
    """A stack of subgraphs. The bottom one is the whole graph, outside any recursion."""

    def __init__(self, start: events.Start, checks: Counter[str]) -> None:
        self._ends, self._labels, self._checks = start.edges, start.labels, checks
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

    def colors(self) -> dict[Edge, Color | None]:
        """The coloring of the current subgraph."""
        node = self._stack[-1]
        return dict(zip(node.edges, node.current_colors(), strict=True))

    def graph(self) -> ColoredGraph:
        """The current subgraph, indexed on first use: a node with no Repair pays nothing."""
        node = self._stack[-1]
        if node.graph is None:
            self._node_at("Repair")
            node.graph = ColoredGraph(self._ends, self.colors(), node.palette, labels=self._labels)
            if any(node.colors):
                self._checks["proper"] += 1
        return node.graph

    def observe(self, event: TemplateEvent) -> None:
        """Follow one step of the template."""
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
                self._prune(event)

    def _enter(self, event: events.Enter) -> None:
        """Open the root, or the next half."""
        parent = self._stack[-1]
        if self.depth == 0:
            if any(color is not None for color in parent.current_colors()):
                raise out_of_order("the template starts on a graph that has colors")
            edges, self._budget = parent.edges, event.budget
        elif parent.step == "Recurse" and len(parent.half_colors) < 2:
            edges = parent.halves[len(parent.half_colors)]
        else:
            raise out_of_order("the template is entered, but no half is waiting")
        if event.budget != self._budget:
            raise out_of_order("the color budget changes during the recursion")
        d = max_degree(map(self._ends.__getitem__, edges))
        palette = d + 1 if event.budget == "d+1" else max(2 * d - 1, 0)
        self._stack.append(_Node(edges, palette, [None] * len(edges), "Partition"))

    def _base_case(self, event: events.BaseCase) -> None:
        """Color a matching."""
        node = self._node_at("Partition")
        self._count("base-case", node)
        check_base_case([self._ends[edge] for edge in node.edges], event.colors)
        node.colors, node.step = event.colors, "Repair"

    def _partition(self, event: events.Partition) -> None:
        """Split the subgraph."""
        node = self._node_at("Partition")
        self._checks["partition"] += 1
        check_partition(self._ends, node.edges, event.first, event.second, labels=self._labels)
        node.edges, node.halves = event.first + event.second, (event.first, event.second)
        node.step = "Recurse"

    def _combine(self, event: events.Combine) -> None:
        """Unite the halves. Both were proper, so a union that passes is proper."""
        node = self._node_at("Recurse")
        if len(node.half_colors) < 2:
            raise out_of_order("the halves are united before both are colored")
        self._count("combine", node)
        check_combine(node.half_colors[0], node.half_colors[1], event.colors)
        node.colors, node.step = event.colors, "Prune"

    def _prune(self, event: events.Prune) -> None:
        """Drop and rename whole classes, which keeps the coloring proper."""
        node = self._node_at("Prune")
        self._count("prune", node)
        check_prune(node.colors, event.colors, node.palette)
        node.colors, node.step = event.colors, "Repair"

    def _leave(self) -> None:
        """Hand a complete coloring to the parent."""
        if self.depth == 0:
            raise out_of_order("the template returns without having been entered")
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
        if node.step != step:
            raise out_of_order(f"this belongs to {step}, but the template is at {node.step}")
        return node
