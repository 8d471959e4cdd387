"""Points as complex numbers, with y pointing down as in SVG."""

import math
from collections.abc import Sequence

Point = complex


def length(vector: Point) -> float:
    """Unlike `abs`, this is rounded the same way on every machine."""
    return math.sqrt(vector.real * vector.real + vector.imag * vector.imag)


def direction(turns: float) -> Point:
    """A unit vector, cut to the digits on which every math library agrees."""
    return complex(round(math.cos(math.tau * turns), 6), round(math.sin(math.tau * turns), 6))


def nearest_on(start: Point, end: Point, point: Point) -> Point:
    """The point of a segment that is nearest to `point`."""
    along = end - start
    squared = along.real * along.real + along.imag * along.imag
    share = ((point - start) * along.conjugate()).real / (squared or 1)
    return start if share <= 0 else end if share >= 1 else start + along * share


def cross(a: Point, b: Point, c: Point, d: Point) -> bool:
    """Whether the segments ab and cd cross."""

    def side(start: Point, end: Point, point: Point) -> float:
        return ((point - start) * (end - start).conjugate()).imag

    return side(a, b, c) * side(a, b, d) < 0 and side(c, d, a) * side(c, d, b) < 0


def bounds(points: Sequence[Point]) -> tuple[Point, Point]:
    """The top left and bottom right corners of the box around the points."""
    xs, ys = [point.real for point in points] or [0], [point.imag for point in points] or [0]
    return complex(min(xs), min(ys)), complex(max(xs), max(ys))
