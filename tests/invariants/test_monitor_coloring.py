"""The monitor on runs with no collection: plain steps, the fan in hand, and the template."""

from dataclasses import replace
from types import SimpleNamespace

import pytest

from edgecolor_invariants import CASES, CFan, Monitor, Snapshot
from edgecolor_invariants.events import (
    BaseCase,
    Call,
    Case,
    ColorEdge,
    Combine,
    EmptyStructures,
    Enter,
    ExtendFan,
    FillStructures,
    Finish,
    Flip,
    Leave,
    OpenFan,
    Partition,
    PrimeFan,
    Prune,
    Return,
    Shift,
    UncolorEdge,
)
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
from tests.support.rejection import Table, assert_rejects

NO_FAN = "`open-fan`, since no unprimed fan is in hand"
UNSPLIT = "`base-case` or `partition`"
RENUMBER = "the colors left must be renumbered."

PATH = start("01 12 23", partial=False)

# Activate-c-Fan, Case I: the 3,1-path from the center ends at 2, which is not x_{j-1} = 1.
FLIP_I = Flip(3, 1, (0, 2), ((1, 3),))
CASE_I = [
    start("01 02:1 03:2"),
    Call("color-one"),
    OpenFan(3, 0, 1),
    ExtendFan(2),
    ExtendFan(3),
    PrimeFan(1),
    FLIP_I,
    Shift(0, (1,), ()),
    ColorEdge(0, 1),
    Return("color-one"),
    Finish(),
]
# Case II: the path 0-2-1 ends at x_{j-1}.
FLIP_II = Flip(3, 1, (0, 2, 1), ((1, 3), (3, 1)))
SHIFT_II = Shift(0, (1, 2, 3), ((0, 3), (1, 2), (2, None)))
CASE_II = [
    start("01 02:1 03:2 12:3"),
    *CASE_I[1:6],
    FLIP_II,
    SHIFT_II,
    ColorEdge(2, 1),
    Return("color-one"),
    Finish(),
]
SHIFT_FROM_2 = Shift(0, (1, 2), ((0, 1), (1, None)))
SHIFT_ON = Shift(0, (1, 2), ((0, 3), (1, None)))
PATH_ENDS_AT_LAST = [
    start("01 02:1 03:2 23:3"),
    *CASE_I[1:6],
    Flip(3, 1, (0, 2, 3), ((1, 3), (3, 1))),
]
HALF = [Enter("d+1"), BaseCase((1,)), Leave()]
TEMPLATE = [
    start("01 12", partial=False),
    Enter("d+1"),
    Partition((1,), (0,)),
    *HALF,
    *HALF,
    Combine((1, 3)),
    Prune((1, 2)),
    Leave(),
    Finish(),
]
# The first half is a matching, and is treated as if it had degree 2, which Partition allows.
NOMINAL = [start("01 12 23 34"), Enter("d+1"), Partition((0, 2), (1, 3)), Enter("d+1")]
NOMINAL += [Partition((0,), (2,)), *HALF, *HALF, Combine((1, 3))]
# A triangle is split into a path and an edge. The path has degree 2, and the paper expects 1.
TRIANGLE = [start("01 12 02"), Enter("d+1"), Partition((0, 1), (2,)), Enter("d+1")]
# Four edges are colored 1 to 4, and one color is extra.
TWO_COLORS = [Enter("d+1"), Partition((0,), (2,)), *HALF, *HALF, Combine((1, 2)), Leave()]
OVERFULL = [*NOMINAL[:3], *TWO_COLORS, TWO_COLORS[0], Partition((1,), (3,)), *TWO_COLORS[2:]]
OVERFULL += [Combine((1, 2, 3, 4))]


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize(
    ("script", "colors"),
    [
        (CASE_I, [1, 3, 2]),
        (CASE_II, [3, 2, 1, 1]),
        (TEMPLATE, [2, 1]),
        ([*TEMPLATE[:4], ColorEdge(1, 1), *TEMPLATE[5:]], [2, 1]),
        ([start(""), Enter("d+1"), Leave(), Finish()], []),
        ([*TEMPLATE[:10], Leave(), Finish()], [3, 1]),
        ([*OVERFULL, UncolorEdge(3), ColorEdge(3, 1), Leave(), Finish()], [1, 3, 2, 1]),
        ([PATH, *map(ColorEdge, (0, 1, 2, 0), (1, 2, 1, 3)), Finish()], [3, 2, 1]),
        ([start("01:1 12"), UncolorEdge(0), UncolorEdge(1), Finish()], [None, None]),
        ([start("01 02:1"), Shift(0, (1, 2), ((0, 1), (1, None))), Finish()], [1, None]),
        ([start("01:1"), Flip(1, 2, (1, 0), ((0, 2),)), Finish()], [2]),
    ],
)
def test_legal_runs_are_accepted(script, colors, level):
    monitor = play(script, level)
    assert monitor.finished
    assert monitor.snapshot().colors == dict(enumerate(colors))


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize(
    "steps",
    [
        [Shift(0, (1, 2), ((0, 1), (1, None))), ColorEdge(1, 2)],
        [UncolorEdge(1), ColorEdge(1, 2), ColorEdge(0, 1)],
    ],
)
def test_color_one_need_not_report_its_fan(steps, level):
    script = [start("01 02:1"), Call("color-one"), *steps, Return("color-one")]
    assert play(script, level).snapshot().colors == {0: 1, 1: 2}


