"""A user's graph once it has been taken in: our own copy, in the user's order and labels."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain
from operator import itemgetter
from typing import Any

from edgecolor.base.errors import InputError
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants.violations import Names

__all__ = ["GivenGraph", "Pair"]

Pair = tuple[Hashable, Hashable]

_MOST_ISOLATED_VERTICES = 100_000  # past this they are left out, so they take no memory


@dataclass
class GivenGraph:
    """`pairs` holds the user's own vertices or, if there are `labels`, positions in that list."""

    pairs: Sequence[Pair]
    labels: Sequence[Hashable] | None = None
    nodes: Sequence[Hashable] = ()  # of a graph object, which may have isolated ones
    edge_ids: Sequence[Hashable] | None = None  # rustworkx's indices, or a DataFrame's index
    edge_keys: Sequence[Hashable] | None = None  # a NetworkX MultiGraph's keys

    @cached_property
    def degrees(self) -> Counter[Hashable]:
        """The degree of each vertex that has an edge."""
        return Counter(chain.from_iterable(self.pairs))

    @cached_property
    def max_degree(self) -> int:
        """Δ."""
        return max(self.degrees.values(), default=0)

    @cached_property
    def is_simple(self) -> bool:
        """Whether no two edges have the same ends."""
        distinct = set(self.pairs)
        reverse = map(itemgetter(1, 0), self.pairs)
        return len(distinct) == len(self.pairs) and distinct.isdisjoint(reverse)

    @cached_property
    def multiplicity(self) -> int:
        """μ: the most edges between two vertices."""
        return max(Counter(map(frozenset, self.pairs)).values(), default=0)

    @cached_property
    def labeled(self) -> LabeledGraph[Any]:
        """The graph on vertices 0..n-1, which is what the algorithms take."""
        labels = self.labels
        if labels is not None and len(labels) - len(self.degrees) <= _MOST_ISOLATED_VERTICES:
            return LabeledGraph(labels, self.pairs)  # type: ignore[arg-type]
        index = {v: i for i, v in enumerate(dict.fromkeys(chain(self.nodes, self.degrees)))}
        edges = [(index[u], index[v]) for u, v in self.pairs]
        return LabeledGraph(list(index if labels is None else map(self.names.label, index)), edges)

    @property
    def names(self) -> Names:
        """Words violations in the user's labels."""
        return Names(self.pairs, self.labels)

    def describe(self, edge: int) -> str:
        """An edge as messages name it."""
        return self.names.edge(edge)

    def require_simple(self, what: str, way_out: str) -> None:
        """Refuse parallel edges."""
        if self.is_simple:
            return
        first: dict[frozenset[Hashable], int] = {}
        for edge, pair in enumerate(self.pairs):
            earlier = first.setdefault(frozenset(pair), edge)
            if earlier != edge:
                raise InputError(
                    f"edges {self.describe(earlier)} and {self.describe(edge)} are parallel, and "
                    f"{what} needs a simple graph; {way_out}"
                )

    def labeled_pairs(self) -> list[Pair]:
        """The edges in the user's labels."""
        label = self.names.label
        return [(label(u), label(v)) for u, v in self.pairs]

    def mapping_keys(self) -> list[tuple[Any, ...]]:
        """A distinct key for each edge: `(u, v)`, or `(u, v, k)` if edges may be parallel."""
        pairs = self.labeled_pairs()
        if self.edge_keys is None and self.is_simple:
            return list(pairs)
        return [(*pair, key) for pair, key in zip(pairs, self.parallel_keys(), strict=True)]

    def parallel_keys(self) -> Sequence[Hashable]:
        """What tells each edge from its parallels: NetworkX's key, or else 0, 1, … in order."""
        if self.edge_keys is not None:
            return self.edge_keys
        seen: Counter[frozenset[Hashable]] = Counter()
        keys = []
        for ends in map(frozenset, self.pairs):
            keys.append(seen[ends])
            seen[ends] += 1
        return keys

    def positions(self, *, by_ends: bool = True) -> dict[object, int]:
        """Every key that names an edge. A pair names the first edge written that way, if any is."""
        ids = range(len(self.pairs)) if self.edge_ids is None else self.edge_ids
        position_of: dict[object, int] = {edge_id: edge for edge, edge_id in enumerate(ids)}
        if by_ends:
            pairs = self.labeled_pairs()
            for edge, pair in enumerate(pairs):
                position_of.setdefault(pair, edge)
            for edge, ((u, v), key) in enumerate(zip(pairs, self.parallel_keys(), strict=True)):
                for name in ((v, u), frozenset((u, v)), (u, v, key), (v, u, key)):
                    position_of.setdefault(name, edge)
        return position_of
