"""Theorem 2 needs Color-Many while ℓ ≥ 2md/n, and Color-One only from then on.

The wrong one may be quick on the graphs at hand, so the calls are counted and not their work.
"""

from tests.cost.growth import measure
from tests.cost.workloads import Workload
from tests.support import families

_TRIANGLES = Workload("euler", lambda k: families.copies(families.complete(3), k), 256)
_CLIQUE = Workload("euler", families.complete, 600)


def misplaced_calls(reference):
    """A sentence for each of the two procedures that Euler-Color calls out of its turn."""
    sparse, dense = (measure(reference, w, w.small).cases for w in (_TRIANGLES, _CLIQUE))
    faults = []
    if sparse["color-one"] > 16:  # only the root is repaired; the slack allows another constant
        faults.append(f"Color-One is called {sparse['color-one']} times where 2md/n is 4")
    if dense["color-many"]:
        faults.append("Color-Many is called in a complete graph, where ℓ is far below 2md/n")
    return faults
