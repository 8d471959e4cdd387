"""The audit of a run's own fans, collection, queues and path: each field is spoiled in turn."""

from itertools import chain
from types import SimpleNamespace

import pytest

import edgecolor
from edgecolor_invariants import InvariantViolation, Monitor
from edgecolor_invariants.events import (
    AddCFan,
    AddLeaf,
    AddUFan,
    DiscardFan,
    Enqueue,
    ExtendFan,
    ExtendPath,
    OpenFan,
    OrderStages,
    PickFan,
    PrimeFan,
    RemoveLeaf,
    Return,
    Shift,
    ShowCollection,
    ShowFan,
    ShowPath,
    Stage,
)
from tests.invariants.scripts import assert_last_is_rejected, misplaced, play
from tests.invariants.test_monitor_color_many import CASE_3B, STAR
from tests.invariants.test_monitor_coloring import CASE_I, NO_FAN
from tests.support.rejection import assert_rejects


class Fan(SimpleNamespace):
    __eq__, __hash__ = object.__eq__, object.__hash__


class Program:
    """Keeps plain structures in step with a script, and shows them as the reference does."""

    def __init__(self, first):
        self.edge = {frozenset(ends): position for position, ends in enumerate(first.edges)}
        self.fan_of, self.order, self.queue = {}, [], {}
        self.collection = SimpleNamespace(alpha=1, fan_of=self.fan_of, queues=self)

    def spoke(self, center, leaf):
        return self.edge[frozenset((center, leaf))]

    def events(self, event):
        """Do what the event says, and then yield it."""
        self.follow(event)
        yield event
        match type(event).__name__:
            case "OpenFan":
                yield ShowFan(self.hand)
            case "ChooseAlpha":
                yield ShowCollection(self.collection)
            case "FindPath":
                ends = [event.vertices[0], event.vertices[-1]]
                self.path = SimpleNamespace(ends=ends, vertices=set(event.vertices))
                yield ShowPath(self.path)

    def follow(self, event):
        match event:
            case OpenFan(alpha, center, leaf):
                self.hand = Fan(
                    alpha=alpha, beta=None, center=center, leaves=[], edges=[], index_of={}
                )
                self.follow(ExtendFan(leaf))
            case ExtendFan(leaf):
                self.hand.index_of[leaf] = len(self.hand.leaves)
                self.hand.leaves.append(leaf)
                self.hand.edges.append(self.spoke(self.hand.center, leaf))
            case PrimeFan(beta):
                self.hand.beta = beta
            case AddCFan(center):
                self.fan_of |= dict.fromkeys([center, *self.hand.leaves], self.hand)
            case AddUFan(center, leaves):
                self.fan_of[center] = Fan(alpha=1, center=center, leaves=[], edge_to={})
                for leaf in leaves:
                    self.follow(AddLeaf(center, leaf))
            case AddLeaf(center, leaf):
                fan = self.fan_of[leaf] = self.fan_of[center]
                fan.leaves.append(leaf)
                fan.edge_to[leaf] = self.spoke(center, leaf)
            case RemoveLeaf(_, leaf):
                self.fan_of.pop(leaf).leaves.remove(leaf)
            case DiscardFan(center):
                self.gone = self.dequeued(center)
                for vertex in (center, *self.gone.leaves):
                    del self.fan_of[vertex]
            case OrderStages(order):
                self.order += order
            case Enqueue(center, beta):
                self.queue.setdefault(beta, []).append(self.dequeued(center))
            case ExtendPath(vertices):
                self.path.ends[self.path.ends.index(vertices[0])] = vertices[-1]
                self.path.vertices.update(vertices)

    def dequeued(self, center):
        for queue in self.queue.values():
            if self.fan_of[center] in queue:
                queue.remove(self.fan_of[center])
        return self.fan_of[center]


def run(script, level, spoil_at=None, spoil=""):
    """The statement `spoil` runs just before the monitor hears `spoil_at`, an event or a kind.

    Gives the event that is rejected and why, or else the monitor.
    """
    program, monitor = Program(script[0]), Monitor(script[0], level)
    for event in chain.from_iterable(map(program.events, script[1:])):
        if spoil_at in (event, type(event)):
            exec(spoil, {"Fan": Fan}, vars(program))
            spoil_at = None
        try:
            monitor(event)
        except InvariantViolation as error:
            return event, f"{error.rule}: {error.violation.message}"
    return monitor


