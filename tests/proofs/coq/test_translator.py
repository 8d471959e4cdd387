"""The translator refuses what is outside its subset, and ignores names, comments and layout."""

import ast
import re
import shutil
import subprocess
import sys
from textwrap import indent

import pytest

from tests.proofs.coq.small_programs import REFERENCE, translated
from tests.proofs.coq.tools import PROOF
from translator import Refusal, model_of

PRELUDE = """\
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from edgecolor_invariants.events import Stage
from edgecolor_reference.run import procedure

LIMIT = 3

@dataclass(frozen=True)
class Record:
    first: int

class Box:
    def __init__(self, held):
        self.held = held
    def add(self, item):
        self.held.append(item)

def pair(a, b):
    return a, b

def take(xs):
    return xs.pop()

def each(xs):
    yield from xs

@contextmanager
def managed():
    yield 1

@procedure
def reported(subject):
    return subject
"""

# What each refusal says, and expressions in `def f(run, xs, x)` that must be refused so.
EXPRESSIONS = {
    "outside the subset": [
        *("-x", "+x", "~x", "x / 2", "x ** 2", "x << 1", "x & 1", "x ^ 1", "x @ x", "1.5", "..."),
        *("b'a'", "f'{x}'", "'a\"b'", "'a\\n'", "lambda: x", "x is x", "x is True", "0 < x < 2"),
        *("x or x or x", "xs[-2]", "xs[-1.0]", "xs[:]", "xs[1:2]", "xs[::2]", "xs[1::2.0]"),
        *("{**x}", "x and (y := 1)", "1 if x else (y := 1)", "[(y := z) for z in xs]"),
        *("[y for y in xs if y if x]", "print(x)", "abs(x)", "any(xs)", "list()", "unknown"),
        *("len", "Box", "each", "managed", "managed()", "Stage(1)", "LIMIT()", "next(xs)"),
        *("isinstance(x, int)", "sum(xs, 1)", "min(xs, default=0)", "max(xs, default=1)"),
        *("max(1, 2, 3)", "max(*xs, 1)", "pair(*xs, 1)", "x(a=1)", "Record(first=1)", "Record()"),
        *("Box.add(x, 1)", "xs.sort(reverse=True)", "x.add(item=1)", "(yield)", "dict(a=1)"),
        "sorted(xs, reverse=True)",
    ],
    "not the parameters": ["pair(1)", "pair(b=1, a=2)", "pair(**x)", "reported(subject=x)"],
    "must be used up": [
        *("range(3)", "iter(xs)", "each(xs)", "x.items()", "(y for y in xs)", "len(range(3))"),
        *("pair(reversed(xs), 1)", "xs.extend(each(xs))", "x in range(3)"),
    ],
    "unknown iterator": [
        *("list(range(0, 4, 2))", "list(zip(xs, xs))", "list(enumerate(xs, 1))"),
        *("list(map(x, xs))", "list(map(pair, xs, xs))", "list(iter(x, 1))"),
    ],
    "must have no effects": [
        *("sum(take(xs) for y in xs)", "list(map(take, xs))", "sum(x() for y in xs)"),
        *("list(Box(y) for y in xs)", "list(zip(xs, take(xs), strict=True))"),
        "list(zip((x for _ in xs), [x := 5], strict=True))",
    ],
    "cannot run over a generator": [
        "[take(xs) for y in each(xs)]",
        "[take(xs) for y in (z for z in xs)]",
    ],
    "binds only variables, and each once": [
        "[0 for xs[1] in xs]",
        "[y for z in xs for y in (z for _ in xs) for z in xs]",
    ],
    "may be unbound": ["[y for y in xs for z in x for x in xs]"],
    "hides a global name": ["[0 for take in xs]", "(len := 1)"],
    "two leading underscores": ["x.__class__", "x.__hidden", "__debug__"],
    "a case has one name": ["run.case('a', 'b')", "run.case(xs)"],
}

