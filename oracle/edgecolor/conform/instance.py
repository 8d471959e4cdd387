"""One input of the program under test, its text form, and the classes of graphs."""

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path

from edgecolor.errors import InputError
from edgecolor_invariants.colorings import max_degree

__all__ = ["Edge", "GraphClass", "Instance", "read_instance"]

Edge = tuple[int, int]


@dataclass(frozen=True)
class Instance:
    """A graph on 0..vertices-1. The order of the edges and of their ends is part of it."""

    vertices: int
    edges: tuple[Edge, ...]

    @staticmethod
    def spanned_by(edges: Iterable[Edge]) -> "Instance":
        """The graph with these edges and no vertex beyond the last one that they touch."""
        listed = tuple(edges)
        return Instance(1 + max(map(max, listed), default=-1), listed)

    def as_text(self) -> str:
        """What the program reads."""
        lines = [f"{self.vertices} {len(self.edges)}", *(f"{u} {v}" for u, v in self.edges)]
        return "\n".join(lines) + "\n"

    def max_degree(self) -> int:
        return max_degree(self.edges)

    def has_loop(self) -> bool:
        return any(u == v for u, v in self.edges)

    def has_parallel_edges(self) -> bool:
        return len(set(map(frozenset, self.edges))) < len(self.edges)

    def has_odd_cycle(self) -> bool:
        neighbors = defaultdict(list)
        for u, v in self.edges:
            neighbors[u].append(v)
            neighbors[v].append(u)
        side: dict[int, bool] = {}
        for root in neighbors:
            pending = [(root, side.get(root, False))]
            while pending:
                vertex, left = pending.pop()
                if vertex not in side:
                    side[vertex] = left
                    pending.extend((other, not left) for other in neighbors[vertex])
        return any(side[u] == side[v] for u, v in self.edges)


class GraphClass(StrEnum):
    """The graphs that a program claims to color."""

    SIMPLE = "simple"
    MULTI = "multi"
    BIPARTITE = "bipartite"

    @property
    def default_bound(self) -> str:
        """Vizing's bound, the greedy bound and König's bound."""
        return {"simple": "delta+1", "multi": "2delta-1", "bipartite": "delta"}[self]

    def objection(self, graph: Instance) -> str | None:
        """What keeps `graph` out of this class, if anything does."""
        if graph.has_loop():
            return "a loop"
        if self is not GraphClass.MULTI and graph.has_parallel_edges():
            return "parallel edges"
        if self is GraphClass.BIPARTITE and graph.has_odd_cycle():
            return "an odd cycle"
        return None


def read_instance(path: Path) -> Instance:
    """Read a file that holds the `as_text` of a graph."""
    rows: list[Edge] = []
    text = path.read_text(encoding="utf-8-sig", errors="replace")
    for number, line in enumerate(text.splitlines(), start=1):
        if not line.strip():
            continue
        pair = re.fullmatch(r"\s*([0-9]{1,9})\s+([0-9]{1,9})\s*", line)
        if pair is None:
            raise InputError(
                f"{path}, line {number}: expected two whole numbers, found {line[:40]!r}. "
                "--replay reads saved inputs; --add reads graph files"
            )
        row = int(pair[1]), int(pair[2])
        if rows and max(row) >= rows[0][0]:
            raise InputError(
                f"{path}, line {number}: there is no vertex {max(row)} when n is {rows[0][0]}"
            )
        rows.append(row)
    if not rows:
        raise InputError(f"{path} is empty; a saved input begins with the line 'n m'")
    (vertices, promised), *edges = rows
    if promised != len(edges):
        raise InputError(f"{path}: the first line says m is {promised}, but it is {len(edges)}")
    return Instance(vertices, tuple(edges))
