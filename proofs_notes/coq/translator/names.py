"""Reads a package, and says what each name in it refers to."""

import ast
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import NoReturn

PROCEDURE = "edgecolor_reference.run.procedure"
EVENTS = "edgecolor_invariants.events"
_LIBRARIES = {
    EVENTS,
    "collections",
    "collections.abc",
    "contextlib",
    "dataclasses",
    "math",
    "typing",
}
_SPECIAL_METHODS = {"__init__", "__contains__", "__getitem__", "__iter__", "__len__"}


class Refusal(Exception):
    """The source has something to which the model gives no meaning."""


@dataclass(eq=False)
class Module:
    """`scope` holds what the module defines, and the full name of what it imports."""

    name: str
    path: Path
    tree: ast.Module
    scope: dict[str, "Meaning"] = field(default_factory=dict)

    def refuse(self, node: ast.AST, why: str) -> NoReturn:
        """Stop, with the file and the line."""
        text = ast.unparse(node).splitlines()[0]
        raise Refusal(f"{self.path}:{getattr(node, 'lineno', 1)}: {why}: {text}")


@dataclass(eq=False)
class Function:
    """A function, a method, or the `__init__` of the class `name`."""

    name: str
    module: Module
    node: ast.FunctionDef
    decorator: str | None = None


@dataclass(eq=False)
class Class:
    """`record` lists the fields of a frozen dataclass, which has no `__init__`."""

    name: str
    methods: dict[str, Function]
    slots: list[str] | None
    record: list[str] | None


@dataclass(eq=False)
class Constant:
    """A name that a module assigns."""

    name: str
    module: Module
    value: ast.expr


Meaning = Function | Class | Constant | str


class Package:
    """Some modules of a folder. Those `by_hand` are pinned, so here they are only indexed."""

    def __init__(self, folder: Path, paths: list[Path], by_hand: frozenset[str]) -> None:
        self.modules: dict[str, Module] = {}
        self.functions: list[Function] = []
        self.classes: list[Class] = []
        for path in sorted(paths):
            name = ".".join(path.relative_to(folder.parent).with_suffix("").parts)
            name = name.removesuffix(".__init__")
            if name in self.modules:
                raise Refusal(f"{path}:1: another module has this name")
            self.modules[name] = Module(name, path, _parsed(path))
        self._by_hand = by_hand
        for module in self.modules.values():
            if module.name not in by_hand:
                for statement in without_docstring(module.tree.body):
                    self._read(module, statement)

    def resolve(self, module: Module, node: ast.expr) -> Meaning | None:
        """What a global name refers to. Anything from outside is given by its full name."""
        if not isinstance(node, ast.Name):
            return None
        meaning = module.scope.get(node.id, f"builtins.{node.id}")
        seen = set()
        while isinstance(meaning, str):
            home, _, name = meaning.rpartition(".")
            if home not in self.modules or home in self._by_hand:
                break
            if name not in self.modules[home].scope or meaning in seen:
                module.refuse(node, f"{home} does not define this")
            seen.add(meaning)
            meaning = self.modules[home].scope[name]
        return meaning

    def methods(self, name: str) -> list[Function]:
        """Every method of this name, whatever its class."""
        return [f for f in self.functions if f.node.name == name and f.name.endswith(f".{name}")]

    def _read(self, module: Module, statement: ast.stmt) -> None:
        match statement:
            case ast.ImportFrom(module=str(home), names=names, level=0) if (
                home in _LIBRARIES or home in self.modules
            ) and names[0].name != "*":
                for alias in names:
                    _define(module, statement, alias.asname or alias.name, f"{home}.{alias.name}")
            case ast.FunctionDef(name=name):
                _define(module, statement, name, self.function(module, statement, name))
            case ast.ClassDef(name=name):
                _define(module, statement, name, self._class(module, statement))
            case (
                ast.Assign(targets=[ast.Name(id=name)], value=value)
                | ast.AnnAssign(target=ast.Name(id=name), value=ast.expr() as value)
            ):
                self.require_inert(module, statement)
                _define(module, statement, name, Constant(name, module, value))
            case _:
                module.refuse(statement, "a module holds only definitions and known imports")

    def require_inert(self, module: Module, node: ast.AST) -> None:
        """What runs on import must change nothing."""
        if isinstance(node, ast.Call):
            callee = self.resolve(module, node.func)
            is_record = isinstance(callee, Class) and callee.record is not None
            if not is_record and callee not in ("typing.NewType", "typing.TypeVar"):
                module.refuse(node, "this call would run on import")
        if isinstance(
            node, ast.NamedExpr | ast.ListComp | ast.SetComp | ast.DictComp | ast.GeneratorExp
        ):
            module.refuse(node, "this assignment would run on import")
        for child in ast.iter_child_nodes(node.args if isinstance(node, ast.Lambda) else node):
            self.require_inert(module, child)

    def function(self, module: Module, node: ast.FunctionDef, name: str) -> Function:
        """Take in one function."""
        decorators = [self.resolve(module, decorator) for decorator in node.decorator_list]
        if len(decorators) > 1 or not all(isinstance(decorator, str) for decorator in decorators):
            module.refuse(node, "unknown decorator")
        if any(function.name == name for function in self.functions):
            module.refuse(node, "another function has this name")
        for part in filter(None, (node.args, node.returns)):
            self.require_inert(module, part)
        self.functions.append(Function(name, module, node, *map(str, decorators)))
        return self.functions[-1]

    def _class(self, module: Module, node: ast.ClassDef) -> Class | str:
        for part in (*node.bases, *node.decorator_list):
            if isinstance(part, ast.Subscript):
                self.require_inert(module, part)
        bases = [
            self.resolve(module, b.value if isinstance(b, ast.Subscript) else b) for b in node.bases
        ]
        is_protocol = bases == ["typing.Protocol"]
        if node.keywords or (bases not in ([], ["typing.Generic"]) and not is_protocol):
            module.refuse(node, "inheritance is not modeled")
        if any(other.name == node.name for other in self.classes):
            module.refuse(node, "another class has this name")
        found = Class(node.name, {}, None, [] if self._is_record(module, node) else None)
        for statement in without_docstring(node.body):
            match statement:
                case ast.FunctionDef(decorator_list=[]) if is_protocol:
                    self.require_inert(module, statement)
                case ast.FunctionDef(name="__init__") if found.record is None:
                    found.methods["__init__"] = self.function(module, statement, node.name)
                case ast.FunctionDef(name=name) if name[:2] != "__" or (
                    name in _SPECIAL_METHODS - {"__init__"}
                ):
                    found.methods[name] = self.function(module, statement, f"{node.name}.{name}")
                case ast.Assign(targets=[ast.Name(id="__slots__")], value=ast.Tuple(elts=slots)):
                    found.slots = [_slot(module, slot) for slot in slots]
                # A default is never used, since a call must give every field.
                case ast.AnnAssign(
                    target=ast.Name(id=name), value=None | ast.Constant(value=None)
                ) if found.record is not None:
                    self.require_inert(module, statement)
                    found.record.append(name)
                case _:
                    module.refuse(statement, "a class cannot hold this")
        if is_protocol:
            return "typing.Protocol"
        self.classes.append(found)
        return found

    def _is_record(self, module: Module, node: ast.ClassDef) -> bool:
        match node.decorator_list:
            case []:
                return False
            case [ast.Call(func=decorator, args=[], keywords=keywords)] if self.resolve(
                module, decorator
            ) == "dataclasses.dataclass" and {ast.unparse(k) for k in keywords} - {
                "slots=True"
            } == {"frozen=True"}:
                return True
        module.refuse(node, "a decorated class must be a frozen dataclass")


