"""Where the vertices go: stress majorization from several starts, keeping the most readable.

NetworkX's force layouts need NumPy, differ from version to version, and let an edge run through
a vertex. This uses arithmetic and square roots alone, so a graph gets one picture everywhere.
"""

import math
import random
from collections.abc import Sequence
from itertools import combinations

from edgecolor.drawing.geometry import Point, bounds, cross, direction, length, nearest_on

_Edges = Sequence[tuple[int, int]]

# In edge lengths.
_VERTEX_GAP = 0.75
_EDGE_GAP = 0.27
_COMPONENT_GAP = 1.0

_ASPECT = 1.4
# A regular figure is easier to read than its size and its crossings suggest.
_CIRCLE_DISCOUNT, _RINGS_DISCOUNT = 0.8, 0.6


def layout(vertices: int, edges: _Edges) -> list[Point]:
    """A place for each vertex, in units of about one edge."""
    import networkx as nx  # only now: it would double the time of `explain --text`

    graph: nx.Graph[int] = nx.empty_graph(vertices)
    graph.add_edges_from(edges)
    parts = sorted(map(sorted, nx.connected_components(graph)), key=lambda p: (-len(p), p))
    distances = dict(nx.all_pairs_shortest_path_length(graph))
    drawn = [_component(distances, part) for part in parts]
    places = dict(zip((v for part in parts for v in part), _in_rows(drawn), strict=True))
    return [places[vertex] for vertex in range(vertices)]


def _component(distances: dict[int, dict[int, int]], part: list[int]) -> list[Point]:
    n = len(part)
    if n <= 2:
        return [complex(i) for i in range(n)]
    distance = [[distances[u][v] for v in part] for u in part]
    edges = [(i, j) for i, j in combinations(range(n), 2) if distance[i][j] == 1]
    circle = [direction(i / n - 0.25) * max(n / 7, 0.65) for i in range(n)]
    draw = random.Random(0).random
    starts = [[complex(draw(), draw()) for _ in part] for _ in range(min(8, 1 + 120 // n))]
    settled = (_untangled(_relaxed(start, distance), edges) for start in [circle, *starts])
    candidates = [(_CIRCLE_DISCOUNT, circle)]
    if all(row.count(1) == 3 for row in distance):
        candidates.append((_RINGS_DISCOUNT, _two_rings(n)))
    candidates += [(1, _lying_flat(places)) for places in settled]
    _, best = min(candidates, key=lambda pair: round(pair[0] * _cost(pair[1], edges), 6))
    scale = min(_scale_needed(best, edges), 1.8)
    return [place * scale for place in best]


def _two_rings(n: int) -> list[Point]:
    """The first half of the vertices around the second, as cubic graphs are often numbered."""
    outer = (n + 1) // 2
    radius = max(outer / 7, 0.85)
    return [direction(i / outer - 0.25) * (radius + 0.9 * (i < outer)) for i in range(n)]


def _relaxed(start: list[Point], distance: list[list[int]]) -> list[Point]:
    """Move each vertex in turn to where its distances best match those in the graph."""
    places = list(start)
    for _ in range(60):
        for i, row in enumerate(distance):
            total, weights = 0j, 0.0
            for other, wanted in zip(places, row, strict=True):
                if wanted:
                    offset, weight = places[i] - other, 1 / (wanted * wanted)
                    total += (other + offset * (wanted / (length(offset) or 1))) * weight
                    weights += weight
            places[i] = total / weights
    return places


def _untangled(places: list[Point], edges: _Edges) -> list[Point]:
    """Push vertices off one another, and off the edges that pass them."""
    for _ in range(25):
        for i, j in combinations(range(len(places)), 2):
            push = _push(places[i] - places[j], _VERTEX_GAP)
            places[i], places[j] = places[i] + push, places[j] - push
        for u, v in edges:
            for i, place in enumerate(places):
                if i != u and i != v:
                    push = _push(place - nearest_on(places[u], places[v], place), _EDGE_GAP)
                    if push:
                        places[i] += push
                        places[u], places[v] = places[u] - push / 2, places[v] - push / 2
    return places


def _push(offset: Point, gap: float) -> Point:
    apart = length(offset)
    if apart >= gap:
        return 0j
    return (offset / apart if apart else 0.6 + 0.8j) * ((gap - apart) / 2)


def _lying_flat(places: list[Point]) -> list[Point]:
    """Turned to fill a screen best."""
    turns = ([place * direction(step / 48) for place in places] for step in range(24))
    return min(turns, key=lambda turned: round(_extent(turned), 6))


def _extent(places: list[Point]) -> float:
    low, high = bounds(places)
    return max((high - low).real / _ASPECT, (high - low).imag)


def _scale_needed(places: list[Point], edges: _Edges) -> float:
    apart = min(length(p - q) for p, q in combinations(places, 2))
    clear = min(
        length(place - nearest_on(places[u], places[v], place))
        for u, v in edges
        for i, place in enumerate(places)
        if i != u and i != v
    )
    return max(1, _VERTEX_GAP / (apart + 1e-6), _EDGE_GAP / (clear + 1e-6))


def _cost(places: list[Point], edges: _Edges) -> float:
    """The room that it takes once nothing touches, and more for each crossing."""
    crossings = sum(
        cross(places[a], places[b], places[c], places[d])
        for (a, b), (c, d) in combinations(edges, 2)
        if len({a, b, c, d}) == 4
    )
    return (1 + _extent(places) * _scale_needed(places, edges)) * (1 + 2 * crossings / len(edges))


def _in_rows(components: list[list[Point]]) -> list[Point]:
    boxes = [bounds(places) for places in components]
    sizes = [high - low + complex(_COMPONENT_GAP, _COMPONENT_GAP) for low, high in boxes]
    width = math.sqrt(2.5 * math.fsum(size.real * size.imag for size in sizes))
    packed: list[Point] = []
    x = y = bottom = 0.0
    for places, (low, _), size in zip(components, boxes, sizes, strict=True):
        if x and x + size.real > width:
            x, y = 0.0, bottom
        packed += [place - low + complex(x, y) for place in places]
        x, bottom = x + size.real, max(bottom, y + size.imag)
    return packed
