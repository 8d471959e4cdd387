"""Encodings, line ends, compression, streaming and limits."""

import codecs
import io
import os
import sys
import tracemalloc

import pytest

from edgecolor.base.errors import InputError
from edgecolor.formats import limits, read_graphs
from edgecolor.formats.text.source import Source
from tests.oracle.formats.files import edges, notes, read
from tests.oracle.formats.test_formats import MTX, SAMPLES, graphml
from tests.support.compression import gzipped

SAVED = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16, big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-le"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "gzip": lambda text: gzipped(text.encode()),
    "gzip in two parts": lambda text: b"".join(
        gzipped(part.encode()) for part in (text[:5], text[5:])
    ),
}


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_however_a_file_is_saved_it_gives_the_same_graph(save):
    table = ("csv", "source,target\nZürich,São Paulo\n", 2, [("Zürich", "São Paulo")])
    for _, text, _, expected in [table, *SAMPLES]:
        assert edges(save(text)) == expected


def test_a_guessed_code_page_is_noted():
    assert "--encoding" in notes("Zürich Bern\n".encode("cp1252"))


@pytest.mark.parametrize(("word", "encoding"), [("Киев", "cp1251"), ("北京", "gbk")])
def test_other_code_pages_need_the_option(word, encoding):
    content = f"a b\n{word} b\n".encode(encoding)
    with pytest.raises(InputError, match=r"line 2: .*--encoding"):
        read(content)
    assert edges(content, encoding=encoding)[1] == (word, "b")


def test_a_comment_in_any_code_page_does_not_stop_the_reading():
    assert edges("c Киев\np edge 2 1\ne 1 2\n".encode("cp1251")) == [(1, 2)]


def test_a_named_encoding_is_obeyed_even_against_a_mark():
    found = read("ÿþ b\n".encode("latin-1"), encoding="latin-1")
    assert found.graph.labeled_edges() == [("ÿþ", "b")]
    assert "mark of utf-16" in found.notes[0]
    assert read("a b\n".encode("utf-16"), encoding="utf-16-le").notes == []


def test_xml_is_read_in_the_encoding_that_it_declares():
    text = '<?xml version="1.0" encoding="koi8-r"?>' + graphml('<edge source="Киев" target="b"/>')
    assert edges(text.encode("koi8-r")) == [("Киев", "b")]


@pytest.mark.parametrize(
    ("content", "options", "cause"),
    [
        (gzipped(b"a b\n")[:-3], {}, "gzip data is truncated"),
        (gzipped(b"a b\n")[:-8] + b"12345678", {}, "gzip data is damaged"),
        ("a b\n".encode("utf-16")[:-1], {}, "truncated"),
        (b"a b\nc d\0\0\0", {}, "line 2: a NUL"),
        (b"PK\x03\x04....", {}, "save the sheet as CSV"),
        (b"a b\n", {"encoding": "zlib"}, "no encoding called 'zlib'"),
        (b"a b\n", {"format": "xls"}, "no format 'xls'"),
        (b"p edge 1 0\n", {"header": True}, "for tables"),
    ],
)
def test_what_is_not_text_is_refused(content, options, cause):
    with pytest.raises(InputError, match=cause):
        read(content, **options)


def test_lines_are_joined_across_chunks():
    source = Source(iter(["a", "b\nc", "", "d", "\r\ne\rf"]), "", [])
    assert list(source.lines()) == [(1, "ab\n"), (2, "cd\r\n"), (3, "e\r"), (4, "f")]


def test_a_crlf_that_spans_two_chunks_is_one_line_end():
    with pytest.raises(InputError, match="line 3: expected"):
        read("#" * (2**16 + 1) + "\r\na b\r\nc\r\n")


def test_graph6_on_a_pipe_is_yielded_before_the_pipe_closes(monkeypatch):
    reading, writing = os.pipe()
    os.set_blocking(reading, False)  # a reader that wants more sees the end, and does not hang
    with open(reading, "rb") as stdin, open(writing, "wb", buffering=0) as producer:
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(stdin))
        graphs = read_graphs("-")
        for line, size in [(b"A_\n", 1), (b"Bw\n", 3)]:
            producer.write(line)
            assert len(next(graphs).graph.edges) == size


def peak_memory(action):
    tracemalloc.start()
    try:
        action()
        return tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()


