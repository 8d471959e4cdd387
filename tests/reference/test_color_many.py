import random
from collections import Counter

import pytest

import edgecolor
from edgecolor_invariants import CASES, Monitor, events
from edgecolor_reference.choices import RandomChooser
from edgecolor_reference.color_many import outline
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.dictionary import HashDictionary
from edgecolor_reference.fans import CFan
from edgecolor_reference.run import Run
from edgecolor_reference.subgraph import Subgraph
from tests.support.branches import branches_taken, record, record_branch
from tests.support.generators import hub_chooser, hub_partial_coloring, random_partial_coloring
from tests.support.start_states import START_STATES, parse

BRANCHES = [state.branch for state in START_STATES]
OTHER_PROCEDURES = {"greedy-color", "color-one", "random-color-one"}


@pytest.mark.parametrize("branch", BRANCHES)
def test_each_start_state_takes_the_branch_that_it_names(branch):
    assert branch in branches_taken(record_branch(branch, checks="full"))


def test_the_start_states_take_every_case_between_them():
    taken = {case for branch in BRANCHES for case in branches_taken(record_branch(branch))}
    assert taken >= set(CASES) - OTHER_PROCEDURES


def test_hubs_make_the_rare_branches_common():
    taken = Counter()
    for seed in range(400):
        edges, colors = hub_partial_coloring(random.Random(seed))
        taken.update(branches_taken(record(edges, colors, hub_chooser(seed))))
    # A flip in Activate-c-Fan needs a nearly complete coloring, which hubs do not give.
    rare = set(BRANCHES) - {"activate-c-fan/I", "activate-c-fan/II"}
    assert {branch: taken[branch] for branch in rare if taken[branch] < 4} == {}


def run_at_random(seeds):
    """One call for each seed, fully checked; every eighth starts from hubs. Returns the cases."""
    cases = Counter()
    for seed in seeds:
        rng = random.Random(seed)
        if seed % 8:
            (edges, colors), choose = random_partial_coloring(rng), RandomChooser(seed)
        else:
            (edges, colors), choose = hub_partial_coloring(rng), hub_chooser(seed)
        step = edgecolor.extend(edges, colors, "color-many", "full", choose)
        assert step.colors.count(None) < colors.count(None), seed
        cases.update(step.cases)
    return cases


def test_a_slice_of_the_random_runs():
    assert set(run_at_random(range(1000))) == set(CASES) - OTHER_PROCEDURES


@pytest.mark.deep
@pytest.mark.parametrize("first", range(0, 100_000, 10_000))
def test_100_000_random_runs(first):
    assert set(run_at_random(range(first, first + 10_000))) == set(CASES) - OTHER_PROCEDURES


class EndpointReferee:
    """Chooses as another chooser does, and compares the ends on offer with the monitor's view."""

    def __init__(self, choose):
        self._choose, self._monitor, self.seen = choose, None, set()

    def observe(self, event):
        if isinstance(event, events.Start):
            self._monitor = Monitor(event)
        else:
            self._monitor(event)

    def __call__(self, what, options):
        if what == "endpoint":
            state = self._monitor.snapshot()
            in_fans = {vertex for fan in state.fans for vertex in (fan.center, *fan.leaves)}
            ends = {state.path.vertices[0], state.path.vertices[-1]} & in_fans
            assert set(options) == (ends if state.damaged is None else {state.damaged})
            self.seen.add((state.damaged is None, len(ends)))
        return self._choose(what, options)


def test_the_constant_time_test_of_damage_agrees_with_the_definitions():
    seen = set()
    for seed in range(400):
        generate = random_partial_coloring if seed % 8 else hub_partial_coloring
        referee = EndpointReferee(hub_chooser(seed))
        edges, colors = generate(random.Random(seed))
        edgecolor.extend(edges, colors, "color-many", "final", referee, observer=referee.observe)
        seen |= referee.seen
    assert len(seen) == 4  # damaged or not, with one end in a fan or both


@pytest.mark.parametrize(
    ("text", "fan", "damaged"),
    [
        # (α, center, leaves, β) against the coloring as a flip of 1,2-paths has left it.
        ("01 02:3 13:1 24:1", (1, 0, [1, 2], 2), set()),
        ("01 02:3 13:1 24:2", (1, 0, [1, 2], 2), {2}),
        ("01 02:2 13:2 24:1", (1, 0, [1, 2], 3), {1}),
        ("01 02:3 13:2 24:1", (1, 0, [1, 2], 2), set()),
        ("01 02:3 03:1", (1, 0, [1, 2], 2), {0}),
    ],
)
def test_where_a_c_fan_is_damaged(text, fan, damaged):
    (alpha, center, leaves, beta), (edges, colors) = fan, parse(text)
    graph = Subgraph.whole(Run(edges, colors))
    collection = Collection(Coloring(graph, HashDictionary(graph.max_degree + 1)), alpha)
    built = CFan(graph.run, alpha, center, 0)
    built.append(leaves[1], 1)
    built.prime(beta)
    collection.add(built)
    assert {v for v in (center, *leaves) if collection.is_damaged_at(v)} == damaged


def test_every_free_choice_goes_through_the_chooser():
    asked = set()

    def choose(what, options):
        asked.add(what)
        return follow(what, options)

    for seed in range(10):
        follow = hub_chooser(seed)
        record(*hub_partial_coloring(random.Random(seed)), choose)
    assert asked == {"alpha", "vertex of S", "uncolored edge", "beta"} | {
        "stage",
        "fan",
        "leaf",
        "endpoint",
    }


def test_color_many_asserts_theorem_25_in_place(monkeypatch):
    def color_one_edge(coloring, *_):
        coloring.color(0, 1)

    def call_on_a_matching(size):
        edges = [(2 * i, 2 * i + 1) for i in range(size)]
        return edgecolor.extend(edges, [None] * size, checks="final")

    monkeypatch.setattr(outline, "build_collection", color_one_edge)
    monkeypatch.setattr(outline, "activate_collection", lambda _: None)
    assert call_on_a_matching(7).colors.count(None) == 6  # 2ℓ/(7(d+1)) is exactly 1
    with pytest.raises(edgecolor.InvariantViolation, match="assertion in "):
        call_on_a_matching(8)
