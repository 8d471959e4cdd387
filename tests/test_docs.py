"""The Python examples in the manual print what the manual says that they print."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
EXAMPLE = re.compile(r"```python\n(.*?)```\n\n```text\n(.*?)```", re.DOTALL)


@pytest.mark.parametrize(
    "page", ["README.md", "docs/python.md", "docs/checks.md", "docs/minimize.md"]
)
def test_examples(page, capsys):
    examples, names = EXAMPLE.findall((ROOT / page).read_text(encoding="utf-8")), {}
    assert examples
    for code, output in examples:
        exec(code, names)
        assert capsys.readouterr().out == output