def wrong(center, part):
    return f"stored-fan: the fan at {center} is stored with the wrong {part}."


def wrong_at(center, leaf):
    return f"stored-fan: the fan at {center} is stored wrongly at the leaf {leaf}."


def wrong_queue(beta):
    return f"stored-queues: the stored queue of {beta} has the wrong fans."


def wrong_member(vertex):
    return f"stored-collection: the stored collection is wrong about the fan of {vertex}."


ADD_U, DISCONNECTED = AddUFan(0, (2, 3)), Return("disconnect-vertex")
WRONG_VERTICES = "stored-path: P is stored with the wrong vertices."

# Both levels reject these at the very event.
AT_ONCE = [
    (CASE_I, ShowFan, "hand.alpha = 4", wrong("a", "α, β or center")),
    (CASE_I, ShowFan, "hand.center = 1", wrong("a", "α, β or center")),
    (CASE_I, ShowFan, "hand.edges[0] = 1", wrong_at("a", "b")),
    (CASE_I, ShowFan, "del hand.index_of", wrong("a", "kind")),
    (CASE_I, ExtendFan(2), "hand.leaves[1] = 3", wrong_at("a", "c")),
    (CASE_I, ExtendFan(3), "hand.index_of[3] = 1", wrong_at("a", "d")),
    (CASE_I, ExtendFan(2), "hand.leaves.pop()", wrong("a", "number of leaves")),
    (CASE_I, ExtendFan(2), "hand.edges.pop()", wrong("a", "number of leaves")),
    (CASE_I, ExtendFan(2), "hand.index_of[3] = 2", wrong("a", "number of leaves")),
    (CASE_I, PrimeFan, "hand.beta = 2", wrong("a", "α, β or center")),
    (CASE_I, Shift, "hand.edges[0] = 2", wrong_at("a", "b")),
    (
        STAR,
        ShowCollection,
        "collection.alpha = 2",
        "stored-collection: the collection should store α = 1, but stores 2.",
    ),
    (
        STAR,
        ADD_U,
        "fan_of[4] = fan_of[0]",
        "stored-collection: the collection should store 3 vertices, but stores 4.",
    ),
    (STAR, ADD_U, "del fan_of[0]", wrong_member("a")),
    (STAR, ADD_U, "fan_of[3] = Fan(**vars(fan_of[0]))", wrong_member("d")),
    (STAR, ADD_U, "fan_of[0].alpha = 2", wrong("a", "α or center")),
    (STAR, ADD_U, "fan_of[0].center = 2", wrong("a", "α or center")),
    (STAR, ADD_U, "del fan_of[0].edge_to", wrong("a", "kind")),
    (STAR, ADD_U, "fan_of[0].leaves.append(2)", wrong("a", "number of leaves")),
    (STAR, ADD_U, "fan_of[0].leaves[1] = 2", wrong_at("a", "d")),
    (STAR, AddLeaf, "fan_of[0].edge_to[4] = 0", wrong_at("a", "e")),
    (STAR, AddLeaf, "fan_of[1] = fan_of.pop(4)", wrong_member("e")),
    (STAR, RemoveLeaf, "fan_of[0].leaves[0] = 2", wrong_at("a", "c")),
    (STAR, RemoveLeaf, "fan_of[2] = fan_of.pop(3)", wrong_member("c")),
    (STAR, PickFan, "fan_of[0].alpha = 2", wrong("a", "α or center")),
    (STAR, PickFan, "fan_of[0] = Fan()", wrong_member("a")),
    (STAR, DiscardFan, "fan_of[4] = gone", wrong_member("e")),
    (STAR, DiscardFan, "gone.edge_to[4] = 0", wrong_at("a", "e")),
    (STAR, DiscardFan, "queue[3].append(gone)", wrong_queue(3)),
    (CASE_3B, AddCFan, "hand.alpha = 0", wrong("c", "α, β or center")),
    (CASE_3B, PickFan, "hand.index_of[0] = 1", wrong_at("c", "a")),
    (CASE_3B, OrderStages, "hand.beta = 3", wrong("c", "α, β or center")),
    (
        STAR,
        OrderStages,
        "order.reverse()",
        "stored-queues: the stages are stored in another order.",
    ),
    (STAR, OrderStages, "queue[5] = [fan_of[0]]", wrong_queue(5)),
    (STAR, Enqueue(0, 2), "queue[3] = queue.pop(2)", wrong_queue(2)),
    (STAR, Enqueue(0, 2), "queue[2] = [Fan()]", wrong_queue(2)),
    (STAR, Enqueue(0, 2), "queue[2] *= 2", wrong_queue(2)),
    (STAR, Enqueue(0, 3), "queue[2] = queue[3]", wrong_queue(2)),
    (STAR, Stage(2), "queue[2] = [Fan()]", wrong_queue(2)),
    (STAR, Return("color-many"), "queue[2] = [gone]", wrong_queue(2)),
    (STAR, ShowPath, "path.ends[1] = 0", "stored-path: P is not stored with the ends c and b."),
    (STAR, ShowPath, "path.vertices ^= {0, 4}", WRONG_VERTICES),
    (STAR, ShowPath, "path.vertices.add(4)", WRONG_VERTICES),
    (CASE_3B, ExtendPath, "path.vertices ^= {5, 3}", WRONG_VERTICES),
    (CASE_3B, DISCONNECTED, "path.vertices ^= {0, 3}", WRONG_VERTICES),
]


