"""CrossHair confirms each harness over all its paths, and refutes it once a bug is planted."""

import re
from pathlib import Path

import pytest

from tests.proofs.symbolic.catalogue import DEEP, QUICK
from tests.proofs.symbolic.unknowns import Replay

# In CPU seconds, and over ten times what the slowest harness of each tier takes.
_TIERS = [(QUICK, 200, ()), (DEEP, 3000, pytest.mark.deep)]

_CLAIMS = [
    pytest.param(claim, limit, id=claim.name, marks=marks)
    for claims, limit, marks in _TIERS
    for claim in claims
]
_BUGS = [
    pytest.param(claim, bug, limit, id=f"{claim.name}-{bug.name}", marks=marks)
    for claims, limit, marks in _TIERS
    for claim in claims
    for bug in claim.bugs
]


@pytest.mark.parametrize(("claim", "cpu_limit"), _CLAIMS)
def test_the_harness_is_confirmed(prover, claim, cpu_limit):
    outcome = prover.run(claim.harness, cpu_limit=cpu_limit)
    assert outcome.verdicts == ["CONFIRMED"], outcome
    assert claim.bugs, "a harness that has found nothing shows nothing"
    print(f"{claim.name}: {outcome.paths} paths, {outcome.cpu_seconds:.1f} CPU seconds")


@pytest.mark.parametrize(("claim", "bug", "cpu_limit"), _BUGS)
def test_the_planted_bug_is_found(prover, claim, bug, cpu_limit):
    outcome = prover.run(claim.harness, bug, cpu_limit=cpu_limit)
    assert outcome.verdicts == ["POST_FAIL"], outcome
    with bug.planted():
        assert claim.harness(Replay(outcome.counterexample)) is False


def test_the_notes_state_the_sizes_that_are_run():
    page = (Path(__file__).parents[3] / "proofs_notes" / "symbolic.md").read_text(encoding="utf-8")
    stated = {
        (harness, size)
        for names, sizes in re.findall(r"^\| (\[`.*?) \| (.*?) \|", page, re.MULTILINE)
        for harness in re.findall(r"`(\w+)`", names)
        for size in sizes.split("; ")
    }
    assert stated == {(claim.function, claim.size.replace("_", " ")) for claim in DEEP}
