"""A proof by unit propagation that no proper coloring has the colors 0..k-1, as it is stored.

The literal `position * k + color + 1` says that the edge at that position has that color, and its
negative says that it has not. A clause is a list of literals, of which at least one is true.
"""

from collections.abc import Sequence

from edgecolor_invariants.certificates.propagation import Clause, Edges, Step, refutation_flaw

__all__ = ["find_flaw"]

_SENTENCES = {
    "colors": "a refutation needs at least 1 color",
    "pinned": "the pinned edges are not different edges at one vertex",
    "premise": "premise {} is not a rule of coloring this graph",
    "step": "step {} does not follow from the clauses that it cites",
    "end": "the steps end before they reach a contradiction",
}


def find_flaw(
    edges: Edges, k: int, pinned: Sequence[int], premises: Sequence[Clause], steps: Sequence[Step]
) -> str | None:
    """What is wrong with the proof, or `None` if it shows that k colors are too few."""
    natural_steps = [(_natural(clause), hints) for clause, hints in steps]
    flaw = refutation_flaw(edges, k, pinned, list(map(_natural, premises)), natural_steps)
    return None if flaw is None else _SENTENCES[flaw[0]].format(flaw[1])


def _natural(clause: Clause) -> Clause:
    """The decider is sound for any natural numbers, so a mistake here could only lose a proof."""
    return [2 * literal if literal >= 0 else 1 - 2 * literal for literal in clause]
