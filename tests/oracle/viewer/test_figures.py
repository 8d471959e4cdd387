"""The committed figures are what the code draws, and the gallery's pictures are clean."""

import math
import re
from pathlib import Path

import pytest

from edgecolor.drawing import geometry, placement
from edgecolor_invariants import CASES
from tests.oracle.viewer.figures import figures
from tests.oracle.viewer.support import gallery_run, words_in

NOTES = Path(__file__).parents[3] / "proofs_notes"
REDRAW = "run: python -m tests.oracle.viewer.figures proofs_notes/figures"


def committed():
    return {file.name: file.read_text("utf-8") for file in (NOTES / "figures").iterdir()}


def test_the_figures_are_current():
    assert dict(figures()) == committed(), REDRAW


def test_the_figures_do_not_depend_on_the_last_digits_of_the_math_library(monkeypatch):
    for name in ("cos", "sin"):
        exact = getattr(math, name)
        monkeypatch.setattr(geometry.math, name, lambda x, exact=exact: exact(x) + 1e-13)
    assert dict(figures()) == committed()


def test_the_panels_of_a_figure_follow_one_another_in_the_run():
    told = " ".join(words_in(committed()["disconnect-vertex-3a.svg"]))
    assert "α = 1 and β = 2" in told
    assert re.findall(r"P is|gives up the leaf \w|Edge \S+|P goes on", told) == [
        "P is",
        "gives up the leaf J",
        "Edge F–J",
        "P goes on",
    ]


def test_the_page_of_figures_shows_each_once():
    shown = re.findall(r"\]\(figures/(.+?)\)", (NOTES / "figures.md").read_text("utf-8"))
    assert sorted(shown) == sorted(name for name in committed() if not name.startswith("tour-"))


@pytest.mark.parametrize("case", CASES)
def test_the_key_step_is_the_one_that_the_example_is_for(case):
    run = gallery_run(case)
    assert run.steps[run.key_step].heading == run.title


@pytest.mark.parametrize("case", [*CASES, "tour"])
def test_no_edge_runs_through_the_notes_beside_a_vertex(case):
    drawn = gallery_run(case).painter.placement
    points = [point for curve in drawn.curves for point in curve.points()]
    assert min(placement._gap(box, p) for box in drawn.chips + drawn.tags for p in points) >= 8
