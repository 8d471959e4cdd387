"""The tests have the same ids in every process.

pytest-xdist runs nothing if its workers collect different ids. An id that holds the time, as a
gzip header does, makes that happen only when two workers start on either side of a second.
"""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]

COLLECT_AT_A_TIME = """
import sys, time, pytest
now = time.time
time.time = lambda: now() + int(sys.argv[1])
sys.exit(pytest.main(["--collect-only", "-q", "-m", "", "-p", "no:cacheprovider"]))
"""


def collected(folder, variation):
    """Every test id in order, under a clock and a hash seed that `variation` changes."""
    listing = subprocess.run(
        [sys.executable, "-c", COLLECT_AT_A_TIME, str(100 * variation)],
        cwd=folder,
        env=os.environ | {"PYTHONHASHSEED": str(variation)},
        capture_output=True,
        text=True,
        check=True,
    )
    ids = [line for line in listing.stdout.splitlines() if "::" in line]
    assert ids
    return ids


def test_two_processes_collect_the_same_ids():
    assert collected(ROOT, 1) == collected(ROOT, 2)


@pytest.mark.parametrize("values", ["[gzip.compress(b'')]", "set('abcdefgh')", "[random.random()]"])
def test_ids_that_vary_are_noticed(values, tmp_path):
    (tmp_path / "test_varying.py").write_text(
        f"import gzip, random, pytest\n@pytest.mark.parametrize('x', {values})\ndef test(x): pass"
    )
    assert collected(tmp_path, 1) != collected(tmp_path, 2)
