"""Which options of a choice must be tried, and how many options each of those stands for.

docs/explore.md argues that each reduction is sound.
"""

from collections.abc import Collection, Sequence
from typing import Literal, get_args

from edgecolor.exhaustive.explore.states import State
from edgecolor_invariants.fans import CFan
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_invariants.monitor import Snapshot

__all__ = [
    "COLOR_CHOICES",
    "REDUCTIONS",
    "Reduction",
    "Weights",
    "busy_colors",
    "idle_stages_last",
    "one_fresh_color",
]

Reduction = Literal["merging", "fresh-colors", "stage-orders"]
REDUCTIONS: tuple[Reduction, ...] = get_args(Reduction)

COLOR_CHOICES = ("alpha", "beta", "stage")

Weights = dict[int, int]
"""The position of each option to try, with the number of options that it stands for."""


def one_fresh_color(
    colors: Sequence[object], weights: Weights, named: Collection[object]
) -> Weights:
    """Colors that the run has not `named` yet are interchangeable, so the first speaks for all."""
    fresh = [position for position in weights if colors[position] not in named]
    kept = {position: weights[position] for position in weights if position not in fresh[1:]}
    if fresh:
        kept[fresh[0]] = sum(weights[position] for position in fresh)
    return kept


def busy_colors(state: State, built: Snapshot) -> set[int]:
    """The colors β_i whose Q_i, as §9 defines it, holds a fan of the collection just built."""
    graph = ColoredGraph(state.edges, built.colors, built.palette)
    return {
        beta
        for beta in range(1, built.palette + 1)
        for fan in built.fans
        if (fan.beta == beta if isinstance(fan, CFan) else graph.is_missing(beta, fan.center))
    }


def idle_stages_last(colors: Sequence[object], busy: Collection[object], stages: int) -> Weights:
    """Try each busy color as the next stage; once none is left, take the idle ones as they come.

    An idle stage could equally have stood anywhere among those ordered before it, so it stands
    for one order more than there are of those.
    """
    positions = [position for position, color in enumerate(colors) if color in busy]
    return dict.fromkeys(positions, 1) or {0: stages - len(colors) + 1}
