"""The vectors meet their schemas, and say what an independent reading of the definitions says."""

import inspect
import json
import re
import sys
from collections import Counter
from itertools import chain, count
from pathlib import Path

import pytest
from jsonschema import Draft202012Validator

import edgecolor
from edgecolor.traces import check_trace, read_trace
from edgecolor.vectors import write_vectors
from edgecolor.vectors.records import verdict_keys
from edgecolor_invariants import CASES
from edgecolor_invariants.definitions import collections, fans, flaws
from edgecolor_invariants.wording import SENTENCES
from tests.oracle.cli.test_color import run
from tests.oracle.traces.support import lines
from tests.oracle.vectors import model
from tests.support.branches import branches_taken
from tests.support.start_states import START_STATES

KINDS = ("graphs", "colorings", "fans", "shifts", "collections", "start-states")
FAULTS_OF = {
    "colorings": model.coloring_faults,
    "fans": model.fan_faults,
    "shifts": model.shift_faults,
    "collections": model.collection_faults,
}
FROZEN = json.loads(Path(__file__).with_name("version-1.json").read_text())
GUIDE = Path(__file__).parents[3] / "docs" / "vectors.md"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("vectors")
    write_vectors(folder)
    return folder


def load(folder, kind):
    return json.loads((folder / f"{kind}.json").read_text())


def vectors(folder, kind):
    return load(folder, kind)["vectors"]


def validator(folder, kind):
    return Draft202012Validator(json.loads((folder / load(folder, kind)["$schema"]).read_text()))


@pytest.mark.parametrize("kind", KINDS)
def test_each_file_meets_its_schema(folder, kind):
    check = validator(folder, kind)
    check.check_schema(check.schema)
    check.validate(load(folder, kind))
    ids = [vector["id"] for vector in vectors(folder, kind)]
    assert len(set(ids)) == len(ids)
    for vector in vectors(folder, kind):
        degrees = Counter(chain.from_iterable(vector["edges"]))
        assert vector["max_degree"] == max(degrees.values(), default=0)
        assert set(degrees) <= set(range(vector["vertices"]))


@pytest.mark.parametrize("kind", KINDS)
def test_a_frozen_version_1_file_is_still_valid_and_its_schema_can_fail(folder, kind):
    check, frozen = validator(folder, kind), FROZEN[kind]
    (old,) = frozen["vectors"]
    check.validate(frozen)
    assert old.keys() <= next(v for v in vectors(folder, kind) if v["id"] == old["id"]).keys()
    wrong = [{k: v for k, v in old.items() if k != key} for key in old]
    wrong += [old | {"edges": [[1, 1]]}]
    wrong += [old | {"valid": not old["valid"]}] if "valid" in old else []
    wrong += [old | {"sample_trace": [{"event": "color"}]}] if "sample_trace" in old else []
    assert not any(check.is_valid(frozen | {"vectors": [vector]}) for vector in wrong)
    assert not check.is_valid(frozen | {"version": 2})


@pytest.mark.parametrize("kind", FAULTS_OF)
def test_an_invalid_vector_breaks_its_one_clause_and_a_valid_one_none(folder, kind):
    for vector in vectors(folder, kind):
        assert FAULTS_OF[kind](vector) == {vector["clause"]} - {None}, vector["id"]
        assert vector["valid"] or f"`{vector['clause']}`" in GUIDE.read_text(encoding="utf-8")


def test_verify_agrees_with_the_colorings(folder):
    for vector in vectors(folder, "colorings"):
        verdict = edgecolor.verify(vector["edges"], vector["colors"], vector["bound"])
        assert {fault.rule for fault in verdict.violations} == {vector["rule"]} - {None}


def test_every_way_that_a_definitions_checker_can_fail_has_a_vector(folder):
    messages = [v["message"] or "" for kind in FAULTS_OF for v in vectors(folder, kind)]
    source = "".join(map(inspect.getsource, (flaws, fans, collections)))
    sentences = [sentence for clause, sentence in SENTENCES.items() if f'"{clause}"' in source]
    assert len(sentences) >= 16
    for sentence in sentences:
        pattern = ".+".join(map(re.escape, re.split(r"\{.*?\}", sentence)))
        assert any(re.search(pattern, message) for message in messages), sentence


def test_a_vector_that_the_checker_disputes_is_not_written():
    with pytest.raises(RuntimeError, match="meant to break proper, but breaks None"):
        verdict_keys("x", "proper/no-clash", lambda: None)


