"""The monitor on Color-Many: legal scripts, each cut short by one illegal event."""

from dataclasses import replace

import pytest

from edgecolor_invariants import AlternatingPath, CFan, Snapshot, UFan
from edgecolor_invariants.events import (
    AddCFan,
    AddLeaf,
    AddUFan,
    Call,
    Case,
    ChooseAlpha,
    ColorEdge,
    DiscardFan,
    Enqueue,
    ExtendFan,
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
from edgecolor_invariants.monitor.many import activate, build, outline, stage
from tests.invariants.scripts import (
    assert_last_is_rejected,
    assert_only_strict_rejects_last,
    before,
    misplaced,
    play,
    start,
    through,
    wrong_step,
)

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
@pytest.mark.parametrize("strict", [False, True])
@pytest.mark.parametrize(("script", "uncolored"), [(STAR, 1), (TWINS, 3), (CASE_3B, 2), (APART, 1)])
def test_the_scripts_are_legal(script, uncolored, level, strict):
    assert list(play(script, level, strict).snapshot().colors.values()).count(None) == uncolored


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
    path = AlternatingPath(1, 2, (7, 2, 0, 1))
    assert play(TWINS_ON_P).snapshot() == Snapshot(
        colors, 5, None, alpha=1, beta=2, fans=(UFan(1, 1, (4, 5, 6)),), damaged=1, path=path
    )
    extended = play(through(TWINS, ExtendPath((1, 4)))).snapshot()
    assert (extended.damaged, extended.path.vertices) == (None, (7, 2, 0, 1, 4))
    extended = play(through(CASE_3B, ExtendPath((1, 5, 4)))).snapshot()
    assert (extended.damaged, extended.path.vertices) == (4, (2, 0, 1, 5, 4))
    built = play(through(APART, AddCFan(0))).snapshot()
    assert (built.fan, built.beta, built.fans) == (None, None, (CFan(1, 0, (1,), beta=2),))


ONCE = "it once, after `call` of color-many"
BETWEEN = "`pick-fan`, `stage` or `return`"


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([STAR[0], ChooseAlpha(1)], misplaced("`choose-alpha`", ONCE)),
        ([*STAR[:3], ChooseAlpha(1)], misplaced("`choose-alpha`", ONCE)),
        ([STAR[0], AddUFan(0, (2, 3))], misplaced("`add-u-fan`", "`call` of color-many first")),
        ([*STAR[:2], ColorEdge(0, 1)], misplaced("`color`", "`choose-alpha`")),
        ([*STAR[:2], OpenFan(1, 0, 1)], misplaced("`open-fan`", "`choose-alpha`")),
        ([*STAR[:2], AddUFan(0, (2, 3))], misplaced("`add-u-fan`", "`choose-alpha`")),
        ([*STAR[:2], DISCONNECT], misplaced("`call` of disconnect-vertex", "`choose-alpha`")),
        ([*STAR[:2], END[0]], misplaced("`return` of color-many", "`choose-alpha`")),
        (
            [*TWINS[:2], ChooseAlpha(2)],
            "lemma-14: color 1 is missing at more incomplete vertices than α = 2.",
        ),
        ([*STAR[:2], ChooseAlpha(6)], "lemma-14: color 6 is outside 1..5."),
        ([*STAR[:3], AddUFan(0, (2, 3))], "u-fan: α = 1 is missing at the center a."),
        ([*STAR[:4], AddUFan(0, (2, 2))], "u-fan: vertex c appears twice."),
        ([*STAR[:5], AddUFan(0, (4, 1))], "alpha-collection: two fans center on a."),
        (
            [*TWINS[:5], AddUFan(1, (4, 2))],
            "alpha-collection: vertex c is in the fan at a and in the fan at b.",
        ),
        ([*STAR[:5], AddLeaf(0, 1)], "u-fan: edge 0 (a-b) of the fan is colored."),
        ([*STAR[:5], AddLeaf(1, 4)], "event-order: the collection has no u-fan at b."),
        ([*STAR[:5], RemoveLeaf(0, 0)], "u-fan: vertex a appears twice."),
        (
            [*STAR[:5], RemoveLeaf(0, 2)],
            "u-fan: the fan at a is degenerate: it needs 2 leaves and has 1.",
        ),
        ([*STAR[:5], RemoveLeaf(0, 4)], "event-order: e is no leaf of the fan at a."),
        ([*STAR[:5], DiscardFan(2)], "event-order: the collection has no fan at c."),
        (
            [*through(APART, AddCFan(0)), RemoveLeaf(0, 1)],
            "event-order: the collection has no u-fan at a.",
        ),
        ([*STAR[:5], ColorEdge(1, 2)], "u-fan: edge 1 (a-c) of the fan is colored."),
        ([*STAR[:5], UncolorEdge(0)], "u-fan: α = 1 is missing at the center a."),
        ([*STAR[:5], STAR_FLIP], "u-fan: α = 1 is missing at the center a."),
        (
            [*STAR[:5], Shift(0, (2, 1), ((1, 1), (0, None)))],
            "u-fan: edge 1 (a-c) of the fan is colored.",
        ),
        (
            [*STAR[:5], DISCONNECT],
            misplaced("`call` of disconnect-vertex", "`stage` and `pick-fan` first"),
        ),
        (
            [*STAR[:4], Call("activate-collection")],
            "lemma-16: weight 0 and 1 colored edges do not account for |I_α| = 5.",
        ),
        ([*STAR[:9], Call("merge-fans")], misplaced("`call` of merge-fans", BETWEEN)),
        ([*STAR[:9], Call("build-collection")], misplaced("`call` of build-collection", BETWEEN)),
        (
            [*STAR[:3], AddCFan(0)],
            "event-order: no c-fan was grown at a; expected `open-fan` and `prime-fan` first.",
        ),
        (
            [*STAR[:3], OpenFan(3, 0, 1)],
            "alpha-collection: the fan at a has α = 3, but the collection has α = 1.",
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
def test_building_outside_any_turn(script, expected):
    assert_last_is_rejected(script, expected)


MAKE, MADE = Call("make-collection-fan"), Return("make-collection-fan")
MERGE, MERGED = Call("merge-fans"), Return("merge-fans")

# Step 2, a primed fan, and then Cases II, III and IV.
TURNS = [
    start("01 02 03 04 45"),
    *BEGIN,
    *[MAKE, OpenFan(1, 0, 1), ColorEdge(0, 1), MADE],
    *[MAKE, OpenFan(1, 2, 0), PrimeFan(2), AddCFan(2), MADE],
    *[MAKE, OpenFan(1, 3, 0), DiscardFan(2), AddUFan(0, (2, 3)), MADE],
    *[MAKE, OpenFan(1, 4, 0), AddLeaf(0, 4), MADE],
    *[MAKE, OpenFan(1, 5, 4), RemoveLeaf(0, 4), ColorEdge(4, 1), MADE],
]
AT_2, AT_GROWING, AT_II, AT_III, AT_IV = (
    through(TURNS, OpenFan(1, *ends)) for ends in ((0, 1), (2, 0), (3, 0), (4, 0), (5, 4))
)
AT_I = [start("01 02 23"), *TURNS[1:12], MAKE, OpenFan(1, 3, 2)]


def test_each_turn_shows_its_case():
    taken = play([*TURNS, Call("activate-collection")], "full", strict=True).cases
    merges = [f"merge-fans/{case}" for case in ("II", "III", "IV")]
    assert taken == dict.fromkeys(["color-many", "make-collection-fan/2", *merges], 1)


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        (
            [*TURNS[:4], ColorEdge(0, 1)],
            misplaced(
                "`color`", "`open-fan`, since Make-Collection-Fan must report how its fan grows"
            ),
        ),
        ([*AT_2, PrimeFan(2)], wrong_step("make-collection-fan/2", "b", "the fan is primed")),
        (
            [*AT_2, ColorEdge(0, 2), MADE],
            wrong_step("make-collection-fan/2", "b", "edge 0 (a-b) ends with 2 instead of 1"),
        ),
        (
            [*AT_2, ColorEdge(0, 1), ColorEdge(4, 1)],
            wrong_step("make-collection-fan/2", "b", "edge 4 (e-f) is changed to 1"),
        ),
        (
            [start("01 02:2 34:1"), *AT_2[1:], ExtendFan(2)],
            wrong_step("make-collection-fan/2", "b", "the fan grows on"),
        ),
        ([*AT_GROWING, MADE], wrong_step("growing", "a", "the step ends without that")),
        (
            [*AT_GROWING, AddCFan(2)],
            wrong_step("growing", "a", "the fan at c joins the collection"),
        ),
        (
            [*AT_GROWING, PrimeFan(2), MADE, MAKE],
            wrong_step("primed", "c", "the fan at c never joins the collection"),
        ),
        (
            [*AT_GROWING, MERGE, MERGED],
            "step: Merge-Fans is called on fans that do not meet.",
        ),
        (
            [*AT_I, MERGE, DiscardFan(2), MERGED],
            wrong_step("merge-fans/I", "c", "edge 2 (c-d) ends with no color instead of 1"),
        ),
        (
            [*AT_II, DiscardFan(2), AddUFan(0, (2, 4))],
            wrong_step("merge-fans/II", "a", "e joins the fan at a"),
        ),
        ([*AT_II, MADE], wrong_step("merge-fans/II", "a", "the fan at c stays in the collection")),
        ([*AT_III, MADE], wrong_step("merge-fans/III", "a", "e never joins the fan at a")),
        (
            [*AT_IV, DiscardFan(0)],
            wrong_step("merge-fans/IV", "e", "the fan at a leaves the collection"),
        ),
        ([*AT_IV, Stage(2)], misplaced("`stage`", "`return` of make-collection-fan")),
        (
            [*TURNS, OpenFan(1, 2, 0)],
            "step: `open-fan` is at c, which has left S or never was in I_α.",
        ),
        (
            [*TURNS[:-5], Call("activate-collection")],
            "step: Build-Collection ends with f in S; expected `open-fan` there.",
        ),
        (
            [*AT_III, Case("merge-fans/IV"), AddLeaf(0, 4), MADE],
            "case: `case` names merge-fans/IV, but the program took merge-fans/III.",
        ),
        (
            [*AT_GROWING, Enqueue(2, 3), PrimeFan(2), AddCFan(2)],
            "queues: `enqueue` puts c in the Q_i of 3, but it centers no c-fan that this color "
            "primes, and no u-fan that misses it.",
        ),
    ],
)
def test_a_turn_must_end_as_the_paper_says(script, expected):
    assert_last_is_rejected(script, expected, [False])