@pytest.mark.parametrize("level", ["local", "full"])
@pytest.mark.parametrize(("script", "at", "spoil", "expected"), AT_ONCE)
def test_a_wrong_field_is_caught_at_the_event_that_concerns_it(script, at, spoil, expected, level):
    event, message = run(script, level, at, spoil)
    assert message == expected
    assert at in (event, type(event))


@pytest.mark.parametrize(
    ("script", "at", "spoil", "expected", "seen_by_local"),
    [
        (CASE_I, ExtendFan(3), "hand.edges[0] = 2", wrong_at("a", "b"), Shift),
        (STAR, AddLeaf, "fan_of[0].edge_to[2] = 0", wrong_at("a", "c"), OrderStages),
        (STAR, Stage(2), "fan_of[0].edge_to[4] = 0", wrong_at("a", "e"), DiscardFan),
        (STAR, Stage(2), "queue[4] = [Fan()]", wrong_queue(4), Stage),
        (CASE_3B, ExtendPath, "path.vertices ^= {0, 3}", WRONG_VERTICES, Return),
    ],
)
def test_elsewhere_full_sees_it_at_once_and_local_later(script, at, spoil, expected, seen_by_local):
    event, message = run(script, "full", at, spoil)
    assert (message, at in (event, type(event))) == (expected, True)
    event, message = run(script, "local", at, spoil)
    assert (message, type(event)) == (expected, seen_by_local)


@pytest.mark.parametrize(
    ("script", "counts"),
    [(CASE_I, [5, 0, 0, 0]), (STAR, [8, 8, 6, 4]), (CASE_3B, [10, 8, 7, 3])],
)
def test_true_structures_pass(script, counts):
    rules = ["stored-fan", "stored-collection", "stored-queues", "stored-path"]
    assert [run(script, "local").checks[rule] for rule in rules] == counts
    assert run(script, "full").finished
    assert not set(rules) & set(play(script).checks)


def test_a_set_that_lists_other_leaves_than_it_admits_to():
    class TwoFaced(list):
        def __iter__(self):
            return iter([2, 4])

    monitor = play(STAR[:4])
    program = Program(STAR[0])
    monitor(ShowCollection(program.collection))
    program.follow(ADD_U)
    program.fan_of[0].leaves = TwoFaced([2, 3])
    assert_rejects(wrong("a", "leaves"), monitor, ADD_U)


@pytest.mark.parametrize(
    ("script", "expected"),
    [
        ([CASE_I[0], ShowFan(None)], misplaced("`show-fan`", NO_FAN)),
        (
            [*STAR[:5], ShowCollection(None)],
            misplaced("`show-collection`", "it just after the object is made"),
        ),
        (
            [*STAR[:10], ShowPath(None)],
            misplaced("`show-path`", "it just after the object is made"),
        ),
    ],
)
def test_an_object_is_shown_when_it_is_made(script, expected):
    assert_last_is_rejected(script, expected)


def test_observers_are_not_sent_the_live_objects():
    log = []
    result = edgecolor.extend([(0, i) for i in range(1, 5)], [None] * 4, observer=log.append)
    assert {"stored-fan", "stored-collection", "stored-path"} <= set(result.checks)
    assert not [event for event in log if isinstance(event, ShowFan | ShowCollection | ShowPath)]
