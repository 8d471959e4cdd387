"""The findings as text, JSON and JUnit XML, with a saved input for each failure."""

import hashlib
import json
import shlex
import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

from edgecolor.atomic import replacing
from edgecolor.conform.answer import Fault
from edgecolor.conform.findings import Failure, Findings, Tally
from edgecolor.conform.instance import Instance
from edgecolor.conform.text import printable
from edgecolor.formats.wording import count

__all__ = ["Replay", "Report", "save_input"]

VERSION = 1
_MOST_EDGES_SHOWN = 40
_BOUND_NAMES = {"delta": "Δ", "delta+1": "Δ+1", "2delta-1": "2Δ−1"}


@dataclass(frozen=True)
class Replay:
    """A saved input and the command that judges the program on it again."""

    path: Path
    command: Sequence[str]


def save_input(failure: Failure, folder: Path) -> Path:
    """Write the smallest graph under a name made from its content, so none replaces another."""
    text = failure.smallest.graph.as_text()
    digest = hashlib.sha256(text.encode()).hexdigest()[:10]
    path = folder / f"{failure.smallest.fault.rule}-{digest}.txt"
    folder.mkdir(parents=True, exist_ok=True)
    with replacing(path) as stream:
        stream.write(text)
    return path


@dataclass(frozen=True)
class Report:
    """The findings, with a replay for each failure whose input could be saved."""

    findings: Findings
    replays: Sequence[Replay | None]
    seed: int
    many_flag: bool  # the user's command was asked to serve many graphs
    shared_process: bool

    def as_text(self) -> str:
        sections = [self._explanation(*pair) for pair in self._failures()]
        return "\n\n".join([*sections, "\n".join([*self._gaps(), self._verdict()])])

    def as_json(self) -> dict[str, object]:
        findings = self.findings
        return {
            "version": VERSION,
            "ok": findings.ok,
            "graphs": findings.graphs,
            "failed": findings.failed,
            "class": findings.claim.graph_class,
            "bound": findings.claim.bound,
            "palette": findings.claim.palette,
            "seed": self.seed,
            "stopped": findings.stopped,
            "seconds": round(findings.seconds, 3),
            "families": [_tally_record(tally) for tally in findings.tallies],
            "failures": [_failure_record(*pair) for pair in self._failures()],
        }

    def as_junit(self) -> str:
        """One test case for each family of graphs."""
        root = ElementTree.Element("testsuites")
        suite = ElementTree.SubElement(root, "testsuite", name="edgecolor conform")
        properties = ElementTree.SubElement(suite, "properties")
        record = self.as_json()
        for name in ("version", "class", "bound", "palette", "seed"):
            ElementTree.SubElement(properties, "property", name=name, value=str(record[name]))
        suite.extend([self._test_case(tally) for tally in self.findings.tallies])
        for total, tag in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
            suite.set(total, str(len(suite.findall(f".//{tag}"))))
        suite.set("errors", "0")
        suite.set("time", str(record["seconds"]))
        ElementTree.indent(root)
        declaration = '<?xml version="1.0" encoding="utf-8"?>'
        return f"{declaration}\n{ElementTree.tostring(root, encoding='unicode')}\n"

    def _failures(self) -> list[tuple[Failure, Replay | None]]:
        return list(zip(self.findings.failures, self.replays, strict=True))

    def _test_case(self, tally: Tally) -> ElementTree.Element:
        case = ElementTree.Element(
            "testcase", classname="edgecolor.conform", name=printable(tally.name)
        )
        met = [
            pair for pair in self._failures() if pair[0].first.fault.signature in tally.signatures
        ]
        if met:
            fault = met[0][0].smallest.fault
            message = printable(fault.message)
            element = ElementTree.SubElement(case, "failure", type=fault.rule, message=message)
            element.text = "\n\n".join(self._explanation(*pair) for pair in met)
        elif not tally.finished or tally.too_large:
            message = f"not run to its end; {count(tally.graphs, 'graph')} passed"
            ElementTree.SubElement(case, "skipped", message=message)
        return case

    def _explanation(self, failure: Failure, replay: Replay | None) -> str:
        smallest = failure.smallest
        fault, outcome = smallest.fault, smallest.answer.outcome
        rows = {"graph": _described(smallest.graph)}
        if not isinstance(outcome, Fault) and len(outcome) <= _MOST_EDGES_SHOWN:
            rows["colors"] = " ".join(map(str, outcome))
        rows["witness"] = textwrap.shorten(json.dumps(fault.witness, default=repr), 400)
        rows["found"] = _origin(failure)
        rows["repeats"] = _repetition(failure)
        rows["hint"] = self._hint(failure)
        rows["stderr"] = smallest.answer.stderr.rstrip()
        if replay:
            rows["input"] = str(replay.path)
            rows["replay"] = shlex.join(replay.command)
        lines = [f"FAILED {fault.rule}: {fault.message}"]
        for name, value in rows.items():
            if value:
                lines.append(f"  {name:<9}" + value.replace("\n", "\n" + " " * 11))
        return printable("\n".join(lines))

    def _hint(self, failure: Failure) -> str:
        rule = failure.first.fault.rule
        if not failure.repeats and self.many_flag and rule == "crash":
            return "with --many, the program must keep reading graphs until its input ends"
        if not failure.repeats and self.shared_process:
            return "the process had seen other graphs before; look for state that is not reset"
        if failure.repeats < failure.reruns:
            return "look for unseeded randomness, uninitialized memory or a race"
        if rule == "timeout" and self.many_flag:
            return "with --many, end each answer with a newline and flush it before reading on"
        if rule == "timeout":
            return "if the program is only slow, raise --timeout or set --max-edges"
        return ""

    def _gaps(self) -> list[str]:
        """What was not judged, so that a pass claims no more than was shown."""
        findings, lines = self.findings, []
        if left_out := sum(tally.left_out for tally in findings.tallies):
            lines.append(f"Left out: {count(left_out, 'graph')} over the size limits.")
        if too_large := sum(tally.too_large for tally in findings.tallies):
            lines.append(
                f"Not judged: {count(too_large, 'large graph')}, after the program ran out of "
                "time or memory on one. It is slow or stuck; a longer --timeout may tell which."
            )
        if findings.stopped:
            lines.append(f"Stopped early: {findings.stopped}.")
        return lines

    def _verdict(self) -> str:
        findings = self.findings
        claim = findings.claim
        bound = _BOUND_NAMES.get(str(claim.bound), claim.bound)
        terms = f"({claim.graph_class}, at most {bound} colors, seed {self.seed})"
        graphs = count(findings.graphs, "graph")
        if findings.ok:
            return f"PASSED on {graphs} {terms} in {findings.seconds:.1f} s."
        ways = count(len(findings.failures), "way")
        return f"FAILED on {findings.failed:,} of {graphs} {terms}, in {ways}."


