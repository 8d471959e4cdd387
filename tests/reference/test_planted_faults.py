"""Faults planted in the reference are caught at the event that makes them, by the right rule."""

import random
from functools import partial

import pytest

import edgecolor
from edgecolor_invariants import events
from edgecolor_reference import algorithms, color_one, partition, template
from edgecolor_reference.color_many import activate, build, disconnect, outline
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.dictionary import FlatDictionary
from edgecolor_reference.fans import CFan
from tests.support import families
from tests.support.generators import hub_chooser, hub_partial_coloring
from tests.support.planting import planted


def whole_runs():
    for m in (36, 66, 136):
        yield partial(edgecolor.color, families.complete(m), "random-euler")


def color_many_runs():
    for seed in range(200):
        edges, colors = hub_partial_coloring(random.Random(seed))
        yield lambda checks, observer, state=(edges, colors), seed=seed: edgecolor.extend(
            *state, "color-many", checks, hub_chooser(seed), observer=observer
        )


def failure(run, checks):
    """The violation, the event that raised it, and that event's number; or None."""
    log = []
    try:
        run(checks=checks, observer=log.append)
    except edgecolor.InvariantViolation as error:
        return error.violation.rule, type(log[-1]), len(log)
    return None


def assert_caught(runs, rule, at, unreported=False):
    """Some run is stopped by this rule at this kind of event, and `full` stops it there too.

    `full` may be sooner if the fault is a change that is `unreported`.
    """
    others = set()
    for run in runs:
        found = failure(run, "local")
        if found and found[:2] == (rule, at):
            at_full = failure(run, "full")
            assert at_full == found or (unreported and at_full[0] == rule and at_full[2] < found[2])
            return
        others.add(found and found[:2])
    pytest.fail(f"{rule} never stopped a run at {at.__name__}; saw {others}")


CORE_FAULTS = {
    "a shift off by one": (
        (Coloring.shift, "fan.edges[: j + 1]", "fan.edges[: max(j, 1)]"),
        ("shift", events.Shift),
    ),
    "a shift from the wrong leaf": (
        (color_one.activate_c_fan, "shift(fan, fan.leaves[j - 1])", "shift(fan, fan.leaves[0])"),
        ("shift", events.Shift),
    ),
    "a flip that stops early": (
        (
            Coloring.flip_path_from,
            "        colors = self.colors\n",
            "        colors = self.colors\n"
            "        path = Path(path.vertices[:2], path.edges[:1])\n"
            "        self._insert = lambda edges: None\n",
        ),
        ("alternating-path", events.Flip),
    ),
    "a stale mu after a flip": (
        (Coloring.flip_path_from, "self._exchange_in_mu(path.end, alpha, beta)", "pass"),
        ("mu", events.Flip),
    ),
    "a stale mu after a shift": (
        (Coloring._recolor, "mu[vertex].append(old)", "pass"),
        ("mu", events.Shift),
    ),
    "a stale mu after coloring": (
        (Coloring._recolor, "mu[vertex].remove(new)", "len(edges) > 1 and mu[vertex].remove(new)"),
        ("mu", events.ColorEdge),
    ),
    "mu set up too short": (
        (Coloring.__init__, "MissingColors(len(edges),", "MissingColors(len(edges) - 1,"),
        ("mu", events.FillStructures),
    ),
    "D not filled": (
        (Coloring.__init__, "self._insert(graph.edges)", "self._insert(graph.edges[1:])"),
        ("dictionary", events.FillStructures),
    ),
    "D not emptied": (
        (Coloring.empty, "self._delete(self.graph.edges)", "self._delete(self.graph.edges[1:])"),
        ("dictionary", events.EmptyStructures),
    ),
    "D miscounts": (
        (FlatDictionary.delete, "self._size -= 1", "pass"),
        ("dictionary", events.Shift),
    ),
    "a color field that is not the one reported": (
        (Coloring.color, "[edge], [color])", "[edge], [color]); self.colors[edge] = None"),
        ("color-fields", events.ColorEdge),
    ),
    "a fan primed too soon": (
        (color_one.grow_or_prime, "if neighbor in fan.index_of:", "if True:"),
        ("primed-c-fan", events.PrimeFan),
    ),
    "a fan returned unprimed": (
        (color_one.make_primed_fan, "while fan.beta is None:", "while False:"),
        ("lemma-7", events.Return),
    ),
    "an activation that does nothing": (
        (color_one.activate_c_fan, 'run.case("activate-c-fan/direct")', "return"),
        ("color-one", events.Return),
    ),
    "a leaf marked with the wrong index": (
        (CFan.append, "= len(self.leaves)", "= 0"),
        ("stored-fan", events.ExtendFan),
    ),
    "halves that ignore the tours": (
        (partition.partition, "    first, second =", "    in_order.sort()\n    first, second ="),
        ("partition", events.Partition),
    ),
    "halves that share a color": (
        (template.euler_template, "Color(color + offset)", "color"),
        ("combine", events.Combine),
    ),
    "the most common color pruned": (
        (template.most_common_colors, "min(kept.values())", "max(kept.values())"),
        ("prune", events.Prune),
    ),
    "a Repair that is skipped": (
        (template.euler_template, "if uncolored > 0:", "if False:"),
        ("complete", events.Leave),
    ),
}

