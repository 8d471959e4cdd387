"""Traces to show, and a reading of traces that owes nothing to the monitor or the viewer."""

import io
import json
from functools import cache
from xml.etree import ElementTree

from edgecolor.traces import TraceWriter
from edgecolor.viewer.gallery import case_run

gallery_run = cache(case_run)

SVG = "{http://www.w3.org/2000/svg}"

AWKWARD_LABELS = [
    "</script><script>document.title='run'</script>",
    "<img src=x onerror=\"document.title='run'\">",
    "<!-- ]]> &amp; $data ${script} {} \\",
    "\x1b[2J\x00\n\u202e\ud800",
    "東京",
    " ",
]


def trace_of(run):
    """The lines that `run(observer)` writes."""
    stream = io.StringIO()
    run(TraceWriter(stream))
    return stream.getvalue().splitlines()


def lines_of(*records, **header):
    """A trace on the path 0-1-2-3 with 3 colors, unless `header` says otherwise."""
    graph = {"vertices": 4, "edges": [[0, 1], [1, 2], [2, 3]], "colors": 3}
    return [json.dumps(r) for r in [{"event": "graph", "version": 1} | graph | header, *records]]


def colored(edge, color):
    return {"event": "color", "edge": edge, "color": color}


CLASH = lines_of(colored(0, 1), colored(2, 2), colored(1, 1), colored(1, 3), {"event": "end"})


def colorings_by_line(lines):
    """For each line, the current subgraph's colors after it. A `leave` keeps the one it leaves."""
    header, *records = map(json.loads, lines)
    stack = [dict(enumerate(header.get("coloring") or [None] * len(header["edges"])))]
    halves, found = [list(stack[0])], [dict(stack[0])]
    for record in records:
        match record["event"]:
            case "color":
                stack[-1][record["edge"]] = record["color"]
            case "shift" | "flip":
                stack[-1].update(record["changes"])
            case "partition":
                halves += [record["second"], record["first"]]
                stack[-1] = dict.fromkeys(record["first"] + record["second"])
            case "enter":
                stack.append(dict.fromkeys(halves.pop()))
            case "base-case" | "combine" | "prune":
                stack[-1] = dict(zip(stack[-1], record["colors"], strict=True))
        found.append(dict(stack[-1]))
        if record["event"] == "leave":
            left = stack.pop()
            if len(stack) == 1:
                stack[0] = left
    return dict(enumerate(found, 1))


def marked(svg, attribute):
    """The elements of an SVG file that have this attribute, by its value."""
    root = ElementTree.fromstring(svg)
    return {node.get(attribute): node for node in root.iter() if attribute in node.attrib}


def words_in(node):
    root = ElementTree.fromstring(node) if isinstance(node, str) else node
    return [text.text for text in root.iter(f"{SVG}text")]
