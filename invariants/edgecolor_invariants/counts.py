"""The counts that add up to Theorem 25 (§9).

The *weight* of a collection is its number of c-fan centers and u-fan leaves. It stands where the
paper has |V(C) ∩ I_α|, with which Lemma 23 and Corollary 24 are false.
"""

from collections.abc import Collection, Iterable

from edgecolor_invariants.fans import CFan, Fan
from edgecolor_invariants.violations import Names

__all__ = [
    "check_corollary_24",
    "check_lemma_16",
    "check_lemma_21",
    "check_lemma_22",
    "check_lemma_23",
    "check_theorem_25",
    "collection_weight",
]

_fault = Names().fault


def collection_weight(fans: Iterable[Fan]) -> int:
    """The number of c-fan centers and u-fan leaves."""
    return sum(map(weight_of, fans))


def weight_of(fan: Fan) -> int:
    """One fan's share of the weight."""
    return 1 if isinstance(fan, CFan) else len(fan.leaves)


def check_lemma_16(*, weight: int, colored: int, i_alpha: int) -> None:
    """Build-Collection loses at most three vertices of I_α for each edge that it colors."""
    if weight + 3 * colored < i_alpha:
        sentence = "weight {weight} and {colored} colored edges do not account for |I_α| = {size}"
        raise _fault("lemma-16", sentence, weight=weight, colored=colored, size=i_alpha)


def check_lemma_21(*, path_edges: int, m: int) -> None:
    """The paths of Disconnect-Vertex have at most 3m edges in all."""
    if path_edges > 3 * m:
        sentence = "the paths have {length} edges in all, more than 3m with m = {m}"
        raise _fault("lemma-21", sentence, length=path_edges, m=m)


def check_lemma_22(fans: Collection[Fan]) -> None:
    """No fan is left after the last stage."""
    if fans:
        raise _fault("lemma-22", "fans left after the last stage: {fans}", fans=len(fans))


def check_lemma_23(*, colored: int, weight_lost: int) -> None:
    """One iteration colors r ≥ 1 edges and loses at most r+6 weight."""
    if colored < 1:
        raise _fault("lemma-23", "an iteration colored {colored} edges", colored=colored)
    if weight_lost > colored + 6:
        sentence = "an iteration colored {colored} edges and lost weight {lost}"
        raise _fault("lemma-23", sentence, colored=colored, lost=weight_lost)


def check_corollary_24(*, colored: int, weight: int) -> None:
    """Activate-Collection colors at least weight/7 edges."""
    if 7 * colored < weight:
        sentence = "{colored} edges were colored from a collection of weight {weight}"
        raise _fault("corollary-24", sentence, colored=colored, weight=weight)


def check_theorem_25(*, colored: int, uncolored: int, palette: int) -> None:
    """A call that starts with ℓ = `uncolored` lowers it by at least 2ℓ/(7(d+1))."""
    if 7 * palette * colored < 2 * uncolored:
        sentence = "ℓ fell by {colored} from {uncolored}, below 2ℓ/(7(d+1)) with d+1 = {palette}"
        raise _fault("theorem-25", sentence, colored=colored, uncolored=uncolored, palette=palette)
