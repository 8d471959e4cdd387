"""Letting `finally` blocks run when the process is asked to stop."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

__all__ = ["unwinding_on_stop"]

_STOP_REQUESTS = (signal.SIGTERM, signal.SIGHUP) if sys.platform != "win32" else (signal.SIGTERM,)


@contextmanager
def unwinding_on_stop() -> Iterator[None]:
    """Raise `SystemExit` where SIGTERM or SIGHUP would have ended the process on the spot."""
    with ExitStack() as undo:
        if threading.current_thread() is threading.main_thread():
            for number in _STOP_REQUESTS:
                if signal.getsignal(number) is signal.SIG_DFL:  # nohup must keep working
                    signal.signal(number, lambda received, frame: sys.exit(128 + received))
                    undo.callback(signal.signal, number, signal.SIG_DFL)
        yield
