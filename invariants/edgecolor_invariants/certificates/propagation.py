"""Decides whether unit propagation shows that no proper coloring has the colors 0..k-1.

The literal `2 * (position * k + color + 1)` says that the edge at that position has that color, and
the odd number after it says that it has not. A clause lists literals, and says that one is true.
`proofs_notes/coq` proves this sound from its source, which therefore keeps to a subset of Python.
"""

from collections.abc import Sequence

__all__: list[str] = []

Edges = Sequence[tuple[int, int]]
Clause = Sequence[int]
Step = tuple[Clause, Sequence[int]]  # a clause, and the numbers of the clauses that imply it


def refutation_flaw(
    edges: Edges, k: int, pinned: Sequence[int], premises: Sequence[Clause], steps: Sequence[Step]
) -> tuple[str, int] | None:
    """The first part of the proof that is wrong and its number, or `None` if k colors are too few.

    The `pinned` edges meet at a vertex, so their colors differ, and any coloring can be renamed
    to give them 0, 1, … in order. The premises are true of such a coloring, and each step follows
    from the clauses before it. So if a step is the empty clause, there is no coloring.
    """
    if k < 1:
        return "colors", 0
    if len(pinned) > 0 and not _meet(edges, pinned):
        return "pinned", 0
    clauses: list[Clause] = []
    for premise in premises:
        if not _is_premise(edges, k, pinned, premise):
            return "premise", len(clauses)
        clauses.append(premise)
    for clause, hints in steps:
        if not _follows(clause, hints, clauses):
            return "step", len(clauses) - len(premises)
        if len(clause) == 0:
            return None
        clauses.append(clause)
    return "end", 0


def _meet(edges: Edges, positions: Sequence[int]) -> bool:
    """Whether these are different edges with an end in common."""
    if len(set(positions)) != len(positions) or min(positions) < 0 or max(positions) >= len(edges):
        return False
    u, v = edges[positions[0]]
    return _all_at(edges, positions, u) or _all_at(edges, positions, v)


def _all_at(edges: Edges, positions: Sequence[int], vertex: int) -> bool:
    return len([position for position in positions if vertex not in edges[position]]) == 0


def _is_premise(edges: Edges, k: int, pinned: Sequence[int], clause: Clause) -> bool:
    if len(clause) == 0 or min(clause) < 2 or max(clause) // 2 > len(edges) * k:
        return False
    positions = [(literal // 2 - 1) // k for literal in clause]
    colors = [(literal // 2 - 1) % k for literal in clause]
    denials = sum([literal % 2 for literal in clause])
    if (len(clause) == 2 and denials == 2) or (len(clause) == k and denials == 0):
        # An edge has at most one color, and a color is at most once at a vertex.
        # An edge has some color, and k edges at a vertex have every color.
        return _is_line(edges, positions, colors)
    if len(clause) != 1 or denials != 0 or colors[0] >= len(pinned):
        return False
    return pinned[colors[0]] == positions[0]


def _is_line(edges: Edges, positions: Sequence[int], colors: Sequence[int]) -> bool:
    """Whether they pair one edge with different colors, or one color with edges that meet."""
    if len(set(positions)) == 1 and len(set(colors)) == len(colors):
        return True
    return len(set(colors)) == 1 and _meet(edges, positions)


def _follows(clause: Clause, hints: Sequence[int], clauses: Sequence[Clause]) -> bool:
    """Suppose the clause false. Each hint must then force a literal, until one cannot be true."""
    false = set(clause)
    for hint in hints:
        if hint < 0 or hint >= len(clauses):
            return False
        forced = None
        for literal in clauses[hint]:
            if literal not in false and literal != forced:
                if forced is not None:
                    return False
                forced = literal
        if forced is None:
            return True
        false.add(forced + 1 if forced % 2 == 0 else forced - 1)
    return False
