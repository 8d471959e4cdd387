"""The sentence for each clause that a decider can find broken."""

import re
from itertools import islice

from edgecolor_invariants.definitions.flaws import Flaw
from edgecolor_invariants.violations import InvariantViolation, Names

__all__: list[str] = []

# A flaw's witness lists what its sentence quotes: the vertices, edges, colors, and then numbers.
SENTENCES = {
    # Fans.
    "repeated": "vertex {v[0]} appears twice",
    "not-a-neighbor": "the leaf {v[1]} is not a neighbor of the center {v[0]}",
    "alpha-at-center": "α = {c[0]} is not missing at the center {v[0]}",
    "no-leaf": "the fan at {v[0]} has no leaf",
    "first-edge-colored": "the first edge {e[0]} is colored",
    "later-edge-uncolored": "edge {e[0]} is uncolored but is not the first",
    "color-at-leaf-before": "color {c[0]} of edge {e[0]} is not missing at the leaf before, {v[0]}",
    "no-beta": "the fan at {v[0]} has no β",
    "beta-at-last-leaf": "β = {c[0]} is not missing at the last leaf {v[0]}",
    "stray-beta": "β = {c[0]} is neither missing at the center {v[0]} nor on an edge of the fan",
    "degenerate": "the fan at {v[0]} is degenerate: it needs 2 leaves and has {leaves}",
    "no-alpha-at-center": "α = {c[0]} is missing at the center {v[0]}",
    "edge-colored": "edge {e[0]} of the fan is colored",
    "alpha-at-leaf": "α = {c[0]} is not missing at the leaf {v[0]}",
    # Collections.
    "other-alpha": "the fan at {v[0]} has α = {c[0]}, but the collection has α = {c[1]}",
    "shared-vertex": "vertex {v[0]} is in the fan at {v[1]} and in the fan at {v[2]}",
    # Paths.
    "outside-palette": "color {c[0]} is outside 1..{bound}",
    "no-vertex": "the path has no vertex",
    "not-joined": "no edge colored {c[0]} or {c[1]} joins {v[0]} to {v[1]}",
    "goes-on": "the path stops at {v[0]}, but edge {e[0]} of color {c[0]} goes on",
    # Disconnect-Vertex.
    "on-a-cycle": "{v[0]} was flipped, and now lies on a cycle colored {c[0]} and {c[1]}",
    "ends-in-a-fan": "{v[0]} was flipped, and its {c[0]},{c[1]}-path ends in a fan at {v[1]}",
    "off-the-path": "{v[0]} was flipped but is not on P",
}


def worded(names: Names, flaw: Flaw) -> InvariantViolation:
    """The error to raise for a flaw."""
    sentence, parts = SENTENCES[flaw.clause], iter(flaw.witness)
    v, e, c = (list(islice(parts, sentence.count(kind))) for kind in ("{v[", "{e[", "{c["))
    numbers = dict(zip(re.findall(r"\{(\w+)\}", sentence), parts, strict=True))
    return names.fault(flaw.rule, sentence, v=v, e=e, c=c, **numbers)
