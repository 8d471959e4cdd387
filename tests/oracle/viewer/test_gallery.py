"""The tour has what it promises, the examples do something at each step, and the counts hold."""

import networkx as nx
import pytest

from edgecolor.examples import example, gallery_example
from edgecolor.viewer import explain
from edgecolor_invariants import CASES, CFan, events
from tests.oracle.viewer.support import gallery_run


def idle_steps(found):
    """A shift always lists its uncolored edge among the changes."""
    least = {events.Shift: 2, events.Flip: 1}
    return [e for e in found.events() if type(e) in least and len(e.changes) < least[type(e)]]


@pytest.mark.parametrize("case", [*CASES, "tour"])
def test_every_shift_and_flip_moves_a_color(case):
    found = gallery_example(case)
    taken = found.run(checks="full").cases
    assert case == "tour" or case in taken
    assert idle_steps(found) == []


def test_a_smallest_example_has_idle_steps():
    assert len(idle_steps(example("merge-fans/II"))) == 3


def tour_steps(kind):
    return [step for step in gallery_run("tour").steps if isinstance(step.event, kind)]


def test_the_tour_has_fans_of_several_leaves():
    (built,) = tour_steps(events.OrderStages)
    sizes = sorted((isinstance(fan, CFan), len(fan.leaves)) for fan in built.state.fans)
    assert sizes == [(False, 3), (True, 1), (True, 3), (True, 4)]


def test_the_tour_takes_its_cases():
    assert [step.event.name for step in tour_steps(events.Case)] == [
        "merge-fans/II",
        "merge-fans/III",
        "activate-c-fan/I",
        "disconnect-vertex/1",
        "activate-c-fan/II",
        "disconnect-vertex/3b",
    ]


def test_the_tour_flips_disjoint_paths_in_one_stage_and_damages_a_fan():
    flips = [step for step in tour_steps(events.Flip) if step.state.beta == 2]
    paths = [step.event.vertices for step in flips]
    assert [len(path) for path in paths] == [3, 3, 3]
    assert len({vertex for path in paths for vertex in path}) == 9
    assert [step.state.damaged for step in flips] == [paths[0][-1], None, None]


def test_the_outline_has_the_stages_and_names_the_vertices():
    frames = gallery_run("tour").frames
    stages = [frame for frame in frames if frame.is_stage]
    assert [stage.parent.title for stage in stages] == 4 * ["Activate-Collection"]
    inside = [[f"{f.title} {f.subject}" for f in frames if f.parent is stage] for stage in stages]
    assert inside == [
        [f"{call} at {v}" for v in "TA" for call in ("Activate-c-Fan", "Disconnect-Vertex")],
        ["Activate-u-Fan at U", "Disconnect-Vertex at U"],
        [],
        [],
    ]
    assert gallery_run("tour").steps[-1].frame is frames[0]


def test_the_tour_states_each_count():
    told = " ".join(step.bound for step in gallery_run("tour").steps)
    for count in [
        "|I_α| = 6 is at least 2ℓ/(d+1) = 2·6/5",
        "6 + 3·0 is at least |I_α| = 6",
        "r = 2 edges and spent 2 anchors",
        "the paths so far have 16 edges, at most 3m = 66",
        "ℓ fell by 4",
    ]:
        assert count in told


@pytest.mark.parametrize("seed", range(4))
def test_the_tally_accounts_for_i_alpha_between_iterations(seed):
    graph = nx.gnm_random_graph(14, 24, seed)
    (run,) = explain(graph, procedure="color-many", choices="random", seed=seed)._runs
    settled = [s for s in run.steps if s.event == events.Call("make-collection-fan") or s.bound]
    assert len(settled) > 5
    for step in settled:
        tally = step.tally
        assert tally.i_alpha == set(graph) - set(nx.isolates(graph))
        assert tally.anchors <= tally.i_alpha - tally.waiting
        assert len(tally.spent) <= (7 if tally.stages else 3) * tally.colored
        assert not tally.stages or set(tally.queued) <= {fan.center for fan in step.state.fans}
    assert tally.spent == tally.i_alpha
    assert tally.colored >= tally.promised >= 1
    assert run.steps[-1].tally is None
