"""`verify` as an assertion, for any test framework."""

from edgecolor.api.colors import ColorsLike
from edgecolor.api.graphs import GraphLike
from edgecolor.api.verdict import verify

__all__ = ["assert_valid"]


def assert_valid(graph: GraphLike, colors: ColorsLike, bound: str | int | None = None) -> None:
    """Raise `AssertionError`, with the explanation, unless `verify` accepts the coloring."""
    __tracebackhide__ = True  # pytest then points at the caller's line
    verdict = verify(graph, colors, bound)
    if not verdict:
        raise AssertionError(f"the edge coloring is wrong:\n{verdict}")
