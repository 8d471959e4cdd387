"""Makes room for uncolored edges, by Kempe's flip, Vizing's fan and a random walk."""

from collections import Counter
from itertools import chain
from random import Random
from sys import maxsize

from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import TOO_FAR, UNCOLORED, Edges, PartialColoring, each, lowest

__all__ = ["Recolorer"]

_FIRST_REACH = 256  # edges of a path

_Parents = dict[int, tuple[int, int | None]]  # leaf → its edge, and a leaf that misses that color


def _enough_colors(edges: Edges) -> int:
    """min(Δ+μ, ⌊3Δ/2⌋), with which no fan fails."""
    degree = max(Counter(chain.from_iterable(edges)).values())
    return degree + min(max(Counter(map(frozenset, edges)).values()), degree // 2)


class Recolorer:
    """`repair` and `complete` give the guarantees, so they go on when the budget is spent."""

    def __init__(self, coloring: PartialColoring, budget: Budget, random: Random) -> None:
        self.coloring = coloring
        self._budget = budget
        self._random = random
        self._step = 12 + coloring.palette // 128  # the price of a few operations on masks

    def copy(self) -> "Recolorer":
        """The same, on a copy of the coloring."""
        self._budget.spend(len(self.coloring.edge_at))
        return Recolorer(self.coloring.copy(), self._budget, self._random)

    def repair(self) -> None:
        """Try each stuck edge once, unless a parallel one has failed."""
        edges, stuck = self.coloring.edges, self.coloring.stuck
        # In input order, each flip along a long chain could undo the one before.
        stuck.sort(key=lambda _: self._random.random())
        failed = set()
        for edge in stuck:
            if edges[edge] not in failed and not self._insert(edge):
                failed.add(edges[edge])
        stuck[:] = [edge for edge in stuck if self.coloring.colors[edge] == UNCOLORED]

    def complete(self) -> None:
        """Color every stuck edge, with new colors only where a flip and the fans all fail."""
        coloring = self.coloring
        start, enough = coloring.palette, 0
        while coloring.stuck:
            edge = coloring.stuck.pop()
            while not self._insert(edge):
                # A fan that fails is slow if there are many colors, so the steps grow.
                wider = coloring.palette + 1 + (coloring.palette - start) // 16
                if wider > coloring.palette + 1:
                    enough = enough or _enough_colors(coloring.edges)
                    wider = min(wider, enough)
                coloring.widen(wider)

    def walk(self, patience: int) -> None:
        """Move the stuck edges about at random, until `patience` work has colored none."""
        budget, stuck = self._budget, self.coloring.stuck
        stop = budget.after(patience)
        while stuck and budget.spent < stop:
            index = int(self._random.random() * len(stuck))
            if self._kempe(stuck[index]):
                stuck[index] = stuck[-1]
                stuck.pop()
                stop = budget.after(patience)
            else:
                leap = int(1 / (1 - self._random.random()))  # above x with a chance of 1/x
                stuck[index] = self._stir(stuck[index], leap=leap)

    def settle(self, edge: int, stop: int) -> bool:
        """Walk with one uncolored edge, by short paths first, until `budget.spent` is `stop`."""
        budget, began = self._budget, self._budget.spent
        while not self._kempe(edge, reach := _FIRST_REACH + (budget.spent - began) // 4):
            if budget.spent >= stop:
                return False
            edge = self._stir(edge, reach)
        return True

    def _stir(self, edge: int, reach: int = maxsize, leap: int = 1) -> int:
        """Change what an end misses, or trade with an edge `leap` away. Returns the stuck one."""
        coloring, random = self.coloring, self._random.random
        u, v = coloring.edges[edge]
        if random() < 0.5:
            u, v = v, u
        free = self._any_of(coloring.missing(u))
        self._budget.spend(self._step)
        if random() < 0.5:
            other = self._any_of(coloring.missing(v))
            path, _ = coloring.path(v, free, other, leap)
            heir = path[-1]
            coloring.uncolor(heir)
            coloring.flip(v, *coloring.path(v, free, other), free, other)
            coloring.color(edge, free)
            self._budget.spend(3 * len(path))
            return heir
        other = int(random() * coloring.palette)
        path, end = coloring.path(u, other, free, reach)
        if end != TOO_FAR:
            coloring.flip(u, path, end, other, free)
        self._budget.spend(2 * len(path))
        return edge

    def _insert(self, edge: int) -> bool:
        u, v = self.coloring.edges[edge]
        return self._kempe(edge) or self._fan(edge, u) or self._fan(edge, v)

    def _kempe(self, edge: int, reach: int = maxsize) -> bool:
        """Within reach, it fails only if the edge closes an odd cycle: König's theorem."""
        coloring = self.coloring
        u, v = coloring.edges[edge]
        at_u, at_v = coloring.missing(u), coloring.missing(v)
        if at_u & at_v:
            coloring.color(edge, lowest(at_u & at_v))
            return True
        alpha, beta = self._any_of(at_u), self._any_of(at_v)
        path, end = coloring.path(u, beta, alpha, reach)
        self._budget.spend(len(path) + self._step)
        if end in (v, TOO_FAR):
            return False
        coloring.flip(u, path, end, beta, alpha)
        coloring.color(edge, beta)
        return True

    def _fan(self, edge: int, center: int) -> bool:
        """Grow a fan until two of its vertices miss one color.

        If none do, the fan's edges have every color that a leaf misses, and no color is missed
        twice. By Vizing's count that takes a palette below Δ+μ, and by Shannon's one below ⌊3Δ/2⌋.
        """
        coloring = self.coloring
        at_center, spokes = coloring.missing(center), coloring.edge_at[center]
        leaves = [coloring.across[edge] ^ center]
        parents: _Parents = {leaves[0]: (edge, None)}
        missed = at_center | coloring.missing(leaves[0])
        for leaf in leaves:
            colors = coloring.missing(leaf)
            self._budget.spend(self._step + colors.bit_count())
            for color in each(colors):
                spoke = spokes[color]  # for the first leaf, since `_kempe` has failed
                new = coloring.across[spoke] ^ center
                if new in parents:
                    continue
                parents[new] = spoke, leaf
                if coloring.missing(new) & missed:
                    self._shift(center, self._free_leaf(center, leaves, new), parents)
                    return True
                missed |= coloring.missing(new)
                leaves.append(new)
        return False

    def _free_leaf(self, center: int, leaves: list[int], new: int) -> int:
        """A leaf that misses a color that the center misses, after one flip if need be."""
        coloring = self.coloring
        at_new = coloring.missing(new)
        if at_new & coloring.missing(center):
            return new
        leaf = next(leaf for leaf in leaves if coloring.missing(leaf) & at_new)
        alpha, beta = lowest(coloring.missing(center)), lowest(coloring.missing(leaf) & at_new)
        path, end = coloring.path(leaf, alpha, beta)
        if end == center:  # then the path from the other leaf does not end there
            leaf = new
            path, end = coloring.path(leaf, alpha, beta)
        self._budget.spend(len(path))
        coloring.flip(leaf, path, end, alpha, beta)
        return leaf

    def _shift(self, center: int, last: int, parents: _Parents) -> None:
        coloring = self.coloring
        color = lowest(coloring.missing(center) & coloring.missing(last))
        leaf: int | None = last
        while leaf is not None:
            spoke, leaf = parents[leaf]
            freed = UNCOLORED if leaf is None else coloring.uncolor(spoke)
            coloring.color(spoke, color)
            color = freed

    def _any_of(self, colors: int) -> int:
        """A color of the set; each has some chance."""
        skipped = int(self._random.random() * self.coloring.palette)
        rest = colors >> skipped
        return skipped + lowest(rest) if rest else lowest(colors)
