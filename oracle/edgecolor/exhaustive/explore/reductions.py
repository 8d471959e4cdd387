"""Which options of a choice must be tried, and how many options each of those stands for.

docs/explore.md argues that each reduction is sound.
"""

from collections.abc import Collection, Sequence
from typing import Literal, get_args

from edgecolor.examples import StartState
from edgecolor_invariants.fans import CFan
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_invariants.monitor import Snapshot

__all__ = [
    "COLOR_CHOICES",
    "REDUCTIONS",
    "Reduction",
    "Weights",
    "busy_colors",
    "idle_stages_first",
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


def busy_colors(state: StartState, built: Snapshot) -> set[int]:
    """The colors β_i whose Q_i, as §9 defines it, holds a fan of the collection just built."""
    graph = ColoredGraph(state.edges, built.colors, built.palette)
    return {
        beta
        for beta in range(1, built.palette + 1)
        for fan in built.fans
        if (fan.beta == beta if isinstance(fan, CFan) else graph.is_missing(beta, fan.center))
    }


def idle_stages_first(colors: Sequence[object], busy: Collection[object]) -> Weights:
    """Take the idle colors as they come, and then try the busy ones in every order.

    An idle stage stands for every place that it could have had among the stages left. Going
    first, it is one that the queues must pass over, which asks more of them than going last.
    """
    for position, color in enumerate(colors):
        if color not in busy:
            return {position: len(colors)}
    return dict.fromkeys(range(len(colors)), 1)
