"""`edgecolor rules`."""

import re
import textwrap
from dataclasses import asdict
from difflib import get_close_matches
from pathlib import Path

import click

from edgecolor.base.errors import InputError
from edgecolor.cli.output import json_option, note, print_json
from edgecolor.cli.usage import completing, subcommand
from edgecolor.formats.wording import quote
from edgecolor.sources.definitions import Definition
from edgecolor.sources.places import ABSENT, STATEMENTS, places_of
from edgecolor_invariants.rules import RULES, Rule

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


@subcommand("rules", "edgecolor rules", "edgecolor rules lemma-19", "edgecolor rules --json")
@click.argument("name", required=False, shell_complete=completing(lambda: STATEMENTS))
@json_option
def command(name: str | None, as_json: bool) -> None:
    """List the invariants, or show one with its code, its checker and its Coq statement.

    NAME is a rule, or a statement of the paper such as theorem-2.
    """
    if name is None:
        _list_all(as_json)
    elif name in _FINDINGS and as_json:
        print_json({"name": name, "statement": _FINDINGS[name]})
    elif name in _FINDINGS:
        _show(f"{name} (not in the paper)", _FINDINGS[name])
    else:
        _show_with_places(_rule_called(name), as_json)


def _list_all(as_json: bool) -> None:
    if as_json:
        findings = [{"name": name, "statement": text} for name, text in _FINDINGS.items()]
        print_json({"rules": [asdict(rule) for rule in RULES.values()], "findings": findings})
        return
    for rule in RULES.values():
        _show_rule(rule)
    click.echo("\nReports also use these names, for faults that are not about the paper:\n")
    for name, text in _FINDINGS.items():
        _show(name, text)
    note("\n`edgecolor rules NAME` shows a rule's code, its checker and its Coq statement.")


def _rule_called(name: str) -> Rule:
    """By its name, or else the first that stands at this statement of the paper."""
    known = dict(STATEMENTS)
    for rule in RULES.values():
        if numbered := re.search(r"[A-Z]\w+ \d+", rule.paper):
            known.setdefault(_spelled(numbered[0]), rule)
    if _spelled(name) in known:
        return known[_spelled(name)]
    close = get_close_matches(_spelled(name), [*known, *_FINDINGS], n=1)
    advice = f"did you mean {close[0]}?" if close else "`edgecolor rules` lists them"
    raise InputError(f"there is no rule {quote(name)}; {advice}")


def _spelled(name: str) -> str:
    """As a rule is spelled: lemma-19, for Lemma 19 or lemma_19."""
    return re.sub(r"[ _]+|(?<=[a-z])(?=[0-9])", "-", name.lower())


def _show_with_places(rule: Rule, as_json: bool) -> None:
    places = places_of(rule.name)
    if as_json:
        print_json(asdict(rule) | {part: list(map(_record, places[part])) for part in places})
        return
    _show_rule(rule)
    for part, definitions in places.items():
        if not definitions:
            click.echo(f"\n{part.title()}: {ABSENT[part]}")
        for each in definitions:
            heading = f"{part.title()}: {each.name}, in {_from_here(each.file)}:{each.line}"
            click.echo(f"\n{click.style(heading, bold=True)}\n")
            click.echo(textwrap.indent(each.source, "    "))


def _record(each: Definition) -> dict[str, object]:
    return {"name": each.name, "file": str(each.file), "line": each.line, "source": each.source}


def _from_here(file: Path) -> Path:
    return file.relative_to(Path.cwd()) if file.is_relative_to(Path.cwd()) else file


def _show_rule(rule: Rule) -> None:
    _show(f"{rule.name} ({rule.paper}{'; corrected' if rule.corrected else ''})", rule.statement)


def _show(heading: str, text: str) -> None:
    click.echo(f"{heading}\n{textwrap.indent(textwrap.fill(text, 76), '    ')}")
