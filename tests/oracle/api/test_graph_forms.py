"""Every form of graph gives its edges, and the advice for any other gives the graph meant."""

import re
import subprocess
import sys
from collections import Counter

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx as rx
import scipy.sparse

from edgecolor import InputError, LabeledGraph, color, verify
from edgecolor.formats import read_graphs

PAW = [(0, 1), (0, 2), (1, 2), (2, 3)]
BOTH_WAYS = PAW + [(v, u) for u, v in PAW]
MATRIX = nx.to_numpy_array(nx.Graph(PAW), dtype=int)
WEIGHTED = nx.Graph([(u, v, {"weight": 0.5}) for u, v in PAW])


def edges_of(graph):
    return verify(graph, {}).graph.labeled_edges()


def unordered(edges):
    return Counter(map(frozenset, edges))


def two_way_coupling_map():
    graph = rx.PyDiGraph()
    graph.extend_from_edge_list(BOTH_WAYS)
    return graph


FORMS = {
    "igraph": igraph.Graph(PAW),
    **{
        kind: scipy.sparse.coo_array(MATRIX).asformat(kind) for kind in ("csc", "dok", "lil", "dia")
    },
    "sparse matrix": scipy.sparse.csr_matrix(MATRIX * 7),
    "upper triangle": scipy.sparse.triu(MATRIX),
    "stored zeros": scipy.sparse.coo_array(
        ([1, 1, 1, 1, 0, 2, -2], ([0, 0, 1, 2, 3, 0, 0], [1, 2, 2, 3, 3, 3, 3]))
    ),
    "frame": pd.DataFrame(PAW, columns=["home", "away"]),
    "frame with weights": nx.to_pandas_edgelist(WEIGHTED)[["weight", "source", "target"]],
    "series": pd.Series(PAW),
    "neighbors": nx.to_dict_of_lists(nx.Graph(PAW)),
    "neighbors at one end": {0: [1, 2], 1: {2}, 2: np.array([3])},
    "data": WEIGHTED.edges(data=True),
    "a list of data": list(WEIGHTED.edges(data=True)),
    "weights": WEIGHTED.edges(data="weight"),
    "keys": nx.MultiGraph(PAW).edges,
    "keys and data": nx.MultiGraph(PAW).edges(keys=True, data=True),
    "data without keys": nx.MultiGraph(PAW).edges(data=True),
    "no labels": [(u, v, None) for u, v in PAW],
}


@pytest.mark.parametrize("form", FORMS)
def test_the_edges_come_in_the_librarys_order(form):
    assert edges_of(FORMS[form]) == PAW
    assert verify(PAW, color(FORMS[form]).as_mapping())


@pytest.mark.parametrize(
    "graph",
    [
        igraph.Graph([(0, 1), (0, 1)]),
        pd.DataFrame([(0, 1), (0, 1)]),
        {0: [1, 1], 1: [0, 0]},
        {0: [1, 1]},
        nx.MultiGraph([(0, 1), (0, 1)]).edges,
    ],
)
def test_parallel_edges_are_kept(graph):
    assert edges_of(graph) == [(0, 1), (0, 1)]


def test_a_view_keeps_its_keys():
    graph = nx.MultiGraph([(0, 1, "x"), (0, 1, "y")])
    for view in (graph.edges, graph.edges(keys=True, data=True)):
        assert list(color(view).as_mapping()) == [(0, 1, "x"), (0, 1, "y")]


@pytest.mark.parametrize("index", [[3, 2, 1, 0], [10, 20, 30, 40], list("abcd"), [0, 1, 0, 1]])
def test_a_column_of_a_frame_lines_up_with_its_rows(index):
    frame = pd.DataFrame(PAW, columns=["source", "target"], index=index).assign(color=[1, 2, 3, 1])
    assert verify(frame, frame["color"]).colors == [1, 2, 3, 1]
    with pytest.raises(InputError, match=r'`colors\["color"\]`'):
        verify(frame, frame)


