"""Disconnect-Vertex: restore Preconditions 1 and 2 after an activation (§9)."""

from edgecolor_invariants.events import ExtendPath, FindPath, ShowPath
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.fans import CFan, UFan
from edgecolor_reference.kinds import Color, Vertex
from edgecolor_reference.run import procedure

__all__ = ["GrowingPath", "disconnect_vertex"]


class GrowingPath:
    """The αβ-path P. It keeps its ends and its vertex set, so no part of it is walked twice."""

    def __init__(self, coloring: Coloring, through: Vertex, alpha: Color, beta: Color) -> None:
        self._coloring = coloring
        one_way = coloring.walk(through, alpha, beta).vertices
        other_way = coloring.walk(through, beta, alpha).vertices
        self.ends = [one_way[-1], other_way[-1]]
        self.vertices = {*one_way, *other_way}
        coloring.run.report(FindPath, (*reversed(one_way), *other_way[1:]))
        coloring.run.report(ShowPath, self)

    def extend(self, end: Vertex, color: Color, other: Color) -> None:
        """Go on from an end, through its new edge of this `color`."""
        added = self._coloring.walk(end, color, other)
        self.ends[self.ends.index(end)] = added.end
        self.vertices.update(added.vertices)
        self._coloring.run.report(ExtendPath, tuple(added.vertices))

    def ends_in(self, collection: Collection) -> list[Vertex]:
        """The ends that lie in a fan."""
        return [end for end in self.ends if end in collection.fan_of]


@procedure
def disconnect_vertex(collection: Collection, vertex: Vertex, beta: Color) -> None:
    """Leave no end of the αβ-path through a vertex in a fan, in O(length(P)) time (Lemma 20)."""
    run = collection.run
    path = GrowingPath(collection.coloring, vertex, collection.alpha, beta)
    while in_fans := path.ends_in(collection):
        damaged = [end for end in in_fans if collection.is_damaged_at(end)]
        # If neither end is damaged, the prose leaves this free; the pseudocode takes e_2.
        end = run.choose("endpoint", damaged or in_fans)
        fan = collection.fan_of[end]
        if isinstance(fan, CFan) or len(fan.leaves) == 2:
            run.case("disconnect-vertex/1")
            collection.discard(fan)
        elif end != fan.center:
            run.case("disconnect-vertex/2")
            collection.remove_leaf(fan, end)
        else:
            _extend_through_center(collection, path, fan, beta)


def _extend_through_center(
    collection: Collection, path: GrowingPath, fan: UFan, beta: Color
) -> None:
    """Case 3: color an edge of the u-fan, so that P no longer ends at its center."""
    run, coloring, alpha = collection.run, collection.coloring, collection.alpha
    leaf = run.choose("leaf", fan.leaves)
    if leaf in path.vertices:  # it is the other end of P, and the edge would close a cycle
        run.case("disconnect-vertex/replace-leaf")
        leaf = run.choose("leaf", (other for other in fan.leaves if other not in path.vertices))
    edge = collection.remove_leaf(fan, leaf)
    if coloring.is_missing(alpha, at=fan.center):
        run.case("disconnect-vertex/3a")
        coloring.color(edge, alpha)
        path.extend(fan.center, alpha, beta)
    else:
        run.case("disconnect-vertex/3b")
        coloring.flip_path_from(leaf, alpha, beta)
        coloring.color(edge, beta)
        path.extend(fan.center, beta, alpha)
    collection.queues.place(fan)  # β is no longer missing at its center
