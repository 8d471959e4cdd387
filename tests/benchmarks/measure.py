"""Times one task in a process of its own, so that no task inherits another's heap."""

import multiprocessing
import os
import resource
import subprocess
import sys
import time
from dataclasses import dataclass
from functools import partial

import edgecolor


@dataclass(frozen=True)
class Cost:
    seconds: float  # of CPU time, the least of the repeats
    peak_megabytes: float  # the whole process at its largest
    steps: int | None


def measure(prepare, make_edges, repeats):
    """`prepare(edges)` is not timed; the function that it returns is."""
    return in_fresh_process(_measure_here, prepare, make_edges(), repeats)


def in_fresh_process(function, *arguments):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(function, arguments)


def _measure_here(prepare, edges, repeats):
    task, times, steps = prepare(edges), [], None
    for _ in range(repeats):
        began = time.process_time()
        steps = getattr(task(), "steps", None)
        times.append(time.process_time() - began)
    return Cost(min(times), _status_megabytes("VmHWM"), steps)


def local_over_final(algorithm, edges, repeats):
    """The two levels take turns, so that a change in the machine's load falls on both."""
    times = {"local": [], "final": []}
    for _ in range(repeats):
        for level, taken in times.items():
            taken.append(_measure_here(partial(ours, algorithm, level), edges, 1).seconds)
    return min(times["local"]) / min(times["final"])


def _status_megabytes(field):
    with open("/proc/self/status") as status:  # ru_maxrss would include the parent's peak
        return next(int(line.split()[1]) for line in status if line.startswith(field)) / 1024


def command_seconds(*arguments):
    """The least CPU time of several runs of `python ARGUMENTS`."""
    usual = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    times = []
    for _ in range(9):
        before = resource.getrusage(resource.RUSAGE_CHILDREN)
        subprocess.run([sys.executable, *arguments], check=True, capture_output=True, env=usual)
        after = resource.getrusage(resource.RUSAGE_CHILDREN)
        times.append(after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)
    return min(times)


def ours(algorithm, checks, edges):
    return partial(edgecolor.color, edges, algorithm, checks)


def networkx_greedy(edges):
    import networkx as nx

    graph = nx.Graph(edges)
    return lambda: nx.greedy_color(nx.line_graph(graph))


def rustworkx_misra_gries(edges):
    import rustworkx as rx

    graph = rx.PyGraph()
    graph.extend_from_edge_list(edges)
    return partial(rx.graph_misra_gries_edge_color, graph)


def our_verify(edges):
    return partial(edgecolor.verify, edges, _first_fit(edges))


def bare_verify(edges):
    colors = _first_fit(edges)

    def loop():
        seen = set()
        for (u, v), color in zip(edges, colors, strict=True):
            if (u, color) in seen or (v, color) in seen:
                return False
            seen.add((u, color))
            seen.add((v, color))
        return True

    return loop


def _first_fit(edges):
    taken, colors = {}, []
    for u, v in edges:
        either = taken.get(u, 0) | taken.get(v, 0)
        bit = ~either & (either + 1)
        taken[u], taken[v] = taken.get(u, 0) | bit, taken.get(v, 0) | bit
        colors.append(bit.bit_length())
    return colors
