"""`python -m tests.benchmarks.minimize [SECTION...]` prints Markdown tables (Linux only).

All times are CPU time, and those of `minimize` include the checks of its answer.
"""

import argparse
from functools import partial

import edgecolor
from tests.benchmarks import minimize_solvers
from tests.benchmarks.measure import measure, rustworkx_misra_gries
from tests.oracle.minimizer.graphs import INDEX_SET, shuffled
from tests.support import families

HEADER = "| Graph | `minimize` | Against | Ratio | Target | Met |\n" + "| --- " * 6 + "|"


def ours(edges):
    return partial(edgecolor.minimize, edges)


def row(name, mine, theirs, limit, unit="s"):
    sides = f"{mine:.3g} {unit} | {theirs:.3g} {unit} | {mine / theirs:.2f}"
    return f"| {name} | {sides} | ≤ {limit} | {'yes' if mine <= limit * theirs else '**no**'} |"


def both(edges, repeats):
    return (measure(task, lambda: edges, repeats) for task in (ours, rustworkx_misra_gries))


def sparse():
    mine, theirs = both(families.sparse(50_000), repeats=9)
    yield row("G(5,000; 50,000), against rustworkx", mine.seconds, theirs.seconds, 1.5)


def complete():
    mine, theirs = both(families.complete(179_700), repeats=1)
    yield row("K600, against rustworkx", mine.seconds, theirs.seconds, 0.1)


def million():
    mine, theirs = both(families.sparse(10**6), repeats=3)
    tenth = measure(ours, partial(families.sparse, 10**5), repeats=3)
    yield row("G(10⁵; 10⁶), against rustworkx", mine.seconds, theirs.seconds, 1)
    yield row("G(10⁵; 10⁶), against G(10⁴; 10⁵)", mine.seconds, tenth.seconds, 20)
    yield row("G(10⁵; 10⁶), peak of the process", mine.peak_megabytes / 1024, 1, 1, "GB")


def solvers(names, cap):
    yield "| Graph | Index | `minimize` | Certificate | CP-SAT | Plain SAT |\n" + "| --- " * 6 + "|"
    for name in names:
        build, index = INDEX_SET[name]
        edges = shuffled(build(), 0)
        seconds, best = minimize_solvers.timed(edgecolor.minimize, edges)
        assert best.lower_bound <= index <= best.colors_used
        cells = [
            name,
            index,
            f"{seconds:.3f} s",
            best.certificate["kind"] if best.optimal else "open",
        ]
        for solver in minimize_solvers.cp_sat, minimize_solvers.plain_sat:
            seconds = minimize_solvers.seconds_to_settle(solver, edges, index, cap)
            cells.append(f"> {cap:g} s" if seconds is None else f"{seconds:.3f} s")
        yield f"| {' | '.join(map(str, cells))} |"


def main():
    targets = {section.__name__: section for section in (sparse, complete, million)}
    names = [*targets, "solvers"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"of: {', '.join(names)}")
    parser.add_argument("--cap", type=float, default=3, help="seconds for a solver on one graph")
    parser.add_argument("--graphs", nargs="+", choices=INDEX_SET, default=INDEX_SET, metavar="NAME")
    arguments = parser.parse_args()
    chosen = arguments.sections or names
    if unknown := set(chosen) - set(names):
        parser.error(f"no such section: {', '.join(sorted(unknown))}")

    if not targets.keys().isdisjoint(chosen):
        print(HEADER)
    for name in targets:
        for line in targets[name]() if name in chosen else ():
            print(line, flush=True)
    if "solvers" in chosen:
        print()
        for line in solvers(arguments.graphs, arguments.cap):
            print(line, flush=True)


if __name__ == "__main__":
    main()
