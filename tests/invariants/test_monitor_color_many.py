"""The monitor on Color-Many: legal scripts, each cut short by one illegal event."""

from collections import Counter
from dataclasses import replace

import pytest

from edgecolor_invariants import AlternatingPath, CFan, Snapshot, UFan
from edgecolor_invariants.events import (
    AddCFan,
    AddLeaf,
    AddUFan,
    Call,
    ChooseAlpha,
    ColorEdge,
    DiscardFan,
    Enqueue,
    ExtendPath,
    FindPath,
    Finish,
    Flip,
    OpenFan,
    OrderStages,
    PickFan,
    PrimeFan,
    RemoveLeaf,
    Return,
    Shift,
    Stage,
    UncolorEdge,
)
from edgecolor_invariants.monitor import color_many, stage
from edgecolor_invariants.monitor.collection import CollectionTracker
from edgecolor_invariants.monitor.queues import QueueTracker
from tests.invariants.scripts import assert_last_is_rejected, before, play, start, through
from tests.support.rejection import colored

BEGIN = [Call("color-many"), ChooseAlpha(1)]
DISCONNECT, DISCONNECTED = Call("disconnect-vertex"), Return("disconnect-vertex")
END = [Return("color-many"), Finish()]

# One u-fan, activated in two stages.
STAR_FLIP = Flip(2, 1, (0, 1), ((0, 2),))
STAR = [
    start("01 02 03 04"),
    *BEGIN,
    *[ColorEdge(0, 1), AddUFan(0, (2, 3)), AddLeaf(0, 4)],
    *[OrderStages((2, 3, 4, 5)), Enqueue(0, 2), Stage(2)],
    *[PickFan(0), STAR_FLIP, RemoveLeaf(0, 2), ColorEdge(1, 1), Enqueue(0, 3)],
    *[DISCONNECT, FindPath((1, 0, 2)), DISCONNECTED, Stage(3)],
    *[PickFan(0), Flip(3, 1, (0, 2), ((1, 3),)), RemoveLeaf(0, 3), ColorEdge(2, 1), DiscardFan(0)],
    *[DISCONNECT, FindPath((2, 0, 3)), DISCONNECTED, Stage(4), Stage(5)],
    *END,
]

# Two u-fans whose centers share the edge of color α: activating one damages the other (3a).
TWIN_FLIP = Flip(2, 1, (0, 1), ((0, 2),))
TWINS = [
    start("01 02 03 14 15 16 27:2"),
    *BEGIN,
    *[ColorEdge(0, 1), AddUFan(0, (2, 3)), AddUFan(1, (4, 5, 6))],
    *[OrderStages((2, 3, 4, 5)), Enqueue(0, 2), Enqueue(1, 2), Stage(2)],
    *[PickFan(0), TWIN_FLIP, RemoveLeaf(0, 2), ColorEdge(1, 1), DiscardFan(0)],
    *[DISCONNECT, FindPath((1, 0, 2, 7))],
    *[RemoveLeaf(1, 4), ColorEdge(3, 1), ExtendPath((1, 4)), Enqueue(1, 3), DISCONNECTED],
    Stage(3),
]
TWINS_ON_P = through(TWINS, FindPath((1, 0, 2, 7)))

# A c-fan is activated, and P ends at a sound u-fan's center; the flip of 3b damages a leaf.
FLIP_3B = Flip(1, 2, (5, 4), ((5, 1),))
CASE_3B = [
    start("01 02 13 14 15 45:2"),
    *BEGIN,
    *[ColorEdge(0, 1), AddUFan(1, (3, 4, 5)), OpenFan(1, 2, 0), PrimeFan(2), AddCFan(2)],
    *[OrderStages((2, 3, 4, 5)), Enqueue(1, 2), Enqueue(2, 2), Stage(2)],
    *[PickFan(2), Shift(2, (0,), ()), ColorEdge(1, 2), DiscardFan(2)],
    *[DISCONNECT, FindPath((2, 0, 1))],
    *[RemoveLeaf(1, 5), FLIP_3B, ColorEdge(4, 2), ExtendPath((1, 5, 4)), Enqueue(1, 3)],
    *[DiscardFan(1), DISCONNECTED],
    *END,
]
SOUND_ON_P = through(CASE_3B, FindPath((2, 0, 1)))

