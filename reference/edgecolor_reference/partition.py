"""The Euler partition, and the two halves that it gives (§2)."""

from edgecolor_invariants.events import Partition
from edgecolor_reference.kinds import Edge, Vertex
from edgecolor_reference.subgraph import Subgraph

__all__ = ["euler_partition", "partition"]


def partition(graph: Subgraph) -> tuple[tuple[Edge, ...], tuple[Edge, ...]]:
    """Deal the edges of the tours to the two halves in turn."""
    # The turn carries over from tour to tour, which keeps the sizes within 1 of each other.
    # A half has at most ⌊deg(v)/2⌋+1 edges at v, not the paper's ⌈d/2⌉: a closed tour of odd
    # length gives its first and last edge to the same half.
    in_order: list[Edge] = []
    for tour in euler_partition(graph):
        in_order.extend(tour)
    first, second = tuple(in_order[0::2]), tuple(in_order[1::2])
    graph.run.steps += 2 * len(in_order) + len(graph.incident)
    graph.run.report(Partition, first, second)
    return first, second


def euler_partition(graph: Subgraph) -> list[list[Edge]]:
    """Remove maximal tours until no edge is left. At most one tour ends at any vertex."""
    # No chooser is asked: §5 takes the partition to depend on the graph alone.
    ends = graph.run.ends
    unseen = {vertex: edges[::-1] for vertex, edges in graph.incident.items()}
    removed: set[Edge] = set()

    def walk_until_stuck(vertex: Vertex) -> list[Edge]:
        walk: list[Edge] = []
        edges = unseen[vertex]
        while edges:
            edge = edges.pop()
            if edge not in removed:
                removed.add(edge)
                walk.append(edge)
                u, v = ends[edge]
                vertex = v if vertex == u else u
                edges = unseen[vertex]
        return walk

    tours = []
    for start in graph.incident:
        while unseen[start]:
            forward = walk_until_stuck(start)
            if unseen[start]:  # maximal means stuck at both ends
                backward = walk_until_stuck(start)
                tours.append(backward[::-1] + forward)
            elif forward:
                tours.append(forward)
    return tours
