"""Turns a solver's lemmas into steps that cite their reasons, so that checking needs no search.

It works back from the contradiction, and so leaves out whatever that does not rest on.
"""

from edgecolor.minimizer.budget import Budget
from edgecolor_invariants.certificates import WORK_LIMIT

__all__ = ["Clause", "justify"]

Clause = list[int]
_Step = tuple[Clause, list[int]]


def justify(
    premises: list[Clause], lemmas: list[Clause], budget: Budget
) -> tuple[list[Clause], list[_Step]] | None:
    """The premises that are needed, and steps from them to the empty clause.

    `None` if the budget runs out, if the checker would refuse the steps as too costly, or if a
    lemma does not follow, as when the solver's file is cut short.
    """
    clauses = [*premises, *filter(None, lemmas), []]
    propagator = _Propagator(clauses, len(premises), budget)
    hints_of: dict[int, list[int]] = {}
    needed, checkers_work = {len(clauses) - 1}, 0
    for number in reversed(range(len(premises), len(clauses))):
        if number in needed:
            hints = propagator.hints_for(number)
            if hints is None or not budget.left:
                return None
            hints_of[number] = hints
            for hint in hints:
                checkers_work += len(clauses[hint])
                if hint not in needed:
                    needed.add(hint)
                    propagator.prefer(hint)
    if checkers_work > WORK_LIMIT:
        return None
    renumbered = {old: new for new, old in enumerate(sorted(needed))}
    steps = [(clauses[n], [renumbered[hint] for hint in hints_of[n]]) for n in reversed(hints_of)]
    return [clauses[n] for n in renumbered if n < len(premises)], steps


class _Propagator:
    """Unit propagation that watches the first two literals of each clause.

    Lists are indexed by literal, the negative ones from the end. A lemma that is not yet needed is
    tried only when the others force nothing more, which keeps the proof small.
    """

    def __init__(self, clauses: list[Clause], premise_count: int, budget: Budget) -> None:
        self._clauses, self._budget = clauses, budget
        self._size = 2 * max(max(map(abs, clause), default=0) for clause in clauses) + 1
        self._units = [n for n, clause in enumerate(clauses) if len(clause) == 1]
        self._preferred: list[list[int]] = [[] for _ in range(self._size)]
        self._others: list[list[int]] = [[] for _ in range(self._size)]
        self._premise_count = premise_count
        for number, clause in enumerate(clauses):
            watches = self._preferred if number < premise_count else self._others
            for literal in clause[:2] if len(clause) > 1 else ():
                watches[literal].append(number)

    def prefer(self, number: int) -> None:
        clause = self._clauses[number]
        for literal in clause[:2] if len(clause) > 1 and number >= self._premise_count else ():
            self._others[literal].remove(number)
            self._preferred[literal].append(number)

    def hints_for(self, number: int) -> list[int] | None:
        """The earlier clauses that clash if this one is false. Later ones are dropped for good."""
        false = [False] * self._size
        trail = list(self._clauses[number])  # the false literals
        reasons: dict[int, int] = {}  # the clause that made each of them so
        for literal in trail:
            false[literal] = True
        for unit in self._units:
            [literal] = self._clauses[unit]
            if unit < number and not false[-literal]:
                if false[literal]:
                    return self._explain(unit, trail, reasons)
                false[-literal], reasons[-literal] = True, unit
                trail.append(-literal)
        clash, fast, slow, work = None, 0, 0, self._size // 64
        while clash is None and slow < len(trail):
            if fast < len(trail):
                watches, literal, fast = self._preferred, trail[fast], fast + 1
            else:
                watches, literal, slow = self._others, trail[slow], slow + 1
            work += 3 + 2 * len(watches[literal])
            clash = self._visit(watches, literal, number, false, trail, reasons)
        self._budget.spend(work)
        return None if clash is None else self._explain(clash, trail, reasons)

    def _visit(
        self,
        watches: list[list[int]],
        literal: int,
        limit: int,
        false: list[bool],
        trail: list[int],
        reasons: dict[int, int],
    ) -> int | None:
        """Attend to the clauses that watch a literal now false. Returns one that is all false."""
        clauses, watching = self._clauses, iter(watches[literal])
        watches[literal] = staying = []
        for number in watching:
            if number >= limit:
                continue
            clause = clauses[number]
            other = clause[0]
            if other == literal:
                other = clause[0] = clause[1]
                clause[1] = literal
            if false[-other]:
                staying.append(number)
                continue
            for i in range(2, len(clause)):
                if not false[clause[i]]:
                    clause[1], clause[i] = clause[i], literal
                    watches[clause[1]].append(number)
                    break
            else:
                staying.append(number)
                if false[other]:
                    staying.extend(watching)
                    return number
                false[-other], reasons[-other] = True, number
                trail.append(-other)
        return None

    def _explain(self, clash: int, trail: list[int], reasons: dict[int, int]) -> list[int]:
        hints, involved = [clash], set(self._clauses[clash])
        for literal in reversed(trail):
            if literal in involved and literal in reasons:
                hints.append(reasons[literal])
                involved.update(self._clauses[reasons[literal]])
        return hints[::-1]
