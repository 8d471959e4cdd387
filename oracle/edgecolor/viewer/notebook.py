"""The pictures by which results and verdicts show themselves in Jupyter."""

from collections.abc import Hashable, Sequence
from itertools import count

from edgecolor.graphs.labeled import LabeledGraph
from edgecolor.viewer import limits
from edgecolor.viewer.drawing import Drawing
from edgecolor.viewer.layout import layout
from edgecolor.viewer.plate import Panel, notice, plate
from edgecolor.viewer.scene import Scene, witness_of
from edgecolor.viewer.sheet import Sheet
from edgecolor_invariants.violations import Violation, printable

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


def picture(
    title: str,
    graph: LabeledGraph,
    colors: Sequence[Hashable],
    captions: Sequence[str] = (),
    violations: Sequence[Violation] = (),
) -> str:
    """The colored graph with the witnesses marked, or a notice that it is too large."""
    if len(captions) > _MOST_CAPTIONS:
        captions = [*captions[: _MOST_CAPTIONS - 1], "… and more: print the verdict to read on."]
    vertices, edges = len(graph.labels), len(graph.edges)
    if not limits.can_draw(vertices, edges):
        refusal = (
            f"Not drawn: the graph has {vertices:,} vertices and {edges:,} edges, and the limit "
            f"is {limits.DRAWN_VERTICES} vertices and {limits.DRAWN_EDGES} edges."
        )
        return notice(title, [*captions, refusal])
    number_of = _numbered(colors)
    scene = Scene(
        {edge: number_of.get(color) for edge, color in enumerate(colors)},
        color_names={number: printable(color) for color, number in number_of.items()},
        witness=witness_of(graph.labels, violations),
    )
    drawing = Drawing(Sheet(graph, layout(vertices, graph.edges), 0))
    return plate(title, "", drawing, [Panel(scene, "", captions)])


def _numbered(colors: Sequence[Hashable]) -> dict[Hashable, int]:
    """Colors from 1 keep the paint that they have on a page; any others take the paints left."""
    used = [color for color in dict.fromkeys(colors) if color is not None]
    own: dict[Hashable, int] = {color: color for color in used if type(color) is int and color > 0}
    if len(own) == len(used):
        return own
    named = {color: _PAINT_CALLED[color] for color in used if color in _PAINT_CALLED}
    free = (number for number in count(1) if number not in named.values())
    return {color: named.get(color) or next(free) for color in used}
