"""Step 3 of Color-Many: Activate-Collection and Activate-u-Fan (§9)."""

from edgecolor_invariants.events import PickFan
from edgecolor_reference.bag import Bag
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.color_many.disconnect import disconnect_vertex
from edgecolor_reference.color_one import activate_c_fan
from edgecolor_reference.fans import CFan, Fan, UFan
from edgecolor_reference.kinds import Color
from edgecolor_reference.run import procedure

__all__ = ["activate_collection", "activate_next_fan", "activate_u_fan"]


@procedure
def activate_collection(collection: Collection) -> None:
    """Activate or discard every fan, one color β at a time, in O(m) time (Lemmas 21 and 22)."""
    queues = collection.queues
    queues.order_stages(collection.alpha)
    for fan in collection.fans():
        queues.place(fan)
    for stage, beta in enumerate(queues.order):
        queue = queues.begin_stage(stage)
        while queue:
            activate_next_fan(collection, queue, beta)
    assert not collection.fan_of


def activate_next_fan(collection: Collection, queue: Bag[Fan], beta: Color) -> None:
    """One iteration. For its r ≥ 1 edges, at most r+6 c-fans and u-fan leaves go (Lemma 23)."""
    run, queues = collection.run, collection.queues
    fan = run.choose("fan", queue)
    run.report(PickFan, fan.center)
    if isinstance(fan, CFan):
        activate_c_fan(collection.coloring, fan)
        collection.discard(fan)
    else:
        activate_u_fan(collection, fan, beta)
        if len(fan.leaves) < 2:
            collection.discard(fan)
        else:
            queues.place(fan)  # β is no longer missing at its center
    disconnect_vertex(collection, fan.center, beta)


@procedure
def activate_u_fan(collection: Collection, fan: UFan, beta: Color) -> None:
    """Free α at the center, and color one of the fan's edges by it."""
    run, coloring = collection.run, collection.coloring
    run.case("activate-u-fan")
    assert len(fan.leaves) >= 2
    path = coloring.flip_path_from(fan.center, beta, fan.alpha)
    if path.end in fan.leaves:  # α is no longer missing there
        run.case("activate-u-fan/own-leaf")
        collection.remove_leaf(fan, path.end)
    # The paper colors the edge and then removes the leaf; this way no fan holds a colored edge.
    edge = collection.remove_leaf(fan, run.choose("leaf", fan.leaves))
    coloring.color(edge, fan.alpha)