def test_the_fan_in_hand_becomes_the_papers_f_prime():
    def fan_after(script, event):
        return play(through(script, event)).snapshot().fan

    assert fan_after(CASE_I, PrimeFan(1)) == CFan(3, 0, (1, 2, 3), beta=1)
    assert fan_after(CASE_I, FLIP_I) == CFan(1, 0, (1,), beta=1)
    assert fan_after(CASE_II, FLIP_II) == CFan(1, 0, (1, 2, 3), beta=1)
    assert fan_after(CASE_II, SHIFT_II) == CFan(1, 0, (3,), beta=1)
    assert fan_after(CASE_II, ColorEdge(2, 1)) is None
    backward = Flip(1, 3, (1, 2, 0), FLIP_II.changes)
    assert play([*CASE_II[:6], backward]).snapshot().fan == fan_after(CASE_II, FLIP_II)


def test_an_unprimed_fan_can_be_shifted_part_way_and_grown_again():
    script = [start("01 02:1 03:2"), OpenFan(3, 0, 1), ExtendFan(2), ExtendFan(3)]
    script += [Shift(0, (1, 2), ((0, 1), (1, None))), ExtendFan(1)]
    assert play(script).snapshot().fan == CFan(3, 0, (2, 3, 1))
    assert_last_is_rejected([*script, ExtendFan(3)], "c-fan: vertex d appears twice.")


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize(
    ("script", "fan"),
    [
        # A primed fan is shifted from an earlier leaf, and is primed while β allows it.
        ([*CASE_I[:6], Shift(0, (1,), ())], CFan(3, 0, (1, 2, 3), beta=1)),
        ([*CASE_I[:6], SHIFT_FROM_2], CFan(3, 0, (2, 3))),
        ([*CASE_I[:5], PrimeFan(4), SHIFT_FROM_2], CFan(3, 0, (2, 3), beta=4)),
        (
            [
                start("01 02:1 03:2 04:3"),
                OpenFan(4, 0, 1),
                *map(ExtendFan, (2, 3, 4)),
                PrimeFan(2),
                SHIFT_FROM_2,
            ],
            CFan(4, 0, (2, 3, 4), beta=2),
        ),
        # The shift goes beyond F', where the fan happens to stand.
        ([*CASE_I[:7], SHIFT_ON], CFan(1, 0, (2,), beta=1)),
        ([*CASE_I[:7], SHIFT_ON, Shift(0, (2, 3), ((1, 2), (2, None)))], CFan(1, 0, (3,), beta=1)),
        ([*PATH_ENDS_AT_LAST, Shift(0, (1, 2, 3), SHIFT_II.changes)], CFan(1, 0, (3,))),
        # An unprimed fan is flipped, and keeps the leaves at which it stands.
        ([*CASE_I[:5], FLIP_I], CFan(1, 0, (1, 2, 3))),
        ([*CASE_II[:5], FLIP_II], CFan(1, 0, (1, 2, 3))),
        ([start("01 02:1 03:2 14:3"), *CASE_I[1:5], FLIP_I], CFan(1, 0, (1,))),
        ([start("01 02:1 03:2 14:3"), *CASE_I[1:3], FLIP_I], CFan(1, 0, (1,))),
        ([*CASE_I[:5], Flip(4, 1, (0, 2), ((1, 4),))], CFan(3, 0, (1, 2, 3))),
        ([*CASE_I[:5], Flip(3, 4, (0,), ())], CFan(3, 0, (1, 2, 3))),
        (
            [start("01 02:3 13:1"), OpenFan(1, 0, 1), ExtendFan(2), Flip(1, 3, (0, 2), ((1, 1),))],
            CFan(3, 0, (1,)),
        ),
        # A step on one edge ends the fan only if it breaks it.
        ([*CASE_I[:5], UncolorEdge(1)], None),
        ([*CASE_I[:4], UncolorEdge(2)], CFan(3, 0, (1, 2))),
    ],
)
def test_a_fan_may_be_used_more_freely_than_in_the_paper(script, fan, level):
    assert play(script, level).snapshot().fan == fan


