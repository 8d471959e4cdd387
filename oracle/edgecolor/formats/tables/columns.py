"""One column of a table's first rows, and the plain facts about it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from edgecolor.formats.tables import column_names
from edgecolor.formats.tables.cells import column, is_dict
from edgecolor.formats.text.kinds import is_date, is_weekday, shared_traits, stated
from edgecolor.formats.text.numbers import is_number


@dataclass
class Column:
    """`name` is `None` if no header reaches this far."""

    at: int
    name: str | None
    cells: list[str]

    @staticmethod
    def of(names: Sequence[str], rows: list[list[str]], at: int) -> "Column":
        return Column(at, names[at] if at < len(names) else None, column(rows, at))

    @cached_property
    def role(self) -> int:
        return column_names.role(self.name or "")

    @cached_property
    def kind(self) -> str:
        """What most cells hold: "word", "number", "date" or "nothing"."""
        values = stated(cell for cell in self.cells if not is_dict(cell))
        if 2 * len(values) <= len(self.cells):
            return "nothing"
        if all(map(is_date, values)):
            return "date"
        return "number" if all(map(is_number, values)) else "word"

    @property
    def could_be_names(self) -> bool:
        return self.kind in ("word", "number")

    @cached_property
    def shape(self) -> set[str]:
        """The traits of all its cells. Dates and numbers below 100 have none: they tell nothing."""
        if self.kind == "number":
            digits = min(len(cell.partition(".")[0]) for cell in self.cells)
            return {f"{digits} digits"} if digits > 2 else set()
        return shared_traits(set(self.cells)) | {"word"} if self.kind == "word" else set()

    @property
    def is_distinct(self) -> bool:
        return len(set(self.cells)) == len(self.cells)

    @property
    def is_varied(self) -> bool:
        """Whether it has several names and none twice, unlike a column of venues."""
        return self.is_distinct and len(self.cells) > 3

    @property
    def counts_up(self) -> bool:
        """Whether it goes from 0 or 1 by steps of at most one, as rows and rounds are numbered."""
        cells = [re.sub(r"\D", "", c) for c in self.cells] if self.is_distinct else self.cells  # M1
        numbers = [int(cell) for cell in cells if cell.isdecimal() and len(cell) < 10]
        steps = {b - a for a, b in pairwise(numbers)}
        return len(numbers) == len(self.cells) > 0 and numbers[0] < 2 and steps <= {0, 1}

    @property
    def holds_details(self) -> bool:
        """Whether its cells are all like `Round 3`, `Court B` or `Sat`."""
        return all(column_names.role(cell) < 0 or is_weekday(cell) for cell in self.cells)

    def is_simple_with(self, other: "Column") -> bool:
        """Whether the two would make a graph with no loop, and no row twice."""
        edges = {(u, v) for u, v in zip(self.cells, other.cells, strict=True) if u != v}
        return len(edges) == len(self.cells)

    def shares_names(self, other: "Column") -> bool:
        """Whether a name is in both, in different rows. Two columns of yes and no do not count."""
        apart = [row for row in zip(self.cells, other.cells, strict=True) if row[0] != row[1]]
        left, right = (set(stated(row[side] for row in apart)) for side in (0, 1))
        return bool(left & right) and len(left | right) > 2
