"""The arithmetic of Prune (§2), for color classes of any sizes."""

from itertools import pairwise

from edgecolor_reference.template import most_common_colors
from tests.proofs.symbolic.unknowns import every


def prune_arithmetic(unknowns, available, up_to_renaming=False):
    """The t ≤ 3 least common colors go, however ties are broken, and ℓ ≤ mt/(#c+t)."""
    used = unknowns.pick(range(available + 4))
    sizes = {color: unknowns.integer() for color in range(1, used + 1)}
    unknowns.assume(every(size >= 1 for size in sizes.values()))
    if up_to_renaming:
        unknowns.assume(every(small <= large for small, large in pairwise(sizes.values())))

    kept = most_common_colors(sizes, available, unknowns.choose)

    dropped = [size for color, size in sizes.items() if color not in kept]
    m, t, uncolored = sum(sizes.values()), max(used - available, 0), sum(dropped)
    return every(
        [
            len(dropped) == t and len(kept) == used - t,
            *(size == sizes[color] for color, size in kept.items()),
            *(small <= large for small in dropped for large in kept.values()),
            uncolored * (available + t) <= m * t,
        ]
    )
