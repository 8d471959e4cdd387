"""Graphs that can be asked for by name, such as `petersen`, `K7` or `K3,4`."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import combinations, product

from edgecolor.base.errors import InputError
from edgecolor.graphs.labeled import LabeledGraph

__all__ = ["named_graph"]

_Edges = Iterable[tuple[int, int]]
_MOST_EDGES = 10**7


def _cycle(n: int) -> _Edges:
    return ((v, (v + 1) % n) for v in range(n))


def _petersen() -> _Edges:
    yield from _cycle(5)
    yield from ((v, v + 5) for v in range(5))
    yield from ((v + 5, (v + 2) % 5 + 5) for v in range(5))


def _wheel(n: int) -> _Edges:
    yield from _cycle(n)
    yield from ((v, n) for v in range(n))


def _hypercube(d: int) -> _Edges:
    return ((v, v | 1 << i) for v in range(1 << d) for i in range(d) if not v >> i & 1)


def _grid(rows: int, columns: int) -> _Edges:
    yield from ((v, v + 1) for v in range(rows * columns) if (v + 1) % columns)
    yield from ((v, v + columns) for v in range((rows - 1) * columns))


def _flower(n: int) -> _Edges:
    """n claws: one leaf of each lies on an n-cycle, the other two on a 2n-cycle."""
    yield from ((v, v + leaf * n) for v in range(n) for leaf in (1, 2, 3))
    yield from ((u + n, v + n) for u, v in _cycle(n))
    yield from ((u + 2 * n, v + 2 * n) for u, v in _cycle(2 * n))


@dataclass(frozen=True)
class _Family:
    pattern: str
    least: int  # the least value of each number in the name
    size: Callable[..., tuple[int, int]]  # vertices and edges, known before any is built
    edges: Callable[..., _Edges]


_FAMILIES = (
    _Family("petersen", 0, lambda: (10, 15), _petersen),
    _Family(
        "(?:k|complete)#", 0, lambda n: (n, n * (n - 1) // 2), lambda n: combinations(range(n), 2)
    ),
    _Family(
        "k#,#", 1, lambda a, b: (a + b, a * b), lambda a, b: product(range(a), range(a, a + b))
    ),
    _Family("(?:c|cycle)#", 3, lambda n: (n, n), _cycle),
    _Family("(?:p|path)#", 1, lambda n: (n, n - 1), lambda n: _grid(1, n)),
    _Family("(?:s|star)#", 0, lambda n: (n + 1, n), lambda n: product([0], range(1, n + 1))),
    _Family("(?:w|wheel)#", 3, lambda n: (n + 1, 2 * n), _wheel),
    # Capping the exponent keeps the size cheap to compute; 2⁶⁴ is refused anyway.
    _Family("(?:q|hypercube)#", 0, lambda d: (1 << min(d, 64), (d << min(d, 64)) // 2), _hypercube),
    _Family("grid#x#", 1, lambda a, b: (a * b, 2 * a * b - a - b), _grid),
    _Family("(?:j|flower)#", 3, lambda n: (4 * n, 6 * n), _flower),
    _Family("shannon#", 1, lambda k: (3, 3 * k), lambda k: list(_cycle(3)) * k),
)


def named_graph(name: str) -> LabeledGraph | None:
    """The graph of that name, on the vertices 0..n−1, or `None` if no graph is called so.

    Letter case and TeX's marks are ignored: `K_{3,4}` is `k3,4`.
    """
    plain = re.sub(r"[_{}]", "", name).lower()
    for family in _FAMILIES:
        if match := re.fullmatch(family.pattern.replace("#", "([0-9]{1,30})"), plain):
            return _build(name, family, [int(number) for number in match.groups()])
    return None


def _build(name: str, family: _Family, numbers: list[int]) -> LabeledGraph:
    if any(number < family.least for number in numbers):
        raise InputError(f"{name}: this family of graphs starts at {family.least}")
    vertices, edges = family.size(*numbers)
    if edges > _MOST_EDGES:
        raise InputError(f"{name}: past the limit of {_MOST_EDGES:,} built-in edges")
    return LabeledGraph(range(vertices), list(family.edges(*numbers)))
