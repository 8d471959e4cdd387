"""The program under test, a command or a Python function, and how its replies are read."""

import json
import re
import signal
import sys
import time
from abc import ABC, abstractmethod
from collections.abc import Sequence
from contextlib import closing
from dataclasses import replace

from edgecolor.base.errors import InputError
from edgecolor.conform.answer import OUT_OF_MEMORY, Answer, Fault, Label
from edgecolor.conform.child import Child, Ending, Limits, Reply
from edgecolor.conform.instance import Instance
from edgecolor.conform.last_words import crash_site, ran_out_of_memory
from edgecolor.conform.text import printable_lines
from edgecolor.formats.wording import count

__all__ = ["Command", "Program", "PythonFunction", "TracingCommand"]

_INTEGER = re.compile(rb"[+-]?[0-9]{1,40}")
_IMPORT_LIMITS = Limits(seconds=60, output_bytes=1 << 20)
_END_EVENT = re.compile(rb'"event"\s*:\s*"end"')
_WORKERS_RECORD = re.compile(rb"^[\[{]", re.MULTILINE)  # it indents the lines of a trace
_MOST_TRACE_BYTES = 1 << 27


class Program(ABC):
    """Something that colors graphs in a child process. The owner must `close` it."""

    def __init__(self, command: Sequence[str], *, many: bool, trace: bool = False) -> None:
        self.many = many  # whether one process serves many graphs
        self._trace = trace  # whether it answers with a trace
        self._command = command
        self._child: Child | None = None

    def answer(self, graph: Instance, seconds: float, *, last: bool = False) -> Answer:
        """Have `graph` colored. After the `last` graph the process must end cleanly."""
        child = self._child or self._start()
        limits = Limits(seconds, output_bytes=(1 << 20) + self._room_for(len(graph.edges)))
        request = graph.as_text().encode()
        started = time.monotonic()
        reply = self._ask(child, request, limits, last)
        took = time.monotonic() - started
        if reply.ending is not Ending.LINE:
            self.close()
        fault = _mishap(reply, limits, answered=self._is_whole(reply.stdout))
        outcome = fault or self._read(reply.stdout, len(graph.edges))
        if not self._trace:
            return Answer(outcome, reply.stderr, took)
        # A program that broke off may have done so in the middle of a line.
        output = reply.stdout[: reply.stdout.rfind(b"\n") + 1] if fault else reply.stdout
        lines = self._steps(output).decode(errors="backslashreplace").split("\n")
        return Answer(outcome, reply.stderr, took, list(filter(None, map(str.strip, lines))))

    def answer_unbuffered(self, graph: Instance, seconds: float) -> Answer:
        """Ask a new process that prints to a terminal, and so loses no whole line if it dies."""
        self.close()
        self._start(terminal=True)
        with closing(self):
            return self.answer(graph, seconds, last=True)

    def close(self) -> None:
        """End the current process, if any. The next graph gets a new one."""
        if self._child is not None:
            self._child.close()
            self._child = None

    def _start(self, *, terminal: bool = False) -> Child:
        self._child = Child(self._command, terminal=terminal)
        return self._child

    def _steps(self, output: bytes) -> bytes:
        """The part of the output that is a trace."""
        return output

    def _room_for(self, edges: int) -> int:
        """In a trace, each edge may take a fan and a flip through much of the graph."""
        return min(64 * edges * edges, _MOST_TRACE_BYTES) if self._trace else 256 * edges

    @abstractmethod
    def _is_whole(self, output: bytes) -> bool:
        """Whether a program that exits after this output has answered."""

    @abstractmethod
    def _ask(self, child: Child, request: bytes, limits: Limits, last: bool) -> Reply: ...

    @abstractmethod
    def _read(self, output: bytes, edges: int) -> Sequence[Label] | Fault: ...


class Command(Program):
    """A command that reads a graph and prints its colors; with `many`, one line for each graph."""

    _last_line: re.Pattern[bytes] | None = None  # of an answer, if that has several

    def _ask(self, child: Child, request: bytes, limits: Limits, last: bool) -> Reply:
        if not self.many:
            return child.exchange(request, limits, last=True)
        reply = child.exchange(request, limits, last=False, until=self._last_line)
        if not last or reply.ending is not Ending.LINE:
            return reply
        rest = child.exchange(b"", limits, last=True)
        return replace(rest, stdout=reply.stdout + rest.stdout, stderr=reply.stderr + rest.stderr)

    def _is_whole(self, output: bytes) -> bool:
        return not self.many or b"\n" in output

    def _read(self, output: bytes, edges: int) -> Sequence[Label] | Fault:
        colors = _integers(output, edges)
        if self.many and not isinstance(colors, Fault) and output.count(b"\n") > 1:
            message = "the program printed several lines; with --many, each answer is one line."
            colors = Fault("bad-output", message, {"stdout": _quoted(output)}, "lines")
        if isinstance(colors, Fault):
            self.close()  # what it prints next could belong to this graph
        return colors


