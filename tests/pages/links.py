"""Links that land on a definition.

A page writes [`prune`][code:prune], and its foot is generated: it gives each label a file and a
line. The kinds are `code`, `rule` (which leads to its checker), `test`, `harness`, `coq` (a
statement) and `proof`.
"""

import os
import re
from pathlib import Path

from edgecolor.sources.definitions import named, python_files, statement_files
from edgecolor.sources.places import REFERENCE, places_of

ROOT = Path(__file__).resolve().parents[2]
FOOT = "<!-- `python -m tests.pages` writes the rest. -->\n"

FILES = {
    "code": (*python_files(REFERENCE), *python_files(ROOT / "oracle" / "edgecolor" / "api")),
    "test": sorted((ROOT / "tests").rglob("test_*.py")),
    "harness": python_files(ROOT / "tests" / "proofs" / "symbolic" / "harnesses"),
    "coq": statement_files(),
    "proof": sorted((ROOT / "proofs_notes" / "coq" / "Proofs").rglob("*.v")),
}


def definition_of(kind, name):
    return places_of(name)["checker"][0] if kind == "rule" else named(name, FILES[kind])


def with_fresh_links(page):
    """The page's text. Whatever stood in its foot, even a merge conflict, is replaced."""
    body = page.read_text(encoding="utf-8").partition(FOOT)[0]
    foot = []
    for kind, name in sorted(set(re.findall(r"\]\[(\w+):([\w.-]+)\]", body))):
        found = definition_of(kind, name)
        path = Path(os.path.relpath(found.file, page.parent)).as_posix()
        foot.append(f"[{kind}:{name}]: {path}#L{found.line}\n")
    return f"{body}{FOOT}\n{''.join(foot)}"
