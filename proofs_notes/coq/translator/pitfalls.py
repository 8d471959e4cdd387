"""Refuses what looks like the subset, but would mean something else in the model."""

import ast

from translator.effects import CHOOSERS
from translator.names import Function, Module, Package, is_lazy, own_nodes, parameters

# Even where it cannot be reached, each of these changes what a name refers to.
_BINDERS = (
    *(ast.AsyncFunctionDef, ast.ClassDef, ast.Global, ast.Import, ast.ImportFrom),
    *(ast.Match, ast.Nonlocal, ast.Try, ast.TryStar),
)


def refuse_pitfalls(package: Package, modules: list[Module]) -> None:
    """The rest of the translator relies on all of these."""
    for module in modules:
        _check_names(module)
        for node in ast.walk(module.tree):
            if isinstance(node, ast.ClassDef):
                _check_class(package, module, node)
    for function in package.functions:
        _check_signature(package, function)
        _check_body(package, function)


def _check_names(module: Module) -> None:
    methods = {m for c in module.tree.body if isinstance(c, ast.ClassDef) for m in c.body}
    for node in ast.walk(module.tree):
        match node:
            case ast.Name(id="__all__" | "__slots__", ctx=ast.Store()):
                pass
            case (
                ast.Name(id=name)
                | ast.Attribute(attr=name)
                | ast.arg(arg=name)
                | ast.alias(asname=str(name))
                | ast.ClassDef(name=name)
                | ast.FunctionDef(name=name)
            ) if name.startswith("__") and node not in methods:
                module.refuse(node, "Python treats a name with two leading underscores specially")
            case ast.alias(name="ClassVar" | "InitVar" | "KW_ONLY"):
                module.refuse(node, "a dataclass would not take this for a field")
            case ast.Attribute(attr=name, ctx=ast.Store()) if name in CHOOSERS:
                module.refuse(node, "only a Run has this field")


def _check_class(package: Package, module: Module, node: ast.ClassDef) -> None:
    functions = {f.name for f in package.functions if f.node.name != "__init__"}
    if node.name in functions | {"Run"}:
        module.refuse(node, "something else has this name")
    methods = [member for member in node.body if isinstance(member, ast.FunctionDef)]
    taken = CHOOSERS | {ast.unparse(d) for method in methods for d in method.decorator_list}
    for member in node.body:
        match member:
            case ast.FunctionDef(name=name) | ast.AnnAssign(target=ast.Name(id=name)):
                if name in taken:
                    module.refuse(member, "something else has this name")
                taken = taken | {name}


def _check_signature(package: Package, function: Function) -> None:
    node, lazy = function.node, is_lazy(function)
    namesakes = package.methods(node.name)
    is_method, is_special = function in namesakes, node.name.startswith("__")
    is_property = function.decorator == "builtins.property"
    reasons = {
        "this cannot have a decorator": (is_special and function.decorator is not None)
        or (is_property and not is_method),
        "this needs a parameter for the object": is_special
        and len(parameters(node)) == len(node.args.kwonlyargs),
        "no parameter of a method or a lambda may need a keyword": bool(node.args.kwonlyargs)
        and (is_method or function.name.endswith(".lambda")),
        "this must give an iterator": node.name == "__iter__" and not lazy,
        "this cannot give an iterator": lazy
        and (is_property or (is_special and node.name != "__iter__")),
        "another method of this name gives an iterator": is_method
        and not lazy
        and any(map(is_lazy, namesakes)),
    }
    for reason, holds in reasons.items():
        if holds:
            function.module.refuse(node, reason)


def _check_body(package: Package, function: Function) -> None:
    module = function.module
    own = parameters(function.node)[0] if function.node.name == "__init__" else None
    for node in (inner for statement in function.node.body for inner in ast.walk(statement)):
        match node:
            case _ if isinstance(node, _BINDERS):
                module.refuse(node, "this is outside the subset")
            case ast.Name(id=name, ctx=ast.Store()) if name == own:
                module.refuse(node, "this hides the object that is being built")
            case ast.FunctionDef() if own:
                module.refuse(node, "__init__ cannot define a function")
            case ast.FunctionDef(args=signature, returns=returns):
                for part in filter(None, (signature, returns)):
                    package.require_inert(module, part)
            case (
                ast.ListComp(generators=loops)
                | ast.SetComp(generators=loops)
                | ast.DictComp(generators=loops)
                | ast.GeneratorExp(generators=loops)
            ):
                targets = list(own_nodes(*(loop.target for loop in loops)))
                names = [target.id for target in targets if isinstance(target, ast.Name)]
                if len({*names}) < len(names) or any(isinstance(t, ast.Load) for t in targets):
                    module.refuse(node, "a comprehension binds only variables, and each once")
