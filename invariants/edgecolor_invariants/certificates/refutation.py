"""A proof by unit propagation that no proper coloring has the colors 0..k-1.

The literal `position * k + color + 1` says that the edge at that position has that color, and its
negative says that it has not. A clause is a list of literals, of which at least one is true.
"""

from collections.abc import Sequence

__all__ = ["find_flaw"]

Edges = Sequence[tuple[int, int]]
Clause = Sequence[int]
Step = tuple[Clause, Sequence[int]]  # a clause, and the numbers of the clauses that imply it


def find_flaw(
    edges: Edges, k: int, pinned: Sequence[int], premises: Sequence[Clause], steps: Sequence[Step]
) -> str | None:
    """What is wrong with the proof, or `None` if it shows that k colors are too few.

    The `pinned` edges meet at a vertex, so their colors differ, and any coloring can be renamed
    to give them 0, 1, … in order. The premises are true of such a coloring, and each step follows
    from the clauses before it. So if a step is the empty clause, there is no coloring.
    """
    if k < 1:
        return "a refutation needs at least 1 color"
    if pinned and not _meet(edges, pinned):
        return "the pinned edges are not different edges at one vertex"
    for number, premise in enumerate(premises):
        if not _is_premise(edges, k, pinned, premise):
            return f"premise {number} is not a rule of coloring this graph"
    clauses = list(premises)
    for number, (clause, hints) in enumerate(steps):
        if not _follows(clause, hints, clauses):
            return f"step {number} does not follow from the clauses that it cites"
        if not clause:
            return None
        clauses.append(clause)
    return "the steps end before they reach a contradiction"


def _meet(edges: Edges, positions: Sequence[int]) -> bool:
    """Whether these are different edges with an end in common."""
    if len(set(positions)) != len(positions) or not all(0 <= p < len(edges) for p in positions):
        return False
    return any(all(end in edges[p] for p in positions) for end in edges[positions[0]])


def _is_premise(edges: Edges, k: int, pinned: Sequence[int], clause: Clause) -> bool:
    if not clause or not all(1 <= abs(literal) <= len(edges) * k for literal in clause):
        return False
    positions = [(abs(literal) - 1) // k for literal in clause]
    colors = [(abs(literal) - 1) % k for literal in clause]
    one_edge = len(set(positions)) == 1 and len(set(colors)) == len(clause)
    one_color = len(set(colors)) == 1 and _meet(edges, positions)
    if len(clause) == 2 and max(clause) < 0:
        # An edge has at most one color, and a color is at most once at a vertex.
        return one_edge or one_color
    if len(clause) == k and min(clause) > 0:
        # An edge has some color, and k edges at a vertex have every color.
        return one_edge or one_color
    is_pin = len(clause) == 1 and clause[0] > 0 and colors[0] < len(pinned)
    return is_pin and pinned[colors[0]] == positions[0]


def _follows(clause: Clause, hints: Sequence[int], clauses: Sequence[Clause]) -> bool:
    """Suppose the clause false. Each hint must then force a literal, until one cannot be true."""
    false = set(clause)
    for hint in hints:
        if not 0 <= hint < len(clauses):
            return False
        possible = set(clauses[hint]) - false
        if len(possible) != 1:
            return not possible
        false.add(-possible.pop())
    return False