# Illegal at its last event: the flip from leaf 5 damages leaf 4, but P is extended to leaf 3.
DAMAGE_OFF_P = [
    start("01 02 13 14 15 45:2 16"),
    *BEGIN,
    *[ColorEdge(0, 1), AddUFan(1, (3, 4, 5, 6)), *CASE_3B[5:8], OrderStages((2, 3, 4, 5, 6))],
    *through(CASE_3B, FLIP_3B)[9:],
    *[RemoveLeaf(1, 3), ColorEdge(2, 2), ExtendPath((1, 3))],
]

# Two c-fans far apart, activated in one stage.
APART = [
    start("01 12 34 45 26"),
    *BEGIN,
    *[ColorEdge(1, 1), ColorEdge(3, 1)],
    *[OpenFan(1, 0, 1), PrimeFan(2), AddCFan(0), OpenFan(1, 3, 4), PrimeFan(2), AddCFan(3)],
    *[OrderStages((2, 3)), Enqueue(0, 2), Enqueue(3, 2), Stage(2)],
    *[PickFan(0), ColorEdge(0, 2), DiscardFan(0), DISCONNECT, FindPath((0, 1, 2)), DISCONNECTED],
    *[PickFan(3), ColorEdge(2, 2), DiscardFan(3), DISCONNECT, FindPath((3, 4, 5)), DISCONNECTED],
    *END,
]


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize(("script", "uncolored"), [(STAR, 1), (TWINS, 3), (CASE_3B, 2), (APART, 1)])
def test_the_scripts_are_legal(script, uncolored, level):
    assert list(play(script, level).snapshot().colors.values()).count(None) == uncolored


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize("script", [STAR, TWINS, CASE_3B])
def test_a_flip_may_be_listed_from_either_end(script, level):
    forward, backward = play(script[:1], level), play(script[:1], level)
    for event in script[1:]:
        forward(event)
        backward(replace(event, vertices=event.vertices[::-1]) if type(event) is Flip else event)
        assert backward.snapshot() == forward.snapshot()