def _size(graph: Instance) -> str:
    return f"{count(graph.vertices, 'vertex', 'vertices')}, {count(len(graph.edges), 'edge')}"


def _described(graph: Instance) -> str:
    summary = f"{_size(graph)}, Δ = {graph.max_degree()}"
    if not 0 < len(graph.edges) <= _MOST_EDGES_SHOWN:
        return summary
    return f"{summary}: " + " ".join(f"{u}-{v}" for u, v in graph.edges)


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


def _tally_record(tally: Tally) -> dict[str, object]:
    names = ("name", "graphs", "failed", "left_out", "too_large")
    return {name: getattr(tally, name) for name in names}


def _failure_record(failure: Failure, replay: Replay | None) -> dict[str, object]:
    smallest, first = failure.smallest, failure.first.graph
    outcome = smallest.answer.outcome
    return {
        "rule": smallest.fault.rule,
        "message": smallest.fault.message,
        "witness": smallest.fault.witness,
        "vertices": smallest.graph.vertices,
        "edges": smallest.graph.edges,
        "colors": None if isinstance(outcome, Fault) else outcome,
        "stderr": smallest.answer.stderr,
        "found": {"family": failure.family, "vertices": first.vertices, "edges": len(first.edges)},
        "fully_shrunk": failure.fully_shrunk,
        "reruns": failure.reruns,
        "repeats": failure.repeats,
        "flaky": failure.repeats < failure.reruns,
        "input": str(replay.path) if replay else None,
        "replay": shlex.join(replay.command) if replay else None,
    }
