"""Plants a fault in real code, by editing one function's source for the length of a test."""

import inspect
import textwrap
from contextlib import contextmanager
from types import CodeType


@contextmanager
def planted(function, old, new):
    """Run `function`, wherever it is called from, with its one `old` text replaced by `new`."""
    function = inspect.unwrap(function)
    source = inspect.getsource(function)
    assert source.count(old) == 1, f"{function.__qualname__} has {source.count(old)} of {old!r}"
    edited = textwrap.dedent(source.replace(old, new))
    padding = "\n" * (function.__code__.co_firstlineno - 1)
    module = compile(padding + edited, function.__code__.co_filename, "exec")
    original = function.__code__
    function.__code__ = next(
        code
        for code in module.co_consts
        if isinstance(code, CodeType) and code.co_name == original.co_name
    )
    try:
        yield
    finally:
        function.__code__ = original
