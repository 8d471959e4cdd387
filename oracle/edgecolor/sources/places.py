"""For each rule: the code that keeps it, the checker that defines it, and its Coq statement."""

import re
from functools import cache
from pathlib import Path

import edgecolor_invariants
import edgecolor_reference
from edgecolor.sources.definitions import (
    Definition,
    definitions_in,
    named,
    python_files,
    statement_files,
)
from edgecolor_invariants import RULES, Rule

REFERENCE = Path(edgecolor_reference.__file__).parent
INVARIANTS = Path(edgecolor_invariants.__file__).parent

_WITHOUT_A_RULE = (
    Rule("lemma-3", "§5, Lemma 3", "Random-Euler-Color takes O(m√n) expected time."),
    Rule("theorem-4", "§5, Theorem 4", "With high probability, Random-Euler-Color takes O(m√n)."),
    Rule("lemma-10", "§8, Lemma 10", "Random-Color-One takes O(md/ℓ) expected time."),
    Rule("theorem-13", "§9, Theorem 13", "Color-Many colors Ω(ℓ/d) edges in O(m) time."),
    Rule("lemma-18", "§9, Lemma 18", "Preconditions 1 and 2 hold before every activation."),
)
STATEMENTS = RULES | {statement.name: statement for statement in _WITHOUT_A_RULE}

ABSENT = {
    "code": "None in the reference.",
    "checker": "None, since no single run can break it.",
    "theorem": "Coq has no separate statement of this rule.",
}