def test_snapshots_show_the_collection_the_damage_and_p():
    flipped = play(through(TWINS, TWIN_FLIP)).snapshot()
    assert (flipped.picked, flipped.damaged, flipped.path) == (0, 1, None)
    colors = {0: 2, 1: 1, 2: None, 3: None, 4: None, 5: None, 6: 2}
    path = AlternatingPath(1, 2, (1, 0, 2, 7))
    assert play(TWINS_ON_P).snapshot() == Snapshot(
        colors, 5, None, alpha=1, beta=2, fans=(UFan(1, 1, (4, 5, 6)),), damaged=1, path=path
    )
    extended = play(through(TWINS, ExtendPath((1, 4)))).snapshot()
    assert (extended.damaged, extended.path.vertices) == (None, (4, 1, 0, 2, 7))
    extended = play(through(CASE_3B, ExtendPath((1, 5, 4)))).snapshot()
    assert (extended.damaged, extended.path.vertices) == (4, (2, 0, 1, 5, 4))
    built = play(through(APART, AddCFan(0))).snapshot()
    assert (built.fan, built.beta, built.fans) == (None, None, (CFan(1, 0, (1,), beta=2),))


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([STAR[0], ChooseAlpha(1)], "event-order: α is chosen once, at the start of Color-Many."),
        ([*STAR[:3], ChooseAlpha(1)], "event-order: α is chosen once, at the start of Color-Many."),
        (
            [*STAR[:2], ColorEdge(0, 1)],
            "event-order: Color-Many changes the coloring before it chooses α.",
        ),
        ([*STAR[:2], AddUFan(0, (2, 3))], "event-order: there is no α-collection."),
        (
            [*TWINS[:2], ChooseAlpha(2)],
            "lemma-14: color 1 is missing at more incomplete vertices than α = 2.",
        ),
        ([*STAR[:3], AddUFan(0, (2, 3))], "u-fan: α = 1 is missing at the center a."),
        ([*STAR[:4], AddUFan(0, (2, 2))], "u-fan: vertex c appears twice."),
        (
            [*STAR[:5], AddUFan(0, (4, 1))],
            "alpha-collection: vertex a is in the fan at a and in the fan at a.",
        ),
        (
            [*STAR[:5], AddLeaf(0, 3)],
            "alpha-collection: vertex d is in the fan at a and in the fan at a.",
        ),
        ([*STAR[:5], AddLeaf(0, 1)], "u-fan: edge 0 (a-b) of the fan is colored."),
        ([*STAR[:5], AddLeaf(1, 4)], "event-order: the collection has no u-fan with that center."),
        (
            [*STAR[:5], RemoveLeaf(0, 2)],
            "u-fan: the fan at a is degenerate: it needs 2 leaves and has 1.",
        ),
        (
            [*STAR[:5], RemoveLeaf(0, 4)],
            "event-order: the vertex to remove is not a leaf of that fan.",
        ),
        ([*STAR[:5], DiscardFan(2)], "event-order: the collection has no fan with that center."),
        (
            [*STAR[:5], DiscardFan(0), AddLeaf(0, 4)],
            "event-order: the collection has no u-fan with that center.",
        ),
        ([*STAR[:5], ColorEdge(1, 2)], "u-fan: edge 1 (a-c) of the fan is colored."),
        ([*STAR[:5], UncolorEdge(0)], "u-fan: α = 1 is missing at the center a."),
        (
            [*STAR[:5], Shift(0, (2, 1), ((1, 1), (0, None)))],
            "u-fan: edge 1 (a-c) of the fan is colored.",
        ),
        ([*STAR[:5], STAR_FLIP], "event-order: Build-Collection flips a path."),
        ([*STAR[:5], Stage(2)], "event-order: Stage does not fit Build-Collection here."),
        (
            [*STAR[:5], Return("color-many")],
            "event-order: Color-Many returns before its stages are ordered.",
        ),
        (
            [*STAR[:5], DISCONNECT, DISCONNECTED],
            "event-order: Disconnect-Vertex runs outside a stage.",
        ),
        (
            [*STAR[:4], OrderStages((2, 3, 4, 5))],
            "lemma-16: weight 0 and 1 colored edges do not account for |I_α| = 5.",
        ),
        ([*STAR[:3], AddCFan(0)], "event-order: AddCFan does not fit Build-Collection here."),
        (
            [*STAR[:3], OpenFan(1, 0, 1), PrimeFan(2), AddCFan(1)],
            "event-order: AddCFan does not fit Build-Collection here.",
        ),
        ([*STAR[:3], OpenFan(1, 0, 1), AddCFan(0)], "primed-c-fan: the fan at a has no β."),
        (
            [*STAR[:3], OpenFan(3, 0, 1), PrimeFan(2), AddCFan(0)],
            "alpha-collection: the fan at a has α = 3, but the collection has α = 1.",
        ),
        (
            [*STAR[:3], OpenFan(1, 0, 1), PrimeFan(2), AddCFan(0)],
            "lemma-15: b is a c-fan's leaf or a u-fan's center, but is missing α = 1.",
        ),
        (
            [*through(APART, AddCFan(0)), UncolorEdge(1)],
            "lemma-15: b is a c-fan's leaf or a u-fan's center, but is missing α = 1.",
        ),
        (
            [*through(APART, AddCFan(0)), ColorEdge(0, 3)],
            "c-fan: the first edge 0 (a-b) is colored.",
        ),
        (
            [start("01 02 03 04:2"), *STAR[1:5], UncolorEdge(3), AddLeaf(0, 4)],
            "lemma-15: e is a c-fan's center or a u-fan's leaf, but is not in I_α.",
        ),
    ],
)
def test_building(script, expected):
    assert_last_is_rejected(script, expected)


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        (
            [*STAR[:6], OrderStages((2, 3, 4))],
            "queues: the stages are not the colors other than α, once each.",
        ),
        (
            [*STAR[:6], OrderStages((2, 3, 4, 4))],
            "queues: the stages are not the colors other than α, once each.",
        ),
        (
            [*STAR[:7], Stage(2)],
            "queues: the fan at a belongs in the queue of 2, but is in that of no color.",
        ),
        (
            [*STAR[:7], Enqueue(0, 3), Stage(2)],
            "queues: the fan at a belongs in the queue of 2, but is in that of 3.",
        ),
        ([*STAR[:7], Enqueue(0, 0)], "queues: there is no queue for color 0."),
        ([*STAR[:7], Enqueue(0, 1)], "queues: there is no queue for color 1."),
        ([*STAR[:7], Enqueue(0, 6)], "queues: there is no queue for color 6."),
        ([*STAR[:7], Enqueue(1, 2)], "event-order: the collection has no fan with that center."),
        ([*STAR[:8], Stage(3)], "queues: the stage of 3 is out of turn."),
        ([*STAR[:8], PickFan(0)], "event-order: PickFan does not fit Activate-Collection here."),
        (
            [*STAR[:8], DiscardFan(0)],
            "event-order: Activate-Collection changes the state before it picks a fan.",
        ),
        ([*STAR[:8], Return("color-many")], "lemma-22: fans left after the last stage: 1."),
        ([*STAR[:9], Stage(3)], "queues: the stage of 2 ends with fans in its queue."),
        (
            [*STAR[:9], Enqueue(0, 3), Stage(3)],
            "queues: the fan at a belongs in the queue of 2, but is in that of 3.",
        ),
        ([*STAR[:9], PickFan(2)], "event-order: the collection has no fan with that center."),
        ([*STAR[:9], AddLeaf(0, 1)], "event-order: AddLeaf does not fit Activate-Collection here."),
        (
            [*STAR[:9], RemoveLeaf(0, 2)],
            "event-order: Activate-Collection changes the state before it picks a fan.",
        ),
        (
            [*STAR[:9], STAR_FLIP],
            "event-order: Activate-Collection changes the state before it picks a fan.",
        ),
        ([*STAR[:9], OpenFan(2, 0, 2)], "event-order: Activate-Collection opens a new fan."),
        (
            [*STAR[:13], *STAR[14:17]],
            "queues: the fan at a belongs in the queue of 3, but is in that of 2.",
        ),
        ([*STAR[:17], PickFan(0)], "queues: the fan at a is not in the queue of this stage, 2."),
        ([*STAR[:18], Stage(4)], "queues: the stage of 3 ends with fans in its queue."),
        ([*through(STAR, Stage(5)), Stage(2)], "queues: the stage of 2 is out of turn."),
    ],
)
def test_stages_and_queues(script, expected):
    assert_last_is_rejected(script, expected)


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([*STAR[:10], Flip(3, 1, (0, 1), ((0, 3),))], "flip: this stage flips only 1,2-paths."),
        (
            [*STAR[:10], Flip(2, 1, (2,), ())],
            "flip: an activation flips one path, from the fan's center.",
        ),
        (
            [*STAR[:11], Flip(2, 1, (0, 1), ((0, 1),))],
            "flip: an activation flips one path, from the fan's center.",
        ),
        ([*STAR[:11], ColorEdge(1, 1)], "u-fan: edge 1 (a-c) of the fan is colored."),
        ([*STAR[:11], DISCONNECT, FindPath((0, 1))], "u-fan: α = 1 is missing at the center a."),
        (
            [*STAR[:11], Stage(3)],
            "precondition-1: the fans are not an α-collection: α = 1 is missing at the center a.",
        ),
        (
            [*STAR[:10], Stage(3)],
            "precondition-2: a was flipped, and its 1,2-path ends in a fan at a.",
        ),
        ([*STAR[:10], DiscardFan(0), Stage(3)], "lemma-23: an iteration colored 0 edges."),
        (
            [*through(TWINS, ColorEdge(1, 1)), DISCONNECT, FindPath((1, 0, 2, 7))],
            "u-fan: the fan at a is degenerate: it needs 2 leaves and has 1.",
        ),
        (
            [*through(TWINS, DiscardFan(0)), PickFan(1)],
            "precondition-1: the fans are not an α-collection: α = 1 is missing at the center b.",
        ),
        (
            [*through(TWINS, DiscardFan(0)), Return("color-many")],
            "precondition-1: the fans are not an α-collection: α = 1 is missing at the center b.",
        ),
        (
            [*through(CASE_3B, DiscardFan(2)), PickFan(1)],
            "precondition-2: c was flipped, and its 1,2-path ends in a fan at b.",
        ),
        (
            [*through(APART, ColorEdge(0, 2)), DISCONNECT, FindPath((0, 1, 2))],
            "c-fan: the first edge 0 (a-b) is colored.",
        ),
        (
            [*through(APART, PickFan(0)), UncolorEdge(3), *APART[16:21]],
            "lemma-15: e is a c-fan's leaf or a u-fan's center, but is missing α = 1.",
        ),
    ],
)
def test_activating(script, expected):
    assert_last_is_rejected(script, expected)


