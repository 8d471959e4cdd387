"""Small start states, and recorded runs from them that take every case of §7 and §9."""

import random
from functools import cache
from itertools import combinations

from edgecolor_invariants.collections import incomplete_missing
from edgecolor_invariants.colorings import max_degree
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_reference.choices import RandomChooser
from edgecolor_reference.color_many import color_many
from edgecolor_reference.color_many.activate import activate_collection
from edgecolor_reference.color_many.build import build_collection
from edgecolor_reference.color_one import color_one
from tests.proofs.smt.tie.recording import parse, record

# Random states seldom reach Merge-Fans IV or the later cases of Disconnect-Vertex. These do.
RARE_CASES = (
    "01 04:3 14 23 24:2",
    "04 12 13 23:1 34:2",
    "01 02 03 04 05 14:1",
    "01 03 05 06 12 14",
    "01 02 04 05 13",
    "01 12 13 34",
    "03 13 23 34 45",
    "01 03 12 13:1",
    "01:1 02 03 12",
)
# Hubs with α = 1 fixed, though Step 1 would not choose it. In order, these favor long shifts in
# Merge-Fans II and III, and Cases 2, 3a and 3b of Disconnect-Vertex.
HUBS = (
    "01:2 03:3 05:1 12 24:1 34",
    "01 02 03:2 34 05:1 46:1",
    "01:1 02 03 04 05 23:2 45:3",
    "01:1 02 03 04 15 16",
    "01:1 02 03 04 15 26:2 36:3 46:4",
)


def color_many_with_alpha_1(coloring):
    graph = ColoredGraph(coloring.run.ends, coloring.colors)
    activate_collection(build_collection(coloring, 1, sorted(incomplete_missing(graph, 1))))


def random_state(rng, vertices, colored_share):
    """A proper partial coloring in which the first edge, at least, is uncolored."""
    pairs = list(combinations(range(vertices), 2))
    edges = rng.sample(pairs, rng.randint(vertices, len(pairs)))
    palette, colors = range(1, max_degree(edges) + 2), [None] * len(edges)
    for i in range(1, len(edges)):
        taken = {c for edge, c in zip(edges, colors, strict=True) if {*edge} & {*edges[i]}}
        free = [color for color in palette if color not in taken]
        if free and rng.random() < colored_share:
            colors[i] = rng.choice(free)
    return edges, colors


@cache
def recorded_runs(rounds):
    rng, runs = random.Random(0), []
    for seed in range(rounds):
        choose = RandomChooser(seed)
        runs += [record(color_many, *parse(text), choose) for text in RARE_CASES]
        runs += [record(color_many_with_alpha_1, *parse(text), choose) for text in HUBS]
        for _ in range(3):
            runs.append(record(color_many, *random_state(rng, 6, 0.8), choose))
            runs.append(record(color_one, *random_state(rng, 6, 1.0), choose))
    return runs
