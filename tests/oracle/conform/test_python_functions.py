"""`conform --python`."""

import os
import textwrap
from contextlib import closing
from pathlib import Path

import pytest

from edgecolor.conform.programs import PythonFunction
from tests.oracle.conform.support import AMPLE, PATH, conform, only, report, time_runs_out_once


@pytest.fixture(scope="module")
def evaluate(tmp_path_factory):
    """Answer with the value of an expression. One child serves many tests, for speed."""
    folder = tmp_path_factory.mktemp("function")
    expression = folder / "expression"
    source = f"""
        import os, sys
        def color(n, edges):
            return eval(open({str(expression)!r}).read())
    """
    (folder / "mine.py").write_text(textwrap.dedent(source))
    with closing(PythonFunction(f"{folder / 'mine.py'}:color")) as program:

        def answer(text):
            expression.write_text(text)
            return program.answer(PATH, AMPLE)

        yield answer


@pytest.mark.parametrize(
    ("expression", "colors"),
    [
        ("(1, 2)", [1, 2]),
        ("(i for i in range(2))", [0, 1]),
        ("{(2, 1): 5, (0, 1): 4}", [4, 5]),
        ("{1: 5, 0: 4}", [4, 5]),
        ("{(0, 1): 4}", [4, None]),
        ("__import__('numpy').arange(2)", [0, 1]),
        ("['red', ('blue', 1)]", ["red", "('blue', 1)"]),
        ("[1, 1.0]", [1, 1]),
        ("[[(1, 2)], [(1, 0)]]", [2, 1]),
        ("[2**64 - 1, float(2**64 - 1)]", [2**64 - 1] * 2),
        ("__import__('numpy').array([-1.0, 70.0])", [-1, 70]),
        ("[0.5, float('inf')]", ["0.5", "inf"]),
        ("['1', 1]", ["1", 1]),
        ("['x' * 30, 'x' * 31]", ["x" * 20, "x" * 20 + " #2"]),
        ("edges.clear() or [n, len(sys.stdin.read())]", [3, 0]),
    ],
)
def test_colors_may_come_in_any_form(evaluate, expression, colors):
    assert evaluate(expression).outcome == colors


@pytest.mark.parametrize("expression", ["None", "7", "[1]", "{(0, 2): 1}", "[[1], [2]]"])
def test_what_is_no_coloring_is_bad_output(evaluate, expression):
    assert evaluate(expression).outcome.rule == "bad-output"


def test_the_function_runs_in_another_process_and_may_print(evaluate):
    answer = evaluate("print('thinking') or [os.getpid(), os.write(1, b'hard')]")
    assert answer.outcome[0] != os.getpid()
    assert answer.stderr == "thinking\nhard"


@pytest.mark.parametrize(
    ("expression", "kind", "stderr"),
    [
        ("edges[5]", "IndexError", 'mine.py", line 4, in color'),
        ("sys.exit(0)", "SystemExit", "SystemExit"),
        ("os._exit(0)", "early exit", ""),
        ("os.kill(os.getpid(), 11)", "SIGSEGV", "in color"),
    ],
)
def test_a_crash_is_a_verdict_and_the_next_graph_is_served(evaluate, expression, kind, stderr):
    answer = evaluate(expression)
    assert (answer.outcome.rule, answer.outcome.kind) == ("crash", kind)
    assert stderr in answer.stderr
    assert evaluate("[0, 1]").outcome == [0, 1]


def test_a_hang_keeps_what_was_printed(evaluate, tmp_path, monkeypatch):
    flag = str(tmp_path / "stuck")
    time_runs_out_once(flag, monkeypatch)
    answer = evaluate(f"print('stuck') or os.mkdir({flag!r}) or __import__('signal').pause()")
    assert (answer.outcome.rule, answer.stderr) == ("timeout", "stuck\n")


@pytest.mark.parametrize("file", ["edgecolor.py", "random.py", "edgecolor/__init__.py"])
def test_the_current_folder_wins_over_a_module_that_we_use(file):
    Path(file).parent.mkdir(exist_ok=True)
    Path(file).write_text("def color(n, edges): return [0, 1]")
    module = Path(file).parts[0].removesuffix(".py")
    assert report(*only(PATH), "--python", f"{module}:color")["ok"]


@pytest.mark.parametrize(
    "naming",
    [
        "--python mine:color",
        "--python mine.py:color",
        "-- python mine.py",
        "--add mine.py -- true",
        "--replay mine.py -- true",
    ],
)
def test_the_junit_report_replaces_no_input(naming):
    Path("mine.py").write_text("2 1\n0 1\n")
    result = conform("--junit", "./mine.py", *naming.split())
    assert (result.exit_code, "would overwrite" in result.stderr) == (2, True)
    assert Path("mine.py").read_text() == "2 1\n0 1\n"


def test_a_module_is_found_in_the_current_folder():
    Path("mine.py").write_text("class Path:\n    def color(n, edges): return [0, 1]")
    assert report(*only(PATH), "--python", "mine:Path.color")["ok"]


@pytest.mark.parametrize(
    ("name", "cause"),
    [
        ("mine", "MODULE:FUNCTION"),
        ("absent:color", "no module 'absent' in this folder, or installed for "),
        ("absent.py:color", "no file absent.py"),
        ("mine:absent", "has no 'absent'"),
        ("mine:number", "not a function"),
        ("broken:color", "No module named 'its_dependency'"),
    ],
)
def test_a_function_that_cannot_be_loaded_is_bad_usage(name, cause):
    Path("mine.py").write_text("number = 3")
    Path("broken.py").write_text("import its_dependency")
    result = conform("--python", name)
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr
