"""Letting work end in good order when the process is asked to stop."""

import signal
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager

__all__ = ["CtrlC", "holding_ctrl_c", "unwinding_on_stop"]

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


class CtrlC:
    """While `held`, a first Ctrl-C is only noted. Any other raises `KeyboardInterrupt` at once."""

    held = False
    pressed = False

    def press(self, *_: object) -> None:
        """The signal's handler."""
        again, self.pressed = self.pressed, True
        if again or not self.held:
            raise KeyboardInterrupt


@contextmanager
def holding_ctrl_c() -> Iterator[CtrlC]:
    """Take over Ctrl-C, unless it is ignored or somebody else has."""
    ctrl_c = CtrlC()
    with ExitStack() as undo:
        is_ours = signal.getsignal(signal.SIGINT) is signal.default_int_handler
        if is_ours and threading.current_thread() is threading.main_thread():
            undo.callback(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, ctrl_c.press))
        yield ctrl_c
