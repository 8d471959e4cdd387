"""Any proper partial coloring of K_n, with any number of colors, under the real `Coloring`.

An integer other than 0 is a color. The procedures reach new edges only through their colors, so to
them an absent edge is an uncolored one, and K_n stands for every simple graph on up to n vertices.
"""

from itertools import combinations, pairwise

from edgecolor_reference.coloring import Coloring
from edgecolor_reference.fans import CFan, UFan
from edgecolor_reference.run import Run
from tests.proofs.symbolic.stand_ins import UNCOLORED, Fields, Mu, Table, UncoloredEdges
from tests.proofs.symbolic.unknowns import every, some


class World:
    """The state that a harness starts from, and the paper's definitions as formulas about it.

    With `up_to_renaming`, a search that leads to a vertex not met before leads to the lowest one.
    That leaves out only inputs that differ from another in the names of their vertices.
    """

    def __init__(self, unknowns, n, up_to_renaming=False):
        self.unknowns, self.vertices = unknowns, range(n)
        self.ends = list(combinations(self.vertices, 2))
        self.incident = [[e for e, uv in enumerate(self.ends) if v in uv] for v in self.vertices]
        self._named = 0
        self._met = 0 if up_to_renaming else n

        self._outside = unknowns.integer()  # any number outside the palette, whatever that is
        self.before = [unknowns.integer() for _ in self.ends]
        self.fields = Fields(self.before, UNCOLORED)
        self.colors = self.fields.values  # live
        unknowns.assume(self._is_proper_around(range(len(self.ends))))

        self._probe, self._duties = self.any_color(), []
        self._mu = _OnDemand(self._first_mu)
        self._table = Table(self.incident, self.before, self._duties, self._find)
        self._uncolored = UncoloredEdges(self.before, self._duties)
        self.run = Run(self.ends, self.fields, unknowns.choose)
        self.coloring = _Coloring(self, self._table, self._mu, self._uncolored)

    # Inputs

    def new_vertices(self, count):
        """Vertices for the harness to give roles to. K_n is symmetric, so any will do."""
        first, self._named = self._named, self._named + count
        self._met = max(self._met, self._named)
        return list(self.vertices[first : self._named])

    def any_color(self, missing_at=None):
        color = self.unknowns.integer()
        is_missing = missing_at is None or self.misses(missing_at, color)
        self.unknowns.assume(every([color != UNCOLORED, color != self._outside, is_missing]))
        return color

    def any_c_fan(self, alpha, center, leaves):
        fan = CFan(self.run, alpha, center, self.edge(center, leaves[0]))
        for leaf in leaves[1:]:
            fan.append(leaf, self.edge(center, leaf))
        self.unknowns.assume(self.is_c_fan(alpha, center, leaves))
        return fan

    def any_u_fan(self, alpha, center, leaves):
        self.unknowns.assume(self.is_u_fan(alpha, center, leaves))
        return UFan(alpha, center, {leaf: self.edge(center, leaf) for leaf in leaves})

    # Definitions

    def edge(self, u, v):
        return self.ends.index((min(u, v), max(u, v)))

    def color(self, u, v):
        return self.colors[self.edge(u, v)]

    def misses(self, vertex, color):
        return every(self.colors[edge] != color for edge in self.incident[vertex])

    def missed(self, vertex, color):
        """`misses`, at the start."""
        return every(self.before[edge] != color for edge in self.incident[vertex])

    def is_c_fan(self, alpha, center, leaves):
        """Definition 5."""
        links = (
            (self.color(center, leaf) != UNCOLORED) & self.misses(last, self.color(center, leaf))
            for last, leaf in pairwise(leaves)
        )
        distinct = len({center, *leaves}) == 1 + len(leaves)
        starts_uncolored = self.color(center, leaves[0]) == UNCOLORED
        return distinct & self.misses(center, alpha) & starts_uncolored & every(links)

    def is_primed(self, beta, center, leaves):
        """What Definition 6 adds."""
        on_the_fan = some(self.color(center, leaf) == beta for leaf in leaves)
        return self.misses(leaves[-1], beta) & (self.misses(center, beta) | on_the_fan)

    def is_u_fan(self, alpha, center, leaves):
        """Definition 11, but for the number of leaves."""
        has_alpha = some(self.colors[edge] == alpha for edge in self.incident[center])
        spokes = ((self.color(center, x) == UNCOLORED) & self.misses(x, alpha) for x in leaves)
        return has_alpha & every(spokes)

    # Results

    def written(self):
        """The edges whose color may have changed."""
        return [edge for edge, old in enumerate(self.before) if self.colors[edge] is not old]

    def only_changed(self, edges):
        return every(self.colors[e] == self.before[e] for e in self.written() if e not in edges)

    def colored_set_changed_by(self, gained=(), lost=()):
        """These edges gained a color, those lost one, and every other is colored if it was."""
        conditions = []
        for edge in sorted({*self.written(), *gained, *lost}):
            had, has = self.before[edge] != UNCOLORED, self.colors[edge] != UNCOLORED
            if edge in gained or edge in lost:
                conditions.append((had == (edge in lost)) & (has == (edge in gained)))
            else:
                conditions.append(had == has)
        return every(conditions)

    def is_sound(self):
        """The coloring is proper and in the palette, and the containers were kept in step."""
        written = self.written()
        touched = sorted({*self._mu, *(vertex for edge in written for vertex in self.ends[edge])})
        mu = (self._mu[v].listed == self.misses(v, self._probe) for v in touched)
        keys = (
            key == self.colors[edge]
            for at_vertex in self._table.key_of
            for edge, key in at_vertex.items()
            if key is not self.colors[edge]
        )
        uncolored = self._uncolored.agrees_with(self.colors, written)
        return every([self._is_proper_around(written), *mu, *keys, uncolored, *self._duties])

    def _is_proper_around(self, edges):
        colors, conditions = self.colors, []
        for i, edge in enumerate(edges):
            color, (u, v) = colors[edge], self.ends[edge]
            rivals = (e for e in self.incident[u] + self.incident[v] if e not in edges[: i + 1])
            barred = [self._outside, *(colors[rival] for rival in rivals)]
            conditions.append((color == UNCOLORED) | every(other != color for other in barred))
        return every(conditions)

    def _first_mu(self, vertex):
        return Mu(self._probe, self.missed(vertex, self._probe), self._duties)

    def _find(self, key_of, color):
        """The edge with this key. The edges of one vertex come in the order of their far ends."""
        for edge, key in key_of.items():
            far = self.ends[edge][1]
            if far > self._met:
                self.unknowns.assume(key != color)
            elif key == color:
                self._met = max(self._met, far + 1)
                return edge
        return None


class _OnDemand(dict):
    def __init__(self, make):
        self._make = make

    def __missing__(self, key):
        return self.setdefault(key, self._make(key))


class _Coloring(Coloring):
    """The real operations, over the stand-ins."""

    def __init__(self, world, table, mu, uncolored):
        self._world, self.run, self.colors = world, world.run, world.fields
        self.dictionary, self.mu, self.uncolored = table, mu, uncolored

    def missing_colors(self, vertex):
        """One symbolic color stands for all of M(v)."""
        return [self._world.any_color(missing_at=vertex)]
