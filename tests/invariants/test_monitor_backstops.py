"""The checks that an earlier check usually forestalls, each shown to reject through the monitor."""

import pytest

from edgecolor_invariants.events import (
    AddLeaf,
    AddUFan,
    Call,
    ColorEdge,
    DiscardFan,
    Enqueue,
    Flip,
    OrderStages,
    PickFan,
    RemoveLeaf,
    Return,
    Shift,
    Stage,
    UncolorEdge,
)
from edgecolor_invariants.monitor.color_one import ColorOneTracker
from edgecolor_invariants.monitor.fan import FanTracker
from edgecolor_invariants.monitor.many.activate import UFanActivation
from edgecolor_invariants.monitor.many.disconnect import PathTracker
from tests.invariants.scripts import assert_last_is_rejected, play, start, through
from tests.invariants.test_monitor_color_many import BEGIN, CASE_3B, DISCONNECTED, STAR, TWINS
from tests.invariants.test_monitor_coloring import CASE_I, TEMPLATE
from tests.support.rejection import assert_rejects


@pytest.fixture
def switch_off(monkeypatch):
    """Make functions of the monitor's modules do nothing and find nothing."""

    def patch(*names):
        for name in names:
            monkeypatch.setattr(f"edgecolor_invariants.monitor.{name}", lambda *_, **__: set())

    return patch


@pytest.fixture
def wasteful(monkeypatch):
    """Make the monitor believe that Activate-u-Fan always discards its fan."""
    plan = UFanActivation.__init__

    def mistaken(step, collection, fan, beta):
        plan(step, collection, fan, beta)
        step.owe_members({(fan.center, vertex): False for vertex in (fan.center, *fan.leaves)})

    monkeypatch.setattr(UFanActivation, "__init__", mistaken)


def one_edge_from_a_u_fan(weight):
    leaves = tuple(range(2, 2 + weight))
    script = [start(" ".join(f"0{x}" for x in (1, *leaves))), *BEGIN, ColorEdge(0, 1)]
    script += [AddUFan(0, leaves), OrderStages(tuple(range(2, weight + 3))), Enqueue(0, 2)]
    return [*script, *STAR[8:11], DiscardFan(0), ColorEdge(1, 1), Return("color-many")]


@pytest.mark.usefixtures("wasteful")
def test_lemma_23_stands_behind_the_steps_and_corollary_24_behind_that(switch_off):
    script = one_edge_from_a_u_fan(weight=8)
    assert_last_is_rejected(script, "lemma-23: an iteration colored 1 edges and lost weight 8.")
    switch_off("many.activate.check_lemma_23")
    assert_last_is_rejected(
        script, "corollary-24: 1 edges were colored from a collection of weight 8."
    )
    assert play(one_edge_from_a_u_fan(weight=7)).checks["corollary-24"] == 1


def test_lemma_19_stands_behind_precondition_2(switch_off):
    switch_off("many.disconnect.check_disconnected")
    again = [PickFan(1), Flip(1, 2, (1, 0, 2), ((0, 2), (1, 1))), RemoveLeaf(1, 3)]
    script = [*through(CASE_3B, DiscardFan(2)), *again, ColorEdge(2, 1), Enqueue(1, 3)]
    assert_rejects("lemma-19: a is on two paths of a stage.", play(script), Stage(3))


@pytest.mark.parametrize(
    ("found", "expected"),
    [
        (([0, 2], [1]), "proposition-17: b was flipped but is not on P."),
        (([0, 1, 2], [0, 1, 2]), "proposition-17: P is a cycle through a."),
        (
            ([0, 1, 2], [0, 1]),
            "proposition-17: there is damage that is not at one end of P, at b.",
        ),
    ],
)
def test_proposition_17_stands_behind_the_finding_of_p(found, expected, monkeypatch):
    name = "edgecolor_invariants.monitor.many.disconnect.walk_through"
    monkeypatch.setattr(name, lambda *_: found)
    assert_last_is_rejected(through(TWINS, DiscardFan(0)), expected)


