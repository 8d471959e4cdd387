"""Layouts, paints, and the picture of one coloring."""

from itertools import combinations

import networkx as nx
import pytest

import edgecolor
from edgecolor.drawing import coloring_svg, geometry, marks, require_drawable
from edgecolor.drawing.layout import layout
from edgecolor.graphs.named import named_graph
from edgecolor_invariants.violations import printable
from tests.oracle.viewer.support import AWKWARD_LABELS, marked, words_in


@pytest.mark.parametrize("name", ["petersen", "K7", "K3,4", "Q3", "P4", "S6", "C5", "J5"])
def test_the_layout_keeps_vertices_apart_and_off_the_edges(name):
    graph = named_graph(name)
    places = layout(len(graph.labels), graph.edges)
    assert places == layout(len(graph.labels), graph.edges)
    assert min(abs(p - q) for p, q in combinations(places, 2)) > 0.7
    for u, v in graph.edges:
        for place in set(places) - {places[u], places[v]}:
            assert abs(place - geometry.nearest_on(places[u], places[v], place)) > 0.25


def test_every_number_can_be_read_on_its_color():
    def luminance(paint):
        linear = [((c / 255 + 0.055) / 1.055) ** 2.4 if c > 10 else c / 3294.6 for c in paint]
        return 0.05 + 0.2126 * linear[0] + 0.7152 * linear[1] + 0.0722 * linear[2]

    for pair in marks.PALETTE:
        dark, light = sorted(luminance(bytes.fromhex(paint[1:])) for paint in pair)
        assert light / dark >= 4.5


def badges(svg):
    return {int(edge): words_in(node)[0] for edge, node in marked(svg, "data-badge").items()}


def test_results_draw_themselves():
    result = edgecolor.color(named_graph("petersen"))
    assert badges(result._repr_svg_()) == dict(enumerate(map(str, result.colors)))
    step = edgecolor.extend([(0, 1), (1, 2), (2, 3)], [1, None, None], "color-one")
    assert badges(step._repr_svg_()) == {e: str(c) for e, c in enumerate(step.colors) if c}


def test_a_verdict_draws_its_witnesses_in_the_users_own_colors():
    svg = edgecolor.verify(nx.path_graph("abcde"), ["red", "red", 0, None])._repr_svg_()
    assert badges(svg) == {0: "red", 1: "red", 2: "0"}
    assert marked(svg, "data-witness-edges")["0 1 3"].get("data-witness-vertices") == "1"
    assert words_in(svg)[0] == "The coloring is wrong"
    paints = [node[1].get("stroke") for node in marked(svg, "data-edge").values()]
    assert paints == ["#d55e00", "#d55e00", "#0072b2", marks.SOFT_INK]


def test_a_large_verdict_gives_its_words_and_the_limit():
    words = " ".join(words_in(edgecolor.verify(nx.star_graph(200), range(200))._repr_svg_()))
    assert "proper and complete" in words
    assert "201 vertices and 200 edges, and the limit is 60 vertices and 120 edges" in words


def test_a_file_shows_each_parallel_edge_and_keeps_labels_as_text():
    graph = edgecolor.LabeledGraph(AWKWARD_LABELS, [(0, 1)] * 40 + [(2, 3), (4, 5)] * 4)
    svg = coloring_svg(graph, range(1, 49), AWKWARD_LABELS[3], AWKWARD_LABELS)
    assert badges(svg) == {edge: str(edge + 1) for edge in range(48)}
    lines = [node[1] for node in marked(svg, "data-edge").values()]
    assert len({line.get("d") for line in lines}) == 48
    assert len({line.get("stroke") for line in lines}) == 48
    names = [node[0].text for node in marked(svg, "data-vertex").values()]
    assert names == list(map(printable, AWKWARD_LABELS))
    assert "<script" not in svg


@pytest.mark.parametrize(("vertices", "edges"), [(101, 0), (2, 301)])
def test_a_file_is_refused_beyond_the_limit(vertices, edges):
    require_drawable(edgecolor.LabeledGraph(range(100), [(0, 1)] * 300))
    graph = edgecolor.LabeledGraph(range(vertices), [(0, 1)] * edges)
    with pytest.raises(edgecolor.InputError, match="limit is 100 vertices and 300 edges"):
        coloring_svg(graph, range(edges), "Large")
