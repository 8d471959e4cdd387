"""Translates a small program as if it were a module of the reference."""

import shutil

from tests.proofs.coq.tools import ROOT
from translator import model_of

REFERENCE = ROOT / "reference" / "edgecolor_reference"


def translated(source, folder):
    """The model of `source`, which is saved as `small.py` beside the reference's `run.py`."""
    package = folder / REFERENCE.name
    package.mkdir(exist_ok=True)
    shutil.copy(REFERENCE / "run.py", package)
    (package / "small.py").write_text(source, encoding="utf-8")
    return model_of(package)
