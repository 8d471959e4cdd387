"""The coloring, μ and each D, driven by any sequence of operations beside a naive model."""

import pytest
from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from edgecolor import strategies
from edgecolor_invariants import CFan
from edgecolor_reference.missing import MissingColors
from tests.properties.support import (
    DICTIONARIES,
    coloring_of,
    edge_between,
    missing,
    pick,
    to_reference,
    uncolored,
)


class DictionaryMachine(RuleBasedStateMachine):
    """The model is a dict."""

    def __init__(self, kind):
        super().__init__()
        self.make, self.model = DICTIONARIES[kind], {}

    @initialize(vertices=st.integers(1, 6), palette=st.integers(1, 6), capacity=st.integers(1, 8))
    def begin(self, vertices, palette, capacity):
        self.real, self.capacity = self.make(vertices, palette, capacity), capacity
        self.keys = {(v, color) for v in range(vertices) for color in range(1, palette + 1)}

    @precondition(lambda self: len(self.model) < min(self.capacity, len(self.keys)))
    @rule(data=st.data(), edge=st.integers(0, 99))
    def insert(self, data, edge):
        key = pick(data, self.keys - self.model.keys())
        self.real.insert(*key, edge)
        self.model[key] = edge

    @rule(data=st.data(), present=st.booleans())
    def delete(self, data, present):
        key = pick(data, self.model if present and self.model else self.keys)
        self.real.delete(*key)
        self.model.pop(key, None)

    @invariant()
    def agrees(self):
        assert len(self.real) == len(self.model)
        assert all(self.real.search(*key) == self.model.get(key) for key in self.keys)


class MuMachine(RuleBasedStateMachine):
    """The model is the list of all missing colors, those above deg(v)+1 included."""

    COLORS = range(1, 9)

    @initialize(degree=st.integers(0, 6), present=st.sets(st.sampled_from(COLORS)))
    def begin(self, degree, present):
        self.real, self.limit = MissingColors(degree, present), degree + 1
        self.model = [color for color in self.COLORS if color not in present]

    @rule(color=st.sampled_from(COLORS))
    def toggle(self, color):
        for structure in (self.real, self.model):
            (structure.remove if color in self.model else structure.append)(color)

    @invariant()
    def agrees(self):
        listed = [color for color in self.model if color <= self.limit]
        assert [color for color, _ in zip(self.real, range(99), strict=False)] == listed
        assert [color for color in self.COLORS if color in self.real] == sorted(listed)


class ColoringMachine(RuleBasedStateMachine):
    """The model is a list of colors, from which everything else is worked out afresh."""

    @initialize(
        state=strategies.partial_colorings(min_vertices=3, max_vertices=6, min_uncolored=1),
        dictionary=st.sampled_from(list(DICTIONARIES)),
    )
    def begin(self, state, dictionary):
        self.real = coloring_of(state, dictionary=dictionary)
        self.graph, self.model = state.graph, list(state.colors)
        self.vertices = {vertex for edge in self.graph for vertex in edge}

    def missing(self, vertex):
        return missing(self.graph, self.model, vertex)

    def edges_at(self, vertex):
        return [edge for edge, ends in enumerate(self.graph) if vertex in ends]

    @rule(data=st.data())
    def color_or_uncolor(self, data):
        edge = pick(data, range(len(self.model)))
        if self.model[edge] is not None:
            self.real.uncolor(edge)
            self.model[edge] = None
        elif free := set.intersection(*map(self.missing, self.graph.edges[edge])):
            self.model[edge] = pick(data, free)
            self.real.color(edge, self.model[edge])

    @rule(data=st.data())
    def flip(self, data):
        start = pick(data, self.vertices)
        alpha = pick(data, self.missing(start))
        beta = pick(data, set(range(1, self.graph.max_degree + 2)) - {alpha})
        reached, edges = {start}, set()
        for _ in self.vertices:
            edges = {e for v in reached for e in self.edges_at(v) if self.model[e] in (alpha, beta)}
            reached = reached.union(*(self.graph.edges[edge] for edge in edges))
        for edge in edges:
            self.model[edge] = alpha + beta - self.model[edge]
        path = self.real.flip_path_from(start, alpha, beta)
        assert (set(path.vertices), set(path.edges)) == (reached, edges)

    @precondition(lambda self: None in self.model)
    @rule(data=st.data())
    def shift(self, data):
        center, *leaves = data.draw(
            st.permutations(self.graph.edges[pick(data, uncolored(self.model))])
        )
        while following := {
            sum(self.graph.edges[edge]) - center
            for edge in self.edges_at(center)
            if self.model[edge] in self.missing(leaves[-1])
        } - set(leaves):
            leaves.append(pick(data, following))
        fan = to_reference(self.real, CFan(min(self.missing(center)), center, leaves))
        j = pick(data, range(len(leaves)))
        spokes = [edge_between(self.graph, center, leaf) for leaf in leaves[: j + 1]]
        moved = [*(self.model[edge] for edge in spokes[1:]), None]
        for edge, color in zip(spokes, moved, strict=True):
            self.model[edge] = color
        assert self.real.shift(fan, leaves[j]) == spokes[-1]

    @invariant()
    def agrees(self):
        assert self.real.colors == self.model
        assert sorted(self.real.uncolored) == sorted(uncolored(self.model))
        assert len(self.real.dictionary) == 2 * (len(self.model) - self.model.count(None))
        for vertex in self.vertices:
            edge_of = {self.model[edge]: edge for edge in self.edges_at(vertex)}
            absent, limit = sorted(self.missing(vertex)), len(self.edges_at(vertex)) + 1
            assert sorted(self.real.missing_colors(vertex)) == absent
            assert sorted(self.real.mu[vertex]) == [color for color in absent if color <= limit]
            for color in range(1, self.graph.max_degree + 2):
                assert self.real.edge_colored(color, vertex) == edge_of.get(color)


def drive(machine, **options):
    run_state_machine_as_test(machine, settings=settings(stateful_step_count=20, **options))


@pytest.mark.parametrize("kind", DICTIONARIES)
def test_d_is_a_dict(kind):
    drive(lambda: DictionaryMachine(kind))


def test_mu_is_a_list():
    drive(MuMachine)


def test_the_coloring_keeps_its_structures_in_step():
    drive(ColoringMachine)
