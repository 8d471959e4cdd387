"""Recording, text, SVG and the notebook pictures, without a browser."""

import json

import networkx as nx
import pytest
from hypothesis import given
from hypothesis import strategies as st

import edgecolor
from edgecolor.examples import gallery_example
from edgecolor.traces import check_trace
from edgecolor.viewer import descriptions, explain, explain_case, explain_trace, limits
from edgecolor.viewer.sentences import plain
from edgecolor_invariants import CASES, PROCEDURES, events
from edgecolor_invariants.violations import printable
from tests.oracle.viewer.support import (
    AWKWARD_LABELS,
    CLASH,
    colored,
    gallery_run,
    lines_of,
    marked,
    trace_of,
    words_in,
)

END = {"event": "end"}


def test_every_procedure_and_case_has_its_words():
    assert {name: entry.place[:2] for name, entry in descriptions.PROCEDURES.items()} == PROCEDURES
    assert set(descriptions.CASES) == set(CASES) - set(PROCEDURES)


def test_the_text_tells_what_each_step_did_and_why():
    text = explain_case("activate-c-fan/I").text()
    for line in [
        "colors: A–B: 1, A–C: none, A–D: 2, A–E: 3, B–F: 4",
        "The fan gains the leaf D: edge A–D has color 2, which is missing at the leaf before, C.",
        "primed by β = 1, which is missing at the last leaf E and colors the fan's edge A–B.",
        "Colors 4 and 1 are flipped on the path A–B–F",
        "Activate-c-Fan at A, Case I (§7, Lemma 8)",
        "colors: A–C: 2, A–D: none",
        "Edge A–D gets color 1, which was missing at both of its ends.",
        "checked: color-one",
    ]:
        assert line in text


@pytest.mark.parametrize("case", CASES)
def test_the_text_has_every_step(case):
    numbered = [line.split(None, 1) for line in explain_case(case).text().splitlines()[4:]]
    told = [(int(words[0]), words[1]) for words in numbered if words[0].isdigit()]
    assert told == [(n, plain(step.sentence)) for n, step in enumerate(gallery_run(case).steps)]


def test_taking_a_snapshot_does_not_count_as_a_check():
    remarks = [s for s in gallery_run("disconnect-vertex/3b").steps if type(s.event) is events.Case]
    assert {rule for step in remarks for rule in step.checked} == {"case", "event-order"}


def test_a_trace_stops_at_its_first_violation_and_gives_no_reason_for_it():
    explanation = explain_trace(CLASH)
    assert explanation.text().splitlines()[-2:] == [
        "3  Edge v1–v2 gets color 1.",
        "     WRONG at line 4: proper (§1): edges 0 (0-1) and 1 (1-2) meet at vertex 1 and both "
        "have color 1.",
    ]
    assert set(marked(explanation.svg(), "data-witness-edges")) == {"0 1"}
    assert words_in(marked(explanation.svg(), "data-badge")["1"]) == ["1"]


@pytest.mark.parametrize(
    ("lines", "rule"),
    [
        (lines_of(END, coloring=[1, 1, None]), "proper"),
        (lines_of(colored(0, 1), END), "complete"),
        (lines_of(colored(0, 4), END), "color-bound"),
        (lines_of(colored(0, 1)), "event-order"),
        (lines_of(colored(7, 1), END), "event-order"),
        (lines_of({"event": "call", "procedure": "<b>\x1b"}, END), "event-order"),
        (lines_of({"event": "shift", "center": 0, "leaves": [], "changes": []}, END), "c-fan"),
    ],
)
def test_each_kind_of_wrong_trace_is_shown(lines, rule):
    explanation = explain_trace(lines)
    assert explanation.violation == check_trace(lines).violations[0]
    assert rule in " ".join(words_in(explanation.svg()))
    assert explanation.violation.rule == rule
    assert "\x1b" not in explanation.text() + explanation.html()


@given(st.sampled_from(list(CASES)), st.data())
def test_a_corrupted_trace_is_shown_up_to_the_line_that_check_trace_blames(case, data):
    records = list(map(json.loads, trace_of(gallery_example(case).run)))
    record = records[data.draw(st.integers(1, len(records) - 1))]
    numbers = st.integers(0, 7)
    for key, value in record.items():
        if isinstance(value, int):
            record[key] = data.draw(numbers)
        elif isinstance(value, list):
            entry = st.tuples(numbers, numbers) if key == "changes" else numbers
            record[key] = data.draw(st.lists(entry, max_size=4))
    if not any(isinstance(value, int | list) for value in record.values()):
        records.remove(record)
    lines = list(map(json.dumps, records))
    verdict, explanation = check_trace(lines), explain_trace(lines)
    assert [explanation.violation] == (verdict.violations or [None])
    assert verdict.ok or f"WRONG at line {verdict.line}:" in explanation.text()
    (run,) = explanation._runs
    run.painter = gallery_run(case).painter  # laying the graph out again would only take time
    assert marked(explanation.svg(), "data-vertex")


