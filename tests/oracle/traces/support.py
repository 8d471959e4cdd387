"""Runs as events and as lines, and ways to corrupt them."""

import io
import json
from dataclasses import fields, replace
from functools import cache
from itertools import combinations

import edgecolor
from edgecolor.examples import example
from edgecolor.traces import TraceWriter
from edgecolor_invariants import CASES, PROCEDURES, InvariantViolation, Monitor, events

HEADER = {"event": "graph", "version": 1, "vertices": 3, "edges": [[0, 1], [1, 2]], "colors": 3}
END = {"event": "end"}


def color(edge, color):
    return {"event": "color", "edge": edge, "color": color}


def lines(*records):
    return [json.dumps(record) + "\n" for record in records]


def written(log):
    stream = io.StringIO()
    write = TraceWriter(stream)
    for event in log:
        write(event)
    return stream.getvalue().splitlines(keepends=True)


def recorded(run, *arguments, **options):
    """The events of `edgecolor.color` or `extend`, as a trace would hold them."""
    log = []
    run(*arguments, **options, observer=log.append)
    return [e for e in log if not isinstance(e, events.FillStructures | events.EmptyStructures)]


@cache
def sample_runs():
    """One run for each case, and whole runs. Between them they have every kind of event."""
    runs = {case: example(case).events() for case in CASES}
    for algorithm in edgecolor.ALGORITHMS:
        runs[algorithm] = recorded(edgecolor.color, list(combinations(range(5), 2)), algorithm)
    uncolor = [events.ColorEdge(0, 1), events.UncolorEdge(0), events.ColorEdge(0, 2)]
    runs["uncolor"] = [events.Start(2, [(0, 1)], 2), *uncolor, events.Finish()]
    return runs


def first_fault(log, level="local", strict=False):
    """The position and the rule of the event that the monitor refuses, or None."""
    position = 0
    try:
        monitor = Monitor(log[0], level, strict=strict)
        for position in range(1, len(log)):
            monitor(log[position])
    except InvariantViolation as error:
        return position, error.rule
    return None if monitor.finished else (len(log), "truncated")


def corrupted(log, rng):
    """The run with one event after `Start` dropped, repeated, moved, replaced or altered."""
    log = list(log)
    if len(log) == 1:
        return log
    here, there = rng.randrange(1, len(log)), rng.randrange(1, len(log))
    how = rng.choice(["alter", "alter", "drop", "repeat", "swap", "exchange", "copy", "foreign"])
    if how == "alter" and fields(log[here]):
        name = rng.choice(fields(log[here])).name
        value = _altered(name, getattr(log[here], name), log[0], rng)
        log[here] = replace(log[here], **{name: value})
    elif how == "repeat":
        log.insert(here, log[here])
    elif how in ("swap", "exchange"):
        there = min(here + 1, len(log) - 1) if how == "swap" else there
        log[here], log[there] = log[there], log[here]
    elif how == "copy":
        log.insert(here, log[there])
    elif how == "foreign":
        log.insert(here, rng.choice(rng.choice(list(sample_runs().values()))[1:]))
    else:
        del log[here]
    return log


def _altered(name, value, start, rng):
    """Another value of the field's declared type, in range or just outside it."""
    if name == "budget":
        return "d+1" if value == "2d-1" else "2d-1"
    if isinstance(value, str):
        return rng.choice([*(CASES if name == "name" else PROCEDURES), "nonsense"])
    if not isinstance(value, tuple):
        return rng.randint(-1, max(start.vertices, start.palette + 1))
    items = list(value)
    here = rng.randrange(len(items)) if items else 0
    how = rng.choice(["item", "item", "drop", "add", "reverse", "empty"]) if items else "add"
    if how in ("item", "add"):
        item = _altered("", 0, start, rng)
        if name == "changes":
            item = (rng.randint(-1, len(start.edges)), rng.choice([item, item, None]))
        elif None in items and rng.random() < 0.3:
            item = None
        items[here : here + (how == "item")] = [item]
    elif how == "drop":
        del items[here]
    return () if how == "empty" else tuple(items[::-1] if how == "reverse" else items)


def first_improper_line(trace):
    """A naive replay of the changes alone, for traces without recursion. None if all is well."""
    header, *records = map(json.loads, trace)
    edges = header["edges"]
    colors = dict(enumerate(header.get("coloring") or [None] * len(edges)))
    for line, record in enumerate(records, 2):
        colors.update(record.get("changes", ()))
        if record["event"] in ("color", "uncolor"):
            colors[record["edge"]] = record.get("color")
        seen = [(v, c) for e, c in colors.items() if c is not None for v in edges[e]]
        if len(set(seen)) < len(seen) or any(not 1 <= c <= header["colors"] for _, c in seen):
            return line
    return None
