"""Evens out the classes of a complete coloring.

Two classes form paths and even cycles. If one class has d more edges, at least d of the paths begin
and end with it, and flipping one of those hands one edge over to the other.
"""

from edgecolor.minimizer.coloring import Edges

__all__ = ["even_out"]

_Class = dict[int, int]  # vertex → its edge of this color


def even_out(edges: Edges, colors: list[int], at_least: int) -> list[int]:
    """As many colors as before, or `at_least`, whose classes differ in size by at most 1."""
    class_of: dict[int, _Class] = {color: {} for color in colors}
    for edge, ((u, v), color) in enumerate(zip(edges, colors, strict=True)):
        class_of[color][u] = class_of[color][v] = edge
    classes = sorted(class_of.values(), key=len, reverse=True)
    classes += ({} for _ in range(at_least - len(classes)))
    count = len(classes)
    excess = [
        len(own) // 2 - (len(edges) + count - 1 - i) // count for i, own in enumerate(classes)
    ]
    takers = [color for color in range(count) if excess[color] < 0]
    for giver in range(count):
        starts = list(classes[giver])
        while excess[giver] > 0:
            taker = takers[-1]
            amount = min(excess[giver], -excess[taker])
            _hand_over(edges, classes[giver], classes[taker], amount, starts)
            excess[giver] -= amount
            excess[taker] += amount
            if not excess[taker]:
                takers.pop()
    color_of = {edge: color for color, own in enumerate(classes) for edge in own.values()}
    return [color_of[edge] for edge in range(len(edges))]


def _hand_over(edges: Edges, giver: _Class, taker: _Class, amount: int, starts: list[int]) -> None:
    """`starts` keeps all the giver's vertices, so the work does not grow with the giver's size."""
    passed = []
    while amount:
        path = [starts.pop()]
        if path[0] not in giver:
            continue
        here, there = giver, taker
        while path[0] not in taker and path[-1] in here:
            u, v = edges[here[path[-1]]]
            path.append(u ^ v ^ path[-1])
            here, there = there, here
        if len(path) % 2:
            passed.append(path[0])
            continue
        for vertex in path[1:-1]:
            giver[vertex], taker[vertex] = taker[vertex], giver[vertex]
        for end in path[0], path[-1]:
            taker[end] = giver.pop(end)
        amount -= 1
    starts += passed