def test_a_path_that_was_disconnected_is_watched_for_the_rest_of_the_stage():
    # Vertex 6 is in a third fan, and the second iteration links the first path to it.
    script = [start("01 12 34 45 26 67 78"), *APART[1:11]]
    script += [ColorEdge(6, 1), OpenFan(1, 6, 7), PrimeFan(3), AddCFan(6)]
    script += [OrderStages((2, 3)), Enqueue(6, 3), *through(APART, ColorEdge(2, 2))[12:]]
    script += [ColorEdge(4, 2), DiscardFan(3), DISCONNECT, FindPath((3, 4, 5)), DISCONNECTED]
    assert_last_is_rejected(
        script, "precondition-2: a was flipped, and its 1,2-path ends in a fan at g."
    )


PATHS_THAT_MEET = [
    start("01 12 34 45 25"),
    *through(APART, ColorEdge(2, 2))[1:],
    *[ColorEdge(4, 2), DiscardFan(3), DISCONNECT, FindPath((0, 1, 2, 5, 4, 3)), DISCONNECTED],
]


def test_the_paths_of_a_stage_are_disjoint():
    assert_last_is_rejected(PATHS_THAT_MEET, "lemma-19: a is on two paths of a stage.")


def test_lemma_19_is_counted_from_the_second_path_of_a_stage():
    assert [play(script).checks["lemma-19"] for script in (STAR, APART)] == [0, 1]


