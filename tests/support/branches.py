"""Runs Color-Many and works out, from the states alone, which branches the run took."""

import edgecolor
from edgecolor_invariants import CFan, Monitor, collection_weight, events
from edgecolor_reference.choices import ReplayChooser
from tests.support.start_states import START_STATES

_LIVE = (events.FillStructures, events.EmptyStructures)


def record_branch(branch, checks="final"):
    """A run that takes this branch, from its start state."""
    (found,) = (state.example for state in START_STATES if state.branch == branch)
    return record(found.edges, found.colors, ReplayChooser(found.choices), checks)


def record(edges, colors, choices, checks="final", procedure="color-many"):
    """The events of one call, as a trace would hold them."""
    log, graph = [], edgecolor.LabeledGraph(range(max(map(max, edges)) + 1), edges)
    edgecolor.extend(graph, colors, procedure, checks, choices, observer=log.append)
    return [event for event in log if not isinstance(event, _LIVE)]


def branches_taken(log):
    """The cases that the run names, and the finer branches that its states show."""
    monitor, steps = Monitor(log[0]), []
    for event in log[1:]:
        if not isinstance(event, events.Call):
            steps.append((event, monitor.snapshot()))
        monitor(event)
    taken = {event.name for event in log if isinstance(event, events.Case)}
    for index in range(len(steps)):
        taken.update(_finer(steps[index:]))
    return taken


def _finer(rest):
    event, state = rest[0]
    if event == events.Case("merge-fans/IV"):
        survives = isinstance(rest[1][0], events.RemoveLeaf)
        yield f"merge-fans/IV, the u-fan {'survives' if survives else 'degenerates'}"
    elif event == events.Case("disconnect-vertex/1"):
        fan = next(fan for fan in state.fans if fan.center == rest[1][0].center)
        yield f"disconnect-vertex/1 on a {'c' if isinstance(fan, CFan) else 'u'}-fan"
    elif event == events.Case("disconnect-vertex/3b") and rest[2][1].damaged is not None:
        yield "disconnect-vertex/3b, and its flip damages another fan"
    elif event == events.Return("activate-u-fan") and isinstance(rest[1][0], events.Enqueue):
        yield "activate-u-fan, the fan survives"
    elif isinstance(event, events.PickFan):
        end = next(i for i, (e, _) in enumerate(rest) if e == events.Return("disconnect-vertex"))
        iteration, after = [e for e, _ in rest[:end]], rest[end][1]
        if sum(isinstance(e, events.ExtendPath) for e in iteration) >= 2:
            yield "disconnect-vertex/3 twice in one call"
        colored = sum(isinstance(e, events.ColorEdge) for e in iteration)
        if collection_weight(state.fans) - collection_weight(after.fans) >= colored + 5:
            yield "one iteration loses r+5 centers and leaves"
    elif isinstance(event, events.Case) and event.name in _ALSO_CALLED:
        yield _ALSO_CALLED[event.name]


_ALSO_CALLED = {
    "make-collection-fan/2": "make-collection-fan step 2",
    "activate-u-fan/own-leaf": "activate-u-fan, the path ends at its own leaf",
    "disconnect-vertex/replace-leaf": (
        "disconnect-vertex/3, the chosen leaf is on P and is replaced"
    ),
}
