"""Partial colorings from which Color-One and Color-Many can take each of their branches."""

import io
import json
from collections.abc import Iterator

from edgecolor.examples import BRANCH_EXAMPLES, Example, example
from edgecolor.traces import TraceWriter
from edgecolor.vectors.records import Vector, state_keys
from edgecolor_invariants import CASES
from edgecolor_invariants.colorings import max_degree


def start_state_vectors() -> Iterator[Vector]:
    """Each comes with the trace of one run that takes its branch."""
    for case in CASES:
        if (smallest := example(case)).procedure in ("color-one", "color-many"):
            yield _vector(case, smallest)
    for name, branch in BRANCH_EXAMPLES.items():
        yield _vector(name, branch)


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
        **state_keys(start.start),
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