@pytest.mark.parametrize("level", ["local", "full"])
def test_a_call_with_no_uncolored_edge_gives_no_lemma_anything_to_judge(level):
    script = [start("01:2"), *BEGIN, OrderStages((2,)), Stage(2), *END]
    assert set(play(script, level).checks) == {"proper", "color-bound", "event-order"}


def test_in_color_many_no_step_may_break_the_fan_in_hand():
    assert_last_is_rejected(
        [*STAR[:3], OpenFan(1, 0, 1), ColorEdge(1, 1)],
        "c-fan: α = 1 is not missing at the center a.",
    )


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        (
            [*STAR[:9], DISCONNECT, FindPath((0, 1))],
            "event-order: Disconnect-Vertex does not follow an activation.",
        ),
        (
            [*STAR[:15], DISCONNECTED],
            "event-order: Disconnect-Vertex returns without a finished path P.",
        ),
        (
            [*STAR[:15], ExtendPath((0, 3))],
            "event-order: ExtendPath does not fit Activate-Collection here.",
        ),
        ([*STAR[:15], FindPath((0, 2))], "proposition-17: b was flipped but is not on P."),
        (
            [*STAR[:15], FindPath((1, 0))],
            "proposition-17: P is not a maximal αβ-path: the path stops at a, but edge 1 "
            "(a-c) of color 1 goes on.",
        ),
        (
            [*before(APART, FindPath((0, 1, 2))), FindPath((6,))],
            "proposition-17: a was flipped but is not on P.",
        ),
        ([*TWINS_ON_P, Stage(3)], "event-order: Disconnect-Vertex has not returned."),
        (
            [*TWINS_ON_P, DISCONNECTED],
            "precondition-1: the fans are not an α-collection: α = 1 is missing at the center b.",
        ),
        (
            [*SOUND_ON_P, DISCONNECTED],
            "precondition-2: c was flipped, and its 1,2-path ends in a fan at b.",
        ),
        (
            [*TWINS_ON_P, UncolorEdge(6)],
            "event-order: Disconnect-Vertex only flips paths and colors edges α or β.",
        ),
        (
            [*TWINS_ON_P, ColorEdge(2, 3)],
            "event-order: Disconnect-Vertex only flips paths and colors edges α or β.",
        ),
        ([*TWINS_ON_P, ColorEdge(6, 2)], "event-order: Disconnect-Vertex recolors a colored edge."),
        (
            [*TWINS_ON_P, ColorEdge(2, 1)],
            "proposition-17: the edge from a to d is not the one that extends P.",
        ),
        (
            [*TWINS_ON_P, Flip(1, 2, (4,), ())],
            "proposition-17: a path is flipped while the fan at b is still damaged.",
        ),
        (
            [*TWINS_ON_P, ExtendPath((1, 4))],
            "proposition-17: P is not extended through the edge just colored.",
        ),
        (
            [*SOUND_ON_P, Flip(1, 2, (1, 0, 2), ((0, 2), (1, 1)))],
            "proposition-17: the flipped path meets P at b.",
        ),
        (
            [*through(TWINS, ColorEdge(3, 1)), ColorEdge(4, 1)],
            "proposition-17: the edge from b to f is not the one that extends P.",
        ),
        (
            [*through(TWINS, ColorEdge(3, 1)), DISCONNECTED],
            "event-order: Disconnect-Vertex returns without a finished path P.",
        ),
        (
            [*through(TWINS, ColorEdge(3, 1)), ExtendPath((1,))],
            "proposition-17: P is not extended through the edge just colored.",
        ),
        (
            [*through(TWINS, ColorEdge(3, 1)), ExtendPath((7, 4))],
            "proposition-17: P is not extended through the edge just colored.",
        ),
        (
            [*through(TWINS, ColorEdge(3, 1)), ExtendPath((1, 0))],
            "proposition-17: P comes back to a.",
        ),
        (
            [*through(TWINS, ColorEdge(3, 1)), ExtendPath((1, 5))],
            "proposition-17: P is not a maximal αβ-path: no edge colored 1 or 2 joins b to f.",
        ),
        (
            [*through(TWINS, ExtendPath((1, 4))), ExtendPath((1, 5))],
            "proposition-17: P is not extended through the edge just colored.",
        ),
        (
            [*through(CASE_3B, FLIP_3B), DISCONNECTED],
            "event-order: Disconnect-Vertex returns without a finished path P.",
        ),
        (
            [*through(CASE_3B, ColorEdge(4, 2)), ExtendPath((1, 5))],
            "proposition-17: P is not a maximal αβ-path: the path stops at f, but edge 5 "
            "(e-f) of color 1 goes on.",
        ),
        (
            [*through(CASE_3B, ColorEdge(4, 2)), ExtendPath((1, 5, 4, 5))],
            "proposition-17: P comes back to f.",
        ),
        (
            [*through(CASE_3B, Enqueue(1, 3)), ColorEdge(3, 2)],
            "proposition-17: the edge from b to e has both ends on P, and closes a cycle.",
        ),
    ],
)
def test_disconnecting(script, expected):
    assert_last_is_rejected(script, expected)


