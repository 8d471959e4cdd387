"""One command passes the C++ port of Color-Many, and catches each bug planted in it."""

import contextlib
import re
import shlex
from pathlib import Path

import pytest
from click.testing import CliRunner

from edgecolor.cli.main import main
from edgecolor_invariants import CASES
from tests.oracle.conform.support import EXAMPLES, compiled, conform, report
from tests.oracle.ports.bugs import BUGS
from tests.oracle.ports.build import SOURCE, combined, edited

GUIDE = (EXAMPLES.parent / "porting.md").read_text(encoding="utf-8")
GUIDES_BUG = "merge-IV/discards-a-surviving-fan"
RESULT = ("--procedure", "color-many", "--many")
STEPS = (*RESULT, "--trace")


@pytest.fixture(scope="module")
def ports(tmp_path_factory):
    """A program whose first argument is `correct` or the name of a bug."""
    sources = {"correct": SOURCE} | {name: edited(*bug) for name, bug in BUGS.items()}
    with contextlib.chdir(tmp_path_factory.mktemp("ports")):
        Path("ports.cpp").write_text(combined(sources), encoding="utf-8")
        return compiled(Path("ports.cpp"), "-O0")


def test_the_example_passes_and_takes_every_case():
    program = compiled(EXAMPLES / "color_many.cpp")
    assert report(*RESULT, "--", program, "--colors")["ok"]
    record = report(*STEPS, "--", program)
    assert record["ok"]
    assert record["unreached"] == []
    never = {case for case in CASES if not record["cases"].get(case)}
    assert never == {"greedy-color", "color-one", "random-color-one"}


@pytest.mark.parametrize("bug", BUGS)
def test_a_bug_is_caught_on_a_start_state_that_the_example_passes(ports, bug):
    record = report(*STEPS, "--shrink-time", 0, "--", ports, bug)
    assert not record["ok"]
    replay = (*STEPS, "--shrink-time", 0, "--replay", record["failures"][0]["input"], "--", ports)
    assert not report(*replay, bug)["ok"]
    assert report(*replay, "correct")["ok"]


def test_the_guide_counts_the_bugs_and_plants_one_of_them():
    assert f"[{len(BUGS)} bugs]" in GUIDE
    assert "sed -i 's/{}/{}/'".format(*BUGS[GUIDES_BUG]) in GUIDE


def assert_shows(excerpt, output):
    """Numbers may differ, since they follow the start state that happens to fail first."""
    for line in excerpt.splitlines():
        assert re.search(re.sub(r"\d+", r"\\d+", re.escape(line)).replace("…", r"\w+"), output)


def test_the_guides_bug_shows_only_in_a_trace_and_is_reported_as_in_the_guide(ports):
    assert report(*RESULT, "--", ports, GUIDES_BUG, "--colors")["ok"]
    failure, explanation = re.findall(r"```text\n(.*?)```", GUIDE, re.DOTALL)
    output = conform(*STEPS, "--", ports, GUIDES_BUG).stdout
    assert_shows(failure.replace("./color_many", ""), output)
    (command,) = re.findall(r"^  explain  edgecolor (.*)", output, re.MULTILINE)
    assert_shows(explanation, CliRunner().invoke(main, [*shlex.split(command), "--text"]).stdout)
