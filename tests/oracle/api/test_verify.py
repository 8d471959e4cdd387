import dataclasses
import re
from itertools import product

import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx as rx

from edgecolor import InputError, LabeledGraph, assert_valid, extend, verify
from edgecolor_invariants.colorings import clashes, uncolored_edges
from tests.support.planting import planted

PATH = [("a", "b"), ("b", "c"), ("c", "d")]

FRAME = pd.DataFrame(PATH, columns=["source", "target"]).assign(color=1)
Row = dataclasses.make_dataclass("Row", ["u", "v", "color"], frozen=True)


def rules(verdict):
    return [violation.rule for violation in verdict.violations]


@pytest.mark.parametrize(
    "colors",
    [
        [0, 1, 0],
        ("red", ("x", 1), "red"),
        np.array([5, 6, 5]),
        iter([1, 2, 1]),
        {("b", "a"): 1, ("b", "c"): 2, frozenset("cd"): 1},
        {("a", "b"): 1, ("b", "a"): 1, ("b", "c"): 2, ("d", "c"): 1},
        {2: 0, 1: 1, 0: 0},
    ],
)
def test_every_form_of_coloring(colors):
    verdict = verify(PATH, colors, "delta")
    assert verdict
    assert (verdict.max_degree, verdict.colors_used, verdict.bound) == (2, 2, 2)
    assert str(verdict) == "proper and complete; colors used: 2, allowed: 2"


def test_verify_agrees_with_the_definition_on_every_coloring_of_a_small_multigraph():
    edges = [(0, 1), (1, 0), (1, 2), (2, 3), (3, 0)]
    touching = [(i, j) for i in range(5) for j in range(i) if {*edges[i]} & {*edges[j]}]
    for colors in product([None, 0, 1, 2, 3], repeat=5):
        expected = {
            "proper": any(colors[i] == colors[j] is not None for i, j in touching),
            "complete": None in colors,
            "color-bound": len(set(colors) - {None}) > 3,
        }
        assert set(rules(verify(edges, colors, 3))) == {rule for rule in expected if expected[rule]}


def test_every_kind_of_fault_is_reported_with_its_witness():
    graph = LabeledGraph("abcde", [(0, 1), (1, 2), (2, 3), (3, 4)])
    verdict = verify(graph, [7, 7, None, 8], bound=1)
    assert not verdict
    assert str(verdict).splitlines() == [
        "proper (§1): edges 0 (a-b) and 1 (b-c) meet at vertex b and both have color 7.",
        "complete (§1): edge 2 (c-d) has no color.",
        "color-bound (§2): 2 colors are used, but only 1 is allowed.",
    ]
    assert verdict.violations[0].witness["vertices"] == ["b"]


def test_long_lists_are_capped_and_counted():
    verdict = verify([(0, leaf) for leaf in range(1, 101)], [1] * 70 + [None] * 30)
    assert rules(verdict) == ["proper"] * 20 + ["complete"] * 20
    assert verdict.omitted == {"proper": 49, "complete": 10}
    assert str(verdict).endswith("complete: 10 more not listed.")


def test_the_default_bound_follows_the_graph():
    claw = [(0, 1), (0, 2), (0, 3)]
    assert verify(claw, [1, 2, 3]).bound == 4
    assert verify([*claw[:2], (1, 0)], [1, 2, 3]).bound == 5
    assert [verify(claw, [1, 2, 3], b).bound for b in ("delta+1", "2delta-1", 9)] == [4, 5, 9]
    assert verify([], [], "2delta-1")


def test_rustworkx_indices_may_have_gaps():
    graph = rx.generators.cycle_graph(5)
    graph.remove_edge_from_index(1)
    assert verify(graph, rx.graph_greedy_edge_color(graph))
    assert verify(graph, {0: 1, 2: 1, 3: 2, 4: 3}).colors == [1, 1, 2, 3]


def test_parallel_edges_in_a_mapping():
    assert verify(nx.MultiGraph([(0, 1), (0, 1)]), {(1, 0, 1): "x", (0, 1, 0): "y"})
    assert verify([(0, 1), (1, 0)], {(1, 0): "x", (0, 1): "y"}).colors == ["y", "x"]
    assert rules(verify([(0, 1), (0, 1)], {(0, 1): 1})) == ["complete"]


