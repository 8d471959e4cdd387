import pytest

from edgecolor.base.errors import InputError
from edgecolor.formats import read_graphs
from tests.oracle.formats.files import edges, notes, read

PATH = [("ann", "bob"), ("bob", "cy")]

SPELLINGS = {
    "spaces": "ann bob\nbob cy\n",
    "no final newline": "ann bob\nbob cy",
    "comments": "# one, two\n% three\n// four\nann bob # five\n\n  \nbob cy\n",
    "weights": "ann bob 1.5\nbob cy 2\n",
    "decimal commas": "ann bob 1,5\nbob cy 2,5\n",
    "one decimal comma": "ann bob 1\nbob cy 2,5\n",
    "worded column": "ann bob friend\nbob cy foe\n",
    "dicts": "ann bob {'weight': 1, 'kind': 'a b'}\nbob cy {}\n",
    "dicts after commas": "ann,bob,{'weight': 1, 'x': 2}\nbob,cy,{}\n",
    "quotes": '"ann" \'bob\'\nbob "cy"\n',
    "arrows": "ann -> bob\nbob -- cy\n",
    "dashes": "ann - bob\nbob – cy\n",
    "other arrows": "ann → bob\nbob => cy\n",
    "lists": "ann bob [1, 2]\nbob cy [3, 4]\n",
    "commas in comments": "ann bob # x, y\nbob cy # z, w\n",
    "settings": "ann bob w=1;c=2\nbob cy w=1;c=3\n",
    "JSON dicts": 'ann bob {"w": 1, "c": 2}\nbob cy {"w": 1, "c": 3}\n',
    "a tab, then a dict": "ann\tbob {}\nbob\tcy {'w': 1}\n",
    "times after the ends": "node1,node2,start,end\nann,bob,1,2\nbob,cy,3,4\n",
    "prose in a comment": "# source to target\nann bob 7\nbob cy 8\n",
    "aligned tabs": "ann\t\tbob\nbob\tcy\n",
    "tabs and spaces": "ann\tbob\nbob cy\n",
    "commas": "ann,bob\nbob,cy\n",
    "padded commas": " ann , bob \nbob,\tcy\n",
    "bars": "ann|bob\nbob|cy\n",
    "semicolons": "ann;bob;1,5\nbob;cy;2,5\n",
    "declared separator": "sep=;\nann;bob\nbob;cy\n",
    "empty rows and margin": ",,\n,ann,bob\n,,\n,bob,cy\n,,\n",
    "header": "source target\nann bob\nbob cy\n",
    "header in capitals": '"SOURCE" , Target \nann,bob\nbob,cy\n',
    "header with nouns": "FromNodeId\tToNodeId\nann\tbob\nbob\tcy\n",
    "short header": "u,v\nann,bob\nbob,cy\n",
    "numbered header": "node_1,node_2\nann,bob\nbob,cy\n",
    "columns in any position": "weight,target,note,source\n1,bob,,ann\n2,cy,x y,bob\n",
    "unknown header over numbers": "who,whom,years\nann,bob,1\nbob,cy,2\n",
    "pandas index": ",who,whom,years\n0,ann,bob,1\n1,bob,cy,2\n",
    "title": "Who knows whom\n\nsource,target\nann,bob\nbob,cy\n",
    "title of two words": "My graph\nsource target\nann bob\nbob cy\n",
    "title without header": "Friends,\nann,bob\nbob,cy\n",
    "export details": "Exported by;Dee\nRows;2\n;\nFrom;To\nann;bob\nbob;cy\n",
    "header in a comment": "# weight,source,target\n1,ann,bob\n2,bob,cy\n",
    "comment that is no header": "# Format: from to\nann bob 1\nbob cy 2\n",
    "pandas index over words": ",who,whom\n0,ann,bob\n1,bob,cy\n",
    "pandas without names": ",0,1\n0,ann,bob\n1,bob,cy\n",
    "pandas index of words": ",who,whom\nm1,ann,bob\nm2,bob,cy\n",
    "prose as wide as the header": "source,target\n# by Dee, in May\nann,bob\nbob,cy\n",
    "numbered rows": "id,ann,x\n1,ann,bob\n2,bob,cy\n",
    "row numbers under a hash": "#,source,target\n1,ann,bob\n2,bob,cy\n",
    "exact names beside others": "Source,source,target\nweb,ann,bob\nweb,bob,cy\n",
    "semicolons in a later cell": "ann,bob,x;y;z;w\nbob,cy,p;q\n",
    "commas in a later cell": "ann;bob;x,y,z,w\nbob;cy;p,q\n",
    "repeated header": "source,target\nann,bob\nsource,target\nbob,cy\n",
}


@pytest.mark.parametrize("text", SPELLINGS.values(), ids=SPELLINGS)
def test_every_spelling_gives_the_same_graph(text):
    assert edges(text) == PATH


