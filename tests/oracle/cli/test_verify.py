import json
import re
from pathlib import Path

import networkx as nx
import pytest
from click.testing import CliRunner

import edgecolor
from edgecolor.cli.main import main
from tests.oracle.cli.test_color import run

TRIANGLE = "a b\nb c\nc a\n"
APART = "Ann,Bob\nCy,Dee\nDee,Eve\nEve,Cy\n"
REST = "Cy,Dee,1\nDee,Eve,2\nEve,Cy,3\n"
LESSONS = "subject,teacher,class\nMath,Ada,7a\nArt,Ada,7b\nPE,Ben,7a\n"
VENUES = "gym,Ann,7a\nhall,Ann,7b\ngym,Bob,7b\n"
RIGHT = "b a 0\nc a 2\nb c 1\n"


@pytest.fixture
def verify(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def verify(graph, coloring, *options):
        (tmp_path / "graph").write_text(graph, encoding="utf-8")
        return run("verify", "graph", "-", *options, stdin=coloring)

    return verify


def rules(result):
    return sorted({violation["rule"] for violation in json.loads(result.stdout)["violations"]})


def test_the_verdict_says_how_the_graph_was_read(verify):
    result = verify(TRIANGLE + "b a\nc c\n", RIGHT)
    assert result.exit_code == 0
    assert result.stdout.splitlines() == [
        "OK: the coloring is proper and complete; 3 colors used, 3 allowed.",
        "Read graph (edgelist) as a simple graph: 3 vertices, 3 edges, Δ = 2, "
        "1 repeated record merged, 1 loop dropped.",
    ]


def test_the_bound_is_written_like_the_other_counts(verify):
    assert "3 colors used, 1,500 allowed." in verify(TRIANGLE, RIGHT, "--bound", "1500").stdout


@pytest.mark.parametrize(
    ("coloring", "options", "rule", "named"),
    [
        ("a b 1\nb c 1\nc a 2\n", [], "proper", "a-b"),
        ("a b 1\nb c 2\n", [], "complete", "c-a"),
        (RIGHT, ["--bound", "delta"], "color-bound", "3"),
        (RIGHT, ["--bound", "2"], "color-bound", "3"),
        (RIGHT + "a z 1\n", [], "unknown-edge", "a-z"),
        (RIGHT + "a b 7\n", [], "conflicting-colors", "a-b"),
    ],
)
def test_each_fault_alone_is_exit_1_under_its_rule(verify, coloring, options, rule, named):
    result = verify(TRIANGLE, coloring, "--json", *options)
    record = json.loads(result.stdout)
    assert (result.exit_code, record["ok"], rules(result)) == (1, False, [rule])
    assert named in record["violations"][0]["message"]
    assert record["violations"][0]["witness"]
    assert verify(TRIANGLE, coloring, *options).stdout.startswith("WRONG: 1 fault")


def test_every_kind_of_fault_is_reported_at_once(verify):
    result = verify(TRIANGLE, "a b 1\nb c 1\nb a 2\nx y 1\n", "--json", "--bound", "0")
    expected = ["color-bound", "complete", "conflicting-colors", "proper", "unknown-edge"]
    assert rules(result) == expected


def test_long_lists_are_capped_and_counted(verify):
    strangers = RIGHT + "".join(f"x {i} 1\n" for i in range(100))
    record = json.loads(verify(TRIANGLE, strangers, "--json").stdout)
    assert (len(record["violations"]), record["omitted"]) == (20, {"unknown-edge": 80})
    assert "unknown-edge: 80 more" in verify(TRIANGLE, strangers).stdout


def test_a_label_cannot_drive_the_terminal(verify):
    result = verify("\x1b]0;x\x07 b\n", "")
    assert result.exit_code == 1
    assert result.stdout.replace("\n", "").isprintable()


def test_the_verdict_survives_a_legacy_code_page():
    result = CliRunner(charset="cp1252").invoke(main, ["verify", "K2", "-"], input="1\n")
    assert result.exit_code == 0
    assert "Δ = 1" in result.stdout_bytes.decode()


def test_one_wrong_coloring_among_many_is_exit_1(verify):
    assert verify("Bw\nBw\n", "[1, 1, 2]\n[1, 2, 3]\n").exit_code == 1


@pytest.mark.parametrize(
    ("graph", "coloring", "options", "cause"),
    [
        (TRIANGLE, "1\n2\n", [], "stdin: it lists 2 colors"),
        (TRIANGLE, RIGHT, ["--bound", "many"], "'many' is not delta"),
        (TRIANGLE, RIGHT, ["--coloring-format", "json"], "stdin, line 1"),
        ("Bw\nBw\n", "[1, 2, 3]", [], "no coloring for graph 2"),
        ("Bw\n", "[1, 2, 3]\n[1, 2, 3]\n", [], "coloring 2 has no graph"),
    ],
)
def test_what_cannot_be_judged_is_exit_2(verify, graph, coloring, options, cause):
    result = verify(graph, coloring, *options)
    assert result.exit_code == 2
    assert cause in result.stderr


@pytest.mark.parametrize(
    ("color", "options", "rule", "noted"),
    [
        (2**64 - 1, [], "complete", "read as uncolored"),
        (2**64 - 1, ["--palette", "any"], None, ""),
        (-1, [], None, "-1 was read as a color"),
        (-1, ["--palette", "from-0"], "complete", ""),
        (1, ["--palette", "from-1"], "complete", ""),
        (3, ["--palette", "from-0"], "palette", ""),
    ],
)
def test_which_integers_are_colors(verify, color, options, rule, noted):
    result = verify("0 1\n1 2\n", f"0 1 0\n1 2 {color}\n", "--json", *options)
    assert rules(result) == ([rule] if rule else [])
    assert noted in result.stderr
    assert len(json.loads(result.stdout)["coloring_notes"]) == bool(noted)


@pytest.mark.parametrize(("bound", "colors"), [("Δ+μ", 3), ("delta+mu", 3), ("Shannon", 3)])
def test_the_other_bounds(verify, bound, colors):
    assert json.loads(verify(TRIANGLE, RIGHT, "--json", "--bound", bound).stdout)["bound"] == colors


SQUARE = "0 1\n1 2\n2 3\n3 0\n"
OPTIMAL = "--bound", "optimal"


def with_certificate(text):
    Path("proof.json").write_text(text)
    return *OPTIMAL, "--certificate", "proof.json"


def test_an_optimal_coloring_comes_with_its_reason(verify):
    result = verify(TRIANGLE, RIGHT, *OPTIMAL)
    assert result.exit_code == 0
    assert "3 colors used, the fewest possible: these 3 vertices hold 3 edges" in result.stdout


def test_a_coloring_that_is_not_optimal_comes_with_a_better_one(verify):
    result = verify(SQUARE, "1\n2\n1\n3\n", *OPTIMAL)
    assert result.exit_code == 1
    assert ": 0-1 2-3\n" in result.stdout
    better = json.loads(verify(SQUARE, "1\n2\n1\n3\n", *OPTIMAL, "--json").stdout)["better"]
    assert verify(SQUARE, json.dumps(better), "--bound", "2").exit_code == 0


def test_an_open_question_is_exit_2_until_a_certificate_settles_it(verify):
    edges = list(nx.petersen_graph().edges)
    graph, best = "".join(f"{u} {v}\n" for u, v in edges), edgecolor.minimize(edges)
    arguments = graph, json.dumps(best.colors), "--effort", "0"
    result = verify(*arguments, *OPTIMAL)
    assert (result.exit_code, result.stdout) == (2, "")
    assert "undecided" in result.stderr
    assert json.loads(verify(*arguments, *OPTIMAL, "--json").stdout)["ok"] is None
    for document in (best.certificate, {"colors": best.colors, "certificate": best.certificate}):
        assert verify(*arguments, *with_certificate(json.dumps(document))).exit_code == 0


def test_a_certificate_may_spell_a_name_in_another_way(verify):
    options = with_certificate('{"version": 1, "kind": "odd-set", "vertices": [0, 1, "e\\u0301"]}')
    result = verify("0 1\n1 é\né 0\n", "1\n2\n3\n", *options)
    assert (result.exit_code, result.stderr) == (0, "")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('{"version": 1, "kind": "degree", "vertex": "z"}', "certificate was rejected"),
        ('{"version": 1, "kind": "odd-set", "vertices": [[], {}]}', "certificate was rejected"),
        ('{"version": 1, "kind": "odd', "truncated"),
        ("null", "a certificate is a JSON object"),
        ('{"certificate": null}', "a certificate is a JSON object"),
        ("", "empty"),
    ],
)
def test_a_bad_certificate_is_exit_2(verify, text, cause):
    result = verify(TRIANGLE, RIGHT, *with_certificate(text))
    assert (result.exit_code, result.stdout) == (2, "")
    assert cause in result.stderr


