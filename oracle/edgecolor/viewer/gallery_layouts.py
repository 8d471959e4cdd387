"""Where the vertices of the gallery's examples go, so that each fan looks like a fan."""

from edgecolor.drawing.geometry import Point


def gallery_layout(case: str) -> list[Point]:
    """A place for each vertex, in edge lengths."""
    return list(map(complex, _PLACES[case].split()))


# x+yj for each vertex in turn; y points down.
_PLACES = {
    "tour": (
        "-2.25+0.15j -1.9-1.35j -1.3-0.3j -1.6+1.2j -0.75-1.35j 0.15-0.75j 0.5+1j 1.05-1.35j "
        "0.95-0.1j 1.05+1.95j 2.05-1.45j 2.95-0.85j 1.85+0.2j 2.1+1.7j 2.75+0.65j -0.5+0.75j"
    ),
    "greedy-color": "0.55 0.95j 1.1+0.95j 2.75 2.2+0.95j 3.3+0.95j",
    "color-one": "0 -0.85-0.6j -1.05j 0.85-0.6j",
    "random-color-one": "0.65-0.8j 1.75-0.8j 0 -0.65-0.8j",
    "color-many": "-1.5+1.2j -1.15+0.15j -0.3+1.15j 0 1-0.45j 1.3+1.15j 2 2.6+1j",
    "activate-c-fan/direct": "0 -0.65-0.8j 0.65-0.8j",
    "activate-c-fan/I": "0 0.45-1.15j -1.15-0.35j -0.55-1.15j 1.15-0.35j 1.45-1.4j",
    "activate-c-fan/II": "0 -1.05-0.55j -1.2j 1.05-0.55j",
    "make-collection-fan/2": "0 0.75-1j 0.75+1j 1.5",
    "merge-fans/I": "0 1.2j 0.65-0.85j 0.65+2.05j 1.3 1.3+1.2j",
    "merge-fans/II": "-1+0.55j -0.6-0.9j -0.6+1.6j 0 2.45j 0.6+1.6j 0.75-0.9j 1+0.55j",
    "merge-fans/III": "-1.25+0.3j -1.25+1.75j -1.05j 0 1.1j 1.25+0.3j 1.25+1.75j",
    "merge-fans/IV": "-2.35+1j -1.25+0.3j -1.25+1.75j -1.05j 0 1.1j 1.25+0.3j 1.25+1.75j",
    "activate-u-fan": "-1+0.55j -0.6-0.9j -0.6+1.6j 0 2.45j 0.6+1.6j 0.75-0.9j 1+0.55j",
    "activate-u-fan/own-leaf": "-1+0.55j -0.6-0.9j -0.6+1.6j 0 2.45j 0.6+1.6j 0.75-0.9j 1+0.55j",
    "disconnect-vertex/1": "-1.7+1.6j -1+0.55j -0.6+1.6j -0.35-1j 0 0.75+0.5j 1.3+1.6j 1.8-0.6j",
    "disconnect-vertex/2": "-3+0.8j -2.2+2.25j -1.85+1.15j -1.6 -0.75+0.95j 0 0.25+1.9j 1.15+0.8j",
    "disconnect-vertex/3a": (
        "-1.4+0.85j -1.3-0.35j -1+1.95j 0 1.05j 0.35+2.2j 1.05+1.3j 1.6+0.3j 1.95+1.9j 2.7+0.9j"
    ),
    "disconnect-vertex/3b": "-2.4-0.5j -1.25+0.3j -1.25+1.75j -1.05j 0 1.1j 1.25+0.3j 1.25+1.75j",
    "disconnect-vertex/replace-leaf": (
        "-2.45+0.75j -1.5-0.3j -1.2+1.15j 0 0.95j 1.95j 3.15j 1.2+1.25j 1.7-0.3j 2.45+0.75j"
    ),
}
