"""The reference keeps to the paper's running times on its worst cases, in counted work."""

import json
import subprocess
import sys
from math import sqrt
from pathlib import Path

import pytest

import edgecolor
from tests.cost.growth import slow_lines
from tests.cost.loading import MeteredReference
from tests.cost.repairs import misplaced_calls
from tests.cost.workloads import METERED, WORKLOADS
from tests.support import families

pytestmark = pytest.mark.cost


@pytest.fixture(scope="module")
def reference():
    return MeteredReference()


@pytest.mark.parametrize("name", METERED)
def test_no_line_outgrows_the_bound_or_the_steps(reference, name):
    slow = slow_lines(reference, METERED[name])
    assert not slow, "\n".join(slow)


@pytest.mark.parametrize("name", WORKLOADS)
def test_each_call_keeps_within_its_budget_of_steps(name):
    """The monitor raises if one does not."""
    workload = WORKLOADS[name]
    assert workload.run(workload.large, "local").steps > 0


def test_euler_color_calls_each_procedure_in_its_turn(reference):
    assert misplaced_calls(reference) == []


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
