"""c-fans, primed c-fans, u-fans and α-collections, each set into a drawn partial coloring."""

from collections.abc import Sequence, Set
from typing import TypeVar

from hypothesis import strategies as st
from hypothesis.errors import InvalidArgument

from edgecolor.strategies.canvas import Canvas
from edgecolor.strategies.plain import partial_colorings
from edgecolor.strategies.values import ColoredCollection, ColoredFan, Graph
from edgecolor_invariants import CFan, UFan

__all__ = ["alpha_collections", "c_fans", "primed_c_fans", "u_fans"]

T = TypeVar("T")

_EDGE = [(0, 1)]
_CLAW = [(0, 1), (0, 2), (0, 3)]  # a u-fan has two leaves, and a third edge that has color α


@st.composite
def c_fans(draw: st.DrawFn, *, max_vertices: int = 10) -> ColoredFan[CFan]:
    """c-fans (Definition 5) of any length, maximal or not."""
    canvas = _canvas(draw, max_vertices, _EDGE)
    alpha, center, leaves = _first_edge(draw, canvas)
    spokes = canvas.colors[center]
    while following := [
        leaf
        for leaf, color in spokes.items()
        if color is not None and leaf not in leaves and canvas.is_missing(color, leaves[-1])
    ]:
        if draw(st.integers(0, 5)) == 5:
            break
        leaves.append(_pick(draw, following))
    return ColoredFan(canvas.coloring(), CFan(alpha, center, tuple(leaves)))


@st.composite
def primed_c_fans(draw: st.DrawFn, *, max_vertices: int = 10) -> ColoredFan[CFan]:
    """Primed c-fans (Definition 6): β is missing at the center, or is on an edge of the fan."""
    canvas = _canvas(draw, max_vertices, _EDGE)
    alpha, center, leaves = _first_edge(draw, canvas)
    fan = _primed(draw, canvas, alpha, center, leaves, frozenset())
    assert fan is not None
    return ColoredFan(canvas.coloring(), fan)


@st.composite
def u_fans(draw: st.DrawFn, *, max_vertices: int = 10) -> ColoredFan[UFan]:
    """u-fans (Definition 11)."""
    canvas = _canvas(draw, max_vertices, _CLAW)
    center = _pick(draw, [vertex for vertex, spokes in canvas.colors.items() if len(spokes) >= 3])
    fan = _u_fan(draw, canvas, _pick(draw, canvas.palette), center, frozenset(), frozenset())
    assert fan is not None
    return ColoredFan(canvas.coloring(), fan)


@st.composite
def alpha_collections(draw: st.DrawFn, *, max_vertices: int = 14) -> ColoredCollection:
    """α-collections (Definition 12), from empty to a mix of several c-fans and u-fans.

    No c-fan is primed by α itself. The definition allows that, but no stage would activate it.
    """
    canvas = _canvas(draw, max_vertices, _EDGE)
    alpha = _pick(draw, canvas.palette)
    fans: list[CFan | UFan] = []
    used: set[int] = set()
    pinned: set[int] = set()  # the far ends of the α-edges at u-fans' centers, which must stay
    for center in _by_degree(canvas):
        # The simplest draw builds a fan, so a fan survives the removal of an unrelated edge.
        kind = None if center in used else _pick(draw, [_c_fan, _u_fan, None])
        fan = kind(draw, canvas, alpha, center, used, pinned) if kind else None
        if fan is not None:
            fans.append(fan)
            used.update(fan.leaves, [center])
            if (far_end := canvas.across(alpha, center)) is not None:
                pinned.add(far_end)
    return ColoredCollection(canvas.coloring(), alpha, fans)


def _pick(draw: st.DrawFn, options: Sequence[T]) -> T:
    return options[draw(st.integers(0, len(options) - 1))]


def _by_degree(canvas: Canvas) -> list[int]:
    """Hypothesis favors the first option, and the highest degree has room for the longest fan."""
    return sorted(canvas.colors, key=lambda vertex: -len(canvas.colors[vertex]))


def _canvas(draw: st.DrawFn, max_vertices: int, star: list[tuple[int, int]]) -> Canvas:
    """A partial coloring. The `star` is added to it if no vertex has so high a degree."""
    if max_vertices <= len(star):
        raise InvalidArgument(f"this needs max_vertices of {len(star) + 1} or more")
    graph, colors = draw(partial_colorings(min_vertices=len(star) + 1, max_vertices=max_vertices))
    present = set(map(frozenset, graph))
    added = [edge for edge in star if frozenset(edge) not in present]
    canvas = Canvas(
        graph if graph.max_degree >= len(star) else Graph(graph.vertices, graph.edges + added)
    )
    for (u, v), color in zip(graph, colors, strict=True):
        canvas.paint(u, v, color)
    return canvas


def _first_edge(draw: st.DrawFn, canvas: Canvas) -> tuple[int, int, list[int]]:
    """α, the center and the leaves of a c-fan with one leaf."""
    center = _pick(draw, _by_degree(canvas))
    leaf = _pick(draw, list(canvas.colors[center]))
    canvas.paint(center, leaf, None)
    return _pick(draw, canvas.missing(center)), center, [leaf]


def _primed(
    draw: st.DrawFn,
    canvas: Canvas,
    alpha: int,
    center: int,
    leaves: list[int],
    barred: Set[int | None],
) -> CFan | None:
    """Grow a c-fan until it is primed, unless a leaf misses only `barred` colors."""
    while betas := [color for color in canvas.missing(leaves[-1]) if color not in barred]:
        # Most colors are missing at the center, and would end the fan at its first leaf.
        at_center = [color for color in betas if not canvas.is_missing(color, center)]
        beta = _pick(draw, at_center if at_center and draw(st.integers(0, 5)) < 5 else betas)
        following = canvas.across(beta, center)
        if following is None or following in leaves:
            return CFan(alpha, center, tuple(leaves), beta)
        leaves.append(following)
    return None


def _c_fan(
    draw: st.DrawFn, canvas: Canvas, alpha: int, center: int, used: Set[int], pinned: Set[int]
) -> CFan | None:
    """A primed c-fan that avoids the `used` vertices. It only uncolors, which harms no c-fan."""
    neighbors = [vertex for vertex in canvas.colors[center] if vertex not in used]
    if center in pinned or not neighbors:
        return None
    leaf = _pick(draw, neighbors)
    canvas.paint(center, leaf, None)
    canvas.free(alpha, center)
    barred = {alpha, *(color for v, color in canvas.colors[center].items() if v in used)}
    return _primed(draw, canvas, alpha, center, [leaf], barred)


def _u_fan(
    draw: st.DrawFn, canvas: Canvas, alpha: int, center: int, used: Set[int], pinned: Set[int]
) -> UFan | None:
    """A u-fan that avoids the `used` vertices. α appears only at vertices that are not used."""
    neighbors = [v for v in canvas.colors[center] if v not in used and v not in pinned]
    if canvas.is_missing(alpha, center) and len(neighbors) >= 3:
        canvas.paint(center, _pick(draw, neighbors), alpha)
    neighbors = [vertex for vertex in neighbors if canvas.colors[center][vertex] != alpha]
    if canvas.is_missing(alpha, center) or len(neighbors) < 2:
        return None
    leaves = draw(st.lists(st.sampled_from(neighbors), min_size=2, unique=True))
    for leaf in leaves:
        canvas.paint(center, leaf, None)
        canvas.free(alpha, leaf)
    return UFan(alpha, center, tuple(leaves))
