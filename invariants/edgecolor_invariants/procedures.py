"""The names under which runs report the paper's procedures and cases, with their sections."""

__all__ = ["CASES", "PROCEDURES"]

#: Each procedure that reports its calls, with its section of the paper.
PROCEDURES: dict[str, str] = {
    "greedy-color": "§3",
    "color-one": "§7",
    "make-primed-fan": "§7",
    "activate-c-fan": "§7",
    "random-color-one": "§8",
    "color-many": "§9",
    "build-collection": "§9",
    "make-collection-fan": "§9",
    "merge-fans": "§9",
    "activate-collection": "§9",
    "activate-u-fan": "§9",
    "disconnect-vertex": "§9",
}

#: Each case that a run counts, with what it means.
CASES: dict[str, str] = {
    "greedy-color": "one call",
    "color-one": "one call",
    "random-color-one": "one call",
    "color-many": "one call",
    "activate-c-fan/direct": "β is missing at the center",
    "activate-c-fan/I": "the flipped path does not end at the leaf before the edge of color β",
    "activate-c-fan/II": "the flipped path ends at the leaf before the edge of color β",
    "make-collection-fan/2": "α is missing at the last leaf",
    "merge-fans/I": "the last leaf is the center of a c-fan",
    "merge-fans/II": "the last leaf is a leaf of a c-fan",
    "merge-fans/III": "the last leaf is the center of a u-fan",
    "merge-fans/IV": "the last leaf is a leaf of a u-fan",
    "activate-u-fan": "one call",
    "activate-u-fan/own-leaf": "the flipped path ends at one of the fan's own leaves",
    "disconnect-vertex/1": "P ends in a c-fan, or in a u-fan with two leaves",
    "disconnect-vertex/2": "P ends at a leaf of a larger u-fan",
    "disconnect-vertex/3a": "P ends at the damaged center of a larger u-fan",
    "disconnect-vertex/3b": "P ends at the undamaged center of a larger u-fan",
    "disconnect-vertex/replace-leaf": "the leaf chosen in Case 3 is on P, so another is taken",
}
