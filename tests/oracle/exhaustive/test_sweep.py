"""The command, its sources and its report. The other sweep tests borrow its functions."""

import json
import re
import shutil
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import pytest
from click.testing import CliRunner

import edgecolor
from edgecolor.cli.main import main
from edgecolor.exhaustive.sweep.shards import Plan, Settings
from edgecolor.exhaustive.sweep.sources import Miscount, all_graphs
from edgecolor.exhaustive.sweep.sweeping import sweep
from edgecolor.exhaustive.sweep.workers import in_process

TRIANGLE, K4, DOUBLE_EDGE, LOOP = "Bw", "C~", ":Ab", ":@N"
PATIENCE = 300  # seconds; it only ends a hang, and no test depends on how long anything takes

needs_geng = pytest.mark.skipif(
    not (shutil.which("nauty-geng") or shutil.which("geng")), reason="nauty is not installed"
)


def run(*arguments, stdin=None, jobs=1):
    words = ["sweep", *(["--jobs", jobs] if jobs else []), *arguments]
    return CliRunner().invoke(main, list(map(str, words)), input=stdin, catch_exceptions=False)


def report(*arguments, exit_code=0, **options):
    result = run(*arguments, "--json", **options)
    assert result.exit_code == exit_code, result.output
    return json.loads(result.stdout)


def refusal(*arguments, exit_code=2, **options):
    result = run(*arguments, **options)
    assert (result.exit_code, result.stdout) == (exit_code, "")
    return result.stderr


