"""One failure, as text and as JSON."""

import json
import shlex
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from edgecolor.conform.answer import Fault
from edgecolor.conform.findings import Failure, Sighting
from edgecolor.conform.instance import Instance
from edgecolor.conform.text import printable_lines
from edgecolor.formats.wording import count

__all__ = ["Replay", "failure_record", "failure_text"]

_MOST_EDGES_SHOWN = 40
_STEPS_SHOWN = 8


@dataclass(frozen=True)
class Replay:
    """A saved input and the command that judges the program on it again; likewise its trace."""

    path: Path
    command: Sequence[str]
    trace: Path | None = None
    explain: Sequence[str] | None = None

    def rows(self) -> dict[str, str]:
        """The files and the commands, under their names in a report."""
        rows = {"input": str(self.path), "replay": shlex.join(self.command)}
        if self.trace:
            rows["trace"] = str(self.trace)
        if self.explain:
            rows["explain"] = shlex.join(self.explain)
        return rows


def failure_text(failure: Failure, replay: Replay | None, hint: str | None) -> str:
    """The fault, and then a row for each thing that is known of it."""
    smallest = failure.smallest
    fault, outcome = smallest.fault, smallest.answer.outcome
    rows = {"graph": _described(smallest.graph)}
    if not isinstance(outcome, Fault) and len(outcome) <= _MOST_EDGES_SHOWN:
        rows["colors"] = " ".join(map(str, outcome))
    rows["steps"] = _last_steps(smallest)
    rows["then"] = smallest.sequel.message if smallest.sequel else ""
    rows["witness"] = textwrap.shorten(json.dumps(fault.witness, default=repr), 400)
    rows["found"] = _origin(failure)
    rows["repeats"] = _repetition(failure)
    rows["hint"] = hint or ""
    rows["stderr"] = smallest.answer.stderr.rstrip()
    apart = " (on a graph without edges)" if failure.edgeless else ""
    lines = [f"FAILED {fault.rule}{apart}: {fault.message}"]
    for name, value in rows.items():
        if value:
            lines.append(f"  {name:<9}" + value.replace("\n", "\n" + " " * 11))
    if replay:  # as they are, for indenting would change a word that holds a newline
        lines += [f"  {name:<9}{value}" for name, value in replay.rows().items()]
    return printable_lines("\n".join(lines))


def failure_record(failure: Failure, replay: Replay | None, hint: str | None) -> dict[str, object]:
    """The same for the JSON report."""
    smallest, first = failure.smallest, failure.first.graph
    outcome = smallest.answer.outcome
    saved = replay.rows() if replay else {}
    record: dict[str, object] = {
        "rule": smallest.fault.rule,
        "message": smallest.fault.message,
        "witness": smallest.fault.witness,
        "edgeless": failure.edgeless,
        "vertices": smallest.graph.vertices,
        "edges": smallest.graph.edges,
        "colors": None if isinstance(outcome, Fault) else outcome,
        "stderr": smallest.answer.stderr,
        "found": {"family": failure.family, "vertices": first.vertices, "edges": len(first.edges)},
        "half_size_seconds": failure.first.trial.half_size_seconds,
        "fully_shrunk": failure.fully_shrunk,
        "reruns": failure.reruns,
        "repeats": failure.repeats,
        "flaky": failure.repeats < failure.reruns,
        "input": saved.get("input"),
        "replay": saved.get("replay"),
        "hint": hint,
    }
    if smallest.graph.colors is not None:
        record["start"] = [color or 0 for color in smallest.graph.colors]
    if smallest.answer.trace is not None:
        record |= {"steps": len(smallest.steps), "line": smallest.line}
        record["then"] = smallest.sequel and {
            "rule": smallest.sequel.rule,
            "message": smallest.sequel.message,
        }
        record |= {"trace": saved.get("trace"), "explain": saved.get("explain")}
    return record


def _last_steps(sighting: Sighting) -> str:
    """The lines that end with the illegal one, or else with the last that was printed."""
    numbered = list(enumerate(sighting.steps, 1))[: sighting.line]
    lines = [
        f"{number}: {line[:200]}{'...' * (len(line) > 200)}"
        for number, line in numbered[-_STEPS_SHOWN:]
    ]
    return "\n".join(lines) + ("  <- wrong" if sighting.line and lines else "")


def _size(graph: Instance) -> str:
    return f"{count(graph.vertices, 'vertex', 'vertices')}, {count(len(graph.edges), 'edge')}"


def _described(graph: Instance) -> str:
    summary = f"{_size(graph)}, Δ = {graph.max_degree()}"
    if not 0 < len(graph.edges) <= _MOST_EDGES_SHOWN:
        return summary
    return f"{summary}: {graph.start_state()}"


def _origin(failure: Failure) -> str:
    origin = f"in {failure.family}, on {_size(failure.first.graph)}"
    if not failure.repeats:
        return f"{origin}; not shrunk"
    return (
        origin if failure.fully_shrunk else f"{origin}; a longer --shrink-time may shrink it more"
    )


def _repetition(failure: Failure) -> str:
    failed = f"{failure.repeats} of {count(failure.reruns, 'rerun')} failed"
    if failure.repeats == failure.reruns:
        return f"yes: {failed}"
    return f"{'not always' if failure.repeats else 'no, it does not repeat'}: {failed}"
