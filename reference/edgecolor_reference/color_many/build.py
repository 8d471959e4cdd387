"""Step 2 of Color-Many: Build-Collection, Make-Collection-Fan and Merge-Fans (§9)."""

from edgecolor_reference.bag import Bag
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.color_one import grow_or_prime
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.fans import CFan, Fan, UFan
from edgecolor_reference.kinds import Color, Edge, Vertex
from edgecolor_reference.run import procedure

__all__ = ["build_collection", "make_collection_fan", "merge_fans"]


@procedure
def build_collection(coloring: Coloring, alpha: Color, i_alpha: list[Vertex]) -> Collection:
    """Try to build a fan around each vertex of I_α, in O(m) time (Lemmas 15 and 16)."""
    run, collection = coloring.run, Collection(coloring, alpha)
    waiting = Bag(i_alpha)  # S
    while waiting:
        center = run.choose("vertex of S", waiting)
        waiting.remove(center)
        edge = run.choose("uncolored edge", coloring.graph.uncolored_edges_at(center))
        make_collection_fan(collection, center, edge, waiting)
    return collection


@procedure
def make_collection_fan(
    collection: Collection, center: Vertex, edge: Edge, waiting: Bag[Vertex]
) -> None:
    """Grow a c-fan until it meets another fan, reaches a leaf that misses α, or is primed."""
    # The paper returns the new fan, and so adds the u-fan of Case II twice. Here each new fan
    # is added where it is finished.
    coloring, alpha = collection.coloring, collection.alpha
    assert coloring.is_missing(alpha, at=center)
    fan = CFan(collection.run, alpha, center, edge)
    while fan.beta is None:
        last = fan.leaves[-1]
        if last in collection.fan_of:  # step 1
            merge_fans(collection, fan, collection.fan_of[last])
            return
        if coloring.is_missing(alpha, at=last):  # step 2
            collection.run.case("make-collection-fan/2")
            coloring.color(coloring.shift(fan, last), alpha)
            if last in waiting:
                waiting.remove(last)
            return
        grow_or_prime(coloring, fan)  # step 3
    collection.add(fan)


@procedure
def merge_fans(collection: Collection, fan: CFan, other: Fan) -> None:
    """Resolve the overlap of F, at its last leaf, with the fan F' of the collection."""
    # In Cases I, II and IV the paper changes the coloring first and the collection second. The
    # reverse order ends in the same state, and leaves an α-collection after every mutation.
    run, coloring, alpha = collection.run, collection.coloring, collection.alpha
    shared = fan.leaves[-1]
    edge = coloring.shift(fan, shared)
    if isinstance(other, CFan) and shared == other.center:
        run.case("merge-fans/I")
        collection.discard(other)
        coloring.color(edge, alpha)
    elif isinstance(other, CFan):
        run.case("merge-fans/II")
        collection.discard(other)
        other_edge = coloring.shift(other, shared)
        collection.add(UFan(alpha, shared, {other.center: other_edge, fan.center: edge}))
    elif shared == other.center:
        run.case("merge-fans/III")
        collection.add_leaf(other, fan.center, edge)
    else:
        run.case("merge-fans/IV")
        if len(other.leaves) == 2:  # it would be degenerate without this leaf
            collection.discard(other)
        else:
            collection.remove_leaf(other, shared)
        coloring.color(edge, alpha)
