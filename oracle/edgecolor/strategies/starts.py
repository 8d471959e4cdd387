"""Start states that lead Color-Many into the cases that random partial colorings all but miss."""

from itertools import compress
from random import Random

from hypothesis import strategies as st

from edgecolor.examples.rare import rare_state
from edgecolor.examples.varying import mended
from edgecolor.strategies.values import Graph, PartialColoring

__all__ = ["start_states"]


@st.composite
def start_states(draw: st.DrawFn) -> PartialColoring:
    """Partial colorings with an uncolored edge, from which Color-Many often takes a rare case."""
    first, *others = rare_state(Random(draw(st.integers(0, 2**32)))).rows()
    # A byte is seldom 0, but shrinks to it. With a draw for each edge, Hypothesis would spend
    # most examples on shuffling those, and keep the same state.
    kept = draw(st.binary(min_size=len(others), max_size=len(others)))
    rows = [first, *compress(others, kept)]
    names = {v: name for name, v in enumerate(sorted({v for row in rows for v in row[:2]}))}
    state = mended((names[u], names[v], color) for u, v, color in rows)
    return PartialColoring(Graph(state.vertices, state.edges), list(state.colors))
