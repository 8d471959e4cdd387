"""The keys that several kinds of vector share."""

from collections.abc import Callable, Sequence

from edgecolor.examples import StartState
from edgecolor_invariants import InvariantViolation
from edgecolor_invariants.colorings import max_degree

Vector = dict[str, object]
Edges = Sequence[tuple[int, int]]


def state_keys(state: StartState) -> Vector:
    """A graph and its colors as a vector holds them."""
    return graph_keys(state.edges) | {"colors": list(state.colors)}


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
