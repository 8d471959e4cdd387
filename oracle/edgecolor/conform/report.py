"""The findings as text, JSON and JUnit XML, with a saved input for each failure."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass
from xml.etree import ElementTree

from edgecolor.conform.failure_report import Replay, failure_record, failure_text
from edgecolor.conform.findings import Failure, Findings, Tally
from edgecolor.conform.hints import Hints
from edgecolor.formats.wording import count, printable
from edgecolor_invariants import CASES

__all__ = ["Report"]

VERSION = 1
_JUNIT_PROPERTIES = ("version", "class", "bound", "palette", "seed", "not_judged", "left_out")
_BOUND_NAMES = {
    "delta": "Δ",
    "delta+1": "Δ+1",
    "2delta-1": "2Δ−1",
    "delta+mu": "Δ+μ",
    "shannon": "⌊3Δ/2⌋",
}


@dataclass(frozen=True)
class Report:
    """The findings, with a replay for each failure whose input could be saved."""

    findings: Findings
    replays: Sequence[Replay | None]
    seed: int
    hints: Hints

    def as_text(self) -> str:
        sections = [failure_text(*each) for each in self._failures()]
        if self.findings.cases and not self.findings.stopped:
            sections.append(_table_of_cases(self.findings))
        stop = [f"Stopped early: {self.findings.stopped}."] if self.findings.stopped else []
        ending = [
            *self.hints.on_the_whole(),
            *_gaps(self.findings),
            *_unreached(self.findings),
            *stop,
            self._verdict(),
        ]
        return "\n\n".join([*sections, "\n".join(ending)])

    def as_json(self) -> dict[str, object]:
        findings = self.findings
        cases = {"cases": _in_order(findings), "unreached": findings.unreached}
        return {
            "version": VERSION,
            "ok": findings.ok,
            "graphs": findings.graphs,
            "failed": findings.failed,
            "not_judged": findings.not_judged + findings.undecided,
            "undecided": findings.undecided,
            "left_out": findings.left_out,
            "class": findings.claim.graph_class,
            "bound": findings.claim.bound,
            "palette": findings.claim.palette,
            "procedure": findings.claim.procedure,
            "seed": self.seed,
            "stopped": findings.stopped,
            "seconds": round(findings.seconds, 3),
            "families": [_tally_record(tally) for tally in findings.tallies],
            "failures": [failure_record(*each) for each in self._failures()],
            "hints": self.hints.on_the_whole(),
        } | (cases if findings.claim.trace else {})

    def as_junit(self) -> str:
        """One test case for each family of graphs."""
        root = ElementTree.Element("testsuites")
        suite = ElementTree.SubElement(root, "testsuite", name="edgecolor conform")
        properties = ElementTree.SubElement(suite, "properties")
        record = self.as_json()
        for name in _JUNIT_PROPERTIES:
            ElementTree.SubElement(properties, "property", name=name, value=str(record[name]))
        suite.extend([self._test_case(tally) for tally in self.findings.tallies])
        if unreached := _unreached(self.findings):
            case = ElementTree.SubElement(
                suite, "testcase", classname="edgecolor.conform", name="cases"
            )
            ElementTree.SubElement(case, "skipped", message=" ".join(map(str.strip, unreached)))
        for total, tag in (("tests", "testcase"), ("failures", "failure"), ("skipped", "skipped")):
            suite.set(total, str(len(suite.findall(f".//{tag}"))))
        suite.set("errors", "0")
        suite.set("time", str(record["seconds"]))
        ElementTree.indent(root)
        declaration = '<?xml version="1.0" encoding="utf-8"?>'
        return f"{declaration}\n{ElementTree.tostring(root, encoding='unicode')}\n"

    def _failures(self) -> list[tuple[Failure, Replay | None, str | None]]:
        failures = self.findings.failures
        return list(zip(failures, self.replays, map(self.hints.on, failures), strict=True))

    def _test_case(self, tally: Tally) -> ElementTree.Element:
        case = ElementTree.Element(
            "testcase", classname="edgecolor.conform", name=printable(tally.name)
        )
        met = [each for each in self._failures() if each[0].first.signature in tally.signatures]
        if met:
            fault = met[0][0].smallest.fault
            message = printable(fault.message)
            element = ElementTree.SubElement(case, "failure", type=fault.rule, message=message)
            element.text = "\n\n".join(failure_text(*each) for each in met)
        elif gaps := _gaps(tally) or ([] if tally.finished else ["The suite stopped early."]):
            message = " ".join([*gaps, f"Passed: {count(tally.graphs, 'graph')}."])
            ElementTree.SubElement(case, "skipped", message=message)
        return case

    def _verdict(self) -> str:
        findings = self.findings
        claim = findings.claim
        bound = _BOUND_NAMES.get(str(claim.bound), claim.bound)
        colors = "the fewest colors" if bound == "optimal" else f"at most {bound} colors"
        task = (
            f"one call of {claim.procedure}"
            if claim.procedure
            else f"{claim.graph_class}, {colors}"
        )
        terms = f"({task}, {'every step, ' * claim.trace}seed {self.seed})"
        graphs = count(findings.graphs, claim.input_name)
        if findings.ok:
            open_ones = findings.not_judged + findings.undecided
            but = f", with {open_ones:,} NOT JUDGED" if open_ones else ""
            return f"PASSED on {graphs} {terms} in {findings.seconds:.1f} s{but}."
        ways = count(len(findings.failures), "way")
        return f"FAILED on {findings.failed:,} of {graphs} {terms}, in {ways}."


def _gaps(counts: Findings | Tally) -> list[str]:
    """What was not judged, so that a pass claims no more than was shown."""
    lines = []
    if counts.left_out:
        lines.append(f"Left out: {count(counts.left_out, 'graph')} outside the size limits.")
    if counts.not_judged:
        lines.append(
            f"Not judged: {count(counts.not_judged, 'large graph')}. The program ran out of time "
            "or memory on one, and may be right all the same. If it was time, raise --timeout."
        )
    if counts.undecided:
        lines.append(
            f"Not judged: {count(counts.undecided, 'graph')} whose coloring is proper and "
            "complete, but was shown neither to be optimal nor not to be."
        )
    return lines


def _in_order(findings: Findings) -> dict[str, int]:
    return {case: findings.cases[case] for case in CASES if case in findings.cases}


def _table_of_cases(findings: Findings) -> str:
    rows = (f"  {case:<32}{times:>9,}" for case, times in _in_order(findings).items())
    return "\n".join(["Cases taken:", *rows])


def _unreached(findings: Findings) -> list[str]:
    if not (findings.claim.trace and findings.unreached) or findings.stopped:
        return []
    text = f"NEVER REACHED, and so not tested: {', '.join(findings.unreached)}."
    if not findings.claim.procedure:
        text += " Whole graphs seldom lead there; --procedure does."
    elif findings.claim.procedure in findings.unreached:
        text += " No trace reported the call of the procedure."
    return textwrap.wrap(text, 100, subsequent_indent="  ", break_on_hyphens=False)


def _tally_record(tally: Tally) -> dict[str, object]:
    record = {name: getattr(tally, name) for name in ("name", "graphs", "failed", "left_out")}
    return record | {"not_judged": tally.not_judged + tally.undecided}
