"""`conform --bound optimal`, and the bounds and classes for multigraphs."""

import networkx as nx
import pytest

import edgecolor
from edgecolor.cli import conform as command
from edgecolor.conform.instance import Instance
from edgecolor.conform.suite import Family
from tests.oracle.conform.support import PATH, Simulated, conform, only, report

PETERSEN = Instance.spanned_by(nx.petersen_graph().edges)


def fewest(edges):
    return edgecolor.minimize(edges).colors


@pytest.fixture
def running(monkeypatch):
    def arguments(colorer):
        program = Simulated(lambda graph: (colorer(graph.edges), 0))
        monkeypatch.setattr(command, "Command", lambda words, many: program)
        return "--", "simulated"

    return arguments


@pytest.mark.parametrize(
    ("graphs", "bound"),
    [
        ("simple", "optimal"),
        ("multi", "shannon"),
        ("multi", "delta+mu"),
        ("bipartite-multi", "delta"),
    ],
)
def test_minimize_keeps_its_promises_and_a_color_for_each_edge_does_not(
    running, monkeypatch, graphs, bound
):
    whole_suite = command.default_suite
    monkeypatch.setattr(command, "default_suite", lambda *options: whole_suite(*options)[:2])
    options = "--graphs", graphs, "--bound", bound, "--max-vertices", 5, "--max-edges", 12
    result = conform(*options, *running(fewest))
    assert (result.exit_code, result.stderr) == (0, "")
    rainbow = running(lambda edges: list(range(len(edges))))
    (failure,) = report(*options, "--shrink-time", 0, "--max-failures", 1, *rainbow)["failures"]
    assert failure["rule"] == "color-bound"
    if bound == "optimal":
        fewer = len(set(failure["colors"])) - 1
        assert edgecolor.verify(failure["edges"], failure["witness"]["better"], fewer)


def test_an_open_question_is_not_judged(running, monkeypatch):
    verify = edgecolor.verify
    monkeypatch.setattr(edgecolor, "verify", lambda *a, **k: verify(*a, **k, effort=0))
    suite = [Family("snarks", [PETERSEN, PATH])]
    monkeypatch.setattr(command, "default_suite", lambda *_: list(suite))
    arguments = "--bound", "optimal", *running(fewest)
    record = report(*arguments)
    assert [record[key] for key in ("ok", "graphs", "not_judged", "undecided")] == [True, 1, 1, 1]
    assert conform(*arguments).stdout.endswith(", with 1 NOT JUDGED.\n")
    assert conform(*only(PETERSEN), *arguments).exit_code == 2