@pytest.mark.parametrize(
    ("colors", "bound", "message"),
    [
        ([1, 2], None, "2 colors for 3 edges"),
        ("aba", None, "not str"),
        ({1, 2, 3}, None, "not set"),
        (None, None, "not NoneType"),
        (np.array(3), None, "not int"),
        ([1, [2], 1], None, r"edge 1 \(b-c\), \[2\], is not hashable"),
        (np.array([1, np.nan, np.nan]), None, r"edge 1 \(b-c\) is NaN"),
        ({("a", "d"): 1}, None, r"\('a', 'd'\), which is not an edge"),
        ({3: 1}, None, "names 3, which is not an edge"),
        ({("a", "b"): 1, ("b", "a"): 2}, None, r"0 \(a-b\) is listed twice, with colors 1 and 2"),
        ([1, 2, 1], "vizing", "bound must be"),
        ([1, 2, 1], -1, "bound must be"),
        ([1, 2, 1], True, "bound must be"),
    ],
)
def test_bad_input_is_not_a_verdict(colors, bound, message):
    with pytest.raises(InputError, match=message):
        verify(PATH, colors, bound)


@pytest.mark.parametrize(
    "rows",
    [
        [("a", "b", 1), ("c", "b", 1), ("c", "d", 1)],
        dict.fromkeys(PATH, 1).items(),
        list(dict.fromkeys(reversed(PATH), 1).items()),
        [("a", "b", 1), ("b", "c", 1), ("c", "z", 2)],
        nx.MultiGraph(PATH).edges(keys=True, data="color", default=1),
        list(enumerate([1, 1, 2])),
        [(1, edge) for edge in PATH],
        [(*edge, PATH[0]) for edge in PATH],
        list(enumerate([1, 2, None])),
        [(1, u, v) for u, v in PATH],
        [(u, 1, v) for u, v in PATH],
        [Row(u, v, 1) for u, v in PATH],
        list(FRAME.itertuples()),
        FRAME.to_records(),
        dict(enumerate(FRAME.itertuples(index=False))),
        PATH,
        ["a b 1\n", "c b 1\n", "c d 1\n"],
        ["1,a,b", "1,b,c", "1,c,d"],
    ],
)
def test_rows_that_name_their_edges_are_not_taken_for_three_different_colors(rows):
    with pytest.raises(InputError, match="mapping"):
        verify(PATH, rows)


def test_rows_of_text_are_not_taken_for_the_colors_of_numbered_vertices():
    with pytest.raises(InputError, match="spell out their edges"):
        verify([(0, 1), (1, 2)], [("0", "1", "1"), ("1", "2", "1")])
    assert verify([(0, 1), (1, 2)], ["Day 1 room 2", "Day 1 room 3"])


def conversions(graph, colors):
    """What the expressions in the question give."""
    with pytest.raises(InputError) as asked:
        verify(graph, colors)
    names = {"graph": graph, "colors": colors, "dataclasses": dataclasses}
    return [eval(code, names) for code in re.findall("`(.*?)`", str(asked.value))]


@pytest.mark.parametrize(
    "colors",
    [
        [(1, "a", "b"), (1, "b", "c"), (2, "c", "d")],
        list(FRAME.assign(color=[1, 1, 2]).itertuples()),
        [Row("a", "b", 1), Row("b", "c", 1), Row("c", "d", 2)],
        {0: (0, 1), 1: (2,), 2: ()},
        [frozenset({0, 1}), frozenset({2}), frozenset()],
        [[0, 1], [2]],
        [(1, "red"), (2, "red"), (3, "blue")],
    ],
)
def test_the_conversion_that_is_offered_shows_the_clash(colors):
    (meant,) = conversions(PATH, colors)
    assert rules(verify(PATH, meant)) == ["proper"]


def test_numbered_rows_of_one_color_do_not_pass_for_colors():
    assert conversions(PATH, list(enumerate([7, 7, 7], 1))) == [{0: 7, 1: 7, 2: 7}]


def test_a_sorted_frame_does_not_hide_a_clash():
    frame = FRAME.assign(color=[1, 2, 1]).sort_values("color")
    pairs = list(zip(frame.source, frame.target, strict=True))
    anew = dict(enumerate([1, 1, 2]))
    for graph, colors in [(pairs, frame.color), (frame, pd.Series(anew)), (frame, anew)]:
        by_position, by_index = conversions(graph, colors)
        assert (verify(graph, by_position).ok, verify(graph, by_index).ok) == (True, False)
    (by_position,) = conversions(pairs, pd.Series([1, 1, 2], index=[0, 0, 1]))
    assert verify(pairs, by_position)
    assert verify(frame, frame.color)
    assert verify(frame, frame.color.to_dict())


def test_other_tuples_are_colors():
    path = [(0, 1), (1, 2), (2, 3)]
    assert verify(path, [(1, 0, 0), (0, 0, 1), (1, 0, 0)], "delta")
    assert verify(path, dict(zip(path, [(1, 0, 0), (0, 1, 0), (1, 0, 0)], strict=True)), "delta")
    assert verify(path, [(1, 0, 0), (0, 1, 0), (0, 0, 1)])
    assert verify(path, [(0, 0), (1, 1), (2, 2)])
    assert verify(path, [(0, "x"), (1, "x"), (0, "x")])
    assert verify(path, [(1, "x"), (2, "x"), (3, "x")])


