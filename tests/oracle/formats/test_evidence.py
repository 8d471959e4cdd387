"""A header and the ends are read on evidence, and where there is none the user is asked."""

import re
from collections import Counter

import pytest

from edgecolor import InputError
from edgecolor.conform.instance import Instance
from edgecolor.conform.saved import save_input
from edgecolor.formats import read_graphs
from tests.oracle.formats.files import edges, notes, read, read_all
from tests.oracle.formats.generated_tables import generate


def answers(question):
    """The keywords that stand for each answer that a question offers."""
    for flags in re.findall(r"(?m)^  (--.*?)  ", str(question)):
        header = {"header": "--no-" not in flags} if "header" in flags else {}
        columns = re.search(r"--columns (\S+)", flags)
        yield header | ({"columns": columns[1].split(",")} if columns else {})


def outcome(table):
    try:
        found = read(table.text, "pairs.csv")
    except InputError as question:
        readings = [edges(table.text, "pairs.csv", **answer) for answer in answers(question)]
        assert len(readings) > 1, table.text
        return "asked" if table.edges in readings else "asked amiss"
    listed = found.graph.labeled_edges()
    if listed == table.edges:
        return "right"
    assert len(found.records) >= len(table.edges), f"an edge was dropped from {table.text!r}"
    assert found.notes, f"misread in silence: {table.text!r}"
    return "misread"


@pytest.mark.parametrize("count", [1000, pytest.param(30_000, marks=pytest.mark.deep)])
def test_generated_tables(count):
    outcomes = Counter(outcome(generate(seed)) for seed in range(count))
    assert outcomes["right"] >= 0.8 * count
    assert outcomes["misread"] + outcomes["asked amiss"] < 0.03 * count


TRIANGLE = "Ajax,Brest\nBrest,Celta\nCelta,Ajax\n"
ONE_ROUND = "Ann,Bob\nCy,Dee\nEve,Finn\nGus,Hal\n"


@pytest.mark.parametrize(
    ("first", "rows"),
    [
        ("Heim,Gast", TRIANGLE),
        ("Team A,Team B", TRIANGLE),
        ("teacher,class", "Ada,7a\nAda,7b\nBen,7a\n"),
        ("első,második", ONE_ROUND),
        ("u,v", "A,B\nB,C\n"),
        ("i,j", ONE_ROUND),
        ("a,b,edge_weight", "a,c,1\nb,c,2\n"),
        ("küldő,címzett", "a@x.org,b@x.org\nc@x.org,d@x.org\ne@x.org,f@x.org\n"),
        ("Gospodarze,Goście", "White,Silva\nPatel,Kim\nChen,Dubois\n"),
        ("Profesor,Grupo", "Ada,5A\nBen,5C\nCy,6A\n"),
        ("#,Local,Visitante", "1,Ann,Bob\n2,Cy,Dee\n"),
        ("Első,Második,Dátum", ONE_ROUND.replace("\n", ",Sep 7\n")),
        ("5 6", "0 1\n0 2\n0 3\n1 2\n1 3\n2 4\n"),
    ],
)
def test_a_header_on_evidence(first, rows):
    assert edges(f"{first}\n{rows}") == edges(rows, header=False)


