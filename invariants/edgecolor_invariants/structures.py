"""An implementation's color fields, μ and D agree with the coloring (§6, Appendix A).

These are the only checkers that look inside an implementation, and they only read.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import islice
from typing import Protocol

from edgecolor_invariants.graph import Changes, Color, ColoredGraph, Edge, Vertex
from edgecolor_invariants.violations import InvariantViolation

__all__ = [
    "DictionaryView",
    "MuView",
    "Structures",
    "check_color_fields",
    "check_dictionary",
    "check_mu",
]


class MuView(Protocol):
    """μ(v). A list or a set will do."""

    def __contains__(self, color: Color, /) -> bool: ...

    def __iter__(self) -> Iterator[Color]: ...


class DictionaryView(Protocol):
    """D."""

    def search(self, vertex: Vertex, color: Color, /) -> Edge | None:
        """The edge at the vertex with this color."""

    def __len__(self) -> int: ...


class Structures(Protocol):
    """What an implementation lets the monitor read."""

    @property
    def colors(self) -> Sequence[Color | None]:
        """The color field of every edge."""

    @property
    def mu(self) -> Mapping[Vertex, MuView]:
        """μ(v) for every vertex of the subgraph."""

    @property
    def dictionary(self) -> DictionaryView:
        """D."""


def check_color_fields(
    graph: ColoredGraph, fields: Sequence[Color | None], edges: Iterable[Edge] | None = None
) -> None:
    """The stored colors of `edges` (by default, of all) are the graph's."""
    colors = graph.colors
    for edge in colors if edges is None else edges:
        if fields[edge] != colors[edge]:
            raise _field_fault(graph, edge, fields[edge])


def check_mu(graph: ColoredGraph, mu: Mapping[Vertex, MuView]) -> None:
    """μ(v) lists M(v) ∩ [deg(v)+1] at every vertex."""
    for vertex, degree in graph.degree.items():
        present, missing = graph.edges_at[vertex], []
        for color in range(1, degree + 2):
            if color not in present:
                missing.append(color)
        listed = sorted(islice(mu[vertex], degree + 2))  # a broken list may never end
        if listed != missing:
            surplus = Counter(listed)
            surplus.subtract(missing)
            raise _mu_fault(graph, vertex, next(c for c in surplus if surplus[c] != 0))


def check_dictionary(graph: ColoredGraph, dictionary: DictionaryView) -> None:
    """D has both entries of every colored edge, and counts no others."""
    search = dictionary.search
    for vertex, edge_of in graph.edges_at.items():
        for color, edge in edge_of.items():
            if search(vertex, color) != edge:
                raise _dictionary_fault(graph, vertex, color)
    check_dictionary_size(graph, dictionary, 2 * (len(graph.colors) - len(graph.uncolored)))


def check_dictionary_size(graph: ColoredGraph, dictionary: DictionaryView, size: int) -> None:
    """D has this many entries."""
    if len(dictionary) != size:
        sentence = "D should have {expected} entries, but has {found}"
        raise graph.fault("dictionary", sentence, expected=size, found=len(dictionary))


def check_entries(graph: ColoredGraph, structures: Structures, old: Changes) -> None:
    """The fields, D and μ are right wherever these edges, which had the `old` colors, changed."""
    fields, search, mu = structures.colors, structures.dictionary.search, structures.mu
    for edge, freed in old.items():
        taken = graph.colors[edge]
        if fields[edge] != taken:
            raise _field_fault(graph, edge, fields[edge])
        for vertex in graph.ends[edge]:
            if freed and freed not in graph.edges_at[vertex]:  # else another edge has taken it
                if search(vertex, freed) is not None:
                    raise _dictionary_fault(graph, vertex, freed)
                if (freed in mu[vertex]) != (freed <= graph.degree[vertex] + 1):
                    raise _mu_fault(graph, vertex, freed)
            if taken and search(vertex, taken) != edge:
                raise _dictionary_fault(graph, vertex, taken)
            if taken and taken in mu[vertex]:
                raise _mu_fault(graph, vertex, taken)


def _field_fault(graph: ColoredGraph, edge: Edge, stored: Color | None) -> InvariantViolation:
    sentence = "edge {e[0]} should store {c[0]}, but stores {c[1]}"
    return graph.fault("color-fields", sentence, e=[edge], c=[graph.colors[edge], stored])


def _mu_fault(graph: ColoredGraph, vertex: Vertex, color: Color) -> InvariantViolation:
    return graph.fault("mu", "μ({v[0]}) is wrong about color {c[0]}", v=[vertex], c=[color])


def _dictionary_fault(graph: ColoredGraph, vertex: Vertex, color: Color) -> InvariantViolation:
    sentence = "D is wrong about color {c[0]} at vertex {v[0]}"
    return graph.fault("dictionary", sentence, v=[vertex], c=[color])
