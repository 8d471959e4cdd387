"""Where shards run: in this process, on local cores, or on a Dask cluster."""

import importlib
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, CancelledError, Executor, Future, wait
from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor
from contextlib import contextmanager, suppress
from functools import partial
from itertools import chain, islice
from multiprocessing.connection import Connection

from edgecolor.base.errors import InputError
from edgecolor.exhaustive.sweep.checking import check_shard
from edgecolor.exhaustive.sweep.shards import Shard
from edgecolor.exhaustive.sweep.tally import Tally

__all__ = ["Workers", "dask_cluster", "in_process", "local_cores"]

Finished = Iterator[tuple[Shard, Tally]]
Workers = Callable[[Iterable[Shard]], Finished]  # yields each shard once, in any order

_RESUME = "With --state, the same command goes on from the finished shards"


def in_process(shards: Iterable[Shard]) -> Finished:
    """Run the shards here, one after another."""
    return ((shard, check_shard(shard)) for shard in shards)


def local_cores(jobs: int | None) -> Workers:
    """Run shards in `jobs` processes, by default one for each core that we may use."""
    jobs = jobs or _usable_cores()
    return in_process if jobs == 1 else partial(_in_processes, jobs)


def dask_cluster(address: str, jobs: int | None, note: Callable[[str], object]) -> Workers:
    """Run shards on a scheduler's workers, at most `jobs` at once if that is given."""
    return partial(_on_cluster, address, jobs, note)


def _as_completed(executor: Executor, shards: Iterable[Shard], room: Callable[[], int]) -> Finished:
    """Keep `room()` shards under way: the shards of a large sweep do not all fit in memory."""
    waiting = iter(shards)
    running: dict[Future[Tally], Shard] = {}
    while True:
        for shard in islice(waiting, max(0, room() - len(running))):
            running[executor.submit(check_shard, shard)] = shard
        if not running:
            return
        # The timeout lets `room` notice workers that have joined.
        for future in wait(running, timeout=5, return_when=FIRST_COMPLETED).done:
            yield running.pop(future), future.result()


def _usable_cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def _in_processes(jobs: int, shards: Iterable[Shard]) -> Finished:
    waiting = iter(shards)
    first_two = list(islice(waiting, 2))
    if len(first_two) < 2:  # not worth starting a process
        yield from in_process(first_two)
        return
    try:
        with _process_pool(jobs) as pool:
            yield from _as_completed(pool, chain(first_two, waiting), room=lambda: 2 * jobs)
    except BrokenProcessPool:
        raise ChildProcessError(f"a worker process died. {_RESUME}") from None


@contextmanager
def _process_pool(jobs: int) -> Iterator[Executor]:
    """A pool whose processes end with the block, or with this process even if it is killed."""
    context = multiprocessing.get_context("spawn")
    lifeline, our_end = context.Pipe(duplex=False)
    pool = ProcessPoolExecutor(jobs, context, initializer=_live_while_open, initargs=(lifeline,))
    with lifeline, pool, our_end:
        yield pool


def _live_while_open(lifeline: Connection) -> None:
    def exit_when_closed() -> None:
        with suppress(EOFError):
            lifeline.recv()
        os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    threading.Thread(target=exit_when_closed, daemon=True).start()


def _on_cluster(
    address: str, jobs: int | None, note: Callable[[str], object], shards: Iterable[Shard]
) -> Finished:
    try:
        distributed = importlib.import_module("distributed")  # optional, and only partly typed
    except ImportError:
        raise InputError("--scheduler needs Dask: pip install 'edgecolor[dask]'") from None
    if not address.strip():  # Dask would take it as a request to start a cluster of its own
        raise InputError("--scheduler needs an address, such as tcp://HOST:8786")
    try:
        client = distributed.Client(address, set_as_default=False)
    except (OSError, ValueError, TypeError) as error:
        raise InputError(f"cannot reach a Dask scheduler at {address}: {error}") from None

    def room() -> int:
        if client.status != "running":
            raise CancelledError
        return jobs or 2 * max(1, sum(client.nthreads().values()))

    with client:
        if not client.nthreads():
            note(f"Waiting for a worker to join {address}.")
        try:
            # Dask runs a dead worker's shards elsewhere, and a future has only one result.
            yield from _as_completed(client.get_executor(pure=False), shards, room)
        except (CancelledError, distributed.comm.CommClosedError):
            raise ConnectionError(f"lost the Dask scheduler at {address}. {_RESUME}") from None
        except distributed.KilledWorker:
            raise ChildProcessError(f"one shard's workers died repeatedly. {_RESUME}") from None
