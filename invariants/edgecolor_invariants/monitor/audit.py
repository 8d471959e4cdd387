"""Compares an implementation's own structures (§6) with the monitor's copy of the state."""

from collections import Counter

from edgecolor_invariants.graph import Changes, ColoredGraph
from edgecolor_invariants.structures import (
    Structures,
    check_color_fields,
    check_dictionary,
    check_dictionary_size,
    check_entries,
    check_mu,
)

__all__: list[str] = []


class StructureAudit:
    """Lasts for one Repair, from filling the structures to emptying them."""

    def __init__(self, graph: ColoredGraph, structures: Structures, checks: Counter[str]) -> None:
        self._graph, self._structures, self._checks = graph, structures, checks
        self.check_everything(graph)

    def check_everything(self, graph: ColoredGraph) -> None:
        """Every field, list and entry."""
        self._count()
        check_color_fields(graph, self._structures.colors)
        check_dictionary(graph, self._structures.dictionary)
        check_mu(graph, self._structures.mu)

    def after_change(self, old: Changes) -> None:
        """The entries of the changed edges, under their `old` colors and their new ones."""
        graph, structures = self._graph, self._structures
        self._count()
        check_entries(graph, structures, old)
        colored = len(graph.colors) - len(graph.uncolored)
        check_dictionary_size(graph, structures.dictionary, 2 * colored)

    def finish(self) -> None:
        """The colors stay, and D is empty."""
        check_color_fields(self._graph, self._structures.colors)
        check_dictionary_size(self._graph, self._structures.dictionary, 0)

    def _count(self) -> None:
        checks = self._checks
        checks["color-fields"] += 1
        checks["dictionary"] += 1
        checks["mu"] += 1
