"""Checks what a program says of its queues and of P. It need say nothing."""

from itertools import islice

from edgecolor_invariants import events
from edgecolor_invariants.monitor.many.collection import CollectionTracker
from edgecolor_invariants.monitor.many.disconnect import PathTracker
from edgecolor_invariants.monitor.many.queues import is_in_queue
from edgecolor_invariants.violations import InvariantViolation

__all__: list[str] = []

Remark = events.Enqueue | events.FindPath | events.ExtendPath


def refutation(
    remark: Remark, collection: CollectionTracker, path: PathTracker | None
) -> InvariantViolation | None:
    """Why the remark is false at this moment, if it is."""
    graph = collection.graph
    if isinstance(remark, events.Enqueue):
        fan = collection.fans.get(remark.center)
        if fan is not None and is_in_queue(graph, fan, remark.beta):
            return None
        sentence = (
            "`enqueue` puts {v[0]} in the Q_i of {c[0]}, but it centers no c-fan that this color "
            "primes, and no u-fan that misses it"
        )
        return graph.fault("queues", sentence, v=[remark.center], c=[remark.beta])
    if path is None:
        return graph.fault("event-order", "P is reported before the activation is over")
    said, ends = list(remark.vertices), (path.vertices[0], path.vertices[-1])
    if isinstance(remark, events.FindPath):
        if list(path.vertices) in (said, said[::-1]):
            return None
        sentence = "`find-path` does not list P, which runs from {v[0]} to {v[1]} by {n} edges"
        return graph.fault("proposition-17", sentence, v=ends, n=len(path.vertices) - 1)
    if not path.added:
        return graph.fault("proposition-17", "`extend-path` follows no Case 3")
    from_new_end = path.vertices if path.added[-1] == ends[0] else reversed(path.vertices)
    if list(islice(from_new_end, max(len(said), len(path.added) - 1))) in (said, said[::-1]):
        return None
    sentence = "`extend-path` does not list the new stretch of P, from {v[0]} to {v[1]}"
    return graph.fault("proposition-17", sentence, v=[path.added[0], path.added[-1]])
