"""A picture that stands alone: pictures two abreast, with a title, captions and the key."""

import math
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from edgecolor.drawing import legend, marks, svg
from edgecolor.drawing.contents import Contents
from edgecolor.drawing.painter import Painter

_PAD = 20
_GUTTER = 36
_LINE = 18
_CHARACTER = 6.4  # the mean width of a caption's letters, with some to spare
_NARROWEST = 300


@dataclass(frozen=True)
class Panel:
    """Each of `captions` starts a new line."""

    contents: Contents
    heading: str = ""
    captions: Sequence[str] = ()


def figure_svg(title: str, subtitle: str, painter: Painter, panels: Sequence[Panel]) -> str:
    """An SVG file. It has a white ground, so that it can be read on a dark page."""
    placement = painter.placement
    column = max(placement.size.real, _NARROWEST if len(panels) > 1 else 1.5 * _NARROWEST)
    width = min(len(panels), 2) * (column + _GUTTER) - _GUTTER
    parts, bottom = _heading(title, subtitle, width)
    for first in range(0, len(panels), 2):
        top = bottom + (_LINE if first else 0)
        for index, panel in enumerate(panels[first : first + 2]):
            part, end = _panel(painter, panel, complex(index * (column + _GUTTER), top), column)
            parts.append(part)
            bottom = max(bottom, end)
        if len(panels) > first + 1:
            parts.append(_arrow(complex(width / 2, top + 22 + placement.size.imag / 2)))
    key, bottom = _key([panel.contents for panel in panels], bottom + 12, width)
    return _framed(title, [*parts, key], complex(width, bottom))


def notice(title: str, lines: Sequence[str]) -> str:
    """Words alone, in the place of a picture."""
    width = 2 * _NARROWEST
    parts, top = _heading(title, "", width)
    words, bottom = _paragraphs(lines, complex(0, top), width)
    return _framed(title, [*parts, words], complex(width, bottom))


def _framed(title: str, parts: Sequence[str], size: complex) -> str:
    pad = complex(_PAD, _PAD)
    ground = svg.rounded(
        size / 2, size / 2 + pad - 0.5 - 0.5j, 10, fill=marks.PAPER, stroke=marks.FAINT
    )
    lines = (f"\n{part}" for part in (ground, *parts) if part)
    return svg.document(-pad, size + 2 * pad, *lines, "\n", label=title) + "\n"


def _heading(title: str, subtitle: str, width: float) -> tuple[list[str], float]:
    lines = textwrap.wrap(title, int(width / 10))
    parts = [
        svg.text(
            line, complex(0, 8 + 22 * row), 17, marks.INK, font_weight=700, text_anchor="start"
        )
        for row, line in enumerate(lines)
    ]
    words, bottom = _paragraphs([subtitle], complex(0, 22 * len(lines)), width, marks.SOFT_INK)
    return [*parts, words], bottom + 10


def _panel(painter: Painter, panel: Panel, corner: complex, width: float) -> tuple[str, float]:
    placement, heading = painter.placement, ""
    if panel.heading:
        at, words = corner + 10j, panel.heading.upper()
        heading = svg.text(
            words, at, 11, marks.SOFT_INK, font_weight=700, text_anchor="start", letter_spacing=1
        )
        corner += 22j
    shift = corner + (width - placement.size.real) / 2 - placement.corner
    pieces = (f"\n{piece}" for piece in painter.pieces(panel.contents) if piece)
    picture = svg.element("g", *pieces, transform=f"translate({svg.pair(shift)})")
    captions, bottom = _paragraphs(panel.captions, corner + placement.size.imag * 1j, width)
    return heading + picture + captions, bottom


def _paragraphs(
    paragraphs: Sequence[str], corner: complex, width: float, ink: str = marks.INK
) -> tuple[str, float]:
    columns = int(width / _CHARACTER)
    lines = [
        line
        for paragraph in paragraphs
        for line in textwrap.wrap(paragraph, columns, break_on_hyphens=False)
    ]
    written = (
        svg.prose(line, corner + (row + 0.5) * _LINE * 1j, 13, ink)
        for row, line in enumerate(lines)
    )
    return "\n".join(written), corner.imag + len(lines) * _LINE


def _arrow(at: complex) -> str:
    shape = f"M{svg.pair(at - 4 - 9j)}l9 9l-9 9"
    return svg.element("path", d=shape, fill="none", stroke="#9aa3b0", stroke_width=2.5)


def _key(pictures: Sequence[Contents], top: float, width: float) -> tuple[str, float]:
    sample = legend.SAMPLE_SIZE
    parts, x, y = [], 0.0, top + 8 + sample.imag / 2
    for key in legend.keys_for(pictures):
        needed = sample.real + 4 + math.ceil(5.8 * len(key.meaning))
        if x and x + needed > width:
            x, y = 0.0, y + sample.imag
        at = complex(x + sample.real / 2, y)
        parts.append(svg.element("g", key.sample, transform=f"translate({svg.pair(at)})"))
        words_at = complex(x + sample.real + 2, y)
        parts.append(svg.prose(key.meaning, words_at, 12, marks.SOFT_INK))
        x += needed + 12
    if not parts:
        return "", top
    rule = svg.element("path", d=f"M0 {svg.number(top)}H{svg.number(width)}", stroke=marks.FAINT)
    return "\n".join([rule, *parts]), y + 6
