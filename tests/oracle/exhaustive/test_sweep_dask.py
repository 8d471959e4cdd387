"""Sweeps on a real scheduler and real worker processes, all on the loopback interface."""

import json
import signal
import socket
import subprocess
import sys
from contextlib import ExitStack, suppress

import pytest

from tests.oracle.exhaustive.test_sweep import PATIENCE, refusal, report, wait_until

distributed = pytest.importorskip("distributed")
dask = pytest.importorskip("dask")

# Dask opens an HTTP port even without a dashboard, so that too is tied to loopback.
ON_LOOPBACK = ["--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"]

# A shard of two graphs takes six runs, so runs 3 and 9 are in the middle of a shard. Which worker
# gets which shard is Dask's affair, so the first worker to come that far kills, and no other.
KILL_DURING_A_RUN = """
import contextlib, itertools, os, signal, edgecolor

# Bound as defaults, because Dask loads this file twice.
def color_until_killed(*arguments, runs=itertools.count(1), color=edgecolor.color):
    if next(runs) == {run}:
        with contextlib.suppress(FileExistsError):
            os.mkdir("killed")
            os.kill({victim}, signal.SIGKILL)
    return color(*arguments)

edgecolor.color = color_until_killed
"""

SWEEP = ["--vertices", 5, "--shard-size", 2]
CONNECT_TIMEOUT = "distributed.comm.timeouts.connect"


class Cluster:
    def __init__(self, directory, cleanup):
        self.directory, self.cleanup = directory, cleanup
        self.scheduler = self._start("scheduler", "--port", "0", "--scheduler-file", "address.json")
        self.address = wait_until(self._written_address)

    def add_workers(self, count, kills, on_run):
        preload = self.directory / "killer.py"
        preload.write_text(KILL_DURING_A_RUN.format(victim=kills, run=on_run))
        options = [self.address, "--no-nanny", "--nthreads", "1", "--preload", preload]
        workers = [self._start("worker", *options) for _ in range(count)]
        with distributed.Client(self.address) as client:
            client.wait_for_workers(count, timeout=PATIENCE)
        return workers

    def _written_address(self):
        # Dask's own readers give up on a half-written file within a second.
        assert self.scheduler.poll() is None
        with suppress(FileNotFoundError, ValueError):
            return json.loads((self.directory / "address.json").read_bytes())["address"]

    def _start(self, role, *options):
        command = [sys.executable, "-m", f"distributed.cli.dask_{role}", *ON_LOOPBACK, *options]
        process = subprocess.Popen(command, cwd=self.directory)
        self.cleanup.callback(process.wait)
        self.cleanup.callback(process.kill)
        return process


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    monkeypatch.setenv("DASK_TEMPORARY_DIRECTORY", str(tmp_path))
    monkeypatch.setenv("DASK_DISTRIBUTED__COMM__TIMEOUTS__CONNECT", f"{PATIENCE}s")  # the workers'
    with dask.config.set({CONNECT_TIMEOUT: PATIENCE}), ExitStack() as cleanup:
        yield Cluster(tmp_path, cleanup)


def test_a_worker_killed_in_mid_shard_costs_no_graph_and_repeats_none(cluster, tmp_path):
    workers = cluster.add_workers(2, kills="os.getpid()", on_run=3)
    found = report(*SWEEP, "--scheduler", cluster.address, "--state", tmp_path / "state", jobs=None)
    wait_until(lambda: any(worker.poll() for worker in workers))
    assert {worker.poll() for worker in workers} == {-signal.SIGKILL, None}
    assert found["graphs"] == 34
    assert found == report(*SWEEP)
    assert len(list((tmp_path / "state").glob("shard-*.json"))) == 17


def test_a_sweep_that_loses_its_scheduler_says_so_and_can_be_finished_locally(cluster, tmp_path):
    cluster.add_workers(1, kills=cluster.scheduler.pid, on_run=9)
    state = ["--state", tmp_path / "state"]
    # With one job, the first shard is recorded before the second is handed out.
    message = refusal(*SWEEP, *state, "--scheduler", cluster.address, jobs=1)
    assert "lost the Dask scheduler" in message
    assert report(*SWEEP, *state) == report(*SWEEP) | {"resumed_graphs": 2}


def test_a_scheduler_that_does_not_answer_is_named():
    with socket.socket() as silent, dask.config.set({CONNECT_TIMEOUT: "0.2s"}):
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
