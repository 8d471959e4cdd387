"""Every small graph or multigraph, once up to isomorphism.

Column v of a graph holds the multiplicities of the pairs (0, v), ..., (v - 1, v). Of all ways to
number the vertices, the canonical one has the greatest list of columns. Dropping the last vertex
leaves a canonical graph canonical, so adding one vertex in every way and keeping the canonical
results meets each graph exactly once. This is orderly generation.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import combinations, product
from math import factorial, gcd, prod

from edgecolor.base.errors import InputError

__all__ = ["MAX_VERTICES", "Edges", "count_graphs", "generate", "graphs_on", "multigraphs_on"]

MAX_VERTICES = 8

Edges = tuple[tuple[int, int], ...]
_Columns = tuple[tuple[int, ...], ...]


def graphs_on(n: int) -> Sequence[Edges]:
    """Every simple graph on the vertices 0..n-1, isolated vertices allowed."""
    return multigraphs_on(n, 1)


@cache
def multigraphs_on(n: int, max_multiplicity: int) -> Sequence[Edges]:
    """Every loopless multigraph on the vertices 0..n-1, the simple graphs among them."""
    return tuple(generate(n, max_multiplicity))


def generate(n: int, max_multiplicity: int = 1) -> Iterator[Edges]:
    """The graphs of `multigraphs_on`, in the same fixed order, without holding them in memory."""
    _require_sizes(n, max_multiplicity)
    if n > MAX_VERTICES:
        raise InputError(f"the built-in enumeration reaches {MAX_VERTICES} vertices, not {n}")
    return map(_edges, _canonical_graphs(n, max_multiplicity))


def count_graphs(n: int, max_multiplicity: int = 1) -> int:
    """How many graphs there are, by Burnside's lemma, which owes nothing to the enumeration."""
    _require_sizes(n, max_multiplicity)
    fixed_graphs = sum(
        _permutations_with(cycles) * (max_multiplicity + 1) ** _orbits_of_pairs(cycles)
        for cycles in _partitions(n, largest=n)
    )
    return int(fixed_graphs // factorial(n))


def _require_sizes(n: int, max_multiplicity: int) -> None:
    if n < 0:
        raise InputError(f"the number of vertices must be at least 0, not {n}")
    if max_multiplicity < 1:
        raise InputError(f"the multiplicity must be at least 1, not {max_multiplicity}")


def _edges(columns: _Columns) -> Edges:
    return tuple(
        (u, v)
        for v, column in enumerate(columns)
        for u, multiplicity in enumerate(column)
        for _ in range(multiplicity)
    )


def _canonical_graphs(n: int, max_multiplicity: int) -> Iterator[_Columns]:
    if n == 0:
        yield ()
        return
    for smaller in _canonical_graphs(n - 1, max_multiplicity):
        for column in product(range(max_multiplicity + 1), repeat=n - 1):
            if smaller and column[:-1] > smaller[-1]:
                break  # from here on, swapping the last two vertices gives a greater graph
            if _is_canonical((*smaller, column)):
                yield (*smaller, column)


def _is_canonical(columns: _Columns) -> bool:
    n = len(columns)
    matrix = [(*columns[v], 0, *(columns[w][v] for w in range(v + 1, n))) for v in range(n)]

    @cache
    def are_twins(u: int, v: int) -> bool:
        return all(matrix[u][w] == matrix[v][w] for w in range(n) if w != u and w != v)

    def can_be_beaten(unplaced: dict[int, tuple[int, ...]]) -> bool:
        """The placed vertices tie; `unplaced` has the column each other vertex would add."""
        if not unplaced:
            return False
        target = columns[n - len(unplaced)]
        if max(unplaced.values()) > target:
            return True
        previous = None
        for v, column in unplaced.items():
            # Swapping twins changes nothing, so one of them speaks for both.
            if column == target and (previous is None or not are_twins(previous, v)):
                previous, row = v, matrix[v]
                if can_be_beaten({w: (*c, row[w]) for w, c in unplaced.items() if w != v}):
                    return True
        return False

    # The new vertex goes first: any greater numbering has to move it.
    return not can_be_beaten(dict.fromkeys(reversed(range(n)), ()))


def _partitions(n: int, largest: int) -> Iterator[tuple[int, ...]]:
    if n == 0:
        yield ()
    for first in range(1, min(n, largest) + 1):
        for rest in _partitions(n - first, largest=first):
            yield (first, *rest)


def _permutations_with(cycles: Sequence[int]) -> int:
    """How many permutations have these cycle lengths."""
    repeats = prod(map(factorial, Counter(cycles).values()))
    return factorial(sum(cycles)) // (prod(cycles) * repeats)


def _orbits_of_pairs(cycles: Sequence[int]) -> int:
    """Into how many orbits a permutation with these cycle lengths divides the pairs of vertices."""
    within = sum(length // 2 for length in cycles)
    between = sum(gcd(a, b) for a, b in combinations(cycles, 2))
    return within + between
