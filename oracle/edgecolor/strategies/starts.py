"""Start states that lead Color-Many into the cases that random partial colorings all but miss."""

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
    # A 0 is seldom drawn, but is what a failing state shrinks to.
    rows = [first, *(row for row in others if draw(st.integers(0, 255)))]
    names = {v: name for name, v in enumerate(sorted({v for row in rows for v in row[:2]}))}
    state = mended((names[u], names[v], color) for u, v, color in rows)
    return PartialColoring(Graph(state.vertices, state.edges), list(state.colors))
