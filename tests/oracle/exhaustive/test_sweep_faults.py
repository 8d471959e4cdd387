"""A sweep must fail when the algorithms are wrong, and say where."""

import dataclasses
import json
import os
import subprocess
import sysconfig

import pytest

import edgecolor
from edgecolor.formats import graph6
from tests.oracle.exhaustive.test_sweep import K4, PATIENCE, TRIANGLE, report, run

MU_NEVER_REGAINS_A_COLOR = """
from edgecolor_reference.missing import MissingColors

MissingColors.append = lambda self, color: None
"""


def shell(command, **variables):
    path = os.pathsep.join([sysconfig.get_path("scripts"), os.environ["PATH"]])
    environment = {**os.environ, "PATH": path, **variables}
    return subprocess.run(
        command, shell=True, env=environment, capture_output=True, text=True, timeout=PATIENCE
    )


def tamper(monkeypatch, change):
    """Pass the colors of every run through `change`."""
    color = edgecolor.color

    def wrong_color(*arguments):
        result = color(*arguments)
        return dataclasses.replace(result, colors=change(result.colors))

    monkeypatch.setattr(edgecolor, "color", wrong_color)


def test_a_fault_in_the_reference_comes_with_a_command_that_reproduces_it(tmp_path):
    (tmp_path / "sitecustomize.py").write_text(MU_NEVER_REGAINS_A_COLOR)
    planted = {"PYTHONPATH": str(tmp_path)}
    swept = shell("edgecolor sweep --vertices 5 --shard-size 9 --jobs 2 --json", **planted)
    found = json.loads(swept.stdout)
    assert (swept.returncode, found["ok"], found["graphs"]) == (3, False, 34)
    failure = found["failures"][0]
    assert failure["rule"] == "mu"
    assert graph6.decode(failure["graph"]) == (5, list(map(tuple, failure["edges"])))

    again = shell(failure["command"], **planted)
    assert again.returncode == 3
    assert failure["message"] in again.stdout
    assert shell(failure["command"]).returncode == 0


def test_the_command_survives_the_shell_characters_of_graph6(monkeypatch):
    tamper(monkeypatch, lambda colors: [1] * len(colors))
    graph = r"G\\`|{"
    [failure] = report("--graphs", "-", "--algorithm", "euler", stdin=graph, exit_code=3)[
        "failures"
    ]
    assert shell(failure["command"].rpartition(" | ")[0]).stdout == graph + "\n"


@pytest.mark.parametrize(
    ("change", "rule"),
    [
        (lambda colors: [1] * len(colors), "proper"),
        (lambda colors: [None, *colors[1:]], "complete"),
        (lambda colors: list(range(len(colors))), "color-bound"),
        (lambda colors: 1 / 0, "crash"),
    ],
)
def test_each_kind_of_wrong_result_is_reported(monkeypatch, change, rule):
    tamper(monkeypatch, change)
    found = report("--graphs", "-", stdin=K4, exit_code=3)
    assert [failure["rule"] for failure in found["failures"]] == [rule] * 3


def test_only_greedy_euler_may_use_more_than_delta_plus_one_colors(monkeypatch):
    tamper(monkeypatch, lambda colors: [1, 2, 3, 4, 5, 1])
    found = report("--graphs", "-", stdin=K4, exit_code=3)
    assert {failure["algorithm"] for failure in found["failures"]} == {"euler", "random-euler"}


def test_all_failures_are_counted_and_the_smallest_are_shown(monkeypatch):
    tamper(monkeypatch, lambda colors: [1] * len(colors))
    result = run("--graphs", "-", "--shard-size", 2, stdin=f"{K4}\n" * 5 + TRIANGLE)
    summary, first, *others = result.stdout.split("\n\n")
    assert summary.startswith("FAILED runs: 18\n")
    assert first.startswith("euler on Bw (line 6; edges: 0-1 0-2 1-2)\n  proper (§1): ")
    assert others[-1] == "These are the 10 failed runs with the fewest edges.\n"


def test_a_resumed_sweep_does_not_forget_a_failure(monkeypatch, tmp_path):
    with monkeypatch.context() as patch:
        tamper(patch, lambda colors: [1] * len(colors))
        first = report("--vertices", 3, "--state", tmp_path, exit_code=3)
    resumed = report("--vertices", 3, "--state", tmp_path, exit_code=3)
    assert resumed == first | {"resumed_graphs": 4}
