"""What `color` and `extend` return."""

from dataclasses import dataclass, field
from reprlib import repr as brief
from typing import Generic

from edgecolor.graphs.given import GivenGraph
from edgecolor.graphs.labeled import Label, LabeledGraph

__all__ = ["Extension", "Result"]


@dataclass(frozen=True)
class Result(Generic[Label]):
    """A complete coloring, and the record of the run that made it."""

    colors: list[int] = field(repr=False)  # one for each edge, in input order, from 1
    algorithm: str
    max_degree: int
    colors_used: int
    checks: dict[str, int] = field(repr=False)  # rule name → times checked
    cases: dict[str, int] = field(repr=False)  # case name → times taken
    steps: int  # elementary operations
    _given: GivenGraph = field(repr=False, compare=False)

    @property
    def graph(self) -> LabeledGraph[Label]:
        """The graph that events refer to. Isolated vertices are left out if over 100,000."""
        return self._given.labeled

    def as_mapping(self) -> dict[tuple[Label, ...], int]:
        """`(u, v)` → color. In a multigraph the keys are `(u, v, k)`, as in NetworkX."""
        return dict(zip(self._given.mapping_keys(), self.colors, strict=True))

    def as_matchings(self) -> list[list[tuple[Label, Label]]]:
        """The edges of each color that is used, in order of color. Each list is a matching."""
        edges_of: dict[int, list[tuple[Label, Label]]] = {}
        for edge, color in zip(self.graph.labeled_edges(), self.colors, strict=True):
            edges_of.setdefault(color, []).append(edge)
        return [edges_of[color] for color in sorted(edges_of)]

    def __repr__(self) -> str:
        facts = f"max_degree={self.max_degree}, colors_used={self.colors_used}"
        return f"Result(colors={brief(self.colors)}, algorithm={self.algorithm!r}, {facts})"

    def _repr_svg_(self) -> str:
        """Jupyter shows this."""
        from edgecolor.drawing import notebook_svg

        facts = f"Colors used: {self.colors_used}. Maximum degree: {self.max_degree}."
        return notebook_svg(f"Colored by {self.algorithm}", self.graph, self.colors, [facts])


@dataclass(frozen=True)
class Extension(Generic[Label]):
    """A partial coloring after one call of a procedure."""

    colors: list[int | None]
    procedure: str
    checks: dict[str, int] = field(repr=False)
    cases: dict[str, int]
    steps: int
    _given: GivenGraph = field(repr=False, compare=False)

    @property
    def graph(self) -> LabeledGraph[Label]:
        """The graph as it was colored."""
        return self._given.labeled

    def __repr__(self) -> str:
        facts = f"procedure={self.procedure!r}, uncolored={self.colors.count(None)}"
        return f"Extension(colors={brief(self.colors)}, {facts})"

    def _repr_svg_(self) -> str:
        """Jupyter shows this."""
        from edgecolor.drawing import notebook_svg

        facts = f"Edges still uncolored: {self.colors.count(None)}."
        return notebook_svg(f"After one call of {self.procedure}", self.graph, self.colors, [facts])
