"""The reference, dressed as somebody's port: `ports.py PROCEDURE TIE-BREAK [trace]`."""

import sys
from itertools import pairwise

import edgecolor
from edgecolor.graphs.labeled import LabeledGraph
from edgecolor.traces import TraceWriter
from edgecolor_invariants.events import Case, DiscardFan, RemoveLeaf
from edgecolor_reference.choices import RandomChooser


def _rank(option):
    return getattr(option, "center", option)


TIE_BREAKS = {
    "first": lambda what, options: options[0],
    "last": lambda what, options: options[-1],
    "smallest": lambda what, options: min(options, key=_rank),
    "largest": lambda what, options: max(options, key=_rank),
    "random": RandomChooser(0),
}


def call(procedure, n, edges, colors, observer=None, tie_break="first"):
    graph, choose = LabeledGraph(range(n), edges), TIE_BREAKS[tie_break]
    if procedure in edgecolor.ALGORITHMS:
        return edgecolor.color(graph, procedure, "final", choose, observer=observer).colors
    start = [color or None for color in colors]
    return edgecolor.extend(graph, start, procedure, "final", choose, observer=observer).colors


def color_one(n, edges, colors):
    return call("color-one", n, edges, colors)


def color_many(n, edges, colors):
    return call("color-many", n, edges, colors)


def loses_a_surviving_fan(n, edges, colors):
    """In Case IV of Merge-Fans it discards the whole fan, which harms only progress."""
    events = []
    call("color-many", n, edges, colors, events.append)
    for before, event in pairwise([None, *events]):
        is_in_case_iv = before == Case("merge-fans/IV") and isinstance(event, RemoveLeaf)
        yield DiscardFan(event.center) if is_in_case_iv else event


def serve(procedure, tie_break, trace=False):
    for header in sys.stdin:
        n, m = map(int, header.split())
        rows = [tuple(map(int, next(sys.stdin).split())) for _ in range(m)]
        edges, colors = [row[:2] for row in rows], [row[-1] for row in rows]
        observer = TraceWriter(sys.stdout) if trace else None
        after = call(procedure, n, edges, colors, observer, tie_break)
        if not trace:
            print(*(color or 0 for color in after))
        sys.stdout.flush()


if __name__ == "__main__":
    serve(*sys.argv[1:])
