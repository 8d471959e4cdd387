"""The search behind the gallery: every connected start state of a size, along every choice.

`python -m tests.oracle.viewer.smallest EDGES` prints the best example of each case that it finds
with up to that many edges.
"""

import sys
from contextlib import suppress
from itertools import product

import networkx as nx

from edgecolor.examples import Example
from edgecolor_invariants import CASES, CFan, Monitor, events
from edgecolor_reference.choices import all_paths


def _moved(step):
    return len(step.changes) - 1


def _next(steps, kind):
    return next(event for event, _ in steps if isinstance(event, kind))


def _path_leaves_the_fan(steps):
    flip, state = next(step for step in steps if isinstance(step[0], events.Flip))
    return _moved(_next(steps, events.Shift)) >= 1 and flip.vertices[-1] not in state.fan.leaves


def _mixed_collection(steps):
    built = (state for event, state in steps if isinstance(event, events.OrderStages))
    return any(len({isinstance(fan, CFan) for fan in state.fans}) == 2 for state in built)


# What an example must show beyond taking its case. `steps` pairs each event with the state before
# it. In Color-Many, which can take a case twice, it begins at the Case event.
SHOWS = {
    "color-one": lambda steps: _moved(_next(steps, events.Shift)) >= 2,
    "random-color-one": lambda steps: list(steps[0][1].colors.values()).count(None) >= 2,
    "color-many": _mixed_collection,
    "activate-c-fan/direct": lambda steps: _moved(_next(steps, events.Shift)) >= 1,
    "activate-c-fan/I": _path_leaves_the_fan,
    "make-collection-fan/2": lambda steps: _moved(_next(steps, events.Shift)) >= 1,
    "merge-fans/IV": lambda steps: isinstance(steps[1][0], events.RemoveLeaf),
    "activate-u-fan": lambda steps: (
        len(steps[1][0].changes) >= 2 and not isinstance(steps[2][0], events.Case)
    ),
    "disconnect-vertex/1": lambda steps: steps[0][1].damaged is not None,
    "disconnect-vertex/3b": lambda steps: len(_next(steps, events.Flip).changes) >= 1,
}


# These need a u-fan with three uncolored edges, and a fourth edge, colored α, at its center.
_NEED_A_LARGE_U_FAN = [f"disconnect-vertex/{case}" for case in ("2", "3a", "3b", "replace-leaf")]


def shows(case, log):
    """Whether the run takes the case, in the way that the gallery asks for."""
    places = [index for index, event in enumerate(log[1:]) if event == events.Case(case)]
    if not places or case not in SHOWS:
        return bool(places)
    monitor, steps = Monitor(log[0]), []
    for event in log[1:]:
        steps.append((event, monitor.snapshot()))
        monitor(event)
    if procedure_for(case) == "color-one":
        return SHOWS[case](steps)
    return any(SHOWS[case](steps[index:]) for index in places)


def procedure_for(case):
    if case.startswith("activate-c-fan"):
        return "color-one"
    return case if case in ("color-one", "random-color-one") else "color-many"


def connected_graphs(m):
    """Every connected simple graph with m edges, once."""
    if m == 1:
        return [nx.path_graph(2)]
    found = []
    for smaller in connected_graphs(m - 1):
        for edge in [*nx.non_edges(smaller), *((v, len(smaller)) for v in smaller)]:
            graph = nx.Graph([*smaller.edges, edge])
            if not any(nx.is_isomorphic(graph, other) for other in found):
                found.append(graph)
    return sorted(found, key=len)


def start_states(graph):
    """Its incomplete proper colorings from 1..Δ+1, up to symmetry and the names of the colors."""
    edges = sorted(tuple(sorted(edge)) for edge in graph.edges)
    palette = max(degree for _, degree in graph.degree) + 1
    symmetries = [
        [edges.index(tuple(sorted((image[u], image[v])))) for u, v in edges]
        for image in nx.isomorphism.GraphMatcher(graph, graph).isomorphisms_iter()
    ]
    seen = set()
    for colors in product(*([None, *range(1, min(i + 1, palette) + 1)] for i in range(len(edges)))):
        if None not in colors or colors in seen or colors != _renamed(colors):
            continue
        ends = [(v, c) for edge, c in zip(edges, colors, strict=True) for v in edge if c]
        if len(ends) == len(set(ends)):
            seen.update(_renamed([colors[i] for i in order]) for order in symmetries)
            yield tuple(edges), colors