def test_each_graph_needs_its_certificate_and_the_bound(verify):
    options = with_certificate('{"version": 1, "kind": "odd-set", "vertices": [0, 1, 2]}')
    assert "no certificate for graph 2" in verify("Bw\nBw\n", "[1,2,3]\n[1,2,3]", *options).stderr
    assert "only --bound optimal" in verify(TRIANGLE, RIGHT, *options[2:]).stderr


@pytest.mark.parametrize(
    ("graph", "coloring", "code"),
    [
        ("Team C,Team D\nTeam E,Team F\nTeam A,Team B\nTeam G,Team H\n", "Team G,Team H,1\n", 1),
        ("a b\nc d\n", "c d 1\n", 1),
        (APART, "Ann,Bob,1\n" + REST, 0),
        (APART, "1\n1\n2\n3\n", 0),
        (APART, REST.replace("3", "2"), 1),
        (LESSONS, "Ada 7a 1\nAda 7b 2\nBen 7a 2\n", 0),
        (LESSONS, "Ada 7a 1\nAda 7b 2\nBen 7a 1\n", 1),
        (TRIANGLE, "a b 3.1\nb c 3.10\nc a 3.1\n", 1),
        ("a b\nc d\n", "a b 3.1\nc d 3.10\n", 0),
        ("a b\nb c\nc d\n", "slot\n1\n2\n", 2),
        ("a b\nb c\nc d\n", "Färg\nMon\nTue\n", 2),
        ("a b\nc d\ne f\n", "Shift\nred\nred\n", 2),
        ("a b\nb c\nc d\n", "-\nred\ngreen\n", 1),
        ("a b\nb c\nc d\n", "None\n1\n2\n", 1),
        ("a b\nb c\nc d\n", "Red\ngreen\nRed\n", 0),
        ("a b\nb c\n", "Runde,Heim,Gast\n1,a,b\n2,b,c\n", 0),
        (VENUES, "Ann,7a,1\nAnn,7b,1\nBob,7b,2\n", 1),
    ],
)
def test_a_verdict_that_every_reading_left_would_give(verify, graph, coloring, code):
    assert verify(graph, coloring).exit_code == code


