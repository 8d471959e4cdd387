"""Where a run under `local` spends its time, checks included, as a sparse graph grows."""

import time
from collections import Counter

import edgecolor
from edgecolor_reference import algorithms
from edgecolor_reference.coloring import Coloring
from tests.benchmarks.measure import in_fresh_process
from tests.benchmarks.targets import edges_of
from tests.support import families

SIZES = (2_000, 20_000, 100_000, 200_000)
HEADER = (
    "| Edges | Calls of Random-Color-One | µs a call | Those calls, µs an edge "
    "| Filling and emptying μ and D, µs an edge | The rest, µs an edge |\n" + "| --- " * 6 + "|"
)


def row(edges):
    """Replaces functions of the reference for good, so it needs a process of its own."""
    microseconds = Counter()

    def timed(phase, function):
        def wrapper(*arguments):
            began = time.process_time()
            result = function(*arguments)
            microseconds[phase] += 1e6 * (time.process_time() - began)
            return result

        return wrapper

    algorithms._random_repair = timed("calls", algorithms._random_repair)
    Coloring.__init__ = timed("structures", Coloring.__init__)
    Coloring.empty = timed("structures", Coloring.empty)
    calls = timed("all", edgecolor.color)(edges).cases["random-color-one"]

    in_calls, in_structures, m = microseconds["calls"], microseconds["structures"], len(edges)
    rest = microseconds["all"] - in_calls - in_structures
    figures = (m, calls, in_calls / calls, in_calls / m, in_structures / m, rest / m)
    return "| " + " | ".join(f"{figure:,.0f}" for figure in figures) + " |"


def table():
    yield HEADER
    for m in SIZES:
        yield in_fresh_process(row, edges_of(families.sparse, m))
