"""Naive definitions that owe nothing to the checkers, and the reference set up on a drawn state."""

from hypothesis import strategies as st

from edgecolor_invariants import CFan, UFan
from edgecolor_reference import fans
from edgecolor_reference.choices import choose_first
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.dictionary import FlatDictionary, HashDictionary, TwoLevelDictionary
from edgecolor_reference.run import Run
from edgecolor_reference.subgraph import Subgraph

DICTIONARIES = {
    "two-level": TwoLevelDictionary,
    "flat": lambda vertices, palette, capacity: FlatDictionary(vertices, palette),
    "hash": lambda vertices, palette, capacity: HashDictionary(palette),
}


def present(graph, colors, vertex):
    return [c for edge, c in zip(graph, colors, strict=True) if vertex in edge and c is not None]


def missing(graph, colors, vertex):
    return set(range(1, graph.max_degree + 2)) - set(present(graph, colors, vertex))


def uncolored(colors):
    return {edge for edge, color in enumerate(colors) if color is None}


def assert_proper(graph, colors, palette=None):
    allowed = set(range(1, (graph.max_degree + 1 if palette is None else palette) + 1))
    for vertex in range(graph.vertices):
        at_vertex = present(graph, colors, vertex)
        assert len(set(at_vertex)) == len(at_vertex)
        assert set(at_vertex) <= allowed


def edge_between(graph, u, v):
    return next(position for position, edge in enumerate(graph) if set(edge) == {u, v})


def pick(data, options):
    return data.draw(st.sampled_from(sorted(options)))


def subgraph_of(graph, colors=None, chooser=choose_first):
    """The chooser makes the uniform draws too."""
    colors = [None] * len(graph) if colors is None else list(colors)
    return Subgraph.whole(Run(graph.edges, colors, chooser, chooser))


def coloring_of(state, chooser=choose_first, dictionary="two-level"):
    """The reference's structures for a drawn partial coloring. No monitor is listening."""
    graph, colors = state
    empty = DICTIONARIES[dictionary](graph.vertices, graph.max_degree + 1, 2 * len(graph))
    return Coloring(subgraph_of(graph, colors, chooser), empty)


def to_reference(coloring, fan):
    spokes = {leaf: edge_between(coloring.run.ends, fan.center, leaf) for leaf in fan.leaves}
    if isinstance(fan, UFan):
        return fans.UFan(fan.alpha, fan.center, spokes)
    built = fans.CFan(coloring.run, fan.alpha, fan.center, spokes[fan.leaves[0]])
    for leaf in fan.leaves[1:]:
        built.append(leaf, spokes[leaf])
    built.beta = fan.beta
    return built


def from_reference(fan):
    if isinstance(fan, fans.UFan):
        return UFan(fan.alpha, fan.center, tuple(fan.leaves))
    return CFan(fan.alpha, fan.center, tuple(fan.leaves), fan.beta)
