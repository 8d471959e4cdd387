"""The fixed places of everything in a graph's pictures, so that nothing moves between steps."""

import math
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import product

from edgecolor.drawing.geometry import Point, bounds, direction, length
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor_invariants.violations import printable

# In pixels.
EDGE_LENGTH = 124
VERTEX_RADIUS = 16
CHIP_PITCH = 19
_HALO = 11
_MARGIN = 14
_PARALLEL_GAP = 30
_NEARBY = 300

_LONGEST_LABEL = 12  # twice that, where no missing colors need the room
_MOST_CHIPS = 8


@dataclass(frozen=True)
class Box:
    """A rectangle. `half` holds half of its width and half of its height."""

    center: Point
    half: Point


@dataclass(frozen=True)
class Curve:
    """A quadratic curve, which is straight unless edges are parallel."""

    start: Point
    control: Point
    end: Point

    def at(self, t: float) -> Point:
        """From `start` at 0 to `end` at 1."""
        s = 1 - t
        return self.start * (s * s) + self.control * (2 * s * t) + self.end * (t * t)

    def points(self) -> list[Point]:
        """Close enough together to stand for the curve."""
        pieces = 2 + int(length(self.end - self.start) / 9)
        return [self.at(i / pieces) for i in range(pieces + 1)]


class Placement:
    """`palette` is the most colors that can be missing at a vertex; with 0, no room is kept."""

    def __init__(self, graph: LabeledGraph, places: Sequence[Point], palette: int) -> None:
        self.graph = graph
        self.names = [printable(label) for label in graph.labels]
        longest = _LONGEST_LABEL if palette else 2 * _LONGEST_LABEL
        self.labels = [shortened(name, longest) for name in self.names]
        widths = [max(VERTEX_RADIUS, text_width(label, 14) / 2 + 6) for label in self.labels]
        most_parallel = max(Counter(map(frozenset, graph.edges)).values(), default=1)
        down = EDGE_LENGTH + 1.5 * _PARALLEL_GAP * (most_parallel - 1)
        across = down + 2 * (max(widths, default=VERTEX_RADIUS) - VERTEX_RADIUS)
        self.vertices = [
            Box(complex(place.real * across, place.imag * down), complex(width, VERTEX_RADIUS))
            for place, width in zip(places, widths, strict=True)
        ]
        self.curves = _curves(graph.edges, [box.center for box in self.vertices])
        self.edge_between = {frozenset(ends): edge for edge, ends in enumerate(graph.edges)}
        self.most_chips = min(palette, _MOST_CHIPS)
        self.chip_columns = self.most_chips if palette <= 3 else math.ceil(self.most_chips / 2)

        crowd = _Crowd()
        for box in self.vertices:
            crowd.add_box(Box(box.center, box.half - 2 - 2j))
        for edge, curve in enumerate(self.curves):
            crowd.add(curve.points(), edge)
        self.badges = [crowd.take(_along(curve), edge) for edge, curve in enumerate(self.curves)]
        self.chips: list[Box] = []
        self.tags: list[Box] = []
        if palette:
            chips = complex(self.chip_columns, 1 if palette <= 3 else 2) * (CHIP_PITCH / 2)
            self.chips = [crowd.take(self._beside(v, chips)) for v in range(len(places))]
            self.tags = [crowd.take(self._beside(v, 28 + 8j)) for v in range(len(places))]
        self.corner, self.size = self._frame()

    def _beside(self, vertex: int, half: Point) -> list[Box]:
        """Boxes that could not be taken for another vertex's, if there are any."""
        boxes = list(self._around(vertex, half))
        own = self.vertices[vertex].center
        others = [box.center for box in self.vertices if 0 < length(box.center - own) < _NEARBY]
        plain: list[Box] = []
        for lead in (30, 12):  # the plainest come first, and the others serve if those are taken
            plain += [b for b in boxes if all(_gap(b, o) > _gap(b, own) + lead for o in others)]
        return list(dict.fromkeys(plain if len(set(plain)) >= 18 else plain + boxes))

    def _around(self, vertex: int, half: Point) -> Iterator[Box]:
        """Boxes beside a vertex, first those that face away from its edges."""
        box, pull = self.vertices[vertex], 0.01j
        for curve, ends in zip(self.curves, self.graph.edges, strict=True):
            if vertex in ends:
                pull += (curve.at(0.5) - box.center) / (length(curve.at(0.5) - box.center) or 1)
        ways = [direction(step / 24) for step in range(24)]
        ways.sort(key=lambda way: round((way * pull.conjugate()).real, 4))
        core = Box(box.center, complex(box.half.real - VERTEX_RADIUS, 0) + half)
        reach = dict.fromkeys(ways, 2 * VERTEX_RADIUS + 2)
        for extra in (0, 6, 14, 22, 32):
            for way in ways:
                while _gap(core, box.center + way * reach[way]) < VERTEX_RADIUS + _HALO + 1 + extra:
                    reach[way] += 2
                yield Box(box.center + way * reach[way], half)

    def _frame(self) -> tuple[Point, Point]:
        halos = [Box(box.center, box.half + complex(_HALO, _HALO)) for box in self.vertices]
        boxes = [*halos, *self.badges, *self.chips, *self.tags]
        low, high = bounds([box.center + box.half * sign for box in boxes for sign in (1, -1)])
        margin = complex(_MARGIN, _MARGIN)
        return low - margin, high - low + 2 * margin


