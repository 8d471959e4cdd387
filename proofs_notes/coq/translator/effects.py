"""Which attributes are assigned, and which code changes nothing.

Both go by name alone, and so err on the safe side: a method is taken to have effects if any
method of that name has.
"""

import ast

from translator.names import Class, Constant, Function, Module, Package, own_nodes, parameters

_QUERIES = {"get", "index", "items", "values", "fromkeys"}  # of the built-in containers
_CHANGES = {"add", "append", "extend", "pop", "setdefault", "update", "report", "case"}
CONTAINER_METHODS = _QUERIES | _CHANGES
CHOOSERS = {"choose", "draw"}


class Effects:
    """`fields` are all the fields of objects, and `cells` those assigned after `__init__`."""

    def __init__(self, package: Package) -> None:
        self._package = package
        self.fields = {name for c in package.classes for name in c.record or ()} | CHOOSERS
        self.cells: set[str] = set()
        for function in package.functions:
            own = initialized(function)
            self.fields |= {target.attr for target in own}
            self.cells |= {
                node.attr
                for node in ast.walk(function.node)
                if isinstance(node, ast.Attribute)
                and not isinstance(node.ctx, ast.Load)
                and node not in own
            }
        # Start from the belief that nothing has effects, and strike out until that is consistent.
        self._pure = set(package.functions)
        while impure := {f for f in self._pure if not self.is_pure(f.module, *f.node.body)}:
            self._pure -= impure

    def is_pure(self, module: Module, *nodes: ast.AST) -> bool:
        """Whether this code changes nothing, chooses nothing and reports nothing."""
        for node in own_nodes(*nodes):
            match node:
                case ast.Attribute(ctx=ast.Store() | ast.Del()) | ast.With():
                    return False
                case ast.Subscript(ctx=ast.Store() | ast.Del()):
                    return False
                case ast.Call(func=callee, args=given):
                    mapped = (
                        given[:1] if self._package.resolve(module, callee) == "builtins.map" else []
                    )
                    if not all(self._is_pure_callee(module, f) for f in (callee, *mapped)):
                        return False
        return True

    def _is_pure_callee(self, module: Module, callee: ast.expr) -> bool:
        if isinstance(callee, ast.Attribute):
            methods = self._package.methods(callee.attr)
            known = callee.attr in _QUERIES or (bool(methods) and callee.attr not in _CHANGES)
            return known and callee.attr not in self.fields and self._pure.issuperset(methods)
        # No variable may hide a global name, so a name that resolves is no variable.
        match self._package.resolve(module, callee):
            case Function() as function:
                return function in self._pure
            case Class(record=record):
                return record is not None
            case Constant():
                return True  # only a NewType can be called
            case str(name):
                return name in LIBRARY
        return False


# The functions from outside that have a meaning in the model. None changes anything.
LIBRARY = {"collections.Counter", "math.isqrt"} | {
    f"builtins.{name}"
    for name in (
        *("dict", "divmod", "enumerate", "isinstance", "iter", "len", "list", "map", "max"),
        *("min", "next", "range", "reversed", "set", "sorted", "sum", "tuple", "zip"),
    )
}


def initialized(function: Function) -> list[ast.Attribute]:
    """The targets `self.field` of the assignments that stand directly in an `__init__`."""
    if function.node.name != "__init__":
        return []
    own = parameters(function.node)[0]
    return [
        node
        for statement in function.node.body
        if isinstance(statement, ast.Assign | ast.AnnAssign)
        for node in ast.walk(statement)
        if isinstance(node, ast.Attribute)
        and isinstance(node.ctx, ast.Store)
        and isinstance(node.value, ast.Name)
        and node.value.id == own
    ]