MAKE, MADE = Call("make-primed-fan"), Return("make-primed-fan")


@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        (
            [MAKE, OpenFan(3, 0, 1), MADE],
            "lemma-7: Make-Primed-Fan returns the fan at a without priming it.",
        ),
        (
            [OpenFan(3, 0, 1), MAKE, ExtendFan(2), MADE],
            "lemma-7: Make-Primed-Fan returns the fan at a without priming it.",
        ),
        (
            [MAKE, OpenFan(3, 0, 1), PrimeFan(4), ColorEdge(0, 4)],
            "lemma-7: Make-Primed-Fan must change no color, but changes that of edge 0 (a-b).",
        ),
    ],
)
def test_make_primed_fan_returns_a_primed_fan(steps, expected):
    assert_last_is_rejected([CASE_I[0], *steps], expected)


def test_lemma_7_is_judged_only_in_a_call_that_reports_its_fan():
    spent = [OpenFan(3, 0, 1), PrimeFan(4), ColorEdge(0, 4)]
    assert "lemma-7" not in play([CASE_I[0], *spent, MAKE, MADE]).checks
    reported = [MAKE, *spent[:2], MADE, spent[2]]
    assert play([CASE_I[0], *reported, MAKE, MADE]).checks["lemma-7"] == 1


def test_activate_c_fan_must_color_the_edge_of_the_fan_that_it_is_given():
    script = [start("01 23"), OpenFan(1, 0, 1), PrimeFan(1), Call("activate-c-fan")]
    assert_last_is_rejected(
        [*script, ColorEdge(1, 1), Return("activate-c-fan")],
        "color-one: the chosen edge 0 (a-b) is still uncolored.",
        [True],
    )


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize(
    "script",
    [
        [start("", partial=False), Enter("d+1"), BaseCase(()), Leave(), Finish()],
        [start("01"), UncolorEdge(0), Finish()],
    ],
)
def test_a_rule_with_nothing_to_judge_is_not_counted(script, level):
    assert set(play(script, level).checks) == {"event-order"}


def test_a_run_is_not_finished_before_its_end():
    assert play(CASE_I[:-1]).finished is False


def test_a_snapshot_inside_the_recursion_shows_the_subgraph():
    assert play(through(TEMPLATE, BaseCase((1,)))).snapshot() == Snapshot({1: 1}, palette=2)


