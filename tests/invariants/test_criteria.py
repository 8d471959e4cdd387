"""The functions that decide a verdict agree with the definitions, on every small coloring."""

from itertools import combinations, product

import pytest

from edgecolor_invariants.criteria import count_colors, is_complete, is_proper, is_within, keeps_cap

EDGES = [("a", "b"), ("b", "a"), ("b", -1), (-1, ()), ("c", ())]


def test_every_coloring_of_a_small_multigraph():
    for colors in product([None, 0, -1, "red"], repeat=len(EDGES)):
        colored = [(set(e), c) for e, c in zip(EDGES, colors, strict=True) if c is not None]
        clash = any(e & f and c == d for (e, c), (f, d) in combinations(colored, 2))
        used = len({color for _, color in colored})
        assert is_proper(EDGES, colors) is not clash
        assert is_complete(colors) is (len(colored) == len(EDGES))
        assert count_colors(colors) == used
        assert is_within(colors, used)
        assert not is_within(colors, used - 1)
        for cap in range(len(EDGES) + 1):
            crowded = any(len({c for _, c in some}) == 1 for some in combinations(colored, cap + 1))
            assert keeps_cap(colors, cap) is not crowded


def test_too_few_colors_are_no_coloring():
    with pytest.raises(ValueError, match="shorter"):
        is_proper(EDGES, [1, 2])
