"""`edgecolor verify`."""

import os
import shlex
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from itertools import zip_longest
from typing import Unpack

import click

import edgecolor
from edgecolor.api.verdict import MOST_LISTED_PER_RULE
from edgecolor.base.errors import InputError
from edgecolor.cli.options import bound_option
from edgecolor.cli.output import Exit, json_option, note, print_json
from edgecolor.cli.reading import (
    ReadingOptions,
    coloring_options,
    graph_options,
    print_notes,
    text_options,
)
from edgecolor.formats import (
    ListedColoring,
    ReadGraph,
    match_coloring,
    read_colorings,
    read_graphs,
    source_name,
)
from edgecolor.formats.wording import count, printable
from edgecolor_invariants.violations import Violation

__all__ = ["command"]


@click.command("verify")
@click.argument("graph")
@click.argument("coloring")
@bound_option("delta+1, or 2delta-1 if there are parallel edges")
@graph_options
@text_options
@coloring_options
@json_option
def command(
    graph: str,
    coloring: str,
    bound: str | int | None,
    coloring_format: str | None,
    coloring_encoding: str | None,
    coloring_columns: list[str] | None,
    as_json: bool,
    **reading: Unpack[ReadingOptions],
) -> None:
    """Judge whether COLORING is a complete, proper edge coloring of GRAPH within the bound.

    GRAPH is a file, - for stdin, or a built-in name. COLORING is a file or -: rows of `u v color`
    in any order, one color a line in edge order, or anything that `edgecolor color` writes.
    """
    if graph == coloring == "-":
        raise InputError("the graph and the coloring cannot both come from stdin")
    graphs = read_graphs(graph, **reading)
    colorings = read_colorings(
        coloring, format=coloring_format, encoding=coloring_encoding, columns=coloring_columns
    )
    all_ok = True
    with _asking_about_order(graph, coloring):
        for number, read, listed in _in_step(graphs, colorings, source_name(coloring)):
            print_notes(read, number)
            report = _judge(read, listed, source_name(coloring), bound)
            all_ok &= report.ok
            if as_json:
                print_json(report.as_dict())
            else:
                text = "\n".join(map(printable, report.lines(number)))
                click.echo(text.encode())  # a pipe on Windows has a code page that lacks Δ
    raise SystemExit(Exit.OK if all_ok else Exit.WRONG)


@contextmanager
def _asking_about_order(graph: str, coloring: str) -> Iterator[None]:
    """Add to an error that the files fit each other the other way round, if they do."""
    try:
        yield
    except InputError as error:
        if not _fit(graph=coloring, coloring=graph):
            raise
        swapped = printable(shlex.join(["edgecolor", "verify", coloring, graph]))
        raise InputError(f"{error}\nThe graph comes first. Did you mean: {swapped}") from None


def _fit(graph: str, coloring: str) -> bool:
    for path in (graph, coloring):
        if path == "-" or (os.path.exists(path) and not os.path.isfile(path)):
            return False  # a stream cannot be read again
    try:
        _, read, listed = next(_in_step(read_graphs(graph), read_colorings(coloring), coloring))
        return bool(read.graph.edges) and not match_coloring(read, listed).mismatches
    except (InputError, StopIteration):
        return False


def _in_step(
    graphs: Iterator[ReadGraph], colorings: Iterator[ListedColoring], name: str
) -> Iterator[tuple[int, ReadGraph, ListedColoring]]:
    for number, (read, listed) in enumerate(zip_longest(graphs, colorings), 1):
        if read is None:
            raise InputError(f"{name}: coloring {number} has no graph to go with it")
        if listed is None:
            raise InputError(f"{name}: there is no coloring for graph {number} of {read.source}")
        yield number, read, listed


@dataclass(frozen=True)
class _Report:
    """The verdict on the colors, together with the faults of their listing."""

    read: ReadGraph
    verdict: edgecolor.Verdict
    violations: list[Violation]
    omitted: dict[str, int]
    notes: list[str]

    @property
    def ok(self) -> bool:
        return not self.violations

    def as_dict(self) -> dict[str, object]:
        return {
            "ok": self.ok,
            "violations": [violation.as_dict() for violation in self.violations],
            "omitted": self.omitted,
            "vertices": len(self.read.graph.labels),
            "edges": len(self.read.graph.edges),
            "max_degree": self.verdict.max_degree,
            "colors_used": self.verdict.colors_used,
            "bound": self.verdict.bound,
            "input": self.read.as_dict(),
            "coloring_notes": self.notes,
        }

    def lines(self, number: int) -> Iterator[str]:
        verdict, faults = self.verdict, self.violations
        colors = f"{count(verdict.colors_used, 'color')} used, {verdict.bound:,} allowed"
        if self.ok:
            yield f"OK: the coloring is proper and complete; {colors}."
        else:
            yield f"WRONG: {count(len(faults) + sum(self.omitted.values()), 'fault')}; {colors}."
        yield from (f"  {fault}" for fault in faults)
        yield from (f"  {rule}: {more} more, not listed." for rule, more in self.omitted.items())
        yield self._how_read(number)

    def _how_read(self, number: int) -> str:
        read = self.read
        facts = [
            count(len(read.graph.labels), "vertex", "vertices"),
            count(len(read.graph.edges), "edge"),
            f"Δ = {self.verdict.max_degree}",
        ]
        facts += [f"{count(read.merged, 'repeated record')} merged"] if read.merged else []
        facts += [f"{count(read.loops, 'loop')} dropped"] if read.loops else []
        kind = "a multigraph" if read.multigraph else "a simple graph"
        which = read.source if number == 1 else f"graph {number} of {read.source}"
        return f"Read {which} ({read.format}) as {kind}: {', '.join(facts)}."


def _judge(read: ReadGraph, listed: ListedColoring, name: str, bound: str | int | None) -> _Report:
    try:
        matched = match_coloring(read, listed)
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    notes = listed.notes + matched.notes
    for text in notes:
        note(f"note: {name}: {text}")
    verdict = edgecolor.verify(read.graph, matched.colors, bound)
    mismatches, omitted = _capped(matched.mismatches)
    violations = [*mismatches, *verdict.violations]
    return _Report(read, verdict, violations, omitted | dict(verdict.omitted), notes)


def _capped(mismatches: list[Violation]) -> tuple[list[Violation], dict[str, int]]:
    """The first few of each rule, and how many more there are."""
    found: Counter[str] = Counter()
    listed = []
    for mismatch in mismatches:
        found[mismatch.rule] += 1
        if found[mismatch.rule] <= MOST_LISTED_PER_RULE:
            listed.append(mismatch)
    return listed, dict(found - Counter(mismatch.rule for mismatch in listed))
