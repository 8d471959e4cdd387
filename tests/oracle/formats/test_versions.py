"""The files in version_1 are what `color -o` wrote then. Never write them again."""

import re
from pathlib import Path

import pytest

from edgecolor.base.errors import InputError
from edgecolor.formats.colorings.writing import coloring_lines, output_format
from edgecolor.formats.detect import EXTENSIONS
from tests.oracle.formats.files import edges, match, read

FROZEN = sorted(Path(__file__).with_name("version_1").iterdir())
GRAPH = r"""{"multigraph": true, "edges":
    [["=a", "b \"c\", d"], ["b \"c\", d", "=a"], ["=a", "Zoë\\"], ["Zoë\\", "01"]]}"""
COLORS = [2, 3, 1, 3]
VERSION_MARK = re.compile(r"(version\W+)1")

each_sample = pytest.mark.parametrize("sample", FROZEN, ids=lambda sample: sample.suffix)


def test_every_format_that_is_written_has_a_sample():
    written = {
        output_format("a" + extension)
        for known in EXTENSIONS.values()
        for extension in known
        if extension not in (".gml", ".mtx")
    }
    assert {output_format(sample.name) for sample in FROZEN} == written


@each_sample
def test_version_1_is_read(sample):
    matched = match(read(GRAPH), sample.read_bytes(), sample.name)
    assert (matched.colors, matched.mismatches) == (COLORS, [])


def as_version_2(text, suffix):
    if separator := {".csv": ",", ".tsv": "\t"}.get(suffix):
        header, *rows = text.splitlines()
        return f"{header}{separator}edgecolor_version\n" + "".join(
            f"{row}{separator}2\n" for row in rows
        )
    return VERSION_MARK.sub(r"\g<1>2", text)


@each_sample
def test_what_is_written_today_is_refused_once_its_version_is_raised(sample):
    graph = read(GRAPH)
    text = "".join(coloring_lines(output_format(sample.name), graph.graph, COLORS, {}))
    newer = as_version_2(text, sample.suffix)
    with pytest.raises(InputError, match=r"version '2'.*upgrade"):
        match(graph, newer, sample.name)
    with pytest.raises(InputError, match=r"version '2'.*upgrade"):
        edges(newer, sample.name)


@pytest.mark.parametrize(
    "text",
    [
        "edge,ends,slot,edgecolor_version\n0,a-b,1,2\n",
        "Title\nsource;target;color;EDGECOLOR_VERSION\na;b;1;2\n",
        "source,target,color,edgecolor_version\n" + "a,b,1,1\n" * 2000 + "a,b,1,2\n",
    ],
    ids=["other columns", "saved by a spreadsheet", "appended"],
)
def test_a_newer_table_is_refused_whatever_became_of_it(text):
    with pytest.raises(InputError, match=r"version '2'.*upgrade"):
        match(read("a b\n"), text)


def test_a_row_added_to_a_table_needs_no_version():
    text = "source,target,color,edgecolor_version\na,b,1,1.0\nb,c,2,\nc,d,3\n"
    assert match(read("a b\nb c\nc d\n"), text).colors == [1, 2, 3]


@pytest.mark.parametrize(
    ("graph", "written"),
    [
        ("source,target\n-1.5,@bob\n", 'source,target,color\n-1.5,"\'@bob",1\n'),
        (r'graph { "a\\b" -- x }', 'source,target,color\n"a\\b",x,1\n'),
        (r'graph { "a\\b" -- x }', r'graph { edgecolor_version=1; "a\\b" -- x [edgecolor=1] }'),
    ],
)
def test_names_that_the_first_release_wrote_otherwise_are_found(graph, written):
    matched = match(read(graph), written)
    assert (matched.colors, matched.mismatches) == ([1], [])
