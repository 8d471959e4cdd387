"""Partial colorings from which Color-One and Color-Many can take each of their branches."""

import io
import json
from collections.abc import Iterator

from edgecolor.examples import Example, example
from edgecolor.traces import TraceWriter
from edgecolor.vectors.records import State, Vector
from edgecolor_invariants import CASES
from edgecolor_invariants.colorings import max_degree

# Branches of Color-Many that no smallest example takes: a name, the case, the state, the
# positions of the choices, and what sets the branch apart.
_MORE_BRANCHES = (
    (
        "color-many/activate-c-fan/I",
        "activate-c-fan/I",
        "01 04:3 14 23 24:2",
        "00000000002",
        "the fan is in a collection",
    ),
    (
        "color-many/activate-c-fan/II",
        "activate-c-fan/II",
        "04 12 13 23:1 34:2",
        "010000000011",
        "the fan is in a collection",
    ),
    (
        "merge-fans/IV/degenerate",
        "merge-fans/IV",
        "01 12 13 34",
        "011001000011",
        "the u-fan is left with one leaf",
    ),
    (
        "disconnect-vertex/3/twice",
        "disconnect-vertex/3b",
        "04:4 05 0b:2 12:4 16 23:3 29 35 37:5 47:2 48:5 49 57:3 59:1 67 6a 6b:1 89",
        "0600203202010002100002102001020101",
        "P is extended twice in one call",
    ),
    (
        "disconnect-vertex/1/costly",
        "disconnect-vertex/1",
        "04 06 08 13:2 19 29 34 45 79",
        "01040401201201001",
        "an iteration colors r edges and loses r+5 centers and leaves",
    ),
)


def start_state_vectors() -> Iterator[Vector]:
    """Each comes with the trace of one run that takes its branch."""
    for case in CASES:
        if (smallest := example(case)).procedure in ("color-one", "color-many"):
            yield _vector(case, smallest)
    for name, case, text, choices, shows in _MORE_BRANCHES:
        state = State.parse(text)
        edges, colors, positions = tuple(state.edges), tuple(state.colors), tuple(map(int, choices))
        vertices = 1 + max(map(max, edges))
        yield _vector(name, Example(case, "color-many", vertices, edges, colors, positions, shows))


def _vector(name: str, start: Example) -> Vector:
    trace = io.StringIO()
    result = start.run(TraceWriter(trace))
    if start.case not in result.cases:
        raise RuntimeError(f"the run of the vector {name} does not take {start.case}")
    conditions = [text for text in (CASES[start.case], start.shows) if text not in ("", "one call")]
    where = f", where {'; '.join(conditions)}" if conditions else ""
    return {
        "id": name,
        "catches": f"a mistake in {start.case}{where}",
        **State(start.edges, start.colors).as_keys(),
        "procedure": start.procedure,
        "case": start.case,
        "most_uncolored_after": start.colors.count(None) - _least_progress(start),
        "sample_colors_after": result.colors,
        "sample_trace": [json.loads(line) for line in trace.getvalue().splitlines()],
    }


def _least_progress(start: Example) -> int:
    """Lemma 8, or Theorem 25."""
    if start.procedure == "color-one":
        return 1
    return -(-2 * start.colors.count(None) // (7 * (max_degree(start.edges) + 1)))
