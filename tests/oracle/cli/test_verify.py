import json

import pytest
from click.testing import CliRunner

from edgecolor.cli.main import main
from tests.oracle.cli.test_color import run

TRIANGLE = "a b\nb c\nc a\n"
RIGHT = "b a 0\nc a 2\nb c 1\n"


@pytest.fixture
def verify(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def verify(graph, coloring, *options):
        (tmp_path / "graph").write_text(graph)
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


def test_stdin_serves_only_one_of_the_two():
    assert "both come from stdin" in run("verify", "-", "-", stdin="").stderr
