"""The page that lists every public name, with the first sentence of its docstring."""

import dataclasses
import importlib
import inspect
import re
from typing import Literal, get_args, get_origin

from edgecolor.sources.definitions import python_files
from tests.pages.links import ROOT
from tests.released.interface import MODULES

HEAD = """\
# Every public name

These names [stay stable](python.md#what-stays-stable). `help(name)` says more about each, and
`python -m tests.pages` writes this page from the docstrings.
"""


def page_of_public_names():
    lines = [HEAD]
    for module in map(importlib.import_module, MODULES):
        lines += [f"## `{module.__name__}`\n", "| Name | What it is |", "| --- | --- |"]
        for name in sorted(module.__all__, key=str.lower):
            cells = row(name, getattr(module, name))
            lines.append("| {} | {} |".format(*(cell.replace("|", "\\|") for cell in cells)))
        lines.append("")
    return "\n".join(lines)


def row(name, value):
    if inspect.isfunction(value):
        return f"`{name}{arguments(value)}`", first_sentence(name, value.__doc__)
    if inspect.isclass(value) or inspect.ismodule(value):
        has = f" Has {listed(members(value))}." if members(value) else ""
        return f"`{name}`", first_sentence(name, value.__doc__) + has
    if get_origin(value) is Literal:
        return f"`{name}`", f"The type of {listed(map(quoted, get_args(value)))}."
    if isinstance(value, tuple):
        return f"`{name}`", f"The tuple of {listed(map(quoted, value))}."
    return f"`{name}`", first_sentence(name, comment_on(name))


def first_sentence(name, text):
    if not text or text.startswith(f"{name}("):  # the one that `dataclass` makes up
        raise ValueError(f"{name} needs a docstring or, if it is a constant, a `#:` line above it")
    paragraph = " ".join(text.strip().partition("\n\n")[0].split())
    return re.split(r"(?<=\.) ", paragraph)[0]


def comment_on(name):
    files = (*python_files(ROOT / "oracle"), *python_files(ROOT / "invariants"))
    sources = (file.read_text(encoding="utf-8") for file in files)
    found = (re.search(rf"\n#: (.*)\n{name}\b", source) for source in sources)
    return next((each[1] for each in found if each), None)


def arguments(function):
    """With no types, and with `…` for a default that is no plain value."""

    def bare(part):
        is_plain = part.default is part.empty or isinstance(part.default, str | int | float | None)
        return part.replace(annotation=part.empty, default=part.default if is_plain else ...)

    parts = map(bare, inspect.signature(function).parameters.values())
    return str(inspect.Signature(list(parts))).replace("Ellipsis", "…").replace("'", '"')


def members(owner):
    """Fields in their order, and then properties and methods."""
    if inspect.ismodule(owner):
        names = owner.__all__
    else:
        fields = dataclasses.fields(owner) if dataclasses.is_dataclass(owner) else ()
        ours = [base for base in owner.__mro__ if base.__module__.startswith("edgecolor")]
        names = [field.name for field in fields] + [name for base in ours for name in vars(base)]
    return [
        f"{name}()" if callable(getattr(owner, name, None)) else name
        for name in dict.fromkeys(names)
        if not name.startswith("_")
    ]


def listed(words):
    return ", ".join(f"`{word}`" for word in words)


def quoted(word):
    return f'"{word}"'
