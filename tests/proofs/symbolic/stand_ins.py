"""Specifications of the containers under `Coloring`, which work on symbolic colors.

The real ones index arrays by color, so CrossHair would have to try the colors one by one. Each
stand-in adds the real container's precondition to `duties`, for the harness to prove.
"""

from tests.proofs.symbolic.unknowns import every, negated

UNCOLORED = 0


class Fields:
    """A list in which the integer `blank` stands for `None`. It forks only where it is read."""

    def __init__(self, values, blank):
        self.values, self._blank = list(values), blank

    def __getitem__(self, index):
        return None if self.values[index] == self._blank else self.values[index]

    def __setitem__(self, index, value):
        self.values[index] = self._blank if value is None else value


class UncoloredEdges:
    """The bag of uncolored edges."""

    def __init__(self, colors, duties):
        self._colors, self._duties, self._changed = colors, duties, {}

    def holds(self, edge):
        return self._changed[edge] if edge in self._changed else self._colors[edge] == UNCOLORED

    def add(self, edge):
        self._duties.append(negated(self.holds(edge)))
        self._changed[edge] = True

    def remove(self, edge):
        self._duties.append(self.holds(edge))
        self._changed[edge] = False

    def __contains__(self, edge):
        return self.holds(edge)

    def agrees_with(self, colors, recolored):
        edges = sorted({*recolored, *self._changed})
        return every(self.holds(edge) == (colors[edge] == UNCOLORED) for edge in edges)


class Mu:
    """μ(v), followed for one color. That `probe` is unknown, so it speaks for every color."""

    def __init__(self, probe, listed, duties):
        self._probe, self.listed, self._duties = probe, listed, duties

    def append(self, color):
        hit = color == self._probe
        self._duties.append(negated(hit & self.listed))
        self.listed |= hit

    def remove(self, color):
        missed = color != self._probe
        self._duties.append(missed | self.listed)
        self.listed &= missed


class Table:
    """D. `key_of[v][e]` is the color under which the edge e is stored at v, or 0."""

    def __init__(self, incident, colors, duties, find):
        self.key_of = [{edge: colors[edge] for edge in edges} for edges in incident]
        self._duties, self._find = duties, find

    def search(self, vertex, color):
        return self._find(self.key_of[vertex], color)

    def insert(self, vertex, color, edge):
        keys = self.key_of[vertex]
        self._duties.append(every(key != color for key in keys.values()) & (keys[edge] == 0))
        keys[edge] = color

    def delete(self, vertex, color):
        keys = self.key_of[vertex]
        # The very same object is an equal one, and the solver need not be asked.
        same = [edge for edge, key in keys.items() if key is color]
        if (edge := same[0] if same else self.search(vertex, color)) is not None:
            keys[edge] = 0