def _renamed(colors):
    names = {None: None}
    return tuple(names.setdefault(color, len(names)) for color in colors)


class _Seen(Exception):
    """Another sequence of choices has led to this very state."""


class _Walk:
    """One run. It ends early at a known state, and tries just one of the unused colors."""

    def __init__(self, colors, replay, seen):
        self.log, self.positions = [], []
        self._replay, self._seen = replay, seen
        self._colors, self._used = list(colors), set(colors)
        self._fans, self._hand, self._alpha, self._stages = {}, (), None, ()

    def choose(self, what, options):
        options = offered = list(options)
        if what in ("vertex of S", "fan") or (what == "stage" and self._stages == ()):
            self._stop_if_seen(what, frozenset(options) if what == "vertex of S" else None)
        if what in ("alpha", "beta", "stage"):
            unused = [color for color in options if color not in self._used]
            offered = [color for color in options if color not in unused[1:]]
        chosen = self._replay(what, offered)
        if what in ("alpha", "beta", "stage"):
            self._used.add(chosen)
        if what == "stage":
            self._stages += (chosen,)
        self.positions.append(options.index(chosen))
        return chosen

    def _stop_if_seen(self, what, waiting):
        fans = frozenset(self._fans.items())
        state = (what, waiting, self._alpha, self._stages, tuple(self._colors), fans)
        if self._seen.setdefault(state, tuple(self.positions)) != tuple(self.positions):
            raise _Seen

    def observe(self, event):
        if not isinstance(event, events.FillStructures | events.EmptyStructures):
            self.log.append(event)
        match event:
            case events.ColorEdge(edge, color):
                self._colors[edge] = color
            case events.Shift() | events.Flip():
                for edge, color in event.changes:
                    self._colors[edge] = color
            case events.ChooseAlpha(alpha):
                self._alpha = alpha
            case events.Stage(beta):
                self._stages = self._stages[self._stages.index(beta) :]
            case events.OpenFan(_, _, leaf):
                self._hand = (leaf,)
            case events.ExtendFan(last) | events.PrimeFan(last):
                self._hand += (last,)
            case events.AddCFan(center):
                self._fans[center] = self._hand
            case events.AddUFan(center, leaves):
                self._fans[center] = frozenset(leaves)
            case events.AddLeaf(center, leaf) | events.RemoveLeaf(center, leaf):
                self._fans[center] ^= {leaf}
            case events.DiscardFan(center):
                del self._fans[center]


def runs(procedure, edges, colors):
    """The events and the choices of runs that between them take every step that any run takes."""
    seen = {}
    start = Example("", procedure, 1 + max(map(max, edges)), edges, colors, ())

    def walk(replay):
        one = _Walk(colors, replay, seen)
        with suppress(_Seen):
            start.run(one.observe, checks="final", choices=one.choose)
        return one.log, tuple(one.positions)

    return all_paths(walk)


def examples_with(m, cases):
    """Examples with m edges of these cases; at least one of each case that has any."""
    for graph in connected_graphs(m):
        for edges, colors in start_states(graph):
            large = colors.count(None) >= 3 and any(degree >= 4 for _, degree in graph.degree)
            possible = [case for case in cases if large or case not in _NEED_A_LARGE_U_FAN]
            for procedure in dict.fromkeys(map(procedure_for, possible)):
                for log, choices in runs(procedure, edges, colors):
                    taken = {event.name for event in log if isinstance(event, events.Case)}
                    for case in taken.intersection(cases):
                        if procedure_for(case) == procedure and shows(case, log):
                            yield Example(case, procedure, len(graph), edges, colors, choices)


def _size(example):
    return example.vertices, len(example.events()), sum(example.choices)


if __name__ == "__main__":
    wanted = sys.argv[2:] or [case for case in CASES if case != "greedy-color"]
    for size in range(1, int(sys.argv[1]) + 1):
        best = {}
        for found in examples_with(size, list(wanted)):
            best[found.case] = min(best.get(found.case, found), found, key=_size)
        for found in best.values():
            wanted.remove(found.case)
            print(found, flush=True)
