"""Each budget of steps, on scripts with a counter that the test winds by hand."""

from types import SimpleNamespace

import pytest

from edgecolor.examples import BRANCH_EXAMPLES
from edgecolor_invariants import InvariantViolation, Monitor, budgets
from edgecolor_invariants.events import (
    BaseCase,
    Call,
    ColorEdge,
    Combine,
    Enter,
    ExtendPath,
    FindPath,
    Finish,
    Flip,
    OpenFan,
    Prune,
    Return,
    UncolorEdge,
)
from tests.invariants.scripts import before, play, start, through
from tests.invariants.test_monitor_color_many import APART, CASE_3B, DISCONNECT, STAR, TWINS
from tests.invariants.test_monitor_coloring import CASE_I, CASE_II, TEMPLATE
from tests.support.rejection import assert_rejects


def timed(script, level, algorithm=None):
    """A number in the script is that many steps."""
    counter = SimpleNamespace(steps=1000)
    monitor = Monitor(script[0], level, counter=counter, algorithm=algorithm)
    for event in script[1:]:
        if isinstance(event, int):
            counter.steps += event
        else:
            monitor(event)
    return monitor


def within(name, events):
    return [Call(name), *events, Return(name)]


def color_one(name):
    """The second call, at a center of degree 3 where d = 4, flips 2 edges."""
    graph = start("01 02:1 03:2 12:3 45 46 47 48 9a:1", palette=5)
    flip = Flip(2, 1, (9, 10), ((8, 2),))
    first = within("color-one", [OpenFan(1, 4, 5), flip, ColorEdge(4, 1)])
    return [graph, *first, *within(name, CASE_II[2:-2])]


def entering(script, call):
    """Much was done just before the last such call, and is not that call's work."""
    here = max(i for i, event in enumerate(script) if event == call)
    return [*script[:here], 3, *script[here:]]


STAR_AND_MORE = start("01 02:1 03:2 45 46 47 48")
TWINS_DONE = entering(through(TWINS, Return("disconnect-vertex")), DISCONNECT)
WHOLE_PATH = [start("01 12 23 34 15", partial=False), *map(ColorEdge, range(5), (1, 2, 1, 2, 3))]

# The message at one step too many: the script, whose last event is judged, and its algorithm.
BUDGETS = {
    "time-partition: Partition took 9 steps, but its budget is 8.": (
        [TEMPLATE[0], 5, *TEMPLATE[1:3]],
        None,
    ),
    "time-prune: Prune took 17 steps, but its budget is 16.": (
        [*before(TEMPLATE, Combine((1, 3))), 5, Combine((1, 3)), Prune((1, 2))],
        None,
    ),
    "time-greedy-color: greedy-color took 8 steps, but its budget is 7.": (
        [start("01 12"), *within("greedy-color", [ColorEdge(0, 1)])],
        None,
    ),
    "time-lemma-7: make-primed-fan took 5 steps, but its budget is 4.": (
        [STAR_AND_MORE, 5, *within("make-primed-fan", CASE_I[2:6])],
        None,
    ),
    "time-lemma-7: make-primed-fan took 6 steps, but its budget is 5.": (
        [STAR_AND_MORE, *within("make-primed-fan", [])],  # with no fan, d stands for deg(v)
        None,
    ),
    "time-lemma-8: activate-c-fan took 23 steps, but its budget is 22.": (
        [STAR_AND_MORE, *CASE_I[2:6], *within("activate-c-fan", CASE_I[6:9])],
        None,
    ),
    "time-lemma-8: activate-c-fan took 10 steps, but its budget is 9.": (
        [*through(APART, APART[15]), *within("activate-c-fan", [APART[16]])],
        None,
    ),
    "time-theorem-9: color-one took 32 steps, but its budget is 31.": (
        color_one("color-one"),
        None,
    ),
    "time-theorem-9: random-color-one took 37 steps, but its budget is 36.": (
        color_one("random-color-one"),
        None,
    ),
    "time-lemma-15: build-collection took 121 steps, but its budget is 120.": (
        [*STAR[:3], *within("build-collection", STAR[3:6])],
        None,
    ),
    # P ends with 5 vertices, one leaf goes, and P is extended from a center of degree 4.
    "time-lemma-20: disconnect-vertex took 47 steps, but its budget is 46.": (TWINS_DONE, None),
    # Likewise, but the whole u-fan goes.
    "time-lemma-20: disconnect-vertex took 50 steps, but its budget is 49.": (CASE_3B[:-2], None),
    "time-lemma-20: disconnect-vertex took 26 steps, but its budget is 25.": (STAR[:-4], None),
    "time-lemma-21: activate-collection took 521 steps, but its budget is 520.": (
        [*STAR[:6], *within("activate-collection", STAR[6:-2])],
        None,
    ),
    "time-theorem-25: color-many took 661 steps, but its budget is 660.": (STAR[:-1], None),
    "time-theorem-1: the run took 653 steps, but its budget is 652.": (
        [*WHOLE_PATH, Finish()],
        "greedy-euler",
    ),
    "time-theorem-2: the run took 96004 steps, but its budget is 96003.": (
        [*WHOLE_PATH, Finish()],
        "euler",
    ),
    "time-vizing: the run took 434 steps, but its budget is 433.": (
        [*WHOLE_PATH, Finish()],
        "vizing",
    ),
}


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize("expected", BUDGETS)
def test_the_budget_may_be_spent_but_not_exceeded(expected, level):
    (*script, last), algorithm = BUDGETS[expected]
    rule, budget = expected.partition(":")[0], int(expected.split()[-1].rstrip("."))
    judged_before = timed(script, level, algorithm).checks[rule]
    assert timed([*script, budget, last], level, algorithm).checks[rule] == judged_before + 1
    assert_rejects(expected, timed([*script, budget + 1], level, algorithm), last)