@pytest.mark.parametrize(("text", "palette"), [("01", 1), ("01 02", 3), ("01 02 03", 5), ("", 0)])
def test_the_greedy_budget(text, palette):
    assert play([start(text), Enter("2d-1")]).snapshot().palette == palette


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        (
            [PATH, ColorEdge(0, 1), ColorEdge(1, 1)],
            "proper: edges 0 (a-b) and 1 (b-c) meet at vertex b and both have color 1.",
        ),
        ([PATH, ColorEdge(0, 4)], "color-bound: edge 0 (a-b) has color 4, which is outside 1..3."),
        ([PATH, ColorEdge(3, 1)], "event-order: the current graph has no edge 3."),
        ([PATH, UncolorEdge(-1)], "event-order: the current graph has no edge -1."),
        ([PATH, ColorEdge(0, 1), Finish()], "complete: edge 1 (b-c) has no color."),
        ([PATH, Flip(1, 2, (26,), ())], "event-order: there is no vertex 26."),
        ([PATH, Flip(1, 2, (-1,), ())], "event-order: there is no vertex -1."),
        ([PATH, PATH], "event-order: the run starts twice."),
        ([*CASE_I, Finish()], "event-order: an event follows the end of the run."),
        (
            [PATH, Case("merge-fans/V")],
            f"event-order: there is no case 'merge-fans/V'; the cases are {', '.join(CASES)}.",
        ),
        ([PATH, Call("color-two")], "event-order: there is no procedure 'color-two'."),
        (
            [PATH, Return("color-one")],
            misplaced("`return` of color-one", "its `call` first"),
        ),
        (
            [PATH, Call("color-one"), Return("color-many")],
            misplaced("`return` of color-many", "`return` of color-one"),
        ),
        (
            [PATH, Call("color-one"), Call("make-primed-fan"), Call("color-many")],
            misplaced("`call` of color-many", "it outside any call"),
        ),
        (
            [PATH, Call("activate-u-fan")],
            misplaced(
                "`call` of activate-u-fan", "it inside color-many or inside activate-collection"
            ),
        ),
        ([PATH, Call("color-one"), Finish()], misplaced("`end`", "`return` of color-one")),
        (
            [PATH, EmptyStructures()],
            "event-order: the structures are emptied without having been filled.",
        ),
        (
            [PATH, Shift(0, (1,), ((0, None), (0, None)))],
            "event-order: `changes` lists edge 0 twice.",
        ),
    ],
)
def test_plain_steps(script, expected):
    assert_last_is_rejected(script, expected)


