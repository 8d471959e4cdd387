"""Start states as lists, and the branches of Color-Many with an example that takes each."""

from dataclasses import dataclass

from edgecolor.examples import BRANCH_EXAMPLES, Example, StartState, example


def parse(text):
    """The edges and the colors of `StartState.parse`, as lists that a test may change."""
    state = StartState.parse(text)
    return list(state.edges), list(state.colors)


@dataclass(frozen=True)
class Branch:
    branch: str
    example: Example


_EXAMPLE_OF = {
    "activate-c-fan/I": "color-many/activate-c-fan/I",
    "activate-c-fan/II": "color-many/activate-c-fan/II",
    "activate-c-fan/direct": "color-many",
    "activate-u-fan": "activate-u-fan",
    "activate-u-fan, the fan survives": "merge-fans/III",
    "activate-u-fan, the path ends at its own leaf": "activate-u-fan/own-leaf",
    "disconnect-vertex/1 on a c-fan": "disconnect-vertex/1",
    "disconnect-vertex/1 on a u-fan": "color-many",
    "disconnect-vertex/2": "disconnect-vertex/2",
    "disconnect-vertex/3 twice in one call": "disconnect-vertex/3/twice",
    "disconnect-vertex/3, the chosen leaf is on P and is replaced": (
        "disconnect-vertex/replace-leaf"
    ),
    "disconnect-vertex/3a": "disconnect-vertex/3a",
    "disconnect-vertex/3b": "disconnect-vertex/3b",
    "disconnect-vertex/3b, and its flip damages another fan": "disconnect-vertex/3b",
    "make-collection-fan step 2": "make-collection-fan/2",
    "merge-fans/I": "merge-fans/I",
    "merge-fans/II": "merge-fans/II",
    "merge-fans/III": "merge-fans/III",
    "merge-fans/IV, the u-fan degenerates": "merge-fans/IV/degenerate",
    "merge-fans/IV, the u-fan survives": "merge-fans/IV",
    "one iteration loses r+5 centers and leaves": "disconnect-vertex/1/costly",
}

START_STATES = [
    Branch(branch, BRANCH_EXAMPLES.get(name) or example(name))
    for branch, name in _EXAMPLE_OF.items()
]
