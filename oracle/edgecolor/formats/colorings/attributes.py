"""The dict that NetworkX writes after an edge. It is parsed, and never evaluated."""

import ast
import warnings

from edgecolor.base.errors import InputError
from edgecolor.formats.wording import quote


def color_attribute(cell: str, line: int) -> str:
    """The text of the dict's own `color`, or "" if it has none."""
    try:
        with warnings.catch_warnings(action="ignore"):  # of a stray backslash
            parsed = ast.parse(cell, mode="eval").body
        if isinstance(parsed, ast.Dict):
            entries = dict(zip(map(_text, parsed.keys), parsed.values, strict=True))
            return _text(entries.get("color", entries.get("colour")))
    except (SyntaxError, ValueError, RecursionError, MemoryError):  # the last two are depth limits
        pass
    raise InputError(f"line {line}: {quote(cell)} is not a dict that Python can parse")


def _text(node: ast.expr | None) -> str:
    match node:
        case None:
            return ""
        case ast.Constant(value):
            return str(value)
        case ast.Call(ast.Attribute(ast.Name("np")), [value]):  # NumPy 2 writes np.int64(1)
            return _text(value)
    return ast.unparse(node)