def test_the_vectors_are_written_without_jsonschema(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "jsonschema", None)
    assert write_vectors(tmp_path)["graphs.json"] == 176


def test_the_guide_explains_every_clause(folder):
    clauses = {vector["clause"] for kind in FAULTS_OF for vector in vectors(folder, kind)}
    assert clauses - {None} <= set(re.findall(r"`([\w-]+)`", GUIDE.read_text(encoding="utf-8")))


def can_color(edges, palette, colors=()):
    """Backtracking. A new color is tried only if it is the lowest unused one."""
    if len(colors) == len(edges):
        return True
    ends = set(edges[len(colors)])
    taken = {color for edge, color in zip(edges, colors, strict=False) if ends & set(edge)}
    tried = set(range(min(palette, max(colors, default=-1) + 2))) - taken
    return any(can_color(edges, palette, (*colors, color)) for color in tried)


def test_bounds_can_be_met_and_chromatic_indices_are_right(folder):
    for vector in vectors(folder, "graphs"):
        edges, index, delta = vector["edges"], vector["chromatic_index"], vector["max_degree"]
        result = edgecolor.color(edges, checks="final")
        assert vector["simple"] == (len(set(map(frozenset, edges))) == len(edges))
        assert vector["bound"] == edgecolor.verify(edges, result.colors).bound
        assert vector["bounds"] == {"delta+1": delta + 1, "2delta-1": max(2 * delta - 1, 0)}
        if index is not None:
            assert result.colors_used == index or can_color(edges, index), vector["id"]
            overfull = len(edges) > (index - 1) * (vector["vertices"] // 2)
            assert index == delta or overfull or not can_color(edges, index - 1), vector["id"]


def test_first_fit_falls_into_its_trap(folder):
    (trap,) = (vector for vector in vectors(folder, "graphs") if vector["id"] == "first-fit-trap")
    taken = set()
    for u, v in trap["edges"]:
        color = next(c for c in count(1) if not {(u, c), (v, c)} & taken)
        taken |= {(u, color), (v, color)}
    assert color == trap["bound"] + 1


def test_the_start_states_take_every_branch_of_color_many(folder):
    taken = set()
    for vector in vectors(folder, "start-states"):
        trace = lines(*vector["sample_trace"])
        assert check_trace(trace, "full").uncolored == vector["sample_colors_after"].count(None)
        assert vector["sample_trace"][0]["coloring"] == vector["colors"]
        assert {"event": "case", "name": vector["case"]} in vector["sample_trace"]
        for seed in range(5):
            start = (vector["edges"], vector["colors"], vector["procedure"])
            left = edgecolor.extend(*start, choices="random", seed=seed).colors.count(None)
            assert left <= vector["most_uncolored_after"] < vector["colors"].count(None)
        if vector["procedure"] == "color-many":
            taken |= branches_taken([event for _, event in read_trace(trace)])
    assert taken >= {state.branch for state in START_STATES}
    assert set(CASES) - taken == {"greedy-color", "color-one", "random-color-one"}


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


def test_the_command_writes_the_same_bytes_and_replaces_its_own_files(folder, tmp_path):
    target = tmp_path / "new" / "vectors"
    text = run("vectors", "-o", target).stdout
    assert text.replace(str(target), "vectors") in GUIDE.read_text(encoding="utf-8")
    report = json.loads(run("vectors", "-o", target, "--json").stdout)
    assert report["files"] == {f"{kind}.json": len(vectors(folder, kind)) for kind in KINDS}
    assert contents(target) == contents(folder)


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("fans.json", '{"mine": 1}', "is not from `edgecolor vectors`"),
        ("graphs.json", "0 1", "is not from `edgecolor vectors`"),
        ("fans.json", json.dumps(FROZEN["fans"] | {"version": 2}), "upgrade edgecolor"),
        ("schemas", "a file", "cannot make the folder"),
    ],
    ids=["other JSON", "not JSON", "newer", "no folder"],
)
def test_a_file_in_the_way_is_kept_and_nothing_is_written(name, content, cause, tmp_path):
    (tmp_path / name).write_text(content)
    result = run("vectors", "-o", tmp_path)
    assert result.exit_code == 2
    assert cause in result.stderr
    assert contents(tmp_path) == {Path(name): content.encode()}
