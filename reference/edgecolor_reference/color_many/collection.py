"""The α-collection (§9, Definition 12)."""

from edgecolor_invariants.events import (
    AddCFan,
    AddLeaf,
    AddUFan,
    DiscardFan,
    RemoveLeaf,
    ShowCollection,
)
from edgecolor_reference.color_many.queues import Queues
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.fans import CFan, Fan, UFan
from edgecolor_reference.kinds import Color, Edge, Vertex

__all__ = ["Collection"]


class Collection:
    """Vertex-disjoint fans. `fan_of` has an entry for each vertex of V(C_α)."""

    def __init__(self, coloring: Coloring, alpha: Color) -> None:
        self.coloring, self.run, self.alpha = coloring, coloring.run, alpha
        self.fan_of: dict[Vertex, Fan] = {}
        self.queues = Queues(coloring)
        self.run.report(ShowCollection, self)

    def fans(self) -> list[Fan]:
        """Every fan, once."""
        self.run.steps += len(self.fan_of)
        return [fan for vertex, fan in self.fan_of.items() if vertex == fan.center]

    def add(self, fan: Fan) -> None:
        """Take in a primed c-fan or a u-fan."""
        for vertex in (fan.center, *fan.leaves):
            self.fan_of[vertex] = fan
        self.run.steps += 1 + len(fan.leaves)
        if isinstance(fan, CFan):
            self.run.report(AddCFan, fan.center)
        else:
            self.run.report(AddUFan, fan.center, tuple(fan.leaves))

    def discard(self, fan: Fan) -> None:
        """Drop a fan."""
        # O(|F|), where Lemmas 15 and 20 count constant time. A fan goes once, so O(m) in all.
        for vertex in (fan.center, *fan.leaves):
            del self.fan_of[vertex]
        self.queues.remove(fan)
        self.run.steps += 1 + len(fan.leaves)
        self.run.report(DiscardFan, fan.center)

    def add_leaf(self, fan: UFan, leaf: Vertex, edge: Edge) -> None:
        """Give a u-fan one more leaf, in constant time."""
        fan.leaves.add(leaf)
        fan.edge_to[leaf] = edge
        self.fan_of[leaf] = fan
        self.run.steps += 1
        self.run.report(AddLeaf, fan.center, leaf)

    def remove_leaf(self, fan: UFan, leaf: Vertex) -> Edge:
        """Take a leaf from a u-fan, in constant time, and return the edge to it."""
        fan.leaves.remove(leaf)
        del self.fan_of[leaf]
        self.run.steps += 1
        self.run.report(RemoveLeaf, fan.center, leaf)
        return fan.edge_to.pop(leaf)

    def is_damaged_at(self, vertex: Vertex) -> bool:
        """Whether a flip that ended at this vertex broke its fan. It takes constant time."""
        fan, coloring = self.fan_of[vertex], self.coloring
        alpha_is_missing = coloring.is_missing(self.alpha, at=vertex)
        if isinstance(fan, UFan):
            return alpha_is_missing if vertex == fan.center else not alpha_is_missing
        if vertex == fan.center:
            return not alpha_is_missing
        # A leaf of a c-fan must miss the color of the next edge, and the last leaf must miss β.
        following = fan.index_of[vertex] + 1
        needed = fan.beta if following == len(fan.edges) else coloring.colors[fan.edges[following]]
        assert needed is not None
        return not coloring.is_missing(needed, at=vertex)