# The names of the code, of the checker and of the theorem.
_NAMES = {
    "proper": ("Coloring.color", "check_proper find_clashes", "mutations_are_proper proper"),
    "complete": ("euler_template", "check_complete", "colors_within edge_coloring"),
    "color-bound": ("euler_template", "check_color_bound", "colors_within proper_within"),
    "base-case": ("euler_template", "check_base_case", ""),
    "partition": ("partition", "check_partition", "partition_bounds"),
    "combine": ("euler_template", "check_combine", "prune_bounds"),
    "prune": ("prune", "check_prune", "prune_bounds"),
    "c-fan": (
        "grow_or_prime",
        "check_c_fan c_fan_flaw c_fan_spokes",
        "definition_5 c_fan_as_seen fans_are_decided",
    ),
    "primed-c-fan": (
        "grow_or_prime",
        "check_primed_c_fan primed_c_fan_flaw",
        "lemma_7 primed_c_fan_as_seen fans_are_decided",
    ),
    "shift": ("Coloring.shift", "check_shift", "mutations_are_proper"),
    "alternating-path": (
        "Coloring.walk",
        "check_alternating_path maximal_path_edges",
        "proposition_17 maximal_path paths_are_decided",
    ),
    "flip": ("Coloring.flip_path_from", "check_flip", "mutations_are_proper"),
    "color-fields": ("Coloring._recolor", "check_color_fields", ""),
    "mu": ("MissingColors", "check_mu", ""),
    "dictionary": ("TwoLevelDictionary", "check_dictionary", ""),
    "stored-fan": ("CFan UFan", "check_stored_fan", ""),
    "lemma-7": ("make_primed_fan", "check_primed_c_fan", "lemma_7"),
    "color-one": ("activate_c_fan", "check_color_one", "lemma_8 gains"),
    "u-fan": (
        "merge_fans",
        "check_u_fan u_fan_flaw",
        "definition_12 u_fan_as_seen fans_are_decided",
    ),
    "alpha-collection": (
        "make_collection_fan",
        "check_alpha_collection collection_flaw",
        "definition_12 collection_of only_damaged collections_are_decided",
    ),
    "stored-collection": ("Collection", "check_stored_collection", ""),
    "stored-queues": ("Queues", "check_stored_order", ""),
    "stored-path": ("GrowingPath", "check_stored_path", ""),
    "lemma-14": ("choose_alpha", "check_lemma_14", "lemma_14"),
    "lemma-15": ("build_collection", "check_lemma_15", "lemma_15"),
    "lemma-16": ("build_collection merge_fans", "check_lemma_16", "lemma_16"),
    "queues": ("Queues.place activate_collection", "check_queues", ""),
    "precondition-1": ("disconnect_vertex", "check_precondition_1", "precondition_1 lemma_18"),
    "precondition-2": (
        "disconnect_vertex",
        "check_precondition_2 precondition_2_flaw disconnected_paths",
        "precondition_2 disconnected precondition_2_is_decided",
    ),
    "proposition-17": (
        "disconnect_vertex GrowingPath",
        "check_proposition_17 proposition_17_flaw",
        "proposition_17",
    ),
    "lemma-19": ("disconnect_vertex", "check_lemma_19", "lemma_19"),
    "lemma-21": ("activate_collection", "check_lemma_21", "lemma_21"),
    "lemma-22": ("activate_collection", "check_lemma_22", "lemma_22"),
    "lemma-23": ("activate_next_fan", "check_lemma_23", "lemma_23"),
    "corollary-24": ("activate_collection", "check_corollary_24", "corollary_24"),
    "theorem-25": ("color_many", "check_theorem_25", "theorem_25"),
    "time-partition": ("partition", "budgets.partition", "partition_bounds"),
    "time-prune": ("prune", "budgets.prune", "prune_bounds"),
    "time-greedy-color": ("greedy_color", "budgets.greedy_color", ""),
    "time-theorem-1": ("greedy_euler_color", "budgets.greedy_euler_color", "theorem_1"),
    "euler-repair": ("_euler_repair", "_check_euler_repair", ""),
    "time-theorem-2": ("euler_color _euler_repair", "budgets.euler_color", "theorem_2"),
    "time-lemma-7": ("make_primed_fan", "budgets.make_primed_fan", "lemma_7"),
    "time-lemma-8": ("activate_c_fan", "budgets.activate_c_fan", "lemma_8"),
    "time-theorem-9": ("color_one", "budgets.color_one", "theorem_9 colors_one_edge"),
    "time-vizing": ("vizing_color", "budgets.vizing_color", "vizing"),
    "time-lemma-15": ("build_collection", "budgets.build_collection", "lemma_15"),
    "time-lemma-20": ("disconnect_vertex", "budgets.disconnect_vertex", "lemma_20"),
    "time-lemma-21": ("activate_collection", "budgets.activate_collection", "lemma_21"),
    "time-theorem-25": ("color_many", "budgets.color_many", "theorem_25"),
    "step": ("make_collection_fan disconnect_vertex", "Step", ""),
    "case": ("Run.case", "CaseTracker", ""),
    "event-order": ("procedure", "Monitor.__call__", ""),
    "certificate": (
        "",
        "check_certificate degree_bound odd_set_bound edge_order_bound refutation_flaw",
        "checkers_are_right",
    ),
    "lemma-3": ("random_euler_color _random_repair", "", "lemma_3 expects"),
    "theorem-4": ("random_euler_color _random_repair", "", "theorem_4 tail_bound"),
    "lemma-10": ("random_color_one", "", "lemma_10 random_color_one_colors_one"),
    "theorem-13": ("color_many", "check_theorem_25", "theorem_25"),
    "lemma-18": (
        "disconnect_vertex",
        "check_precondition_1 check_precondition_2",
        "lemma_18 precondition_1 precondition_2",
    ),
}


@cache
def places_of(rule: str) -> dict[str, tuple[Definition, ...]]:
    """The "code", "checker" and "theorem". In each, the main definition comes first.

    A checker is followed by the functions that it calls, since it may hand them its work.
    """
    code, checker, theorem = map(str.split, _NAMES[rule])
    checkers = [named(name, python_files(INVARIANTS)) for name in checker]
    called = [each for one in checkers for each in _called_by(one)]
    return {
        "code": tuple(named(name, python_files(REFERENCE)) for name in code),
        "checker": tuple(dict.fromkeys(checkers + called)),
        "theorem": tuple(named(name, statement_files()) for name in theorem),
    }


def _called_by(caller: Definition) -> list[Definition]:
    functions = {
        each.name: each
        for file in (*python_files(INVARIANTS), caller.file)  # last, so that its own names win
        for each in definitions_in(file)
    }
    names = re.findall(r"(?<![\w.])([a-z_][a-z_0-9]*)\(", caller.source)
    called = [functions[name] for name in names if name in functions]
    return [each for each in called if "-> InvariantViolation" not in each.source]  # only wording
