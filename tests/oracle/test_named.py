import networkx as nx
import pytest

from edgecolor.base.errors import InputError
from edgecolor.graphs.named import named_graph


def as_networkx(name):
    named = named_graph(name)
    graph = nx.empty_graph(named.labels, nx.MultiGraph)
    graph.add_edges_from(named.edges)
    return graph


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("Petersen", nx.petersen_graph()),
        ("K0", nx.null_graph()),
        ("K7", nx.complete_graph(7)),
        ("K3,4", nx.complete_bipartite_graph(3, 4)),
        ("K_{2,5}", nx.complete_bipartite_graph(2, 5)),
        ("C5", nx.cycle_graph(5)),
        ("cycle3", nx.cycle_graph(3)),
        ("P1", nx.path_graph(1)),
        ("path4", nx.path_graph(4)),
        ("S6", nx.star_graph(6)),
        ("W5", nx.wheel_graph(6)),
        ("Q0", nx.trivial_graph()),
        ("Q4", nx.hypercube_graph(4)),
        ("grid3x4", nx.grid_2d_graph(3, 4)),
        ("grid3x1", nx.path_graph(3)),
        ("shannon2", nx.MultiGraph([(0, 1), (1, 2), (2, 0)] * 2)),
    ],
)
def test_a_name_gives_the_graph_that_it_means(name, expected):
    assert nx.is_isomorphic(as_networkx(name), nx.MultiGraph(expected))


def is_three_edge_colorable(edges, used=frozenset()):
    return not edges or any(
        is_three_edge_colorable(edges[1:], used | ends)
        for ends in ({(end, color) for end in edges[0]} for color in range(3))
        if not ends & used
    )


@pytest.mark.parametrize(("n", "snark"), [(3, True), (4, False), (5, True)])
def test_odd_flowers_are_cubic_and_need_four_colors(n, snark):
    graph = nx.Graph(as_networkx(f"J{n}"))
    assert [degree for _, degree in graph.degree] == [3] * 4 * n
    assert is_three_edge_colorable(list(nx.edge_bfs(graph))) != snark


@pytest.mark.parametrize("name", ["", "K", "K-1", "K7.txt", "K٣", "petersen2"])
def test_other_names_are_no_graph(name):
    assert named_graph(name) is None


@pytest.mark.parametrize(
    ("name", "cause"), [("C2", "starts at 3"), ("K99999", "limit"), ("Q" + "9" * 20, "limit")]
)
def test_a_size_out_of_range_is_refused(name, cause):
    with pytest.raises(InputError, match=cause):
        named_graph(name)
