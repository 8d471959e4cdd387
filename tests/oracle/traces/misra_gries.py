"""Misra and Gries's algorithm as textbooks give it. It imports nothing of edgecolor.

Grow a maximal fan; take c free at its center and d free at its last leaf; invert the cd-path from
the center; rotate the fan up to any leaf w at which it still stands and d is free; give w's edge d.
"""

from dataclasses import dataclass
from itertools import pairwise, product


@dataclass(frozen=True)
class Detail:
    """How much of the run its trace tells."""

    calls: str  # "none", "outer" or "all"
    fan: str  # "none", "unprimed" or "primed"
    inversion: str  # "edges", "flip" or "backward flip"
    rotation: str  # "edges", "shift" or "a shift a leaf"
    idle_steps: bool  # whether a flip or shift that changes nothing is written


DETAILS = [
    Detail(*parts)
    for parts in product(
        ("none", "outer", "all"),
        ("none", "unprimed", "primed"),
        ("edges", "flip", "backward flip"),
        ("edges", "shift", "a shift a leaf"),
        (False, True),
    )
    # To name the paper's procedures is to promise a primed fan, and one shift.
    if parts[0] != "all" or not {"unprimed", "a shift a leaf"} & set(parts)
]


class MisraGries:
    """`choose` is given a list, and returns one of its items."""

    def __init__(self, edges, colors, choose, detail):
        self.choose, self.detail = choose, detail
        self.colors = list(colors)
        self.edge = {}
        for position, (u, v) in enumerate(edges):
            self.edge.setdefault(u, {})[v] = self.edge.setdefault(v, {})[u] = position
        self.palette = 1 + max(map(len, self.edge.values()))
        self.records = []
        self.write(
            "graph",
            version=1,
            vertices=1 + max(self.edge),
            edges=edges,
            colors=self.palette,
            coloring=list(colors),
            partial=True,
        )

    def write(self, event, **keys):
        self.records.append({"event": event, **keys})

    def color(self, u, v):
        return self.colors[self.edge[u][v]]

    def free(self, vertex):
        used = {self.colors[edge] for edge in self.edge[vertex].values()}
        return [color for color in range(1, self.palette + 1) if color not in used]

    def uncolored(self):
        return [(u, v) for u in self.edge for v in self.edge[u] if self.color(u, v) is None]

    def is_proper(self):
        used = [(u, self.color(u, v)) for u in self.edge for v in self.edge[u] if self.color(u, v)]
        return len(set(used)) == len(used)

    def color_an_edge(self):
        center, first = self.choose(self.uncolored())
        fan = self.maximal_fan(center, first)
        c, d = self.choose(self.free(center)), self.choose(self.free(fan[-1]))
        self.mark("call", "color-one", "outer", "all")
        self.mark("call", "make-primed-fan", "all")
        self.write_fan(center, fan, c, d)
        self.mark("return", "make-primed-fan", "all")
        self.mark("call", "activate-c-fan", "all")
        self.invert(center, c, d)
        ends = range(1, len(fan) + 1)
        part = self.choose([fan[:w] for w in ends if self.can_take(center, fan[:w], d)])
        self.rotate(center, part)
        self.colors[self.edge[center][part[-1]]] = d
        self.write("color", edge=self.edge[center][part[-1]], color=d)
        self.mark("return", "activate-c-fan", "all")
        self.mark("return", "color-one", "outer", "all")

    def maximal_fan(self, center, first):
        fan = [first]
        while more := [
            x
            for x in self.edge[center]
            if x not in fan and self.color(center, x) in self.free(fan[-1])
        ]:
            fan.append(self.choose(more))
        return fan

    def can_take(self, center, fan, d):
        stands = all(self.color(center, y) in self.free(x) for x, y in pairwise(fan))
        return stands and d in self.free(fan[-1])

    def invert(self, center, c, d):
        path, changes, (old, new) = [center], [], (d, c)
        while step := [x for x in self.edge[path[-1]] if self.color(path[-1], x) == old]:
            changes.append((self.edge[path[-1]][step[0]], new))
            path.append(step[0])
            old, new = new, old
        if self.detail.inversion == "backward flip":
            path, c, d = path[::-1], d, c
        whole = self.detail.inversion != "edges"
        self.apply(changes, whole, not changes, "flip", alpha=c, beta=d, vertices=path)

    def rotate(self, center, fan):
        for leaves in pairwise(fan) if self.detail.rotation == "a shift a leaf" else [fan]:
            changes = [(self.edge[center][x], self.color(center, y)) for x, y in pairwise(leaves)]
            changes.append((self.edge[center][leaves[-1]], None))
            whole = self.detail.rotation != "edges"
            self.apply(changes, whole, len(leaves) == 1, "shift", center=center, leaves=leaves)

    def apply(self, changes, as_one_event, idle, event, **keys):
        if idle and not self.detail.idle_steps:
            return
        for edge, color in changes:
            self.colors[edge] = color
        if as_one_event:
            self.write(event, **keys, changes=changes)
            return
        for edge, _ in changes:
            self.write("uncolor", edge=edge)
        for edge, color in changes:
            if color is not None:
                self.write("color", edge=edge, color=color)

    def write_fan(self, center, fan, c, d):
        if self.detail.fan != "none":
            self.write("open-fan", alpha=c, center=center, leaf=fan[0])
            for leaf in fan[1:]:
                self.write("extend-fan", leaf=leaf)
        if self.detail.fan == "primed":
            self.write("prime-fan", beta=d)

    def mark(self, event, procedure, *levels):
        if self.detail.calls in levels:
            self.write(event, procedure=procedure)
