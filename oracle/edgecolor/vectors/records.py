"""What the kinds of vector share: a short notation for states, and their common keys."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from edgecolor_invariants import InvariantViolation
from edgecolor_invariants.colorings import max_degree

Vector = dict[str, object]
Edges = Sequence[tuple[int, int]]


@dataclass(frozen=True)
class State:
    """A graph with a color, or `None`, for each edge."""

    edges: Edges
    colors: Sequence[int | None]

    @classmethod
    def parse(cls, text: str) -> "State":
        """In "01 0a:3", the edge 0-1 is uncolored and the edge 0-10 has color 3."""
        words = [word.partition(":") for word in text.split()]
        edges = [(int(ends[0], 36), int(ends[1], 36)) for ends, _, _ in words]
        return cls(edges, [int(color) if color else None for _, _, color in words])

    def as_keys(self) -> Vector:
        """The state as a vector holds it."""
        return graph_keys(self.edges) | {"colors": list(self.colors)}


def graph_keys(edges: Edges, vertices: int | None = None) -> Vector:
    """A graph as a vector holds it. By default it ends at the highest vertex with an edge."""
    return {
        "vertices": 1 + max(map(max, edges), default=-1) if vertices is None else vertices,
        "edges": [list(edge) for edge in edges],
        "max_degree": max_degree(edges),
    }


def verdict_keys(name: str, broken: str | None, check: Callable[[], None]) -> Vector:
    """`broken` is "rule/clause", or `None` if the vector is valid. The checker must agree."""
    rule, clause = broken.split("/") if broken else (None, None)
    found = message = None
    try:
        check()
    except InvariantViolation as error:
        found, message = error.rule, error.violation.message
    if found != rule:
        raise RuntimeError(f"the vector {name} is meant to break {rule}, but breaks {found}")
    return {"valid": rule is None, "rule": rule, "clause": clause, "message": message}
