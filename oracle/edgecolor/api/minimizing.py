"""`minimize`: search for the fewest colors, and trust nothing of the search until it is checked."""

from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from numbers import Integral, Real
from random import Random
from reprlib import repr as brief
from sys import float_info
from typing import Any

from edgecolor.api.bounds import colors_for_cap, resolve_bound, take_cap
from edgecolor.api.graphs import GivenGraph, GraphLike, Vertex, take_graph
from edgecolor.api.results import Result
from edgecolor.api.verdict import judge
from edgecolor.base.errors import InputError
from edgecolor.graphs.labeled import Label, LabeledGraph
from edgecolor.minimizer import sat
from edgecolor.minimizer.balancing import even_out
from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import UNCOLORED
from edgecolor.minimizer.proofs import Proof
from edgecolor.minimizer.stages import hurry, search
from edgecolor_invariants.certificates import check_certificate
from edgecolor_invariants.violations import InvariantViolation, Names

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

    def __repr__(self) -> str:
        bounds = f"colors_used={self.colors_used}, lower_bound={self.lower_bound}"
        return f"Minimum(colors={brief(self.colors)}, {bounds}, optimal={self.optimal})"

    def _repr_svg_(self) -> str:
        """Jupyter shows this."""
        from edgecolor.drawing import notebook_svg

        title = "The coloring is optimal" if self.optimal else "The coloring is not proved optimal"
        return notebook_svg(title, self.graph, self.colors, [str(self)])


def minimize(
    graph: GraphLike[Vertex],
    effort: float = 1,
    seed: int = 0,
    *,
    per_color: int | None = None,
    balanced: bool = False,
    progress: Callable[[float], object] | None = None,
    improved: Callable[[int, int], object] | None = None,
) -> Minimum[Vertex]:
    """Color a graph or multigraph with the fewest colors that can be found, and prove a bound.

    At any `effort`, 0 included, a bipartite graph gets Δ colors, and any other at most
    min(Δ+μ, ⌊3Δ/2⌋). With `per_color`, no color has more edges than that, which may take more
    colors. With it or with `balanced`, the classes differ in size by at most 1.

    The budget of counted work is in proportion to `effort`. `progress` is sent fractions of it as
    they are spent, and `improved` the lower bound and the number of colors whenever either gets
    better. Once the graph has been taken in, Ctrl-C returns the best complete coloring so far.
    """
    run = _Run(take_graph(graph), effort, seed, take_cap(per_color), balanced, progress)
    try:
        for _ in run.gains():
            if improved is not None:
                improved(run.proof.bound, run.colors_used)
        return run.checked()
    except KeyboardInterrupt:
        return run.checked(interrupted=True)


def decide(
    graph: GivenGraph, colors_used: int, effort: float = 1, per_color: int | None = None
) -> Minimum:
    """`minimize`, until it is known whether fewer than `colors_used` colors suffice."""
    run = _Run(graph, effort, 0, per_color)
    for _ in run.gains():
        if not run.proof.bound < colors_used <= run.colors_used:
            break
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
        per_color: int | None,
        balanced: bool = False,
        progress: Callable[[float], object] | None = None,
    ) -> None:
        if not (isinstance(effort, Real) and effort <= float_info.max) or effort < 0:
            raise InputError(f"the effort must be a finite number, 0 or more, not {brief(effort)}")
        if not isinstance(seed, Integral):
            raise InputError(f"the seed must be a whole number, not {seed!r}")
        self._graph, self._seed, self._per_color = graph, seed, per_color
        self._balanced = balanced or per_color is not None
        self._for_cap = colors_for_cap(graph, per_color)
        numerator, denominator = float(effort).as_integer_ratio()
        work = (_WORK + _WORK_PER_EDGE * len(graph.pairs)) * numerator // denominator
        self._budget = Budget(work, progress)
        self.proof = Proof(0, "degree")
        self._colors: list[int] | None = None

    @property
    def colors_used(self) -> int:
        return max(len(set(self._colors or ())), self._for_cap)

    @cached_property
    def _numbered(self) -> LabeledGraph[Any]:
        """Small integers serve as they are: on a large graph, numbering takes much of the time."""
        graph = self._graph
        if graph.labels is None and set(map(type, chain.from_iterable(graph.pairs))) == {int}:
            vertices: Collection[Any] = graph.degrees
            if min(vertices) >= 0 and (last := max(vertices)) < 2 * len(vertices):
                return LabeledGraph(range(last + 1), graph.pairs)  # type: ignore[arg-type]
        return graph.labeled

    def gains(self) -> Iterator[None]:
        """Search, and pause whenever there is a coloring and something has got better."""
        graph, random = self._numbered, Random(f"minimize {self._seed}")
        for found in search(len(graph.labels), graph.edges, self._per_color, self._budget, random):
            if isinstance(found, Proof):
                self.proof = found
            else:
                self._colors = found
            if self._colors is not None:
                yield

    def checked(self, interrupted: bool = False) -> Minimum[Any]:
        """The answer, once `verify` and the certificate's checker have passed it."""
        graph, labeled, per_color = self._graph, self._numbered, self._per_color
        if self._colors is None:
            proof, found = hurry(len(labeled.labels), labeled.edges, per_color)
            promised = len(found)
        else:
            proof, found = self.proof, self._colors
            promised = max(_guarantee(graph, len(set(found))), self._for_cap)
        if self._balanced:
            found = even_out(labeled.edges, found, self._for_cap)
        number = {color: i for i, color in enumerate(sorted(set(found) - {UNCOLORED}), 1)}
        colors = list(map(number.get, found))
        verdict = judge(graph, colors, promised, per_color)
        if not verdict:
            raise InvariantViolation(verdict.violations[0])
        checks = ["proper", "complete", "color-bound", "certificate"]
        if per_color is not None:
            checks.append("per-color")
        if self._balanced:
            _check_balanced(colors)
            checks.append("balanced")
        certificate = proof.certificate(labeled)
        certified = check_certificate(
            graph.pairs, certificate, labels=graph.labels, per_color=per_color
        )
        return Minimum(
            colors=[color for color in colors if color is not None],
            algorithm="minimize",
            max_degree=graph.max_degree,
            colors_used=verdict.colors_used,
            checks=dict.fromkeys(checks, 1),
            cases={},
            steps=self._budget.spent,
            _given=graph,
            lower_bound=certified.bound,
            certificate=certificate,
            reason=certified.reason,
            interrupted=interrupted,
        )


def _check_balanced(colors: list[int | None]) -> None:
    sizes = Counter(colors).values()
    if sizes and max(sizes) > min(sizes) + 1:
        sentence = "one color has {most} edges, and another only {least}"
        raise Names().fault("balanced", sentence, most=max(sizes), least=min(sizes))
