"""`edgecolor check-trace`."""

import json
import textwrap
from collections.abc import Iterator
from typing import Literal

import click

from edgecolor.api.options import Bound
from edgecolor.cli.bounds import bound_option
from edgecolor.cli.options import monitor_checks_option
from edgecolor.cli.output import Exit, json_option, print_json
from edgecolor.cli.usage import FILE, subcommand
from edgecolor.formats import source_name
from edgecolor.formats.wording import count, printable
from edgecolor.traces import TraceVerdict, check_trace, trace_schema
from edgecolor.traces.checking import BEYOND_TRACES
from edgecolor_invariants import CASES

__all__ = ["command"]


def _print_schema(context: click.Context, _: click.Parameter, wanted: bool) -> None:
    if wanted:
        click.echo(json.dumps(trace_schema(), indent=2))
        context.exit()


@subcommand(
    "check-trace",
    "edgecolor color petersen --trace run.jsonl",
    "edgecolor check-trace run.jsonl --bound delta+1",
)
@click.argument("trace", type=FILE)
@monitor_checks_option
@bound_option("as many as the trace declares")
@click.option("--encoding", metavar="NAME", help="For a file that is not UTF-8 and has no mark.")
@click.option(
    "--schema",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_print_schema,
    help="Print the JSON Schema of a trace's lines, and exit.",
)
@json_option
def command(
    trace: str,
    checks: Literal["local", "full"],
    bound: Bound | None,
    encoding: str | None,
    as_json: bool,
) -> None:
    """Judge every step of TRACE, and name the first illegal one.

    TRACE is a JSON Lines file, gzipped or not, or - for stdin. Any program can write one.
    """
    verdict = check_trace(trace, checks, bound, encoding=encoding)
    if as_json:
        print_json(_record(verdict))
    else:
        click.echo("\n".join(map(printable, _lines(verdict, source_name(trace)))))
    raise SystemExit(Exit.OK if verdict else Exit.WRONG)


def _record(verdict: TraceVerdict) -> dict[str, object]:
    start = verdict.start
    return {
        "ok": verdict.ok,
        "violations": [fault.as_dict() | {"line": verdict.line} for fault in verdict.violations],
        "line": verdict.line,
        "events": verdict.events,
        "remarks": verdict.remarks,
        "cases": dict(verdict.cases),
        "vertices": start.vertices,
        "edges": len(start.edges),
        "max_degree": verdict.max_degree,
        "colors": start.palette,
        "partial": start.partial,
        "colors_used": verdict.colors_used,
        "uncolored": verdict.uncolored,
        "checks": dict(verdict.checks),
        "unchecked": verdict.unchecked,
    }


def _lines(verdict: TraceVerdict, name: str) -> Iterator[str]:
    start = verdict.start
    if verdict.ok:
        yield f"OK: all {verdict.events:,} events are legal; {_outcome(verdict)}."
    else:
        yield f"WRONG: line {verdict.line} of {name}."
        yield from (f"  {fault}" for fault in verdict.violations)
    size = f"{count(start.vertices, 'vertex', 'vertices')}, {count(len(start.edges), 'edge')}"
    yield f"The trace declares {size}, Δ = {verdict.max_degree}, {count(start.palette, 'color')}."
    if verdict.ok:
        if taken := [
            f"{name} ({verdict.cases[name]:,})" for name in CASES if name in verdict.cases
        ]:
            yield from _listed("Cases taken", taken)
        yield from _listed("Checked", sorted(verdict.checks))
        if idle := [rule for rule in verdict.unchecked if rule not in BEYOND_TRACES]:
            yield from _listed("Not checked, as they had nothing to judge", idle)
        yield "Not checked, as no trace shows them: running times, and stored data such as mu."
        if unproven := verdict.remarks - verdict.checks.get("case", 0):
            yield f"Not checked, for want of a call or a fan: {count(unproven, 'case event')}."


def _outcome(verdict: TraceVerdict) -> str:
    used = verdict.colors_used or 0
    colors = f"{count(used, 'color')} used"
    if used > verdict.max_degree + 1:
        colors += ", which is more than Δ+1"
    if verdict.uncolored:
        return f"the run is partial, and leaves {count(verdict.uncolored, 'edge')} blank; {colors}"
    return f"the coloring is proper and complete; {colors}"


def _listed(heading: str, rules: list[str]) -> list[str]:
    text = f"{heading}: {', '.join(rules)}."
    return textwrap.wrap(text, 100, subsequent_indent="  ", break_on_hyphens=False)