class NotAvailable:
    """Like pandas' NA, it compares to anything as itself, and has no truth value."""

    __hash__ = object.__hash__

    def __eq__(self, _):
        return self

    __ne__ = __eq__

    def __bool__(self):
        raise TypeError("ambiguous")


def test_na_is_neither_a_color_nor_a_vertex():
    with pytest.raises(InputError, match=r"edge 2 \(c-d\) is NaN or NA"):
        verify(PATH, [1, 2, NotAvailable()])
    with pytest.raises(InputError, match="a vertex is NaN or NA"):
        verify([(0, NotAvailable())], [1])


def test_the_name_of_a_file_is_not_a_graph():
    with pytest.raises(InputError, match=r"next\(read_graphs\(graph\)\)\.graph"):
        verify("graph.col", [])


@pytest.mark.parametrize(
    ("graph", "delta_mu", "shannon"),
    [
        ([], 0, 0),
        (PATH, 3, 3),
        ([(0, 1), (1, 0), (0, 1)], 6, 4),
        ([(0, 1), (1, 2), (2, 0)] * 2, 6, 6),
    ],
)
def test_the_bounds_of_vizing_and_shannon(graph, delta_mu, shannon):
    colors = range(len(graph))
    assert verify(graph, colors, "delta+mu").bound == delta_mu
    assert verify(graph, colors, "shannon").bound == shannon


@pytest.mark.parametrize("mark", [2**31 - 1, 2**32 - 1, 2**63 - 1, 2**64 - 1])
@pytest.mark.parametrize("dtype", [object, np.uint64, float])
def test_the_largest_integers_mean_uncolored(mark, dtype):
    colors = np.array([1, mark, 1], dtype)
    verdict = verify(PATH, colors)
    assert (rules(verdict), verdict.colors) == (["complete"], [1, None, 1])
    assert "choose the palette 'any'" in str(verdict)
    assert verify(PATH, colors, palette="any")
    assert None not in extend(PATH, [1, mark, 1], "color-one").colors


def test_an_empty_string_means_uncolored():
    assert rules(verify(PATH, [1, "", 2])) == ["complete"]
    assert verify(PATH, [1, "", 2], palette="any")


def test_a_color_too_long_to_print_still_clashes():
    assert "too long to show" in str(verify(PATH, [10**5000, 10**5000, 1]))


def test_minus_one_is_a_color_with_a_note():
    (note,) = verify(PATH, [0, -1, 0]).notes
    assert note.startswith("-1 was read as a color")
    with pytest.warns(UserWarning, match="-1 was read as a color") as caught:
        assert_valid(PATH, [0, -1, 0])
    assert caught[0].filename == __file__
    assert not verify(PATH, [0, -1, 0], palette="any").notes
    with pytest.raises(AssertionError, match=r"edge 1 \(b-c\) has no color"):
        assert_valid(PATH, [0, -1, 0], palette="from-0")


@pytest.mark.parametrize(
    ("colors", "broken"),
    [  # under from-0, from-1, either and any
        ([0, 1, 2], [None, "complete", None, None]),
        ([1, 2, 3], ["palette", None, None, None]),
        ([1.0, np.int8(2), 3.0], ["palette", None, None, None]),
        ([1, -1, 1], ["complete", "complete", "complete", None]),
        ([1, 2.5, 1], ["palette", "palette", "palette", None]),
        ([1, "x", 1], ["palette", "palette", "palette", None]),
        (["1", "-1", "2"], ["complete", "complete", "complete", None]),
        (["red", "blue", "red"], [None, None, None, None]),
        ([1, 10**5000, 1], ["palette", "palette", "palette", None]),
        ([1, 70, 1], ["palette", "palette", "palette", None]),
    ],
)
def test_palettes(colors, broken):
    for palette, rule in zip(("from-0", "from-1", "either", "any"), broken, strict=True):
        assert rules(verify(PATH, colors, palette=palette)) == ([rule] if rule else [])
    assert verify(PATH, colors)
    with pytest.raises(InputError, match="palette must be one of"):
        verify(PATH, colors, palette="from-2")


@pytest.mark.parametrize(
    ("function", "old", "new", "colors", "rule"),
    [
        (clashes, "key=itemgetter(2))", "key=itemgetter(2))[:0]", [1, 1, 2], "proper"),
        (uncolored_edges, "color is None", "color == 0", [1, None, 1], "complete"),
    ],
)
def test_a_fault_that_cannot_be_worded_is_an_error_and_never_a_pass(
    function, old, new, colors, rule
):
    with planted(function, old, new), pytest.raises(RuntimeError, match=rule):
        verify(PATH, colors)
