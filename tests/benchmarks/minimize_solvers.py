"""General solvers on the chromatic index, used as a newcomer would: try Δ colors, then one more.

Each has one thread, and the colors at one vertex of maximum degree fixed. Neither writes a proof.
As a program, it prints the graphs of class 2 among the short lines of graph6 on stdin.
"""

import multiprocessing
import signal
import sys
import time
from importlib import import_module
from itertools import combinations, count


def timed(function, *arguments):
    began = time.process_time()
    result = function(*arguments)
    return time.process_time() - began, result


def seconds_to_settle(solver, edges, index, cap):
    """CPU time, building the model included, or `None` if it passes `cap`."""
    for module in "ortools.sat.python.cp_model", "pysat.solvers":
        import_module(module)  # not in the time
    context = multiprocessing.get_context("fork")
    answers = context.SimpleQueue()

    def settle():
        signal.setitimer(signal.ITIMER_PROF, cap)  # its signal ends the process
        answers.put(timed(_least_colors, solver, edges))

    child = context.Process(target=settle)
    child.start()
    child.join()
    if child.exitcode == -signal.SIGPROF:
        return None
    assert child.exitcode == 0
    seconds, found = answers.get()
    assert found == index
    return seconds


def _stars(edges):
    edges_at = {}
    for edge, ends in enumerate(edges):
        for end in ends:
            edges_at.setdefault(end, []).append(edge)
    return sorted(edges_at.values(), key=len, reverse=True)


def _least_colors(solver, edges):
    stars = _stars(edges)
    return next(k for k in count(len(stars[0])) if solver(len(edges), stars, k))


def cp_sat(edge_count, stars, k):
    from ortools.sat.python import cp_model

    model = cp_model.CpModel()
    colors = [model.new_int_var(0, k - 1, "") for _ in range(edge_count)]
    for star in stars:
        model.add_all_different(colors[edge] for edge in star)
    for color, edge in enumerate(stars[0]):
        model.add(colors[edge] == color)
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    return solver.solve(model) == cp_model.OPTIMAL


def plain_sat(edge_count, stars, k):
    from pysat.solvers import Cadical195

    with Cadical195() as solver:
        for edge in range(edge_count):
            solver.add_clause(range(edge * k + 1, edge * k + k + 1))
        for star in stars:
            for first, second in combinations(star, 2):
                for color in range(1, k + 1):
                    solver.add_clause([-first * k - color, -second * k - color])
        for color, edge in enumerate(stars[0], 1):
            solver.add_clause([edge * k + color])
        return solver.solve()


if __name__ == "__main__":
    for line in sys.stdin:
        size, *body = (ord(character) - 63 for character in line.strip())
        pairs = ((u, v) for v in range(size) for u in range(v))
        bits = "".join(f"{value:06b}" for value in body)
        edges = [pair for pair, bit in zip(pairs, bits, strict=False) if bit == "1"]
        stars = _stars(edges)
        if not plain_sat(len(edges), stars, len(stars[0])):
            print(line, end="")
