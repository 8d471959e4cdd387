"""The order of the stages, from the cheapest to the most costly."""

from collections.abc import Generator, Iterator
from itertools import chain
from random import Random

from edgecolor.minimizer import sat
from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import UNCOLORED, Edges, PartialColoring
from edgecolor.minimizer.edge_orders import follow_around
from edgecolor.minimizer.greedy import color_greedily, color_hastily
from edgecolor.minimizer.narrow_orders import bundles_of
from edgecolor.minimizer.odd_sets import find_overfull_set, odd_set_proof
from edgecolor.minimizer.proofs import Proof
from edgecolor.minimizer.recoloring import Recolorer
from edgecolor.minimizer.sweeps import Sweeper, is_worth_a_sweep

__all__ = ["hurry", "search"]

Colors = list[int]

_FIRST_SHARE = 4000


def search(
    vertex_count: int, edges: Edges, per_color: int | None, budget: Budget, random: Random
) -> Iterator[Proof | Colors]:
    """Ever higher proofs, and complete colorings, until the two meet or the budget is spent.

    The first proof and the first coloring come whatever the budget. The coloring has Δ colors if
    the graph is bipartite, and otherwise at most min(Δ+μ, ⌊3Δ/2⌋); or it has at most as many as
    `per_color` demands, if that is more. It need not keep that cap: `balancing` sees to it.
    """
    degrees = _degrees(vertex_count, edges)
    proof = _first_proof(degrees, edges, per_color)
    yield proof
    colors = None
    if is_worth_a_sweep(degrees, edges, proof.bound):
        sweeper = Sweeper(degrees, edges, budget, random)
        colors = sweeper.color_all(proof.bound)
    if colors is None:
        colors = color_greedily(degrees, edges, proof.bound)
        budget.spend(len(edges))
    if UNCOLORED in colors:
        coloring = PartialColoring(vertex_count, edges, colors, proof.bound)
        yield from _Search(degrees, Recolorer(coloring, budget, random), budget, random).run()
    else:
        yield colors


def hurry(vertex_count: int, edges: Edges, per_color: int | None) -> tuple[Proof, Colors]:
    """What one pass gives, for a search that was cut short before it had a coloring."""
    degrees = _degrees(vertex_count, edges)
    return _first_proof(degrees, edges, per_color), color_hastily(degrees, edges)


def _degrees(vertex_count: int, edges: Edges) -> list[int]:
    degrees = [0] * vertex_count
    for u, v in edges:
        degrees[u] += 1
        degrees[v] += 1
    return degrees


def _first_proof(degrees: list[int], edges: Edges, per_color: int | None) -> Proof:
    """The best of the maximum degree, the whole graph as an odd set, and the cap."""
    if not edges:
        return Proof(0, "degree")
    most = max(degrees)
    hub = next(v for v in chain.from_iterable(edges) if degrees[v] == most)  # soonest checked
    proofs = [
        Proof(most, "degree", [hub]),
        odd_set_proof([v for v, degree in enumerate(degrees) if degree], len(edges)),
    ]
    if per_color is not None:
        fields = {"per_color": per_color}
        proofs.append(Proof(-(-len(edges) // per_color), "per-color", fields=fields))
    return max(proofs, key=lambda proof: proof.bound)


class _Search:
    """Works on a partial coloring whose palette is always the lower bound."""

    def __init__(
        self, degrees: list[int], recolorer: Recolorer, budget: Budget, random: Random
    ) -> None:
        self._degrees, self._budget, self._random = degrees, budget, random
        self._recolorer, self._coloring = recolorer, recolorer.coloring
        self._fewest = len(self._coloring.edges) + 1  # colors in a complete coloring so far

    def run(self) -> Iterator[Proof | Colors]:
        yield from self._repair()
        self._budget.open()
        while self._coloring.palette < self._fewest and self._budget.left:
            proof = yield from self._color_or_refute()
            if proof is None:
                yield from self._offer(self._recolorer)
                return
            yield proof
            self._coloring.widen(proof.bound)
            if proof.bound < self._fewest:
                yield from self._repair()

    def _repair(self) -> Iterator[Colors]:
        """Do what flips and fans can, and have a complete coloring ready for an interruption."""
        self._recolorer.repair()
        yield from self._offer(self._recolorer.copy() if self._coloring.stuck else self._recolorer)

    def _color_or_refute(self) -> Generator[Colors, None, Proof | None]:
        """A proof that the palette is too small; `None` once no edge or no budget is left."""
        coloring, budget, random = self._coloring, self._budget, self._random
        edges, k, stuck = coloring.edges, coloring.palette, coloring.stuck
        patience = 20 * len(edges) + 1000
        sweeper = Sweeper(self._degrees, edges, budget, random)
        # A sweep can fail by bad luck, and one from another root is the cheapest thing to try,
        # unless parallel edges make it one for each halving.
        if stuck and not sweeper.may_be_thick and is_worth_a_sweep(self._degrees, edges, k):
            coloring.recolor(sweeper.color_around(edges[stuck[0]][0], k) or {})
        self._recolorer.walk(patience)
        if not stuck:
            return None
        if proof := find_overfull_set(self._degrees, edges, k, budget, random):
            return proof

        bundles = bundles_of(len(self._degrees), edges)
        share = patience + _FIRST_SHARE
        while budget.left:
            yield from self._try_one_more_color(share)
            self._recolorer.walk(share)
            if not stuck:
                return None
            # Whatever part of the graph cannot be colored, one of the stuck edges is in it.
            start = edges[stuck[int(random.random() * len(stuck))]][0]
            found = (
                sweeper.color_around(start, k)
                or follow_around(edges, bundles, k, start, 2 * share, budget, random)
                or sat.solve_around(edges, bundles, k, start, share, budget)
            )
            if isinstance(found, Proof):
                return found
            if found is None:
                share += share // 2
            else:
                coloring.recolor(found)
                if not stuck:
                    return None
        return None

    def _try_one_more_color(self, patience: int) -> Iterator[Colors]:
        """Where no odd set forbids k colors, k+1 suffice (Goldberg and Seymour's conjecture)."""
        if self._fewest > self._coloring.palette + 1:
            wider = self._recolorer.copy()
            wider.coloring.widen(self._coloring.palette + 1)
            wider.repair()
            wider.walk(patience)
            yield from self._offer(wider)

    def _offer(self, recolorer: Recolorer) -> Iterator[Colors]:
        """Complete a coloring, and yield it if it is the best so far."""
        recolorer.complete()
        used = len(set(recolorer.coloring.colors))
        if used < self._fewest:
            self._fewest = used
            yield recolorer.coloring.colors
