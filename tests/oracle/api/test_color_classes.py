"""`verify` on a list of matchings, or a mapping from color to edges."""

from itertools import product

import networkx as nx
import numpy as np
import pytest
from hypothesis import given

from edgecolor import InputError, color, strategies, verify

PATH = [(0, 1), (1, 2), (2, 3)]
DOUBLED = [(0, 1), (0, 1), (1, 2)]


def rules(verdict):
    return [violation.rule for violation in verdict.violations]


@pytest.mark.parametrize(
    "classes",
    [
        [[(0, 1), (2, 3)], [(1, 2)]],
        (((1, 0), (3, 2)), ((1, 2),), ()),
        [{frozenset((0, 1)), frozenset((2, 3))}, {(2, 1)}],
        {frozenset(PATH[::2]), frozenset(PATH[1:2])},
        [[[0, 1], [2, 3]], np.array([[1, 2]])],
        [iter(PATH[::2]), iter(PATH[1:2]), iter(())],
        [[(0, 1, None), (2, 3, {"weight": 1})], [(1, 2, None)]],
        [[(0, 1), (1, 0), (2, 3), (3, 2)], [(1, 2), (2, 1)]],
        {"#ff0000": [(0, 1), (2, 3)], "#00ffff": [(1, 2)]},
        {0: ((0, 1), (2, 3)), 1: ((1, 2),), 2: ()},
        {(0, 1): [(0, 1), (2, 3)], (1, 2): [(1, 2)]},
    ],
)
def test_every_form_of_classes(classes):
    verdict = verify(PATH, classes, "delta")
    assert verdict
    assert verdict.colors[0] == verdict.colors[2] != verdict.colors[1]


@pytest.mark.parametrize("kind", [list, tuple, frozenset])
@pytest.mark.parametrize("graph", [PATH, DOUBLED, [((0, 0), (0, 1)), ((0, 1), (1, 1))]])
def test_classes_get_the_verdict_of_the_coloring_that_they_stand_for(kind, graph):
    """There are as many classes as edges, so that they could be mistaken for colors."""
    for colors in product([None, *range(len(graph))], repeat=len(graph)):
        classes = [
            kind(edge for edge, own in zip(graph, colors, strict=True) if own == color)
            for color in range(len(graph))
        ]
        for form in (classes, dict(enumerate(classes))):
            assert verify(graph, form, "delta").ok == verify(graph, colors, "delta").ok


@given(strategies.multigraphs())
def test_our_own_matchings_verify(graph):
    result = color(graph, checks="final")
    assert verify(graph, result.as_matchings()).colors_used == result.colors_used
    assert verify(graph, result.as_matchings())


def test_parallel_edges_may_be_named_by_key():
    graph = nx.MultiGraph([(0, 1, "x"), (0, 1, "y")])
    assert verify(graph, [[(1, 0)], [(0, 1, "x")]]).colors == [2, 1]
    assert rules(verify(graph, [[(0, 1, "x"), (0, 1, "y")]])) == ["proper", "proper"]
    assert rules(verify(graph, [[(0, 1)]])) == ["complete"]


@pytest.mark.parametrize(("palette", "colors"), [("from-0", [0, 1, 0]), ("from-1", [1, 2, 1])])
def test_matchings_are_numbered_as_the_palette_is(palette, colors):
    assert verify(PATH, [PATH[::2], PATH[1:2]], "delta", palette=palette).colors == colors


@pytest.mark.parametrize(
    ("graph", "classes", "message"),
    [
        (PATH, [((0, 1),), ((1, 2),), ((0, 3),)], r"color 3 holds \(0, 3\), which is not an edge"),
        (PATH, [((7, 8),), ((8, 9),), ((9, 7),)], "not an edge"),
        (PATH, [[(0, [1])]], "not an edge"),
        (PATH, [[(0, 1)], [2]], "holds 2, which is not an edge"),
        (PATH, [((0, 1), (2, 3)), ((1, 2),), ((1, 0),)], r"edge 0 \(0-1\) is in 2 matchings"),
        (PATH, [((0, 1), (2, 3)), ((1, 2),), 7], "7 is not a matching"),
        (DOUBLED, [[(0, 1)]] * 3, r"the 2 edges like 0 \(0-1\) are in 3 matchings"),
    ],
)
def test_classes_that_are_no_coloring_of_the_graph(graph, classes, message):
    with pytest.raises(InputError, match=message):
        verify(graph, classes)


def test_a_mapping_lets_a_tuple_of_pairs_be_a_color():
    stripes = [(("red", 1), ("blue", 2)), (("red", 2),), (("red", 1), ("blue", 2))]
    with pytest.raises(InputError, match=r"give a mapping from \(u, v\) to color"):
        verify(PATH, stripes)
    assert verify(PATH, dict(zip(PATH, stripes, strict=True)), "delta")
