"""An independent program in another language: accepted as it is, and stopped at a planted bug."""

import json
import random
import shutil
import subprocess
from functools import cache
from itertools import combinations
from pathlib import Path

import pytest

from edgecolor.traces import check_trace
from tests.oracle.traces.support import color, first_improper_line, lines

NODE = shutil.which("node") or shutil.which("nodejs")
PROGRAM = Path(__file__).parents[3] / "docs" / "examples" / "trace_writer.js"
N = 21
EDGES = random.Random(0).sample(list(combinations(range(N), 2)), N * (N - 1) // 2)

pytestmark = pytest.mark.skipif(NODE is None, reason="Node.js is absent (Debian: nodejs)")


@cache
def trace_of(old="", new=""):
    source = PROGRAM.read_text(encoding="utf-8")
    assert not old or source.count(old) == 1
    graph = f"{N} {len(EDGES)}\n" + "".join(f"{u} {v}\n" for u, v in EDGES)
    done = subprocess.run(
        [NODE, "-e", source.replace(old, new)],
        input=graph,
        capture_output=True,
        text=True,
        timeout=120,
        check=True,
    )
    return done.stdout.splitlines()


def with_basic_events(trace):
    """The same run as a program with only the four basic events would write it."""
    header, *records = map(json.loads, trace)
    basic = [header]
    for record in records:
        changes = record.get("changes", ())
        basic += [{"event": "uncolor", "edge": edge} for edge, _ in changes]
        basic += [color(edge, new) for edge, new in changes if new is not None]
        basic += [record] if record["event"] in ("color", "end") else []
    return lines(*basic)


def test_the_program_is_accepted():
    verdict = check_trace(trace_of(), "full", "delta+1")
    assert verdict
    assert {"c-fan", "primed-c-fan", "shift", "flip", "color-one"} <= set(verdict.checks)
    assert check_trace(with_basic_events(trace_of()))


BUGS = {
    "the path stops early": (
        "(e = edgeAt(v, from)) !== undefined;",
        "changes.length < 2 && (e = edgeAt(v, from)) !== undefined;",
        "alternating-path",
    ),
    "the flip gives every edge α": ("changes.push([e, to])", "changes.push([e, alpha])", "flip"),
    "the shift leaves its last edge colored": ("]] : null]", "]] : colors[e]]", "shift"),
    "the last edge is skipped": ("e < m; e++", "e < m - 1; e++", "complete"),
}


@pytest.mark.parametrize("bug", BUGS)
def test_a_bug_is_caught_on_the_first_line_that_it_changes(bug):
    old, new, rule = BUGS[bug]
    pairs = enumerate(zip(trace_of(), trace_of(old, new), strict=False), 1)
    first_change = next(line for line, (right, wrong) in pairs if right != wrong)
    verdict = check_trace(trace_of(old, new))
    assert (verdict.line, verdict.violations[0].rule) == (first_change, rule)


@pytest.mark.parametrize(("always", "rule"), [("true", "proper"), ("false", "c-fan")])
def test_a_forgotten_case_is_caught_once_it_does_harm(always, rule):
    """A shift from the wrong leaf is legal in itself, as long as the fan stands up to there."""
    trace = trace_of("end !== leaf(spokes[j - 1])", always)
    verdict = check_trace(trace)
    assert (verdict.line, verdict.violations[0].rule) == (first_improper_line(trace), rule)


def test_with_basic_events_a_bug_is_caught_at_the_first_clash():
    trace = with_basic_events(trace_of(*BUGS["the path stops early"][:2]))
    verdict = check_trace(trace)
    assert (verdict.line, verdict.violations[0].rule) == (first_improper_line(trace), "proper")
