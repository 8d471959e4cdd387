"""Collecting the records of a file whose vertices have names."""

from array import array
from collections.abc import Container, Hashable

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.records import Records
from edgecolor.formats.wording import name


class Builder:
    """Numbers the vertices in the order in which they first appear."""

    def __init__(self) -> None:
        self.index: dict[Hashable, int] = {}
        self.pairs: list[tuple[int, int]] = []
        self.lines = array("q")

    def add_vertex(self, label: Hashable) -> int:
        return self.index.setdefault(label, len(self.index))

    def add_edge(self, u: Hashable, v: Hashable, line: int) -> None:
        index = self.index
        self.pairs.append((index.setdefault(u, len(index)), index.setdefault(v, len(index))))
        self.lines.append(line)
        if len(self.pairs) > limits.EDGES:
            limits.check_size(len(index), len(self.pairs))

    def records(self, declared: Container[Hashable] | None = None) -> Records:
        """The records so far. Given the `declared` vertices, refuse an edge to any other."""
        labels = list(self.index)
        if declared is not None:
            for pair, line in zip(self.pairs, self.lines, strict=True):
                for end in (labels[pair[0]], labels[pair[1]]):
                    if end not in declared:
                        raise InputError(f"line {line}: the node {name(end)} is not declared")
        return Records(labels, self.pairs, self.lines)