def not_in_queue(center, beta):
    return (
        f"queues: `enqueue` puts {center} in the Q_i of {beta}, but it centers no c-fan that this "
        "color primes, and no u-fan that misses it."
    )


def left_in_queue(beta):
    return f"queues: the stage of {beta} ends with the fan at a in its Q_i; expected `pick-fan`."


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
            [*STAR[:7], STAR[6]],
            misplaced("`order-stages`", "it once, before the first `stage`"),
        ),
        ([*STAR[:7], Enqueue(0, 0)], not_in_queue("a", 0)),
        ([*STAR[:7], Enqueue(0, 1)], not_in_queue("a", 1)),
        ([*STAR[:7], Enqueue(0, 6)], not_in_queue("a", 6)),
        ([*STAR[:7], Enqueue(1, 2)], not_in_queue("b", 2)),
        ([*STAR[:15], Enqueue(0, 2), *STAR[15:17]], not_in_queue("a", 2)),
        ([*STAR[:8], Stage(1)], "queues: color 1 has no stage."),
        ([*STAR[:8], Stage(6)], "queues: color 6 has no stage."),
        ([*STAR[:8], Stage(3)], left_in_queue(2)),
        ([*STAR[:9], Stage(3)], left_in_queue(2)),
        ([*STAR[:18], Stage(4)], left_in_queue(3)),
        ([*through(APART, Stage(2)), END[0]], left_in_queue(2)),
        (
            [*STAR[:8], END[0]],
            "lemma-22: the fan at a is left after the last stage; expected a `stage` for it.",
        ),
        ([*STAR[:8], PickFan(0)], misplaced("`pick-fan`", "`stage`")),
        ([*STAR[:9], PickFan(2)], "event-order: the collection has no fan at c."),
        ([*STAR[:9], RemoveLeaf(0, 2)], misplaced("`remove-leaf`", BETWEEN)),
        ([*STAR[:9], STAR_FLIP], misplaced("`flip`", BETWEEN)),
        ([*STAR[:9], OpenFan(2, 0, 2)], misplaced("`open-fan`", BETWEEN)),
        ([*STAR[:9], MAKE], misplaced("`call` of make-collection-fan", BETWEEN)),
        ([*STAR[:9], DISCONNECT], misplaced("`call` of disconnect-vertex", BETWEEN)),
        (
            [*STAR[:10], OpenFan(2, 0, 2)],
            misplaced("`open-fan`", "the rest of this iteration of Activate-Collection"),
        ),
        (
            [*STAR[:17], PickFan(0)],
            "queues: the fan at a is picked, but is not in the Q_i of this stage, 2.",
        ),
        ([*through(STAR, Stage(5)), Stage(2)], "queues: the stage of 2 is over."),
        (
            [*STAR[:-3], Call("activate-collection"), Return("activate-collection"), Stage(5)],
            misplaced("`stage`", "`return` of color-many"),
        ),
    ],
)
def test_stages_and_queues(script, expected):
    assert_last_is_rejected(script, expected)


