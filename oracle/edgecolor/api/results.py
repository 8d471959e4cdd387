"""What `color` and `extend` return."""

from collections.abc import Hashable
from dataclasses import dataclass, field

from edgecolor.api.graphs import GivenGraph
from edgecolor.graphs.labeled import LabeledGraph

__all__ = ["Extension", "Result"]


@dataclass(frozen=True)
class Result:
    """A complete coloring, and the record of the run that made it."""

    colors: list[int]  # one for each edge, in input order, from 1
    algorithm: str
    max_degree: int
    colors_used: int
    checks: dict[str, int] = field(repr=False)  # rule name → times checked
    cases: dict[str, int] = field(repr=False)  # case name → times taken
    steps: int  # elementary operations
    _given: GivenGraph = field(repr=False, compare=False)

    @property
    def graph(self) -> LabeledGraph:
        """The graph as it was colored."""
        return self._given.labeled

    def as_mapping(self) -> dict[tuple[Hashable, ...], int]:
        """`(u, v)` → color. In a multigraph the keys are `(u, v, k)`, as in NetworkX."""
        return dict(zip(self._given.mapping_keys(), self.colors, strict=True))

    def as_matchings(self) -> list[list[tuple[Hashable, Hashable]]]:
        """The edges of each color that is used, in order of color. Each list is a matching."""
        edges_of: dict[int, list[tuple[Hashable, Hashable]]] = {}
        for edge, color in zip(self.graph.labeled_edges(), self.colors, strict=True):
            edges_of.setdefault(color, []).append(edge)
        return [edges_of[color] for color in sorted(edges_of)]

    def _repr_svg_(self) -> str:
        """Jupyter shows this."""
        from edgecolor.viewer.notebook import picture

        facts = f"Colors used: {self.colors_used}. Maximum degree: {self.max_degree}."
        return picture(f"Colored by {self.algorithm}", self.graph, self.colors, [facts])


@dataclass(frozen=True)
class Extension:
    """A partial coloring after one call of a procedure."""

    colors: list[int | None]
    procedure: str
    checks: dict[str, int] = field(repr=False)
    cases: dict[str, int]
    steps: int
    _given: GivenGraph = field(repr=False, compare=False)

    @property
    def graph(self) -> LabeledGraph:
        """The graph as it was colored."""
        return self._given.labeled

    def _repr_svg_(self) -> str:
        """Jupyter shows this."""
        from edgecolor.viewer.notebook import picture

        facts = f"Edges still uncolored: {self.colors.count(None)}."
        return picture(f"After one call of {self.procedure}", self.graph, self.colors, [facts])
