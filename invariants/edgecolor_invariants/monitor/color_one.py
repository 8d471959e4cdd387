"""Follows one call that must color exactly one edge, for Lemma 8."""

from edgecolor_invariants.colorings import check_color_one
from edgecolor_invariants.graph import ColoredGraph, Edge

__all__: list[str] = []


class ColorOneTracker:
    """`toggled` holds the edges that have a color now or had one before the call, but not both."""

    __slots__ = ("chosen", "toggled")

    def __init__(self, chosen: Edge | None) -> None:
        self.toggled: set[Edge] = set()
        self.chosen = chosen  # that of the first fan that the call has in hand

    def kept_its_promise(self, graph: ColoredGraph) -> bool:
        """The usual verdict, quickly: the chosen edge alone went from uncolored to colored."""
        toggled = self.toggled
        is_chosen = self.chosen in toggled or self.chosen is None
        return len(toggled) == 1 and is_chosen and toggled.isdisjoint(graph.uncolored)

    def check(self, graph: ColoredGraph) -> None:
        """The call has returned. If it had no fan, it chose an edge that gained a color."""
        chosen, toggled = self.chosen, self.toggled
        if chosen is None:
            chosen = min((edge for edge in toggled if graph.colors[edge]), default=None)
        if chosen is None:
            raise graph.fault("color-one", "the call colored no edge")
        after = {edge: graph.colors[edge] for edge in (chosen, *toggled)}
        before = {edge: None if after[edge] else 1 for edge in toggled}  # any color will do
        check_color_one(graph.ends, after | before, after, chosen, labels=graph.names.labels)
