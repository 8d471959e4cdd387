"""Edits of the reference's source. None changes whether a coloring is right."""

from dataclasses import dataclass

from tests.cost.loading import FOLDER, MeteredReference


@dataclass(frozen=True)
class Edit:
    file: str
    old: str
    new: str

    def applied(self):
        source = (FOLDER / self.file).read_text(encoding="utf-8")
        assert source.count(self.old) == 1, (
            f"{self.file} has {source.count(self.old)} of {self.old}"
        )
        return MeteredReference({self.file: source.replace(self.old, self.new)})


# Each with a workload that shows it.
SLOW = {
    "the recursion is replaced by a loop over Color-One": (
        Edit(
            "algorithms.py",
            "_color_with_d_plus_one(run, _euler_repair, deterministic=True)",
            "vizing_color(run)",
        ),
        "euler: strip",
    ),
    "Bag.remove finds the item by list.index": (
        Edit(
            "bag.py",
            "self._position.pop(item),",
            "(self._items.index(item), self._position.pop(item))[0],",
        ),
        "color-many: claws and star",
    ),
    "GrowingPath.extend walks P again": (
        Edit(
            "color_many/disconnect.py",
            "self.vertices.update(added.vertices)",
            "self.vertices.update(added.vertices, self._coloring.walk(end, other, color).vertices)",
        ),
        "color-many: growing path",
    ),
    "GrowingPath.extend copies the vertices of P": (
        Edit(
            "color_many/disconnect.py",
            "self.vertices.update(added.vertices)",
            "self.vertices = self.vertices | set(added.vertices)",
        ),
        "color-many: growing path",
    ),
    "Case 3 lists every leaf that is not on P": (
        Edit(
            "color_many/disconnect.py",
            "(other for other in fan.leaves if other not in path.vertices)",
            "[other for other in fan.leaves if other not in path.vertices]",
        ),
        "color-many: busy hub",
    ),
    "Merge-Fans IV counts the leaves one by one": (
        Edit("color_many/build.py", "len(other.leaves) == 2", "sum(1 for _ in other.leaves) == 2"),
        "color-many: busy hub",
    ),
    "Activate-u-Fan searches a list of the leaves": (
        Edit("color_many/activate.py", "path.end in fan.leaves", "path.end in [*fan.leaves]"),
        "color-many: many stages",
    ),
    "a discarded fan is looked for in the whole collection": (
        Edit(
            "color_many/collection.py",
            "self.queues.remove(fan)",
            "self.queues.remove(fan); assert fan not in self.fan_of.values()",
        ),
        "color-many: copies of disconnect-vertex/1",
    ),
    "a u-fan looks for its queue from the first stage": (
        Edit("color_many/queues.py", "stage = self._stage\n", "stage = 0\n"),
        "color-many: many stages",
    ),
    "Step 1 asks each vertex about each color": (
        Edit(
            "color_many/outline.py",
            "min(present[color] for color in palette)",
            "min(sum(not coloring.is_missing(c, v) for v in incomplete) for c in palette)",
        ),
        "color-many: many stages",
    ),
    "Make-Primed-Fan scans its leaves": (
        Edit("color_one.py", "neighbor in fan.index_of", "neighbor in fan.leaves"),
        "color-one: long fan",
    ),
    "a c-fan copies its leaves to append one": (
        Edit("fans.py", "self.leaves.append(leaf)", "self.leaves = self.leaves + [leaf]"),
        "color-many: long fan",
    ),
    "the walk looks for a cycle in the whole path": (
        Edit("coloring.py", "vertex != start", "vertex not in path.vertices"),
        "color-one: long fan",
    ),
    "M(v) is listed in full before a color is chosen": (
        Edit("coloring.py", "yield from mu", "yield from list(mu)"),
        "vizing: many short calls",
    ),
    "μ scans its array before it removes a color": (
        Edit(
            "missing.py",
            "before, after = self._previous[color],",
            "before, after = self._next.index(color),",
        ),
        "color-many: many stages",
    ),
    "the default chooser lists its options": (
        Edit("choices.py", "next(iter(options))", "list(options)[0]"),
        "greedy-euler: large repairs",
    ),
    "a random draw lists the uncolored edges": (
        Edit("choices.py", "Bag | list | tuple", "list | tuple"),
        "random-euler: large repairs",
    ),
    "D is always a flat array": (
        Edit("dictionary.py", "n * palette <= _FLAT_SLOTS_PER_EDGE * m", "True"),
        "euler: many repairs",
    ),
    "the flat D copies a vertex's row to read one slot": (
        Edit(
            "dictionary.py",
            "return self._slots[vertex * self._palette + color - 1]",
            "return self._slots[vertex * self._palette : (vertex + 1) * self._palette][color - 1]",
        ),
        "vizing: dense",
    ),
    "D is built again for each Repair": (
        Edit("dictionary.py", "if self._built is None:", "if True:"),
        "random-euler: many repairs",
    ),
    "D takes its unused blocks from the front": (
        Edit("dictionary.py", "self._unused.pop()", "self._unused.pop(0)"),
        "euler: many repairs",
    ),
    "each tour copies the tours before it": (
        Edit("partition.py", "in_order.extend(tour)", "in_order = in_order + tour"),
        "greedy-euler: star",
    ),
    "the tours are joined by sum": (
        Edit("partition.py", "in euler_partition(graph):", "in [sum(euler_partition(graph), [])]:"),
        "greedy-euler: star",
    ),
    "each node copies the whole graph": (
        Edit("subgraph.py", "ends = run.ends", "ends = list(run.ends)"),
        "greedy-euler: star",
    ),
    "each node is charged for the whole graph": (
        Edit("subgraph.py", "1 + len(edges)", "len(ends)"),
        "greedy-euler: star",
    ),
    "Prune counts each color by a pass of its own": (
        Edit(
            "template.py",
            "{color: counted[color]",
            "{color: [colors[e] for e in edges].count(color)",
        ),
        "greedy-euler: star",
    ),
    "Greedy-Color keeps the colors that are taken in a list": (
        Edit(
            "algorithms.py",
            "graph.colors_at(u) | graph.colors_at(v)",
            "[*graph.colors_at(u), *graph.colors_at(v)]",
        ),
        "greedy-color: high degree",
    ),
    "a flip is not charged": (
        Edit(
            "coloring.py",
            "self.run.steps += len(path.vertices)",
            "self.run.steps -= 4 * len(path.edges)",
        ),
        "vizing: long flips",
    ),
}