# The same, of statements. `#!` marks the line that the refusal must name.
STATEMENTS = {
    "outside the subset": [
        *(f"{line} #!" for line in ("raise x", "del x", "del x.a", "x *= 2", "x", "assert x, 'a'")),
        *(f"{line} #!" for line in ("a, b, c = xs", "a, *b = xs", "[a, b] = xs", "xs[1:] = xs")),
        "global y #!",
        "return pair(1, 2)\nfrom math import pair #!",
        "return Box(1)\nclass Box: pass #!",
        "try: #!\n    pass\nfinally:\n    pass",
        "match x: #!\n    case 1: pass",
        "while x: #!\n    pass\nelse:\n    pass",
        "for y in xs: #!\n    pass\nelse:\n    pass",
        "with x as y: #!\n    pass",
        "with managed(): #!\n    pass",
        "with managed() as y: #!\n    return y",
        "assert (y := x) #!",
        "yield 1\nreturn #!",
        "if x:\n    def g(): pass #!",
        "def g(y=1): pass #!",
        "def g(): yield 1 #!",
        "def g():\n    nonlocal x #!",
        "async def g(): pass #!",
    ],
    "may be unbound": [
        "if x:\n    y = 1\nreturn y #!",
        "for y in xs:\n    pass\nreturn y #!",
        "while x:\n    x = y #!\n    y = 1",
        "y: int\nreturn y #!",
        "pair(1, 2) #!\nreturn\npair = 1",
    ],
    "hides a global name": ["take = 1 #!", "for max in xs: pass #!", "def pair(): pass #!"],
    "must have no effects": [
        "assert take(xs) #!",
        "assert xs[0]() #!",
        "assert run.choose('what', xs) #!",
        "yield take(xs) #!",
        "if run.observer is not None:\n    run.report(Stage, take(xs)) #!",
    ],
    "only reports may depend on the observer": [
        "if run.observer is not None:\n    x = 1 #!",
        "if run.observer is not None: #!\n    run.report(Stage, (x := 1))",
    ],
    "cannot run over a generator": ["for y in each(xs): #!\n    take(xs)"],
    "could change a variable": ["for y in (x for _ in xs): #!\n    x = 1"],
    "final values": [
        "def g(): return x #!\nx = 1",
        "def g(): return y #!\ny = 1",
        "def g(): return g() #!",
        "def x(): return x #!",
    ],
    "this call would run": ["def g(y: take(xs)): pass #!"],
    "another function has this name": ["def g(): pass\ndef g(): pass #!"],
    "outside loop": ["break #!"],
    "invalid syntax": ["x = = 1 #!"],
}

