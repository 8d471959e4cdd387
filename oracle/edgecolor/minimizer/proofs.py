"""A lower bound as the search finds it, and the certificate that is written for it."""

import json
import operator
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, field

from edgecolor.graphs.labeled import LabeledGraph

__all__ = ["Proof"]


@dataclass(frozen=True)
class Proof:
    """At least `bound` colors are needed. `fields` are the keys that name no vertex."""

    bound: int
    kind: str
    vertices: Sequence[int] = ()
    fields: Mapping[str, object] = field(default_factory=dict)

    def certificate(self, graph: LabeledGraph) -> dict[str, object]:
        """Plain JSON data, in the graph's own labels."""
        certificate = {"version": 1, "kind": self.kind, **self.fields}
        if self.kind == "degree":
            certificate["vertex"] = next(iter(_names(graph, self.vertices)), None)
        elif self.kind == "odd-set":
            certificate["vertices"] = _names(graph, self.vertices)
        return certificate


def _names(graph: LabeledGraph, vertices: Sequence[int]) -> list[object]:
    """Each vertex by its label if that comes back from JSON and means it alone, else by an edge."""
    if isinstance(graph.labels, range):
        return [graph.labels[vertex] for vertex in vertices]
    distinct = len(set(graph.labels)) == len(graph.labels)
    names: dict[int, object] = {}
    for vertex in vertices if distinct else ():
        try:
            name = json.loads(
                json.dumps(graph.labels[vertex], allow_nan=False, default=operator.index)
            )
        except (TypeError, ValueError):
            continue
        if _as_label(name) in {graph.labels[vertex]}:
            names[vertex] = name
    if unnamed := set(vertices).difference(names):
        for edge, pair in enumerate(graph.edges):
            for end in (0, 1):
                if pair[end] in unnamed:
                    names.setdefault(pair[end], {"edge": edge, "end": end})
    return [names[vertex] for vertex in vertices]


def _as_label(name: object) -> Hashable:
    if isinstance(name, dict):  # of a hashable mapping, and no label
        return object()
    return tuple(map(_as_label, name)) if isinstance(name, list) else name
