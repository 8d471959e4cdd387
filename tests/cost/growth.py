"""Runs a workload at two sizes, and finds the lines whose work grows faster than the steps.

Each line is judged by itself, so a slow one cannot hide behind the rest. Only growth is judged,
so an edit that changes a constant factor passes.
"""

from dataclasses import dataclass
from itertools import chain

# A line is slow if it outgrows the steps by the cube root of the size, so a spare √m shows.
_TOLERATED_EXPONENT = 1 / 3


@dataclass(frozen=True)
class Measurement:
    size: int
    edges: int
    steps: int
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
    return Measurement(k, len(start.edges), run.steps, work)


def _charged_as_default(reference, choose):
    """The paper may take any option, so only the work of finding the first one counts."""

    def charged(what, options):
        rest = iter(options)
        first = next(rest)
        with reference.meter.apart():
            return choose(what, chain([first], rest))

    return charged


def slow_lines(reference, workload):
    """A sentence for each line that outgrows the steps that are charged."""
    small, large = (measure(reference, workload, k) for k in (workload.small, workload.large))
    suspects = _outgrowing(small, large)
    if not suspects:
        return []
    # A line may also jump just once, as where a larger graph gets another kind of dictionary.
    confirmed = _outgrowing(large, measure(reference, workload, 2 * large.size))
    return [sentence for key, sentence in suspects.items() if key in confirmed]


def _outgrowing(small, large):
    tolerated = (large.size / small.size) ** _TOLERATED_EXPONENT
    factor = large.steps / small.steps
    return {
        line: f"{line} grows from {small.work[line]:,} to {work:,}, "
        f"while the steps grow {factor:.1f}-fold"
        for line, work in large.work.items()
        # A line that costs less than one pass over the edges is within every bound.
        if work > max(large.edges, tolerated * factor * small.work[line])
    }
