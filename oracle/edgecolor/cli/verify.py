"""`edgecolor verify`."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Unpack

import click

import edgecolor
from edgecolor.api.verdict import MOST_LISTED_PER_RULE
from edgecolor.cli.output import Exit, json_option, note, print_json
from edgecolor.cli.reading import (
    ReadingOptions,
    graph_options,
    print_notes,
    split_columns,
    text_options,
)
from edgecolor.errors import InputError
from edgecolor.formats import ReadGraph, read_graphs
from edgecolor.formats.colorings import COLORING_FORMATS, read_colorings
from edgecolor.formats.listed import ListedColoring
from edgecolor.formats.matching import match_coloring
from edgecolor.formats.source import source_name
from edgecolor.formats.wording import count, printable
from edgecolor_invariants.violations import Violation

__all__ = ["command"]

_NAMED_BOUNDS = ("delta", "delta+1", "2delta-1")


def _parse_bound(_: click.Context, __: click.Parameter, value: str | None) -> str | int | None:
    if value is None:
        return None
    plain = value.replace("Δ", "delta").replace("−", "-").replace(" ", "").lower()
    if re.fullmatch("[0-9]{1,18}", plain):
        return int(plain)
    if plain not in _NAMED_BOUNDS:
        raise click.BadParameter(f"{value!r} is not {', '.join(_NAMED_BOUNDS)} or a number.")
    return plain


@click.command("verify")
@click.argument("graph")
@click.argument("coloring")
@click.option(
    "--bound",
    metavar="B",
    callback=_parse_bound,
    help="The most colors allowed: delta, delta+1, 2delta-1 or a number.  "
    "[default: delta+1, or 2delta-1 if there are parallel edges]",
)
@graph_options
@text_options
@click.option(
    "--coloring-format",
    type=click.Choice(COLORING_FORMATS, case_sensitive=False),
    help="As --format, for the coloring.",
)
@click.option("--coloring-encoding", metavar="NAME", help="As --encoding, for the coloring.")
@click.option(
    "--coloring-columns",
    metavar="U,V,COLOR",
    callback=split_columns,
    help="As --columns, for the coloring.",
)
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
        colors = f"{count(verdict.colors_used, 'color')} used, {verdict.bound} allowed"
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
