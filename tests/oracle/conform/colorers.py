"""Two right colorers, and versions of them with one plausible mistake each.

`python colorers.py NAME` runs one as a command, with or without --many.
"""

import sys


class MisraGries:
    def __init__(self, n, edges):
        self.edges = edges
        self.at = [{} for _ in range(n)]  # vertex -> color -> neighbor
        self.longest_fan = self.longest_path = 0

    def run(self):
        for u, v in self.order():
            self.insert(u, v)
        color_of = {(u, v): color for u, used in enumerate(self.at) for color, v in used.items()}
        return self.listed(color_of)

    def order(self):
        return self.edges

    def listed(self, color_of):
        return [color_of.get(edge, -1) for edge in self.edges]

    def insert(self, center, leaf):
        fan, spokes = self.fan(center, leaf)
        self.longest_fan = max(self.longest_fan, len(fan))
        free, wanted = self.free(center), self.free(fan[-1])
        self.flip(center, wanted, free)
        spokes = [free if color == wanted else color for color in spokes]
        end = self.end_of_shift(fan, wanted)
        self.shift(center, fan[: end + 1], spokes[:end])
        self.paint(center, fan[end], wanted)

    def free(self, vertex):
        color = 0
        while color in self.at[vertex]:
            color += 1
        return color

    def fan(self, center, leaf):
        """The leaves, and the colors of the edges to all of them but the first."""
        fan, spokes = [leaf], []
        while (color := self.free(fan[-1])) in self.at[center] and self.may_grow(spokes, color):
            fan.append(self.at[center][color])
            spokes.append(color)
        return fan, spokes

    def may_grow(self, spokes, color):
        return color not in spokes

    def path(self, vertex, first, second):
        steps = []
        while first in self.at[vertex]:
            steps.append((vertex, self.at[vertex][first], first, second))
            vertex, first, second = steps[-1][1], second, first
        return steps

    def flip(self, vertex, first, second):
        steps = self.path(vertex, first, second)
        self.longest_path = max(self.longest_path, len(steps))
        for u, v, old, _ in steps:
            self.erase(u, v, old)
        for u, v, _, new in steps:
            self.paint(u, v, new)

    def end_of_shift(self, fan, color):
        return next((i for i, leaf in enumerate(fan) if color not in self.at[leaf]), 0)

    def shift(self, center, fan, spokes):
        for i, color in enumerate(spokes):
            self.erase(center, fan[i + 1], color)
            self.paint(center, fan[i], color)

    def paint(self, u, v, color):
        self.at[u][color], self.at[v][color] = v, u

    def erase(self, u, v, color):
        self.at[u].pop(color, None)
        self.at[v].pop(color, None)


class ColorOne(MisraGries):
    """As in §7, it shifts the whole fan unless the flip has broken it. So it flips less often."""

    def flip(self, vertex, first, second):
        self.flipped = first in self.at[vertex]
        super().flip(vertex, first, second)

    def end_of_shift(self, fan, color):
        return super().end_of_shift(fan, color) if self.flipped else len(fan) - 1


class GreedyPassedOffAsVizing(MisraGries):
    def insert(self, u, v):
        taken = self.at[u].keys() | self.at[v].keys()
        self.paint(u, v, min(set(range(len(taken) + 1)) - taken))


class LooksAtOneEnd(MisraGries):
    def insert(self, u, v):
        self.paint(u, v, self.free(u))


class NeverFlips(MisraGries):
    def flip(self, vertex, first, second):
        pass


class FlipsOnlyTheFirstEdge(MisraGries):
    def path(self, vertex, first, second):
        return super().path(vertex, first, second)[:1]


class FlipsWhileItWalks(MisraGries):
    def flip(self, vertex, first, second):
        for u, v, old, new in self.path(vertex, first, second):
            self.erase(u, v, old)
            self.paint(u, v, new)


class AlwaysShiftsTheWholeFan(MisraGries):
    def end_of_shift(self, fan, color):
        return len(fan) - 1


class ShiftsStaleColors(MisraGries):
    """Shifts the colors that the fan had before the flip."""

    def fan(self, center, leaf):
        fan, self.stale = super().fan(center, leaf)
        return fan, self.stale

    def shift(self, center, fan, spokes):
        super().shift(center, fan, self.stale[: len(spokes)])


class FanRevisitsLeaves(MisraGries):
    def fan(self, center, leaf):
        last = leaf
        while (color := self.free(last)) in self.at[center]:
            last = self.at[center][color]
        return super().fan(center, leaf)


class SkipsTheLastEdge(MisraGries):
    def order(self):
        return self.edges[:-1]