def wait_until(condition):
    """The first true value of `condition()`."""
    deadline = time.monotonic() + PATIENCE
    while not (value := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return value


def watch_runs(monkeypatch):
    """The list to which the arguments of each later call of `edgecolor.color` are appended."""
    calls, color = [], edgecolor.color
    monkeypatch.setattr(edgecolor, "color", lambda *call: calls.append(call) or color(*call))
    return calls


@pytest.fixture
def fake_geng(tmp_path, monkeypatch):
    def install(body):
        program = tmp_path / "geng"
        program.write_text(f"#!{sys.executable}\n{body}\n")
        program.chmod(0o755)

    monkeypatch.setenv("PATH", str(tmp_path))
    return install


@pytest.mark.parametrize(("n", "count"), [(0, 1), (1, 1), (2, 2), (3, 4), (4, 11), (5, 34)])
def test_every_graph_gets_every_algorithm_without_nauty(n, count, monkeypatch):
    monkeypatch.setenv("PATH", "")
    found = report("--vertices", n)
    assert (found["ok"], found["graphs"], found["failures"]) == (True, count, [])
    assert found["runs"] == {"random-euler": count, "euler": count, "greedy-euler": count}


def test_the_text_says_how_far_the_sweep_reached():
    lines = run("--vertices", 4).stdout.splitlines()
    assert lines[:2] == ["ok: every run passed", "graphs:  11 (every graph on 4 vertices)"]


def test_multigraphs_get_only_the_algorithm_that_allows_them():
    found = report("--vertices", 3, "--multiplicity", 2)
    assert found["runs"] == {"random-euler": 4, "euler": 4, "greedy-euler": 10}


def test_copies_are_disjoint_and_go_with_an_enumeration(monkeypatch):
    calls = watch_runs(monkeypatch)
    found = report("--vertices", 2, "--copies", 3, "--algorithm", "euler")
    assert (found["graphs"], found["sweep"]["copies"]) == (2, 3)
    assert [list(graph.edges) for graph, *_ in calls] == [[], [(0, 1), (2, 3), (4, 5)]]
    assert "--copies goes with --vertices" in refusal("--graphs", "-", "--copies", 2)


def test_vizing_runs_only_on_request():
    assert "vizing" not in report("--vertices", 3)["runs"]
    assert report("--vertices", 3, "--algorithm", "vizing")["runs"] == {"vizing": 4}


def test_the_options_reach_the_run(monkeypatch):
    calls = watch_runs(monkeypatch)
    report("--vertices", 1)
    options = ["--algorithm", "euler", "--checks", "full", "--choices", "random", "--seed", 7]
    report("--vertices", 1, *options)
    assert [call[1:] for call in calls] == [
        *(
            (algorithm, "local", "first", 0)
            for algorithm in ("random-euler", "euler", "greedy-euler")
        ),
        ("euler", "full", "random", 7),
    ]


def test_shards_and_processes_do_not_change_the_result():
    alone = report("--vertices", 5)
    shared = report("--vertices", 5, "--shard-size", 3, jobs=2)
    assert (alone["shards"], shared["shards"]) == (1, 12)
    for key in ("graphs", "runs", "checks", "cases"):
        assert shared[key] == alone[key] != {}


def test_progress_counts_each_graph_once_on_a_resumed_sweep_too(monkeypatch, tmp_path):
    bars = []

    @contextmanager
    def progress(label, total, unit):
        bars.append((total, []))
        yield bars[-1][1].append

    monkeypatch.setattr("edgecolor.cli.sweep.progress", progress)
    for _ in range(2):
        report("--vertices", 4, "--shard-size", 4, "--state", tmp_path)
    assert bars == [(11, [4, 4, 3])] * 2


def test_a_stream_may_mix_formats_headers_and_line_ends(tmp_path):
    text = f">>graph6<<{TRIANGLE}\r\n\n>>sparse6<<\n{DOUBLE_EDGE}\n{K4}"
    (tmp_path / "mixed").write_bytes(text.encode())
    found = report("--graphs", "-", stdin=text)
    assert found["runs"] == {"random-euler": 2, "euler": 2, "greedy-euler": 3}
    assert report("--graphs", tmp_path / "mixed") == found


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_line_is_named(jobs):
    message = refusal("--graphs", "-", "--shard-size", 1, stdin="Bw\n\n0 1\nBw\n", jobs=jobs)
    assert message.startswith("error: standard input, line 3: ")


@pytest.mark.parametrize(
    ("arguments", "stdin", "cause"),
    [
        ("", None, "either --vertices N or --graphs FILE"),
        ("--vertices 3 --graphs -", TRIANGLE, "either --vertices N or --graphs FILE"),
        ("--vertices -1", None, "--vertices"),
        ("--graphs - --multiplicity 2", TRIANGLE, "goes with --vertices"),
        ("--vertices 9 --multiplicity 2", None, "up to 8 vertices"),
        ("--graphs no-such-file.g6", None, "no-such-file.g6: No such file"),
        ("--graphs -", "\n", "standard input holds no graphs"),
        ("--graphs -", b"\xfe\xfd", "line 1"),
        ("--graphs -", LOOP, "loop"),
        ("--graphs - --algorithm euler", DOUBLE_EDGE, "need --algorithm greedy-euler"),
    ],
)
def test_bad_input_is_refused_with_its_cause(arguments, stdin, cause):
    assert cause in refusal(*arguments.split(), stdin=stdin)


@needs_geng
def test_geng_lists_the_known_number_of_graphs_on_9_vertices():
    assert len({text for _, text in all_graphs(9).lines()}) == 274_668


@needs_geng
def test_geng_feeds_a_sweep_where_the_built_in_enumeration_ends(monkeypatch):
    monkeypatch.setattr("edgecolor.exhaustive.small_graphs.MAX_VERTICES", 4)
    assert report("--vertices", 5)["graphs"] == 34


def test_without_geng_the_message_says_how_to_get_it(monkeypatch):
    monkeypatch.setenv("PATH", "")
    assert "apt install nauty" in refusal("--vertices", 9)


def test_a_geng_that_lists_too_few_graphs_fails_the_sweep(fake_geng, tmp_path):
    fake_geng("print('H??????')")
    message = refusal("--vertices", 9, "--state", tmp_path / "state", exit_code=3)
    assert "listed 1 graphs on 9 vertices, but there are 274,668" in message
    assert not list((tmp_path / "state").glob("shard-*"))


def test_a_geng_that_dies_is_reported(fake_geng):
    fake_geng("print('H??????'); raise SystemExit(5)")
    assert "failed with exit status 5" in refusal("--vertices", 9)


@pytest.mark.parametrize("copies", [0, 2])
def test_a_shard_that_is_lost_or_repeated_fails_the_sweep(copies):
    def careless_workers(shards):
        first, *rest = in_process(shards)
        return iter([first] * copies + rest)

    with pytest.raises(Miscount, match="has 4"):
        sweep(Plan(all_graphs(3), Settings(), shard_size=2), careless_workers)


def test_the_manual_shows_what_a_sweep_prints():
    page = (Path(__file__).parents[3] / "docs" / "sweep.md").read_text(encoding="utf-8")
    examples = re.findall(r"\$ edgecolor sweep (.*?)\n(.*?)```", page, re.DOTALL)
    assert examples
    for typed, shown in examples:
        # The number of checks changes with every rule, so the page need not follow it.
        assert re.sub("checks: .*", "", run(*typed.split()).stdout) == re.sub(
            "checks: .*", "", shown
        )