@pytest.mark.parametrize(
    "text",
    [
        "Team C,Team D\nTeam E,Team F\nTeam A,Team B\nTeam G,Team H\n",
        "Team A,Team B\nTeam C,Team D\n",
        "up,down\nleft,right\nin,out\n",
        "v1,v2\nv3,v4\nv4,v5\nv5,v3\n",
        "Ajax,gast\n" + TRIANGLE,
        "7,8\n" + TRIANGLE,
        "PSV,AZ\n" + ONE_ROUND,
        "Silva,de Vries\n" + ONE_ROUND,
        "Ann,Bob,home\nCy,Dee,away\nEve,Finn,away\n",
        "Ada,7a,Math\nAda,7a,Art\nBen,7a,PE\n",
        "0 1 e0\n0 2 e1\n0 3 e2\n0 4 e3\n",
        "v0 v1 e0\nv0 v2 e1\nv0 v3 e2\nv0 v4 e3\n",
        "0 6 7\n0 6 2\n1 4 3\n1 7 6\n",
        "100 118 353\n101 111 118\n101 112 111\n",
        "Ann,20,1.0\nBob,23,0.25\nAnn,13,2.25\nKim,17,1.25\n",
        "Ada,7a,\nBen,7b,Ada\nCy,7a,\n",
        "sw1,sw2,eth0,eth1\nsw1,sw3,eth1,eth2\nsw1,sw4,eth2,eth3\n",
        "12,14,eth0,eth0\n18,14,eth1,eth2\n12,26,eth2,eth1\n18,26,eth0,eth1\n",
        "Room 6,10.0.0.6,0.5\nRoom 5,10.0.0.6,2.0\nRoom 6,10.0.0.4,1.25\n",
        "101 7 2\n102 8 3\n103 7 1\n",
        "Ajax,Brest\nReal Madrid,Man City\nWest Ham,Le Mans\nSt Ives,Den Haag\n",
        "101,Ann,Math\n102,Ben,Art\n",
        "Ada,Ben,Eve\nCy,Dan,Ada\nEve,Fay,Cy\n",
        "1 101 5\n2 102 3\n3 101 1\n4 103 2\n",
        "0 1 5\n0 2 3\n0 3 1\n0 4 2\n",
        "1 2 1082040961\n1 2 1082040999\n2 3 1082041002\n",
        "1 5 9\n2 6 4\n3 7 1\n4 8 2\n",
        f"Dee,Eve\n{TRIANGLE}".replace("\n", ",2024-05-01\n"),
        f"Dee,Eve\n{TRIANGLE}".replace("\n", ",North\n"),
        "Ada,Ben,Court 1\nAda,Cy,2\nBen,Dee,1\n",
        "Ann,Bob,TBD\nCy,Dee,2\nEve,Finn,1\n",
        "Ada,7a,Math\nAda,7b,Art\nBen,7a,PE\n",
        "101,104,6,102\n106,108,7,101\n",
        "0,7a,C03\n0,7b,C03\n1,7a,B14\n",
        "0 1 2\n0 2 3\n0 3 1\n",
    ],
)
def test_every_row_is_an_edge_between_its_first_two_cells(text):
    rows = [tuple(row.split("," if "," in row else " ")[:2]) for row in text.splitlines()]
    assert edges(text, multigraph=True) == rows


@pytest.mark.parametrize(
    ("text", "first"),
    [
        ("Round,White,Black\n1,Ann,Bob\n1,Cy,Dee\n2,Ann,Cy\n", ("Ann", "Bob")),
        ("Date,Visiting team,Home team,Site\nSep 7,Ann,Bob,X\nSep 7,Cy,Dee,Y\n", ("Ann", "Bob")),
        ("North,Ann,3,Bob,1\nEast,Bob,0,Cy,0\n", ("Ann", "Bob")),
        ("Ann,Bob,Ann\nBob,Cy,Cy\nCy,Ann,Ann\n", ("Ann", "Bob")),
        ("2025-09-01,Ann,7a\n2025-09-02,Ann,7b\n", ("Ann", "7a")),
        ("1,Ann,Bob\n2,Cy,Dee\n", ("Ann", "Bob")),
        ("Ego,Alter,Label,Value\n1,5,weak,0.3\n1,6,strong,0.6\n", ("1", "5")),
        ("id,Crew,Vessel,Where\n0,Hugo,5a,The Oval\n1,Hugo,6a,Old Gym\n", ("Hugo", "5a")),
        ("06 Nov 2023|a|k\n07 Nov 2023|k|e\n", ("a", "k")),
        ("id,boss,remark,age\nbob,ann,new,30\ncy,bob,old,40\n", ("bob", "ann")),
        ("who,whom,name\nann,bob,x\nbob,cy,y\n", ("ann", "bob")),
        ("".join(f"e{n},g{n // 2},g{min(n + 1, 5)}\n" for n in range(11)), ("g0", "g1")),
        ("D|C\nA|B\n", ("D", "C")),
        ("1,Sep 7,Ann,Bob\n1,Sep 7,Cy,Dee\n", ("Ann", "Bob")),
        ("2025-09-01,2pm,Ann,101\n2025-09-01,7:30pm,Ann,102\n", ("Ann", "101")),
        ("#,Round,Local,Visitante\n1,1,12,11\n2,1,14,16\n", ("12", "11")),
        ("teacher,group,Wynik,hours\nAnn,7a,2-2,3\nAnn,7b,0-1,1\n", ("Ann", "7a")),
        ("Person,Partner,court\n101,102,102\n103,104,101\n", ("101", "102")),
        ("teacher,class,start,end\nAnn,7a,9:00,9:45\nAnn,7b,9:45,10:30\n", ("Ann", "7a")),
        ("teacher,class,cover,hours\nAnn,7a,Bob,2\nBob,7b,Cy,1\n", ("Ann", "7a")),
        ("teacher,class,subject,hours\nAnn,7a,Math,2\nAnn,7b,Art,1\n", ("Ann", "7a")),
    ],
)
def test_the_ends_on_evidence(text, first):
    assert edges(text)[0] == first