def in_u_fan(instead):
    return wrong_step("activate-u-fan", "a", instead)


DAMAGE = wrong_step(
    "disconnect-vertex/3a", "b", "the iteration ends with that fan damaged", "precondition-1"
)


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([*STAR[:10], Flip(3, 1, (0, 1), ((0, 3),))], "flip: this stage flips only 1,2-paths."),
        ([*STAR[:11], Flip(2, 1, (0, 1), ((0, 1),))], in_u_fan("a second path is flipped")),
        ([*STAR[:11], DISCONNECT], in_u_fan("no edge to a leaf is colored")),
        ([*STAR[:11], Stage(3)], in_u_fan("no edge to a leaf is colored")),
        ([*STAR[:10], DiscardFan(0)], in_u_fan("the fan at a leaves the collection")),
        ([*STAR[:12], RemoveLeaf(0, 3)], in_u_fan("d leaves the fan at a")),
        (
            [*through(TWINS, ColorEdge(1, 1)), DISCONNECT],
            in_u_fan("the fan at a stays in the collection"),
        ),
        (
            [*STAR[:10], Call("activate-u-fan"), *STAR[10:12], Return("activate-u-fan")],
            in_u_fan("edge 1 (a-c) ends with no color instead of 1"),
        ),
        (
            [*STAR[:10], Call("activate-c-fan"), *STAR[10:13], Return("activate-c-fan")],
            in_u_fan("activate-c-fan is called"),
        ),
        (
            [*through(APART, ColorEdge(0, 2)), DISCONNECT],
            wrong_step("activate-c-fan", "a", "the fan at a stays in the collection"),
        ),
        (
            [*through(APART, PickFan(0)), ColorEdge(0, 3), DISCONNECT],
            wrong_step("activate-c-fan", "a", "no edge of the fan gets β"),
        ),
        (
            [*through(APART, PickFan(0)), UncolorEdge(3)],
            wrong_step("activate-c-fan", "a", "edge 3 (e-f) is changed to no color"),
        ),
        ([*through(TWINS, DiscardFan(0)), PickFan(1)], DAMAGE),
        ([*through(TWINS, DiscardFan(0)), END[0]], DAMAGE),
        (
            [*through(CASE_3B, DiscardFan(2)), PickFan(1)],
            wrong_step("disconnect-vertex/3b", "b", "the iteration ends", "precondition-2"),
        ),
    ],
)
def test_activating(script, expected):
    assert_last_is_rejected(script, expected)


