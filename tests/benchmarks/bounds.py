"""Counted steps against the paper's bounds, and CPU time against the steps."""

from dataclasses import dataclass
from functools import partial
from math import log2, sqrt

import edgecolor
from edgecolor_invariants.colorings import max_degree
from tests.benchmarks import measure as tasks
from tests.benchmarks.targets import edges_of
from tests.support import families

SIZES = (1_000, 10_000, 100_000)


@dataclass(frozen=True)
class Point:
    bound: float
    steps: int
    seconds: float


def point(algorithm, family, m):
    edges = edges_of(family, m)
    n = len({vertex for edge in edges for vertex in edge})
    factor = log2(max_degree(edges)) if algorithm == "greedy-euler" else sqrt(n)
    task = partial(tasks.ours, algorithm, "final")
    cost = tasks.measure(task, lambda: edges, repeats=3 if m == SIZES[0] else 1)
    return Point(len(edges) * factor, cost.steps, cost.seconds)


def measure_all():
    return {
        (algorithm, family.__name__): [point(algorithm, family, m) for m in SIZES]
        for algorithm in edgecolor.ALGORITHMS
        for family in families.FAMILIES
    }


def table(series):
    yield "| Algorithm | Family | Steps / bound at m = 10³, 10⁴, 10⁵ | Nanoseconds a step |"
    yield "| --- " * 4 + "|"
    for (algorithm, family), points in series.items():
        ratios = ", ".join(f"{p.steps / p.bound:.2f}" for p in points)
        times = ", ".join(f"{1e9 * p.seconds / p.steps:.0f}" for p in points)
        yield f"| `{algorithm}` | {family} | {ratios} | {times} |"


def plot(series, path):
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(11, 3.9), layout="constrained")
    for axes, algorithm in zip(figure.subplots(1, 3), edgecolor.ALGORITHMS, strict=True):
        own = {family: points for (name, family), points in series.items() if name == algorithm}
        for (family, points), marker in zip(own.items(), "osD^v<>", strict=True):
            bounds, steps = [p.bound for p in points], [p.steps for p in points]
            axes.loglog(bounds, steps, marker=marker, markersize=4, linewidth=1, label=family)
        everything = [p for points in own.values() for p in points]
        slope = max(p.steps / p.bound for p in everything)
        span = [min(p.bound for p in everything), max(p.bound for p in everything)]
        axes.loglog(span, [slope * x for x in span], "k--", linewidth=1, label="slope 1")
        axes.set(title=algorithm, xlabel="m log₂ d" if algorithm == "greedy-euler" else "m √n")
    figure.axes[0].set_ylabel("counted steps")
    figure.axes[-1].legend(fontsize="small")
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "edgecolor"}):
        figure.savefig(path, metadata={"Date": None} if str(path).endswith(".svg") else None)
