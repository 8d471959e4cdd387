"""`verify`: judge anybody's coloring by its properties."""

from dataclasses import replace

from edgecolor.api.bounds import colors_for_cap, resolve_bound, take_cap
from edgecolor.api.colors import ColorsLike, take_colors
from edgecolor.api.graphs import GraphLike, Vertex, take_graph
from edgecolor.api.optimality import judge_optimal
from edgecolor.api.options import Bound, Palette, one_of
from edgecolor.api.palettes import PALETTES, first_color, stray_color, without_marks
from edgecolor.api.verdict import Verdict, judge
from edgecolor.base.errors import InputError

__all__ = ["verify"]


def verify(
    graph: GraphLike[Vertex],
    colors: ColorsLike,
    bound: Bound | None = None,
    certificate: object = None,
    *,
    palette: Palette | None = None,
    effort: float = 1,
    per_color: int | None = None,
) -> Verdict[Vertex]:
    """Judge whether a coloring is proper, complete and within a bound on distinct colors.

    `colors` is in edge order, or maps edges (either way round) or edge indices to colors, or gives
    the edges of each color. `None`, an absent edge, and the largest 32- and 64-bit integers are
    uncolored; any other hashable value is a color, unless `palette` says where the integers start.
    The default bound is Δ+1, or 2Δ−1 if edges are parallel.

    With `per_color`, no color may have more edges than that. The default bound then rises to
    ⌈m/per_color⌉ if need be, and "optimal" means among the colorings that keep the cap.

    Under the bound "optimal", a search with this `effort` looks for a proof or a better coloring,
    unless `certificate` is a proof already. If it finds neither, `Undecided` is raised.
    """
    if palette is not None:
        one_of("palette", palette, PALETTES)
    is_optimal = isinstance(bound, str) and bound == "optimal"
    if certificate is not None and not is_optimal:
        raise InputError("a certificate serves only the bound 'optimal'; choose that bound")
    cap = take_cap(per_color)
    given = take_graph(graph)
    listed, notes = without_marks(take_colors(given, colors, first_color(palette)), palette)
    if is_optimal:
        verdict = judge_optimal(given, listed, certificate, effort, cap)
    else:
        least = colors_for_cap(given, cap) if bound is None else 0
        verdict = judge(given, listed, max(resolve_bound(given, bound), least), cap)
    # Too many colors never fit the palette; that is one fault, not two.
    if verdict.colors_used <= verdict.bound and (
        stray := stray_color(given, listed, verdict.bound, palette)
    ):
        verdict = replace(verdict, violations=[*verdict.violations, stray])
    return replace(verdict, notes=(*notes, *verdict.notes))
