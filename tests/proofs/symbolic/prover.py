"""The gate: a verdict from CrossHair, in a child process with a limit on its CPU time."""

import math
import multiprocessing
import resource
import sys
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import nullcontext
from dataclasses import dataclass, field
from functools import partial

from tests.support.planting import planted


@dataclass(frozen=True)
class Bug:
    """One edit to the source of a real function."""

    name: str
    function: Callable
    old: str
    new: str

    def planted(self):
        return planted(self.function, self.old, self.new)


@dataclass(frozen=True)
class Outcome:
    """`verdicts` names the `MessageType` of each of CrossHair's messages."""

    verdicts: list[str]
    detail: str = ""
    paths: int = 0
    cpu_seconds: float = 0.0
    counterexample: list[int] = field(default_factory=list)


class Prover:
    """Keeps one child for many harnesses, and keeps CrossHair's patches out of other tests."""

    def __init__(self):
        self._child = None

    def run(self, harness, bug=None, *, cpu_limit, most_paths=sys.maxsize):
        if self._child is None:
            self._child = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
        job = partial(_run_in_child, harness, bug, cpu_limit, most_paths)
        try:
            return self._child.submit(job).result()
        except BrokenProcessPool:
            self.close()
            return Outcome([], f"the child crashed, or passed its limit of {cpu_limit} CPU seconds")

    def close(self):
        if self._child is not None:
            self._child.shutdown()
            self._child = None


def _run_in_child(harness, bug, cpu_limit, most_paths):
    from tests.proofs.symbolic.engine import analyze

    start = time.process_time()
    # The kernel ends the child, so the limit holds inside the solver too.
    _set_soft_limit(resource.RLIMIT_CORE, 0)
    _set_soft_limit(resource.RLIMIT_CPU, math.ceil(start + cpu_limit))
    with bug.planted() if bug else nullcontext():
        messages, paths, counterexample = analyze(harness, most_paths)
    return Outcome(
        [message.state.name for message in messages],
        "\n".join(f"{message.message}\n{message.traceback}" for message in messages),
        paths,
        time.process_time() - start,
        counterexample,
    )


def _set_soft_limit(kind, limit):
    _, hard = resource.getrlimit(kind)
    resource.setrlimit(kind, (limit if hard == resource.RLIM_INFINITY else min(limit, hard), hard))
