"""Following the advice in a message gives the right graph, or the right coloring."""

import json
import re
from pathlib import Path

import pytest

from tests.oracle.cli.test_color import run
from tests.support.compression import gzipped

PATH = "1-2 2-3"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def color(name, content, *options):
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return run("color", name, "--json", *options)


def edges_of(result):
    assert result.exit_code == 0, result.stderr
    return " ".join(f"{u}-{v}" for u, v, _ in json.loads(result.stdout)["coloring"])


@pytest.mark.parametrize(
    ("name", "content", "advice", "expected"),
    [
        ("g.col", "e 1 2\ne 2 3\n", "--format edgelist --columns 2,3", PATH),
        ("g", "# x\ne 1 2\ne 2 3\n", "--format edgelist --columns 2,3", PATH),
        ("g.col", "1 2\n2 3\n", "--format edgelist", PATH),
        ("g.gr", "a b\nc d\n", "--format edgelist", "a-b c-d"),
        ("g", "from to\nfrom a\na to\n", "--header", "from-a a-to"),
        ("g", "from to\nfrom a\na to\n", "--no-header", "from-to from-a a-to"),
        ("g", "wer,wen\nann,bob\nbob,cy\n", "--header", "ann-bob bob-cy"),
        ("g", "3 2\n1 2 9\n2 3 9\n", "--header", PATH),
        ("g", "x,y\n1,2\n", "--no-header", "x-y 1-2"),
        ("g", "a,b\n1,1,2\n2,2,3\n", "--header --columns 2,3", PATH),
        ("g", "a,b\n1,2,7\n2,3,7\n", "--header --columns 1,2", PATH),
        ("g", "Title\na,b\n1,1,2\n2,2,3\n", "--header --columns 2,3", PATH),
        ("g", "1 2\n2 3 old friend\n", "--columns 1,2", PATH),
        ("g", "0 1 1\n1 0 0\n1 0 0\n", "--columns 1,2", "0-1"),
        ("g", "who,whom\n1,2\n2,3,5\n3,4,5,6\n", "--columns 1,2", PATH + " 3-4"),
        ("g", "4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "--columns 1,2", "4-6 2-3 1-3 1-2"),
        ("g", "a b red,green\nb c red,blue\n", "--separator space", "a-b b-c"),
        ("g", "a,b,x;y\n", "--separator semicolon", "a,b,x-y"),
        ("g", "(1,2),3\n", "--separator comma", "(1-2)"),
        ("g.adjlist", "1 2\n2 3\n", "--format edgelist", PATH),
        ("g", "1 2\n2 1\n", "--multigraph", "1-2 2-1"),
        ("g", "1 1\n1 2\n", "--bipartite", "r1-c1 r1-c2"),
        ("g", "0 0 2\n", "--matrix", "r1-c3 r1-c3"),
    ],
)
def test_the_options_that_a_message_spells_out(name, content, advice, expected):
    assert re.search(rf"(?<!\w){advice}(?![\w-]| --)", color(name, content).stderr)
    assert edges_of(color(name, content, *advice.split())) == expected


@pytest.mark.parametrize(
    ("name", "content", "option", "value", "expected"),
    [
        ("g", "Id,Label,x\n1,a,2\n2,b,3\n", "--columns", "Id,x", PATH),
        ("g", 'type,"a, b",c\n7,1,2\n7,2,3\n', "--columns", '"a, b",c', PATH),
        ("g", "node1,node2,from,to\n1,2,8,9\n2,3,8,9\n", "--columns", "1,2", PATH),
        ("g", "a,b,2\n", "--multiplicity", "3", "a-b a-b"),
        ("g", "Киев b\n".encode("cp1251"), "--encoding", "cp1251", "Киев-b"),
    ],
)
def test_the_options_that_a_message_asks_a_value_for(name, content, option, value, expected):
    assert option in color(name, content).stderr
    assert edges_of(color(name, content, option, value)) == expected


@pytest.mark.parametrize(
    ("content", "advice", "edited", "expected"),
    [
        ("c x\ne 1 2\ne 2 3\n", "add one that gives", "c x\np edge 3 2\ne 1 2\ne 2 3\n", PATH),
        ("a b\nNew York b\n", "in double quotes", 'a b\n"New York" b\n', "a-b New York-b"),
        ("a,b\n%c,d\n", "in double quotes", 'a,b\n"%c",d\n', "a-b %c-d"),
        ("graph { 1a -- b }", "in double quotes", 'graph { "1a" -- b }', "1a-b"),
        ("a,b # x\n", "a line of its own", "# x\na,b\n", "a-b"),
        ("[[0,1,1],[1,0,0],[1,0,0]]", '{"edges"', '{"edges": [[0,1,1],[1,0,0],[1,0,0]]}', "0-1"),
        (gzipped(b"1 2\n" * 2**18) * 64, "unpack it", "1 2\n", "1-2"),
    ],
    ids=range(7),
)
def test_the_edits_that_a_message_asks_for(content, advice, edited, expected):
    assert advice in color("g", content).stderr
    assert edges_of(color("g", edited)) == expected


def test_a_coloring_whose_header_names_a_vertex():
    Path("g").write_text("a b\nb c\n")
    Path("c").write_text("a,z,slot\na,b,Mo\nb,c,Tu\n")
    assert "give its names to --coloring-columns" in run("verify", "g", "c").stderr
    assert run("verify", "g", "c", "--coloring-columns", "a,z,slot").exit_code == 0


def test_a_file_with_dimacs_comments_is_not_advised_to_be_an_edge_list():
    for content in ("c by me\ne 1 2\ne 2 3\n", "c by me\n1 2\n2 3\n"):
        assert "--format" not in color("g.col", content).stderr


@pytest.mark.parametrize(
    ("content", "advice", "edited", "options"),
    [
        ("0 1 5 1\n1 2 5 2\n", "--coloring-columns", None, "--coloring-columns 1,2,4"),
        ("w,x,y,z\n0,1,5,1\n1,2,5,2\n", "--coloring-columns", None, "--coloring-columns 1,2,4"),
        ("x,y,z,color\n0,1,5,1\n1,2,5,2\n", "--coloring-c", None, "--coloring-columns x,y,color"),
        (
            "0 1 синий\n1 2 белый\n".encode("cp1251"),
            "--coloring-e",
            None,
            "--coloring-encoding cp1251",
        ),
        ("1:1\n1:2\n", "the header 'color'", "color\n1:1\n1:2\n", ""),
        ("0 1 dark red\n1 2 x\n", "quote names", '0 1 "dark red"\n1 2 x\n', ""),
    ],
)
def test_advice_about_a_coloring(content, advice, edited, options):
    Path("c").write_bytes(content if isinstance(content, bytes) else content.encode())
    refused = run("verify", "P3", "c")
    assert (refused.exit_code, advice in refused.stderr) == (2, True)
    if edited:
        Path("c").write_text(edited)
    assert "complete; 2 colors used" in run("verify", "P3", "c", *options.split()).stdout
