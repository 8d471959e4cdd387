"""Definitions are found by name, and each rule leads to its own."""

import json
import re

import pytest
from click.testing import CliRunner

from edgecolor.cli.main import main
from edgecolor.sources.definitions import definition_at, definitions_in, named
from edgecolor.sources.places import STATEMENTS, places_of
from edgecolor_invariants import RULES
from tests.proofs.test_notes import STATEMENTS as OF_THE_PAPER


def rules(*arguments):
    return CliRunner().invoke(main, ["rules", *arguments])


def test_python_definitions(tmp_path):
    file = tmp_path / "a.py"
    file.write_text("def f(): ...\nclass A:\n    @property\n    def f(self):\n        return 1\n")
    method = named("a.A.f", [file])
    assert (method.line, method.source) == (4, "@property\ndef f(self):\n    return 1")
    assert (definition_at(file, 5), named("f", [file]).line) == (method, 1)
    for name, files in [("g", [file]), ("f", [file, file])]:
        with pytest.raises(LookupError):
            named(name, files)


def test_a_coq_definition_has_its_own_comment_and_no_heading(tmp_path):
    file = tmp_path / "A.v"
    a, b = "Definition a := N.add.", "(** One.\n    Two. *)\nDefinition b :=\n  N.add a."
    file.write_text(f"(** Apart. *)\n\n(** ** Heading *)\n{a}\n{b}\n")
    assert [(each.line, each.source) for each in definitions_in(file)] == [(4, a), (7, b)]


@pytest.mark.parametrize("name", STATEMENTS)
def test_each_place_is_quoted_from_the_line_that_is_given(name):
    shown = json.loads(rules(name, "--json").stdout)
    assert shown["checker"] or name not in RULES
    assert shown["code"] or name == "certificate"
    for place in shown["code"] + shown["checker"] + shown["theorem"]:
        with open(place["file"], encoding="utf-8") as file:
            line = file.read().split("\n")[place["line"] - 1].strip()
        assert re.match(rf"\w+ {place['name'].split('.')[-1]}\b", line)
        assert line in place["source"]


@pytest.mark.parametrize("name", [n for n in STATEMENTS if places_of(n)["theorem"]])
def test_a_contract_is_about_the_code_that_it_is_shown_with(name):
    """Unless the contract speaks of a caller or a callee, as these do."""
    apart = {"alternating-path", "combine", "primed-c-fan", "proposition-17", "u-fan", "lemma-18"}
    code, _, theorem = places_of(name).values()
    if contract := re.search(r":=\s+on (\[.*?\])", theorem[0].source, re.DOTALL):
        assert (f'"{code[0].name}"' in contract[1]) == (name not in apart)


def test_lemma_19_leads_to_its_code_its_checker_and_its_theorem():
    text = rules("lemma-19").stdout
    assert text.startswith("lemma-19 (§9, Lemma 19)\n")
    for part in ("Code: disconnect_vertex", "Checker: check_lemma_19", "Theorem: lemma_19"):
        assert re.search(rf"^{part}, in \S+\.(py|v):\d+$", text, re.MULTILINE)
    assert "Definition lemma_19" in text
    assert rules("Lemma 19").stdout == rules("lemma_19").stdout == rules("lemma19").stdout == text


@pytest.mark.parametrize("statement", OF_THE_PAPER)
def test_every_statement_of_the_paper_can_be_asked_for(statement):
    assert json.loads(rules(statement, "--json").stdout)["paper"].endswith(statement)


def test_what_is_absent_is_said_to_be():
    assert "Theorem: Coq has no separate statement" in rules("event-order").stdout
    assert "did not answer in time" in rules("timeout").stdout


@pytest.mark.parametrize(
    ("name", "advice"), [("propper", "did you mean proper?"), ("\x1b", "`edgecolor rules` lists")]
)
def test_an_unknown_rule_is_bad_usage(name, advice):
    result = rules(name)
    assert (result.exit_code, advice in result.stderr, "\x1b" in result.stderr) == (2, True, False)
