"""The tutorial quotes the code as it is, and its figures and numbers are those of real runs."""

import re
from pathlib import Path
from textwrap import indent

import pytest

import edgecolor
from edgecolor.examples import gallery_example
from edgecolor.viewer import tour
from edgecolor_invariants import events
from edgecolor_reference.color_many import activate
from tests.oracle.viewer.figures import TOUR_FIGURES
from tests.pages.links import definition_of

DOCS = Path(__file__).parents[3] / "docs"
TUTORIAL = (DOCS / "tutorial.md").read_text("utf-8")
QUOTATIONS = re.findall(r"From \[`(\w+)`\]\[code:\1\]:\n\n```python\n(.*?)```", TUTORIAL, re.DOTALL)


def is_quoted(code, function):
    """At one indentation, and in order. A line of three dots stands for any lines."""
    body = definition_of("code", function).source + "\n"
    runs = (re.split(r"(?m)^ *\.\.\.\n", indent(code, " " * depth)) for depth in range(4, 20, 4))
    return any(re.search("(?ms)^" + ".*^".join(map(re.escape, run)), body) for run in runs)


@pytest.mark.parametrize(("function", "code"), QUOTATIONS, ids=[q[0] for q in QUOTATIONS])
def test_a_quotation_is_in_its_function(function, code):
    assert is_quoted(code, function)
    assert not is_quoted(code.replace("(", "(not ", 1), function)


def test_all_code_is_a_quotation():
    assert TUTORIAL.count("```python") == len(QUOTATIONS) > 0


def test_it_shows_each_figure_of_the_tour_and_numbers_the_stops_as_the_tour_does():
    assert re.findall(r"figures/(tour-\w+)\.svg", TUTORIAL) == list(TOUR_FIGURES)
    named = {
        int(n) for stops in re.findall(r"\(stops? (.+?)\)", TUTORIAL) for n in stops.split()[::2]
    }
    assert {n: tour.STOPS[n - 1][1] for n in named} == {
        1: "Choose α",
        2: "A first fan",
        3: "Two fans merge",
        4: "The u-fan grows",
        5: "The first stage",
        6: "A flip damages a fan",
        7: "The damaged fan goes",
        8: "A second flip",
        9: "Why paths are disconnected",
        10: "P grows past U",
        11: "P is out of reach",
        12: "The u-fan is activated",
        13: "The count",
    }


def flipped_in_a_chain(length):
    """The length of each flip, on claws of which each has a leaf joined by color 2 to the next.

    Claw i has the center 4i and the leaves 4i+1, 4i+2 and 4i+3. Step 2 gives α to the edge of the
    first leaf, and makes a u-fan of the other two.
    """
    claws = [(4 * i, 4 * i + leaf) for i in range(length) for leaf in (1, 2, 3)]
    links = [(4 * i + 2, 4 * i + 5) for i in range(length - 1)]
    rank = {"vertex of S": lambda v: (v % 4 == 0, v), "fan": lambda fan: fan.center}
    log = []
    edgecolor.extend(
        edgecolor.LabeledGraph(range(4 * length), claws + links),
        [None] * len(claws) + [2] * len(links),
        "color-many",
        "final",
        lambda what, options: (max if what == "beta" else min)(options, key=rank.get(what)),
        observer=log.append,
    )
    return [len(event.changes) for event in log if isinstance(event, events.Flip)]


@pytest.fixture
def without_disconnecting(monkeypatch):
    return lambda: monkeypatch.setattr(activate, "disconnect_vertex", lambda *_: None)


def test_without_disconnect_vertex_a_chain_of_u_fans_takes_quadratic_time(without_disconnecting):
    edges = 4 * 100 - 1
    assert 0 < sum(flipped_in_a_chain(100)) <= edges
    without_disconnecting()
    flips = flipped_in_a_chain(100)
    assert flips == list(range(1, 300, 3))
    assert f"{sum(flips):,} in all, in a graph of {edges} edges" in " ".join(TUTORIAL.split())


def test_without_disconnect_vertex_the_tour_keeps_a_damaged_fan(without_disconnecting):
    without_disconnecting()
    with pytest.raises(edgecolor.InvariantViolation, match="precondition-1"):
        gallery_example("tour").run()
