"""`edgecolor rules`."""

import textwrap
from dataclasses import asdict

import click

from edgecolor.cli.output import json_option, print_json
from edgecolor_invariants.rules import RULES

__all__ = ["command"]


@click.command("rules")
@json_option
def command(as_json: bool) -> None:
    """List the invariants, each with its place in the paper."""
    if as_json:
        print_json({"rules": [asdict(rule) for rule in RULES.values()]})
        return
    for rule in RULES.values():
        click.echo(f"{rule.name} ({rule.paper}{'; corrected' if rule.corrected else ''})")
        click.echo(textwrap.indent(textwrap.fill(rule.statement, 76), "    "))
