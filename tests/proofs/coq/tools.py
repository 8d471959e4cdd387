"""Runs the proof's own check, and builds programs on what it compiled."""

import shutil
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ROOT = HERE.parents[2]
PROOF = ROOT / "proofs_notes" / "coq"

needs_coq = [
    pytest.mark.coq,
    pytest.mark.skipif(
        not all(map(shutil.which, ("coqc", "make", "ocamlfind"))),
        reason="the proofs need Coq; on Debian: apt-get install coq make ocaml-findlib",
    ),
]


def check(proof=PROOF, *files):
    return subprocess.run([proof / "check", *files], capture_output=True, text=True, check=False)


def run(*command, folder):
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def coqc(source, folder):
    """Compile a file of `folder` against the checked proof, and give what it prints."""
    return run("coqc", "-Q", PROOF / "_build", "EdgeColor", "-w", "-all", source, folder=folder)


def extracted(source, driver, folder):
    """The program that `driver` makes of what the Coq file `source` extracts."""
    for name in (source, driver):
        shutil.copy(HERE / name, folder)
    coqc(source, folder)
    module = Path(source).stem.lower()
    files = (f"{module}.mli", f"{module}.ml", driver)
    run("ocamlfind", "ocamlopt", "-w", "-a", *files, "-o", "program", folder=folder)
    return folder / "program"