def test_the_start_state_is_checked():
    assert_rejects(
        "proper: edges 0 (a-b) and 1 (b-c) meet at vertex b and both have color 1.",
        Monitor,
        start("01:1 12:1"),
    )
    assert_rejects(
        "event-order: the start state has 1 colors for 3 edges.",
        Monitor,
        replace(PATH, coloring=[1]),
    )
    with pytest.raises(ValueError, match=r"^a monitor's level is 'local' or 'full', not 'final'$"):
        Monitor(PATH, "final")


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([*CASE_I[:2], OpenFan(1, 0, 1)], "c-fan: α = 1 is not missing at the center a."),
        ([*CASE_I[:2], ExtendFan(2)], misplaced("`extend-fan`", NO_FAN)),
        ([*CASE_I[:2], OpenFan(5, 0, 1)], "c-fan: color 5 is outside 1..4."),
        ([*CASE_I[:3], PrimeFan(0)], "primed-c-fan: color 0 is outside 1..4."),
        ([*CASE_I[:3], ExtendFan(1)], "c-fan: vertex b appears twice."),
        ([*CASE_I[:5], ExtendFan(2)], "c-fan: vertex c appears twice."),
        (
            [start("01 02:1 03:2 24:2"), *CASE_I[1:5]],
            "c-fan: color 2 of edge 2 (a-d) is not missing at the leaf before, c.",
        ),
        (
            [*CASE_I[:4], PrimeFan(2)],
            "primed-c-fan: β = 2 is neither missing at the center a nor on an edge of the fan.",
        ),
        ([*CASE_I[:6], PrimeFan(4)], misplaced("`prime-fan`", NO_FAN)),
        (
            [*CASE_I[:6], Flip(3, 2, (0, 3), ((2, 3),))],
            "flip: the fan at a calls for the 3,1-path from its center.",
        ),
        (
            [*CASE_I[:6], Flip(3, 1, (3,), ())],
            "flip: the fan at a calls for the 3,1-path from its center.",
        ),
        (
            [*CASE_I[:6], Flip(3, 1, (0,), ())],
            "alternating-path: the path stops at a, but edge 1 (a-c) of color 1 goes on.",
        ),
        (
            [*CASE_I[:6], Flip(3, 1, (0, 2), ())],
            "flip: edge 1 (a-c) must end with 3, but ends with 1.",
        ),
        (
            [*CASE_II[:7], Call("activate-c-fan"), SHIFT_ON],
            wrong_step("activate-c-fan/II", "d", "this one is from c", "shift"),
        ),
        (
            [start("01 02:1 03:2 14:3"), *CASE_I[1:7], SHIFT_II],
            wrong_step("activate-c-fan/I", "b", "this one is from d", "c-fan"),
        ),
        (
            [
                start("01 02:1 13:2"),
                OpenFan(3, 0, 1),
                ExtendFan(2),
                PrimeFan(2),
                Call("activate-c-fan"),
                Shift(0, (1,), ()),
            ],
            "shift: Activate-c-Fan shifts from b, where β = 2 is not missing.",
        ),
        (
            [*CASE_I[:6], Case("activate-c-fan/II"), *CASE_I[6:10]],
            "case: `case` names activate-c-fan/II, but the program took activate-c-fan/I.",
        ),
        (
            [start("01 01:1"), OpenFan(2, 0, 1)],
            "c-fan: fans need a simple graph, but edges 0 (a-b) and 1 (a-b) are parallel.",
        ),
        (
            [start("01:1"), Flip(1, 1, (0, 1), ())],
            "flip: a flip exchanges two colors, but `alpha` and `beta` are both 1.",
        ),
        (
            [*CASE_II[:7], Shift(0, (1, 2, 3), ((0, 3), (1, None)))],
            "shift: edge 1 (a-c) must end with 2, but ends with no color.",
        ),
        (
            [start("01 02"), OpenFan(1, 0, 1), Shift(0, (2,), ())],
            "shift: the leaves of this shift from c are not the first of the fan at a.",
        ),
        (
            [*CASE_I[:4], Shift(0, (1, 3), ((0, 2), (2, None)))],
            "shift: the leaves of this shift from d are not the first of the fan at a.",
        ),
    ],
)
def test_the_fan_in_hand(script, expected):
    assert_last_is_rejected(script, expected)


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        (
            [start("01 02:1 13:2"), OpenFan(2, 0, 1), ExtendFan(2), Flip(1, 2, (1, 3), ((2, 1),))],
            "c-fan: color 1 of edge 1 (a-c) is not missing at the leaf before, b.",
        ),
        ([*CASE_I[:5], UncolorEdge(1)], "c-fan: edge 1 (a-c) is uncolored but is not the first."),
        ([*TEMPLATE[:10], Leave()], misplaced("`leave`", "`prune`")),
        ([*TEMPLATE[:10], UncolorEdge(0)], misplaced("`uncolor`", "`prune`")),
        ([*NOMINAL, Prune((1, 3))], "prune: color 3 is outside 1..2; " + RENUMBER),
    ],
)
def test_what_only_the_reference_owes(script, expected):
    assert_only_strict_rejects_last(script, expected)


def test_activate_c_fan_must_use_beta():
    script = [*CASE_I[:6], Call("activate-c-fan"), ColorEdge(0, 4)]
    expected = "step: Activate-c-Fan gives edge 0 (a-b) color 4, but β is 1."
    assert_last_is_rejected(script, expected, [True])
    expected = wrong_step("activate-c-fan", "a", "no edge of the fan gets β")
    assert_last_is_rejected([*script, Return("activate-c-fan")], expected, [False])


def test_greedy_color_changes_no_other_edge():
    assert_last_is_rejected(
        [start("01 12:1"), Call("greedy-color"), ColorEdge(1, 2)],
        "step: Greedy-Color must change no other color, but changes that of edge 1 (b-c).",
    )