@pytest.mark.parametrize("name", ["g.csv", "g.CSV", "g.tsv", "g.txt"])
@pytest.mark.parametrize("separator", ",;\t")
def test_the_separator_is_told_by_content_whatever_the_extension(name, separator):
    text = "source,target\nNew York,Rome\n".replace(",", separator)
    assert edges(text, name) == [("New York", "Rome")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("01 1\n1 1.0\n", [("01", "1"), ("1", "1.0")]),
        ("a A\nNA nan\n", [("a", "A"), ("NA", "nan")]),
        ('"New York" "a \\"b\\""\n', [("New York", 'a "b"')]),
        ('"C:\\new" it\'s\n', [("C:\\new", "it's")]),
        ('"Doe, J"," x ""y"""\n', [("Doe, J", ' x "y"')]),
        ('"two\n# lines",b\n', [("two\n# lines", "b")]),
        ("(0, 0) (0, 1) {}\n", [("(0, 0)", "(0, 1)")]),
        ("(0, 0),(0, 1),{'w': 1, 'x': 2}\n", [("(0, 0)", "(0, 1)")]),
        (":(,(a\n", [(":(", "(a")]),
        ("% bip unweighted\n% 2 2 1\n1 1 \n2 1 \n", [("r1", "c1"), ("r2", "c1")]),
        ("% sym unweighted\n% 1 2 2\n1 2 \n", [("1", "2")]),
        ("0 1 1\n2 0 2\n1 2 0\n", [("0", "1"), ("2", "0"), ("1", "2")]),
        ("0,0 0,1\n0,1 1,1\n", [("0,0", "0,1"), ("0,1", "1,1")]),
        ("2,3,0.45\n3,5,0.61\n4,5,0.44\n", [("2", "3"), ("3", "5"), ("4", "5")]),
        ("2 3 {}\n1 3 {}\n1 2 {}\n", [("2", "3"), ("1", "3"), ("1", "2")]),
        ("2 3 7\n1 3 7\n1 2 7\n", [("2", "3"), ("1", "3"), ("1", "2")]),
        ("a,#b\n#b,c\n", [("a", "#b"), ("#b", "c")]),
        ("c d\nc p\np e\n", [("c", "d"), ("c", "p"), ("p", "e")]),
        ("p edge 3\n", [("p", "edge")]),
        ("graph b {'weight': 1}\n", [("graph", "b")]),
        ("u v\nv w\n", [("u", "v"), ("v", "w")]),
        ("u v\na b\n", [("u", "v"), ("a", "b")]),
        ("v1,v2\nv3,v4\n", [("v1", "v2"), ("v3", "v4")]),
        ("start end\nend middle\n", [("start", "end"), ("end", "middle")]),
        ("go to\nfrom to\nto go2\n", [("go", "to"), ("from", "to"), ("to", "go2")]),
        ("source target {}\nsource a {}\n", [("source", "target"), ("source", "a")]),
        ("source,target\nsource,a\n", [("source", "a")]),
        ("from to 1\nto x 2\n", [("from", "to"), ("to", "x")]),
        ("from,to,km\nto,from,2\n", [("to", "from")]),
        ("ann bob NA\ncy dee 2\n", [("ann", "bob"), ("cy", "dee")]),
        (
            "source,target\n//srv/a,x\n#b,x\n% c,x\n# note\n",
            [("//srv/a", "x"), ("#b", "x"), ("% c", "x")],
        ),
        ('source,target\n#a,"b\n"""\n', [("#a", 'b\n"')]),
        ("a,//b\n//b,c\n", [("a", "//b"), ("//b", "c")]),
        ("source,target,w\n(a,x),1\n(1,2),3\n", [("(a", "x)"), ("(1", "2)")]),
        ("[a,x],1\n", [("[a", "x]")]),
        ("Doe, J|Roe, R\n", [("Doe, J", "Roe, R")]),
        ('a "-" 5\n', [("a", "-")]),
        ("p q 1 2\na b 3 4\n", [("p", "q"), ("a", "b")]),
    ],
)
def test_labels_come_back_as_typed_and_no_edge_is_taken_for_anything_else(text, expected):
    assert edges(text) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a b\nc\n", "line 2: expected the two ends"),
        ("u,v,n\n,a,1\n,b,2\n", "line 2: expected the two ends"),
        ("a,b\nc,\n", "line 2: expected the two ends"),
        ("source,target,n\na,b,1\nTotal,,1\n", "line 3: expected the two ends"),
        ('a,b\nc,"d\n', "line 2: a quotation mark is never closed"),
        ('a b\nc "d\n', "line 2: a quotation mark is not closed"),
        ('a,b\n"c"d,e\n', "line 2: text follows"),
        ("Rome Paris\nNew York Rome\n", "line 2: .*double quotes.*--columns 1,2"),
        ("New York Rome {}\n", "line 1: .*double quotes"),
        ("source target\nsource a\na target\n", "line 1 could be an edge or a header"),
        ("target,weight\na,1\nb,2\n", "line 1: .*--columns"),
        ("#N/A,2\n2,3\n", "line 1: #N/A is a spreadsheet's error"),
        ("0 1 1\n1 0 0\n1 0 0\n", "adjacency matrix.*--columns 1,2"),
        ("3\n0 1 0\n0 0 1\n0 0 0\n", "adjacency matrix"),
        (",a,b,c\na,0,2.5,0\nb,2.5,0,7\nc,0,7,0\n", "adjacency matrix"),
        ("4 6\n2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "METIS"),
        ("1 2 3 4\n2 3 4\n3 4\n", "adjacency list"),
        ("a;b;c;d\nb;c;d\nc;d\n", "adjacency list"),
        ("0: 1 2\n1: 0 2\n2: 0 1\n", "adjacency list"),
        ("0 1 2 3\n1 0 2 3\n2 0 1 3\n3 0 1 2\n", "adjacency list"),
        ("node1,node2,from,to\na,b,1,2\n", "several pairs of columns"),
        ("a 1\nb {}\nb 0\n", "adjacency list"),
        ("[(0, 1), (1, 2)]\n", "line 1: expected the two ends"),
        ("Id,Label\n1,ann\n2,bob\n", "line 1: .*--columns"),
        ('"from" "to"\n"1" 5 6\n"2" 6 7\n', "line 1: .*one name short.*--columns 2,3"),
        ("<html><body>404 Not Found</body></html>\n", "a web page"),
        ("<!DOCTYPE html>\n<html>\n", "a web page"),
        ("version https://git-lfs.example/spec/v1\nsize 123\n", "Git LFS"),
        ("*Vertices 2\n*Edges\n1 2\n", "Pajek"),
    ],
)
def test_what_is_broken_or_ambiguous_is_refused_with_its_line_and_cause(text, cause):
    with pytest.raises(InputError, match=cause):
        read(text)


