from itertools import repeat
from types import SimpleNamespace

import pytest

from edgecolor_invariants import check_color_fields, check_dictionary, check_mu
from edgecolor_invariants.structures import check_entries
from tests.support.rejection import Table, assert_rejects, colored

GRAPH = colored("01:1 12:3 23")
MU = {0: [2], 1: [2], 2: [2, 1], 3: [1, 2]}
ENTRIES = {(0, 1): 0, (1, 1): 0, (1, 3): 1, (2, 3): 1}


def test_structures_that_agree_pass():
    assert check_color_fields(GRAPH, [1, 3, None]) is None
    assert check_color_fields(GRAPH, [1, 2, 2], edges=[0]) is None
    assert check_mu(GRAPH, MU) is None
    assert check_dictionary(GRAPH, Table(ENTRIES)) is None
    structures = SimpleNamespace(colors=[1, 3, None], mu=MU, dictionary=Table(ENTRIES))
    assert check_entries(GRAPH, structures, {0: 3, 1: 1, 2: 2}) is None


def test_a_stale_color_field():
    assert_rejects(
        "color-fields: edge 2 (2-3) should store no color, but stores 2.",
        check_color_fields,
        GRAPH,
        [1, 3, 2],
    )


@pytest.mark.parametrize(
    ("listed", "expected"),
    [
        ([1], "mu: μ(3) is wrong about color 2."),
        ([1, 2, 3], "mu: μ(3) is wrong about color 3."),
        ([1, 2, 2], "mu: μ(3) is wrong about color 2."),
        (repeat(2), "mu: μ(3) is wrong about color 2."),
    ],
)
def test_each_way_for_mu_to_be_wrong(listed, expected):
    assert_rejects(expected, check_mu, GRAPH, MU | {3: listed})


@pytest.mark.parametrize(
    ("entries", "expected"),
    [
        (ENTRIES | {(2, 3): None}, "dictionary: D is wrong about color 3 at vertex 2."),
        (ENTRIES | {(1, 1): 1}, "dictionary: D is wrong about color 1 at vertex 1."),
        (ENTRIES | {(3, 2): 2}, "dictionary: D should have 4 entries, but has 5."),
    ],
)
def test_each_way_for_d_to_be_wrong(entries, expected):
    assert_rejects(expected, check_dictionary, GRAPH, Table(entries))


@pytest.mark.parametrize(
    ("mu", "entries", "expected"),
    [
        ({3: [1]}, {}, "mu: μ(3) is wrong about color 2."),
        ({3: [1, 2, 3]}, {}, "mu: μ(3) is wrong about color 3."),
        ({2: [1, 2, 3]}, {}, "mu: μ(2) is wrong about color 3."),
        ({}, {(3, 2): 2}, "dictionary: D is wrong about color 2 at vertex 3."),
        ({}, {(2, 3): 2}, "dictionary: D is wrong about color 3 at vertex 2."),
    ],
)
def test_the_local_check_finds_the_same_faults(mu, entries, expected):
    """Edge 1 has gone from color 2 to 3, and edge 2 has lost its color, 2 or 3."""
    stored = SimpleNamespace(colors=[1, 3, None], mu=MU | mu, dictionary=Table(ENTRIES | entries))
    old = {1: 2, 2: 3 if "color 3" in expected else 2}
    assert_rejects(expected, check_entries, GRAPH, stored, old)


def test_the_local_check_finds_a_stale_color_field():
    stored = SimpleNamespace(colors=[1, 2, None], mu=MU, dictionary=Table(ENTRIES))
    expected = "color-fields: edge 1 (1-2) should store 3, but stores 2."
    assert_rejects(expected, check_entries, GRAPH, stored, {1: 2})