def test_case_3b_may_not_leave_damage_off_p():
    assert_last_is_rejected(
        DAMAGE_OFF_P, "proposition-17: there is damage that is not at one end of P, at e."
    )


def test_taking_a_snapshot_is_not_counted_as_a_check():
    monitor = play(TWINS_ON_P)
    monitor.snapshot()
    assert monitor.checks == play(TWINS_ON_P).checks


def test_a_path_that_is_cut_short_is_looked_at_again():
    # The first path runs on through 6, a leaf of a third fan, until its last edge is uncolored.
    script = [start("01 12 34 45 26:2 67 68"), *APART[1:11]]
    script += [ColorEdge(5, 1), OpenFan(1, 8, 6), PrimeFan(3), AddCFan(8)]
    script += [OrderStages((2, 3, 4)), Enqueue(8, 3), *before(APART, DISCONNECT)[12:]]
    script += [PickFan(3), UncolorEdge(5), DiscardFan(3), Stage(3)]
    assert_last_is_rejected(
        script, "precondition-2: a was flipped, and its 1,2-path ends in a fan at g."
    )


def test_p_must_be_extended_past_an_edge_of_color_beta():
    script = [start("01 02 03 14 15 16 27:2 48:2"), *through(TWINS, ExtendPath((1, 4)))[1:]]
    assert_last_is_rejected(
        script,
        "proposition-17: P is not a maximal αβ-path: the path stops at e, "
        "but edge 7 (e-i) of color 2 goes on.",
    )


