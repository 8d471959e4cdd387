"""The arithmetic of the corrected Partition and Prune bounds, and of Theorem 25.

These lemmas speak of numbers alone, so they take no world. Those with products are proved for
real numbers, which covers the integers. Several take the paper's bound as their broken variant.
"""

from z3 import And, Int, Ints, Reals

from tests.proofs.smt.claims import Claim


def degree_in_a_half():
    """Passes through a vertex split evenly; only the ends of one tour can be unpaired."""
    degree, passes, unpaired, in_half = Ints("degree passes unpaired in_half")
    return Claim(
        given={
            "degree": And(passes >= 0, unpaired >= 0, degree == 2 * passes + unpaired),
            "at most one tour ends here": unpaired <= 2,
            "half": in_half <= passes + unpaired,
        },
        result=degree / 2 + 1,
        goals=lambda bound: {"bound": in_half <= bound},
        wrong={"the paper's ceil(d/2)": (degree + 1) / 2},
        needs=("at most one tour ends here",),
    )


def degree_shrinks():
    d = Int("d")
    return Claim(
        given={"d is at least 3": d >= 3},
        result=d / 2 + 1,
        goals=lambda child: {
            "by a quarter": 4 * child <= 3 * d,
            "d - 2 halves": 2 * (child - 2) <= d - 2,
        },
        needs=("d is at least 3",),
    )


def _surplus(palette):
    d, left, right = Ints("d left right")
    surplus = palette(left) + palette(right) - palette(d)
    return Claim(
        given={"halves": And(d >= 2, left <= d / 2 + 1, right <= d / 2 + 1)},
        result=3,
        goals=lambda most: {"surplus": surplus <= most},
        wrong={"two colors too many at most": 2},
    )


def surplus_over_d_plus_1():
    return _surplus(lambda d: d + 1)


def surplus_over_2d_minus_1():
    return _surplus(lambda d: 2 * d - 1)


def prune_one_class():
    """Inductive step: after t rarest classes of k are removed, at most mt/k edges are uncolored."""
    m, k, t, uncolored, size = Reals("m k t uncolored size")
    return Claim(
        given={
            "counts": And(m >= 0, t >= 0, k >= t + 1, uncolored >= 0, size >= 0),
            "so far": uncolored * k <= m * t,
            "a rarest class": size * (k - t) <= m - uncolored,
        },
        result=uncolored + size,
        goals=lambda now: {"one more": now * k <= m * (t + 1)},
        needs=("a rarest class",),
    )


def _prune_bound(palette, bound, too_strong):
    m, d, t, uncolored = Reals("m d t uncolored")
    return Claim(
        given={
            "counts": And(m >= 0, d >= 2, t >= 0, t <= 3),
            "pruned": uncolored * (palette(d) + t) <= m * t,
        },
        result=bound(m, d),
        goals=lambda fraction: {"bound": uncolored * fraction[1] <= fraction[0]},
        wrong={"the bound for t = 2": too_strong(m, d)},
    )


def prune_to_d_plus_1():
    return _prune_bound(lambda d: d + 1, lambda m, d: (3 * m, d + 4), lambda m, d: (2 * m, d + 3))


def prune_to_2d_minus_1():
    return _prune_bound(
        lambda d: 2 * d - 1, lambda m, d: (3 * m, 2 * d + 2), lambda m, d: (2 * m, 2 * d + 1)
    )


def lemma_23():
    """An activation, at most two rounds of Cases 1 and 2, and any number of Case 3."""
    lost, discards, extensions = Ints("lost discards extensions")
    return Claim(
        given={
            "counts": And(discards >= 0, extensions >= 0),
            "each end is freed once": discards <= 2,
            "losses": lost <= 3 + 2 * discards + extensions,
        },
        result=1 + extensions,
        goals=lambda r: {"Lemma 23": lost <= r + 6, "Corollary 24": lost <= 7 * r},
        wrong={"the activation colors nothing": extensions},
        needs=("each end is freed once",),
    )


def theorem_25():
    uncolored, d, candidates, anchors, built, activated = Reals("l d I anchors built activated")
    return Claim(
        given={
            "counts": And(d >= 1, uncolored >= 0, anchors >= 0, built >= 0, activated >= 0),
            "Lemma 14": candidates * (d + 1) >= 2 * uncolored,
            "Lemma 16": anchors + 3 * built >= candidates,
            "Corollary 24": 7 * activated >= anchors,
        },
        result=7,
        goals=lambda share: {"progress": share * (d + 1) * (built + activated) >= 2 * uncolored},
        wrong={"a sixth": 6},
        needs=("Lemma 14", "Lemma 16", "Corollary 24"),
    )


LEMMAS = (
    degree_in_a_half,
    degree_shrinks,
    surplus_over_d_plus_1,
    surplus_over_2d_minus_1,
    prune_one_class,
    prune_to_d_plus_1,
    prune_to_2d_minus_1,
    lemma_23,
    theorem_25,
)