class TracingCommand(Command):
    """A command that prints a trace for each graph."""

    _last_line = _END_EVENT

    def __init__(self, command: Sequence[str], *, many: bool) -> None:
        super().__init__(command, many=many, trace=True)

    def _is_whole(self, output: bytes) -> bool:
        return not self.many or bool(_END_EVENT.search(output))

    def _read(self, output: bytes, edges: int) -> Sequence[Label] | Fault:
        return []


class PythonFunction(Program):
    """`MODULE:FUNCTION`, called by `worker` in a child process."""

    def __init__(
        self, name: str, first_color: int = 1, *, procedure: bool = False, trace: bool = False
    ) -> None:
        # -P keeps the user's files from standing in for modules that the worker itself needs.
        worker = [sys.executable, "-P", "-m", "edgecolor.conform.worker"]
        modes = ["procedure"] * procedure + ["trace"] * trace
        super().__init__([*worker, name, str(first_color), *modes], many=True, trace=trace)
        self._name = name

    def _is_whole(self, output: bytes) -> bool:
        return bool(_WORKERS_RECORD.search(output))

    def _steps(self, output: bytes) -> bytes:
        return re.sub(rb"(?m)^(?: |.*)", b"", output)

    def _start(self, *, terminal: bool = False) -> Child:
        child = super()._start()  # the worker flushes each line anyway
        greeting = child.exchange(b"", _IMPORT_LIMITS, last=False)
        if greeting.ending is not Ending.LINE:
            self.close()
            fault = _mishap(greeting, _IMPORT_LIMITS, answered=False)
            cause = greeting.stderr.strip() or (fault.message if fault else "")
            raise InputError(printable_lines(f"cannot load {self._name}: {cause}"))
        return child

    def _ask(self, child: Child, request: bytes, limits: Limits, last: bool) -> Reply:
        return child.exchange(request, limits, last=False, until=_WORKERS_RECORD)

    def _read(self, output: bytes, edges: int) -> Sequence[Label] | Fault:
        try:
            record = json.loads(re.sub(rb"(?m)^ .*\n", b"", output))
        except ValueError:  # the function forked, and both copies returned
            self.close()
            return Fault("bad-output", "the function returned more than once.", kind="garbled")
        return record if isinstance(record, list) else Fault(**record)


def _mishap(reply: Reply, limits: Limits, *, answered: bool) -> Fault | None:
    """The fault in how the exchange ended, whatever was printed."""
    if reply.ending is Ending.TIMEOUT:
        message = f"the program did not finish within {limits.seconds:g} s."
        return Fault("timeout", message, {"seconds": limits.seconds})
    if reply.ending is Ending.FLOOD:
        message = f"the program was stopped after printing over {limits.output_bytes:,} bytes."
        return Fault("bad-output", message, {"stdout": _quoted(reply.stdout)}, "flood")
    if reply.ending is Ending.MEMORY:
        message = "the program was stopped after taking half of this machine's memory."
        return Fault("crash", message, {"bytes": limits.memory_bytes}, "memory")
    if reply.ending is Ending.LINE or reply.status is None:
        return None
    if reply.status:
        return _crash(reply.status, reply.stderr)
    if not answered:
        return Fault(
            "crash", "the program exited before it had answered.", {"status": 0}, "early exit"
        )
    return None


def _crash(status: int, stderr: str) -> Fault:
    witness: dict[str, object]
    if status < 0:
        kind = next((each.name for each in signal.Signals if each == -status), "a signal")
        message, witness = f"the program was killed by {kind}", {"signal": -status}
    else:
        kind = f"status {status}"
        message, witness = f"the program exited with {kind}", {"status": status}
    if kind == "SIGKILL" or ran_out_of_memory(stderr):  # the kernel kills when memory runs out
        return Fault("crash", f"{message}, as if out of memory.", witness, OUT_OF_MEMORY)
    if site := crash_site(stderr):
        return Fault("crash", f"{message}, at {site}.", witness | {"site": site}, kind, site)
    return Fault("crash", f"{message}.", witness, kind)


def _integers(output: bytes, edges: int) -> Sequence[Label] | Fault:
    words = output.split()
    for word in words:
        if not _INTEGER.fullmatch(word):
            message = (
                f"the program printed {_quoted(word)!r}, which is not a color. Print only "
                "integers, with spaces between; anything else belongs on stderr."
            )
            return Fault("bad-output", message, {"stdout": _quoted(output)}, "not an integer")
    if len(words) != edges:
        message = (
            f"the program printed {count(len(words), 'number')} for {count(edges, 'edge')}; "
            "it must print one color for each edge and nothing else."
        )
        return Fault("bad-output", message, {"stdout": _quoted(output)}, "count")
    return [int(word) for word in words]


def _quoted(output: bytes) -> str:
    return output[:100].decode(errors="backslashreplace") + ("..." if len(output) > 100 else "")
