"""The key to the marks, drawn with the marks themselves."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from edgecolor.drawing import marks
from edgecolor.drawing.contents import Contents, FanKind
from edgecolor.drawing.placement import Box, Curve
from edgecolor.drawing.svg import element

SAMPLE_SIZE = 34 + 28j  # each sample is centered on 0

_LINE = Curve(-14 + 0j, 0j, 14 + 0j)
_STUB = Curve(-6 + 0j, 0j, 6 + 0j)
_DOT = Box(0j, 7 + 7j)


@dataclass(frozen=True)
class Key:
    """A mark, and what it stands for."""

    meaning: str
    sample: str
    is_in: Callable[[Contents], object]


def _small(sample: str) -> str:
    return element("g", sample, transform="scale(0.68)")


def _fan_key(meaning: str, kind: FanKind) -> Key:
    sample = _small(marks.fan(kind, [], [Box(0j, 12 + 6j)]))
    return Key(meaning, sample, lambda contents: any(fan.kind == kind for fan in contents.fans))


_KEYS = (
    Key(
        "color",
        marks.edge(_LINE, 1) + marks.badge(0j, "1", 1),
        lambda contents: any(contents.colors.values()),
    ),
    Key("uncolored", marks.edge(_LINE, None), lambda contents: None in contents.colors.values()),
    Key("missing color", marks.chip(0j, 2), lambda contents: contents.palette),
    Key("just changed", marks.badge(0j, "1", 1, changed=True), lambda contents: contents.changed),
    Key("in I_α", marks.outline(_DOT, 1, fill=marks.SHADE), lambda contents: contents.i_alpha),
    _fan_key("current fan", "current"),
    _fan_key("c-fan", "c-fan"),
    _fan_key("u-fan", "u-fan"),
    Key(
        "αβ-path", marks.rails([_STUB], []) + marks.edge(_STUB, 1), lambda contents: contents.paths
    ),
    Key(
        "disconnected path",
        marks.dotted_rails([_LINE], []) + marks.edge(_LINE, 1),
        lambda contents: contents.disconnected,
    ),
    Key(
        "damaged",
        _small(marks.burst(_DOT) + marks.outline(_DOT, 1, fill=marks.PAPER)),
        lambda contents: contents.damaged is not None,
    ),
    Key(
        "witness",
        marks.rails([_STUB], [], marks.ALARM),
        lambda contents: contents.witness.edges or contents.witness.vertices,
    ),
)


def keys_for(pictures: Iterable[Contents]) -> list[Key]:
    """The keys to the marks that these pictures use."""
    listed = list(pictures)
    return [key for key in _KEYS if any(map(key.is_in, listed))]
