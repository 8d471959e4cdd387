"""The default suite catches each plausible mistake, and passes the colorer that they spoil."""

import math
from contextlib import closing
from functools import cache
from itertools import count

import pytest

from edgecolor.conform.budget import Budget
from edgecolor.conform.campaign import run_campaign
from edgecolor.conform.instance import GraphClass
from edgecolor.conform.judge import Claim, judge
from edgecolor.conform.programs import Command
from edgecolor.conform.suite import default_suite
from tests.oracle.conform import colorers
from tests.oracle.conform.support import AMPLE, Simulated, colorer, report

# mistake -> a family of the default suite that shows it, and the rule
CAUGHT = {
    "GreedyPassedOffAsVizing": ("small", "color-bound"),
    "LooksAtOneEnd": ("small", "proper"),
    "NeverFlips": ("small", "complete"),
    "FlipsOnlyTheFirstEdge": ("small", "complete"),
    "FlipsWhileItWalks": ("small", "proper"),
    "AlwaysShiftsTheWholeFan": ("small", "complete"),
    "ShiftsStaleColors": ("small", "complete"),
    "FanRevisitsLeaves": ("small", "timeout"),
    "SkipsTheLastEdge": ("small", "complete"),
    "ColorsOneComponent": ("small", "complete"),
    "AssumesSmallerEndFirst": ("small-reordered", "complete"),
    "AnswersInSortedOrder": ("small-reordered", "proper"),
    "AssumesNoIsolatedVertex": ("small-reordered", "crash"),
    "AssumesAnEdge": ("small", "crash"),
    "AssumesClassOne": ("class-2", "complete"),
    "AddsOneTwice": ("small", "palette"),
    "PrintsTheCountFirst": ("small", "bad-output"),
    "FanInAFixedArray": ("long-fans", "crash"),
    "FlipsRecursively": ("long-paths", "crash"),
    "ColorOneFlipsRecursively": ("long-paths", "crash"),
    "SkipsCaseTwoOnLongPaths": ("long-paths", "complete"),
    "ShiftsTheWholeFanAfterLongPaths": ("long-paths", "complete"),
    "SkipsCaseTwoPastColor63": ("past-word-sizes", "complete"),
    "ColorsInA32BitMask": ("past-word-sizes", "proper"),
    "ColorsInA64BitMask": ("past-word-sizes", "proper"),
    "ColorsInAByte": ("past-word-sizes", "proper"),
    "VerticesInAByte": ("past-word-sizes", "proper"),
    "PathInAFixedArray": ("large", "complete"),
    "EdgesKeyedByFourDigits": ("large", "proper"),
    "EdgesKeyedBy16Bits": ("large", "proper"),
    "SortedEdgesKeyedBy16Bits": ("large", "proper"),
    "VerticesIn16Bits": ("large", "color-bound"),
}


def counting_steps(name):
    """The colorer in this process, where it has hung if it seeks far too many free colors."""

    def behave(graph):
        run, steps = getattr(colorers, name)(graph.vertices, graph.edges), count()
        free = run.free

        def counted(vertex):
            if next(steps) > 10_000:
                raise TimeoutError
            return free(vertex)

        run.free = counted
        try:
            return run.run(), 0
        except TimeoutError:
            return None, math.inf

    return Simulated(behave)


@cache
def large_graphs():
    return list(default_suite(GraphClass.SIMPLE)[-1].graphs)


def test_every_wrong_colorer_is_listed():
    classes = {name for name, value in vars(colorers).items() if isinstance(value, type)}
    assert classes == {"MisraGries", "ColorOne", *CAUGHT}


@pytest.mark.parametrize("name", [name for name in CAUGHT if CAUGHT[name][0] == "large"])
def test_a_large_graph_catches_it(name):
    """One run, where a campaign would make six."""
    *_, forest, alike_in_16_bits = large_graphs()
    graph = alike_in_16_bits if "KeyedBy16" in name else forest
    with closing(Command(colorer(name), many=True)) as program:
        faults = judge(graph, program.answer(graph, AMPLE), Claim(GraphClass.SIMPLE, "delta+1"))
    assert CAUGHT[name][1] in {fault.rule for fault in faults}


@pytest.mark.parametrize("name", [name for name in CAUGHT if CAUGHT[name][0] != "large"])
def test_the_family_catches_it(name):
    family, rule = CAUGHT[name]
    suite = [each for each in default_suite(GraphClass.SIMPLE) if each.name == family]
    budget = Budget(shrink_time=0, max_failures=1)
    claim = Claim(GraphClass.SIMPLE, "delta+1")
    program = counting_steps(name) if rule == "timeout" else Command(colorer(name), many=True)
    findings = run_campaign(program, suite, claim, budget)
    assert rule in {failure.smallest.fault.rule for failure in findings.failures}
    assert all(failure.repeats == failure.reruns for failure in findings.failures)


@pytest.mark.parametrize("name", ["MisraGries", "ColorOne"])
def test_a_right_colorer_passes_the_whole_suite(name):
    record = report("--many", "--", *colorer(name))
    assert record["ok"]
    assert record["graphs"] > 3000
    assert all(family["graphs"] and not family["not_judged"] for family in record["families"])


@pytest.mark.deep
@pytest.mark.parametrize("name", CAUGHT)
def test_the_command_catches_it(name):
    options = [
        "--many",
        "--max-failures",
        1,
        "--shrink-time",
        1,
        "--timeout",
        5 if CAUGHT[name][1] == "timeout" else AMPLE,
    ]
    assert not report(*options, "--", *colorer(name))["ok"]


@pytest.mark.deep
def test_the_right_colorer_passes_with_a_process_for_each_graph():
    assert report("--", *colorer("MisraGries"))["ok"]