def test_disconnect_vertex_before_the_first_stage():
    assert_last_is_rejected(
        [*STAR[:8], DISCONNECT, DISCONNECTED],
        "event-order: Disconnect-Vertex runs outside a stage.",
    )


def test_the_counts_are_checked_on_the_right_numbers(monkeypatch):
    heard = []

    def listen(module, name):
        monkeypatch.setattr(module, name, lambda **numbers: heard.append((name, numbers)))

    for name in ("check_lemma_16", "check_lemma_21", "check_corollary_24", "check_theorem_25"):
        listen(color_many, name)
    listen(stage, "check_lemma_23")
    play(STAR)
    assert heard == [
        ("check_lemma_16", {"weight": 3, "colored": 1, "i_alpha": 5}),
        ("check_lemma_21", {"path_edges": 2, "m": 4}),
        ("check_lemma_23", {"colored": 1, "weight_lost": 1}),
        ("check_lemma_21", {"path_edges": 4, "m": 4}),
        ("check_lemma_23", {"colored": 1, "weight_lost": 2}),
        ("check_corollary_24", {"colored": 2, "weight": 3}),
        ("check_theorem_25", {"colored": 3, "uncolored": 4, "palette": 5}),
    ]


def test_a_second_call_is_checked_like_the_first():
    again = [Call("color-many"), ChooseAlpha(4), ColorEdge(3, 4), OrderStages((1, 2, 3, 5))]
    checks = play([*STAR[:-1], *again, *END]).checks
    assert (checks["lemma-14"], checks["lemma-16"], checks["theorem-25"]) == (2, 2, 2)


def test_full_checks_the_whole_collection_after_each_change():
    local, full = (play(STAR[:5], level).checks["alpha-collection"] for level in ("local", "full"))
    assert (local, full) == (1, 2)


def test_a_member_is_judged_again_when_a_step_touches_it():
    monitor = play(through(APART, AddCFan(0)))
    counted = monitor.checks.copy()
    monitor(ColorEdge(4, 2))  # at 2 and 6, which are in no fan
    assert not {"primed-c-fan", "alpha-collection"} & set(monitor.checks - counted)
    monitor = play([start("01 12 34 45 16"), *through(APART, AddCFan(0))[1:]])
    counted = monitor.checks.copy()
    monitor(ColorEdge(4, 3))  # at the leaf 1
    assert {"primed-c-fan", "alpha-collection"} <= set(monitor.checks - counted)


def test_a_fan_never_waits_for_a_stage_that_is_over():
    graph = colored("01:1 02 03")
    collection = CollectionTracker(graph, 1, Counter())
    collection.add_u_fan(AddUFan(0, (2, 3)))
    queues = QueueTracker(collection, (2, 3, 4), Counter())
    queues.begin_stage(2)
    queues.begin_stage(3)
    queues.enqueue(0, 3)
    assert queues.check() is None
    assert queues.check_everything(graph) is None
