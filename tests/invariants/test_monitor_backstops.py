"""The checks that an earlier check usually forestalls, each shown to reject through the monitor."""

import pytest

from edgecolor_invariants.events import (
    AddUFan,
    Call,
    ColorEdge,
    DiscardFan,
    Enqueue,
    FindPath,
    OrderStages,
    PickFan,
    RemoveLeaf,
    Return,
    Shift,
    Stage,
    Start,
)
from edgecolor_invariants.monitor.color_one import ColorOneTracker
from edgecolor_invariants.monitor.fan import FanTracker
from tests.invariants.scripts import assert_last_is_rejected, before, play, start, through
from tests.invariants.test_monitor_color_many import (
    APART,
    BEGIN,
    CASE_3B,
    DAMAGE_OFF_P,
    DISCONNECT,
    DISCONNECTED,
    END,
    PATHS_THAT_MEET,
    STAR,
    TWINS,
)
from tests.invariants.test_monitor_coloring import CASE_I, TEMPLATE
from tests.support.rejection import assert_rejects


@pytest.fixture
def switch_off(monkeypatch):
    """Make functions of the monitor's modules do nothing and find nothing."""

    def patch(*names):
        for name in names:
            monkeypatch.setattr(f"edgecolor_invariants.monitor.{name}", lambda *_, **__: set())

    return patch


def one_tail_in_four_stages(length):
    """A u-fan at 0, whose edge of color α leads to a tail that each stage recolors and walks."""
    leaves, tail = (2, 3, 4, 5, 6), range(7, 7 + length)
    edges = [(0, 1), *((0, leaf) for leaf in leaves), *zip([1, *tail], tail, strict=False)]
    colors = [None] * 6 + [2 - i % 2 for i in range(length)]
    script = [Start(7 + length, edges, 7, colors, partial=True), *BEGIN, ColorEdge(0, 1)]
    script += [AddUFan(0, leaves), OrderStages((2, 3, 4, 5, 6, 7)), Enqueue(0, 2)]
    for beta in (2, 3, 4, 5):  # the stage of β colors the edge to leaf β
        script += [Stage(beta), PickFan(0)]
        script += [ColorEdge(edge, beta) for edge in range(6, len(edges), 2)]
        script += [RemoveLeaf(0, beta), ColorEdge(beta - 1, beta)]
        script += [Enqueue(0, beta + 1) if beta < 5 else DiscardFan(0)]
        script += [DISCONNECT, FindPath((beta, 0, 1, *tail)), DISCONNECTED]
    return script


def test_lemma_21_alone_keeps_stages_from_walking_the_same_edges():
    """No other rule says that a stage leaves the number of edges of each other color alone."""
    assert play([*one_tail_in_four_stages(10), *END], "full").finished  # exactly 3m
    assert_last_is_rejected(
        one_tail_in_four_stages(11),
        "lemma-21: the paths have 52 edges in all, more than 3m with m = 17.",
    )


def one_edge_from_a_u_fan(weight):
    leaves = tuple(range(2, 2 + weight))
    script = [start(" ".join(f"0{x}" for x in (1, *leaves))), *BEGIN, ColorEdge(0, 1)]
    script += [AddUFan(0, leaves), OrderStages(tuple(range(2, weight + 3))), Enqueue(0, 2)]
    return [*script, Stage(2), PickFan(0), DiscardFan(0), ColorEdge(1, 2), Return("color-many")]


def test_corollary_24_stands_behind_lemma_23(switch_off):
    """Lemmas 22 and 23 imply it, as the coloring and the weight change only in iterations."""
    script = one_edge_from_a_u_fan(weight=8)
    assert_last_is_rejected(script, "lemma-23: an iteration colored 1 edges and lost weight 8.")
    switch_off("stage.check_lemma_23")
    assert_last_is_rejected(
        script, "corollary-24: 1 edges were colored from a collection of weight 8."
    )
    assert play(one_edge_from_a_u_fan(weight=7)).checks["corollary-24"] == 1


def test_theorem_25_stands_behind_lemma_16(switch_off):
    """Lemmas 14, 15 and 16 and Corollary 24 imply it."""
    idle = [start("01"), *BEGIN, OrderStages((2,))]
    assert_last_is_rejected(
        idle, "lemma-16: weight 0 and 0 colored edges do not account for |I_α| = 2."
    )
    switch_off("color_many.check_lemma_16")
    assert_last_is_rejected(
        [*idle, Stage(2), Return("color-many")],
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
        ["stage.StageTracker.touch", "stage.check_disconnected"],  # damage ends a flipped path
        "precondition-1: the fans are not an α-collection: a fan is malformed: "
        "α = 1 is missing at the center b.",
    ),
    "precondition 2": (
        [*through(CASE_3B, DiscardFan(2)), PickFan(1)],
        ["stage.check_disconnected"],
        "precondition-2: c was flipped, and its 1,2-path ends in a fan at b.",
    ),
    "roles": (
        [*through(APART, PickFan(0)), ColorEdge(3, 3), *through(APART, DISCONNECTED)[16:]],
        ["stage.StageTracker.touch"],
        "lemma-15: e is a c-fan's leaf or a u-fan's center, but is missing α = 1.",
    ),
    "queues": (
        [event for event in through(STAR, DISCONNECTED) if event != Enqueue(0, 3)],
        ["queues.QueueTracker.touch"],
        "queues: the fan at a belongs in the queue of 3, but is in that of 2.",
    ),
    "lemma 19": (
        PATHS_THAT_MEET,
        ["stage.StageTracker._check_apart"],
        "lemma-19: vertex a appears twice.",
    ),
    "the number of colors": (
        [start("01 12", palette=1), *TEMPLATE[1:]],
        ["dispatch.check_palette"],
        "color-bound: 2 colors are used, but only 1 is allowed.",
    ),
    "proposition 17, part 1": (
        [*before(APART, FindPath((0, 1, 2))), FindPath((6,))],
        ["disconnect.check_holds_flipped"],
        "proposition-17: a was flipped but is not on P.",
    ),
    "proposition 17, part 2": (
        [*through(STAR, DISCONNECT), FindPath((1, 0))],
        ["disconnect.check_alternating_path"],
        "proposition-17: P is not a maximal αβ-path: the path stops at a, but edge 1 (a-c) of "
        "color 1 goes on.",
    ),
    "proposition 17, part 3": (
        DAMAGE_OFF_P,
        ["disconnect.PathTracker.check_damage"],
        "proposition-17: there is damage that is not at one end of P: a fan is malformed: "
        "α = 1 is not missing at the leaf e.",
    ),
}


@pytest.mark.parametrize("name", SECOND_PASS)
def test_full_finds_from_the_definitions_what_a_blinded_local_misses(name, switch_off):
    script, local_checks, expected = SECOND_PASS[name]
    switch_off(*local_checks)
    play(script, "local")
    assert_rejects(expected, play(script[:-1], "full"), script[-1])
