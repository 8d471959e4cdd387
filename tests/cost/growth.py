"""Runs a workload at two sizes, and finds the lines whose work grows too fast.

Each line is judged by itself, so a slow one cannot hide behind the rest. Only growth is judged,
so an edit that changes a constant factor passes.
"""

from dataclasses import dataclass
from itertools import chain

# A line is slow if it outgrows what is allowed by the cube root of the size, so a spare √m shows.
_TOLERATED_EXPONENT = 1 / 3
_STEPS = "the count of steps"


@dataclass(frozen=True)
class Measurement:
    size: int
    edges: int
    bound: float
    steps: int
    cases: dict
    work: dict  # by line


def measure(reference, workload, k):
    start, algorithms = workload.start(k), reference.algorithms
    # With an observer, the lines that build the events run too.
    run = reference.run.Run(start.edges, list(start.colors), observer=lambda event: None)
    if start.script:
        run.choose = _charged_as_default(reference, start.chooser())
    procedures = {
        "color-one": reference.color_one.color_one,
        "color-many": reference.color_many.color_many,
    }
    with reference.meter.apart() as work:
        if workload.runs in procedures:
            algorithms.apply_to_whole_graph(run, procedures[workload.runs])
        elif workload.runs == "greedy-color":
            algorithms.greedy_color(reference.subgraph.Subgraph.whole(run), 0)
        else:
            getattr(algorithms, f"{workload.runs.replace('-', '_')}_color")(run)
    work[_STEPS] = run.steps
    return Measurement(k, len(start.edges), workload.bound(start.edges), run.steps, run.cases, work)


def _charged_as_default(reference, choose):
    """The paper may take any option, so only the work of finding the first one counts."""

    def charged(what, options):
        rest = iter(options)
        first = next(rest)
        with reference.meter.apart():
            return choose(what, chain([first], rest))

    return charged


def slow_lines(reference, workload):
    """A sentence for each line that outgrows the paper's bound, or the steps that are charged."""
    small, large = (measure(reference, workload, k) for k in (workload.small, workload.large))
    suspects = _outgrowing(small, large)
    if not suspects:
        return []
    # A line may also jump just once, as where a larger graph gets another kind of dictionary.
    confirmed = _outgrowing(large, measure(reference, workload, 2 * large.size))
    return [sentence for key, sentence in suspects.items() if key in confirmed]


def _outgrowing(small, large):
    tolerated = (large.size / small.size) ** _TOLERATED_EXPONENT
    allowed = {"the paper's bound": large.bound / small.bound, _STEPS: large.steps / small.steps}
    return {
        (line, name): f"{line} grows from {small.work[line]:,} to {work:,}, "
        f"while {name} grows {factor:.1f}-fold"
        for line, work in large.work.items()
        for name, factor in allowed.items()
        # A line that costs less than one pass over the edges is within every bound.
        if work > max(large.edges, tolerated * factor * small.work[line])
    }
