"""Real runs on the worst cases do the work that the proof says, as a meter of their own counts."""

import json
import subprocess
import sys
from math import sqrt
from pathlib import Path

import pytest

import edgecolor
from tests.cost.growth import slow_lines
from tests.cost.loading import MeteredReference
from tests.cost.workloads import METERED, WORKLOADS
from tests.support import families

pytestmark = pytest.mark.cost


@pytest.fixture(scope="module")
def reference():
    return MeteredReference()


@pytest.mark.parametrize("name", METERED)
def test_no_line_outgrows_the_steps(reference, name):
    slow = slow_lines(reference, METERED[name])
    assert not slow, "\n".join(slow)


@pytest.mark.parametrize("name", WORKLOADS)
def test_each_call_keeps_within_its_budget_of_steps(name):
    """The monitor raises if one does not."""
    workload = WORKLOADS[name]
    assert workload.run(workload.large, "local").steps > 0


@pytest.mark.parametrize(
    ("old", "new", "name"),
    [
        ("next(iter(options))", "list(options)[0]", "greedy-euler: large repairs"),
        ("Bag | list | tuple", "list | tuple", "random-euler: large repairs"),
    ],
    ids=["the default chooser lists its options", "a draw lists the uncolored edges"],
)
def test_a_slow_chooser_is_rejected(old, new, name):
    """The choosers are modeled by hand, so the proof takes their time on trust."""
    assert slow_lines(MeteredReference.edited("choices.py", old, new), METERED[name])


def test_vizing_grows_like_mn_on_the_strip_and_euler_does_not():
    def steps(algorithm, m):
        return edgecolor.color(families.triangle_strip(m), algorithm, "final").steps

    small, large = 200, 1_600  # n is m/2 + 2
    assert steps("vizing", large) / large**2 > steps("vizing", small) / small**2 / 2
    assert steps("euler", large) / (large * sqrt(large)) < steps("euler", small) / small**1.5
    assert steps("vizing", large) > 10 * steps("euler", large)


_PRINT_STEPS = """
import json
from tests.cost.workloads import WORKLOADS
print(json.dumps([__debug__, {n: w.run(w.small, "final").steps for n, w in WORKLOADS.items()}]))
"""


def test_steps_are_the_same_without_assertions():
    command = [sys.executable, "-O", "-c", _PRINT_STEPS]
    printed = subprocess.check_output(command, cwd=Path(__file__).parents[2])
    here = {name: each.run(each.small, "local").steps for name, each in WORKLOADS.items()}
    assert json.loads(printed) == [False, here]
