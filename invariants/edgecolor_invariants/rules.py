"""The catalogue: every rule's stable name, its place in the paper, and what it says.

The constants of the `time-` rules stand in `budgets`.
"""

from dataclasses import dataclass

__all__ = ["RULES", "Rule"]


@dataclass(frozen=True, slots=True)
class Rule:
    """An invariant. `corrected` marks one that differs from the printed one (see the errata)."""

    name: str
    paper: str
    statement: str
    corrected: bool = False


_CATALOGUE = (
    Rule("proper", "§1", "No two edges at one vertex have the same color."),
    Rule("complete", "§1", "Every edge has a color."),
    Rule("color-bound", "§2", "No more colors are used than are available."),
    Rule(
        "base-case",
        "§2",
        "The recursion stops only at maximum degree 1 or less, and gives every edge color 1.",
    ),
    Rule(
        "partition",
        "§2",
        "The halves share out the edges, differ in size by at most 1, and each has at most "
        "⌊deg(v)/2⌋+1 edges at every vertex v.",
        corrected=True,
    ),
    Rule(
        "combine",
        "§2",
        "The union keeps the color classes of both halves, and no color is in both.",
    ),
    Rule(
        "prune",
        "§2",
        "Exactly the t ≤ 3 least common extra colors go, so ℓ ≤ mt/(#c+t); the other classes "
        "are renumbered into 1..#c.",
        corrected=True,
    ),
    Rule(
        "c-fan",
        "§6, Definition 5",
        "α is missing at the center; the leaves are distinct neighbors; the first edge is "
        "uncolored; each later edge has a color that is missing at the leaf before.",
    ),
    Rule(
        "primed-c-fan",
        "§6, Definition 6",
        "β is missing at the last leaf, and is missing at the center or colors an edge of the fan.",
    ),
    Rule(
        "shift",
        "§6",
        "A shift from a leaf gives each earlier fan edge the color of the next, uncolors the "
        "edge to that leaf, and changes nothing else.",
    ),
    Rule(
        "alternating-path",
        "§6",
        "An αβ-path is a whole component of the edges colored α or β, and is not a cycle.",
    ),
    Rule("flip", "§6", "A flip exchanges α and β along one αβ-path and changes nothing else."),
    Rule("color-fields", "§6", "The color stored on each edge is the one that the events report."),
    Rule("mu", "§6", "μ(v) lists the colors up to deg(v)+1 that are missing at v, once each."),
    Rule(
        "dictionary",
        "§6, Appendix A",
        "During a Repair, D maps (v, γ) to the edge at v colored γ and holds nothing else; "
        "after it, D is empty.",
    ),
    Rule(
        "stored-fan",
        "§6, §9",
        "Each stored fan has the colors, center, leaves and edges that the events report.",
    ),
    Rule("lemma-7", "§7, Lemma 7", "Make-Primed-Fan returns a primed c-fan, and changes no color."),
    Rule(
        "color-one",
        "§7, Lemma 8",
        "Activate-c-Fan, and any call that colors one edge, colors the chosen edge and leaves "
        "every other edge colored or not, as it was.",
    ),
    Rule(
        "u-fan",
        "§9, Definition 11",
        "There are at least two distinct leaves, joined to the center by uncolored edges; α is "
        "missing at every leaf and not at the center.",
    ),
    Rule(
        "alpha-collection",
        "§9, Definition 12",
        "The members are vertex-disjoint primed c-fans and u-fans with one α. Only the fan at "
        "the far end of the last flip may be damaged, and only there.",
    ),
    Rule(
        "stored-collection",
        "§9",
        "The stored collection has the reported α, and leads from each of its vertices to its fan.",
    ),
    Rule("stored-queues", "§9", "The stored stages and queues are those that the events report."),
    Rule("stored-path", "§9", "The stored path P has the reported ends and vertices."),
    Rule("lemma-14", "§9, Lemma 14", "α maximizes |I_α|, and |I_α| ≥ 2ℓ/(d+1)."),
    Rule(
        "lemma-15",
        "§9, Lemma 15",
        "Centers of c-fans and leaves of u-fans are in I_α; α is missing at no other vertex of "
        "the collection.",
        corrected=True,
    ),
    Rule(
        "lemma-16",
        "§9, Lemma 16",
        "After Build-Collection, c-fan centers + u-fan leaves + 3 × edges colored ≥ |I_α|.",
        corrected=True,
    ),
    Rule(
        "queues",
        "§9",
        "A fan is activated in a stage whose Q_i holds it, and a stage ends only when its Q_i is "
        "empty. In the reference, each fan waits for the first such stage alone.",
        corrected=True,
    ),
    Rule(
        "precondition-1",
        "§9, Precondition 1",
        "Before each activation the fans form an α-collection, and none is damaged.",
    ),
    Rule(
        "precondition-2",
        "§9, Precondition 2",
        "Before each activation, every vertex of a path flipped in this stage lies on an "
        "αβ-path with no end in the collection.",
    ),
    Rule(
        "proposition-17",
        "§9, Proposition 17",
        "In Disconnect-Vertex, P holds the vertices of the flipped path, P is a maximal αβ-path, "
        "and at most one fan is damaged, at an end of P.",
        corrected=True,
    ),
    Rule("lemma-19", "§9, Lemma 19", "The paths P of one stage are vertex-disjoint."),
    Rule("lemma-21", "§9, Lemma 21", "The paths P of one call have at most 3m edges in all."),
    Rule("lemma-22", "§9, Lemma 22", "The collection is empty after the last stage."),
    Rule(
        "lemma-23",
        "§9, Lemma 23",
        "An iteration colors r ≥ 1 edges and costs at most r+6 c-fan centers and u-fan leaves.",
        corrected=True,
    ),
    Rule(
        "corollary-24",
        "§9, Corollary 24",
        "Activate-Collection colors at least one edge for every 7 c-fan centers and u-fan leaves.",
        corrected=True,
    ),
    Rule("theorem-25", "§9, Theorem 25", "Color-Many lowers ℓ by at least 2ℓ/(7(d+1))."),
    Rule("time-partition", "§2", "Partition takes O(m) steps."),
    Rule("time-prune", "§2", "Prune takes O(m) steps."),
    Rule("time-greedy-color", "§3", "Greedy-Color takes O(d) steps."),
    Rule("time-theorem-1", "§3, Theorem 1", "Greedy-Euler-Color takes O(m log d) steps."),
    Rule(
        "euler-repair",
        "§4",
        "Within the recursion alone, Euler-Color calls Color-Many while ℓ ≥ 2md/n, and Color-One "
        "below that.",
    ),
    Rule("time-theorem-2", "§4, Theorem 2", "Euler-Color takes O(m√n) steps."),
    Rule("time-lemma-7", "§7, Lemma 7", "Make-Primed-Fan takes O(deg(v)) steps."),
    Rule("time-lemma-8", "§7, Lemma 8", "Activate-c-Fan takes O(deg(v) + length(P)) steps."),
    Rule(
        "time-theorem-9",
        "§7, Theorem 9",
        "Color-One takes O(deg(v) + length(P)) steps, and Random-Color-One O(d) more.",
    ),
    Rule("time-vizing", "§7", "Color-One on each edge in turn takes O(mn) steps."),
    Rule("time-lemma-15", "§9, Lemma 15", "Build-Collection takes O(m) steps."),
    Rule(
        "time-lemma-20",
        "§9, Lemma 20",
        "Disconnect-Vertex takes O(length(P)) steps, besides one for each vertex that leaves the "
        "collection and deg(v) for each center v that it extends P from.",
        corrected=True,
    ),
    Rule("time-lemma-21", "§9, Lemma 21", "Activate-Collection takes O(m) steps."),
    Rule("time-theorem-25", "§9, Theorem 25", "Color-Many takes O(m) steps."),
    Rule(
        "step",
        "§3, §7, §9",
        "Greedy-Color, an activation, a turn of Build-Collection and a round of Disconnect-Vertex "
        "each change what the paper prescribes for the choices made, and nothing else.",
    ),
    Rule("case", "§3, §7, §9", "A case that a run names is one that it takes."),
    Rule(
        "event-order",
        "§2, §7, §9",
        "Each event names things that exist, calls nest, and the steps of the template and of "
        "Color-Many come in their order.",
    ),
    Rule(
        "certificate",
        "not in the paper",
        "A certificate of a lower bound is well formed, holds on this graph, and is within the "
        "limits of its checker.",
    ),
)

#: Every `Rule`, by its name.
RULES: dict[str, Rule] = {rule.name: rule for rule in _CATALOGUE}
