"""One column of a table's first rows, and the plain facts about it."""

from collections.abc import Sequence
from itertools import pairwise

from edgecolor.formats.tables.cells import column
from edgecolor.formats.tables.facts.looks import kind, series, shape
from edgecolor.formats.tables.facts.vocabulary import numbers_rows, role

NO_NAMES = -2  # the rank of dates, row numbers and empty cells


class Column:
    """Its `rank` says how well it suits an end: as its name's role, unless it holds no names."""

    def __init__(self, at: int, header: Sequence[str], rows: list[list[str]]) -> None:
        self.at, self.name, self.cells = at, "".join(header[at : at + 1]), column(rows, at)
        kinds = {cell: kind(cell) for cell in set(self.cells)}
        self.values = {cell for cell in kinds if kinds[cell] != "nothing"}
        first, *others = {kinds[cell] for cell in self.values} or {"nothing"}
        self.kind = "word" if others else first
        self.shape = shape(self.values) if self.kind == "word" else set()
        if self.kind == "number" and not all(map(str.isdigit, self.values)):
            self.shape = {"signs or fractions"}
        elif self.kind == "number" and (digits := min(map(len, self.values))) > 2:
            self.shape = {f"{digits} digits"}  # smaller numbers tell nothing
        self.is_filled = 2 * sum(cell in self.values for cell in self.cells) > len(rows)
        is_index = at < len(header) and numbers_rows(self.name)
        holds_names = self.is_filled and self.kind != "date" and not is_index
        self.rank = role(self.name) if holds_names else NO_NAMES
        self.is_varied = len(self.values) == len(rows) > 3  # several names, and none twice
        numbers = [int(cell) for cell in self.cells if cell.isdecimal() and len(cell) < 10]
        self.steps = {b - a for a, b in pairwise(numbers)} if len(numbers) == len(rows) else {-1}
        self.counts_up = self.steps <= {0, 1} and numbers[:1] in ([0], [1])

    def is_simple_with(self, other: "Column") -> bool:
        """Whether the two would make a graph with no loop, and no row twice."""
        edges = {(u, v) for u, v in zip(self.cells, other.cells, strict=True) if u != v}
        return len(edges) == len(self.cells)

    def shares_with(self, other: "Column") -> bool:
        """Whether a value is in both, in different rows. Two columns of yes and no do not count."""
        apart = [row for row in zip(self.cells, other.cells, strict=True) if row[0] != row[1]]
        left, right = self.values & {u for u, _ in apart}, other.values & {v for _, v in apart}
        return bool(left & right) and len(left | right) > 2

    def unlike_its_name(self) -> int:
        """How many different values it has, if all have a trait that its digitless name lacks."""
        own, by_chance = shape([self.name]), {"two words"} if len(self.values) < 6 else set()
        return len(self.values) if "digits" not in own and self.shape - own - by_chance else 0

    def has_known_name(self) -> bool:
        """Whether its name is a known word over other things, unlike `home` over `away`."""
        if not role(self.name) or series(self.name) in map(series, self.values):
            return False
        return 2 * sum(role(v) != 0 for v in self.values if v.isalpha()) < max(len(self.values), 1)
