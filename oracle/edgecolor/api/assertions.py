"""`verify` as an assertion, for any test framework."""

import warnings

from edgecolor.api.colors import ColorsLike
from edgecolor.api.graphs import GraphLike
from edgecolor.api.options import Bound, Palette
from edgecolor.api.verifying import verify

__all__ = ["assert_valid"]


def assert_valid(
    graph: GraphLike,
    colors: ColorsLike,
    bound: Bound | None = None,
    certificate: object = None,
    *,
    palette: Palette | None = None,
    effort: float = 1,
    per_color: int | None = None,
) -> None:
    """Raise `AssertionError`, with the explanation, unless `verify` accepts the coloring.

    The notes on a coloring that passes are warnings.
    """
    __tracebackhide__ = True  # pytest then points at the caller's line
    verdict = verify(
        graph, colors, bound, certificate, palette=palette, effort=effort, per_color=per_color
    )
    if not verdict:
        raise AssertionError(f"the edge coloring is wrong:\n{verdict}")
    for note in verdict.notes:
        warnings.warn(note, stacklevel=2)
