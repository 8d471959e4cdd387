"""Each step of a run of our own knows its line of the reference."""

import re

import pytest

import edgecolor
from edgecolor.graphs.named import named_graph
from edgecolor.sources.places import REFERENCE
from edgecolor.viewer import explain, explain_case, explain_trace
from edgecolor_invariants import CASES, events
from tests.oracle.viewer.support import CLASH, gallery_run


def text_at(position):
    return position.definition.file.read_text("utf-8").split("\n")[position.line - 1]


def assert_each_line_reports_its_event(run):
    assert (run.steps[0].stack, run.steps[-1].stack) == ((), ())
    for step in run.steps[1:-1]:
        if isinstance(step.event, events.Call | events.Return):
            expected = f"def {step.event.procedure.replace('-', '_')}\\("
        elif isinstance(step.event, events.Case):
            expected = f'case\\("{step.event.name}"'
        else:
            expected = f"report\\w*\\(.*{type(step.event).__name__}"
        assert re.search(expected, text_at(step.stack[-1]))


@pytest.mark.parametrize("case", [*CASES, "tour"])
def test_the_innermost_line_reports_the_event_of_each_step_of_a_case(case):
    assert_each_line_reports_its_event(gallery_run(case))


@pytest.mark.parametrize("algorithm", edgecolor.ALGORITHMS)
def test_and_of_a_whole_algorithm(algorithm):
    assert_each_line_reports_its_event(explain(named_graph("K7"), algorithm=algorithm)._runs[0])


def test_the_outer_lines_are_the_open_calls():
    run = gallery_run("merge-fans/II")
    stack = run.steps[run.key_step].stack[-4:]
    names = [position.definition.name for position in stack]
    assert names == ["color_many", "build_collection", "make_collection_fan", "merge_fans"]
    assert all(f"{name}(" in text_at(at) for at, name in zip(stack, names[1:], strict=False))


def test_a_trace_is_not_given_our_code():
    assert not any(step.stack for step in explain_trace(CLASH)._runs[0].steps)


def test_a_page_does_not_tell_where_edgecolor_is_installed():
    page = explain_case("color-one").html()
    assert "edgecolor_reference/color_one.py" in page
    assert str(REFERENCE) not in page
