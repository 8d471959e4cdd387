"""`python -m tests.benchmarks.minimize [SECTION...]` prints the tables of docs/minimize.md.

All times are CPU time, and those of `minimize` include the checks of its answer. Linux only.
"""

import argparse
import resource
import shutil
import subprocess
import sys
from functools import partial

import edgecolor
from tests.benchmarks import minimize_solvers
from tests.benchmarks.measure import measure, minimize, rustworkx_misra_gries
from tests.oracle.minimizer import graphs
from tests.support import families

HEADER = "| Graph | Against | `minimize` | The other | Ratio | Target |\n" + "| --- " * 6 + "|"
MISRA_GRIES = "rustworkx's Misra-Gries"
HARD = {
    "square torus 5 × 1,000": (lambda: graphs.square(5, 1000), 4),
    **graphs.INDEX_SET,
}
SHOWN = [
    "K101",
    "square torus 5 × 1,000",
    "J301",
    "uniquely colorable 204",
    "dot snark 202",
]


def row(name, against, mine, theirs, limit):
    target = f"≤ {limit}" + ("" if mine <= limit * theirs else ", **missed**")
    return (
        f"| {name} | {against} | {mine:.2g} s | {theirs:.2g} s | {mine / theirs:.2g} | {target} |"
    )


def seconds(task, edges):
    return measure(task, lambda: edges, repeats=9, enough=2).seconds


def race(name, edges, limit, against=MISRA_GRIES, other=rustworkx_misra_gries):
    return row(name, against, seconds(partial(minimize, 1), edges), seconds(other, edges), limit)


def rustworkx_bipartite(edges):
    import rustworkx as rx

    return partial(rx.graph_bipartite_edge_color, *rustworkx_misra_gries(edges).args)


def random():
    yield race("G(5,000; 50,000)", families.sparse(50_000), 1.5)
    yield race("G(10⁵; 10⁶)", families.sparse(10**6), 1)


def complete():
    yield race("K600", families.complete(179_700), 0.1)
    thick, thin = (seconds(partial(minimize, 0), graphs.named("K6") * t) for t in (10_000, 1000))
    yield row("K6, each edge 10,000 times", "Itself, at 1,000 times", thick, thin, 25)


def lattices():
    torus = graphs.shuffled(graphs.triangular(200, 200), 0)
    yield race("Triangular torus, 120,000 edges, shuffled", torus, 5)
    honeycomb = graphs.shuffled(graphs.honeycomb(409), 0)
    against = "rustworkx's Δ-coloring"
    yield race("Honeycomb, 500,000 edges, shuffled", honeycomb, 1, against, rustworkx_bipartite)


def stream():
    geng = shutil.which("geng") or shutil.which("nauty-geng")
    if geng is None:
        print("The stream is left out: it needs nauty's geng.", file=sys.stderr)
        return
    lines = subprocess.check_output([geng, "-q", "-c", "-d3", "-D3", "16"])
    commands = ["edgecolor", "minimize", "-", "--summary"], [minimize_solvers.__name__]
    turns = [[module_seconds(command, lines) for command in commands] for _ in range(3)]
    mine, theirs = map(min, zip(*turns, strict=True))
    yield row("The 4,060 cubic graphs of 16 vertices", "A loop over python-sat", mine, theirs, 1)


def module_seconds(command, given):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, "-m", *command], input=given, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def solvers(names, cap):
    yield "| Graph, shuffled | `minimize` | CP-SAT | Plain SAT |\n" + "| --- " * 4 + "|"
    for name in names:
        build, index = HARD[name]
        edges = graphs.shuffled(build(), 0)
        taken, best = minimize_solvers.timed(edgecolor.minimize, edges)
        assert best.lower_bound <= index <= best.colors_used
        cells = [name, f"{taken:.2g} s" if best.optimal else "open"]
        for solver in minimize_solvers.cp_sat, minimize_solvers.plain_sat:
            taken = minimize_solvers.seconds_to_settle(solver, edges, index, cap)
            cells.append(f"> {cap:g} s" if taken is None else f"{taken:.2g} s")
        yield f"| {' | '.join(cells)} |"


def main():
    targets = {section.__name__: section for section in (random, complete, lattices, stream)}
    names = [*targets, "solvers"]
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sections", nargs="*", help=f"of: {', '.join(names)}")
    parser.add_argument("--cap", type=float, default=3, help="seconds for a solver on one graph")
    parser.add_argument("--graphs", nargs="+", choices=HARD, default=SHOWN, metavar="NAME")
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
