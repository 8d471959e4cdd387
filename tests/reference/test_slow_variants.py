"""Each rule of time stops a reference that still colors correctly, but does needless work.

The work is done through the reference's own operations, so it is charged. Work that is not
charged is the subject of the proof.
"""

from functools import partial

import pytest

import edgecolor
from edgecolor_reference import algorithms, color_one, dictionary, partition, template
from edgecolor_reference.color_many import activate, build, disconnect, outline
from edgecolor_reference.subgraph import Subgraph
from tests.cost.workloads import WORKLOADS
from tests.support import families
from tests.support.planting import planted


def whole(edges, algorithm):
    return partial(edgecolor.color, edges, algorithm)


def color_many(edges):
    return partial(edgecolor.extend, edges, [None] * len(edges), "color-many")


def triangles(count):
    return [(v, v - v % 3 + (v + 1) % 3) for v in range(3 * count)]


def before(function, line, work):
    """Do the work just before the line."""
    return function, line, f"{work}; {line}"


K12 = families.complete(66)
SCAN = "coloring.graph.uncolored_edges()"
FEW_EDGES_MANY_VERTICES = edgecolor.LabeledGraph(
    range(10_000), [(9_999 - u, 9_999 - v) for u, v in triangles(6)]
)

SLOW = {
    "Partition scans the edges for each tour": (
        before(partition.partition, "in_order.extend(tour)", "graph.uncolored_edges()"),
        whole(triangles(6), "euler"),
        "time-partition",
    ),
    "Prune counts the classes again for each color": (
        before(
            template.prune,
            "kept = most_common",
            "[_class_sizes(run, edges, highest) for _ in range(highest)]",
        ),
        whole(K12, "euler"),
        "time-prune",
    ),
    "Greedy-Color scans the edges": (
        before(algorithms.greedy_color, "u, v = run.ends", "graph.uncolored_edges()"),
        whole(triangles(6), "greedy-euler"),
        "time-greedy-color",
    ),
    "each node of the recursion costs as much as the whole graph": (
        (Subgraph.__init__, "1 + len(edges)", "len(ends)"),
        whole(families.star(400), "greedy-euler"),
        "time-theorem-1",
    ),
    "D has a slot for each pair of vertices": (
        before(dictionary.dictionary_for, "palette, m = ", "graph.run.steps += n * n"),
        whole(FEW_EDGES_MANY_VERTICES, "euler"),
        "time-theorem-2",
    ),
    "Color-Many is never called": (
        (algorithms._euler_repair, "color_many(coloring)", "break"),
        whole(triangles(6), "euler"),
        "euler-repair",
    ),
    "Color-One is never called": (
        (algorithms._euler_repair, "* n >= 2 * m * d", "> 0"),
        whole(K12, "euler"),
        "euler-repair",
    ),
    "a loop over Color-One replaces the recursion": (
        before(algorithms.euler_color, "_color_with_d_plus_one(", "return vizing_color(run)"),
        whole(K12, "euler"),
        "euler-repair",
    ),
    "Make-Primed-Fan scans the center's edges for each leaf": (
        before(color_one.grow_or_prime, "beta = coloring", "coloring.graph.colors_at(fan.center)"),
        whole(K12, "euler"),
        "time-lemma-7",
    ),
    "Activate-c-Fan walks its path once for each color": (
        (
            color_one.activate_c_fan,
            "path = coloring.flip",
            "[coloring.walk(fan.center, beta, fan.alpha) for _ in range(coloring.palette)]; "
            "path = coloring.flip",
        ),
        whole(K12, "euler"),
        "time-lemma-8",
    ),
    "Color-One scans the edges for an uncolored one": (
        (color_one.color_one, "coloring.uncolored)", f"{SCAN})"),
        whole(K12, "vizing"),
        "time-theorem-9",
    ),
    "Random-Color-One scans the edges for an uncolored one": (
        (color_one.random_color_one, "coloring.uncolored)", f"{SCAN})"),
        whole(triangles(20), "random-euler"),
        "time-theorem-9",
    ),
    "the structures are filled again for each edge": (
        before(
            algorithms._color_one_by_one,
            "color_one(coloring)",
            "coloring._delete(coloring.graph.edges); coloring._insert(coloring.graph.edges)",
        ),
        whole(K12, "vizing"),
        "time-vizing",
    ),
    "Build-Collection scans the edges for each vertex": (
        before(build.build_collection, "waiting.remove(center)", SCAN),
        color_many(triangles(20)),
        "time-lemma-15",
    ),
    "Disconnect-Vertex scans the collection": (
        before(disconnect.disconnect_vertex, "run = collection.run", "collection.fans()"),
        color_many(triangles(20)),
        "time-lemma-20",
    ),
    "P is walked again each time that it grows": (
        before(
            disconnect.GrowingPath.extend,
            "self.vertices.update(",
            "self._coloring.walk(end, other, color)",
        ),
        partial(WORKLOADS["color-many: growing path"].run, 60),
        "time-lemma-20",
    ),
    "Activate-Collection scans the edges for each fan": (
        before(activate.activate_next_fan, "run.report(PickFan", f"collection.{SCAN}"),
        color_many(triangles(150)),
        "time-lemma-21",
    ),
    "Color-Many scans the edges for each color": (
        before(outline.choose_alpha, "fewest = min(", f"[{SCAN} for _ in palette]"),
        color_many(families.star(200)),
        "time-theorem-25",
    ),
}


@pytest.mark.parametrize("name", SLOW)
def test_a_slow_variant_is_stopped_by_its_rule(name):
    edit, run, rule = SLOW[name]
    assert run(checks="local").checks[rule] > 0
    with planted(*edit):
        run(checks="final")  # its result is right
        with pytest.raises(edgecolor.InvariantViolation) as caught:
            run(checks="local")
    assert caught.value.rule == rule
