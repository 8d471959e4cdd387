"""Activate-u-Fan and the four cases of Merge-Fans (§9)."""

from edgecolor_reference.color_many.activate import activate_u_fan
from edgecolor_reference.color_many.build import merge_fans
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.fans import UFan
from tests.proofs.symbolic.unknowns import every, negated
from tests.proofs.symbolic.world import World


def u_fan_activation(unknowns, n, up_to_renaming=False):
    """One edge of the fan gets α, and the leaves that can stay form a u-fan."""
    world = World(unknowns, n, up_to_renaming)
    # The center's edge of color α needs one vertex outside the fan.
    center, *leaves = world.new_vertices(unknowns.pick(range(3, n)))
    alpha, beta = world.any_color(), world.any_color(missing_at=center)
    fan = world.any_u_fan(alpha, center, leaves)
    collection = _collection_of(world, fan)

    activate_u_fan(collection, fan, beta)

    removed = [leaf for leaf in leaves if leaf not in fan.leaves]
    used = [leaf for leaf in removed if world.color(center, leaf) == alpha]
    return every(
        [
            world.is_sound(),
            len(used) == 1 and len(removed) <= 2,
            world.colored_set_changed_by(gained=[world.edge(center, leaf) for leaf in used]),
            *(negated(world.misses(leaf, alpha)) for leaf in removed),
            _is_one_u_fan(world, collection, center, set(leaves) - set(removed)),
        ]
    )


def merge_fans_1(unknowns, n):
    """F ends at the center of a c-fan: the edge between the centers gets α, and F′ goes."""
    merge = _Merge(unknowns, n, with_u_fan=False, at_center=True)
    return merge.is_sound() & merge.has_colored_an_edge() & (not merge.collection.fan_of)


def merge_fans_2(unknowns, n):
    """F ends at a leaf of a c-fan: the two centers become the leaves of a u-fan."""
    merge = _Merge(unknowns, n, with_u_fan=False, at_center=False)
    leaves = {merge.fan.center, merge.other.center}
    return every(
        [
            merge.is_sound(),
            merge.has_moved_the_uncolored_edges_of(merge.fan, merge.other),
            _is_one_u_fan(merge.world, merge.collection, merge.shared, leaves),
        ]
    )


def merge_fans_3(unknowns, n):
    """F ends at the center of a u-fan, which gains F's center as a leaf."""
    merge = _Merge(unknowns, n, with_u_fan=True, at_center=True)
    leaves = {merge.fan.center, *merge.other_leaves}
    return every(
        [
            merge.is_sound(),
            merge.has_moved_the_uncolored_edges_of(merge.fan),
            _is_one_u_fan(merge.world, merge.collection, merge.shared, leaves),
        ]
    )


def merge_fans_4(unknowns, n):
    """F ends at a leaf of a u-fan: that edge of F gets α, and F′ stays if two leaves do."""
    merge = _Merge(unknowns, n, with_u_fan=True, at_center=False)
    leaves = set(merge.other_leaves) - {merge.shared}
    if len(leaves) < 2:
        rest = not merge.collection.fan_of
    else:
        rest = _is_one_u_fan(merge.world, merge.collection, merge.other.center, leaves)
    return merge.is_sound() & merge.has_colored_an_edge() & rest


class _Merge:
    """Merge-Fans, run on two fans of any sizes that share only the last leaf of F."""

    def __init__(self, unknowns, n, *, with_u_fan, at_center):
        world = self.world = World(unknowns, n)
        alpha = self.alpha = world.any_color()
        size = unknowns.pick(range(3 if with_u_fan else 2, n))
        other_center, *self.other_leaves = world.new_vertices(size)
        self.shared = other_center if at_center else unknowns.pick(self.other_leaves)
        center, *leaves = world.new_vertices(unknowns.pick(range(1, n - size + 1)))
        self.fan = world.any_c_fan(alpha, center, [*leaves, self.shared])
        if with_u_fan:
            self.other = world.any_u_fan(alpha, other_center, self.other_leaves)
        else:  # primed or not; Lemma 15 gives that no leaf misses α
            self.other = world.any_c_fan(alpha, other_center, self.other_leaves)
            unknowns.assume(every(negated(world.misses(x, alpha)) for x in self.other_leaves))
        self.collection = _collection_of(world, self.other)

        merge_fans(self.collection, self.fan, self.other)

    def is_sound(self):
        """Besides, only edges of the two c-fans change, so no third fan can be harmed."""
        shiftable = [] if isinstance(self.other, UFan) else self.other.edges
        return self.world.is_sound() & self.world.only_changed(self.fan.edges + shiftable)

    def has_colored_an_edge(self):
        has_alpha = self.world.color(self.fan.center, self.shared) == self.alpha
        return has_alpha & self.world.colored_set_changed_by(gained=self.fan.edges[:1])

    def has_moved_the_uncolored_edges_of(self, *fans):
        moved = [fan for fan in fans if fan.leaves[0] != self.shared]
        return self.world.colored_set_changed_by(
            gained=[fan.edges[0] for fan in moved],
            lost=[self.world.edge(fan.center, self.shared) for fan in moved],
        )


def _collection_of(world, fan):
    collection = Collection(world.coloring, fan.alpha)
    collection.add(fan)
    return collection


def _is_one_u_fan(world, collection, center, leaves):
    fan = collection.fan_of.get(center)
    is_recorded = (
        isinstance(fan, UFan)
        and fan.center == center
        and collection.fan_of == dict.fromkeys([center, *leaves], fan)
        and sorted(fan.leaves) == sorted(leaves)
        and fan.edge_to == {leaf: world.edge(center, leaf) for leaf in leaves}
    )
    alpha = collection.alpha
    return is_recorded and (fan.alpha == alpha) & world.is_u_fan(alpha, center, sorted(leaves))
