"""Partition, Recurse, Prune, Repair: the strategy that all three algorithms share (§2)."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from edgecolor_invariants.events import BaseCase, BudgetName, Combine, Enter, Leave, Prune
from edgecolor_reference.choices import Chooser
from edgecolor_reference.kinds import Color, Edge
from edgecolor_reference.partition import partition
from edgecolor_reference.run import Run
from edgecolor_reference.subgraph import Subgraph, colors_up_to

__all__ = ["GREEDY_BUDGET", "VIZING_BUDGET", "Budget", "Repair", "euler_template", "prune"]


@dataclass(frozen=True)
class Budget:
    """#c(d): how many colors are available for maximum degree d."""

    name: BudgetName
    colors: Callable[[int], int]


VIZING_BUDGET = Budget("d+1", lambda d: d + 1)
GREEDY_BUDGET = Budget("2d-1", lambda d: max(2 * d - 1, 0))

Repair = Callable[[Subgraph], None]


def euler_template(graph: Subgraph, budget: Budget, repair: Repair) -> None:
    """Color the graph with 1..#c(d)."""
    run = graph.run
    run.report(Enter, budget.name)
    if graph.max_degree <= 1:
        _relabel(run, graph.edges, {None: Color(1)})
        _report_colors(run, BaseCase, graph.edges)
    else:
        # Partition. The degree may not shrink, but the number of edges does, so this ends.
        first, second = partition(graph)

        # Recurse. Each half gets the colors for its own degree, which may exceed ⌈d/2⌉.
        offset = _recurse(Subgraph(run, first), budget, repair)
        count = _recurse(Subgraph(run, second), budget, repair)
        _relabel(run, second, {color: Color(color + offset) for color in colors_up_to(count)})
        _report_colors(run, Combine, first + second)

        # Prune, then Repair if there is anything to repair.
        uncolored = prune(run, first + second, offset + count, budget.colors(graph.max_degree))
        if uncolored > 0:
            repair(graph)
    run.report(Leave)


def _recurse(half: Subgraph, budget: Budget, repair: Repair) -> int:
    euler_template(half, budget, repair)
    return budget.colors(half.max_degree)


def prune(run: Run, edges: Sequence[Edge], highest: int, available: int) -> int:
    """Cut a coloring by 1..highest down to 1..available, and return ℓ."""
    kept = most_common_colors(_class_sizes(run, edges, highest), available, run.choose)
    # The paper leaves the renumbering unsaid; μ and D need the colors to be 1..#c.
    _relabel(run, edges, dict(zip(kept, colors_up_to(available), strict=False)))
    _report_colors(run, Prune, edges)
    return len(edges) - sum(kept.values())


def _class_sizes(run: Run, edges: Sequence[Edge], highest: int) -> dict[Color, int]:
    """How many edges have each color that appears, in order of color."""
    colors = run.colors
    counted = Counter([colors[edge] for edge in edges])
    run.steps += len(edges) + highest
    return {color: counted[color] for color in colors_up_to(highest) if color in counted}


def most_common_colors(
    sizes: Mapping[Color, int], available: int, choose: Chooser
) -> dict[Color, int]:
    """The color classes that are left once the least common extra ones are removed."""
    kept = dict(sizes)
    assert len(kept) <= available + 3  # the paper says d+3 colors; d+4 can occur
    while len(kept) > available:
        fewest = min(kept.values())
        del kept[choose("least common color", [c for c in kept if kept[c] == fewest])]
    return kept


def _relabel(run: Run, edges: Sequence[Edge], renamed: Mapping[Color | None, Color]) -> None:
    """Rename the colors of these edges; one that has no new name is removed."""
    colors = run.colors
    for edge in edges:
        colors[edge] = renamed.get(colors[edge])
    run.steps += len(edges) + len(renamed)


def _report_colors(
    run: Run, event: type[BaseCase | Combine | Prune], edges: Sequence[Edge]
) -> None:
    if run.observer is not None:
        run.report(event, tuple([run.colors[edge] for edge in edges]))
