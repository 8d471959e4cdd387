"""Describes the public interface of the `edgecolor` that is importable, as lists of facts."""

import dataclasses
import importlib
import inspect
import json
import tempfile
from contextlib import chdir
from pathlib import Path

import click
from click.testing import CliRunner

from edgecolor.cli.main import main

MODULES = [
    "edgecolor",
    *(f"edgecolor.{name}" for name in ("examples", "formats", "strategies")),
    *(f"edgecolor.{name}" for name in ("traces", "vectors", "viewer")),
    "edgecolor_invariants",
    "edgecolor_invariants.events",
]
RUNS = [
    "color K5 --json --trace run.jsonl",
    "minimize petersen --json",
    "verify K3 wrong.txt --json",
    "rules --json",
    "rules lemma-19 --json",
    "conform --json --replay edge.txt --shrink-time 0 -- false",
    "check-trace run.jsonl --json",
    "explain K5 --json",
    "sweep --vertices 3 --jobs 1 --json",
    "explore --procedure color-one --start 0-1 --json",
    "vectors -o vectors --json",
]
KEYED_BY_DATA = {"checks", "cases", "code", "runs", "omitted", "witness"}


def describe():
    """Subject → facts. A later release may add facts, but must keep each one."""
    facts = {}
    for module in map(importlib.import_module, MODULES):
        for name in module.__all__:
            facts[f"{module.__name__}.{name}"] = ["exported", *facts_of(getattr(module, name))]
    context = click.Context(main)
    for name in main.list_commands(context):
        facts[f"edgecolor {name}"] = list(command_facts(main.get_command(context, name)))
    with tempfile.TemporaryDirectory() as folder, chdir(folder):
        Path("wrong.txt").write_text("1\n1\n2\n")
        Path("edge.txt").write_text("2 1\n0 1\n")
        for run in RUNS:
            result = CliRunner().invoke(main, run.split())
            assert result.stdout, f"{run}: {result.stderr}"
            line = result.stdout.splitlines()[0]
            subject = f"edgecolor {run.split()[0]} --json"
            facts[subject] = sorted({*facts.get(subject, ()), *key_paths(json.loads(line))})
    return facts


def lost(released, now):
    """The released facts that no longer hold."""
    return [
        f"{subject}: {fact}"
        for subject, facts in released.items()
        for fact in facts
        if fact not in now.get(subject, ())
    ]


def facts_of(value):
    if inspect.isfunction(value):
        yield from signature_facts(value)
    elif inspect.isclass(value) and value.__module__.startswith("edgecolor"):
        yield from class_facts(value)
    elif isinstance(value, tuple | list | dict):
        yield from (f"holds {item}" for item in value if isinstance(item, str))


def class_facts(cls):
    for base in cls.__mro__:
        if base.__module__ == "builtins" and base is not object:
            yield f"is a {base.__name__}"
    fields = (
        [field.name for field in dataclasses.fields(cls)] if dataclasses.is_dataclass(cls) else []
    )
    inherited = {
        name for base in cls.__mro__ if base.__module__ == "builtins" for name in dir(base)
    }
    for name in sorted({*dir(cls), *fields} - inherited):
        if not name.startswith("_"):
            yield f"has {name}"
            if inspect.isroutine(method := getattr(cls, name, None)):
                yield from (f"{name} {fact}" for fact in signature_facts(method))
    if not any(name.startswith("_") for name in fields):  # else only edgecolor makes one
        try:
            yield from signature_facts(cls)
        except ValueError:  # an exception with the constructor of its base
            return


def signature_facts(function):
    parameters = inspect.signature(function).parameters.values()
    unnamed = (inspect.Parameter.VAR_POSITIONAL, inspect.Parameter.VAR_KEYWORD)
    named = [each for each in parameters if each.kind not in unnamed and each.name != "self"]
    yield f"requires {[each.name for each in named if each.default is each.empty]}"
    for position, each in enumerate(named):
        if each.kind is not each.KEYWORD_ONLY:
            yield f"takes {each.name} at {position}"
        if each.kind is not each.POSITIONAL_ONLY:
            yield f"takes {each.name}=" + plain(each.default)


def command_facts(command):
    arguments = [each for each in command.params if isinstance(each, click.Argument)]
    yield from (f"argument {i} is {each.name}" for i, each in enumerate(arguments))
    yield f"requires {[each.name for each in command.params if each.required]}"
    for option in (each for each in command.params if isinstance(each, click.Option)):
        for flag in (*option.opts, *option.secondary_opts):
            yield flag if option.is_flag else f"{flag} VALUE"
            yield from (f"{flag} {choice}" for choice in getattr(option.type, "choices", ()))


def key_paths(value, path=""):
    if isinstance(value, list):
        for item in value:
            yield from key_paths(item, f"{path}[]")
    elif isinstance(value, dict):
        for key, item in value.items():
            yield f"{path}.{key}"
            if key not in KEYED_BY_DATA:
                yield from key_paths(item, f"{path}.{key}")


def plain(default):
    return repr(default) if isinstance(default, str | int | float | None) else ""
