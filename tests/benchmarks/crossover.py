"""Where the paper's algorithm overtakes the loop over Color-One, and where it does not."""

from math import sqrt

from tests.benchmarks.tables import edges_of, ours, ratio
from tests.support.families import power_law, triangle_strip

SIZES = (16, 64, 250, 1_000, 4_000)


def strip_beside_power_law(m):
    """A strip of m edges, and an ordinary graph of 4,000 on which `vizing` is the quicker."""
    return triangle_strip(m) + [(u + m, v + m) for u, v in power_law(4_000)]


def _compared(family, m):
    return ours(family, m, "vizing"), ours(family, m, "euler")


def _steps_over_bounds(m):
    n = len({vertex for edge in edges_of(triangle_strip, m) for vertex in edge})
    vizing, euler = _compared(triangle_strip, m)
    return vizing.steps / (m * n), euler.steps / (m * sqrt(n))


def crossover():
    yield "Edges", "Time, `vizing` / `euler`", "Steps of `vizing` / mn", "Steps of `euler` / m√n"
    for m in SIZES:
        steps = (f"{each:.2f}" for each in _steps_over_bounds(m))
        yield f"{m:,}", ratio(*_compared(triangle_strip, m)), *steps


def plot(path):
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9, 3.6), layout="constrained")
    time, steps = figure.subplots(1, 2)
    for family, label in [
        (triangle_strip, "the strip alone"),
        (strip_beside_power_law, "beside 4,000 ordinary edges"),
    ]:
        pairs = [_compared(family, m) for m in SIZES]
        time.loglog(SIZES, [a.seconds / b.seconds for a, b in pairs], "o-", label=label)
    time.axhline(1, color="black", linestyle="--", linewidth=1)
    time.set(title="Above the dashed line, euler is quicker", ylabel="CPU time, vizing / euler")

    vizing, euler = zip(*map(_steps_over_bounds, SIZES), strict=True)
    steps.loglog(SIZES, vizing, "s-", color="C3", label="vizing, over mn")
    steps.loglog(SIZES, euler, "^-", color="C2", label="euler, over m√n")
    steps.set(title="On the strip, vizing reaches its bound", ylabel="steps / bound")
    for axes in time, steps:
        axes.set_xlabel("edges in the strip")
        axes.yaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_minor_formatter("")
        axes.legend()
    with rc_context({"svg.fonttype": "none", "svg.hashsalt": "edgecolor"}):
        figure.savefig(path, metadata={"Date": None} if str(path).endswith(".svg") else None)
