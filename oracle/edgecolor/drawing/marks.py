"""How each kind of thing looks. Nothing is told by hue alone: there is a number, shape or word."""

import colorsys
from collections.abc import Sequence

from edgecolor.drawing import svg
from edgecolor.drawing.contents import FanKind
from edgecolor.drawing.geometry import Point, direction
from edgecolor.drawing.placement import Box, Curve, text_width

INK, SOFT_INK, FAINT, PAPER, ALARM = "#1c2430", "#566173", "#d5dae1", "#ffffff", "#c4122f"
SHADE = "#454f5f"  # of a vertex of I_α


def _further_paint(index: int) -> tuple[str, str]:
    """Hues a golden angle apart, dark and light by turns."""
    lightness, ink = (0.74, INK) if index % 2 else (0.27, PAPER)
    channels = colorsys.hls_to_rgb(index * 0.381966 % 1, lightness, 0.65)
    return f"#{bytes(round(255 * channel) for channel in channels).hex()}", ink


# The first six are from Okabe and Ito's palette for color-blind readers, and the next six from
# Paul Tol's. Each comes with the ink that can be read on it. After the last they repeat.
PALETTE = (
    ("#0072b2", PAPER),
    ("#e69f00", INK),
    ("#009e73", "#000000"),
    ("#cc79a7", INK),
    ("#56b4e9", INK),
    ("#d55e00", "#000000"),
    ("#332288", PAPER),
    ("#999933", INK),
    ("#882255", PAPER),
    ("#44aa99", INK),
    ("#ddcc77", INK),
    ("#117733", PAPER),
    *map(_further_paint, range(36)),
)

# Fill, outline, and how far the patch reaches beyond the edges and the vertices.
_FANS: dict[FanKind, tuple[str, str, int, int]] = {
    "c-fan": ("#e4edf7", "#86a3c6", 15, 10),
    "u-fan": ("#efe7f8", "#8f74bf", 15, 10),
    "current": ("#fff4c7", "#d9b43c", 11, 6),
}


def hue(color: int) -> tuple[str, str]:
    """A color's paint, and the ink for text on it."""
    return PALETTE[(color - 1) % len(PALETTE)]


def stroke(curve: Curve, paint: str, width: float, dashes: str | None = None) -> str:
    """A line along an edge."""
    shape = f"M{svg.pair(curve.start)}Q{svg.pair(curve.control)} {svg.pair(curve.end)}"
    return svg.element(
        "path", d=shape, fill="none", stroke=paint, stroke_width=width, stroke_dasharray=dashes
    )


def edge(curve: Curve, color: int | None) -> str:
    """Solid in its color, or dashed."""
    if color is None:
        return stroke(curve, SOFT_INK, 2, "5 7")
    return stroke(curve, hue(color)[0], 4.5)


def badge(at: Point, words: str, color: int | None, *, changed: bool = False) -> str:
    """The number on an edge."""
    paint, ink = (PAPER, INK) if color is None else hue(color)
    half = complex(max(9.5, text_width(words, 12) / 2 + 3), 9.5)
    rim = svg.rounded(at, half + 3 + 3j, 7, fill=PAPER, stroke=INK, stroke_width=2)
    outline = SOFT_INK if color is None and not changed else PAPER
    face = svg.rounded(at, half, 5, fill=paint, stroke=outline)
    return (rim if changed else "") + face + svg.text(words, at, 12.5, ink, font_weight=700)


def chip(at: Point, color: int, *, in_play: bool = False) -> str:
    """A missing color: a hollow ring. Those of α and β are heavier."""
    ring = svg.rounded(
        at, 7.8 + 7.8j, 7.8, fill=PAPER, stroke=hue(color)[0], stroke_width=2.6 if in_play else 1.3
    )
    size, weight = 10.5 if color < 10 else 9, 700 if in_play else None
    return ring + svg.text(str(color), at, size, INK if in_play else SOFT_INK, font_weight=weight)


def outline(box: Box, beyond: float, **attributes: str | float | None) -> str:
    """The shape of a vertex, grown by `beyond`."""
    half = box.half + complex(beyond, beyond)
    return svg.rounded(box.center, half, half.imag, **attributes)


def fan(kind: FanKind, curves: Sequence[Curve], vertices: Sequence[Box]) -> str:
    """One patch under the fan's edges and vertices."""
    fill, border, edge_reach, vertex_reach = _FANS[kind]
    rim = [stroke(curve, border, 2 * edge_reach + 2.8) for curve in curves]
    rim += [
        outline(b, vertex_reach, fill="none", stroke=border, stroke_width=2.8) for b in vertices
    ]
    dashes = "3 3" if kind == "u-fan" else None
    return (
        svg.element("g", *rim, stroke_dasharray=dashes, stroke_linecap="butt")
        + "".join(stroke(curve, fill, 2 * edge_reach) for curve in curves)
        + "".join(outline(box, vertex_reach, fill=fill) for box in vertices)
    )


def rails(curves: Sequence[Curve], vertices: Sequence[Box], paint: str = INK) -> str:
    """A line on either side of the edges, and around the vertices."""
    return "".join(
        "".join(stroke(curve, layer, 12 + 2 * rim) for curve in curves)
        + "".join(outline(box, 3 + rim, fill=layer) for box in vertices)
        for layer, rim in ((paint, 1.6 if paint == INK else 3), (PAPER, 0))
    )


def dotted_rails(curves: Sequence[Curve], vertices: Sequence[Box]) -> str:
    """The same, for a path that is done with."""
    rim = [stroke(curve, SOFT_INK, 16) for curve in curves]
    rim += [outline(box, 4, fill="none", stroke=SOFT_INK, stroke_width=2) for box in vertices]
    return (
        svg.element("g", *rim, stroke_dasharray="2 3", stroke_linecap="butt")
        + "".join(stroke(curve, PAPER, 12) for curve in curves)
        + "".join(outline(box, 3, fill=PAPER) for box in vertices)
    )


def burst(box: Box) -> str:
    """The jagged ring of a damaged vertex."""
    corners = []
    for step in range(28):
        way, beyond = direction(step / 28), 4 if step % 2 else 11
        reach = complex(way.real * (box.half.real + beyond), way.imag * (box.half.imag + beyond))
        corners.append(svg.pair(box.center + reach))
    return svg.element("polygon", points=" ".join(corners), fill=ALARM)
