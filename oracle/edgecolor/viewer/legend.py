"""The key to the marks, drawn with the marks themselves."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from edgecolor.viewer import marks
from edgecolor.viewer.scene import FanKind, Scene
from edgecolor.viewer.sheet import Box, Curve
from edgecolor.viewer.svg import element

SAMPLE_SIZE = 34 + 28j  # each sample is centered on 0

_LINE = Curve(-14 + 0j, 0j, 14 + 0j)
_STUB = Curve(-6 + 0j, 0j, 6 + 0j)
_DOT = Box(0j, 7 + 7j)


@dataclass(frozen=True)
class Key:
    """A mark, and what it stands for."""

    meaning: str
    sample: str
    is_in: Callable[[Scene], object]


def _small(sample: str) -> str:
    return element("g", sample, transform="scale(0.68)")


def _fan_key(meaning: str, kind: FanKind) -> Key:
    sample = _small(marks.fan(kind, [], [Box(0j, 12 + 6j)]))
    return Key(meaning, sample, lambda scene: any(fan.kind == kind for fan in scene.fans))


_KEYS = (
    Key(
        "color",
        marks.edge(_LINE, 1) + marks.badge(0j, "1", 1),
        lambda scene: any(scene.colors.values()),
    ),
    Key("uncolored", marks.edge(_LINE, None), lambda scene: None in scene.colors.values()),
    Key("missing color", marks.chip(0j, 2), lambda scene: scene.palette),
    Key("just changed", marks.badge(0j, "1", 1, changed=True), lambda scene: scene.changed),
    _fan_key("current fan", "current"),
    _fan_key("c-fan of the collection", "c-fan"),
    _fan_key("u-fan of the collection", "u-fan"),
    Key("αβ-path", marks.rails([_STUB], []) + marks.edge(_STUB, 1), lambda scene: scene.paths),
    Key(
        "damaged",
        _small(marks.burst(_DOT) + marks.outline(_DOT, 1, fill=marks.PAPER)),
        lambda scene: scene.damaged is not None,
    ),
    Key(
        "witness",
        marks.rails([_STUB], [], marks.ALARM),
        lambda scene: scene.witness.edges or scene.witness.vertices,
    ),
)


def keys_for(scenes: Iterable[Scene]) -> list[Key]:
    """The keys to the marks that these scenes use."""
    listed = list(scenes)
    return [key for key in _KEYS if any(map(key.is_in, listed))]
