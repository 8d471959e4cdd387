"""Rewrites a module so that it tells a `Meter` of every loop, call and operation on a container."""

import ast
import copy

METER = "_meter"

_OPERATORS = {
    ast.Add: "add",
    ast.Sub: "sub",
    ast.Mult: "mul",
    ast.Pow: "pow",
    ast.LShift: "lshift",
    ast.RShift: "rshift",
    ast.BitOr: "or_",
    ast.BitAnd: "and_",
    ast.BitXor: "xor",
    ast.Eq: "eq",
    ast.NotEq: "ne",
    ast.Lt: "lt",
    ast.LtE: "le",
    ast.Gt: "gt",
    ast.GtE: "ge",
}


def metered_code(source, path, name):
    """The module's code, which needs the global `METER`. Its lines are called `name:number`."""
    tree = _Rewriter(name).visit(ast.parse(source, path))
    return compile(ast.fix_missing_locations(tree), path, "exec")


class _Rewriter(ast.NodeTransformer):
    def __init__(self, name):
        self._name = name

    def _meter(self, method, at, *arguments):
        function = ast.Attribute(ast.Name(METER, ast.Load()), method, ast.Load())
        line = ast.Constant(f"{self._name}:{at.lineno}")
        return ast.copy_location(ast.Call(function, [line, *arguments], []), at)

    def _ticking_body(self, node):
        self.generic_visit(node)
        node.body.insert(0, ast.copy_location(ast.Expr(self._meter("tick", node)), node))
        return node

    def visit_FunctionDef(self, node):
        return self._ticking_body(node)

    def visit_For(self, node):
        return self._ticking_body(node)

    def visit_While(self, node):
        return self._ticking_body(node)

    def visit_comprehension(self, node):
        self.generic_visit(node)
        node.ifs.insert(0, self._meter("tick", node.target))
        return node

    def visit_Call(self, node):
        self.generic_visit(node)
        node.func = self._meter("callee", node, node.func)
        return node

    def visit_BinOp(self, node):
        self.generic_visit(node)
        return self._operated(node, node.op, node.left, node.right)

    def visit_Compare(self, node):
        self.generic_visit(node)
        for i, operator in enumerate(node.ops):
            if isinstance(operator, ast.In | ast.NotIn):
                node.comparators[i] = self._meter("searched", node, node.comparators[i])
        if len(node.ops) > 1:
            return node
        return self._operated(node, node.ops[0], node.left, node.comparators[0])

    def _operated(self, node, operator, left, right):
        name = _OPERATORS.get(type(operator))
        return self._meter("operated", node, ast.Constant(name), left, right) if name else node

    def visit_AugAssign(self, node):
        left = copy.deepcopy(node.target)
        left.ctx = ast.Load()
        if any(isinstance(part, ast.Call | ast.NamedExpr) for part in ast.walk(left)):
            left = ast.Constant(None)  # it must not be evaluated twice
        self.generic_visit(node)
        node.value = self._meter("updating", node, left, node.value)
        return node

    def visit_Assign(self, node):
        self.generic_visit(node)
        if any(isinstance(part, ast.Starred) for to in node.targets for part in ast.walk(to)):
            node.value = self._meter("whole", node, node.value)
        return node

    def visit_Subscript(self, node):
        self.generic_visit(node)
        sliced = isinstance(node.slice, ast.Slice)
        if isinstance(node.ctx, ast.Load):
            return self._meter("whole", node, node) if sliced else node
        if sliced or isinstance(node.ctx, ast.Del):
            node.value = self._meter("edited", node, node.value)
        return node

    def visit_Starred(self, node):
        return self._read_whole(node) if isinstance(node.ctx, ast.Load) else node

    def visit_FormattedValue(self, node):
        return self._read_whole(node)

    def _read_whole(self, node):
        self.generic_visit(node)
        node.value = self._meter("whole", node.value, node.value)
        return node

    def visit_Dict(self, node):
        self.generic_visit(node)
        for i, key in enumerate(node.keys):
            if key is None:  # **mapping
                node.values[i] = self._meter("whole", node, node.values[i])
        return node
