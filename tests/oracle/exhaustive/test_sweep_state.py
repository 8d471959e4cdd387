"""Resuming: nothing is lost, nothing counts twice, and no other sweep's state is trusted."""

import json
import subprocess
import sys

import psutil
import pytest

from edgecolor.exhaustive.sweep.sources import all_graphs
from tests.oracle.exhaustive.test_sweep import (
    PATIENCE,
    refusal,
    report,
    run,
    wait_until,
    watch_runs,
)

GRAPHS = [f"{text}\n" for _, text in all_graphs(5).lines()]
STREAM = ["--graphs", "-", "--shard-size", "2"]
SMALL = ["--vertices", 4, "--shard-size", 3]

VERSION_1 = {
    "sweep.json": {
        "format": "edgecolor-sweep",
        "version": 1,
        "sweep": {
            "vertices": 3,
            "multiplicity": 1,
            "algorithms": ["random-euler", "euler", "greedy-euler"],
            "checks": "local",
            "choices": "first",
            "seed": 0,
            "shard_size": 3,
        },
    },
    "shard-00000000.json": {
        "shard": "1dd921f8d12c328bc1964cfd3de26a2b75251f6764653f58a270c48555a6823d",
        "tally": {
            "graphs": 3,
            "failed_runs": 0,
            "failures": [],
            "runs": {"euler": 3, "greedy-euler": 3, "random-euler": 3},
            "checks": {"proper": 9},
            "cases": {"activate-c-fan/direct": 6},
            "code": {"0123456789abcdef": 3},
        },
        "checksum": "b4d82c2122f1ef0231c298220490fc33d5b9c756f59fc7d64aded9f64dd936f9",
    },
}


def contents(directory):
    return {path.name: path.read_bytes() for path in directory.iterdir()}


@pytest.fixture
def sweep_under_way(tmp_path):
    """A real sweep on two processes that has recorded some shards and waits for more graphs."""
    command = [sys.executable, "-m", "edgecolor", "sweep", *STREAM, "--jobs", "2"]
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    with subprocess.Popen([*command, "--state", tmp_path], text=True, **pipes) as process:
        try:
            process.stdin.write("".join(GRAPHS[:20]))
            process.stdin.flush()
            wait_until(lambda: len(list(tmp_path.glob("shard-*"))) >= 3 or process.poll())
            assert process.poll() is None
            yield process
        finally:
            process.kill()


def test_a_killed_sweep_leaves_no_process_and_resumes_exactly(
    sweep_under_way, tmp_path, monkeypatch
):
    sweep_under_way.kill()
    sweep_under_way.communicate(timeout=PATIENCE)  # a living worker holds the pipes open
    finished = 2 * len(list(tmp_path.glob("shard-*")))
    unbroken = report(*STREAM, stdin="".join(GRAPHS))
    calls = watch_runs(monkeypatch)
    resumed = report(*STREAM, "--state", tmp_path, stdin="".join(GRAPHS))
    assert 6 <= finished <= 20
    assert resumed == unbroken | {"resumed_graphs": finished}
    assert len(calls) == 3 * (34 - finished)


def test_the_death_of_a_local_worker_is_an_error_and_no_verdict(sweep_under_way):
    children = psutil.Process(sweep_under_way.pid).children()
    worker = next(child for child in children if "spawn_main" in " ".join(child.cmdline()))
    worker.kill()
    worker.wait(PATIENCE)  # until the pool has noticed, the other worker could finish the sweep
    stdout, stderr = sweep_under_way.communicate("".join(GRAPHS[20:]), timeout=PATIENCE)
    assert (sweep_under_way.returncode, stdout) == (2, "")
    assert "error: a worker process died" in stderr


def test_only_the_missing_shards_run(tmp_path, monkeypatch):
    first = report(*SMALL, "--state", tmp_path)
    (tmp_path / "shard-00000001.json").rename(tmp_path / ".cut-short.part")
    calls = watch_runs(monkeypatch)
    assert report(*SMALL, "--state", tmp_path) == first | {"resumed_graphs": 8}
    assert report(*SMALL, "--state", tmp_path) == first | {"resumed_graphs": 11}
    assert len(calls) == 3 * 3


@pytest.mark.parametrize(
    ("change", "difference"),
    [
        ("--vertices 3", "vertices was 4 and is now 3"),
        ("--multiplicity 2", "multiplicity was 1 and is now 2"),
        ("--copies 2", "copies was null and is now 2"),
        ("--checks full", 'checks was "local" and is now "full"'),
        ("--choices random", 'choices was "first" and is now "random"'),
        ("--seed 1", "seed was 0 and is now 1"),
        ("--algorithm euler", 'is now ["euler"]'),
        ("--shard-size 4", "shard_size was 3 and is now 4"),
    ],
)
def test_other_options_are_a_different_sweep(tmp_path, change, difference):
    report(*SMALL, "--state", tmp_path)
    before = contents(tmp_path)
    assert difference in refusal(*SMALL, *change.split(), "--state", tmp_path)
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    "other", [GRAPHS[:4], GRAPHS[:5], GRAPHS[1:7], GRAPHS[:2] + GRAPHS[10:14]], ids=range(4)
)
def test_other_graphs_are_a_different_sweep_and_fill_no_gap(tmp_path, other):
    report(*STREAM, "--state", tmp_path, stdin="".join(GRAPHS[:6]))
    (tmp_path / "shard-00000001.json").unlink()
    before = contents(tmp_path)
    assert "a different sweep" in refusal(*STREAM, "--state", tmp_path, stdin="".join(other))
    assert contents(tmp_path) == before


@pytest.mark.parametrize(
    ("name", "old", "new", "cause"),
    [
        ("shard-00000000.json", '"graphs": 3', '"graphs": 4', "delete it"),
        ("shard-00000000.json", "}\n", "", "delete it"),
        ("sweep.json", "}\n", "", "sweep.json is damaged"),
        ("sweep.json", '"version": 1', '"version": 2', "upgrade edgecolor"),
    ],
)
def test_damaged_and_newer_files_are_refused(tmp_path, name, old, new, cause):
    report(*SMALL, "--state", tmp_path)
    (tmp_path / name).write_text((tmp_path / name).read_text().replace(old, new))
    assert cause in refusal(*SMALL, "--state", tmp_path)


def test_a_directory_of_other_files_is_left_alone(tmp_path):
    (tmp_path / "thesis.tex").write_text("mine")
    assert "not empty" in refusal(*SMALL, "--state", tmp_path)
    assert contents(tmp_path) == {"thesis.tex": b"mine"}


def test_a_version_1_state_resumes_and_the_other_code_is_pointed_out(tmp_path):
    for name, record in VERSION_1.items():
        (tmp_path / name).write_text(json.dumps(record))
    result = run("--vertices", 3, "--shard-size", 3, "--state", tmp_path, "--json")
    found = json.loads(result.stdout)
    assert (found["ok"], found["graphs"], found["resumed_graphs"]) == (True, 4, 3)
    assert found["graphs_by_other_code"] == 3
    assert "3 of the graphs were checked by another version" in result.stderr