ENTITIES = "".join(f'<!ENTITY e{i + 1} "{f"&e{i};" * 10}">' for i in range(9))
GROUP = "{" + " ".join(map(str, range(3200))) + "}"
PAST_A_LIMIT = {
    "declared vertices": (lambda: "p edge 1000000001 0\n", "vertices are past the limit"),
    "declared edges": (lambda: "p edge 5 100000001\n", "edges are past the limit"),
    "digits": (lambda: f"p edge {'9' * 5000} 0\n", "past the limit"),
    "dense matrix": (lambda: MTX + "array real general\n99999 99999\n", "past the limit"),
    "sparse6 size": (lambda: ":~~~~~~~~\n", "vertices are past the limit"),
    "qubits": (lambda: '{"n_qubits": 1000000001, "coupling_map": []}', "past the limit"),
    "line": (lambda: "a b\nc " + "d" * limits.LINE, "line 2: longer than the limit"),
    "JSON nesting": (lambda: "[0, " * 101, "nesting"),
    "GML nesting": (lambda: "graph [" + " a [" * 100, "nesting"),
    "DOT nesting": (lambda: "graph " + "{" * 101, "nesting"),
    "XML nesting": (lambda: graphml("<a>" * 99), "nesting"),
    "DOT groups": (lambda: f"graph {{ {GROUP} -- {GROUP} }}", "past the limit"),
    "gzip bomb": (lambda: gzipped(b"1 2\n" * 2**18) * 64, "200 times the compressed size"),
    "entity bomb": (
        lambda: f'<!DOCTYPE g [<!ENTITY e0 "x">{ENTITIES}]>' + graphml('<node id="&e9;"/>'),
        "entities are never expanded",
    ),
    "external entity": (
        lambda: '<!DOCTYPE g [<!ENTITY e SYSTEM "other.txt">]>' + graphml("&e;"),
        "entities are never expanded",
    ),
}


@pytest.mark.parametrize(("make", "cause"), PAST_A_LIMIT.values(), ids=PAST_A_LIMIT)
def test_past_a_limit_the_file_is_refused_in_little_memory(make, cause):
    content = make()

    def refuse():
        with pytest.raises(InputError, match=cause):
            read(content)

    assert peak_memory(refuse) < 8 * 2**20


@pytest.mark.parametrize(
    ("limit", "content"),
    [
        ("DECOMPRESSED", gzipped(b"a b\n" * 3)),
        ("DOCUMENT", "[[1, 2], [2, 3]]"),
        ("GRAPH6_LINE", "IheA@GUAo\n"),
        ("XML_TAG", graphml(f'<node id="{"a" * 2**17}"/>')),
        ("EDGES", "a b\n" * 3),
    ],
    ids=lambda value: value if isinstance(value, str) and value.isupper() else "",
)
def test_the_large_limits_apply_when_lowered(limit, content, monkeypatch):
    read(content)
    monkeypatch.setattr(limits, limit, 2)
    with pytest.raises(InputError, match="limit of 2"):
        read(content)


@pytest.mark.parametrize(
    "text",
    [
        "p edge 1000000000 1\ne 1 1000000000\n",
        MTX + "coordinate pattern general\n999999999 1 1\n5 1\n",
        '{"n_qubits": 1000000000, "coupling_map": [[0, 1]]}',
    ],
)
def test_a_huge_declared_size_allocates_nothing(text):
    assert peak_memory(lambda: read(text)) < 4 * 2**20
    assert len(read(text).graph.labels) == 10**9


@pytest.mark.parametrize("pack", [bytes, gzipped])
@pytest.mark.parametrize(
    ("limit", "content"),
    [("DOCUMENT", b"[" + b"[1, 2], " * 2**19), ("EDGES", b"a b\n" * 2**20)],
    ids=["JSON", "table"],
)
def test_a_file_whose_size_is_known_is_refused_before_it_is_read(limit, content, pack, monkeypatch):
    monkeypatch.setattr(limits, limit, {"DOCUMENT": 2**22, "EDGES": 2**20 - 1}[limit])
    packed = pack(content)

    def refuse():
        with pytest.raises(InputError, match="past the limit"):
            read(packed)

    assert peak_memory(refuse) < 2**21


@pytest.mark.parametrize(
    "text", ["p edge 9 50000000\n", MTX + "coordinate pattern general\n9 9 50000000\n"]
)
def test_a_declared_size_that_memory_cannot_hold_is_refused_with_its_cost(text, monkeypatch):
    assert limits._memory() > 2**28
    monkeypatch.setattr(limits, "_memory", lambda: 10**9)
    with pytest.raises(InputError, match=r"50,000,000 edges takes at least 5\.0 GB.* 1\.0 GB"):
        read(text)


def test_nesting_up_to_the_limit_is_read():
    assert edges("graph " + "{" * 100 + "a -- b" + "}" * 100) == [("a", "b")]
    assert edges('[["' + "[" * 200 + '", 1]]') == [("[" * 200, 1)]
