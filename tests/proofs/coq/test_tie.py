"""The extracted model and the Python, on the same choices, do the same at every step.

This tests what the proof trusts: the translator, the meaning of Python's built-ins, and the
functions with which the statements read the state.
"""

import random
from collections import Counter
from itertools import combinations

import pytest

from edgecolor import examples
from edgecolor_invariants import CASES
from edgecolor_reference.choices import RandomChooser, choose_first
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.color_many.disconnect import GrowingPath
from edgecolor_reference.color_many.queues import Queues
from edgecolor_reference.partition import partition
from tests.proofs.coq.runs import WATCHED, model_runs, python_run
from tests.proofs.coq.tools import extracted, needs_coq
from tests.support.generators import hub_chooser, hub_partial_coloring, random_partial_coloring
from tests.support.planting import planted
from tests.support.start_states import START_STATES

pytestmark = needs_coq

ALGORITHMS = ["greedy_euler_color", "euler_color", "random_euler_color", "vizing_color"]
GREEDY = examples.example("greedy-color")


@pytest.fixture(scope="module")
def model(proof, tmp_path_factory):
    return extracted("Observations.v", "observe.ml", tmp_path_factory.mktemp("model"))


def whole_run(task, edges, chooser):
    return python_run(task, edges, [None] * len(edges), chooser)


def whole_runs(seeds):
    for seed in seeds:
        rng = random.Random(seed)
        edges, _ = random_partial_coloring(rng)
        for task in ALGORITHMS:
            yield whole_run(task, edges, RandomChooser(seed) if seed % 2 else choose_first)
        yield whole_run("greedy_euler_color", rng.choices(edges, k=40), RandomChooser(seed))
    triangles = [edge for i in range(0, 24, 3) for edge in combinations(range(i, i + 3), 2)]
    yield whole_run("euler_color", triangles, choose_first)  # which calls Color-Many
    for task in ALGORITHMS:
        yield whole_run(task, [], choose_first)
    # A hub in a sparse graph makes the flat array too large, so the other dictionaries are used.
    hub = [(0, leaf) for leaf in range(1, 25)] + [(200 + u, 200 + v) for u, v in triangles]
    for task in ALGORITHMS[1:]:
        yield whole_run(task, hub, RandomChooser(0))


def single_calls(seeds):
    for seed in seeds:
        rng = random.Random(seed)
        state = random_partial_coloring(rng)
        for task in ("color_one", "random_color_one", "color_many"):
            yield python_run(task, *state, RandomChooser(seed))
        yield python_run("color_many", *hub_partial_coloring(rng), hub_chooser(seed))


def guided(positions, rng):
    upcoming = iter(positions)
    return lambda _, options: options[next(upcoming, rng.randrange(720)) % len(options)]


def toward_each_case(seeds):
    """Each example that takes a case, on renamed vertices, with its last choices left to chance."""
    for example in dict.fromkeys([*(state.example for state in START_STATES), GREEDY]):
        for seed in seeds:
            rng = random.Random(seed)
            name = rng.sample(range(2 * example.vertices), example.vertices)
            edges = [(name[u], name[v]) for u, v in example.edges]
            task = "greedy_euler_color" if example is GREEDY else "color_many"
            yield python_run(task, edges, list(example.colors), guided(example.choices, rng))


def differences(model, cases):
    _, observed = model_runs(model, cases)
    return [
        (case, seen) for case, seen in zip(cases, observed, strict=True) if seen != case.observed
    ]


def assert_same(model, cases):
    for case, seen in differences(model, cases):
        assert seen is not None, f"the model fails on {case.task} {case.edges} {case.start}"
        assert vars(seen) == vars(case.observed)


def test_every_case_is_the_same_at_least_50_times(model):
    cases = [*whole_runs(range(20)), *single_calls(range(100)), *toward_each_case(range(50))]
    assert_same(model, cases)
    taken = Counter(e[1] for case in cases for e in case.observed.events if e[0] == "Case")
    assert {name: taken[name] for name in CASES if taken[name] < 50} == {}
    called = {call[0] for case in cases for call in case.observed.calls}
    assert called == WATCHED >= set(model_runs(model, [])[0])


@pytest.mark.deep
@pytest.mark.parametrize("first", range(1000, 4000, 500))
def test_many_more_runs(model, first):
    assert_same(
        model, [*whole_runs(range(first, first + 100)), *single_calls(range(first, first + 500))]
    )


@pytest.mark.parametrize(
    ("function", "old", "new"),
    [
        (GrowingPath.extend, "self.vertices.update(added.vertices)", "pass"),
        (Queues.begin_stage, "self._run.steps += 1", "pass"),
        (Collection.add_leaf, "fan.leaves.add(leaf)", "fan.leaves.__init__([leaf, *fan.leaves])"),
        (partition, "in_order.extend(tour)", "in_order.extend(tour[::-1])"),
    ],
    ids=["P's vertices", "one step", "the order of the leaves", "the tours"],
)
def test_a_python_that_differs_from_the_model_is_noticed(model, function, old, new):
    with planted(function, old, new):
        cases = [*whole_runs(range(2)), *toward_each_case(range(1))]
    assert differences(model, cases)


def test_the_model_fails_where_the_python_does(model):
    case = python_run("color_one", [(0, 1), (1, 2), (2, 3)], [1, 2, None], choose_first)
    case.start = [1, 1, None]
    with pytest.raises(AssertionError):
        python_run(case.task, case.edges, case.start, choose_first)
    assert model_runs(model, [case])[1] == [None]
