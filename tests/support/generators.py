"""Seeded random partial colorings: plain ones, and ones shaped to reach Color-Many's rare cases."""

from collections import Counter
from itertools import chain, combinations, count

from edgecolor_reference.choices import RandomChooser


def random_partial_coloring(rng):
    """A graph on up to 12 vertices, with anything from none to nearly all of its edges colored."""
    n, density, share = rng.randint(2, 12), rng.uniform(0.15, 0.7), rng.random()
    edges = [pair for pair in combinations(range(n), 2) if rng.random() < density] or [(0, 1)]
    rng.shuffle(edges)
    wanted = [index > 0 and rng.random() < share for index in range(len(edges))]
    return edges, _color_at_random(rng, edges, wanted)


def hub_partial_coloring(rng):
    """Hubs whose uncolored spokes become u-fans with α = 1, and 1,2-paths that link those fans.

    Each hub has color 1 on an edge that leads on, by colors 2 and 1, to another hub or to a leaf.
    """
    hubs = range(rng.randint(2, 4))
    fresh = count(len(hubs))
    leaves = [(hub, next(fresh)) for hub in hubs for _ in range(rng.randint(3, 4) if hub else 4)]
    colored = dict.fromkeys(leaves)
    open_leaves = rng.sample([leaf for _, leaf in leaves], len(leaves))
    open_hubs = rng.sample(hubs, len(hubs))
    while open_hubs:
        hub, kind = open_hubs.pop(), rng.random()
        if kind < 0.4 and open_hubs:
            colored[hub, open_hubs.pop()] = 1
        else:
            middle = next(fresh)
            colored[hub, middle] = 1
            if kind < 0.9:
                colored[middle, open_leaves.pop()] = 2
    while len(open_leaves) >= 2:
        colored[open_leaves.pop(), open_leaves.pop()] = 2
    # Every other color must be at least as common at incomplete vertices, or α would not be 1.
    for color in (3, 4, 5, 6):
        for _, leaf in rng.sample(leaves, len(hubs)):
            colored[leaf, next(fresh)] = color
    return list(colored), list(colored.values())


def hub_chooser(seed):
    """Random choices, but for α = 1 and the stage of 2 first, wherever those are on offer."""
    at_random = RandomChooser(seed)

    def choose(what, options):
        favorite = {"alpha": 1, "stage": 2}.get(what)
        return favorite if favorite and favorite in options else at_random(what, options)

    return choose


def _color_at_random(rng, edges, wanted):
    palette = max(Counter(chain.from_iterable(edges)).values()) + 1
    taken, colors = set(), []
    for (u, v), want in zip(edges, wanted, strict=True):
        free = [c for c in range(1, palette + 1) if (u, c) not in taken and (v, c) not in taken]
        color = rng.choice(free) if want and free else None
        taken |= {(u, color), (v, color)}
        colors.append(color)
    return colors
