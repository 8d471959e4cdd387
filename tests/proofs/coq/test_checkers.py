"""The model of the criteria and of the certificates' checkers does what their Python does."""

import random
import re
import subprocess
import sys
from bisect import bisect_left
from collections import defaultdict
from itertools import combinations

import pytest

from edgecolor_invariants.certificates.bounds import (
    degree_bound,
    edge_order_bound,
    odd_set_bound,
    per_color_bound,
)
from edgecolor_invariants.certificates.propagation import refutation_flaw
from edgecolor_invariants.criteria import (
    count_colors,
    find_clashes,
    is_complete,
    is_proper,
    is_within,
    keeps_cap,
)
from tests.proofs.coq.terms import agreements, term, terms
from tests.proofs.coq.tools import PROOF, coqc, needs_coq
from tests.support.planting import planted

pytestmark = needs_coq

# That a triangle needs 3 colors: two edges are pinned, and the third can have neither color.
TRIANGLE = [(0, 1), (1, 2), (2, 0)]
REFUTATION = (
    2,
    [0, 1],
    [[2], [8], [3, 11], [9, 13], [10, 12]],
    [([12], [0, 2, 4]), ([], [5, 1, 3])],
)


def spoiled(part, rng):
    """With some of its numbers changed, and some of its lists cut short."""
    if isinstance(part, int):
        return rng.randrange(part + 4) if rng.random() < 0.04 else part
    if isinstance(part, list) and rng.random() < 0.02:
        part = part[:-1]
    return type(part)(spoiled(each, rng) for each in part)


def calls(seeds):
    """Small multigraphs, some with loops, and certificates that are often malformed."""
    for seed in seeds:
        rng = random.Random(seed)
        n, m = rng.randint(2, 6), rng.randint(0, 8)
        ends = rng.choices if rng.random() < 0.2 else rng.sample
        edges = [tuple(ends(range(n), k=2)) for _ in range(m)]
        colors = rng.choices([None, *range(rng.randint(0, 9))], k=m)
        order = rng.sample(range(m), m) + rng.choice([[], [], [], [], [0], [m]])
        yield is_proper, (edges, colors)
        yield find_clashes, (edges, colors)
        yield keeps_cap, (colors, rng.randint(0, 3))
        yield is_complete, (colors,)
        yield count_colors, (colors,)
        yield is_within, (colors, rng.randint(0, 5))
        yield degree_bound, (edges, rng.randrange(n))
        yield odd_set_bound, (edges, ends(range(n), k=rng.randint(0, n)))
        yield per_color_bound, (edges, rng.randint(0, 3))
        yield refutation_flaw, (TRIANGLE, *spoiled(REFUTATION, rng))
        yield edge_order_bound, (edges, rng.randint(0, 4), order, rng.randint(0, 4000))


def least_limit(edges, k):
    """The work of a check counts its states, so it shows if the two sides merge the same ones."""
    order, limits = list(range(len(edges))), range(10**5)
    return bisect_left(limits, True, key=lambda n: edge_order_bound(edges, k, order, n) != 0)


def calls_at_the_limit():
    for n, k in [(4, 3), (5, 3), (5, 4), (5, 5)]:
        edges = list(combinations(range(n), 2))
        least = least_limit(edges, k)
        for limit in (least - 1, least):
            yield edge_order_bound, (edges, k, list(range(len(edges))), limit)


def agreed_on(cases, folder):
    """For each call, whether the model returns what the Python does."""
    expected = [(f'Call "{f.__name__}" {terms(given)}', f(*given)) for f, given in cases]
    return agreements(expected, folder)