def _parsed(path: Path) -> ast.Module:
    try:
        tree = ast.parse(path.read_bytes(), str(path))
        compile(tree, path, "exec")  # some errors are found only after parsing
    except SyntaxError as error:
        raise Refusal(f"{path}:{error.lineno or 1}: {error.msg}") from error
    return tree


def _slot(module: Module, node: ast.expr) -> str:
    """Anything but a string would run on import."""
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        return node.value
    module.refuse(node, "a slot must be a name in quotes")


def _define(module: Module, node: ast.AST, name: str, meaning: Meaning) -> None:
    if name in module.scope:
        module.refuse(node, f"{name} is defined twice")
    module.scope[name] = meaning


def without_docstring(body: list[ast.stmt]) -> list[ast.stmt]:
    """The statements that do something."""
    match body:
        case [ast.Expr(value=ast.Constant(value=str())), *rest]:
            return rest
    return body


def parameters(node: ast.FunctionDef) -> list[str]:
    """In order, those that need a keyword last."""
    return [a.arg for a in (*node.args.posonlyargs, *node.args.args, *node.args.kwonlyargs)]


def own_nodes(*nodes: ast.AST) -> Iterator[ast.AST]:
    """The nodes that run as part of these, so not the bodies of the functions that they define."""
    for node in nodes:
        yield node
        if not isinstance(node, ast.FunctionDef | ast.Lambda):
            yield from own_nodes(*ast.iter_child_nodes(node))


def assigned(*nodes: ast.AST) -> set[str]:
    """The variables that these nodes bind. A comprehension's own are its own."""
    inner = {
        name
        for node in own_nodes(*nodes)
        if isinstance(node, ast.comprehension)
        for name in ast.walk(node.target)
    }
    return {
        node.id if isinstance(node, ast.Name) else node.name
        for node in own_nodes(*nodes)
        if isinstance(node, ast.FunctionDef)
        or (isinstance(node, ast.Name) and not isinstance(node.ctx, ast.Load) and node not in inner)
    }


def is_lazy(function: Function) -> bool:
    """Whether it gives an iterator. Any other function is refused if it tries to."""
    if function.decorator == "contextlib.contextmanager":
        return False
    returns = function.node.returns
    annotated = isinstance(returns, ast.Subscript) and ast.unparse(returns.value) == "Iterator"
    return annotated or yields(*function.node.body)


def is_plain(function: Function) -> bool:
    """Whether a call of it means the same wherever it is made."""
    return not is_lazy(function) and function.decorator in (None, PROCEDURE)


def yields(*nodes: ast.AST) -> bool:
    """Whether there is a `yield` in this code."""
    return any(isinstance(node, ast.Yield | ast.YieldFrom) for node in own_nodes(*nodes))


def lambdas_of(module: Module) -> dict[ast.Lambda, str]:
    """A name for each lambda in the constants of a module. There may be no others."""
    return {
        node: f"{constant.name}.lambda"
        for constant in module.scope.values()
        if isinstance(constant, Constant)
        for node in own_nodes(constant.value)
        if isinstance(node, ast.Lambda)
    }