def test_lemma_21_stands_behind_lemma_19(monkeypatch):
    monkeypatch.setattr(
        PathTracker, "check_disconnected", lambda path: path.vertices.extend([9] * 11)
    )
    expected = "lemma-21: the paths have 13 edges in all, more than 3m with m = 4."
    assert_rejects(expected, play(STAR[:16]), DISCONNECTED)


def test_theorem_25_stands_behind_lemma_16(switch_off):
    """Lemmas 14, 15 and 16 and Corollary 24 imply it."""
    idle = [start("01"), *BEGIN, OrderStages((2,)), Stage(2)]
    assert_last_is_rejected(
        idle, "lemma-16: Build-Collection ends with a in S; expected `open-fan` there."
    )
    switch_off("many.build.BuildTracker.finish")
    assert_last_is_rejected(
        [*idle, Return("color-many")],
        "theorem-25: ℓ fell by 0 from 1, below 2ℓ/(7(d+1)) with d+1 = 2.",
    )


def test_full_does_not_rely_on_the_quick_verdict_about_one_edge(monkeypatch):
    monkeypatch.setattr(ColorOneTracker, "kept_its_promise", lambda *_: True)
    script = [start("01"), Call("color-one"), Return("color-one")]
    play(script, "local")
    assert_rejects("color-one: the call colored no edge.", play(script[:-1], "full"), script[-1])


def test_full_does_not_rely_on_the_quick_verdict_about_a_shift(monkeypatch):
    script = [*CASE_I[:4], Shift(0, (1, 2), ())]
    expected = "shift: edge 0 (a-b) must end with 1, but ends with no color."
    assert_last_is_rejected(script, expected)
    monkeypatch.setattr(FanTracker, "is_shifted_by", lambda *_: True)
    play(script, "local")
    assert_rejects(expected, play(script[:-1], "full"), script[-1])


# For each: the script, the local checks that would reject it first, and what `full` then says.
SECOND_PASS = {
    "precondition 1": (
        [*through(TWINS, DiscardFan(0)), Enqueue(1, 3), Stage(3)],
        [
            "many.collection._flaw_at",
            "many.collection.check_role",
            "many.disconnect.check_disconnected",
        ],
        "alpha-collection: a fan is malformed: α = 1 is missing at the center b.",
    ),
    "precondition 2": (
        [*through(CASE_3B, DiscardFan(2)), Call("disconnect-vertex"), DISCONNECTED],
        ["many.disconnect.check_disconnected", "many.bookkeeping.Bookkeeping.end_disconnect"],
        "precondition-2: a was flipped, and its 1,2-path ends in a fan at b.",
    ),
    "roles": (
        [start("01 02 03 04:2"), *STAR[1:5], UncolorEdge(3), AddLeaf(0, 4)],
        ["many.collection.CollectionTracker.check_roles"],
        "lemma-15: e is a c-fan's center or a u-fan's leaf, but is not in I_α.",
    ),
    "queues": (
        [event for event in through(STAR, DISCONNECTED) if event != Enqueue(0, 3)],
        ["many.bookkeeping.Bookkeeping.check_queues"],
        "queues: the fan at a belongs in the queue of 3, but is in that of 2.",
    ),
    "the number of colors": (
        [start("01 12", palette=1), *TEMPLATE[1:]],
        ["dispatch.check_palette"],
        "color-bound: 2 colors are used, but only 1 is allowed.",
    ),
    "proposition 17": (
        through(TWINS, ColorEdge(3, 1)),
        ["many.disconnect.PathTracker.extend", "many.disconnect.PathTracker.check_damage"],
        "proposition-17: P is not a maximal αβ-path: the path stops at b, but edge 3 (b-e) of "
        "color 1 goes on.",
    ),
}


@pytest.mark.parametrize("name", SECOND_PASS)
def test_full_finds_from_the_definitions_what_a_blinded_local_misses(name, switch_off):
    script, local_checks, expected = SECOND_PASS[name]
    switch_off(*local_checks)
    play(script, "local", strict=True)
    assert_rejects(expected, play(script[:-1], "full", strict=True), script[-1])
