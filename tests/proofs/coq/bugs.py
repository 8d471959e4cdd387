"""Edits of the reference that must break the proof."""

from typing import NamedTuple


class Bug(NamedTuple):
    module: str
    old: str
    new: str
    breaks: str  # a file of Proofs/


def _before(module, statement, work, breaks):
    return Bug(module, statement, f"_spare = {work}; {statement}", breaks)


WRONG = {
    "a wrong offset in the template": Bug(
        "template", "color + offset", "color + offset - 1", "Template"
    ),
    "an off-by-one in μ": Bug(
        "missing", "self.limit = degree + 1", "self.limit = degree", "Missing"
    ),
    "P's vertices are not updated": Bug(
        "color_many/disconnect",
        "self.vertices.update(added.vertices)",
        "pass",
        "ColorMany/GrowingPath",
    ),
    "P is walked a second time": Bug(
        "color_many/disconnect",
        "self.vertices.update(added.vertices)",
        "self.vertices.update(added.vertices); self._coloring.walk(end, other, color)",
        "ColorMany/GrowingPath",
    ),
    "a bag forgets the moved item's place": Bug("bag", "= last, hole", "= last, hole + 1", "Bag"),
    "μ keeps its last color": Bug(
        "missing",
        "if color <= self.limit:\n            before",
        "if color < self.limit:\n            before",
        "Missing",
    ),
    "a block of D is never returned": Bug(
        "dictionary", "self._unused.append(block)", "pass", "Dictionary/TwoLevel"
    ),
    "the flat D mixes up keys": Bug(
        "dictionary",
        "return self._slots[vertex * self._palette + color - 1]",
        "return self._slots[vertex * self._palette + color]",
        "Dictionary/Flat",
    ),
    "D is not emptied after a Repair": Bug(
        "coloring", "self._delete(self.graph.edges)", "pass", "Coloring/Filling"
    ),
    "a flip forgets μ at the far end": Bug(
        "coloring", "self._exchange_in_mu(path.end, alpha, beta)", "pass", "Coloring/Flip"
    ),
    "a shift stops one leaf short": Bug(
        "coloring", "fan.edges[: j + 1]", "fan.edges[:j]", "Coloring/Recolor"
    ),
    "a subgraph keeps only a vertex's last edge": Bug(
        "subgraph", "incident.setdefault(u, []).append(edge)", "incident[u] = [edge]", "Subgraph"
    ),
    "a leaf is marked with the wrong index": Bug(
        "fans", "= len(self.leaves)", "= len(self.leaves) - 1", "Fans"
    ),
    "Cases I and II change places": Bug(
        "color_one", "if path.end != fan", "if path.end == fan", "ColorOne"
    ),
    "a tour is extended at one end only": Bug(
        "partition", "backward[::-1] + forward", "forward", "Partition"
    ),
    "Prune removes the commonest color": Bug(
        "template", "min(kept.values())", "max(kept.values())", "Prune"
    ),
    "Greedy-Color looks at one end": Bug(
        "algorithms", "| graph.colors_at(v)", "| graph.colors_at(u)", "Greedy"
    ),
    "Color-Many is never called": Bug(
        "algorithms", ">= 2 * m * d:", ">= 2 * m * d * n * n:", "Repairs"
    ),
    "α is the color missing least": Bug(
        "color_many/outline", "fewest = min(", "fewest = max(", "ColorMany/Outline"
    ),
    "a leaf that gets α stays in S": Bug(
        "color_many/build", "waiting.remove(last)", "pass", "ColorMany/Build"
    ),
    "a u-fan may have one leaf": Bug(
        "color_many/build", "len(other.leaves) == 2", "len(other.leaves) == 1", "ColorMany/Build"
    ),
    "a discarded fan stays queued": Bug(
        "color_many/collection", "self.queues.remove(fan)", "pass", "ColorMany/Collection"
    ),
    "the queues search from the first stage": Bug(
        "color_many/queues", "stage = self._stage", "stage = 0", "ColorMany/Queues"
    ),
    "the damaged end is not taken first": Bug(
        "color_many/disconnect", "damaged or in_fans", "in_fans", "ColorMany/Disconnect"
    ),
    "a damaged leaf may be colored": Bug(
        "color_many/activate",
        "path.end in fan.leaves",
        "fan.center in fan.leaves",
        "ColorMany/Activate",
    ),
}

# None of these changes a result, an event or the count of steps, except for the last.
UNCHARGED = {
    "a bag is copied at each removal": _before(
        "bag", "hole, last = self._position", "list(self._items)", "Bag"
    ),
    "a bag is copied at each draw": _before(
        "bag", "return self._items[index]", "self._items[0:]", "Bag"
    ),
    "a bag's length takes the fourth root of it": Bug(
        "bag",
        "return len(self._items)",
        "_spare = [0] * isqrt(isqrt(len(self._items))); return len(self._items)",
        "Bag",
    ),
    "μ lists its range before a removal": _before(
        "missing", "before, after = self._previous", "tuple(range(self.limit))", "Missing"
    ),
    "the palette is listed before the first color of M(v)": _before(
        "coloring", "yield from mu", "tuple(range(self.palette))", "Coloring/Queries"
    ),
    "the walk looks for a cycle in the whole path": Bug(
        "coloring",
        "assert vertex != start",
        "_spare = vertex in path.vertices; assert vertex != start",
        "Coloring/Flip",
    ),
    "a c-fan copies its leaves to append one": _before(
        "fans", "self.leaves.append(leaf)", "self.leaves + [leaf]", "Fans"
    ),
    "the flat D makes a row to read one slot": _before(
        "dictionary", "return self._slots[vertex", "tuple(range(self._palette))", "Dictionary/Flat"
    ),
    "each node copies the whole graph": _before(
        "subgraph", "ends = run.ends", "[*run.ends]", "Subgraph"
    ),
    "each tour copies the tours before it": _before(
        "partition", "in_order.extend(tour)", "tuple(in_order)", "Partition"
    ),
    "Prune goes through the colors of the whole graph": _before(
        "template", "kept = most_common_colors(", "list(run.colors)", "Prune"
    ),
    "each turn of Build-Collection lists the edges": _before(
        "color_many/build", "waiting.remove(center)", "[*coloring.graph.edges]", "ColorMany/Build"
    ),
    "each stage copies the order of the stages": _before(
        "color_many/queues", "self._stage, beta = stage", "tuple(self.order)", "ColorMany/Queues"
    ),
    "Case 3 lists every leaf that is not on P": Bug(
        "color_many/disconnect",
        "(other for other in fan.leaves if other not in path.vertices)",
        "tuple(other for other in fan.leaves if other not in path.vertices)",
        "ColorMany/Disconnect",
    ),
    "Greedy-Color's search is not charged": Bug(
        "algorithms", "run.steps += alpha", "pass", "Greedy"
    ),
}

NOT_DRAWN = {
    f"the {what} is chosen": Bug("color_one", f'draw("{what}"', f'choose("{what}"', "Random/Repair")
    for what in ("uncolored edge", "center", "alpha")
} | {
    "a draw from a bag always gives its first item": Bug(
        "bag", "self._items[index]", "self._items[0]", "Bag"
    ),
}
