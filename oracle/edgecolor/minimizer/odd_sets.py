"""Finds an odd set of vertices that holds more edges than k colors can cover.

Join each vertex to one extra vertex, by as many edges as bring its degree to k. An odd set is then
overfull exactly when fewer than k edges leave it. Padberg and Rao find such a set among minimum
cuts: an even one splits the problem in two. Only cuts below k matter, so each flow stops at k.
"""

from collections import Counter
from collections.abc import Sequence
from random import Random

from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import Edges
from edgecolor.minimizer.proofs import Proof

__all__ = ["find_overfull_set", "odd_set_proof"]

_Network = dict[int, dict[int, int]]  # node → neighbor → capacity


def odd_set_proof(vertices: Sequence[int], edges_inside: int) -> Proof:
    """The bound that a set of at least two vertices gives."""
    return Proof(-(-edges_inside // (len(vertices) // 2)), "odd-set", vertices)


def find_overfull_set(
    degrees: Sequence[int], edges: Edges, k: int, budget: Budget, random: Random
) -> Proof | None:
    """A proof that k colors are too few, unless no odd set gives one or the budget runs out."""
    extra = len(degrees)
    network: _Network = {v: {} for v, degree in enumerate(degrees) if degree}
    network[extra] = {v: k - degrees[v] for v in network if degrees[v] < k}
    for vertex, slack in network[extra].items():
        network[vertex][extra] = slack
    for (u, v), count in Counter(edges).items():
        network[u][v] = network[v][u] = network[u].get(v, 0) + count
    budget.spend(4 * len(edges))

    inside = _odd_cut(network, extra, k, budget, random)
    if inside is None:
        return None
    return odd_set_proof(sorted(inside), sum(u in inside and v in inside for u, v in edges))


def _odd_cut(
    whole: _Network, extra: int, k: int, budget: Budget, random: Random
) -> set[int] | None:
    """An odd set of vertices that fewer than k edges leave."""
    even_cuts: dict[int, list[int]] = {}  # by the node, above `extra`, that stands for either side
    parts = [whole]
    while parts:
        network = parts.pop()
        # In random order some joined vertex is soon close by, so the flows stay local.
        waiting = sorted((v for v in network if v < extra), key=lambda _: random.random())
        joined = {extra if extra in network else waiting.pop()}  # no cut below k parts these
        for vertex in waiting:
            if not budget.left:
                return None
            if vertex not in network:
                continue
            side = _small_cut(network, vertex, joined, k, budget)
            if side is None:
                joined.add(vertex)
            elif sum(node < extra for node in side) % 2:
                return _vertices_of(side, even_cuts)
            else:
                node = extra + 1 + len(even_cuts)
                even_cuts[node] = side
                parts.append(_split_off(network, side, node))
    return None


def _small_cut(
    network: _Network, source: int, sinks: set[int], k: int, budget: Budget
) -> list[int] | None:
    """The source's side of a minimum cut between it and the sinks, if that is below k."""
    flow: dict[tuple[int, int], int] = {}
    total = 0
    while total < k:
        before, work = total, 0
        parent, queue = {source: source}, [source]
        for u in queue:
            for v, capacity in network[u].items():
                work += 2
                if v in parent or capacity <= flow.get((u, v), 0):
                    continue
                if v in sinks:
                    path = [(u, v)]
                    while (node := path[-1][0]) != source:
                        path.append((parent[node], node))
                    total += _augment(network, flow, path)
                    work += 6 * len(path)
                    if u != source:
                        break
                elif total == before:  # after that, only use up the nodes already reached
                    parent[v] = u
                    queue.append(v)
            if total >= k:
                break
        budget.spend(work)
        if total == before:
            return queue
    return None


def _augment(network: _Network, flow: dict[tuple[int, int], int], path: Edges) -> int:
    room = min(network[u][v] - flow.get((u, v), 0) for u, v in path)
    for u, v in path:
        flow[u, v] = flow.get((u, v), 0) + room
        flow[v, u] = -flow[u, v]
    return room


def _split_off(network: _Network, side: list[int], node: int) -> _Network:
    """Move `side` to a network of its own. In each of the two, `node` stands for the other."""
    part = {u: network.pop(u) for u in side}
    outward: Counter[int] = Counter()
    inward: Counter[int] = Counter()
    for u, neighbors in part.items():
        for v in [v for v in neighbors if v not in part]:
            outward[v] += network[v].pop(u)
            inward[u] += neighbors.pop(v)
    for half, capacities in (network, outward), (part, inward):
        half[node] = dict(capacities)
        for v, capacity in capacities.items():
            half[v][node] = capacity
    return part


def _vertices_of(side: list[int], even_cuts: dict[int, list[int]]) -> set[int]:
    """A set and its complement make the same cut, so it is no matter which side a node is."""
    nodes = set(side)
    for node in reversed(even_cuts):
        if node in nodes:
            nodes.symmetric_difference_update([node, *even_cuts[node]])
    return nodes