@pytest.mark.parametrize("name", ["color-one", "random-color-one", "activate-c-fan"])
@pytest.mark.parametrize(
    ("steps", "expected"),
    [
        ([], "color-one: the call colored no edge."),
        ([OpenFan(3, 0, 1)], "color-one: the chosen edge 0 (a-b) is still uncolored."),
        (
            [OpenFan(3, 0, 1), OpenFan(3, 3, 2), ColorEdge(2, 2)],
            "color-one: the chosen edge 0 (a-b) is still uncolored.",
        ),
        ([ColorEdge(0, 2), UncolorEdge(1)], "color-one: edge 1 (b-c) lost its color."),
        ([ColorEdge(0, 2), ColorEdge(2, 2)], "color-one: edge 2 (c-d) was colored but not chosen."),
        ([UncolorEdge(1)], "color-one: the call colored no edge."),
        ([ColorEdge(1, 2)], "color-one: the call colored no edge."),
    ],
)
def test_one_call_colors_exactly_one_edge(name, steps, expected):
    assert_last_is_rejected([start("01 12:1 23"), Call(name), *steps, Return(name)], expected)


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        (
            [start("01:1"), Enter("d+1")],
            "event-order: the template starts on a graph that has colors.",
        ),
        (
            [PATH, ColorEdge(0, 1), Enter("d+1")],
            "event-order: the template starts on a graph that has colors.",
        ),
        ([PATH, Leave()], misplaced("`leave`", "`enter` first")),
        (
            [PATH, Call("color-one"), Enter("d+1")],
            misplaced("`enter`", "`return` of color-one"),
        ),
        (
            [*TEMPLATE[:2], Enter("d+1")],
            misplaced("`enter`", UNSPLIT),
        ),
        (
            [*TEMPLATE[:2], Leave()],
            misplaced("`leave`", UNSPLIT),
        ),
        ([*TEMPLATE[:2], Finish()], misplaced("`end`", UNSPLIT)),
        (
            [*TEMPLATE[:2], ColorEdge(0, 1)],
            misplaced("`color`", UNSPLIT),
        ),
        ([*TEMPLATE[:2], BaseCase((1, 1))], "base-case: the recursion stops at maximum degree 2."),
        (
            [*TEMPLATE[:2], Partition((0,), (0,))],
            "partition: the halves do not hold each edge exactly once.",
        ),
        (
            [start("01 02 03 45 67"), Enter("d+1"), Partition((0, 1, 2), (3, 4))],
            "partition: at vertex a one half has 3 more edges than the other; Partition as printed "
            "can do that (see the erratum on §2, Partition): extend each tour at both ends, and "
            "carry the alternation over from tour to tour.",
        ),
        (
            [*TEMPLATE[:3], Enter("2d-1")],
            "event-order: the color budget changes during the recursion.",
        ),
        ([*TEMPLATE[:5], ColorEdge(0, 2)], "event-order: the current graph has no edge 0."),
        ([*TEMPLATE[:5], UncolorEdge(1), Leave()], "complete: edge 1 (b-c) has no color."),
        (
            [*TEMPLATE[:6], Combine((1, 3))],
            misplaced("`combine`", "`enter` of the next half"),
        ),
        (
            [*TEMPLATE[:9], Enter("d+1")],
            misplaced("`enter`", "`combine`"),
        ),
        (
            [*TEMPLATE[:9], Prune((1, 2))],
            misplaced("`prune`", "`combine`"),
        ),
        ([*TEMPLATE[:9], Combine((1, 1))], "combine: color 1 is in both halves."),
        (
            [*before(TEMPLATE, Prune((1, 2))), Prune((1, None))],
            "prune: 1 colors are removed, but 0 are extra.",
        ),
        (
            [*through(TEMPLATE, Prune((1, 2))), ColorEdge(0, 1)],
            "proper: edges 1 (b-c) and 0 (a-b) meet at vertex b and both have color 1.",
        ),
        (
            [start("01 12", palette=1), *TEMPLATE[1:]],
            "color-bound: edge 0 (a-b) has color 2, which is outside 1..1.",
        ),
    ],
)
def test_the_template(script, expected):
    assert_last_is_rejected(script, expected)


