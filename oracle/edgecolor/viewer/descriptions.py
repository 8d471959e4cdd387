"""What the viewer says about each of the paper's procedures and cases."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Procedure:
    """`place` is where the paper has it, and `sentence` tells its purpose."""

    title: str
    place: str
    sentence: str


@dataclass(frozen=True)
class Case:
    """`sentence` is said when the case is taken, and `introduction` before its example starts."""

    title: str
    sentence: str
    introduction: str


PROCEDURES = {
    "greedy-color": Procedure(
        "Greedy-Color",
        "§3",
        "Greedy-Color looks for a color that both ends of an edge lack; among 2d−1 there is one.",
    ),
    "color-one": Procedure(
        "Color-One",
        "§7, Theorem 9",
        "Color-One colors one more edge: it grows a fan from that edge and activates the fan.",
    ),
    "make-primed-fan": Procedure(
        "Make-Primed-Fan",
        "§7, Lemma 7",
        "Make-Primed-Fan adds leaves until some color β that the last leaf lacks can prime "
        "the fan.",
    ),
    "activate-c-fan": Procedure(
        "Activate-c-Fan",
        "§7, Lemma 8",
        "Activate-c-Fan spends the primed fan to get its first edge colored.",
    ),
    "random-color-one": Procedure(
        "Random-Color-One",
        "§8, Lemma 10",
        "Random-Color-One draws an uncolored edge, a center and α at random, and goes on as "
        "Color-One does.",
    ),
    "color-many": Procedure(
        "Color-Many",
        "§9, Theorem 25",
        "Color-Many picks one color α, builds disjoint fans that all use it, and activates them.",
    ),
    "build-collection": Procedure(
        "Build-Collection",
        "§9, Lemmas 15 and 16",
        "Build-Collection tries a fan at each vertex that lacks α and has an uncolored edge.",
    ),
    "make-collection-fan": Procedure(
        "Make-Collection-Fan",
        "§9, Step 2",
        "Make-Collection-Fan grows one c-fan until it is primed, runs into another fan, or "
        "reaches a leaf that lacks α.",
    ),
    "merge-fans": Procedure(
        "Merge-Fans",
        "§9, Step 2",
        "The last leaf already belongs to a fan of the collection, and fans may share no vertex.",
    ),
    "activate-collection": Procedure(
        "Activate-Collection",
        "§9, Step 3",
        "Activate-Collection works through the fans in stages, one for each color β other than α.",
    ),
    "activate-u-fan": Procedure(
        "Activate-u-Fan",
        "§9, after Definition 11",
        "Activate-u-Fan frees α at the center with a flip, so that one edge of the fan can take α.",
    ),
    "disconnect-vertex": Procedure(
        "Disconnect-Vertex",
        "§9, Proposition 17",
        "Disconnect-Vertex sees to it that no fan stays damaged, and that this stage cannot flip "
        "the same path again.",
    ),
}

# A case that is named like its procedure only counts calls, and has no entry.
CASES = {
    "activate-c-fan/direct": Case(
        "no flip",
        "Both the center and the last leaf lack β, so a shift is enough to make room for it.",
        "The easy case: the color β that primes the fan is missing at the center too. The fan is "
        "shifted, and its last edge takes β. No path is flipped.",
    ),
    "activate-c-fan/I": Case(
        "Case I",
        "The leaf before the edge that had β is not the path's end w, so it still lacks β; the "
        "fan is cut off there.",
        "The center already has an edge of color β, so the αβ-path from the center is flipped to "
        "free β. In Case I that path does not end at the leaf before the β edge. That leaf still "
        "lacks β, so the fan is shifted only that far.",
    ),
    "activate-c-fan/II": Case(
        "Case II",
        "The path's end w is the leaf before the edge that had β; w now lacks α and that edge "
        "now has α, so the whole fan stands.",
        "The center already has an edge of color β, so the αβ-path from the center is flipped to "
        "free β. In Case II that path ends at the leaf before the β edge, which so gains β. The "
        "whole fan is shifted instead, and its last edge takes β.",
    ),
    "make-collection-fan/2": Case(
        "a leaf lacks α",
        "The last leaf lacks α, as the center does, so after a shift the edge between them can "
        "take α.",
        "The growing fan reaches a leaf that lacks α, as its center does. A shift moves the "
        "uncolored edge there, and it takes α at once. No fan joins the collection.",
    ),
    "merge-fans/I": Case(
        "Case I",
        "The shared vertex is the center of a c-fan, so both ends of the uncolored edge lack α.",
        "The growing fan reaches the center of another c-fan. Both centers lack α, so after a "
        "shift the edge between them takes α, and both fans are dropped.",
    ),
    "merge-fans/II": Case(
        "Case II",
        "The shared vertex is a leaf of a c-fan, so it has α while both centers lack α: the "
        "makings of a u-fan.",
        "The growing fan reaches a leaf of another c-fan. Both fans are shifted, which moves both "
        "uncolored edges to that shared leaf. It becomes the center of a new u-fan.",
    ),
    "merge-fans/III": Case(
        "Case III",
        "The shared vertex is the center of a u-fan, which can take v as a leaf because v lacks α.",
        "The growing fan reaches the center of a u-fan. A shift moves its uncolored edge there, "
        "and its own center becomes one more leaf of the u-fan.",
    ),
    "merge-fans/IV": Case(
        "Case IV",
        "The shared vertex is a leaf of a u-fan, so both ends of the uncolored edge lack α.",
        "The growing fan reaches a leaf of a u-fan. That leaf lacks α, as the growing fan's center "
        "does, so after a shift the edge between them takes α. The u-fan loses the leaf.",
    ),
    "activate-u-fan/own-leaf": Case(
        "the path ends at a leaf",
        "The flip has brought α to one of the fan's own leaves, which therefore has to go.",
        "The flip that frees α at the center ends at one of the fan's own leaves, and brings α "
        "there. That leaf is dropped and another is used. This is why a u-fan needs two leaves.",
    ),
    "disconnect-vertex/1": Case(
        "Case 1",
        "An end of P lies in a c-fan, or in a u-fan with no leaf to spare, so that fan must go.",
        "In Case 1, an end of P lies in a c-fan, or in a u-fan with only two leaves. That fan is "
        "discarded.",
    ),
    "disconnect-vertex/2": Case(
        "Case 2",
        "An end of P is a leaf of a u-fan that has at least three, and can do without this one.",
        "In Case 2, an end of P is a leaf of a u-fan with three or more leaves. Only that leaf is "
        "dropped.",
    ),
    "disconnect-vertex/3a": Case(
        "Case 3a",
        "P ends at the center of a u-fan, which has lost α; giving α to the edge of the removed "
        "leaf mends the fan.",
        "In Case 3a, the flip has ended at the center of a u-fan with three or more leaves, and "
        "taken α from it. One edge of the fan takes α, which mends the fan and makes P longer.",
    ),
    "disconnect-vertex/3b": Case(
        "Case 3b",
        "P ends at the center of an undamaged u-fan; a flip frees β at the removed leaf, so that "
        "its edge can carry P on.",
        "In Case 3b, P ends at the center of an undamaged u-fan with three or more leaves, whose "
        "activation would flip P again. Instead one edge of the fan takes β, after a flip from its "
        "leaf, and P grows past the center.",
    ),
    "disconnect-vertex/replace-leaf": Case(
        "Case 3, another leaf",
        "The leaf picked first is the other end of P, and its edge would close a cycle, so "
        "another leaf is taken.",
        "Case 3 makes P longer through a leaf of a u-fan. Here the leaf picked first is the other "
        "end of P, which would close a cycle, so another is taken.",
    ),
}


def case_title(case: str) -> str:
    """Such as "Merge-Fans, Case II"."""
    title = PROCEDURES[case.partition("/")[0]].title
    return f"{title}, {CASES[case].title}" if case in CASES else title


_PURPOSE_OF_DISCONNECTING = (
    "After each activation, Disconnect-Vertex follows the αβ-path P through the fan's center, and "
    "works until neither end of P lies in a fan."
)


def case_introduction(case: str) -> str:
    """What the case is, for a reader who has not yet seen the run."""
    if case not in CASES:
        return PROCEDURES[case].sentence
    words = CASES[case].introduction
    return f"{_PURPOSE_OF_DISCONNECTING} {words}" if case.startswith("disconnect") else words
