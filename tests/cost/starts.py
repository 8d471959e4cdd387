"""Worst cases of Color-One and Color-Many: a partial coloring, and the choices that steer a run."""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import count

from edgecolor_invariants.events import Stage

ALPHA = 1


@dataclass
class Start:
    """`script` lists, for each kind of choice, the options to take in turn. A fan is given by its
    center. Once a list runs out, the first option is taken."""

    edges: list = field(default_factory=list)
    colors: list = field(default_factory=list)
    script: dict = field(default_factory=lambda: defaultdict(list))

    @classmethod
    def uncolored(cls, edges):
        return cls(edges, [None] * len(edges))

    def chooser(self):
        turns = {what: iter(options) for what, options in self.script.items()}

        def choose(what, options):
            wanted = next(turns.get(what, iter(())), None)
            for option in options:
                if wanted in (None, getattr(option, "center", option)):
                    return option
            raise LookupError(f"the scripted {what}, {wanted}, is not on offer")

        return choose

    def add_path(self, *steps):
        """The arguments are a vertex, a color or `None`, a vertex, and so on."""
        for i in range(1, len(steps), 2):
            self.edges.append((steps[i - 1], steps[i + 1]))
            self.colors.append(steps[i])


def full_star(k):
    """Colors 1..k are taken at one end of the uncolored edge."""
    start = Start()
    for color in None, *range(1, k + 1):
        start.add_path(0, color, len(start.edges) + 1)
    return start


def long_fan(k):
    """A c-fan of k leaves, whose activation flips 2k edges and then shifts the whole fan."""
    start, fresh = Start(), count(k + 2)
    start.add_path(0, None, 1, k + 2, next(fresh))
    for leaf in range(2, k + 2):
        start.add_path(0, leaf, leaf)
        if leaf > 2:
            start.add_path(leaf, ALPHA, next(fresh))
    way_back = [step for _ in range(k) for step in (ALPHA, next(fresh), 2, next(fresh))]
    start.add_path(2, *way_back, ALPHA, 1)
    start.script.update(alpha=[ALPHA], beta=[*range(2, k + 2), 2])
    return start


def growing_path(k):
    """A chain of k u-fans. Case 3 of Disconnect-Vertex extends one P through each in turn."""
    start, fresh, heads = Start(), count(k), []
    for hub in range(k):
        head, second, third, middle = (next(fresh) for _ in range(4))
        for leaf in head, second, third:
            start.add_path(hub, None, leaf)
        start.add_path(hub, ALPHA, middle, *((2, heads[-1]) if heads else ()))
        # These make every other color as common as α at the incomplete vertices.
        for leaf, color in (second, 2), (second, 3), (third, 4), (third, 5):
            start.add_path(leaf, color, next(fresh))
        heads.append(head)
    start.script.update(alpha=[ALPHA], stage=[2], fan=[0], leaf=heads, beta=[3] * k)
    start.script["vertex of S"] = heads
    return start


def busy_hub(k):
    """One u-fan of 5k leaves, which meets k times each of the cases that change it by one leaf.

    Those are Merge-Fans IV, and Cases 2, 3a and 3b of Disconnect-Vertex with the replacement of a
    leaf on P. Each of the 2k stages activates a small c-fan whose path ends at the hub.
    """
    start, fresh, betas = Start(), count(1), count(3)
    script = start.script
    order = script["vertex of S"]

    def new_leaf():
        start.add_path(0, None, leaf := next(fresh))
        return leaf

    def new_c_fan(beta, far_end):
        """Its first leaf gets α in Step 2, and so begins an αβ-path to `far_end`."""
        center, first, beyond = next(fresh), next(fresh), next(fresh)
        start.add_path(center, None, first, None, beyond, beta, far_end)
        later.extend([beyond, center])
        script["stage"].append(beta)
        script["fan"].append(center)
        script["beta"].append(beta)
        return center

    later, by_alpha = [], new_leaf()  # the hub's edge to this vertex has α
    script["beta"].append(2)  # for the c-fan that the hub's u-fan grows from
    for _ in range(k):  # Case 3b
        new_c_fan(next(betas), by_alpha)
        script["leaf"].append(new_leaf())
    for _ in range(k):  # Case 3a, after a leaf on P is replaced, and then Case 2
        beta, on_p, second, third = next(betas), new_leaf(), next(fresh), next(fresh)
        center = new_c_fan(beta, on_p)
        start.add_path(center, beta, second, ALPHA, next(fresh), beta, by_alpha)
        start.add_path(center, 2, third, ALPHA, next(fresh))
        script["beta"] += [2, beta]
        script["leaf"] += [on_p, by_alpha := new_leaf()]
    for _ in range(k):  # Merge-Fans IV
        later.append(next(fresh))
        start.add_path(later[-1], None, new_leaf())
    for _ in range(k):  # so that the fan stays large
        new_leaf()
    order += [0, *[leaf for hub, leaf in start.edges if hub == 0][1:], *later]
    script["alpha"] = [ALPHA]
    return start


def repeated(example, k):
    """k copies of an example of Color-Many, each steered as the example is.

    Where that leaves α on offer, a colored star of 3k edges makes the palette large as well.
    """
    phases = _choices_by_phase(example)
    n, m, start = example.vertices, len(example.edges), Start()
    for copy in range(k):
        for (u, v), color in zip(example.edges, example.colors, strict=True):
            start.add_path(u + copy * n, color, v + copy * n)
    shift = {"uncolored edge": m, "beta": 0}
    for phase in phases:
        for copy in range(k):
            for what, option in phase:
                if what not in ("alpha", "stage"):
                    start.script[what].append(option + copy * shift.get(what, n))
                elif copy == 0:
                    start.script[what].append(option)
    colored = list(zip(example.edges, example.colors, strict=True))
    incomplete = {vertex for edge, color in colored if color is None for vertex in edge}
    if all(incomplete.isdisjoint(e) for e, color in colored if [color] == start.script["alpha"]):
        for color in range(1, 3 * k + 1):
            start.add_path(k * n, color, k * n + color)
    return start


def _choices_by_phase(example):
    """The options taken before the first stage, and those taken in each stage."""
    phases, positions = [[]], iter(example.choices)

    def choose(what, options):
        option = options[next(positions, 0)]
        phases[-1].append((what, getattr(option, "center", option)))
        return option

    example.run(lambda event: isinstance(event, Stage) and phases.append([]), choices=choose)
    return phases