@pytest.mark.parametrize(
    ("graph", "coloring"),
    [
        (APART, REST),
        (APART, "1\n2\n3\n"),
        ("Első,Második\nCy,Dee\nDee,Eve\n", "Cy,Dee,1\nDee,Eve,2\n"),
        ("White,Black\nSmith,Jones\n", "White,Black,1\nSmith,Jones,1\n"),
        (LESSONS, "1\n2\n1\n"),
        (VENUES, "Ann,7a,1\nAnn,7b,2\nBob,7b,1\n"),
        ("1,11,13\n2,11,14\n3,15,16\n", "11 13 1\n11 14 2\n15 16 1\n"),
        (VENUES, "1,Ann,7a\n2,Ann,7b\n1,Bob,7b\n"),
        (TRIANGLE, "a b 3.1\nb c 3.10\nc a 3.2\n"),
        (TRIANGLE, "1 a b\n2 b c\n3 c a\n"),
    ],
)
def test_a_verdict_that_a_reading_would_reverse_is_a_question(verify, graph, coloring):
    asked = verify(graph, coloring)
    assert (asked.exit_code, asked.stdout) == (2, "")
    answers = re.findall(r"(?m)^  (--.*?)  (.*)", asked.stderr)
    passes = [verify(graph, coloring, *options.split()).exit_code == 0 for options, _ in answers]
    assert passes == [outcome.endswith("OK") for _, outcome in answers]
    assert set(passes) == {True, False}


def test_a_first_word_that_could_head_the_colors_gets_a_note(verify):
    assert "'shift' on line 1" in verify("a b\nc d\ne f\n", "shift\nred\nred\n").stderr
    assert not verify(TRIANGLE, "red\ngreen\nblue\n").stderr


def test_a_certificate_for_the_edges_in_another_order(verify):
    record = run("minimize", "petersen", "--json").stdout
    rows = [f"{u} {v} {color}\n" for u, v, color in json.loads(record)["coloring"]]
    Path("coloring").write_text("".join(rows))
    Path("graph").write_text("".join(rows[1::2] + rows[::2]))
    for text in (record, json.dumps(json.loads(record)["certificate"])):
        result = run("verify", "graph", "coloring", *with_certificate(text))
        assert result.exit_code == 2
        assert "the order differs" in result.stderr
        assert "Did you mean" not in result.stderr


def test_stdin_serves_only_one_of_the_two():
    assert "both come from stdin" in run("verify", "-", "-", stdin="").stderr
