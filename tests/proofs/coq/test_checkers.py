"""The checkers' model does what their Python does, and a bug in the Python breaks their proof."""

import inspect
import random
import re
import shutil
import subprocess
import sys
from bisect import bisect_left
from collections import defaultdict
from itertools import combinations

import pytest

from edgecolor_invariants.certificates.bounds import degree_bound, edge_order_bound, odd_set_bound
from edgecolor_invariants.criteria import count_colors, is_complete, is_proper, is_within
from tests.proofs.coq.tools import PROOF, ROOT, coqc, needs_coq, run
from tests.support.planting import planted

pytestmark = needs_coq

# The function, the text to replace, what to put there, and the proof that must then fail.
BUGS = {
    "one end is not compared": (is_proper, "= list(edge)", "= list(edge[1:])", "Criteria"),
    "None counts as a clash": (is_proper, "elif color is not None:", "else:", "Criteria"),
    "the first edge may be uncolored": (is_complete, "set(colors)", "set(colors[1:])", "Criteria"),
    "None counts as a color": (count_colors, "len(distinct) - 1", "len(distinct)", "Criteria"),
    "one color too many passes": (is_within, "<= bound", "<= bound + 1", "Criteria"),
    "other edges count as well": (degree_bound, "v == vertex", "v != vertex", "Bounds"),
    "an exact share is rounded up": (odd_set_bound, "per_color - 1", "per_color", "Bounds"),
    "a loop counts as inside": (odd_set_bound, "u != v and ", "", "Bounds"),
    "a color is never tried": (
        edge_order_bound,
        "color in range(k)",
        "color in range(1, k)",
        "EdgeOrder",
    ),
    "an edge may come twice": (edge_order_bound, "!= len(order)", "> len(order)", "EdgeOrder"),
    "one color too many is claimed": (
        edge_order_bound,
        "return k + 1",
        "return k + 2",
        "EdgeOrder",
    ),
}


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
        yield is_complete, (colors,)
        yield count_colors, (colors,)
        yield is_within, (colors, rng.randint(0, 5))
        yield degree_bound, (edges, rng.randrange(n))
        yield odd_set_bound, (edges, ends(range(n), k=rng.randint(0, n)))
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


def term(value):
    match value:
        case None:
            return "Nothing"
        case bool():
            return f"Bool {str(value).lower()}"
        case int():
            return f"Int (N.to_nat {value})" if value > 100 else f"Int {value}"
    return f"Tuple [{'; '.join(map(term, value))}]"


def agreements(cases, folder):
    """For each call, whether the model returns what the Python does."""
    rows = ";\n".join(
        f'returns "{function.__name__}" [{"; ".join(map(term, given))}] ({term(function(*given))})'
        for function, given in cases
    )
    (folder / "Tie.v").write_text(
        "From Coq Require Import NArith.\n"
        "From EdgeColor Require Import Python.Operations Proofs.Checkers.Examples.\n"
        "Definition returns f given expected :=\n"
        "  match result_of f given with Some v => same_value v expected | None => false end.\n"
        f"Set Printing Depth 100000. Compute [{rows}]."
    )
    agreed = [word == "true" for word in re.findall("true|false", coqc("Tie.v", folder))]
    assert len(agreed) == len(cases)
    return agreed


@pytest.mark.usefixtures("proof")
@pytest.mark.parametrize(
    "seeds", [range(100), pytest.param(range(100, 700), marks=pytest.mark.deep)], ids=len
)
def test_the_model_returns_what_the_python_does(seeds, tmp_path):
    cases = [*calls(seeds), *calls_at_the_limit()]
    agreed = agreements(cases, tmp_path)
    assert [case for case, same in zip(cases, agreed, strict=True) if not same] == []
    results = defaultdict(set)
    for function, given in cases:
        results[function].add(function(*given))
    assert results[is_proper] == results[is_complete] == results[is_within] == {False, True}
    assert results[odd_set_bound] & results[edge_order_bound] >= {None, 0, 2, 3, 4}


@pytest.mark.usefixtures("proof")
@pytest.mark.parametrize("sort", ["sorted(extended)", "sorted(list(kept[color]) + unfinished)"])
def test_a_python_that_only_leaves_out_a_sort_is_noticed(sort, tmp_path):
    with planted(edge_order_bound, sort, sort.replace("sorted", "list")):
        assert not all(agreements(list(calls_at_the_limit()), tmp_path))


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
        if function is is_proper:
            renamed = [[(labels[u], labels[v]) for u, v in first], relabeled(rest[0], labels)]
        elif function in (is_complete, count_colors, is_within):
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


def proved_after(function, old, new, folder):
    """Check the checkers' part of the proof, in a copy in which the function is edited."""
    build, package = folder / "build", folder / "edgecolor_invariants"
    shutil.copytree(PROOF / "_build", build)
    shutil.copytree(ROOT / "invariants" / package.name, package)
    path = folder / f"{function.__module__.replace('.', '/')}.py"
    source = inspect.getsource(function)
    assert old in source
    path.write_text(path.read_text("utf-8").replace(source, source.replace(old, new)), "utf-8")
    files = ("criteria.py", "certificates/bounds.py")
    model = run(sys.executable, "-B", "-m", "translator", package, *files, folder=PROOF)
    (build / "CheckersModel.v").write_text(model)
    make = ["make", "--silent", "Proofs/Checkers/Answers.vo"]
    return subprocess.run(make, cwd=build, capture_output=True, text=True, check=False)


@pytest.mark.deep
@pytest.mark.usefixtures("proof")
@pytest.mark.parametrize("bug", BUGS.values(), ids=BUGS)
def test_a_planted_bug_breaks_the_proof(bug, tmp_path):
    *edit, broken = bug
    done = proved_after(*edit, tmp_path)
    assert done.returncode != 0
    assert re.search(rf'File "\./Proofs/Checkers/{broken}\.v".*\nError', done.stderr), done.stderr


@pytest.mark.deep
@pytest.mark.usefixtures("proof")
def test_renaming_a_variable_breaks_nothing(tmp_path):
    done = proved_after(edge_order_bound, "following", "successors", tmp_path)
    assert done.returncode == 0, done.stderr