class ColorsOneComponent(MisraGries):
    def order(self):
        reached = {0}
        for _ in self.at:
            reached.update(*(edge for edge in self.edges if reached.intersection(edge)))
        return [edge for edge in self.edges if edge[0] in reached]


class AssumesSmallerEndFirst(MisraGries):
    def order(self):
        return [(u, v) for u, v in self.edges if u < v]


class AnswersInSortedOrder(MisraGries):
    def listed(self, color_of):
        return [color_of[edge] for edge in sorted(self.edges)]


class AssumesNoIsolatedVertex(MisraGries):
    def __init__(self, n, edges):
        super().__init__(len({end for edge in edges for end in edge}), edges)


class AssumesAnEdge(MisraGries):
    def listed(self, color_of):
        print("colors used:", 1 + max(color_of.values()), file=sys.stderr)
        return super().listed(color_of)


class AssumesClassOne(MisraGries):
    def listed(self, color_of):
        degree = max(map(len, self.at), default=0)
        return [color if color < degree else -1 for color in super().listed(color_of)]


class AddsOneTwice(MisraGries):
    def listed(self, color_of):
        return [color + 2 for color in super().listed(color_of)]


class PrintsTheCountFirst(MisraGries):
    def run(self):
        colors = super().run()
        return [len(set(colors)), *colors]


class FanInAFixedArray(MisraGries):
    def __init__(self, n, edges):
        super().__init__(n, edges)
        self.slots = [None] * 64

    def may_grow(self, spokes, color):
        self.slots[len(spokes)] = color
        return color not in spokes


class FlipsRecursively(MisraGries):
    def path(self, vertex, first, second):
        if first not in self.at[vertex]:
            return []
        other = self.at[vertex][first]
        return [(vertex, other, first, second), *self.path(other, second, first)]


class ColorOneFlipsRecursively(ColorOne, FlipsRecursively):
    pass


class PathInAFixedArray(ColorOne):
    def path(self, vertex, first, second):
        return super().path(vertex, first, second)[:4096]


class SkipsCaseTwoPastColor63(ColorOne):
    """Its 64-bit mask says that any higher β is still missing at x_{j-1}."""

    def fan(self, center, leaf):
        fan, self.spokes = super().fan(center, leaf)
        return fan, self.spokes

    def end_of_shift(self, fan, color):
        if self.flipped and color >= 64:
            return self.spokes.index(color)
        return super().end_of_shift(fan, color)


class SkipsCaseTwoOnLongPaths(SkipsCaseTwoPastColor63):
    """It keeps 64 steps of the path, and so misses that a longer one ends at x_{j-1}."""

    def path(self, vertex, first, second):
        self.steps = super().path(vertex, first, second)
        return self.steps

    def end_of_shift(self, fan, color):
        if len(self.steps) > 64:
            return self.spokes.index(color)
        return ColorOne.end_of_shift(self, fan, color)


class ShiftsTheWholeFanAfterLongPaths(SkipsCaseTwoOnLongPaths):
    def end_of_shift(self, fan, color):
        return len(fan) - 1 if len(self.steps) > 64 else ColorOne.end_of_shift(self, fan, color)


class EdgesKeyedByFourDigits(MisraGries):
    def key(self, u, v):
        return 10_000 * u + v

    def listed(self, color_of):
        keyed = {self.key(*edge): color for edge, color in color_of.items()}
        return [keyed[self.key(*edge)] for edge in self.edges]


class EdgesKeyedBy16Bits(EdgesKeyedByFourDigits):
    def key(self, u, v):
        return u << 16 | v


class SortedEdgesKeyedBy16Bits(EdgesKeyedByFourDigits):
    def key(self, u, v):
        return min(u, v) << 16 | max(u, v)


class ColorsInA32BitMask(MisraGries):
    bits = 32

    def free(self, vertex):
        return min(super().free(vertex), self.bits)  # the trailing ones of a full mask


class ColorsInA64BitMask(ColorsInA32BitMask):
    bits = 64


class ColorsInAByte(MisraGries):
    def listed(self, color_of):
        return [color % 256 for color in super().listed(color_of)]


class VerticesInAByte(MisraGries):
    limit = 256

    def __init__(self, n, edges):
        super().__init__(n, [(u % self.limit, v % self.limit) for u, v in edges])


class VerticesIn16Bits(VerticesInAByte):
    limit = 65536


def serve(colorer):
    for header in sys.stdin:
        n, m = map(int, header.split())
        edges = [tuple(map(int, sys.stdin.readline().split())) for _ in range(m)]
        print(" ".join(map(str, colorer(n, edges).run())), flush=True)


if __name__ == "__main__":
    serve(globals()[sys.argv[1]])
