"""The planted bugs. Each is one edit to a real function, and raises no error by itself."""

from edgecolor_invariants.criteria import _clashes_among, is_complete, is_proper, is_within
from edgecolor_reference.color_many.activate import activate_u_fan
from edgecolor_reference.color_many.build import merge_fans
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.color_one import activate_c_fan
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.dictionary import FlatDictionary, HashDictionary, TwoLevelDictionary
from edgecolor_reference.missing import MissingColors
from edgecolor_reference.template import most_common_colors
from tests.proofs.symbolic.prover import Bug

DICTIONARY = [
    Bug("search-takes-edge-0-for-none", TwoLevelDictionary.search, "block[j]", "block[j] or None"),
    Bug(
        "insert-stores-the-color", TwoLevelDictionary.insert, "block[j] = edge", "block[j] = color"
    ),
    Bug("delete-leaks-a-block", TwoLevelDictionary.delete, "self._unused.append(block)", "pass"),
]

FLAT_DICTIONARY = [
    Bug("search-takes-edge-0-for-none", FlatDictionary.search, "color - 1]", "color - 1] or None"),
    Bug(
        "delete-counts-an-absent-key",
        FlatDictionary.delete,
        "self._slots[index] is not None",
        "True",
    ),
    Bug("delete-clears-the-slot-before", FlatDictionary.delete, "color - 1", "color - 2"),
]

HASH_DICTIONARY = [
    Bug("search-takes-edge-0-for-none", HashDictionary.search, "+ color)", "+ color) or None"),
    Bug("insert-stores-the-color", HashDictionary.insert, "[key] = edge", "[key] = color"),
    Bug("delete-mixes-up-vertices", HashDictionary.delete, "vertex * self._palette", "vertex"),
]

MU_START = [Bug("last-color-left-out", MissingColors.__init__, "1, degree + 2", "1, degree + 1")]

MU_STEP = [
    Bug("append-ignores-the-limit-itself", MissingColors.append, "color <= self", "color < self"),
    Bug("remove-keeps-a-back-link", MissingColors.remove, "= after, before", "= after, color"),
]

MU_READING = [Bug("a-color-is-skipped", Coloring.missing_colors, "limit + 1", "limit + 2")]

SHIFT = [
    Bug("wrong-way", Coloring.shift, "in edges[1:])", "in edges[:0:-1])"),
    Bug("mu-is-not-told", Coloring._recolor, "mu[vertex].append(old)", "pass"),
    Bug("d-keeps-old-keys", Coloring._recolor, "self._delete(edges)", "pass"),
    Bug("the-bag-is-not-told", Coloring._recolor, "self.uncolored.add(edge)", "pass"),
]

FLIP = [
    Bug(
        "mu-is-not-told-at-the-far-end",
        Coloring.flip_path_from,
        "self._exchange_in_mu(path.end, alpha, beta)",
        "pass",
    )
]


def walk_cut_to(edges):
    """A bug that shows only on a path with more edges than this."""
    return Bug(
        f"walk-cut-to-{edges}-edges",
        Coloring.walk,
        "is not None:",
        f"is not None and len(path.edges) < {edges}:",
    )


_CASE_II = '"activate-c-fan/II")\n            coloring.color(coloring.shift(fan, '

FAN_AND_ACTIVATION = [
    Bug(
        "direct-case-colors-by-alpha",
        activate_c_fan,
        "beta)\n    else:\n        j =",
        "fan.alpha)\n    else:\n        j =",
    ),
    Bug("case-1-shifts-too-far", activate_c_fan, "fan, fan.leaves[j - 1])", "fan, last)"),
    Bug("case-2-shifts-as-case-1", activate_c_fan, _CASE_II + "last", _CASE_II + "fan.leaves[j-1]"),
]

U_FAN_ACTIVATION = [
    Bug("own-leaf-stays", activate_u_fan, "collection.remove_leaf(fan, path.end)", "pass"),
    Bug("colors-by-beta", activate_u_fan, "color(edge, fan.alpha)", "color(edge, beta)"),
]

_CASE_I = '"merge-fans/I")'

MERGE_FANS_1 = [
    Bug("other-fan-stays", merge_fans, _CASE_I + "\n        collection.discard(other)", _CASE_I)
]
MERGE_FANS_2 = [
    Bug(
        "other-fan-is-not-shifted",
        merge_fans,
        "coloring.shift(other, shared)",
        "other.edges[other.index_of[shared]]",
    )
]
MERGE_FANS_3 = [
    Bug("new-leaf-is-not-marked", Collection.add_leaf, "self.fan_of[leaf] = fan", "pass")
]
MERGE_FANS_4 = [
    Bug("degenerate-fan-stays", merge_fans, "len(other.leaves) == 2", "False"),
    Bug("sound-fan-is-discarded", merge_fans, "len(other.leaves) == 2", "True"),
]

PRUNE = [Bug("most-common-color-goes", most_common_colors, "min(", "max(")]

VERIFY = [
    Bug("one-clash-is-missed", is_proper, "== 0", "<= 1"),
    Bug("a-second-end-is-forgotten", _clashes_among, "in edges[edge]", "in edges[edge][:1]"),
    Bug("the-first-edge-may-be-uncolored", is_complete, "set(colors)", "set(colors[1:])"),
    Bug("bound-is-off-by-one", is_within, "<= bound", "<= bound + 1"),
]