# The same, of the top level of a module.
IN_A_MODULE = {
    "only definitions and known imports": [
        *("import math #!", "from os import getcwd #!", "from math import * #!"),
        *("from . import run #!", "take([1]) #!", "if LIMIT: pass #!", "Box.add = take #!"),
        "async def g(): pass #!",
    ],
    "would run on import": [
        *("A = take([1]) #!", "A = Box(1) #!", "A: take([1]) = 1 #!", "A = (LIMIT := 4) #!"),
        *("def g(a=take([1])): pass #!", "A = [0 for Box.add in [take]] #!"),
    ],
    "defined twice": ["LIMIT = 4 #!", "from math import isqrt as take #!"],
    "must be immutable": ["A = [1] #!\ndef g(): return A"],
    "cannot be made of another": ["A = A #!\ndef g(): return A"],
    "does not define this": [
        "from edgecolor_reference.small import absent\ndef g(): return absent #!",
        "from edgecolor_reference.small import itself\ndef g(): return itself #!",
    ],
    "outside the subset": [
        *("def g(*a): pass #!", "def g(**a): pass #!", "A = lambda: (yield) #!"),
        "@Counter\ndef g(): pass #!",
        "class A:\n    def m(self): yield 1\ndef g(a): return a.m #!",
        "from math import gcd\ndef g(): return gcd(1, 2) #!",
        "def g(*, a): pass\ndef h(): return g #!",
        "@contextmanager\ndef g():\n    yield 1 #!\n    yield 2",
        "class A:\n    def __init__(self): #!\n        return",
    ],
    "not the parameters": ["def g(a=1): pass\ndef h(): g() #!"],
    "unknown decorator": ["@take\ndef g(): pass #!", "@procedure\n@procedure\ndef g(): pass #!"],
    "cannot have a decorator": [
        "@property\ndef g(): pass #!",
        "class A:\n    @staticmethod\n    def __len__(self): return 1 #!",
        "class A:\n    @procedure\n    def __init__(self): pass #!",
    ],
    "must yield once": ["@contextmanager\ndef g(x): #!\n    if x:\n        yield 1"],
    "inheritance": ["class A(Box): pass #!", "class A(metaclass=Box): pass #!"],
    "frozen dataclass": [
        "@dataclass\nclass A: #!\n    a: int",
        "@dataclass(frozen=True, kw_only=True)\nclass A: #!\n    a: int",
    ],
    "would not take this for a field": [
        "from typing import ClassVar #!",
        "from dataclasses import InitVar #!",
    ],
    "a class cannot hold this": [
        "class A:\n    shared = 1 #!",
        "class A:\n    def __eq__(self, other): return True #!",
        "class A:\n    def __bool__(self): return True #!",
        "class A:\n    def __hidden(self): pass #!",
        "@dataclass(frozen=True)\nclass A:\n    a: int = 1 #!",
    ],
    "has this name": [
        "class Box: #!\n    def m(self): pass",
        "A = (Record(lambda: 1), Record(lambda: 2)) #!",
        "class Run: #!\n    def m(self): pass",
        "class A:\n    def m(self): pass\n    def m(self): pass #!",
        "class A:\n    def property(self): pass #!\n    @property\n    def m(self): pass",
        "@dataclass(frozen=True)\nclass A:\n    a: int\n    a: int #!",
        "@dataclass(frozen=True)\nclass A:\n    choose: int #!",
    ],
    "cannot have this name": [
        "class A:\n    def held(self): pass #!",
        "class A:\n    def report(self): pass #!",
        "class A:\n    def items(self): pass #!",
    ],
    "only a Run has this field": ["class A:\n    def __init__(self):\n        self.draw = pair #!"],
    "two leading underscores": ["__builtins__ = () #!", "def __init__(self): pass #!"],
    "set once, and have a slot": [
        "class A:\n    def __init__(self): #!\n        self.a = 1\n        self.a = 2",
        "class A:\n    __slots__ = ('b',)\n    def __init__(self): #!\n        self.a = 1",
    ],
    "a slot must be a name in quotes": [
        f"class A:\n    __slots__ = ('a', {slot}) #!"
        for slot in ("LIMIT", "str(setattr(pair, 'b', 1))", "*pair(1, 2)", "1")
    ],
    "may be unbound": [
        "class A:\n    def __init__(self):\n        take(self) #!\n        self.a = 1",
    ],
    "hides the object": [
        "class A:\n    def __init__(self):\n        self = 1 #!",
        "class A:\n    def __init__(self, xs):\n        self.a = [self.a for self in xs] #!",
    ],
    "cannot define a function": ["class A:\n    def __init__(self):\n        def g(): pass #!"],
    "needs a parameter": ["class A:\n    def __init__(): pass #!"],
    "may need a keyword": [
        "class A:\n    def m(self, *, a): pass #!",
        "A = Record(lambda *, a: a) #!",
    ],
    "must have no effects": [
        "class A:\n    def __len__(self):\n        return take(self) #!",
        "class A:\n    @property\n    def m(self):\n        return take(self) #!",
        "def map(g, xs): take(xs)\ndef h(xs):\n    assert map(pair, xs) #!",
        "class A:\n    def get(self, x): take(x)\ndef h(d):\n    assert d.get(1) #!",
    ],
    "give an iterator": [
        "class A:\n    def __iter__(self): return [1] #!",
        "class A:\n    def __contains__(self, x): yield x #!",
        "class A:\n    @property\n    def m(self): yield 1 #!",
    ],
    "gives an iterator": ["class A:\n    def m(self): pass #!\nclass B:\n    def m(self): yield 1"],
    "must be an iterator": [
        f"def g(x) -> Iterator[int]:\n    return {returned} #!"
        for returned in ("x", "range(x)", "x.values()")
    ],
}


def in_a_function(body):
    return f"def f(run, xs, x):\n{indent(body, '    ')}"


REFUSED = [
    pytest.param(reason, complete(case), id=case)
    for table, complete in [
        (EXPRESSIONS, lambda expression: in_a_function(f"result = {expression} #!")),
        (STATEMENTS, in_a_function),
        (IN_A_MODULE, str),
    ]
    for reason, cases in table.items()
    for case in cases
]


def test_the_prelude_alone_is_accepted(tmp_path):
    assert '("f", ' in translated(PRELUDE + in_a_function("result = x"), tmp_path)


@pytest.mark.parametrize(("reason", "case"), REFUSED)
def test_what_is_outside_the_subset_is_refused_with_file_and_line(reason, case, tmp_path):
    source = PRELUDE + case
    line = source[: source.index("#!")].count("\n") + 1
    with pytest.raises(Refusal, match=rf"small\.py:{line}: .*{reason}"):
        translated(source, tmp_path)


@pytest.fixture
def reference(tmp_path):
    """A copy to edit."""
    ignore = shutil.ignore_patterns("__pycache__")
    return shutil.copytree(REFERENCE, tmp_path / REFERENCE.name, ignore=ignore)


def test_a_module_that_a_package_hides_is_refused(reference):
    (reference / "color_many.py").touch()
    with pytest.raises(Refusal, match=r"color_many.*\.py:1: another module has this name"):
        model_of(reference)


