"""The commands that the pages on files and schedules show do run, and say what the pages say."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

DOCS = Path(__file__).parents[3] / "docs"


@pytest.mark.skipif(os.name != "posix", reason="the pages show a POSIX shell")
@pytest.mark.parametrize("page", ["formats.md", "schedules.md"])
def test_the_commands_of_a_page(page, tmp_path):
    text = (DOCS / page).read_text(encoding="utf-8")
    script = "".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL))
    assert "edgecolor" in script
    command = ["sh", "-ec", f'edgecolor() {{ "$0" -m edgecolor "$@"; }}\n{script}', sys.executable]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, encoding="utf-8")
    assert done.returncode == 0, done.stderr
    for shown in re.findall(r"```text\n(.*?)```", text, re.DOTALL):
        assert shown in done.stderr
