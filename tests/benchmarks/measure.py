"""Times one task in a process of its own, so that no task inherits another's heap."""

import multiprocessing
import time
from dataclasses import dataclass
from functools import partial
from math import inf

import edgecolor


@dataclass(frozen=True)
class Cost:
    seconds: float  # of CPU time, the least of the repeats
    peak_megabytes: float  # the whole process at its largest
    steps: int | None


def measure(prepare, make_edges, repeats, enough=inf):
    """Times the function that `prepare(edges)` returns. Repeats stop after `enough` seconds."""
    return in_fresh_process(_measure_here, prepare, make_edges(), repeats, enough)


def in_fresh_process(function, *arguments):
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        return pool.apply(function, arguments)


def _measure_here(prepare, edges, repeats, enough=inf):
    task, times, steps = prepare(edges), [], None
    while len(times) < repeats and sum(times) < enough:
        began = time.process_time()
        steps = getattr(task(), "steps", None)
        times.append(time.process_time() - began)
    return Cost(min(times), _status_megabytes("VmHWM"), steps)


def local_and_final(algorithm, edges):
    """The two levels take turns, so that a change in the machine's load falls on both."""
    levels = [partial(ours, algorithm, level) for level in ("local", "final")]
    turns = [[_measure_here(level, edges, 1) for level in levels] for _ in range(2)]
    return [min(costs, key=lambda cost: cost.seconds) for costs in zip(*turns, strict=True)]


def _status_megabytes(field):
    with open("/proc/self/status") as status:  # ru_maxrss would include the parent's peak
        return next(int(line.split()[1]) for line in status if line.startswith(field)) / 1024


def ours(algorithm, checks, edges):
    return partial(edgecolor.color, edges, algorithm, checks)


def minimize(effort, edges):
    return partial(edgecolor.minimize, edges, effort)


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
