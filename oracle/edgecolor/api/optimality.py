"""The bound "optimal". A pass rests on a certificate, and a failure on a better coloring."""

from collections.abc import Hashable, Sequence
from dataclasses import replace
from typing import Any

from edgecolor.api.bounds import resolve_bound
from edgecolor.api.minimizing import Minimum, decide, minimize
from edgecolor.api.verdict import Verdict, judge
from edgecolor.base.errors import InputError, Undecided
from edgecolor.graphs.given import GivenGraph
from edgecolor_invariants.certificates import check_certificate
from edgecolor_invariants.violations import InvariantViolation, Violation

__all__ = ["colors_allowed", "judge_optimal"]


def judge_optimal(
    graph: GivenGraph,
    colors: Sequence[Hashable],
    certificate: object,
    effort: float,
    per_color: int | None,
) -> Verdict[Any]:
    """The verdict, or `Undecided`. A certificate that fails never leads to a pass."""
    used = len(set(colors) - {None})
    verdict = judge(graph, colors, max(used, graph.max_degree), per_color)
    if not verdict:
        return replace(verdict, notes=["the coloring is wrong, so its optimality was not judged"])
    proved, flaw, notes = 0, None, []
    if certificate is not None:
        try:
            certified = check_certificate(
                graph.pairs, certificate, labels=graph.labels, per_color=per_color
            )
        except InvariantViolation as error:
            flaw = f"the certificate was rejected: {error.violation.message.rstrip('.')}"
            notes.append(flaw)
        else:
            if (proved := certified.bound) == used:
                return replace(verdict, certificate=certificate, reason=certified.reason)
            notes.append(f"the certificate proves only a lower bound of {proved:,}")
    best = decide(graph, used, effort, per_color)
    if best.colors_used < used:
        refuted = [_refutation(used, best)]
        return replace(verdict, violations=refuted, bound=best.colors_used, notes=notes)
    if flaw is not None:
        raise InputError(f"{flaw}; leave it out to have one searched for")
    if best.lower_bound == used:
        return replace(verdict, certificate=best.certificate, reason=best.reason, notes=notes)
    raise Undecided(
        f"undecided: the coloring is proper and complete with {used:,} colors, and none with fewer "
        f"was found, but only {max(proved, best.lower_bound):,} are proved necessary; "
        f"{best.advice}, or a certificate"
    )


def _refutation(used: int, best: Minimum) -> Violation:
    suffice = "1 suffices" if best.colors_used == 1 else f"{best.colors_used:,} suffice"
    witness = {"used": used, "bound": best.colors_used, "better": best.colors}
    return Violation("color-bound", f"{used:,} colors are used, but {suffice}.", witness)


def colors_allowed(graph: GivenGraph, bound: object) -> int:
    """`resolve_bound`, for "optimal" too. It raises `Undecided` if that number stays unknown."""
    if bound != "optimal":
        return resolve_bound(graph, bound)
    best = minimize(graph.labeled)
    if best.interrupted:
        raise KeyboardInterrupt
    if not best.optimal:
        raise Undecided(
            f"undecided: the graph needs {best.lower_bound} to {best.colors_used} colors"
        )
    return best.colors_used