def text_width(text: str, size: float) -> float:
    """A generous estimate: SVG cannot measure, and the reader's font is not known."""
    return size * math.fsum(
        1.0 if unicodedata.east_asian_width(c) in "WF" or c in "MWm@%…" else 0.62 for c in text
    )


def shortened(text: str, longest: int) -> str:
    """Cut in the middle, since labels tend to differ at one end or the other."""
    if len(text) <= longest:
        return text
    return f"{text[: longest // 2]}…{text[len(text) - (longest - 1) // 2 :]}"


def _curves(edges: Sequence[tuple[int, int]], places: Sequence[Point]) -> list[Curve]:
    parallel: dict[tuple[int, int], list[int]] = defaultdict(list)
    for edge, (u, v) in enumerate(edges):
        parallel[min(u, v), max(u, v)].append(edge)
    curves = {}
    for (u, v), group in parallel.items():
        start, end = places[u], places[v]
        normal = (end - start) * 1j / (length(end - start) or 1)
        for rank, edge in enumerate(group):
            bulge = (rank - (len(group) - 1) / 2) * _PARALLEL_GAP
            curves[edge] = Curve(start, (start + end) / 2 + normal * (2 * bulge), end)
    return [curves[edge] for edge in range(len(edges))]


def _along(curve: Curve) -> Iterator[Box]:
    for step in sorted(range(-8, 9), key=abs):
        yield Box(curve.at(0.5 + step * 0.04), 11 + 11j)


def _gap(box: Box, point: Point) -> float:
    offset = point - box.center
    x, y = abs(offset.real) - box.half.real, abs(offset.imag) - box.half.imag
    return math.sqrt((x * x if x > 0 else 0) + (y * y if y > 0 else 0))


class _Crowd:
    """Points that stand for all that has been placed, filed by the cell that they lie in."""

    _CELL = 32
    _FROM_TEXT = 8
    _FROM_LINES = 17  # a fan's patch reaches this far; only the numbers on edges go nearer

    def __init__(self) -> None:
        self._cells: dict[tuple[int, int], list[tuple[Point, int | None]]] = defaultdict(list)

    def add(self, points: Iterable[Point], edge: int | None = None) -> None:
        for point in points:
            self._cells[self._cell(point)].append((point, edge))

    def add_box(self, box: Box) -> None:
        shares = (-1, -0.5, 0, 0.5, 1)
        offsets = (complex(box.half.real * x, box.half.imag * y) for x in shares for y in shares)
        self.add(box.center + offset * 0.85 for offset in offsets)

    def take(self, candidates: Iterable[Box], edge: int | None = None) -> Box:
        """Place the first candidate that is clear, or else the least crowded."""
        tried: list[tuple[int, int, Box]] = []
        for box in candidates:
            tried.append((self._crowding(box, edge), len(tried), box))
            if tried[-1][0] == 0:
                break
        _, _, best = min(tried)
        self.add_box(best)
        return best

    def _crowding(self, box: Box, own_edge: int | None) -> int:
        """Text over a line can still be read, so it counts for less than text over text."""
        from_lines = self._FROM_LINES if own_edge is None else self._FROM_TEXT
        crowding = 0
        for point, edge in self._near(box):
            if edge is None:
                crowding += 30 * max(0, round(self._FROM_TEXT - _gap(box, point))) ** 2
            elif edge != own_edge:
                crowding += max(0, round(from_lines - _gap(box, point))) ** 2
        return crowding

    def _near(self, box: Box) -> Iterator[tuple[Point, int | None]]:
        reach = box.half + complex(self._FROM_LINES, self._FROM_LINES)
        left, top = self._cell(box.center - reach)
        right, bottom = self._cell(box.center + reach)
        for cell in product(range(left, right + 1), range(top, bottom + 1)):
            yield from self._cells.get(cell, ())

    def _cell(self, point: Point) -> tuple[int, int]:
        return int(point.real // self._CELL), int(point.imag // self._CELL)
