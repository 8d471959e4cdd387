"""Coq text in the making: a list of steps, and a term for each variable."""

import ast
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import NoReturn, Self

from translator.effects import LIBRARY, Effects
from translator.names import (
    Constant,
    Meaning,
    Module,
    Package,
)


def listed(terms: Iterable[str]) -> str:
    """A list of Coq."""
    return f"[{'; '.join(terms)}]"


def indented(text: str) -> str:
    """On lines of its own, one level deeper."""
    return "\n  " + text.replace("\n", "\n  ")


def built(kind: str, identity: str, fields: dict[str, str]) -> str:
    """The term for an object. Its fields are in the order of their names."""
    pairs = listed(f'("{name}", {fields[name]})' for name in sorted(fields))
    return f'(Object "{kind}" {identity} {pairs})'


@dataclass
class Code(ABC):
    """A stretch of code without branches. `variables` has a term for each that is surely bound."""

    package: Package
    effects: Effects
    module: Module
    local_names: set[str]
    numbers: Iterator[int]
    variables: dict[str, str] = field(default_factory=dict)
    steps: list[str] = field(default_factory=list)
    conditional: bool = False  # whether this stretch is a part of an expression that may not run

    def refuse(self, node: ast.AST, why: str = "this is outside the subset") -> NoReturn:
        """Stop, with the file and the line."""
        self.module.refuse(node, why)

    def branch(self, *, conditional: bool = False) -> Self:
        """A stretch that follows this one."""
        return replace(self, variables=dict(self.variables), steps=[], conditional=conditional)

    def fresh(self, hint: str = "") -> str:
        """A name of Coq that nothing else has."""
        return f"{hint if hint.isascii() and hint.isidentifier() else 't'}'{next(self.numbers)}"

    def bind(self, program: str) -> str:
        """Add a step, and give the name of its result."""
        name = self.fresh()
        self.steps.append(f"{name} <- {program} ;;")
        return name

    def do(self, program: str) -> None:
        """Add a step that has no result."""
        self.steps.append(f"{program} ;;")

    def then(self, program: str) -> str:
        """The steps so far, and then this."""
        return "\n".join([*self.steps, program])

    def meaning(self, node: ast.expr) -> Meaning | None:
        """What a global name refers to; `None` for any other expression."""
        is_local = isinstance(node, ast.Name) and node.id in self.local_names
        return None if is_local else self.package.resolve(self.module, node)

    def require_pure(self, *nodes: ast.AST) -> None:
        """For code that Python may run later, or not at all."""
        for node in nodes:
            if not self.effects.is_pure(self.module, node):
                self.refuse(node, "this must have no effects")

    def declare(self, node: ast.AST, name: str, term: str) -> None:
        """Bind a variable."""
        if name in self.module.scope or f"builtins.{name}" in LIBRARY:
            self.refuse(node, f"the variable {name} hides a global name")
        self.variables[name] = term

    def is_new_type(self, node: ast.expr) -> bool:
        """Whether it names a `NewType`, which returns its argument."""
        match self.meaning(node):
            case Constant(module=module, value=ast.Call(func=maker)):
                return self.package.resolve(module, maker) == "typing.NewType"
        return False

    @abstractmethod
    def value(self, node: ast.expr) -> str:
        """A term of type `value`."""

    @abstractmethod
    def condition(self, node: ast.expr) -> str:
        """A term of type `bool`."""

    @abstractmethod
    def call(self, node: ast.Call) -> str:
        """The value of a call."""

    @abstractmethod
    def assign(self, target: ast.expr, term: str) -> None:
        """`target = term`."""
