"""The budgets that the monitor checks are the ones that Coq proves. This needs no Coq."""

import math
import re
from itertools import product

import pytest

from edgecolor_invariants import budgets
from tests.proofs.coq.tools import PROOF

STATEMENTS = " ".join(
    word for path in PROOF.glob("Statements/*.v") for word in path.read_text("utf-8").split()
)

# Coq's terms, as the parameters of the budgets.
_TERMS = {
    r"edge_count (G|\(graph_of_collection \(argument k 0\)\))": "m",
    r"Nat\.log2_up \(max_degree G\)": "ceil(log2(d))",
    r"Nat\.sqrt \(vertex_count G\)": "isqrt(n)",
    r"vertex_count G": "n",
    r"max_degree G": "d",
    r"degree G (v|\(center F\))": "degree",
    r"edges_flipped \(during k\)": "flipped",
    r"length \(path_vertices \(during k\)\)": "on_path",
    r"\(length \(covered .*? - length \(covered \(fans_at \(after k\) C\)\)\)": "released",
    r"degrees_extended \(graph_of_collection C\) \(during k\)": "center_degrees",
}
STATED_IN = {
    "partition": "partition_bounds",
    "prune": "prune_bounds",
    "greedy_color": "greedy_color_is_proper",
    "make_primed_fan": "lemma_7",
    "activate_c_fan": "lemma_8",
    "color_one": "colors_one_edge",
    "random_color_one": "colors_one_edge",
    "build_collection": "lemma_15",
    "disconnect_vertex": "lemma_20",
    "activate_collection": "lemma_21",
    "color_many": "theorem_25",
    "greedy_euler_color": "theorem_1",
    "euler_color": "theorem_2",
    "vizing_color": "vizing",
}


def proved_bound(statement):
    """The number of steps in a statement, as an expression of Python."""
    text = re.search(rf"Definition {statement} .*?\.(?= |$)", STATEMENTS)[0]
    text = re.split(r"takes_at_most k |colors_within .*? input \(.*?\) ", text)[-1]
    closings = (i for i in range(1, len(text)) if text[:i].count("(") == text[:i].count(")"))
    text = text[: next(closings)]
    for term, parameter in _TERMS.items():
        text = re.sub(term, parameter, text)
    return text


def agree(name, budget):
    bound = compile(proved_bound(STATED_IN[name]), name, "eval")
    parameters = budget.__code__.co_varnames[: budget.__code__.co_argcount]
    for values in product([1, 2, 3, 16, 17, 1000], repeat=len(parameters)):
        given = dict(zip(parameters, values, strict=True))
        extra = given["d"] + 1 if name == "random_color_one" else 0
        if eval(bound, {**vars(math), **given, "extra": extra}) != budget(**given):
            return False
    return True


@pytest.mark.parametrize("name", STATED_IN)
def test_the_checked_budget_is_the_proved_one(name):
    assert agree(name, getattr(budgets, name))


def test_every_budget_is_proved():
    assert set(budgets.__all__) == STATED_IN.keys()


def test_another_constant_is_noticed():
    assert not agree("color_many", lambda m: budgets.color_many(m) + 1)