def in_3a(instead):
    return wrong_step("disconnect-vertex/3a", "b", instead)


def in_3b(instead):
    return wrong_step("disconnect-vertex/3b", "b", instead)


NOT_P = "proposition-17: `find-path` does not list P, which runs from c to b by 2 edges."
OF_P = "proposition-17: edge {} of P is changed; only Case 3b flips, from a leaf off P."
NOT_NEW = "proposition-17: `extend-path` does not list the new stretch of P, from b to e."

# P runs from the damaged center 1 to the undamaged center 12.
TWO_ENDS = [
    start("01 02 03 14 15 16 27:2 7c:1 cd ce cf dg:3 eh:4 fi:5"),
    *TWINS[1:6],
    *[AddUFan(12, (13, 14, 15)), *TWINS[6:9], Enqueue(12, 2), *through(TWINS, DISCONNECT)[9:]],
]


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([*STAR[:15], FindPath((0, 2))], NOT_P),
        ([*STAR[:15], FindPath((1, 0))], NOT_P),
        ([*STAR[:11], FindPath((0, 1)), *STAR[11:13]], NOT_P),
        ([*STAR[:15], ExtendPath((0, 3))], "proposition-17: `extend-path` follows no Case 3."),
        ([*STAR[:14], DiscardFan(0)], in_u_fan("the fan at a leaves the collection")),
        (
            [*through(TWINS, TWIN_FLIP), ColorEdge(1, 1), DISCONNECT],
            in_u_fan("c stays in the fan at a"),
        ),
        (
            [*through(APART, DISCONNECT), DiscardFan(3)],
            wrong_step("disconnected", "a", "the fan at d leaves the collection"),
        ),
        ([*TWINS_ON_P, Stage(3)], misplaced("`stage`", "`return` of disconnect-vertex")),
        ([*TWINS_ON_P, DISCONNECTED], DAMAGE),
        ([*TWINS_ON_P, DiscardFan(1)], in_3a("the fan at b leaves the collection")),
        ([*TWINS_ON_P, UncolorEdge(6)], OF_P.format("6 (c-h)")),
        ([*TWINS_ON_P, ColorEdge(2, 3)], in_3a("edge 2 (a-d) is changed to 3")),
        (
            [*TWINS_ON_P, RemoveLeaf(1, 4), ColorEdge(4, 3)],
            in_3a("edge 4 (b-f) is changed to 3"),
        ),
        (
            [*TWINS_ON_P, RemoveLeaf(1, 4), ColorEdge(3, 3), DISCONNECTED],
            in_3a("edge 3 (b-e) ends with 3 instead of 1"),
        ),
        (
            [*SOUND_ON_P, Flip(1, 2, (1, 0, 2), ((0, 2), (1, 1)))],
            OF_P.format("0 (a-b)"),
        ),
        (
            [*through(CASE_3B, FLIP_3B), DISCONNECTED],
            in_3b("edge 4 (b-f) ends with no color instead of 2"),
        ),
        ([*SOUND_ON_P, FLIP_3B, RemoveLeaf(1, 3)], in_3b("d leaves the fan at b")),
        (
            [*through(CASE_3B, Enqueue(1, 3)), RemoveLeaf(1, 4), DISCONNECTED],
            wrong_step("disconnect-vertex/1", "e", "the fan at b stays in the collection"),
        ),
        (
            [*through(CASE_3B, Enqueue(1, 3)), ColorEdge(3, 2)],
            "proposition-17: edge 3 (b-e) closes a cycle with P; Case 3 must take a leaf that is "
            "off P.",
        ),
        (
            [*TWO_ENDS, RemoveLeaf(12, 13)],
            "proposition-17: the end m of P is taken, but the damaged end b must go first.",
        ),
        (
            [*STAR[:15], DiscardFan(0)],
            wrong_step("disconnected", "c", "the fan at a leaves the collection"),
        ),
        (
            [
                start("01 02 03 14 15 16 24:2"),
                *through(TWINS, DiscardFan(0))[1:],
                DISCONNECT,
                RemoveLeaf(1, 4),
            ],
            "proposition-17: the damaged center b goes first, and Case 3a must not take e on P.",
        ),
        ([*through(TWINS, ColorEdge(3, 1)), ExtendPath((1,))], NOT_NEW),
        ([*through(TWINS, ColorEdge(3, 1)), ExtendPath((1, 5))], NOT_NEW),
        ([*through(CASE_3B, ColorEdge(4, 2)), ExtendPath((1, 5))], NOT_NEW),
        ([*through(CASE_3B, ColorEdge(4, 2)), ExtendPath((4,))], NOT_NEW),
    ],
)
def test_disconnecting(script, expected):
    assert_last_is_rejected(script, expected, [False])


