"""A cap on the edges of each color, and classes of even size."""

from collections import Counter
from math import ceil

import pytest
from hypothesis import given
from hypothesis import strategies as st

from edgecolor import InputError, InvariantViolation, assert_valid, minimize, verify
from edgecolor.api import minimizing
from edgecolor_invariants import certified_bound
from tests.oracle.minimizer import brute, graphs

K6 = graphs.named("K6")
MATCHING = [(u, u + 1) for u in range(0, 12, 2)]


def sizes(colors):
    return sorted(Counter(colors).values())


@given(brute.small_multigraphs, st.integers(1, 5))
def test_the_fewest_colors_under_a_cap_agree_with_brute_force(edges, cap):
    best = minimize(edges, per_color=cap)
    fewest = max(brute.chromatic_index(edges), ceil(len(edges) / cap))
    assert brute.is_proper(edges, best.colors)
    assert set(best.colors) == set(range(1, fewest + 1))
    assert sizes(best.colors)[-1] <= cap
    assert certified_bound(edges, best.certificate, per_color=cap) == best.lower_bound == fewest


@given(brute.multigraphs(14, 60))
def test_balancing_takes_no_more_colors(edges):
    best = minimize(edges, effort=0, balanced=True)
    assert brute.is_proper(edges, best.colors)
    assert best.colors_used == minimize(edges, effort=0).colors_used
    assert sizes(best.colors)[-1] <= sizes(best.colors)[0] + 1


def test_a_star_beside_a_matching_is_evened_out():
    edges = [("hub", leaf) for leaf in "abcd"] + [(u, -u) for u in range(1, 9)]
    assert sizes(minimize(edges).colors) == [1, 1, 1, 9]
    assert sizes(minimize(edges, balanced=True).colors) == [3, 3, 3, 3]


def test_the_reason_names_the_cap_only_where_it_binds():
    assert str(minimize(K6, per_color=2)) == (
        "8 colors, the fewest possible: the graph has 15 edges, and a color may have at most 2 of "
        "them."
    )
    for cap in 3, 10**30:
        assert minimize(K6, per_color=cap).certificate["kind"] == "degree"
    assert minimize([], per_color=1).colors == []


def test_a_cap_that_takes_many_colors():
    assert sizes(minimize(graphs.square(60, 60), per_color=2).colors) == [2] * 3600


@pytest.mark.parametrize(("cap", "rule"), [(4, "per-color"), (None, "balanced")])
def test_a_wrong_balancing_is_caught(monkeypatch, cap, rule):
    monkeypatch.setattr(minimizing, "even_out", lambda edges, colors, at_least: colors)
    with pytest.raises(InvariantViolation) as caught:
        minimize([*MATCHING, (1, 2)], balanced=True, per_color=cap)
    assert caught.value.rule == rule


@pytest.mark.parametrize("cap", [0, -1, 1.5, True, "2"])
def test_a_bad_cap_is_refused(cap):
    with pytest.raises(InputError, match="per_color must be a whole number, 1 or more"):
        minimize(K6, per_color=cap)
    with pytest.raises(InputError, match="per_color must be a whole number, 1 or more"):
        verify([(0, 1)], [1], per_color=cap)


def test_verify_names_each_color_that_is_over_the_cap():
    colors = ["a", "a", "a", None, None, None]
    over = verify(MATCHING, colors, per_color=2).violations[-1]
    assert str(over) == "per-color: color a has 3 edges, but the cap is 2."
    assert over.witness == {"colors": ["a"], "size": 3, "per_color": 2}
    many = verify([(u, -u) for u in range(1, 51)], [*range(25)] * 2, per_color=1)
    assert (len(many.violations), many.omitted) == (20, {"per-color": 5})
    with pytest.raises(AssertionError, match="the cap is 5"):
        assert_valid(MATCHING, [1] * 6, per_color=5)


def test_only_the_default_bound_rises_to_what_the_cap_demands():
    colors = [1, 1, 2, 2, 3, 3]
    assert not verify(MATCHING, colors)
    assert verify(MATCHING, colors, per_color=2).bound == 3
    assert not verify(MATCHING, colors, "delta+1", per_color=2)


def test_optimal_means_under_the_cap():
    best = minimize(K6, per_color=2)
    for certificate in None, best.certificate:
        assert verify(K6, best.colors, "optimal", certificate, per_color=2).reason == best.reason
        assert sizes(verify(K6, best.colors, "optimal", certificate).better) == [3] * 5
    assert sizes(verify(K6, range(15), "optimal", per_color=2).better) == [1] + [2] * 7
    assert not verify(K6, minimize(K6).colors, "optimal", per_color=2)