_THRESHOLD = "len(coloring.uncolored) * n >= 2 * m * d"

MISPLACED = {
    "Color-Many is never called": Edit("algorithms.py", _THRESHOLD, "False"),
    "Color-One is never called": Edit("algorithms.py", _THRESHOLD, "coloring.uncolored"),
}

# Each with a workload in which the edited line runs often, or on a large container.
HARMLESS = {
    "a shift copies its fan a few times": (
        Edit("coloring.py", "fan.edges[: j + 1]", "list(tuple([*fan.edges][: j + 1]))"),
        "color-one: long fan",
    ),
    "a bag is iterated by a generator": (
        Edit("bag.py", "return iter(self._items)", "return (item for item in self._items)"),
        "color-many: busy hub",
    ),
    "the ends of P are sorted": (
        Edit(
            "color_many/disconnect.py", "for end in self.ends if", "for end in sorted(self.ends) if"
        ),
        "color-many: copies of disconnect-vertex/1",
    ),
    "the flat array serves larger graphs": (
        Edit("dictionary.py", "_FLAT_SLOTS_PER_EDGE = 16", "_FLAT_SLOTS_PER_EDGE = 64"),
        "euler: many repairs",
    ),
    "P grows by an operator": (
        Edit(
            "color_many/disconnect.py",
            "self.vertices.update(added.vertices)",
            "self.vertices |= set(added.vertices)",
        ),
        "color-many: growing path",
    ),
}
