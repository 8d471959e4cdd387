"""One column of a table's first rows, and the plain facts about it."""

from collections.abc import Sequence
from itertools import pairwise

from edgecolor.formats.tables.cells import column
from edgecolor.formats.tables.facts.looks import kind, series, traits
from edgecolor.formats.tables.facts.vocabulary import numbers_rows, role

NO_NAMES = -2  # the rank of dates, row numbers and empty cells


class Column:
    """Its `shape` is the traits of all its values, and its `rank` how well it suits an end."""

    def __init__(self, at: int, header: Sequence[str], rows: list[list[str]]) -> None:
        self.at, self.name, self.cells = at, "".join(header[at : at + 1]), column(rows, at)
        kinds = {cell: kind(cell) for cell in set(self.cells)}
        self.values = {cell for cell in kinds if kinds[cell] != "nothing"}
        first, *others = {kinds[cell] for cell in self.values} or {"nothing"}
        self.kind = "word" if others else first
        self.shape = set.intersection(*map(traits, self.values or [""]))
        self.is_filled = 2 * sum(cell in self.values for cell in self.cells) > len(rows)
        is_index = at < len(header) and numbers_rows(self.name)
        holds_names = self.is_filled and self.kind != "date" and not is_index
        self.rank = role(self.name) if holds_names else NO_NAMES
        self.is_varied = len(self.values) == len(rows)
        numbers = [int(cell) for cell in self.cells if cell.isdecimal() and len(cell) < 10]
        steps = {b - a for a, b in pairwise(numbers)} if len(numbers) == len(rows) else {-1}
        self.is_run, self.counts_up = steps == {1}, steps <= {0, 1} and numbers[:1] in ([0], [1])

    def holds_details(self) -> bool:
        """Whether it counts up, or has only weekdays or such values as Court 1 and Week 2."""
        return self.counts_up or "weekday" in self.shape or all(role(v) < 0 for v in self.values)

    def edges_with(self, other: "Column") -> set[tuple[str, str]]:
        return {(u, v) for u, v in zip(self.cells, other.cells, strict=True) if u != v}

    def loops_with(self, other: "Column") -> int:
        return sum(u == v for u, v in zip(self.cells, other.cells, strict=True) if u in self.values)

    def is_simple_with(self, other: "Column") -> bool:
        """Whether the two would make a graph with no loop, and no row twice."""
        return len(self.edges_with(other)) == len(self.cells)

    def shares_with(self, other: "Column") -> bool:
        """Whether a value is in both, in different rows. Two columns of yes and no do not count."""
        edges = self.edges_with(other)
        left, right = self.values & {u for u, _ in edges}, other.values & {v for _, v in edges}
        return bool(left & right) and len(left | right) > 2

    def unlike_its_name(self) -> int:
        """How many different values it has, if all have a trait that its digitless name lacks."""
        own, by_chance = traits(self.name), {"two words"} if len(self.values) < 6 else set()
        return len(self.values) if "digits" not in own and self.shape - own - by_chance else 0

    def has_known_name(self) -> bool:
        """Whether its name is a known word over other things, unlike `home` over `away`."""
        if not role(self.name) or series(self.name) in map(series, self.values):
            return False
        return 2 * sum(role(v) != 0 for v in self.values if v.isalpha()) < max(len(self.values), 1)
