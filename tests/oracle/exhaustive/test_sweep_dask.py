"""Sweeps on a real scheduler and real worker processes, all on the loopback interface."""

import signal
import socket
import subprocess
import sys
from contextlib import ExitStack

import pytest

from tests.oracle.exhaustive.test_sweep import refusal, report

distributed = pytest.importorskip("distributed")
dask = pytest.importorskip("dask")

# Dask opens an HTTP port even without a dashboard, so that too is tied to loopback.
ON_LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]

# A shard of two graphs takes six runs, so runs 3 and 9 are in the middle of a shard.
KILL_DURING_A_RUN = """
import itertools, os, signal, edgecolor

# Bound as defaults, because Dask loads this file twice.
def color_until_killed(*arguments, runs=itertools.count(1), color=edgecolor.color):
    if next(runs) == {run}:
        os.kill({victim}, signal.SIGKILL)
    return color(*arguments)

edgecolor.color = color_until_killed
"""

SWEEP = ["--vertices", 5, "--shard-size", 2]


class Cluster:
    def __init__(self, directory, cleanup):
        self.directory, self.cleanup = directory, cleanup
        self.file = directory / "scheduler.json"
        self.scheduler = self._start("scheduler", "--port", "0")

    def add_worker(self, kills=None, on_run=None):
        options = ["--no-nanny", "--nthreads", "1"]
        if kills:
            preload = self.directory / "killer.py"
            preload.write_text(KILL_DURING_A_RUN.format(victim=kills, run=on_run))
            options += ["--preload", preload]
        return self._start("worker", *options)

    def address_with(self, workers):
        with distributed.Client(scheduler_file=str(self.file), timeout=120) as client:
            client.wait_for_workers(workers, timeout=120)
            return client.scheduler.address

    def _start(self, role, *options):
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", *ON_LOOPBACK, *options]
        process = subprocess.Popen([*command, "--scheduler-file", self.file], cwd=self.directory)
        self.cleanup.callback(process.wait)
        self.cleanup.callback(process.kill)
        return process


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    monkeypatch.setenv("DASK_TEMPORARY_DIRECTORY", str(tmp_path))
    with ExitStack() as cleanup:
        yield Cluster(tmp_path, cleanup)


def test_a_worker_killed_in_mid_shard_costs_no_graph_and_repeats_none(cluster, tmp_path):
    victim, survivor = cluster.add_worker(kills="os.getpid()", on_run=3), cluster.add_worker()
    options = ["--scheduler", cluster.address_with(workers=2), "--state", tmp_path / "state"]
    found = report(*SWEEP, *options, jobs=None)
    assert (victim.wait(timeout=30), survivor.poll()) == (-signal.SIGKILL, None)
    assert found["graphs"] == 34
    assert found == report(*SWEEP)
    assert len(list((tmp_path / "state").glob("shard-*.json"))) == 17


def test_a_sweep_that_loses_its_scheduler_says_so_and_can_be_finished_locally(cluster, tmp_path):
    cluster.add_worker(kills=cluster.scheduler.pid, on_run=9)
    address, state = cluster.address_with(workers=1), ["--state", tmp_path / "state"]
    with dask.config.set({"distributed.comm.timeouts.connect": "6s"}):
        assert "lost the Dask scheduler" in refusal(*SWEEP, *state, "--scheduler", address)
    assert report(*SWEEP, *state) == report(*SWEEP) | {"resumed_graphs": 2}


def test_a_scheduler_that_does_not_answer_is_named():
    with socket.socket() as silent, dask.config.set({"distributed.comm.timeouts.connect": "0.2s"}):
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        assert f"cannot reach a Dask scheduler at {address}" in refusal(
            *SWEEP, "--scheduler", address
        )


def test_an_empty_address_starts_no_cluster(monkeypatch):
    monkeypatch.setattr(distributed, "Client", None)
    assert "needs an address" in refusal(*SWEEP, "--scheduler", "")


def test_without_dask_the_message_names_the_extra(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    assert "edgecolor[dask]" in refusal(*SWEEP, "--scheduler", "unused")
