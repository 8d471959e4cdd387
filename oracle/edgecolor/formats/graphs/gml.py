"""GML. NetworkX's reader refuses repeated edges, repeated labels and any non-ASCII text."""

import re
from collections.abc import Hashable, Iterator
from html.entities import html5

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.records import Builder, Records
from edgecolor.formats.text.names import by_key
from edgecolor.formats.text.source import Source, located
from edgecolor.formats.text.tokens import Tokens
from edgecolor.formats.wording import name

_GAP = r"\s+|#[^\r\n]*"
# GML has no backslash escapes, yet some programs write \". It is one if the line has more quotes.
_KINDS = r'(?P<string>"(?:\\"(?=[^"\r\n\]]*+")|[^"])*+")|(?P<word>[^\s\[\]"]+)'
_ENTITY = re.compile(r"&(?:#([0-9]{1,7})|#x([0-9a-fA-F]{1,6})|(\w{1,32}));")
_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,17}")


def read(source: Source) -> Iterator[Records]:
    tokens = Tokens(source.text(), _GAP, _KINDS)
    found = False
    with located(tokens.line):
        while tokens.kind != "end" or not found:
            key = _key(tokens, "'graph ['")
            if key.lower() == "graph" and tokens.kind not in ("word", "string"):
                found = True
                yield _graph(tokens)
            else:
                _value(tokens, depth=1)


def _graph(tokens: Tokens) -> Records:
    builder = Builder()
    labels: dict[Hashable, Hashable] = {}  # of each id
    colors = []
    settings = []
    tokens.expect("[")
    while not tokens.accept("]"):
        line = tokens.line()
        key = _key(tokens)
        block = key.lower() if tokens.text == "[" or key.islower() else None
        if block == "node":
            node = _block(tokens, depth=2, required=("id",))
            if node["id"] in labels:
                raise InputError(f"line {line}: a second node has the id {name(node['id'])}")
            labels[node["id"]] = node.get("label")
            builder.add_vertex(node["id"])
        elif block == "edge":
            edge = _block(tokens, depth=2, required=("source", "target"))
            builder.add_edge(edge["source"], edge["target"], line)
            colors.append(edge.get("color"))
        else:
            settings.append((key, _value(tokens, depth=2)))
    records = builder.records(declared=labels)
    records.colors, records.parallel = colors, by_key(settings).get("multigraph") == 1
    _use_labels(records, [labels[vertex] for vertex in records.labels])
    return records


def _use_labels(records: Records, labels: list[Hashable]) -> None:
    """Name the vertices by label, as NetworkX does, if that tells them all apart."""
    distinct = {str(label) for label in labels if label not in (None, "")}
    if len(distinct) == len(labels):
        records.labels = labels
    elif distinct:
        records.notes.append("some labels are missing or repeated, so vertices are named by id")


def _block(tokens: Tokens, depth: int, required: tuple[str, ...] = ()) -> dict[str, Hashable]:
    limits.check_nesting(depth)
    line = tokens.line()
    pairs = []
    tokens.expect("[")
    while not tokens.accept("]"):
        pairs.append((_key(tokens), _value(tokens, depth + 1)))
    block = by_key(pairs)
    for key in required:
        if block.get(key) is None:
            raise InputError(f"line {line}: this block has no '{key}'")
        if any(other == key and value != block[key] for other, value in pairs):
            raise InputError(f"line {line}: this block has two different values for '{key}'")
    return block


def _key(tokens: Tokens, wanted: str = "a key or ']'") -> str:
    if tokens.kind != "word":
        raise tokens.unexpected(wanted)
    return tokens.take()


def _value(tokens: Tokens, depth: int) -> Hashable:
    """A number or a string; a nested block is passed over."""
    if tokens.text == "[":
        _block(tokens, depth)
        return None
    if tokens.kind == "string":
        text = tokens.take()[1:-1].replace('\\"', '"')
        return _ENTITY.sub(_character, text)
    if tokens.kind != "word":
        raise tokens.unexpected("a value")
    word = tokens.take()
    return int(word) if _INTEGER.fullmatch(word) else word


def _character(entity: re.Match[str]) -> str:
    """As NetworkX reads it. `html.unescape` drops control characters, which merges names."""
    if entity[3]:
        return html5.get(entity[3] + ";", entity[0])
    code = int(entity[1]) if entity[1] else int(entity[2], 16)
    return chr(code) if code < 0x110000 else entity[0]
