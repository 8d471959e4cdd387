"""A child process that is trusted with nothing: not to read, not to stop writing, not to end."""

import errno
import os
import re
import selectors
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import Enum, auto
from io import FileIO

import psutil

from edgecolor.base.errors import InputError
from edgecolor.conform.cleanup import end_children_except, own_children

__all__ = ["Child", "Ending", "Limits", "Reply"]

_CHUNK = 1 << 16
_STDERR_KEPT = 2000  # bytes at each end: sanitizers explain first, tracebacks last
_TICK = 0.02  # seconds between looks at a silent child
_MEMORY_TICK = 0.25


class Ending(Enum):
    """Why we stopped listening."""

    LINE = auto()
    EXIT = auto()
    TIMEOUT = auto()
    FLOOD = auto()
    MEMORY = auto()


@dataclass(frozen=True)
class Limits:
    """What one exchange may take."""

    seconds: float
    output_bytes: int
    memory_bytes: int = psutil.virtual_memory().total // 2


@dataclass(frozen=True)
class Reply:
    """What the child did in one exchange. `status` is negative if a signal ended it."""

    ending: Ending
    stdout: bytes
    stderr: str
    status: int | None


class Child:
    """A running command, in a process group of its own. The owner must `close` it."""

    def __init__(self, command: Sequence[str], *, terminal: bool = False) -> None:
        """If its output is a `terminal`, most runtimes flush each line by themselves."""
        self._bystanders = own_children()
        pipe = subprocess.PIPE
        ours, theirs = _raw_terminal() if terminal else os.pipe()
        try:
            self._process = subprocess.Popen(
                command, stdin=pipe, stdout=theirs, stderr=pipe, bufsize=0, start_new_session=True
            )
        except OSError as error:
            os.close(ours)
            raise InputError(_why_not_started(command[0], error)) from error
        finally:
            os.close(theirs)
        process = self._process
        assert process.stdin and process.stderr  # noqa: PT018
        self._stdin, self._stdout, self._stderr = process.stdin, FileIO(ours), process.stderr
        self._selector = selectors.DefaultSelector()
        for stream in (self._stdin, self._stdout, self._stderr):
            os.set_blocking(stream.fileno(), False)
        for stream in (self._stdout, self._stderr):
            self._selector.register(stream, selectors.EVENT_READ)
        self._unsent = memoryview(b"")
        self._output = bytearray()
        self._errors = _Excerpt()

    def exchange(
        self, request: bytes, limits: Limits, *, last: bool, until: re.Pattern[bytes] | None = None
    ) -> Reply:
        """Send `request`, and await a whole line: any, or one in which `until` is found.

        If the request is the `last`, end the input and await the exit instead.
        """
        self._unsent = memoryview(bytes(self._unsent) + request)
        self._output, self._errors = bytearray(), _Excerpt()
        if self._stdin not in self._selector.get_map():
            self._selector.register(self._stdin, selectors.EVENT_WRITE)
        ending = self._listen(limits, last, until)
        return Reply(ending, bytes(self._output), str(self._errors), self._process.returncode)

    def close(self) -> None:
        """End the process and whatever it started."""
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(self._process.pid, signal.SIGKILL)
        self._process.wait()
        end_children_except(self._bystanders)
        self._selector.close()
        for stream in (self._stdin, self._stdout, self._stderr):
            stream.close()

    def _listen(self, limits: Limits, last: bool, until: re.Pattern[bytes] | None) -> Ending:
        started = weighed = time.monotonic()
        searched = 0
        while True:
            # The exit is what counts, for a descendant may hold the pipes open long after.
            exited = self._process.poll() is not None
            printed = self._transfer(0 if exited else _TICK, last)
            now = time.monotonic()
            if len(self._output) > limits.output_bytes:
                return Ending.FLOOD
            if not last and b"\n" in printed:
                whole_lines = self._output.rindex(b"\n")
                if until is None or until.search(self._output, searched, whole_lines):
                    return Ending.LINE
                searched = whole_lines + 1
            if exited and not printed:
                return Ending.EXIT
            if now - started > limits.seconds:
                return Ending.TIMEOUT
            if now - weighed > _MEMORY_TICK:
                weighed = now
                if self._memory() > limits.memory_bytes:
                    return Ending.MEMORY

    def _transfer(self, patience: float, last: bool) -> bytes:
        """Move what can be moved through the three pipes, and return the new output."""
        if not self._selector.get_map():
            with suppress(subprocess.TimeoutExpired):
                self._process.wait(patience)
            return b""
        printed = b""
        for key, _ in self._selector.select(patience):
            if key.fileobj is self._stdin:
                self._send(last)
            elif not (data := _read(key.fd)):
                self._selector.unregister(key.fileobj)
            elif key.fileobj is self._stdout:
                printed = data
            else:
                self._errors.add(data)
        self._output += printed
        return printed

    def _send(self, last: bool) -> None:
        try:
            self._unsent = self._unsent[os.write(self._stdin.fileno(), self._unsent) :]
        except BlockingIOError:
            return
        except BrokenPipeError:  # its answer will show whether it had read enough
            self._unsent = memoryview(b"")
        if not self._unsent:
            self._selector.unregister(self._stdin)
            if last:
                self._stdin.close()

    def _memory(self) -> int:
        """The resident size of the largest process in the child's tree."""
        try:
            root = psutil.Process(self._process.pid)
            return max(int(each.memory_info().rss) for each in [root, *root.children(True)])
        except psutil.Error:
            return 0


class _Excerpt:
    """The two ends of a stream of any length."""

    def __init__(self) -> None:
        self._kept = bytearray()
        self._dropped = 0

    def add(self, data: bytes) -> None:
        self._kept += data
        self._dropped += max(0, len(self._kept) - 2 * _STDERR_KEPT)
        del self._kept[_STDERR_KEPT:-_STDERR_KEPT]

    def __str__(self) -> str:
        gap = f"\n[{self._dropped} bytes left out]\n".encode() if self._dropped else b""
        text = self._kept[:_STDERR_KEPT] + gap + self._kept[_STDERR_KEPT:]
        return text.decode(errors="backslashreplace")


def _raw_terminal() -> tuple[int, int]:
    import tty  # Windows has none, and must get as far as our message about WSL

    try:
        ours, theirs = os.openpty()
    except OSError:  # some containers have none to give
        return os.pipe()
    tty.setraw(theirs)
    return ours, theirs


def _read(descriptor: int) -> bytes:
    try:
        return os.read(descriptor, _CHUNK)
    except OSError as error:
        if error.errno == errno.EIO:  # how a terminal says that its other end is closed
            return b""
        raise


def _why_not_started(name: str, error: OSError) -> str:
    message = f"cannot start {name!r}: {error.strerror}"
    if name.endswith(".py") and os.path.isfile(name):
        return f"{message}. Put the interpreter first: -- python {name}"
    if "/" not in name and os.path.isfile(name):
        return f"{message}. For the file in this folder, write ./{name}"
    if isinstance(error, PermissionError) and os.path.isfile(name):
        return f"{message}. Compile it, make it executable, or put its interpreter first"
    if " " in name and not os.path.exists(name):
        return f"{message}. No shell is used, so give each word as an argument of its own"
    return message