@pytest.mark.parametrize(
    ("text", "options", "expected"),
    [
        ("who,whom\nann,bob\nbob,cy\n", {"header": True}, PATH),
        ("3 2\nann bob\nbob cy\n", {"header": True}, PATH),
        ("source target\n", {"header": False}, [("source", "target")]),
        ("Title\nn,Y,X\n1,bob,ann\n2,cy,bob\n", {"columns": ["x", "y"]}, PATH),
        ("from to\n1 ann bob\n2 bob cy\n", {"header": True, "columns": ["2", "3"]}, PATH),
        ("0 1 1\n1 0 0\n1 0 0\n", {"columns": ["1", "2"]}, [("0", "1")]),
        ("1 bob ann\n2 cy bob\n", {"columns": ["3", "2"]}, PATH),
        ("ann bob\nbob cy old friend\n", {"columns": ["1", "2"]}, PATH),
        ("ann bob red,green\nbob cy red,blue\n", {"separator": "space"}, PATH),
        ("a;b,c\n", {"separator": "comma"}, [("a;b", "c")]),
        ("e 1 2\ne 3 4\n", {"columns": ["2", "3"]}, [("1", "2"), ("3", "4")]),
        ("0 1 1\n1 0 0\n1 0 0\n", {"format": "edgelist"}, [("0", "1")]),
        ("a,x;y\n", {"format": "csv"}, [("a", "x;y")]),
        ("Doe, J;x\n", {"format": "csv"}, [("Doe, J", "x")]),
        ("a|b|c|d\n", {"separator": "bar"}, [("a", "b")]),
        ("id,a,b\n1,7,8\n2,3,4\n", {"columns": ["2", "3"]}, [("7", "8"), ("3", "4")]),
        ("a,b\n1,7,8\n2,3,4\n", {"header": True, "columns": ["2", "3"]}, [("7", "8"), ("3", "4")]),
        ("x,y\na,b\nfrom,to\nc,d\n", {"header": True}, [("a", "b"), ("from", "to"), ("c", "d")]),
        ("3 2\n1 2\n3 2\n", {"header": True}, [("1", "2"), ("3", "2")]),
        (",0,1\n0,a,b\n", {"header": True, "columns": ["0", "1"]}, [("a", "b")]),
        ("A,a,b\n1,2,3\n", {"columns": ["a", "A"]}, [("2", "1")]),
        ("n,who,x\n1,a,b\n", {"columns": ["who", "3"]}, [("a", "b")]),
        ("# n,who,whom\n1,a,b\n", {"columns": ["who", "whom"]}, [("a", "b")]),
        ("e 1 2\ne 3 4\n", {"format": "edgelist"}, [("e", "1"), ("e", "3")]),
    ],
)
def test_options_settle_the_layout(text, options, expected):
    assert edges(text, **options) == expected


