"""`minimize`: search for the fewest colors, and trust nothing of the search until it is checked."""

from collections.abc import Callable
from dataclasses import dataclass, field
from numbers import Integral, Real
from random import Random
from reprlib import repr as brief
from sys import float_info
from typing import Any

from edgecolor.api.bounds import resolve_bound
from edgecolor.api.graphs import GivenGraph, GraphLike, Vertex, take_graph
from edgecolor.api.results import Result
from edgecolor.api.verdict import judge
from edgecolor.base.errors import InputError
from edgecolor.graphs.labeled import Label
from edgecolor.minimizer import sat
from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import UNCOLORED
from edgecolor.minimizer.proofs import Proof
from edgecolor.minimizer.stages import search
from edgecolor_invariants.certificates import check_certificate
from edgecolor_invariants.violations import InvariantViolation

__all__ = ["Minimum", "decide", "minimize"]

_WORK = 100_000_000  # for each unit of effort
_WORK_PER_EDGE = 500


@dataclass(frozen=True)
class Minimum(Result[Label]):
    """The best coloring that `minimize` found, and the best lower bound that it proved."""

    lower_bound: int
    certificate: dict[str, object] = field(repr=False)  # plain JSON data; proves `lower_bound`
    reason: str  # what the certificate shows, in words
    interrupted: bool = False

    @property
    def optimal(self) -> bool:
        """Whether fewer colors are proved impossible."""
        return self.colors_used == self.lower_bound

    @property
    def advice(self) -> str | None:
        """What might settle the question, if it is open."""
        if self.optimal:
            return None
        advice = "a longer run" if self.interrupted else "a higher effort"
        if not sat.is_installed():
            return f"{advice} may settle it, or the SAT stage: pip install python-sat"
        return f"{advice} may settle it"

    def __str__(self) -> str:
        least, used = self.lower_bound, self.colors_used
        if self.optimal:
            colors = "1 color" if used == 1 else f"{used:,} colors"
            return f"{colors}, the fewest possible: {self.reason}."
        return (
            f"{least:,} {'or' if used == least + 1 else 'to'} {used:,} colors: this coloring has "
            f"{used:,}, and {least:,} are needed because {self.reason}; {self.advice}."
        )


def minimize(
    graph: GraphLike[Vertex],
    effort: float = 1,
    seed: int = 0,
    *,
    progress: Callable[[float], object] | None = None,
    improved: Callable[[int, int], object] | None = None,
) -> Minimum[Vertex]:
    """Color a graph or multigraph with the fewest colors that can be found, and prove a bound.

    At any `effort`, 0 included, a bipartite graph gets Δ colors, and any other at most
    min(Δ+μ, ⌊3Δ/2⌋). The budget of counted work is in proportion to `effort`. `progress` is sent
    fractions of it as they are spent, and `improved` the lower bound and the number of colors
    whenever either gets better. Once there is a coloring, Ctrl-C returns the best so far.
    """
    run = _Run(take_graph(graph), effort, seed, progress)
    try:
        while run.advance():
            if improved is not None:
                improved(run.proof.bound, run.colors_used)
        return run.checked()
    except KeyboardInterrupt:
        if run.colors is None:
            raise
        return run.checked(interrupted=True)


def decide(graph: GivenGraph, colors_used: int, effort: float = 1, seed: int = 0) -> Minimum:
    """`minimize`, until it is known whether fewer than `colors_used` colors suffice."""
    run = _Run(graph, effort, seed, None)
    while run.advance() and run.proof.bound < colors_used <= run.colors_used:
        pass
    return run.checked()


def _guarantee(graph: GivenGraph, colors_used: int) -> int:
    """min(Δ+μ, ⌊3Δ/2⌋), or Δ if that is met already, since μ takes time to count."""
    if colors_used <= graph.max_degree:
        return graph.max_degree
    return min(resolve_bound(graph, "delta+mu"), resolve_bound(graph, "shannon"))


class _Run:
    """One search, and the best that it has found."""

    def __init__(
        self,
        graph: GivenGraph,
        effort: object,
        seed: object,
        progress: Callable[[float], object] | None,
    ) -> None:
        if not (isinstance(effort, Real) and effort <= float_info.max) or effort < 0:
            raise InputError(f"the effort must be a finite number, 0 or more, not {brief(effort)}")
        if not isinstance(seed, Integral):
            raise InputError(f"the seed must be a whole number, not {seed!r}")
        self._graph = graph
        labels, edges = graph.labeled.labels, graph.labeled.edges
        numerator, denominator = float(effort).as_integer_ratio()
        work = (_WORK + _WORK_PER_EDGE * len(edges)) * numerator // denominator
        self._budget = Budget(work, progress)
        self._findings = search(len(labels), edges, self._budget, Random(f"minimize {seed}"))
        self.proof = Proof(0, "degree")
        self.colors: list[int] | None = None

    @property
    def colors_used(self) -> int:
        return len(set(self.colors or ()))

    def advance(self) -> bool:
        """Go on until there is a coloring and something has got better. False at the end."""
        for finding in self._findings:
            if isinstance(finding, Proof):
                self.proof = finding
            else:
                self.colors = finding
            if self.colors is not None:
                return True
        return False

    def checked(self, interrupted: bool = False) -> Minimum[Any]:
        """The answer, once `verify` and the certificate's checker have passed it."""
        assert self.colors is not None
        graph = self._graph
        number = {color: i for i, color in enumerate(sorted(set(self.colors) - {UNCOLORED}), 1)}
        colors = list(map(number.get, self.colors))
        verdict = judge(graph, colors, _guarantee(graph, len(number)))
        if not verdict:
            raise InvariantViolation(verdict.violations[0])
        certificate = self.proof.certificate(graph.labeled)
        certified = check_certificate(graph.pairs, certificate, labels=graph.labels)
        return Minimum(
            colors=[color for color in colors if color is not None],
            algorithm="minimize",
            max_degree=graph.max_degree,
            colors_used=verdict.colors_used,
            checks=dict.fromkeys(("proper", "complete", "color-bound", "certificate"), 1),
            cases={},
            steps=self._budget.spent,
            _given=graph,
            lower_bound=certified.bound,
            certificate=certificate,
            reason=certified.reason,
            interrupted=interrupted,
        )
