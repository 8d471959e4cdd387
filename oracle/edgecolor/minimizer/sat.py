"""The SAT stage: asks CaDiCaL to color ever larger balls around a stuck edge."""

from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from importlib import import_module
from itertools import combinations
from typing import Any

from edgecolor.minimizer.budget import Budget
from edgecolor.minimizer.coloring import Edges
from edgecolor.minimizer.hints import Clause, justify
from edgecolor.minimizer.narrow_orders import Bundles
from edgecolor.minimizer.proofs import Proof

__all__ = ["is_installed", "solve_around"]

_FOR_SHORT_PROOFS = {"stabilize": 0, "inprocessing": 0}
_CLAUSE = 10  # the price of one
_CONFLICT = 200
_WORK_AT_ONCE = 1_000_000  # Ctrl-C and the progress are attended to in between


def is_installed() -> bool:
    """Whether the extra `sat` is."""
    try:
        import_module("pysat.solvers")
    except ImportError:
        return False
    return True


def solve_around(
    edges: Edges, bundles: Bundles, k: int, start: int, work: int, budget: Budget
) -> Proof | dict[int, int] | None:
    """A proof that k colors are too few, or the colors of the whole component, or neither."""
    if not is_installed():
        return None
    stop = budget.after(work)
    for ball, is_whole in _balls(bundles, start):
        if budget.spent + _CLAUSE * len(ball) * k * k > stop:
            return None
        pinned, clauses = _formula(edges, ball, k)
        budget.spend(_CLAUSE * len(clauses))
        # Of the solvers with proofs, Glucose overruns its budget and MapleCM takes over SIGALRM.
        with import_module("pysat.solvers").Cadical195(with_proof=True) as solver:
            solver.configure(_FOR_SHORT_PROOFS)
            solver.append_formula(clauses)
            satisfiable = _solve(solver, _CONFLICT + len(clauses) // 200, budget, stop)
            if satisfiable is None:
                return None
            if not satisfiable:
                return _refutation(ball, k, pinned, clauses, solver.get_proof(), budget)
            if is_whole:
                return {ball[(x - 1) // k]: (x - 1) % k for x in solver.get_model() if x > 0}
    return None


def _balls(bundles: Bundles, start: int) -> Iterator[tuple[list[int], bool]]:
    """The edges nearest to `start`, four times as many each time, and whether that is all."""
    ball: dict[int, None] = {}
    queue, reached, size = [start], {start}, 32
    for vertex in queue:
        if len(ball) >= size:
            yield list(ball), False
            size = 4 * len(ball)
        for neighbor, bundle in bundles[vertex].items():
            ball.update(dict.fromkeys(bundle))
            if neighbor not in reached:
                reached.add(neighbor)
                queue.append(neighbor)
    yield list(ball), True


def _formula(edges: Edges, ball: list[int], k: int) -> tuple[list[int], list[Clause]]:
    """The pinned edges and the clauses. Variable i*k + c + 1 gives color c to edge `ball[i]`."""
    firsts_at: dict[int, list[int]] = {}  # each edge by its variable for color 0
    clauses: list[Clause] = []
    for i, edge in enumerate(ball):
        variables = range(i * k + 1, i * k + k + 1)
        clauses.append(list(variables))
        clauses += ([-x, -y] for x, y in combinations(variables, 2))
        for end in edges[edge]:
            firsts_at.setdefault(end, []).append(variables[0])
    for firsts in firsts_at.values():
        for color in range(k):
            clauses += ([-x - color, -y - color] for x, y in combinations(firsts, 2))
            if len(firsts) == k:
                clauses.append([x + color for x in firsts])
    pinned = max(firsts_at.values(), key=len)
    clauses += ([x + color] for color, x in enumerate(pinned))
    return [ball[(x - 1) // k] for x in pinned], clauses


def _solve(solver: Any, price: int, budget: Budget, stop: int) -> bool | None:
    satisfiable: bool | None = None
    conflicts = 0
    with ThreadPoolExecutor(1) as thread:  # in the main one, python-sat takes over Ctrl-C
        while satisfiable is None and budget.spent < stop:
            solver.conf_budget(min(stop - budget.spent, _WORK_AT_ONCE) // price + 1)
            satisfiable = thread.submit(solver.solve_limited).result()
            before, conflicts = conflicts, solver.accum_stats()["conflicts"]
            budget.spend(price * (conflicts - before + 1))
    return satisfiable


def _refutation(
    ball: list[int],
    k: int,
    pinned: list[int],
    clauses: list[Clause],
    drup: list[str],
    budget: Budget,
) -> Proof | None:
    lemmas = [[int(word) for word in line.split()[:-1]] for line in drup if line[:1] != "d"]
    justified = justify(clauses, lemmas, budget)
    if justified is None:
        return None

    def in_graph(clause: Clause) -> Clause:
        shifts = ((ball[(abs(x) - 1) // k] - (abs(x) - 1) // k) * k for x in clause)
        return [x + by if x > 0 else x - by for x, by in zip(clause, shifts, strict=True)]

    premises, steps = justified
    fields = {
        "colors": k,
        "pinned": pinned,
        "premises": list(map(in_graph, premises)),
        "steps": [[in_graph(clause), hints] for clause, hints in steps],
    }
    return Proof(k + 1, "refutation", fields=fields)