@pytest.mark.parametrize(("algorithm", "least"), [("greedy-euler", 2), ("euler", 3), ("vizing", 3)])
def test_a_run_on_no_edges_has_its_set_up_only(algorithm, least):
    assert timed([start(""), least, Finish()], "local", algorithm).finished
    with pytest.raises(InvariantViolation, match=f"its budget is {least}"):
        timed([start(""), least + 1, Finish()], "local", algorithm)


def test_lemma_20_allows_for_each_center_that_p_is_extended_from():
    script = BRANCH_EXAMPLES["disconnect-vertex/3/twice"].events()
    last = max(i for i, event in enumerate(script) if isinstance(event, ExtendPath))
    script = script[: script.index(Return("disconnect-vertex"), last)]
    found = max(i for i, event in enumerate(script) if isinstance(event, FindPath))
    centers = [event.vertices[0] for event in script[found:] if isinstance(event, ExtendPath)]
    first, final = play(script[: found + 1]).snapshot(), play(script).snapshot()
    released = sum(1 + len(f.leaves) for f in first.fans) - sum(
        1 + len(f.leaves) for f in final.fans
    )
    degrees = sum(center in ends for center in centers for ends in script[0].edges)
    budget = 8 * len(final.path.vertices) + 1 + released + degrees
    assert len(centers) == 2
    with pytest.raises(InvariantViolation, match=f"its budget is {budget}\\."):
        timed([*script, 10**6, Return("disconnect-vertex")], "local")


def test_the_logarithm_of_theorem_1_is_rounded_up():
    levels = [(budgets.greedy_euler_color(1, d) - 2) // 26 - 3 for d in range(10)]
    assert levels == [0, 0, 1, 2, 2, 3, 3, 3, 3, 4]


def test_random_euler_color_has_no_budget_for_the_whole_run():
    assert timed([*WHOLE_PATH, 10**12, Finish()], "local", "random-euler").finished


def test_without_a_counter_no_time_is_judged():
    assert not [rule for rule in play(STAR).checks if rule.startswith("time-")]


def repair_of_two_edges(uncolor):
    """A matching of 2 edges, where 2md/n = 1."""
    return [start("01 23"), Enter("d+1"), BaseCase((1, 1)), *uncolor]


def test_euler_color_switches_at_its_threshold():
    at, below = repair_of_two_edges([UncolorEdge(0)]), repair_of_two_edges([])
    for script, right, wrong, uncolored in (
        (at, "color-many", "color-one", 1),
        (below, "color-one", "color-many", 0),
    ):
        assert timed([*script, Call(right)], "local", "euler").checks["euler-repair"] == 1
        assert "euler-repair" not in timed([*script, Call(wrong)], "local", "vizing").checks
        assert_rejects(
            f"euler-repair: {wrong} is called with ℓ = {uncolored}, m = 2, d = 1 and n = 4.",
            timed(script, "local", "euler"),
            Call(wrong),
        )


def test_euler_color_repairs_only_within_the_recursion():
    assert_rejects(
        "euler-repair: color-many is called outside the recursion.",
        timed([start("01 23")], "local", "euler"),
        Call("color-many"),
    )
