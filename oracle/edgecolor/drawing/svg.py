"""SVG as text. Every attribute and every piece of text is escaped here."""

import re
from html import escape

from edgecolor.drawing.geometry import Point

FONT = "Helvetica, Arial, sans-serif"
MATH_FONT = "Georgia, 'Times New Roman', serif"


def number(value: float) -> str:
    """To a tenth of a pixel. The nudge keeps halves, which are common, off the rounding edge."""
    return f"{round(value + 1e-4, 1) + 0.0:.1f}".removesuffix(".0")


def pair(point: Point) -> str:
    """`x y`."""
    return f"{number(point.real)} {number(point.imag)}"


def element(name: str, /, *children: str, **attributes: str | float | None) -> str:
    """`stroke_width=2` becomes `stroke-width="2"`; `None` is left out. Children are markup."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_value(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    inside = "".join(children)
    return f"<{name}{written}>{inside}</{name}>" if inside else f"<{name}{written}/>"


def _value(value: str | float) -> str:
    return number(value) if isinstance(value, float) else escape(str(value))


def text(words: str, at: Point, size: float, fill: str, **attributes: str | float | None) -> str:
    """A line of text whose middle is level with `at`."""
    x, y = at.real, at.imag + 0.35 * size
    return element("text", escape(words), x=x, y=y, font_size=size, fill=fill, **attributes)


def prose(words: str, at: Point, size: float, fill: str) -> str:
    """A line that starts at `at`, with the paper's I_α set as a subscript."""
    lowered = element("tspan", "α", baseline_shift="-20%", font_size="80%")
    line = text(words, at, size, fill, text_anchor="start")
    return re.sub(r"\bI_α", f"I{lowered}", line)


def tooltip(words: str) -> str:
    """Shown while the pointer rests on the element that holds it."""
    return element("title", escape(words))


def rounded(center: Point, half: Point, radius: float, **attributes: str | float | None) -> str:
    """A rectangle with round corners."""
    corner, size = center - half, 2 * half
    x, y, width, height = corner.real, corner.imag, size.real, size.imag
    return element("rect", x=x, y=y, width=width, height=height, rx=radius, **attributes)


def document(corner: Point, size: Point, *children: str, label: str | None = None) -> str:
    """An `<svg>` that shows this box at its natural size."""
    return element(
        "svg",
        *children,
        xmlns="http://www.w3.org/2000/svg",
        viewBox=f"{pair(corner)} {pair(size)}",
        width=size.real,
        height=size.imag,
        font_family=FONT,
        text_anchor="middle",
        stroke_linecap="round",
        role="img" if label else None,
        aria_label=label,
    )
