import json
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

import edgecolor
from edgecolor.api import minimizing
from edgecolor.cli import minimize
from edgecolor.cli.destination import Destination
from edgecolor_invariants.certificates import certified_bound
from tests.oracle.cli.test_color import run
from tests.oracle.minimizer.graphs import named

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


def test_a_cap_is_kept_and_verify_judges_under_it():
    result = run("minimize", "K6", "--per-color", 2, "-o", "rounds.csv", "--certificate", "why")
    assert "8 colors, the fewest possible: the graph has 15 edges" in result.stderr
    optimal = ["verify", "K6", "rounds.csv", "--bound", "optimal", "--certificate", "why"]
    assert (
        "8 colors used, on at most 2 edges each, the fewest"
        in run(*optimal, "--per-color", 2).stdout
    )
    assert run(*optimal).exit_code == 1
    crowded = run("verify", "K6", "rounds.csv", "--per-color", 1)
    assert (crowded.exit_code, "has 2 edges, but the cap is 1." in crowded.stdout) == (1, True)


def test_balanced_reaches_the_library():
    record = json.loads(
        run("minimize", "-", "--balanced", "--json", stdin="a b\nb c\nd e\nf g\n").stdout
    )
    assert sorted(color for *_, color in record["coloring"]) == [1, 1, 2, 2]


@pytest.mark.parametrize("options", [[], ["--certificate", "why"]])
def test_a_summary_names_each_graph_by_its_own_line(options):
    stream = ">>graph6<<A_\r\n" + PETERSEN + "?\n:Fa@x^\n"
    result = run("minimize", "-", "--summary", *options, stdin=stream)
    assert result.stdout.splitlines() == [
        "A_\t2\t1\t1\t1\t1\toptimal",
        "IheA@GUAo\t10\t15\t3\t4\t4\toptimal",
        "?\t0\t0\t0\t0\t0\toptimal",
        ":Fa@x^\t7\t4\t2\t3\t3\toptimal",
    ]
    assert (
        "4 graphs: the fewest colors are proved for 4, and more than Δ are needed for 2"
        in result.stderr
    )


@pytest.mark.parametrize(
    ("option", "answer"), [("--effort=0", "3\t4\topen"), ("--per-color=2", "8\t8\toptimal")]
)
def test_a_summary_follows_the_other_options(option, answer):
    assert (
        run("minimize", "petersen", "--summary", option).stdout
        == f"petersen\t10\t15\t3\t{answer}\n"
    )
    assert run("minimize", "-", "--summary", option, stdin=PETERSEN * 2).stdout.count(answer) == 2


def test_a_summary_answers_each_line_before_the_next_comes():
    command = [sys.executable, "-m", "edgecolor", "minimize", "-", "--summary"]
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True
    ) as child:
        for _ in range(3):
            print(end=PETERSEN, file=child.stdin, flush=True)
            assert child.stdout.readline().endswith("4\toptimal\n")


@pytest.fixture
def press():
    previous = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda: signal.raise_signal(signal.SIGINT)
    signal.signal(signal.SIGINT, previous)


@pytest.mark.parametrize(
    ("owner", "step"), [(minimizing, "take_graph"), (minimizing, "judge"), (Destination, "write")]
)
@pytest.mark.parametrize("times", [1, 2])
def test_only_a_second_ctrl_c_can_lose_the_coloring(monkeypatch, press, owner, step, times):
    go_on = getattr(owner, step)

    def after_ctrl_c(*arguments):
        for _ in range(times):
            press()
        return go_on(*arguments)

    monkeypatch.setattr(owner, step, after_ctrl_c)
    assert run("minimize", "K8", "-o", "best.csv").exit_code == (0 if times == 1 else 130)
    assert Path("best.csv").exists() == (times == 1)


def test_a_ctrl_c_that_was_held_ends_the_search(monkeypatch, press):
    monkeypatch.setattr(minimizing, "take_cap", lambda per_color: press())
    Path("hard").write_text("".join(f"{u} {v}\n" for u, v in named("petersen") * 11))
    assert "Interrupted. 33" in run("minimize", "hard", "--multigraph", "--effort", 99).stderr


@pytest.fixture
def ctrl_c(monkeypatch, press):
    """It comes as soon as the Petersen graph has a coloring."""

    def show(status):
        if status == "3 to 4 colors":
            press()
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
        ("--per-color 0", "--per-color"),
        ("--summary -o out", "add > FILE"),
        ("--summary --json", "prints no coloring"),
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
