"""The three algorithms (§3, §4, §5), and the one that they improve on.

Each of the three is the template with a Repair step of its own.
"""

from collections.abc import Callable

from edgecolor_invariants.events import ColorEdge
from edgecolor_reference.bag import Bag
from edgecolor_reference.color_many import color_many
from edgecolor_reference.color_one import color_one, random_color_one
from edgecolor_reference.coloring import Coloring, filled
from edgecolor_reference.dictionary import SharedDictionary, dictionary_for
from edgecolor_reference.kinds import Edge
from edgecolor_reference.run import Run, procedure
from edgecolor_reference.subgraph import Subgraph, colors_up_to
from edgecolor_reference.template import GREEDY_BUDGET, VIZING_BUDGET, euler_template

__all__ = [
    "apply_to_whole_graph",
    "euler_color",
    "greedy_color",
    "greedy_euler_color",
    "random_euler_color",
    "vizing_color",
]


def greedy_euler_color(run: Run) -> None:
    """Color a multigraph with 2d−1 colors in O(m log d) time (Theorem 1)."""
    euler_template(Subgraph.whole(run), GREEDY_BUDGET, _greedy_repair)


def _greedy_repair(graph: Subgraph) -> None:
    uncolored = Bag(graph.uncolored_edges())
    while uncolored:
        edge = graph.run.choose("uncolored edge", uncolored)
        uncolored.remove(edge)
        greedy_color(graph, edge)


@procedure
def greedy_color(graph: Subgraph, edge: Edge) -> None:
    """Give the edge the first color that is missing at both ends, in O(d) time (§3)."""
    run = graph.run
    run.case("greedy-color")
    u, v = run.ends[edge]
    taken = graph.colors_at(u) | graph.colors_at(v)  # not from D, whose set-up exceeds m log d
    alpha = next(color for color in colors_up_to(2 * graph.max_degree - 1) if color not in taken)
    run.colors[edge] = alpha
    run.steps += alpha
    run.report(ColorEdge, edge, alpha)


def euler_color(run: Run) -> None:
    """Color a simple graph with d+1 colors in O(m√n) time (Theorem 2)."""
    _color_with_d_plus_one(run, _euler_repair, deterministic=True)


def _euler_repair(coloring: Coloring) -> None:
    graph = coloring.graph
    # n counts this subgraph's own vertices, where Theorem 2 counts the whole graph's. They bound
    # the cost of Color-One here, and the cost of the Repair only grows with n.
    n, m, d = len(graph.incident), len(graph.edges), graph.max_degree
    while len(coloring.uncolored) * n >= 2 * m * d:
        color_many(coloring)
    _color_one_by_one(coloring)


def _color_one_by_one(coloring: Coloring) -> None:
    while coloring.uncolored:
        color_one(coloring)


def random_euler_color(run: Run) -> None:
    """Color a simple graph with d+1 colors in O(m√n) expected time (Lemma 3)."""
    _color_with_d_plus_one(run, _random_repair, deterministic=False)


def _random_repair(coloring: Coloring) -> None:
    while coloring.uncolored:
        random_color_one(coloring)


def _color_with_d_plus_one(
    run: Run, repair: Callable[[Coloring], None], *, deterministic: bool
) -> None:
    """Build D once, when first needed, and fill and empty it around each Repair (Appendix A)."""
    whole = Subgraph.whole(run)
    dictionary = SharedDictionary(whole, deterministic=deterministic)

    def repair_with_structures(graph: Subgraph) -> None:
        with filled(graph, dictionary.built()) as coloring:
            repair(coloring)

    euler_template(whole, VIZING_BUDGET, repair_with_structures)


def vizing_color(run: Run) -> None:
    """Color a simple graph with d+1 colors in O(mn) time, by Color-One alone (§7)."""
    apply_to_whole_graph(run, _color_one_by_one)


def apply_to_whole_graph(run: Run, repair: Callable[[Coloring], None]) -> None:
    """Call a procedure once on the run's partial coloring, with no recursion."""
    graph = Subgraph.whole(run)
    # One call cannot repay the two-level set-up, which is meant for a whole recursion.
    with filled(graph, dictionary_for(graph, deterministic=False)) as coloring:
        repair(coloring)
