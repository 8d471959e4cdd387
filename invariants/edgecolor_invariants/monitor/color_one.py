"""Follows one call that must color exactly one edge, for Lemma 8."""

from edgecolor_invariants.colorings import check_color_one
from edgecolor_invariants.graph import Color, ColoredGraph, Edge

__all__: list[str] = []


class ColorOneTracker:
    """`before` has the old color of each edge that has gained or lost one in the call."""

    __slots__ = ("before", "chosen")

    def __init__(self, chosen: Edge | None) -> None:
        self.before: dict[Edge, Color | None] = {}
        self.chosen = chosen  # that of the first fan that the call has in hand

    def kept_its_promise(self, graph: ColoredGraph) -> bool:
        """The usual verdict, quickly: the chosen edge alone went from uncolored to colored."""
        colors, gained = graph.colors, 0
        for edge, old in self.before.items():
            if (old is None) != (colors[edge] is None):
                if old is not None or self.chosen not in (edge, None):
                    return False
                gained += 1
        return gained == 1

    def check(self, graph: ColoredGraph) -> None:
        """The call has returned. If it had no fan, it chose the first edge that gained a color."""
        before, chosen = self.before, self.chosen
        if chosen is not None:
            before.setdefault(chosen, None)
        after = {edge: graph.colors[edge] for edge in before}
        if chosen is None:
            gained = (edge for edge in before if before[edge] is None and after[edge] is not None)
            chosen = next(gained, None)
        if chosen is None:
            raise graph.fault("color-one", "the call colored no edge")
        check_color_one(graph.ends, before, after, chosen, labels=graph.names.labels)
