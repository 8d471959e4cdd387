"""Shift and flip (§6), and Make-Primed-Fan with Activate-c-Fan (§7)."""

from itertools import pairwise

from edgecolor_reference.color_one import activate_c_fan, make_primed_fan
from tests.proofs.symbolic.stand_ins import UNCOLORED
from tests.proofs.symbolic.unknowns import every
from tests.proofs.symbolic.world import World


def shift(unknowns, n):
    """Any c-fan, shifted from any leaf, rotates as §6 says and leaves a c-fan."""
    world = World(unknowns, n)
    center, *leaves = world.new_vertices(unknowns.pick(range(2, n + 1)))
    alpha, j = world.any_color(), unknowns.pick(range(len(leaves)))
    fan = world.any_c_fan(alpha, center, leaves)
    spokes = [world.edge(center, leaf) for leaf in leaves[: j + 1]]

    freed = world.coloring.shift(fan, leaves[j])

    color = world.any_color()
    return every(
        [
            world.is_sound(),
            freed == spokes[j],
            world.colors[spokes[j]] == UNCOLORED,
            *(world.colors[edge] == world.before[after] for edge, after in pairwise(spokes)),
            world.only_changed(spokes),
            world.misses(center, color) == world.missed(center, color),
            world.is_c_fan(alpha, center, leaves[j:]),
        ]
    )


def flip(unknowns, n, up_to_renaming=False):
    """A flip exchanges α and β on a whole path, and changes M(v) at its two ends only."""
    world = World(unknowns, n, up_to_renaming)
    (start,) = world.new_vertices(1)
    alpha, beta = world.any_color(missing_at=start), world.any_color()

    path = world.coloring.flip_path_from(start, alpha, beta)

    def exchanged(old, new):
        return (old == alpha) & (new == beta) | (old == beta) & (new == alpha)

    ends = {start, path.end} if path.edges else set()
    color = world.any_color()
    is_other = (color != alpha) & (color != beta)
    conditions = [
        world.is_sound(),
        path.vertices[0] == start and len(set(path.vertices)) == len(path.vertices),
        path.edges == [world.edge(u, v) for u, v in pairwise(path.vertices)],
        *(exchanged(world.before[edge], world.colors[edge]) for edge in path.edges),
        world.only_changed(path.edges),
    ]
    for vertex in path.vertices:
        leaving = (world.before[e] for e in world.incident[vertex] if e not in path.edges)
        conditions += [(old != alpha) & (old != beta) for old in leaving]
        same = world.misses(vertex, color) == world.missed(vertex, color)
        conditions.append(same == is_other if vertex in ends else same)
    return every(conditions)


def fan_and_activation(unknowns, n, up_to_renaming=False):
    """Lemmas 7 and 8: the fan is a primed c-fan, and activating it colors vx_0 and no more."""
    world = World(unknowns, n, up_to_renaming)
    center, first = world.new_vertices(2)
    edge, alpha = world.edge(center, first), world.any_color(missing_at=center)
    unknowns.assume(world.colors[edge] == UNCOLORED)

    fan = make_primed_fan(world.coloring, center, edge, alpha)
    lemma_7 = every(
        [
            fan.leaves[0] == first,
            world.only_changed([]),
            world.is_c_fan(alpha, center, fan.leaves),
            world.is_primed(fan.beta, center, fan.leaves),
        ]
    )
    activate_c_fan(world.coloring, fan)

    return lemma_7 & world.is_sound() & world.colored_set_changed_by(gained=[edge])