@pytest.mark.parametrize(
    ("text", "options", "readings"),
    [
        ("Ann,Bob\n" + TRIANGLE, {}, ["Ann-Bob", "Ajax-Brest"]),
        ("Pemain 1,Pemain 2\n" + ONE_ROUND, {}, ["Pemain 1-Pemain 2", "Ann-Bob"]),
        (
            "Team A,Team B,Venue\nTeam C,Team D,Court 1\n",
            {},
            ["Team A-Team B", "Team A-Venue", "Team B-Venue", "Team C-Team D"],
        ),
        ("North,3,6\nNorth,3,8\nEast,6,8\n", {}, ["North-3", "3-6"]),
        ("1,7,2\n2,7,3\n3,7,4\n4,7,5\n5,7,6\n6,7,8\n7,7,9\n", {}, ["1-7", "7-2"]),
        ("teacher,class,start,end\nAnn,7a,1,2\nAnn,7b,2,3\n", {}, ["Ann-7a", "1-2"]),
        ("Court 3,Uma,Dave\nCourt 1,Al,Fay\n", {}, ["Court 3-Uma", "Uma-Dave", "Court 3-Dave"]),
        ("Mon,Uma,Dave\nMon,Al,Fay\n", {}, ["Mon-Uma", "Uma-Dave", "Mon-Dave"]),
        ("3 2\n0 1\n1 2\n", {}, ["3-2", "0-1"]),
        ("1,Ann,Bob\n1,Cy,Dee\n", {}, ["1-Ann", "Ann-Bob"]),
        (
            "subject,teacher,class,n\nMath,Ada,7a,2\nArt,Ada,7b,1\n",
            {"multiplicity": "n"},
            ["Math-Ada", "Ada-7a", "Math-7a"],
        ),
    ],
)
def test_a_question_offers_each_reading(text, options, readings):
    with pytest.raises(InputError, match="say which you mean") as asked:
        read(text, **options)
    found = [edges(text, **options, **answer)[0] for answer in answers(asked.value)]
    assert list(map("-".join, found)) == readings


@pytest.mark.parametrize(
    "text", ["1 1 0 0 1\n1 1 1 0 0\n1 0 1 1 1\n", ",x,y,z\nAda,2,1,0\nBen,1,0,3\n"]
)
def test_a_matrix_is_not_taken_for_edges(text):
    with pytest.raises(InputError, match=r"(?s)--matrix .*--columns 1,2"):
        read(text)


def test_graph6_may_have_a_bar_on_every_line():
    assert [each.format for each in read_all("D|C\nD|c\n")] == ["graph6"] * 2


def test_a_line_of_sizes_is_noted_as_such():
    assert "the numbers of vertices and edges" in notes("3 3\n0 1\n1 2\n0 2\n")


def test_an_unsymmetric_matrix_gets_a_note():
    banner = "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n"
    assert "--matrix" in notes(banner + "1 1\n")
    assert "--matrix" not in notes(banner + "2 1\n")
    assert edges(banner + "1 1\n", bipartite=True) == [("r1", "c2"), ("r1", "c1")]


@pytest.mark.parametrize("text", ["1 1\n1 2\n", "1 1 2\n1 2 3\n", "1 1 1 4\n1 2 1 5\n"])
def test_two_sides_make_a_loop_an_edge(text):
    assert edges("% bip\n" + text) == edges(text, bipartite=True) == [("r1", "c1"), ("r1", "c2")]


@pytest.mark.parametrize("graph", [Instance(5, ((0, 1), (1, 2))), Instance(2, ()), Instance(0, ())])
def test_an_input_that_conform_saved_is_its_graph(graph, tmp_path):
    (found,) = read_graphs(save_input(graph, "proper", tmp_path))
    assert found.graph.labeled_edges() == [(str(u), str(v)) for u, v in graph.edges]
    assert len(found.graph.labels) == graph.vertices