@pytest.mark.parametrize("leaf", [4, 5])
def test_a_flip_between_two_leaves_leaves_case_3b_both(leaf):
    script = [*SOUND_ON_P, FLIP_3B, ColorEdge(leaf - 1, 2), RemoveLeaf(1, leaf)]
    assert play(script, "full").snapshot().damaged == 9 - leaf


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([*STAR[:5], AddLeaf(0, 3)], "alpha-collection: a vertex joins the fan at a twice."),
        ([*AT_II, DiscardFan(3)], "event-order: the collection has no fan at d."),
        (
            [*AT_II, AddUFan(0, (2, 3))],
            "alpha-collection: vertex a is in the fan at c and in the fan at a.",
        ),
        ([*AT_I, ColorEdge(2, 1)], "c-fan: α = 1 is not missing at the center c."),
        ([*STAR[:11], ColorEdge(1, 1)], "u-fan: edge 1 (a-c) of the fan is colored."),
        ([*TWINS_ON_P, ColorEdge(3, 1)], "u-fan: edge 3 (b-e) of the fan is colored."),
        ([*STAR[:6], Stage(2)], misplaced("`stage`", "`order-stages`")),
        ([*STAR[:6], Enqueue(0, 2)], misplaced("`enqueue`", "`order-stages`")),
        (
            [*AT_2[:3], ColorEdge(0, 1), ColorEdge(4, 1), END[0]],
            misplaced("`return` of color-many", "`order-stages`"),
        ),
        ([*STAR[:-4], Stage(5)], "queues: the stage of 5 is out of turn."),
        (
            [*STAR[:7], Stage(2)],
            "queues: the fan at a belongs in the queue of 2, but is in that of no color.",
        ),
        (
            [*STAR[:7], Enqueue(0, 3), Stage(2)],
            "queues: the fan at a belongs in the queue of 2, but is in that of 3.",
        ),
        (
            [*STAR[:13], *STAR[14:17]],
            "queues: the fan at a belongs in the queue of 3, but is in that of 2.",
        ),
        ([*STAR[:15], DISCONNECTED], misplaced("`return` of disconnect-vertex", "`find-path`")),
        (
            [*through(TWINS, ColorEdge(3, 1)), DISCONNECTED],
            misplaced("`return` of disconnect-vertex", "`extend-path`"),
        ),
    ],
)
def test_what_only_the_reference_owes(script, expected):
    assert_only_strict_rejects_last(script, expected)


