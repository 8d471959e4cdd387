"""No fault hides another, and each is shown on its smallest graph."""

import math
import shlex
import textwrap
from pathlib import Path

import pytest

from edgecolor.cli import conform as command
from edgecolor.conform.answer import Fault
from edgecolor.conform.instance import Instance
from edgecolor.conform.last_words import crash_site, ran_out_of_memory
from edgecolor.conform.suite import Family, Large
from tests.oracle.conform.support import PATH, Simulated, conform, only, report, script, shell

MASKED = """
    def color(n, edges):
        max(range(len(edges)))  # a ValueError if there is no edge
        used, colors = [set() for _ in range(n)], []
        palette = set(range(1 + max(sum(v in edge for edge in edges) for v in range(n))))
        for u, v in edges:
            colors.append(min(palette - used[u] - used[v]))  # a ValueError too
            used[u].add(colors[-1])
            used[v].add(colors[-1])
        return colors
"""


def function(source):
    Path("mine.py").write_text(textwrap.dedent(source))
    return "--python", "mine.py:color"


@pytest.fixture
def simulated(monkeypatch):
    def arguments(behave):
        monkeypatch.setattr(command, "Command", lambda words, many: Simulated(behave))
        return "--", "simulated"

    return arguments


def rainbow(graph, first=0):
    return list(range(first, first + len(graph.edges)))


def test_a_crash_without_edges_is_reported_apart_and_hides_nothing():
    program = function(MASKED)
    edgeless, real = report("--max-failures", 1, *program)["failures"]
    assert (edgeless["edgeless"], edgeless["vertices"], real["edgeless"]) == (True, 0, False)
    assert (edgeless["witness"]["site"], real["witness"]["site"]) == ("mine.py:3", "mine.py:7")
    (replayed,) = report(*shlex.split(real["replay"])[2:])["failures"]
    assert replayed["edges"] == real["edges"] != []
    advice = edgeless["hint"].partition("pass ")[2].split()
    assert report(*advice, "--max-edges", 5, *program)["ok"]


@pytest.mark.parametrize(
    "edgeless", [(Fault("crash", "it died.", kind="SIGSEGV"), 0), ([], math.inf)]
)
def test_the_suite_goes_on_after_a_fault_without_edges(simulated, edgeless):
    def behave(graph):
        if not graph.edges:
            return edgeless
        return Fault("crash", "it died.", kind="SIGSEGV") if len(graph.edges) > 2 else rainbow(
            graph
        ), 0

    record = report("--bound", 9, "--max-failures", 20, *simulated(behave))
    assert [len(failure["edges"]) for failure in record["failures"]] == [0, 3]
    assert record["failed"] == 21
    assert record["stopped"] == "21 graphs had failed"


TWO_SITES = """
    def color(n, edges):
        if len(edges) > 3:
            return [][0]
        return [][0] if len(edges) == 2 else list(range(len(edges)))
"""


@pytest.mark.parametrize("as_command", [False, True])
def test_crashes_are_told_apart_by_where_they_happen(as_command):
    program = function(TWO_SITES)
    if as_command:
        call = "import mine; print(*mine.color(0, [0] * int(input().split()[1])))"
        program = "--", *script(call)
    Path("star.txt").write_text(Instance.spanned_by((0, i) for i in range(1, 6)).as_text())
    inputs = "--replay", "star.txt", *only(PATH)
    # With no time to shrink the command, which takes a process for each attempt.
    failures = report(*inputs, *(["--shrink-time", 0] * as_command), *program)["failures"]
    assert [failure["witness"]["site"] for failure in failures] == ["mine.py:4", "mine.py:5"]
    assert [len(failure["edges"]) for failure in failures] == [5 if as_command else 4, 2]


@pytest.mark.parametrize(
    ("stderr", "site"),
    [
        ("a.out: src/fan.c:41: shift: Assertion `k > 0' failed.", "fan.c:41"),
        ("thread 'main' panicked at src/main.rs:7:13:\nindex out of bounds", "main.rs:7"),
        (
            "java.lang.IndexOutOfBoundsException\n"
            "\tat java.base/java.util.ArrayList.get(ArrayList.java:427)\n"
            "\tat Main.flip(Main.java:12)\n\tat Main.main(Main.java:3)",
            "Main.java:12",
        ),
        ("panic: oops\n\ngoroutine 1:\nmain.flip()\n\t/home/me/main.go:9 +0x1d", "main.go:9"),
        (
            "terminate called after throwing an instance of 'std::range_error'",
            "a throw of std::range_error",
        ),
        ("colored 12 edges at 10:30:01, ratio 1.5:2", ""),
    ],
)
def test_the_site_is_read_from_what_a_runtime_prints(stderr, site):
    assert crash_site(stderr) == site
    assert not ran_out_of_memory(stderr)


@pytest.mark.parametrize("as_command", [False, True])
def test_memory_that_is_refused_fails_a_small_graph_but_not_a_large_one(monkeypatch, as_command):
    large = Large(1000, PATH.edges, list)
    suite = [Family("small", [PATH]), Family("large", [large])]
    monkeypatch.setattr(command, "default_suite", lambda *_: list(suite))
    program = function("def color(n, edges): return [0, 1] if n < 1000 else bytes(2**60)")
    if as_command:
        program = (
            "--",
            *shell("read n m; [ $n = 1000 ] && echo std::bad_alloc >&2 && exit 1; echo 0 1"),
        )
    record = report(*program)
    assert (record["ok"], record["not_judged"]) == (True, 1)
    for options in (["--require-large"], only(large)):
        assert not report(*options, "--shrink-time", 0, *program)["ok"]


def test_zero_on_an_uncolored_edge_points_to_the_palette(simulated):
    def gives_up_on_triangles(graph):
        colors = rainbow(graph, first=1)
        return [*colors[:-2], 0, 0] if graph.has_odd_cycle() else colors, 0

    arguments = "--graphs", "simple", "--max-edges", 3, "--max-vertices", 4
    arguments += simulated(gives_up_on_triangles)
    (failure,) = report(*arguments)["failures"]
    advice = failure["hint"].partition("pass ")[2].split()
    assert (failure["rule"], advice) == ("proper", ["--palette", "from-1"])
    assert [failure["rule"] for failure in report(*advice, *arguments)["failures"]] == ["complete"]


def test_a_zero_that_hides_in_a_pass_points_to_the_palette(simulated):
    def skips_a_third_edge(graph):
        return [color % 3 for color in rainbow(graph, first=1)], 0

    arguments = "--max-edges", 3, "--max-vertices", 4, *simulated(skips_a_third_edge)
    result = conform(*arguments)
    assert (result.exit_code, "pass --palette from-1" in result.stdout) == (0, True)
    assert conform("--palette", "from-1", *arguments).exit_code == 1


def test_a_program_that_counts_from_0_gets_no_such_hint(simulated):
    program = simulated(lambda graph: ([0] * len(graph.edges), 0))
    assert "--palette" not in conform("--max-failures", 1, *program).stdout