def test_labels_stay_text_in_svg_and_in_a_terminal():
    star = [(AWKWARD_LABELS[0], label) for label in AWKWARD_LABELS[1:]]
    explanation = explain(star, procedure="color-many", title=AWKWARD_LABELS[3])
    for svg in (explanation.svg(), edgecolor.verify(star, AWKWARD_LABELS[:1] * 5)._repr_svg_()):
        titles = [node[0].text for node in marked(svg, "data-vertex").values()]
        assert titles == list(map(printable, AWKWARD_LABELS))
        assert "<script" not in svg
        assert "<img" not in svg
    assert all(line.isprintable() for line in explanation.text().split("\n"))


@pytest.mark.parametrize(
    ("labels", "names"),
    [(range(3), "v0 v1 v2"), (["7", "x", 12], "v7 x v12"), (["v1", 1, 2], "v1 vv1 vv2")],
)
def test_no_vertex_is_named_like_a_color_or_like_another_vertex(labels, names):
    explanation = explain(edgecolor.LabeledGraph(labels, [(0, 1), (1, 2)]), procedure="color-one")
    drawn = [words_in(node)[0] for node in marked(explanation.svg(), "data-vertex").values()]
    assert drawn == names.split()
    assert "{}–{}: none, {}–{}: none".format(*drawn[:2], *drawn[1:]) in explanation.text()


def test_missing_colors_that_do_not_fit_are_counted():
    svg = explain_trace(lines_of(colored(0, 2), END, colors=12, partial=True)).svg()
    assert words_in(marked(svg, "data-missing")["0"]) == [*"1345678", "+4"]
    vast = explain_trace(lines_of(colored(0, 10**9), END, colors=10**9, partial=True)).svg()
    assert words_in(marked(vast, "data-missing")["0"]) == [*"1234567", "…"]


@pytest.mark.parametrize(
    "graph", [[], edgecolor.LabeledGraph("abc", []), [(0, 1)] * 3, [(0, 1), (2, 3)]]
)
def test_odd_graphs_are_drawn(graph):
    svg = explain(graph).svg()
    strokes = {node[1].get("d") for node in marked(svg, "data-edge").values()}
    assert len(strokes) == len(edgecolor.color(graph).colors)


ENTER = {"event": "enter", "budget": "d+1"}
ENDLESS_RECURSION = [ENTER, {"event": "partition", "first": [0], "second": []}] * 60


def test_too_much_is_refused_with_the_limit(monkeypatch):
    long_path = explain(nx.path_graph(limits.DRAWN_VERTICES + 1))
    assert "61 vertices" in long_path.text()
    with pytest.raises(edgecolor.InputError, match=r"with 61 vertices .* at most 60 vertices"):
        long_path.html()
    assert "at most 60 vertices" in long_path._repr_html_()
    with pytest.raises(edgecolor.InputError, match="with 17 vertices and 136 edges"):
        explain(nx.complete_graph(17)).svg()
    with pytest.raises(edgecolor.InputError, match=r"1,001 edges: .* 1,000 edges"):
        explain(nx.star_graph(1001))
    with pytest.raises(edgecolor.InputError, match="limit is 50 levels"):
        explain_trace(lines_of(*ENDLESS_RECURSION, edges=[[0, 1]]))
    busy = lines_of(*[colored(0, 1)] * 30, END, partial=True)
    monkeypatch.setattr(limits, "PAGE_STEPS", 30)
    with pytest.raises(edgecolor.InputError, match="over 30 steps"):
        explain_trace(busy).html()
    monkeypatch.setattr(limits, "TEXT_STEPS", 20)
    with pytest.raises(edgecolor.InputError, match="over 20 steps"):
        explain_trace(busy)


def test_a_notebook_cell_stays_short_and_the_same_from_run_to_run():
    words = words_in(edgecolor.verify(nx.complete_graph(5), [1] * 10)._repr_svg_())
    assert sum(line.startswith("proper") for line in words) == 5
    assert any("print the verdict" in line for line in words)
    assert repr(explain([(0, 1)], title="One edge")) == "<Explanation of One edge>"


def test_in_a_dense_graph_the_names_of_a_fan_keep_clear_of_the_missing_colors():
    placement = explain(nx.complete_graph(7))._runs[0].painter.placement
    for tag in placement.tags:
        for chips in placement.chips:
            apart, reach = tag.center - chips.center, tag.half + chips.half
            assert abs(apart.real) >= reach.real or abs(apart.imag) >= reach.imag