def test_lemma_19_is_counted_from_the_second_path_of_a_stage():
    assert [play(script).checks["lemma-19"] for script in (STAR, APART)] == [0, 1]


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize("steps", [[], [ChooseAlpha(1), OrderStages((2,)), Stage(2)]])
def test_a_call_with_no_uncolored_edge_gives_no_lemma_anything_to_judge(steps, level):
    script = [start("01:2"), BEGIN[0], *steps, *END]
    assert set(play(script, level).checks) == {"proper", "color-bound", "event-order"}


def test_taking_a_snapshot_is_not_counted_as_a_check():
    monitor = play(TWINS_ON_P)
    monitor.snapshot()
    assert monitor.checks == play(TWINS_ON_P).checks


def test_a_snapshot_shows_a_path_that_was_not_reported():
    assert play(before(TWINS, TWINS_ON_P[-1])).snapshot().path == play(TWINS_ON_P).snapshot().path


def test_the_counts_are_checked_on_the_right_numbers(monkeypatch):
    heard = []

    def listen(module, name):
        monkeypatch.setattr(module, name, lambda **numbers: heard.append((name, numbers)))

    listen(build, "check_lemma_16")
    listen(activate, "check_lemma_23")
    listen(stage, "check_lemma_21")
    listen(stage, "check_corollary_24")
    listen(outline, "check_theorem_25")
    play(STAR)
    assert heard == [
        ("check_lemma_16", {"weight": 3, "colored": 1, "i_alpha": 5}),
        ("check_lemma_23", {"colored": 1, "weight_lost": 1}),
        ("check_lemma_21", {"path_edges": 2, "m": 4}),
        ("check_lemma_23", {"colored": 1, "weight_lost": 2}),
        ("check_lemma_21", {"path_edges": 4, "m": 4}),
        ("check_corollary_24", {"colored": 2, "weight": 3}),
        ("check_theorem_25", {"colored": 3, "uncolored": 4, "palette": 5}),
    ]


def test_a_second_call_is_checked_like_the_first():
    again = [Call("color-many"), ChooseAlpha(4), ColorEdge(3, 4), OrderStages((1, 2, 3, 5))]
    checks = play([*STAR[:-1], *again, *END]).checks
    assert (checks["lemma-14"], checks["lemma-16"], checks["theorem-25"]) == (2, 2, 2)


def test_full_checks_the_whole_collection_after_each_change():
    local, full = (play(STAR[:5], level).checks["alpha-collection"] for level in ("local", "full"))
    assert local + 1 == full


def test_a_member_is_judged_again_when_a_step_touches_it():
    monitor = play(through(APART, AddCFan(0)))
    counted = monitor.checks.copy()
    monitor(ColorEdge(4, 2))  # at 2 and 6, which are in no fan
    assert not {"primed-c-fan", "alpha-collection"} & set(monitor.checks - counted)
    monitor = play([start("01 12 34 45 16"), *through(APART, AddCFan(0))[1:]])
    counted = monitor.checks.copy()
    monitor(ColorEdge(4, 3))  # at the leaf 1
    assert {"primed-c-fan", "alpha-collection"} <= set(monitor.checks - counted)
