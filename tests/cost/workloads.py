"""The runs that are metered. Between them, each part of the reference runs often while each of
its containers is large: the graph, the palette, a fan, a path, the collection and a queue."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from itertools import combinations

import edgecolor
from edgecolor.examples import BRANCH_EXAMPLES, example
from edgecolor_invariants import CASES
from tests.cost import starts
from tests.support import families


@dataclass(frozen=True)
class Workload:
    """`family(k)` is a `Start`, or a list of uncolored edges that get the default choices."""

    runs: str  # an algorithm or a procedure
    family: Callable
    small: int

    @property
    def large(self):
        return 8 * self.small

    def start(self, k):
        built = self.family(k)
        return built if isinstance(built, starts.Start) else starts.Start.uncolored(built)

    def run(self, k, checks):
        """Through the public interface, with no meter."""
        start = self.start(k)
        graph = edgecolor.LabeledGraph(range(1 + max(map(max, start.edges))), start.edges)
        options = (self.runs, checks, start.chooser() if start.script else "first")
        if self.runs in edgecolor.ALGORITHMS:
            return edgecolor.color(graph, *options)
        return edgecolor.extend(graph, start.colors, *options)


def _stars(count, degree):
    """At degree 3·2^j, the halves use too many colors at every level, and each node is repaired."""
    return families.copies(families.star(degree), count)


def _cliques(size, count):
    return families.copies(list(combinations(range(size), 2)), count)


def _cliques_and_star(count):
    """The star's edges begin at its leaves, so that its center is the leaf of many fans."""
    edges = _cliques(7, count)
    return edges + [(7 * count + leaf, 7 * count) for leaf in range(1, 8 * count + 1)]


def _fat_triangles(multiplicity):
    """A multigraph in which Greedy-Color is called at several levels."""
    return families.copies([(0, 1), (1, 2), (2, 0)] * (multiplicity + 1), 4)


_EXAMPLES = {case: example(case) for case in CASES} | dict(BRANCH_EXAMPLES)

WORKLOADS = {
    "vizing: long flips": Workload("vizing", families.triangle_strip, 50),
    "vizing: many short calls": Workload("vizing", _cliques_and_star, 5),
    "vizing: dense": Workload("vizing", families.matchings, 100),
    "euler: strip": Workload("euler", families.triangle_strip, 100),
    "euler: many repairs": Workload("euler", partial(_stars, 2), 24),
    "euler: many calls of color-many": Workload("euler", partial(_stars, 16), 24),
    "euler: large repairs": Workload("euler", partial(_cliques, 5), 16),
    "random-euler: many repairs": Workload("random-euler", partial(_stars, 2), 24),
    "random-euler: large repairs": Workload("random-euler", partial(_cliques, 3), 32),
    "greedy-euler: star": Workload("greedy-euler", families.star, 64),
    "greedy-euler: large repairs": Workload("greedy-euler", partial(_cliques, 3), 32),
    "greedy-euler: parallel edges": Workload("greedy-euler", _fat_triangles, 16),
    "color-one: long fan": Workload("color-one", starts.long_fan, 24),
    "color-many: long fan": Workload("color-many", starts.long_fan, 24),
    "color-many: growing path": Workload("color-many", starts.growing_path, 16),
    "color-many: busy hub": Workload("color-many", starts.busy_hub, 8),
    "color-many: many stages": Workload("color-many", families.star, 32),
    "color-many: claws and star": Workload("color-many", families.claws_and_star, 64),
    **{
        f"color-many: copies of {name}": Workload("color-many", partial(starts.repeated, found), 10)
        for name, found in _EXAMPLES.items()
        if found.procedure == "color-many"
    },
}

# No public function calls Greedy-Color by itself, and whole runs seldom call it at a high degree.
METERED = WORKLOADS | {"greedy-color: high degree": Workload("greedy-color", starts.full_star, 32)}
