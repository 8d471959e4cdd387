"""`edgecolor rules`."""

import textwrap
from dataclasses import asdict

import click

from edgecolor.cli.output import json_option, print_json
from edgecolor.cli.usage import subcommand
from edgecolor_invariants.rules import RULES

__all__ = ["command"]

_FINDINGS = {
    "unknown-edge": "A coloring file names an edge that is not in the graph.",
    "conflicting-colors": "A coloring file gives one edge two colors.",
    "palette": "A program's colors are few enough, but are not numbered from 0 or from 1.",
    "crash": "A program ended with an error, or before it answered.",
    "timeout": "A program did not answer in time.",
    "bad-output": "A program's answer is not one color for each edge.",
    "assertion": "One of the reference's own assertions failed.",
}


@subcommand("rules", "edgecolor rules", "edgecolor rules --json")
@json_option
def command(as_json: bool) -> None:
    """List the invariants, each with its place in the paper."""
    if as_json:
        findings = [{"name": name, "statement": text} for name, text in _FINDINGS.items()]
        print_json({"rules": [asdict(rule) for rule in RULES.values()], "findings": findings})
        return
    for rule in RULES.values():
        _show(
            f"{rule.name} ({rule.paper}{'; corrected' if rule.corrected else ''})", rule.statement
        )
    click.echo("\nReports also use these names, for faults that are not about the paper:\n")
    for name, text in _FINDINGS.items():
        _show(name, text)


def _show(heading: str, text: str) -> None:
    click.echo(f"{heading}\n{textwrap.indent(textwrap.fill(text, 76), '    ')}")
