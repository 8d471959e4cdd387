"""Copies one layer to where mutmut can work on it, and runs mutmut there."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[2]
_CORE = ["tests/reference/test_pinned.py", "tests/reference/test_color_many.py"]
# A planted fault edits a function's source, so it cannot be used on a layer under mutation.
TESTS_OF = {
    "invariants": ["tests/invariants", "tests/reference/test_planted_faults.py", *_CORE],
    "reference": [
        *_CORE,
        *(f"tests/reference/test_{name}.py" for name in ("algorithms", "choices", "structures")),
        "tests/reference/test_template.py",
    ],
}
_TOO_SLOW = "not (catalogue or large_inputs or 50_000 or slice or random_runs or hubs or 4_reg)"

# mutmut skips decorated functions, so `@d def f` is rewritten as `def f` and then `f = d(f)`.
_DECORATED = re.compile(
    r"^( *)@(procedure|property|cached_property|contextmanager)\n"
    r"(\1def (\w+)\(.*\n(?:(?:\1[ )].*)?\n)*)",
    re.MULTILINE,
)


def files_of(layer, globs):
    """The paths that match, from the layer's package."""
    package = ROOT / layer / f"edgecolor_{layer}"
    return sorted({path.relative_to(package) for glob in globs for path in package.glob(glob)})


def run(layer, files, tests, folder, jobs):
    """Each mutant's name, and the lines that it changes if it survived, or else None."""
    package = f"edgecolor_{layer}"
    _lay_out(layer, package, folder)
    _configure(folder, [f"src/{package}/{file.as_posix()}" for file in files], tests)
    _mutmut(folder, "run", "--max-children", str(jobs))
    return {
        name: _change(folder, name) if code in _NOT_KILLED else None
        for name, code in _exit_codes(folder).items()
    }


_NOT_KILLED = (0, 5, 33, None)  # passed, no test (twice over), not run


def _lay_out(layer, package, folder):
    for source in (ROOT / layer / package).rglob("*.py"):
        text = _DECORATED.sub(r"\3\1\4 = \2(\4)\n\n", source.read_text(encoding="utf-8"))
        copy = folder / "src" / source.relative_to(ROOT / layer)
        copy.parent.mkdir(parents=True, exist_ok=True)
        if not copy.exists() or copy.read_text(encoding="utf-8") != text:
            copy.write_text(text, encoding="utf-8")
    shutil.copytree(ROOT / "tests", folder / "tests", dirs_exist_ok=True)


def _configure(folder, sources, tests):
    options = ["-k", _TOO_SLOW, "-p", "no:xdist", "-p", "no:cov", "-p", "no:hypothesispytest"]
    (folder / "pyproject.toml").write_text(
        "[tool.mutmut]\n"
        'source_paths = ["src"]\n'
        f"only_mutate = {json.dumps(sources)}\n"
        "timeout_multiplier = 4.0\n"
        f"pytest_add_cli_args = {json.dumps([*options, '--assert=plain', '--tb=no'])}\n"
        f"pytest_add_cli_args_test_selection = {json.dumps(tests)}\n"
        "[tool.pytest.ini_options]\n"
        'pythonpath = ["."]\n'
        'markers = ["cost", "deep"]\n'
    )


def _mutmut(folder, *arguments):
    environment = os.environ | {"PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1"}
    environment.pop("PYTHONDONTWRITEBYTECODE", None)
    command = [sys.executable, "-m", "mutmut", *arguments]
    subprocess.run(command, cwd=folder, env=environment, stdout=sys.stderr, check=True)


def _exit_codes(folder):
    codes = {}
    for meta in sorted(folder.glob("mutants/src/**/*.py.meta")):
        codes |= json.loads(meta.read_text())["exit_code_by_key"]
    return codes


def _change(folder, name):
    """The mutant's lines that are not in the original, and the lines that they replace."""
    module, _, mangled = name.rpartition(".")
    source = (folder / "mutants/src" / f"{module.replace('.', '/')}.py").read_text(encoding="utf-8")
    old, new = (_body(source, n) for n in (re.sub(r"\d+$", "orig", mangled), mangled))
    while old and new and old[0] == new[0]:
        del old[0], new[0]
    while old and new and old[-1] == new[-1]:
        del old[-1], new[-1]
    return f"{' '.join(old)} → {' '.join(new)}"


def _body(source, function):
    pattern = rf"^( *)def {function}(\(.*\n(?:(?:\1[ )].*)?\n)*)"
    text = re.search(pattern, source, re.MULTILINE)[2]
    lines = (line.partition("  # ")[0].strip() for line in text.splitlines())
    return [line for line in lines if line]
