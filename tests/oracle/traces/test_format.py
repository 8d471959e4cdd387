"""The writer, the reader and the schema agree, and a malformed trace gets a clear error."""

import json
import tracemalloc
from itertools import count, islice
from pathlib import Path
from typing import get_args

import numpy as np
import pytest
from jsonschema import Draft202012Validator

import edgecolor
from edgecolor.traces import check_trace, read_trace, trace_schema
from edgecolor.traces.layout import LAYOUTS
from edgecolor_invariants import events
from tests.oracle.traces.support import END, HEADER, color, lines, recorded, sample_runs, written
from tests.support.compression import gzipped

FROZEN = sorted(Path(__file__).with_name("version-1").glob("*.jsonl"))
SCHEMA = Draft202012Validator(trace_schema())
GOOD = "".join(lines(HEADER, color(0, 1), color(1, 2), END))


def test_every_kind_of_event_is_read_back_as_it_was_written():
    kinds = {type(event) for log in sample_runs().values() for event in log}
    live = {events.FillStructures, events.EmptyStructures, *get_args(events.Show)}
    assert set(get_args(events.Event)) - kinds == live
    for log in sample_runs().values():
        numbers, (start, *rest) = zip(*read_trace(written(log)), strict=True)
        assert (numbers, rest) == (tuple(range(1, len(log) + 1)), log[1:])
        assert written([start]) == written(log[:1])
        assert (list(start.edges), start.partial) == (list(log[0].edges), log[0].partial)


def test_frozen_version_1_traces_with_every_event_still_pass():
    records = [json.loads(line) for path in FROZEN for line in path.read_text().splitlines()]
    assert {record["event"] for record in records} == {"graph", *LAYOUTS}
    assert all(check_trace(path, "full") for path in FROZEN)


def test_the_schema_is_valid_and_accepts_what_we_write():
    Draft202012Validator.check_schema(trace_schema())
    one_of_each = {type(event): event for log in sample_runs().values() for event in log}
    for line in written(one_of_each.values()):
        SCHEMA.validate(json.loads(line))


def test_labels_survive_and_name_the_vertices_of_a_fault():
    labels = ["é\n", (1, ("a", 2.5)), np.int64(7), frozenset()]
    trace = written(recorded(edgecolor.color, [labels[:2], labels[2:]]))
    assert "".join(trace).isascii()
    SCHEMA.validate(json.loads(trace[0]))
    assert next(read_trace(trace))[1].labels == (*labels[:3], "frozenset()")
    verdict = check_trace(lines(HEADER | {"labels": ["a", "b", "c"]}, color(0, 1), color(1, 1)))
    assert verdict.violations[0].witness["vertices"] == ["b"]


# Each of these breaks the schema too.
ILL_TYPED = {
    "not an object that names its": [1],
    'names its "event"': {"edge": 0},
    "no event called 'colour'; did you mean 'color'?": {"event": "colour"},
    'the color event has no "color"': {"event": "color", "edge": 0},
    "in \"edge\", 'true' is not a whole number": color(True, 1),
    "in \"color\", 'null' is not a whole number": color(0, None),
    "'1.5' is not a whole number": color(0, 1.5),
    "'\"1\"' is not a whole number": color(0, "1"),
    "is not within the limit": color(0, 2**53),
    "is not d+1 or 2d-1": {"event": "enter", "budget": ["d+1"]},
    "is not a string of at most 100": {"event": "call", "procedure": "x" * 101},
    "'0' is not a list": {"event": "find-path", "vertices": 0},
    "'[0]' is not a pair": {"event": "shift", "center": 0, "leaves": [1], "changes": [[0]]},
    "'null' is not a whole": {"event": "order-stages", "colors": [None]},
}
ILL_TYPED_HEADERS = {
    "version '2', and this edgecolor reads version 1; upgrade": {"version": 2, "edges": "new"},
    '"version" must be the number 1': {"version": True},
    "is not between 0 and the limit of 1,000,000,000": {"vertices": 10**9 + 1},
    "in \"colors\", '-1' is not between": {"colors": -1},
    "'[0, 1, 2]' is not a pair": {"edges": [[0, 1, 2]]},
    "is not true or false": {"partial": "no"},
    "a label must be a string or a number": {"labels": [{}, 1, 2]},
}
INCONSISTENT_HEADERS = {
    "there is no vertex 3: they are numbered 0..2": {"edges": [[1, 3]]},
    "edge 1 is a loop at vertex 2": {"edges": [[0, 1], [2, 2]]},
    '"coloring" has length 1, but "edges" has 2': {"coloring": [1]},
    '"labels" has length 1, but "vertices" is 3': {"labels": ["a"]},
}
MALFORMED = {
    "is not valid JSON: it is cut short": '{"event": "col',
    "column 17 is unexpected": '{"event": "end"}{"event": "end"}',
    "the key 'color' appears twice": '{"event": "color", "edge": 0, "color": 1, "color": 2}',
    "'NaN' is not a whole number": '{"event": "color", "edge": 0, "color": NaN}',
    "more digits than": '{"event": "uncolor", "edge": ' + "9" * 5000 + "}",
    "nest too deeply": "[" * 200_000,
    "a second graph event": json.dumps(HEADER),
    "'\\x1b[2J' is not valid JSON": "\x1b[2J",
}


def error_of(trace):
    with pytest.raises(edgecolor.InputError) as caught:
        check_trace(trace)
    return str(caught.value)


@pytest.mark.parametrize("cause", ILL_TYPED | MALFORMED)
def test_a_bad_line_is_named_with_its_cause(cause):
    text = MALFORMED.get(cause) or json.dumps(ILL_TYPED[cause])
    message = error_of([*lines(HEADER), "\n", text])
    assert message.startswith("the trace, line 3: ")
    assert cause in message
    assert cause in MALFORMED or not SCHEMA.is_valid(ILL_TYPED[cause])


@pytest.mark.parametrize("cause", ILL_TYPED_HEADERS | INCONSISTENT_HEADERS)
def test_a_bad_header_is_refused(cause):
    header = HEADER | (ILL_TYPED_HEADERS | INCONSISTENT_HEADERS)[cause]
    assert cause in error_of(lines(header, END))
    assert SCHEMA.is_valid(header) == (cause in INCONSISTENT_HEADERS)


@pytest.mark.parametrize("key", ["version", "vertices", "edges", "colors"])
def test_the_header_needs_each_key(key):
    header = {name: value for name, value in HEADER.items() if name != key}
    assert f'the graph event has no "{key}"' in error_of(lines(header, END))
    assert not SCHEMA.is_valid(header)


def test_a_trace_begins_with_its_header():
    assert "it is empty" in error_of(["\n"])
    assert "begins with a graph event, not 'end'" in error_of(lines(END))


def test_what_other_json_libraries_write_is_accepted():
    header = HEADER | {"version": 1.0, "labels": None, "coloring": None, "program": "mine"}
    records = [header, color(0.0, 1.0) | {"time": 0.25}, color(1, 2), END]
    assert check_trace(lines(*records))
    assert all(map(SCHEMA.is_valid, records))


@pytest.mark.parametrize(
    "content",
    [
        GOOD.rstrip().encode(),
        GOOD.replace("\n", "\r\n").encode("utf-8-sig"),
        GOOD.encode("utf-16"),
        gzipped(GOOD.encode()),
    ],
    ids=["no last newline", "Notepad", "PowerShell", "gzip"],
)
def test_a_file_is_read_however_it_was_saved(content, tmp_path):
    (tmp_path / "trace").write_bytes(content)
    assert list(read_trace(tmp_path / "trace")) == list(read_trace(GOOD.splitlines()))


def test_huge_declared_counts_allocate_nothing():
    n, top = 10**9, 2**53 - 1
    header = HEADER | {"vertices": n, "edges": [[0, n - 1]], "colors": top}
    many = {"event": "call", "procedure": "color-many"}
    tracemalloc.start()
    try:
        assert check_trace(lines(header, color(0, top), END), "full", "delta")
        alpha, stages = {"event": "choose-alpha", "alpha": 1}, {"event": "order-stages"}
        verdict = check_trace(lines(header, many, alpha, color(0, 1), stages | {"colors": [2]}))
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert verdict.violations[0].rule == "queues"
    assert peak < 10**6


def test_a_trace_is_streamed():
    endless = (lines(color(0, 1) if number else HEADER)[0] for number in count())
    assert [number for number, _ in islice(read_trace(endless), 3)] == [1, 2, 3]
