"""The trust page names all the code that a verdict of `verify` runs through."""

import sys
from pathlib import Path

import networkx as nx
import numpy as np

import edgecolor
from tests.proofs.test_notes import ROOT, links

PAGE = ROOT / "proofs_notes" / "trust.md"
TRIANGLE = [(0, 1), (1, 2), (2, 0)]


def files_run(call):
    call()  # so that no import is counted
    names, previous = set(), sys.getprofile()
    sys.setprofile(lambda frame, *_: names.add(frame.f_code.co_filename))
    try:
        call()
    finally:
        sys.setprofile(previous)
    files = {Path(name).resolve() for name in names}
    return {f for f in files for top in ("oracle", "invariants") if f.is_relative_to(ROOT / top)}


def unlisted(call):
    listed = {(PAGE.parent / target).resolve() for _, target in links(PAGE)}
    return {file.name for file in files_run(call) if not listed & {file, *file.parents}}


def test_the_list_is_whole():
    certificate = edgecolor.minimize(TRIANGLE).certificate

    def verdicts():
        edgecolor.verify(TRIANGLE, [1, 1, None])
        edgecolor.verify(TRIANGLE, [1, 2, 3], "optimal", certificate)
        edgecolor.verify(nx.Graph(TRIANGLE), dict(zip(TRIANGLE, "abc", strict=True)), "delta")
        edgecolor.verify(np.array(TRIANGLE), {1: TRIANGLE[:1], 2: TRIANGLE[1:]}, palette="from-0")

    assert unlisted(verdicts) == set()


def test_a_file_that_is_left_out_is_noticed():
    assert "monitored_run.py" in unlisted(lambda: edgecolor.color(TRIANGLE))
