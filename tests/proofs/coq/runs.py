"""One run, as the Python makes it and as the model does, in the same terms."""

import inspect
import json
import subprocess
import sys
from dataclasses import dataclass, fields

from edgecolor_invariants import events
from edgecolor_reference import algorithms
from edgecolor_reference.color_many import color_many
from edgecolor_reference.color_many.collection import Collection
from edgecolor_reference.color_many.disconnect import GrowingPath
from edgecolor_reference.color_one import color_one, random_color_one
from edgecolor_reference.coloring import Coloring
from edgecolor_reference.fans import CFan, UFan
from edgecolor_reference.run import Run
from edgecolor_reference.subgraph import Subgraph

PROCEDURES = {f.__name__: f for f in (color_one, random_color_one, color_many)}
WATCHED = {
    *("partition", "prune", "greedy_color", "grow_or_prime", "make_primed_fan", "activate_c_fan"),
    *("choose_alpha", "build_collection", "make_collection_fan", "merge_fans", *PROCEDURES),
    *("activate_collection", "activate_next_fan", "activate_u_fan", "disconnect_vertex"),
    *("Coloring.color", "Coloring.shift", "Coloring.flip_path_from"),
    *("Collection.add", "Collection.discard", "Collection.add_leaf", "Collection.remove_leaf"),
    *("GrowingPath.extend", "GrowingPath.ends_in"),
}
_MILESTONES = {"OpenFan": 2, "Stage": 1, "PickFan": 1, "Flip": 3, "FindPath": 1, "ExtendPath": 1}


@dataclass
class Observed:
    """`calls` has the steps, colors, fans, collection and P at each return of `WATCHED`."""

    offered: list
    events: list
    calls: list
    colors: list
    steps: int


@dataclass
class Case:
    """A run of the Python, with the positions that were chosen in it."""

    task: str
    edges: list
    start: list
    positions: list
    observed: Observed


def python_run(task, edges, start, chooser):
    positions, offered, log, calls, open_calls = [], [], [], [], []

    def choose(what, options):
        listed = list(options)
        chosen = chooser(what, listed)
        positions.append(listed.index(chosen))
        offered.append([what, [getattr(option, "center", option) for option in listed]])
        return chosen

    def draw(what, options):
        chosen = choose(what, options)
        offered[-1][0] = [what]  # the model must have asked the same chooser
        return chosen

    def observe(event):
        if not isinstance(event, events.Call | events.Return):
            log.append(
                [type(event).__name__, *(_plain(getattr(event, f.name)) for f in fields(event))]
            )

    def profile(frame, kind, returned):
        if kind == "call" and frame.f_code.co_qualname in WATCHED:
            given = inspect.getargvalues(frame)
            open_calls.append((run.steps, len(log), [given.locals[name] for name in given.args]))
        elif kind == "return" and frame.f_code.co_qualname in WATCHED:
            steps, logged, given = open_calls.pop()
            during = [[e[0], e[_MILESTONES[e[0]]]] for e in log[logged:] if e[0] in _MILESTONES]
            state = [run.steps, list(run.colors), _shown(given), _shown(returned), during]
            calls.append([frame.f_code.co_qualname, steps, *state])

    run, previous = Run(edges, list(start), choose, draw, observe), sys.getprofile()
    sys.setprofile(profile)
    try:
        if task in PROCEDURES:
            algorithms.apply_to_whole_graph(run, PROCEDURES[task])
        else:
            getattr(algorithms, task)(run)
    finally:
        sys.setprofile(previous)
    return Case(task, edges, start, positions, Observed(offered, log, calls, run.colors, run.steps))


def _plain(value):
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    return value if isinstance(value, int | str) else None


def _shown(value):
    match value:
        case CFan():
            return [False, value.alpha, value.beta, value.center, [*value.leaves], [*value.edges]]
        case UFan():
            spokes = [value.edge_to[leaf] for leaf in value.leaves]
            return [True, value.alpha, None, value.center, [*value.leaves], spokes]
        case Collection():
            fans = [fan for vertex, fan in value.fan_of.items() if vertex == fan.center]
            return [_shown(value.coloring), _shown(fans)]
        case GrowingPath():
            return [[*value.ends], sorted(value.vertices)]
        case Coloring():
            return _shown(value.graph)
        case Subgraph():
            return [[edge, *value.run.ends[edge]] for edge in value.edges]
        case tuple() | list():
            return [_shown(item) for item in value]
    return _plain(value)


def model_runs(program, cases):
    """The functions that have contracts, and what the model does in each case, unless it fails."""
    lines = [WATCHED]
    for case in cases:
        lines += [
            ["once" if case.task in PROCEDURES else "whole", case.task],
            [vertex for edge in case.edges for vertex in edge],
            [color or 0 for color in case.start],
            case.positions,
        ]
    text = "".join(" ".join(map(str, line)) + "\n" for line in lines)
    done = subprocess.run([program], input=text, capture_output=True, text=True, check=True)
    under_contract, *answers = map(json.loads, done.stdout.splitlines())
    return under_contract, [seen and Observed(offered, *seen) for offered, seen in answers]