def test_the_command_prints_a_refusal_and_no_model(reference):
    (reference / "extra.py").write_text("\nimport os\n")
    command = [sys.executable, "-B", "-m", "translator", reference]
    done = subprocess.run(command, cwd=PROOF, capture_output=True, text=True, check=False)
    assert (done.returncode, done.stdout) == (1, "")
    assert done.stderr.startswith(f"{reference / 'extra.py'}:2: ")


# Edits that must not matter.


def edit_each_module(folder, edit):
    for path in folder.rglob("*.py"):
        path.write_text(edit(path.read_text(encoding="utf-8")), encoding="utf-8")


def rename_variables(folder, renamed):
    """Rename every variable and parameter, and the keywords that name those parameters."""
    trees = {path: ast.parse(path.read_bytes()) for path in folder.rglob("*.py")}
    nodes = [node for tree in trees.values() for node in ast.walk(tree)]
    parameters = {node.arg for node in nodes if isinstance(node, ast.arg)}
    functions = {node for node in nodes if isinstance(node, ast.FunctionDef | ast.Lambda)}
    nested = {node for outer in functions for node in ast.walk(outer) if node is not outer}
    for function in functions - nested:
        own = {n.arg for n in ast.walk(function) if isinstance(n, ast.arg)}
        names = [n for n in ast.walk(function) if isinstance(n, ast.Name)]
        own |= {n.id for n in names if isinstance(n.ctx, ast.Store)}
        for name in names:
            name.id = renamed(name.id) if name.id in own else name.id
    for node in nodes:
        if isinstance(node, ast.arg | ast.keyword) and node.arg in parameters:
            node.arg = renamed(node.arg)
    for path, tree in trees.items():
        path.write_text(ast.unparse(tree), encoding="utf-8")


def without_bound_names(model):
    """A bound name is a hint and a number, and the number alone tells it from the others."""
    return re.sub(r"\w+'(\d+)\b", r"'\1", model)


@pytest.mark.parametrize(
    "renamed",
    [lambda name: f"{name[::-1].lstrip('_0123456789')}_{len(name)}", lambda name: f"α{name}"],
    ids=["backwards", "Greek"],
)
def test_renaming_every_variable_changes_only_bound_names(reference, renamed):
    original = model_of(reference)
    rename_variables(reference, renamed)
    model = model_of(reference)
    assert model != original
    assert without_bound_names(model) == without_bound_names(original)


def with_other_docstrings(source):
    """Each docstring goes, and whatever had none gets one."""
    tree = ast.parse(source)
    for node in ast.walk(tree):
        if isinstance(node, ast.Module | ast.ClassDef | ast.FunctionDef):
            if ast.get_docstring(node) is None:
                node.body.insert(0, ast.Expr(ast.Constant('"Quoted" *)')))
            elif len(node.body) > 1:
                del node.body[0]
    return ast.unparse(tree)


def with_other_layout(source):
    """No comment or line break is kept, the indents are halved, and each line gets a comment."""
    lines = ast.unparse(ast.parse(source)).splitlines()
    return "".join(re.sub(r"^( *)\1", r"\1", line) + "  # (* noted\n\n" for line in lines)


@pytest.mark.parametrize("edit", [with_other_docstrings, with_other_layout])
def test_comments_docstrings_and_layout_change_nothing(reference, edit):
    original = model_of(reference)
    edit_each_module(reference, edit)
    assert model_of(reference) == original


# Edits that must.


def replace_in(path, old, new):
    source = path.read_text(encoding="utf-8")
    assert old in source
    path.write_text(source.replace(old, new), encoding="utf-8")


def test_one_variable_for_another_changes_more_than_bound_names(reference):
    original = without_bound_names(model_of(reference))
    replace_in(reference / "partition.py", "return first, second", "return second, first")
    assert without_bound_names(model_of(reference)) != original


@pytest.mark.parametrize(
    ("module", "old", "new"),
    [
        ("run.py", "steps: int = 0", "steps: int = 1"),
        ("run.py", "self.cases[name] += 1", "self.steps = 0"),
        ("run.py", "return result", "return done"),
        ("run.py", "@dataclass(slots=True)", "@dataclass(frozen=True)"),
        ("run.py", "import wraps", "import cache as wraps"),
        ("run.py", "result", "function"),  # a renaming, but one that hides another variable
        ("choices.py", "return next(iter(options))", "return 0"),
        ("choices.py", "T = TypeVar", "Bag.add = None\nT = TypeVar"),
    ],
)
def test_an_edit_to_a_pinned_module_is_refused(reference, module, old, new):
    replace_in(reference / module, old, new)
    with pytest.raises(Refusal, match=f"{module}:1: this module is modeled by hand"):
        model_of(reference)