@pytest.mark.parametrize("columns", [["x", "y"], ["1"], ["1", "1"], ["0", "1"]])
def test_columns_that_cannot_be_found_are_refused(columns):
    with pytest.raises(InputError, match="--columns"):
        read("a,b\nb,c\n", columns=columns)


@pytest.mark.parametrize(
    ("text", "note"),
    [
        ("wer,wen\nann,bob\nbob,cy\n", "an edge, unless you pass --header"),
        ("who,whom\n1,2\n", "line 1 was read as a header"),
        ("Friends\nsource,target\na,b\n", "skipped 1 row above the table"),
        ("1 2 3 4\n2 3\n", "the rows differ in length"),
        ("a,b\n#c,d\n", "skipped 1 comment that could be data"),
        ("# Nodes: 3 Edges: 2\n1 2\n", "may be truncated"),
        ("% sym unweighted\n% 2 3 3\n1 2\n", "may be truncated"),
        ("% bip unweighted\n1 1\n", "two sides of a bipartite graph"),
        ("# id from to\n1 2 3\n", "the comment on line 1 was read as the header"),
        ("3 2\n3 1 9\n1 2 9\n", "the numbers of vertices and edges"),
        ("Zo\u00eb a\nZoe\u0308 a\n", "look alike"),
        ("O'Hare a\nO\u2019Hare a\n", "look alike"),
        ("Rome a\nROME. a\n", "'Rome' and 'ROME.' look alike"),
        ("1 2\n2.0 3\n", "'2' and '2.0' look alike"),
        ("a b red,green\nb c red,blue\n", "if it is not, pass --separator space"),
        ("a,b # first\nb,c\n", "a comment needs a line of its own"),
        ("", "the empty graph"),
        ("u,v\na,b\nb,c\n", "an edge or a header"),
        ("x,y\na,b\nb,c\nc,a\n", "an edge or a header"),
        ("2 1 3\n4 5 2\n", "ignored column 3"),
        ("source,target,venue\na,b,x\n", "ignored column venue"),
        pytest.param("a b\n" * 1500 + "c d 1\n", "ignored column 3", id="far down"),
        ("//a,x\nb,x\n", "skipped 1 comment that could be data, first on line 1"),
        ("source,target\n#a,x\n", "line 2 starts like a comment but was read as data"),
        ("(0, 1),(1, 1)\n", "commas in brackets"),
        ("a,b,x;y\nb,c,z;w\n", "split at each comma"),
        ("source,target\nsource,a\n", "line 1 was read as a header"),
        ("x,y\na,b\nb,c\n", "an edge or a header"),
        ("White,Black\nYellow,Pink\nWhite,Pink\n", "an edge or a header"),
        ("0,1\nann,bob\nbob,cy\n", "an edge or a header"),
        ("source,target\n# a, b\nc,d\n", "skipped 1 comment that could be data"),
        ("c one\nc two\n1 2\n2 3\n", "line 1 has words among rows of numbers"),
        ("from,to\n1,2\nwho,whom\n2,3\n", "line 3 has words among rows of numbers"),
        ("from,to,length\ncity,town,km\na,b,5\n", "may hold units"),
        ("a,b,{x}\n", "ignored column 3"),
        ("ann bob\ncy dee\ndee eve\n", "an edge or a header"),
    ],
)
def test_a_guess_is_never_silent(text, note):
    assert note in notes(text)


@pytest.mark.parametrize("name", ["spaces", "commas", "header", "dicts", "comments"])
def test_a_plain_file_gets_no_note(name):
    assert notes(SPELLINGS[name]) == ""


def test_the_header_option_may_have_meant_the_comment():
    assert "line 2 was read as a header" in notes("# from,to\na,b\nb,c\n", header=True)


def test_a_column_that_is_kept_is_not_said_to_be_ignored():
    noted = notes("2,1,3\n4,5,2\n", keep_columns=True)
    assert noted == "columns 1 and 2 were read as the ends (see --columns)"


def test_an_option_leaves_nothing_to_note():
    options = {"header": True, "columns": ["2", "3"], "separator": "comma"}
    assert notes("id,a,b,x;y\n1,7,8,z;w\n", **options) == ""


def test_the_repr_of_a_graph_that_was_read_is_short(tmp_path):
    file = tmp_path / "path.csv"
    file.write_text("source,target,weight\n" + "".join(f"{i},{i + 1},7\n" for i in range(500)))
    (found,) = read_graphs(file, keep_columns=True)
    assert len(found.records) == len(found.other_columns.rows) == 500
    assert len(repr(found)) < 500 + len(str(file))