UNPRUNED = "prune: expected `prune`, since without it: "
PATH_OF_2 = [Partition((0,), (1,)), *HALF, *HALF, Combine((1, 2))]
ERRATUM = "a half has degree 2, above the paper's ⌈d/2⌉ (see the erratum on §2, Partition)"


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([*TEMPLATE[:9], Combine((0, 1))], "combine: the union has color 0, which is below 1."),
        ([*NOMINAL, Prune((1, 4))], "prune: color 4 is outside 1..3; " + RENUMBER),
        (
            [*TRIANGLE, BaseCase((1, 1))],
            f"base-case: {ERRATUM}: the recursion stops at maximum degree 2.",
        ),
        ([*OVERFULL, Leave()], UNPRUNED + "0 colors are removed, but 1 are extra."),
        (
            [*OVERFULL, UncolorEdge(0), Call("color-one"), OpenFan(1, 0, 1)],
            UNPRUNED + "color 4 is outside 1..3; " + RENUMBER,
        ),
        (
            [
                start("01 12 02"),
                Enter("2d-1"),
                TRIANGLE[2],
                Enter("2d-1"),
                PATH_OF_2[0],
                *[Enter("2d-1"), *HALF[1:]] * 2,
                PATH_OF_2[-1],
                Prune((1, None)),
            ],
            f"prune: {ERRATUM}: 1 colors are removed, but 0 are extra.",
        ),
        (
            [
                *TRIANGLE,
                *PATH_OF_2[:-1],
                Combine((1, 3)),
                Prune((1, 3)),
                Leave(),
                *HALF,
                Combine((1, 3, 3)),
            ],
            f"combine: {ERRATUM}: color 3 is in both halves.",
        ),
        ([*TRIANGLE, *PATH_OF_2, Prune((1, 4))], "prune: color 4 is outside 1..3; " + RENUMBER),
        ([*NOMINAL, UncolorEdge(1)], "event-order: the current graph has no edge 1."),
        (
            [*OVERFULL, UncolorEdge(0), Prune((1, 2, 3, None))],
            "prune: `prune` keeps edge 0 (a-b), which was uncolored.",
        ),
    ],
)
def test_what_the_template_derives(script, expected):
    assert_last_is_rejected(script, expected, [False])


def test_the_palette_is_the_one_that_the_run_declares():
    assert play([start("01", palette=5), ColorEdge(0, 5)]).snapshot().colors == {0: 5}


def test_nothing_of_a_call_or_a_repair_outlives_it():
    structures = SimpleNamespace(colors=[None], mu={0: [1, 2], 1: [1, 2]}, dictionary=Table())
    repair = [start("01"), FillStructures(structures), EmptyStructures()]
    assert play([*repair, ColorEdge(0, 1), Finish()]).finished
    assert play([*CASE_I[:-1], UncolorEdge(0), Finish()]).finished


def test_an_event_out_of_order_has_an_empty_witness():
    violation = assert_rejects("event-order: the run starts twice.", play([PATH]), PATH)
    assert violation.witness == {}


def test_full_checks_the_fan_in_hand_again_from_its_definition():
    assert [play(CASE_I[:3], level).checks["c-fan"] for level in ("local", "full")] == [1, 2]


def test_the_template_waits_for_its_repair():
    structures = SimpleNamespace(colors=[None], mu={0: [1, 2], 1: [1, 2]}, dictionary=Table())
    assert_last_is_rejected(
        [start("01"), FillStructures(structures), Enter("d+1")],
        "event-order: the template goes on before its Repair has ended.",
    )


def test_a_call_without_a_fan_may_name_any_case_of_an_activation_and_no_other():
    script = [start("01"), Call("color-one"), Case("activate-c-fan/I"), ColorEdge(0, 1)]
    assert "case" not in play([*script, Return("color-one")]).checks
    assert_last_is_rejected(
        [*script, Case("merge-fans/I"), Return("color-one")],
        "case: `case` names merge-fans/I, but the program took no case.",
    )
