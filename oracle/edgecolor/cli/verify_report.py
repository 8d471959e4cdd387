"""What `edgecolor verify` finds on one graph, as text and as JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import edgecolor
from edgecolor.api.verdict import MOST_COLORS_SHOWN, MOST_LISTED_PER_RULE
from edgecolor.base.errors import InputError
from edgecolor.cli.certificates import Stored, in_labels_of, rejection
from edgecolor.formats import ListedColoring, ReadGraph, match_coloring
from edgecolor.formats.wording import count, edge_name
from edgecolor_invariants.violations import Violation

__all__ = ["Question", "Report", "which_graph"]


@dataclass(frozen=True)
class Report:
    """The verdict on the colors, together with the faults of their listing."""

    number: int  # of the graph in its file
    read: ReadGraph
    verdict: edgecolor.Verdict
    violations: list[Violation]
    omitted: dict[str, int]
    notes: list[str]
    optimal_asked: bool

    @property
    def ok(self) -> bool:
        return not self.violations

    def as_dict(self) -> dict[str, object]:
        verdict = self.verdict
        evidence = {"certificate": verdict.certificate, "better": verdict.better}
        return {
            "ok": self.ok,
            "violations": [violation.as_dict() for violation in self.violations],
            "omitted": self.omitted,
            "vertices": len(self.read.graph.labels),
            "edges": len(self.read.graph.edges),
            "max_degree": verdict.max_degree,
            "colors_used": verdict.colors_used,
            "bound": verdict.bound,
            "per_color": verdict.per_color,
            "input": self.read.as_dict(),
            "coloring_notes": self.notes,
            **(evidence if self.optimal_asked else {}),
        }

    def lines(self) -> Iterator[str]:
        verdict, faults = self.verdict, self.violations
        colors = f"{count(verdict.colors_used, 'color')} used"
        if verdict.per_color is not None and self.ok:
            colors += f", on at most {count(verdict.per_color, 'edge')} each"
        if not self.optimal_asked:
            colors += f", {verdict.bound:,} allowed"
        elif verdict.reason is not None:
            colors += f", the fewest possible: {verdict.reason}"
        if self.ok:
            yield f"OK: the coloring is proper and complete; {colors}."
        else:
            yield f"WRONG: {count(len(faults) + sum(self.omitted.values()), 'fault')}; {colors}."
        yield from (f"  {fault}" for fault in faults)
        yield from (f"  {rule}: {more} more, not listed." for rule, more in self.omitted.items())
        if verdict.better is not None:
            yield from self._better(verdict.better)
        yield self._how_read()

    def _better(self, colors: list[int]) -> Iterator[str]:
        if len(colors) > MOST_COLORS_SHOWN:
            yield 'Add --json for a better coloring, in edge order under the key "better".'
            return
        yield "A better coloring:"
        edges = self.read.graph.labeled_edges()
        for color in sorted(set(colors)):
            matching = (edge for edge, own in zip(edges, colors, strict=True) if own == color)
            yield f"  {color}: {' '.join(edge_name(*edge) for edge in matching)}"

    def _how_read(self) -> str:
        read = self.read
        facts = [
            count(len(read.graph.labels), "vertex", "vertices"),
            count(len(read.graph.edges), "edge"),
            f"Δ = {self.verdict.max_degree}",
        ]
        facts += [f"{count(read.merged, 'repeated record')} merged"] if read.merged else []
        facts += [f"{count(read.loops, 'loop')} dropped"] if read.loops else []
        kind = "a multigraph" if read.multigraph else "a simple graph"
        which = which_graph(read, self.number)
        return f"Read {which} ({read.format}) as {kind}: {', '.join(facts)}."


@dataclass(frozen=True)
class Question:
    """What is asked of every coloring in the file."""

    bound: edgecolor.Bound | None
    palette: edgecolor.Palette | None
    per_color: int | None
    effort: float
    certificates: Sequence[Stored] | None  # one for each graph

    def answer(self, number: int, read: ReadGraph, listed: ListedColoring, name: str) -> Report:
        """Judge the coloring of the `number`th graph. `name` is its file."""
        try:
            matched = match_coloring(read, listed)
        except InputError as error:
            raise InputError(f"{name}: {error}") from None
        optimal_asked = self.bound == "optimal"
        bound, stored = self.bound, self._certificate(number, read)
        if optimal_asked and matched.mismatches:  # it is wrong, whatever a search would find
            bound, stored = len(read.graph.edges), None
        certificate = stored and in_labels_of(read.graph, stored.certificate)
        try:
            verdict = edgecolor.verify(
                read.graph,
                matched.colors,
                bound,
                certificate,
                palette=self.palette,
                effort=self.effort,
                per_color=self.per_color,
            )
        except InputError as error:
            if stored and str(error).startswith("the certificate was rejected"):
                raise rejection(str(error), read.graph, stored, listed.ends or ()) from None
            raise
        mismatches, omitted = _capped(matched.mismatches)
        violations = [*mismatches, *verdict.violations]
        omitted |= verdict.omitted
        notes = [*listed.notes, *matched.notes, *verdict.notes]
        return Report(number, read, verdict, violations, omitted, notes, optimal_asked)

    def _certificate(self, number: int, read: ReadGraph) -> Stored | None:
        if self.certificates is None:
            return None
        if number > len(self.certificates):
            raise InputError(f"there is no certificate for {which_graph(read, number)}")
        return self.certificates[number - 1]


def which_graph(read: ReadGraph, number: int) -> str:
    """A graph of a file, as messages name it."""
    return read.source if number == 1 else f"graph {number} of {read.source}"


def _capped(mismatches: list[Violation]) -> tuple[list[Violation], dict[str, int]]:
    """The first few of each rule, and how many more there are."""
    found: Counter[str] = Counter()
    listed = []
    for mismatch in mismatches:
        found[mismatch.rule] += 1
        if found[mismatch.rule] <= MOST_LISTED_PER_RULE:
            listed.append(mismatch)
    return listed, dict(found - Counter(mismatch.rule for mismatch in listed))
