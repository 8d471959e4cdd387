"""The modules whose meaning is written by hand. An edit to one must be followed by a review."""

import ast
import copy
import hashlib

from translator.names import Module, Refusal, assigned, without_docstring

# run.py: `Statements/Runs.v` builds the `Run`, `report` in `Operations.v` is `Run.report` and
# `Run.case`, and `@procedure` only reports. choices.py: a chooser returns one of its options.
PINNED = {
    "edgecolor_reference.choices": "8c26cf708bd07ab8",
    "edgecolor_reference.run": "bb7a844af368fb3f",
}


def require_unchanged(module: Module) -> None:
    """Comments, docstrings, layout and the names of variables may change."""
    tree = copy.deepcopy(module.tree)
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            node.body = without_docstring(node.body)
    for position, node in enumerate(ast.walk(tree)):
        if isinstance(node, ast.FunctionDef):
            _number_variables(node, position)
    digest = hashlib.sha256(ast.unparse(tree).encode()).hexdigest()[:16]
    if digest != PINNED[module.name]:
        raise Refusal(
            f"{module.path}:1: this module is modeled by hand, and has changed. Review the model "
            f"as pins.py describes, and then pin {digest} there."
        )


def _number_variables(function: ast.FunctionDef, position: int) -> None:
    targets = [node.target for node in ast.walk(function) if isinstance(node, ast.comprehension)]
    own = {a.arg for a in ast.walk(function.args) if isinstance(a, ast.arg)}
    own |= assigned(*function.body) | assigned(*targets)
    numbers: dict[str, str] = {}
    for node in ast.walk(function):
        if isinstance(node, ast.Name) and node.id in own:
            node.id = numbers.setdefault(node.id, f"<{position} {len(numbers)}>")
        elif isinstance(node, ast.arg) and node.arg in own:
            node.arg = numbers.setdefault(node.arg, f"<{position} {len(numbers)}>")
        elif isinstance(node, ast.FunctionDef) and node is not function and node.name in own:
            node.name = numbers.setdefault(node.name, f"<{position} {len(numbers)}>")
