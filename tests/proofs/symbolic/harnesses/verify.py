"""`edgecolor.verify` accepts exactly the right colorings."""

from itertools import combinations

import edgecolor
from tests.proofs.symbolic.unknowns import every, some
from tests.support.start_states import parse


class _Color:
    """A symbolic color that sets and dicts can hold. They must compare it, as all hashes tie."""

    def __init__(self, number):
        self.number = number

    def __hash__(self):
        return 0

    def __eq__(self, other):
        return isinstance(other, _Color) and bool(self.number == other.number)

    def __str__(self):
        return "a color"


def verify(unknowns, graph):
    """For any colors and any numeric bound, the verdict names exactly the rules that are broken."""
    edges, _ = parse(graph)
    numbers = [unknowns.integer() for _ in edges]  # 0 is uncolored
    bound = unknowns.integer()
    unknowns.assume(bound >= 0)

    verdict = edgecolor.verify(edges, [None if c == 0 else _Color(c) for c in numbers], bound)

    clashes = (
        (c != 0) & (c == other_c)
        for (edge, c), (other, other_c) in combinations(zip(edges, numbers, strict=True), 2)
        if set(edge) & set(other)
    )
    used = sum(every(c != old for old in [0, *numbers[:i]]) for i, c in enumerate(numbers))
    broken = {
        "proper": some(clashes),
        "complete": some(c == 0 for c in numbers),
        "color-bound": used > bound,
    }
    named = {violation.rule for violation in verdict.violations}
    return every(
        [
            verdict.ok != some(broken.values()),
            verdict.colors_used == used,
            *((rule in named) == is_broken for rule, is_broken in broken.items()),
        ]
    )
