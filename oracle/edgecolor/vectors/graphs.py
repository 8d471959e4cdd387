"""Graphs to color, with Δ and the bounds. Any coloring within the bound is a right answer."""

from collections.abc import Iterator

from edgecolor.api.bounds import resolve_bound
from edgecolor.api.graphs import take_graph
from edgecolor.examples import StartState
from edgecolor.exhaustive.small_graphs import graphs_on
from edgecolor.graphs.named import named_graph
from edgecolor.vectors.records import Edges, Vector, graph_keys

_ALL_GRAPHS_ON = 6

# A name, the graph (a built-in name, or edges), its chromatic index, and the bug that it catches.
_GRAPHS = (
    ("no-vertices", "", 0, "taking a maximum over no vertices"),
    ("one-edge", "01", 1, "a palette that is too small when Δ = 1"),
    ("matching", "01 23 45", 1, "coloring only one component"),
    ("isolated-vertices", "15 59", 2, "assuming that every vertex has an edge"),
    ("high-end-first", "10 20 21 32", 3, "assuming that each edge lists its lower end first"),
    ("triangle", "K3", 3, "a palette of Δ colors; halves held to degree ⌈d/2⌉"),
    ("odd-cycle", "C5", 3, "an Euler partition that assumes that closed tours are even"),
    ("even-cycle", "C6", 2, "an Euler partition that starts only at vertices of odd degree"),
    ("first-fit-trap", "23 24 56 57 12 15 08 09 01", 3, "first fit, which takes Δ+2 colors here"),
    ("complete-7", "K7", 7, "never repairing: no color is to spare"),
    ("complete-8", "K8", 7, "halves of an odd degree whose palettes together are too large"),
    ("complete-33", "K33", 33, "a set of colors kept in 32 bits"),
    ("complete-bipartite", "K4,4", 4, "a colorer for bipartite graphs that uses more than Δ"),
    ("petersen", "petersen", 4, "assuming that an even number of vertices makes Δ enough"),
    ("star-65", "K1,65", 65, "a set of colors kept in 64 bits"),
    ("star-257", "K1,257", 257, "colors, degrees or vertices kept in a byte"),
    ("long-cycle", "C2001", 3, "one level of recursion for each edge of a tour"),
    ("double-edge", "01 01", 2, "knowing an edge by its ends"),
    ("double-edge-reversed", "01 10", 2, "taking uv and vu for one edge"),
    ("shannon-triangle", "01 01 12 12 20 20", 6, "holding a multigraph to Δ+1 colors"),
)


def graph_vectors() -> Iterator[Vector]:
    """Graphs that are each aimed at a bug, and then every small graph."""
    for name, text, index, catches in _GRAPHS:
        named = named_graph(text)
        edges = StartState.parse(text).edges if named is None else named.edges
        yield _vector(name, catches, edges, None, index)
    for number, edges in enumerate(graphs_on(_ALL_GRAPHS_ON)):
        catches = f"any bug that a graph on {_ALL_GRAPHS_ON} vertices shows, in this edge order"
        yield _vector(f"small-{number}", catches, edges, _ALL_GRAPHS_ON, None)


def _vector(
    name: str, catches: str, edges: Edges, vertices: int | None, index: int | None
) -> Vector:
    graph = take_graph(edges)
    bounds = {name: resolve_bound(graph, name) for name in ("delta+1", "2delta-1")}
    return {
        "id": name,
        "catches": catches,
        **graph_keys(edges, vertices),
        "simple": graph.is_simple,
        "bound": resolve_bound(graph, None),
        "bounds": bounds,
        "chromatic_index": index,
    }
