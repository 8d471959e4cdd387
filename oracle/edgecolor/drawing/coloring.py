"""A picture of one coloring: as a file of its own, or as the display of a result in Jupyter."""

from collections.abc import Hashable, Sequence
from itertools import count

from edgecolor.base.errors import InputError
from edgecolor.drawing.contents import Contents, witness_of
from edgecolor.drawing.figure import Panel, figure_svg, notice
from edgecolor.drawing.layout import layout
from edgecolor.drawing.painter import Painter
from edgecolor.drawing.placement import Placement
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants.violations import Violation, printable

MOST_VERTICES, MOST_EDGES = 100, 300
_NOTEBOOK_VERTICES, _NOTEBOOK_EDGES = 60, 120  # a cell draws unasked, so it must be quick
_MOST_CAPTIONS = 6

# An edge whose color is called "red" should not be painted blue.
_PAINT_CALLED: dict[Hashable, int] = {
    "blue": 1,
    "orange": 2,
    "green": 3,
    "pink": 4,
    "cyan": 5,
    "red": 6,
    "purple": 7,
    "yellow": 11,
}


def require_drawable(graph: LabeledGraph) -> None:
    """Raise the `InputError` that `coloring_svg` would, before any work is spent on coloring."""
    if excess := _excess(graph, MOST_VERTICES, MOST_EDGES):
        raise InputError(f"too large to draw as SVG: {excess}")


def coloring_svg(
    graph: LabeledGraph, colors: Sequence[Hashable], title: str, captions: Sequence[str] = ()
) -> str:
    """An SVG file of the graph, with each edge painted and labeled by its color."""
    require_drawable(graph)
    return _drawn(title, graph, colors, captions, ())


def notebook_svg(
    title: str,
    graph: LabeledGraph,
    colors: Sequence[Hashable],
    captions: Sequence[str] = (),
    violations: Sequence[Violation] = (),
) -> str:
    """The colored graph with the witnesses marked, or a notice that it is too large."""
    if len(captions) > _MOST_CAPTIONS:
        captions = [*captions[: _MOST_CAPTIONS - 1], "… and more: print the verdict to read on."]
    if excess := _excess(graph, _NOTEBOOK_VERTICES, _NOTEBOOK_EDGES):
        return notice(title, [*captions, f"Not drawn: {excess}."])
    return _drawn(title, graph, colors, captions, violations)


def _excess(graph: LabeledGraph, most_vertices: int, most_edges: int) -> str | None:
    vertices, edges = len(graph.labels), len(graph.edges)
    if vertices <= most_vertices and edges <= most_edges:
        return None
    return (
        f"the graph has {vertices:,} vertices and {edges:,} edges, and the limit is "
        f"{most_vertices} vertices and {most_edges} edges"
    )


def _drawn(
    title: str,
    graph: LabeledGraph,
    colors: Sequence[Hashable],
    captions: Sequence[str],
    violations: Sequence[Violation],
) -> str:
    number_of = _numbered(colors)
    contents = Contents(
        {edge: number_of.get(color) for edge, color in enumerate(colors)},
        color_names={number: printable(color) for color, number in number_of.items()},
        witness=witness_of(graph.labels, violations),
    )
    painter = Painter(Placement(graph, layout(len(graph.labels), graph.edges), 0))
    panel = Panel(contents, "", list(map(printable, captions)))
    return figure_svg(printable(title), "", painter, [panel])


def _numbered(colors: Sequence[Hashable]) -> dict[Hashable, int]:
    """Colors from 1 keep the paint that they have on a page; any others take the paints left."""
    used = [color for color in dict.fromkeys(colors) if color is not None]
    own: dict[Hashable, int] = {color: color for color in used if type(color) is int and color > 0}
    if len(own) == len(used):
        return own
    named = {color: _PAINT_CALLED[color] for color in used if color in _PAINT_CALLED}
    free = (number for number in count(1) if number not in named.values())
    return {color: named.get(color) or next(free) for color in used}
