"""Definition 12, the α-collection, and the damage that a flip can do to one (§9)."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from edgecolor_invariants.definitions.coloring import Color, Edge, IndexedColoring, Vertex, View
from edgecolor_invariants.definitions.fans import CFan, Fan, primed_c_fan_flaw, u_fan_flaw
from edgecolor_invariants.definitions.flaws import Flaw

__all__: list[str] = []


@dataclass(frozen=True, slots=True)
class Damage:
    """The far end of the last flip, where α and `beta` have just changed places.

    This is the one in-between state of a collection: the fan that holds `vertex` may be
    malformed, provided that it is well-formed once α and β are exchanged back at that vertex.
    """

    vertex: Vertex
    beta: Color


def collection_flaw(
    graph: IndexedColoring, alpha: Color, fans: Iterable[Fan], damage: Damage | None
) -> Flaw | None:
    """Definition 12, allowing for `damage` if it is given."""
    center_of: dict[Vertex, Vertex] = {}
    for fan in fans:
        vertices = vertices_of(fan)
        if (flaw := fit_flaw(alpha, center_of, fan.alpha, fan.center, vertices)) is not None:
            return flaw
        if (flaw := flaw_allowing(graph, fan, damage, member_flaw)) is not None:
            return flaw
        for vertex in vertices:
            center_of[vertex] = fan.center
    return None


def vertices_of(fan: Fan) -> tuple[Vertex, ...]:
    """The center and the leaves."""
    return (fan.center, *fan.leaves)


def fit_flaw(
    alpha: Color,
    center_of: Mapping[Vertex, Vertex],
    own_alpha: Color,
    center: Vertex,
    vertices: Iterable[Vertex],
) -> Flaw | None:
    """These vertices of a fan can join a collection whose vertices are those of `center_of`."""
    if own_alpha != alpha:
        return Flaw("alpha-collection", "other-alpha", (center, own_alpha, alpha))
    for vertex in vertices:
        if vertex in center_of:
            return Flaw("alpha-collection", "shared-vertex", (vertex, center_of[vertex], center))
    return None


def member_flaw(graph: View, fan: Fan) -> Flaw | None:
    """The fan is a primed c-fan or a u-fan."""
    if isinstance(fan, CFan):
        return primed_c_fan_flaw(graph, fan)
    return u_fan_flaw(graph, fan)


def flaw_allowing(
    graph: IndexedColoring,
    fan: Fan,
    damage: Damage | None,
    decide: Callable[[View, Fan], Flaw | None],
) -> Flaw | None:
    """The fan passes `decide` as the graph is, or else with the damage undone."""
    flaw = decide(graph, fan)
    if flaw is None or damage is None:
        return flaw
    if min(fan.alpha, damage.beta) < 1 or max(fan.alpha, damage.beta) > graph.palette:
        return flaw  # no flip exchanges these
    return decide(Undamaged(graph, damage.vertex, fan.alpha, damage.beta), fan)


@dataclass(frozen=True, slots=True)
class Undamaged:
    """A view of a graph in which α and β are exchanged at one vertex."""

    graph: IndexedColoring
    vertex: Vertex
    alpha: Color
    beta: Color

    def color_of(self, edge: Edge) -> Color | None:
        """c(e)."""
        color = self.graph.color_of(edge)
        if color is not None and self.vertex in self.graph.ends[edge]:
            return self._exchanged(color)
        return color

    def is_missing(self, color: Color, vertex: Vertex) -> bool:
        """Whether the color is in M(vertex)."""
        if vertex == self.vertex:
            return self.graph.is_missing(self._exchanged(color), vertex)
        return self.graph.is_missing(color, vertex)

    def edge_between(self, u: Vertex, v: Vertex) -> Edge | None:
        """The edge uv."""
        return self.graph.edge_between(u, v)

    def _exchanged(self, color: Color) -> Color:
        if color == self.alpha:
            return self.beta
        return self.alpha if color == self.beta else color
