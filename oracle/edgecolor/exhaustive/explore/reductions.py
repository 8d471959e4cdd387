"""Which options of a choice must be tried, and how many options each of those stands for.

docs/explore.md says what each reduction assumes.
"""

from collections.abc import Collection, Sequence
from typing import Literal, get_args

__all__ = ["COLOR_CHOICES", "REDUCTIONS", "Reduction", "Weights", "one_fresh_color"]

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