NO_DISCONNECT = (
    activate.activate_next_fan,
    "disconnect_vertex(collection, fan.center, beta)",
    "pass",
)
COLOR_MANY_FAULTS = {
    "no Disconnect-Vertex": (NO_DISCONNECT, ("precondition-1", events.PickFan)),
    "damaged fans discarded, but paths left connected": (
        (
            activate.activate_next_fan,
            "disconnect_vertex(collection, fan.center, beta)",
            "[collection.discard(f) for f in collection.fans()"
            " if any(map(collection.is_damaged_at, (f.center, *f.leaves)))]",
        ),
        ("precondition-2", events.PickFan),
    ),
    "a leaf on P not replaced": (
        (disconnect._extend_through_center, "if leaf in path.vertices:", "if False:"),
        ("proposition-17", events.RemoveLeaf),
    ),
    "the undamaged end taken first": (
        (disconnect.disconnect_vertex, "damaged or in_fans", "in_fans"),
        ("proposition-17", events.RemoveLeaf),
    ),
    "a degenerate u-fan kept after its activation": (
        (activate.activate_next_fan, "len(fan.leaves) < 2", "len(fan.leaves) < 1"),
        ("step", events.Call),
    ),
    "a degenerate u-fan kept by Merge-Fans": (
        (build.merge_fans, "len(other.leaves) == 2", "False"),
        ("u-fan", events.RemoveLeaf),
    ),
    "a vertex in two fans": (
        (build.make_collection_fan, "if last in collection.fan_of:", "if False:"),
        ("step", events.PrimeFan),
    ),
    "a leaf that misses alpha kept": (
        (build.make_collection_fan, "if coloring.is_missing(alpha, at=last):", "if False:"),
        ("step", events.PrimeFan),
    ),
    "the worst alpha": (
        (outline.choose_alpha, "fewest = min(", "fewest = max("),
        ("lemma-14", events.ChooseAlpha),
    ),
    "most of S skipped": (
        (build.build_collection, "Bag(i_alpha)", "Bag(i_alpha[:1])"),
        ("lemma-16", events.Return),
    ),
    "a u-fan left in its queue": (
        (disconnect._extend_through_center, "collection.queues.place(fan)", "pass"),
        ("queues", events.Return),
    ),
    "a c-fan that loses its alpha once it is reported": (
        (Collection.add, "(AddCFan, fan.center)", "(AddCFan, fan.center); fan.alpha = 0"),
        ("stored-fan", events.OrderStages, True),
    ),
    "a leaf that does not lead to its fan": (
        (Collection.add_leaf, "self.fan_of[leaf] = fan", "pass"),
        ("stored-collection", events.AddLeaf),
    ),
    "a discarded fan left in its queue": (
        (Collection.discard, "self.queues.remove(fan)", "pass"),
        ("stored-queues", events.DiscardFan),
    ),
    "a path that forgets its new vertices": (
        (disconnect.GrowingPath.extend, "self.vertices.update(added.vertices)", "pass"),
        ("stored-path", events.ExtendPath),
    ),
    "a stage left out": (
        (
            activate.activate_collection,
            "enumerate(queues.order)",
            "list(enumerate(queues.order))[1:]",
        ),
        ("queues", events.Stage),
    ),
}


@pytest.mark.parametrize("name", CORE_FAULTS)
def test_faults_in_the_template_and_color_one(name):
    edit, caught = CORE_FAULTS[name]
    with planted(*edit):
        assert_caught(whole_runs(), *caught)


@pytest.mark.parametrize("name", COLOR_MANY_FAULTS)
def test_faults_in_color_many(name):
    edit, caught = COLOR_MANY_FAULTS[name]
    with planted(*edit):
        assert_caught(color_many_runs(), *caught)


def test_the_runs_pass_with_nothing_planted():
    assert [failure(run, "full") for run in whole_runs()] == [None] * 3


def test_only_full_sees_at_once_what_no_event_accounts_for():
    run = next(whole_runs())
    vandal = "fan.append(neighbor, edge); coloring.dictionary._size += 1"
    with planted(color_one.grow_or_prime, "fan.append(neighbor, edge)", vandal):
        (_, _, at_local), (rule, _, at_full) = failure(run, "local"), failure(run, "full")
    assert (rule, at_full < at_local) == ("dictionary", True)


def test_final_still_catches_a_wrong_result_and_a_failed_assertion():
    run = next(whole_runs())
    with planted(*CORE_FAULTS["a Repair that is skipped"][0]):
        assert failure(run, "final")[0] == "complete"
    with planted(*CORE_FAULTS["a stale mu after coloring"][0]):
        assert failure(run, "final")[0] == "assertion"


def test_a_color_changed_after_the_last_event_is_caught():
    # Greedy-Euler-Color has no structures to audit, and the swap keeps the coloring proper.
    call = "_greedy_repair)"
    with planted(algorithms.greedy_euler_color, call, f"{call}; run.colors.reverse()"):
        assert failure(partial(edgecolor.color, [(0, 1), (1, 2)], "greedy-euler"), "local")[:2] == (
            "color-fields",
            events.Finish,
        )


@pytest.mark.parametrize(("color", "rule"), [(1, "proper"), (4, "color-bound")])
def test_extend_checks_its_result_under_final(color, rule):
    run = partial(edgecolor.extend, [(0, 1), (1, 2)], [1, None], "color-one")
    call = "self.run.report(EmptyStructures)"
    with planted(Coloring.empty, call, f"{call}; self.colors[:] = [1, {color}]"):
        assert failure(run, "final")[0] == rule
