"""Making sure that no process of the program under test outlives its run."""

import ctypes
import os
import sys
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress

import psutil

from edgecolor.base.signals import unwinding_on_stop

__all__ = ["end_children_except", "guarding_children", "own_children"]

_PR_SET_CHILD_SUBREAPER = 36


@contextmanager
def guarding_children() -> Iterator[None]:
    """Adopt orphaned descendants, and unwind on a request to stop so that they are ended."""
    with unwinding_on_stop(), ExitStack() as undo:
        if sys.platform == "linux":  # elsewhere a process that leaves its group is out of reach
            _adopt_orphans(True)
            undo.callback(_adopt_orphans, False)
        yield


def own_children() -> set[psutil.Process]:
    """The direct children of this process, adopted ones included."""
    if sys.platform != "linux":
        return set()
    try:  # the usual answer, none, without a walk through the process table
        os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
    except ChildProcessError:
        return set()
    return set(psutil.Process().children())


def end_children_except(spared: set[psutil.Process]) -> None:
    """Kill and reap the other children, and then those that they leave to us in turn."""
    spared = set(spared)
    while strays := own_children() - spared:
        for stray in strays:
            try:
                stray.kill()
            except psutil.Error:
                spared.add(stray)
            else:
                with suppress(ChildProcessError):
                    os.waitpid(stray.pid, 0)


def _adopt_orphans(adopt: bool) -> None:
    arguments = map(ctypes.c_ulong, (adopt, 0, 0, 0))
    ctypes.CDLL(None).prctl(_PR_SET_CHILD_SUBREAPER, *arguments)
