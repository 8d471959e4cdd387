"""What a lemma is, and how Z3 is asked about one."""

from collections.abc import Callable
from dataclasses import dataclass, field

import z3

# Z3's count of its own work. Unlike a timeout, it does not depend on the machine's load.
RESOURCE_LIMIT = 100_000_000


@dataclass(frozen=True)
class Claim:
    """If all of `given` holds, then so does all of `goals(result)`.

    Each way of breaking the claim must have a counterexample: putting a result from `wrong` in
    place of `result`, or dropping a hypothesis that `needs` names.
    """

    given: dict
    result: object
    goals: Callable
    wrong: dict = field(default_factory=dict)
    needs: tuple = ()

    def hypotheses(self, without=None):
        return [fact for name, fact in self.given.items() if name != without]

    def refutations(self):
        """For each broken variant, formulas whose models are its counterexamples."""
        for name, result in self.wrong.items():
            yield name, [*self.hypotheses(), self._fails(result)]
        for name in self.needs:
            yield f"without: {name}", [*self.hypotheses(name), self._fails(self.result)]

    def _fails(self, result):
        return z3.Not(z3.And(*self.goals(result).values()))


class Undecided(AssertionError):
    """Z3 answered `unknown`, which establishes nothing."""


def satisfiable(formulas, *, expanded=False, limit=RESOURCE_LIMIT):
    """`expanded` says that no quantifier is left, which allows a faster search."""
    # A fresh context makes the search independent of which tests ran before.
    context = z3.Context()
    solver = z3.SimpleSolver(ctx=context)
    solver.set("rlimit", limit)
    if expanded:
        solver.set("relevancy", 0)
    solver.add(z3.And(*formulas).translate(context))
    answer = solver.check()
    if answer == z3.unknown:
        raise Undecided(solver.reason_unknown())
    return answer == z3.sat


def unproved_goals(claim):
    goals = claim.goals(claim.result)
    return [name for name in goals if satisfiable([*claim.hypotheses(), z3.Not(goals[name])])]


def unrefuted_variants(claim):
    variants = claim.refutations()
    return [name for name, formulas in variants if not satisfiable(formulas, expanded=True)]
