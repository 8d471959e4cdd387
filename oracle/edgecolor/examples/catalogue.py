"""A smallest example of each case: a start state, and the choices that lead the reference to it.

"Smallest" means that no connected simple graph with fewer edges shows the same thing, from any
proper partial coloring and under any choices. The thing shown is the case together with the
example's `shows`, which rules out runs where the step has nothing to do, such as an empty flip.
Greedy-Color depends on the order of the edges instead: no shorter edge list of a simple graph,
connected or not, makes Greedy-Euler-Color call it.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

from edgecolor.api.algorithms import ALGORITHMS, PROCEDURES, color, extend
from edgecolor.api.options import CheckLevel, one_of
from edgecolor.api.results import Extension, Result
from edgecolor.base.errors import InputError
from edgecolor.examples.start_state import StartState
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor.traces.writing import is_traced
from edgecolor_invariants.events import Event, Observer
from edgecolor_reference.choices import Chooser, ReplayChooser

__all__ = ["BRANCH_EXAMPLES", "Example", "example"]


@dataclass(frozen=True)
class Example:
    """A start state, and the choices that lead from it to one case.

    `procedure` is one that `extend` takes, or "greedy-euler", which `color` takes.

    Greedy-Color runs only inside that algorithm. The seed of uniform draws is 0.
    """

    case: str
    procedure: str
    vertices: int
    edges: tuple[tuple[int, int], ...]
    colors: tuple[int | None, ...]
    choices: tuple[int, ...]  # positions for a ReplayChooser
    shows: str = ""

    @classmethod
    def parse(cls, case: str, procedure: str, state: str, choices: str, shows: str = "") -> Self:
        """`state` is as `StartState.parse` reads it, and each digit of `choices` is a position."""
        start, positions = StartState.parse(state), tuple(map(int, choices))
        return cls(case, procedure, start.vertices, start.edges, start.colors, positions, shows)

    @property
    def start(self) -> StartState:
        """The graph and the colors that the run begins with."""
        return StartState(self.edges, self.colors)

    def run(
        self,
        observer: Observer | None = None,
        *,
        checks: CheckLevel = "local",
        choices: Chooser | None = None,
    ) -> Result | Extension:
        """Run the reference from the start state, by default with the example's own choices."""
        graph = LabeledGraph(range(self.vertices), self.edges)
        choose = choices or ReplayChooser(self.choices)
        if self.procedure in ALGORITHMS:
            return color(graph, self.procedure, checks, choose, observer=observer)
        procedure = one_of("procedure", self.procedure, PROCEDURES)
        return extend(graph, self.colors, procedure, checks, choose, observer=observer)

    def events(self) -> list[Event]:
        """The run as a trace would hold it, `Start` first."""
        heard: list[Event] = []
        self.run(heard.append)
        return list(filter(is_traced, heard))


def example(case: str) -> Example:
    """The smallest example of one of `edgecolor_invariants.CASES`."""
    if case not in _TABLE:
        raise InputError(f"there is no case {case!r}; the cases are {', '.join(_TABLE)}")
    return Example.parse(case, *_TABLE[case])


_TABLE: dict[str, tuple[str, str, str, str]] = {
    "greedy-color": ("greedy-euler", "01 02 12 34 35 45", "", ""),
    "color-one": ("color-one", "01 02:1 03:2", "000002", "the shift moves two colors"),
    "random-color-one": ("random-color-one", "01 02", "", "there are two edges to draw from"),
    "color-many": ("color-many", "01 02 03 14", "", "the collection holds a c-fan and a u-fan"),
    "activate-c-fan/direct": ("color-one", "01 02:1", "00001", "the shift moves a color"),
    "activate-c-fan/I": (
        "color-one",
        "01:1 02 03:2 04:3 15:4",
        "000101",
        "the path leaves the fan, and the shift moves a color",
    ),
    "activate-c-fan/II": ("color-one", "01 02:1 03:2 12:3", "", ""),
    "make-collection-fan/2": ("color-many", "01 02 13:1", "001", "the shift moves a color"),
    "merge-fans/I": ("color-many", "01 02 13", "0011", ""),
    "merge-fans/II": ("color-many", "01 02 03", "", ""),
    "merge-fans/III": ("color-many", "01 02 03 04", "", ""),
    "merge-fans/IV": ("color-many", "01 02 03 04 15", "001100101", "the u-fan survives"),
    "activate-u-fan": (
        "color-many",
        "01 02 03 14:1",
        "",
        "the flipped path has two edges, and ends outside the fan",
    ),
    "activate-u-fan/own-leaf": ("color-many", "01 02 03 12:1", "", ""),
    "disconnect-vertex/1": (
        "color-many",
        "01 02 03 14",
        "000000000000001",
        "the discarded fan is damaged",
    ),
    "disconnect-vertex/2": ("color-many", "01 02 03 04 05 14:1", "0010000000000000002", ""),
    "disconnect-vertex/3a": ("color-many", "01 03 05 06 12 14", "00000000000000000001", ""),
    "disconnect-vertex/3b": (
        "color-many",
        "01 02 13 14 15 45:1",
        "000001000000000001",
        "the flip from the leaf changes an edge",
    ),
    "disconnect-vertex/replace-leaf": (
        "color-many",
        "01 02 03 14 15 16 34:1",
        "00000000001000000001001",
        "",
    ),
}

#: An example, by name, of each finer branch of Color-Many that no smallest example takes.
BRANCH_EXAMPLES: Mapping[str, Example] = {
    "color-many/activate-c-fan/I": Example.parse(
        "activate-c-fan/I",
        "color-many",
        "01 04:3 14 23 24:2",
        "00000000002",
        "the fan is in a collection",
    ),
    "color-many/activate-c-fan/II": Example.parse(
        "activate-c-fan/II",
        "color-many",
        "04 12 13 23:1 34:2",
        "010000000011",
        "the fan is in a collection",
    ),
    "merge-fans/IV/degenerate": Example.parse(
        "merge-fans/IV",
        "color-many",
        "01 12 13 34",
        "011001000011",
        "the u-fan is left with one leaf",
    ),
    "disconnect-vertex/3/twice": Example.parse(
        "disconnect-vertex/3b",
        "color-many",
        "04:4 05 0-11:2 12:4 16 23:3 29 35 37:5 47:2 48:5 49 57:3 59:1 67 6-10 6-11:1 89",
        "0600203202010002100002102001020101",
        "P is extended twice in one call",
    ),
    "disconnect-vertex/1/costly": Example.parse(
        "disconnect-vertex/1",
        "color-many",
        "04 06 08 13:2 19 29 34 45 79",
        "01040401201201001",
        "an iteration colors r edges and loses r+5 centers and leaves",
    ),
}