class Columns:
    """A table that is not pandas'."""

    columns = ("u", "v")

    def __getitem__(self, name):
        return [edge[self.columns.index(name)] for edge in PAW]


REFUSED = {
    "NetworkX, directed": (nx.DiGraph(BOTH_WAYS), PAW),
    "NetworkX, directed with keys": (nx.MultiDiGraph(BOTH_WAYS), PAW),
    "rustworkx, directed": (two_way_coupling_map(), PAW),
    "igraph, directed": (igraph.Graph(BOTH_WAYS, directed=True), PAW),
    "a matrix, directed": (
        scipy.sparse.coo_array(
            ([1, -1, 1, 1, 1], ([0, 1, 2, 1, 3], [1, 0, 0, 2, 2])), shape=(4, 4)
        ),
        PAW,
    ),
    "two sides": (scipy.sparse.coo_array([[1, 0, 1], [0, 1, 0]]), [(0, 2), (0, 4), (1, 3)]),
    "a dense matrix": (MATRIX, PAW),
    "edges in columns": (np.array(PAW).T, PAW),
    "an array with weights": (np.array([(*edge, 9) for edge in PAW]), PAW),
    "rows with weights": ([(*edge, 9) for edge in PAW], PAW),
    "a wide frame": (pd.DataFrame([(*edge, 0.5) for edge in PAW], columns=list("abc")), PAW),
    "an adjacency frame": (nx.to_pandas_adjacency(nx.Graph(PAW)), PAW),
    "a small adjacency frame": (nx.to_pandas_adjacency(nx.Graph(["ab"])), ["ab"]),
    "another library's frame": (Columns(), PAW),
    "a dict of dicts": (nx.to_dict_of_dicts(WEIGHTED), PAW),
    "a dict of weights": (dict.fromkeys(PAW, 0.5), PAW),
    "a dict of attributes": (dict(WEIGHTED.edges), PAW),
    "named edges": (dict(zip("wxyz", PAW, strict=True)), PAW),
    "a name": ("K3", PAW[:3]),
}


def advice_for(graph):
    with pytest.raises(InputError) as caught:
        color(graph)
    return re.findall("`(.*?)`", str(caught.value))


def following(advice, graph):
    return eval(
        advice, {"graph": graph, "networkx": nx, "scipy": scipy, "read_graphs": read_graphs}
    )


@pytest.mark.parametrize("kind", REFUSED)
def test_following_the_advice_gives_the_graph(kind):
    graph, meant = REFUSED[kind]
    assert unordered(edges_of(following(advice_for(graph)[0], graph))) == unordered(meant)


@pytest.mark.parametrize(
    ("graph", "meant"),
    [
        ({0: (1, 2), 2: (1, 3)}, PAW),
        (pd.DataFrame([(1, 2), (2, 3)], index=[1, 2], columns=[1, 2]), [(1, 2), (2, 3)]),
    ],
)
def test_following_the_second_advice_gives_the_other_reading(graph, meant):
    assert unordered(edges_of(following(advice_for(graph)[1], graph))) == unordered(meant)


@pytest.mark.parametrize(
    "graph",
    [
        *(7, object(), nx.Graph, b"ab", np.array(3), np.zeros((2, 2, 2)), [np.array(3)], [None]),
        *(pd.DataFrame(), pd.DataFrame([(0, None)]), scipy.sparse.coo_array([1, 2])),
        *(scipy.sparse.eye(2), igraph.Graph(PAW).es, {0: "ab"}, {0: [[1]]}, {0: [1, 1], 1: [0]}),
        *(LabeledGraph(None, PAW), LabeledGraph("ab", None), {0: [0]}),
    ],
    ids=lambda graph: type(graph).__name__,
)
def test_anything_else_is_bad_input(graph):
    with pytest.raises(InputError):
        color(graph)


def test_none_of_those_libraries_is_imported():
    code = "import edgecolor, sys; edgecolor.color({0: [1]}); print(*sys.modules)"
    modules = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert {"igraph", "networkx", "numpy", "pandas", "rustworkx", "scipy"}.isdisjoint(modules)
