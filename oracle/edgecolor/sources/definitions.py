"""Finds definitions in Python and Coq sources, by name or by line."""

import ast
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from textwrap import dedent

_PACKAGE = Path(__file__).parents[1]

# The comment directly above, and then up to the period that ends a sentence of Coq.
_COQ_DEFINITION = re.compile(
    r"^(?:\(\*\* (?!\*)(?:(?!\*\)).)*\*\)\n)?"
    r"(?P<keyword>Definition|Fixpoint|Inductive|Record|Lemma|Theorem) (?P<name>\w+).*?\.$",
    re.MULTILINE | re.DOTALL,
)


@dataclass(frozen=True)
class Definition:
    """`source` begins at `first_line`, with any decorator or comment, and `line` has the name."""

    name: str
    file: Path
    line: int
    first_line: int
    source: str

    @property
    def last_line(self) -> int:
        """Where `source` ends."""
        return self.first_line + self.source.count("\n")

    @property
    def short_path(self) -> str:
        """The file, from its package or from the folder `coq`."""
        parts = self.file.parts
        top = max(i for i, part in enumerate(parts) if re.fullmatch("coq|edgecolor(_.+)?", part))
        return "/".join(parts[top:])


@cache
def definitions_in(file: Path) -> tuple[Definition, ...]:
    """In order. A method is named as `Class.method`, and follows its class."""
    text = file.read_text(encoding="utf-8")
    if file.suffix == ".v":
        return tuple(_coq_definitions(file, text))
    return tuple(_python_definitions(file, text.split("\n"), ast.parse(text).body, ""))


def _coq_definitions(file: Path, text: str) -> Iterator[Definition]:
    for found in _COQ_DEFINITION.finditer(text):
        first_line, line = (1 + text.count("\n", 0, found.start(part)) for part in (0, "keyword"))
        yield Definition(found["name"], file, line, first_line, found[0])


def _python_definitions(
    file: Path, lines: list[str], body: Iterable[ast.stmt], prefix: str
) -> Iterator[Definition]:
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            first_line = min([node.lineno, *(each.lineno for each in node.decorator_list)])
            source = dedent("\n".join(lines[first_line - 1 : node.end_lineno]))
            yield Definition(prefix + node.name, file, node.lineno, first_line, source)
        if isinstance(node, ast.ClassDef):
            yield from _python_definitions(file, lines, node.body, f"{prefix}{node.name}.")


def definition_at(file: Path, line: int) -> Definition:
    """The function or method that holds this line."""
    return [each for each in definitions_in(file) if each.first_line <= line <= each.last_line][-1]


def named(name: str, files: Iterable[Path]) -> Definition:
    """The one definition that has this name, or whose name with its module's ends so.

    `prime`, `CFan.prime` and `fans.CFan.prime` are the same. An exact name comes first.
    """
    every = [each for file in files for each in definitions_in(file)]
    found = [each for each in every if each.name == name] or [
        each for each in every if f".{each.file.stem}.{each.name}".endswith(f".{name}")
    ]
    if len(found) != 1:
        raise LookupError(f"{name} has {len(found)} definitions, where one is expected")
    return found[0]


@cache
def python_files(package: Path) -> tuple[Path, ...]:
    """Every module below a folder."""
    return tuple(sorted(package.rglob("*.py")))


@cache
def statement_files() -> tuple[Path, ...]:
    """What Coq proves. A wheel holds a copy; a checkout has the files themselves."""
    packaged = _PACKAGE / "sources" / "coq"
    folder = packaged if packaged.is_dir() else _PACKAGE.parents[1] / "proofs_notes" / "coq"
    return (*folder.glob("Statements.v"), *sorted(folder.glob("Statements/**/*.v")))
