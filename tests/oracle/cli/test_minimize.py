import json
from contextlib import contextmanager
from pathlib import Path

import pytest

import edgecolor
from edgecolor.cli import minimize
from edgecolor_invariants.certificates import certified_bound
from tests.oracle.cli.test_color import run

PETERSEN = "IheA@GUAo\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def test_the_summary_says_why_the_colors_are_the_fewest():
    result = run("minimize", "K5")
    assert result.stderr.startswith("5 vertices, 10 edges, Δ = 4.\n5 colors, the fewest possible: ")
    assert run("verify", "K5", "-", "--bound", 5, stdin=result.stdout).exit_code == 0


def test_an_open_question_gives_both_bounds_and_exit_0():
    result = run("minimize", "petersen", "--effort", 0)
    assert (result.exit_code, "\n3 or 4 colors" in result.stderr) == (0, True)


def test_json_has_the_keys_of_color_and_a_certificate_that_holds():
    record = json.loads(run("minimize", "petersen", "--json", "--certificate", "why.json").stdout)
    of_color = json.loads(run("color", "petersen", "--json").stdout)
    assert of_color.keys() - record.keys() == {"cases", "check_level", "choices"}
    assert (record["colors_used"], record["lower_bound"], record["optimal"]) == (4, 4, True)
    assert json.loads(Path("why.json").read_text()) == record["certificate"]
    assert certified_bound([(u, v) for u, v, _ in record["coloring"]], record["certificate"]) == 4


def test_the_seed_and_the_effort_reach_the_library():
    record = json.loads(run("minimize", "K8", "--json", "--seed", 3, "--effort", 0.5).stdout)
    expected = edgecolor.minimize([(u, v) for u, v, _ in record["coloring"]], 0.5, 3)
    assert [row[2] for row in record["coloring"]] == expected.colors


def test_counts_are_parallel_edges():
    counts = "teacher,class,lessons\nA,x,2\nA,y,1\n"
    record = json.loads(
        run("minimize", "-", "--multiplicity", "lessons", "--json", stdin=counts).stdout
    )
    assert (record["edges"], record["colors_used"], record["optimal"]) == (3, 3, True)


def test_several_graphs_get_a_certificate_each_and_one_summary():
    result = run("minimize", "-", "--effort", 0, "--certificate", "c", stdin="A_\n" + PETERSEN)
    assert len(Path("c").read_text().splitlines()) == 2
    assert "2 graphs: the fewest colors are proved for 1" in result.stderr
    assert "open is graph 2. 3 or 4 colors" in result.stderr


@pytest.fixture
def ctrl_c(monkeypatch):
    """It comes as soon as the Petersen graph has a coloring."""

    def show(status):
        if status == "3 to 4 colors":
            raise KeyboardInterrupt

    @contextmanager
    def interrupting(label):
        yield (lambda fraction: None), show

    monkeypatch.setattr(minimize, "budget_progress", interrupting)


@pytest.mark.usefixtures("ctrl_c")
def test_ctrl_c_writes_the_best_so_far():
    result = run("minimize", "petersen", "-o", "best.csv", "--certificate", "why.json")
    assert (result.exit_code, "Interrupted. 3 or 4 colors" in result.stderr) == (0, True)
    assert run("verify", "petersen", "best.csv").exit_code == 0
    assert json.loads(Path("why.json").read_text())["kind"] == "degree"


@pytest.mark.usefixtures("ctrl_c")
def test_ctrl_c_among_several_graphs_keeps_those_that_are_done():
    result = run("minimize", "-", "-o", "best.json", stdin="A_\n" + PETERSEN + "A_\n")
    assert (result.exit_code, "end after 2 graphs" in result.stderr) == (130, True)
    assert len(Path("best.json").read_text().splitlines()) == 2


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("--effort -1", "effort"),
        ("--effort nan", "effort"),
        ("--certificate ./g", "is the graph itself"),
        ("-o out --certificate ./out", "is the coloring itself"),
        ("--certificate -", "takes a file"),
        ("-o out --certificate missing/why", "cannot write"),
    ],
)
def test_bad_usage_gets_exit_2_and_writes_nothing(arguments, cause):
    Path("g").write_text("a b\n")
    result = run("minimize", "g", *arguments.split())
    assert (result.exit_code, cause in result.stderr) == (2, True)
    assert [path.read_text() for path in Path().iterdir()] == ["a b\n"]


def test_color_points_here_only_if_fewer_colors_may_do():
    assert "edgecolor minimize" in run("color", "petersen").stderr
    assert "edgecolor minimize" not in run("color", "P2").stderr
