"""What a decider returns in place of `None` if its definition does not hold."""

from collections.abc import Collection
from dataclasses import dataclass

__all__: list[str] = []


@dataclass(frozen=True, slots=True)
class Flaw:
    """The first broken clause of a rule, and the vertices, edges and colors that show it."""

    rule: str
    clause: str
    witness: tuple[int, ...]


def repeat_flaw(rule: str, vertices: Collection[int]) -> Flaw | None:
    """No vertex is listed twice."""
    if len(set(vertices)) == len(vertices):  # the usual answer, quickly
        return None
    seen = set()
    for vertex in vertices:
        if vertex in seen:
            return Flaw(rule, "repeated", (vertex,))
        seen.add(vertex)
    return None
