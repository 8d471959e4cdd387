"""What must be true: one checker for each definition and lemma of the paper, and the monitor.

A checker returns nothing if its rule holds, and raises `InvariantViolation` if not. None of them
shares logic with the reference implementation.
"""

from edgecolor_invariants.certificates import certified_bound
from edgecolor_invariants.collections import (
    Damage,
    check_alpha_collection,
    check_lemma_14,
    check_lemma_15,
    check_queues,
    incomplete_missing,
)
from edgecolor_invariants.colorings import (
    check_color_bound,
    check_color_one,
    check_complete,
    check_palette,
    check_proper,
)
from edgecolor_invariants.counts import (
    check_corollary_24,
    check_lemma_16,
    check_lemma_21,
    check_lemma_22,
    check_lemma_23,
    check_theorem_25,
    collection_weight,
)
from edgecolor_invariants.fans import (
    CFan,
    UFan,
    check_c_fan,
    check_primed_c_fan,
    check_shift,
    check_u_fan,
)
from edgecolor_invariants.graph import ColoredGraph
from edgecolor_invariants.monitor import Monitor, Snapshot
from edgecolor_invariants.paths import AlternatingPath, check_alternating_path, check_flip
from edgecolor_invariants.preconditions import (
    check_lemma_19,
    check_precondition_1,
    check_precondition_2,
    check_proposition_17,
)
from edgecolor_invariants.procedures import CASES, PROCEDURES
from edgecolor_invariants.recursion import (
    check_base_case,
    check_combine,
    check_partition,
    check_prune,
)
from edgecolor_invariants.rules import RULES, Rule
from edgecolor_invariants.structures import check_color_fields, check_dictionary, check_mu
from edgecolor_invariants.violations import InvariantViolation, Violation

__all__ = [
    "CASES",
    "PROCEDURES",
    "RULES",
    "AlternatingPath",
    "CFan",
    "ColoredGraph",
    "Damage",
    "InvariantViolation",
    "Monitor",
    "Rule",
    "Snapshot",
    "UFan",
    "Violation",
    "certified_bound",
    "check_alpha_collection",
    "check_alternating_path",
    "check_base_case",
    "check_c_fan",
    "check_color_bound",
    "check_color_fields",
    "check_color_one",
    "check_combine",
    "check_complete",
    "check_corollary_24",
    "check_dictionary",
    "check_flip",
    "check_lemma_14",
    "check_lemma_15",
    "check_lemma_16",
    "check_lemma_19",
    "check_lemma_21",
    "check_lemma_22",
    "check_lemma_23",
    "check_mu",
    "check_palette",
    "check_partition",
    "check_precondition_1",
    "check_precondition_2",
    "check_primed_c_fan",
    "check_proper",
    "check_proposition_17",
    "check_prune",
    "check_queues",
    "check_shift",
    "check_theorem_25",
    "check_u_fan",
    "collection_weight",
    "incomplete_missing",
]