@pytest.mark.usefixtures("proof")
@pytest.mark.parametrize(
    "seeds", [range(100), pytest.param(range(100, 700), marks=pytest.mark.deep)], ids=len
)
def test_the_model_returns_what_the_python_does(seeds, tmp_path):
    cases = [*calls(seeds), *calls_at_the_limit()]
    agreed = agreed_on(cases, tmp_path)
    assert [case for case, same in zip(cases, agreed, strict=True) if not same] == []
    results = defaultdict(set)
    for function, given in cases:
        if function is not find_clashes:
            results[function].add(function(*given))
    flaws = {flaw and flaw[0] for flaw in results[refutation_flaw]}
    assert flaws >= {None, "pinned", "premise", "step"}
    assert results[is_proper] == results[is_complete] == results[is_within] == {False, True}
    assert results[odd_set_bound] & results[edge_order_bound] >= {None, 0, 2, 3, 4}


@pytest.mark.usefixtures("proof")
@pytest.mark.parametrize("sort", ["sorted(extended)", "sorted(list(kept[color]) + unfinished)"])
def test_a_python_that_only_leaves_out_a_sort_is_noticed(sort, tmp_path):
    with planted(edge_order_bound, sort, sort.replace("sorted", "list")):
        assert not all(agreed_on(list(calls_at_the_limit()), tmp_path))


@pytest.mark.usefixtures("proof")
def test_the_model_sorts_as_python_does_or_fails(tmp_path):
    rng = random.Random(0)
    numbers = [rng.choices(range(4), k=rng.randrange(5)) for _ in range(100)]
    tuples = [list(map(tuple, rng.choices(numbers, k=rng.randrange(8)))) for _ in range(60)]
    mixed = [[1, (1,)], [None, 1], [(1,), (None,)]]
    results = [(xs, sorted(xs)) for xs in numbers + tuples] + [(xs, None) for xs in mixed]
    rows = "; ".join(f"same_value (sort ({term(xs)})) ({term(ys)})" for xs, ys in results)
    (tmp_path / "Sorts.v").write_text(
        "From EdgeColor Require Import Python.Operations.\n"
        "Definition sort v :=\n"
        "  let p := vs <- items v ;; new <- sorted_list vs ;; items new in\n"
        "  match execute [] (fun _ _ _ => 0) 99 p (initial_state []) with\n"
        "  Some (vs, _) => Tuple vs | None => Nothing end.\n"
        f"Set Printing Depth 100000. Compute [{rows}]."
    )
    assert re.findall("true|false", coqc("Sorts.v", tmp_path)) == ["true"] * len(results)


@pytest.mark.parametrize(
    ("source", "why"),
    [
        ("from package.left_out import g", "a module holds only definitions and known imports"),
        ("def f(xs): return sorted(xs, reverse=True)", "this is outside the subset"),
        ("def f(sorted): return sorted([])", "hides a global name"),
    ],
)
def test_what_the_second_model_cannot_mean_is_refused(source, why, tmp_path):
    package = tmp_path / "package"
    package.mkdir()
    (package / "chosen.py").write_text(source)
    (package / "left_out.py").write_text("def g(): pass")
    command = [sys.executable, "-B", "-m", "translator", package, "chosen.py"]
    done = subprocess.run(command, cwd=PROOF, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (1, "")
    assert why in done.stderr


def test_labels_that_the_model_lacks_change_no_answer():
    labels = ["a", -1, (0, "b"), 2.5, frozenset(), b"a", "", -(2**70), ()]
    for function, given in calls(range(300)):
        first, *rest = given
        if function is find_clashes:
            continue  # its answer names vertices, and `is_proper` calls it
        if function is is_proper:
            renamed = [[(labels[u], labels[v]) for u, v in first], relabeled(rest[0], labels)]
        elif function in (is_complete, count_colors, is_within, keeps_cap):
            renamed = [relabeled(first, labels), *rest]
        else:
            if function is degree_bound:
                rest = [rest[0] - 3]
            elif function is odd_set_bound:
                rest = [[vertex - 3 for vertex in rest[0]]]
            renamed = [[(u - 3, v - 3) for u, v in first], *rest]
        assert function(*renamed) == function(*given)


def relabeled(colors, labels):
    return [None if color is None else labels[color] for color in colors]
