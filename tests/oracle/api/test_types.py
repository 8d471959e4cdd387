"""What a type checker tells a user."""

import re
import subprocess
import sys
import tomllib
from pathlib import Path

import edgecolor

ROOT = Path(__file__).parents[3]


def test_a_typed_program_and_the_manuals_examples_pass_mypy(tmp_path):
    page = (ROOT / "docs" / "python.md").read_text(encoding="utf-8")
    manual = tmp_path / "manual.py"
    manual.write_text("\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL)), "utf-8")
    programs = [manual, Path(__file__).with_name("typed_program.py")]
    mypy = [sys.executable, "-m", "mypy", "--strict", *programs]
    done = subprocess.run(mypy, cwd=ROOT, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr


def test_the_version_is_the_projects():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    assert edgecolor.__version__ == project["version"]
