"""Graphviz's DOT. pydot leaves chains, subgraphs and ports to its caller, and is far slower."""

import re
from collections import ChainMap
from collections.abc import Collection, Hashable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product

from edgecolor.formats import limits
from edgecolor.formats.records import Builder, Records
from edgecolor.formats.text.source import Source, located
from edgecolor.formats.text.tokens import Tokens
from edgecolor.formats.version import DOT_COLOR_KEY, VERSION_KEY, check_version
from edgecolor.formats.wording import quote

_GAP = r"[ \t\r\n\f\v]+|//[^\r\n]*|\#[^\r\n]*|/\*.*?(?:\*/|\Z)"
_LETTER = r"[A-Za-z0-9_\x80-\U0010ffff]"  # spaces outside ASCII too
_NUMBER = r"-?(?:[0-9]++(?:\.[0-9]*+)?+|\.[0-9]++)"
_KINDS = (
    r'(?P<string>"(?:[^"\\]|\\.)*+")|(?P<link>--|->)'
    rf"|(?P<keyword>(?ai:strict|graph|digraph|subgraph|node|edge)(?!{_LETTER}))"
    rf"|(?P<split>{_NUMBER}(?={_LETTER}|\.))|(?P<word>{_NUMBER}|{_LETTER}++)"
)
_ESCAPE = re.compile(r'(\\\\)|\\(?:(")|\r\n?|\n)')  # two backslashes stay two

_Attributes = dict[str, str]


@dataclass
class _Scope:
    """A graph or subgraph. One that is named again in the same parent goes on where it stopped."""

    parent: "_Scope | None" = None
    depth: int = 1
    edge_defaults: ChainMap[str, str] = field(default_factory=ChainMap)
    vertices: dict[str, None] = field(default_factory=dict)  # a set that keeps its order
    subgraphs: dict[str, "_Scope"] = field(default_factory=dict)

    def add(self, vertex: str) -> None:
        if vertex not in self.vertices:
            self.vertices[vertex] = None
            if self.parent:
                self.parent.add(vertex)


def read(source: Source) -> Iterator[Records]:
    tokens = Tokens(source.text(), _GAP, _KINDS)
    with located(tokens.line):
        yield _Parser(tokens).graph()
        while tokens.kind != "end":
            yield _Parser(tokens).graph()


class _Parser:
    """Recursive descent along the grammar at graphviz.org/doc/info/lang.html."""

    def __init__(self, tokens: Tokens) -> None:
        self.tokens = tokens
        self.builder = Builder()
        self.edges: dict[Hashable, int] = {}  # those that a later statement can name again
        self.colors: list[_Attributes] = []
        self.implied = 0
        self.settings: _Attributes = {}
        self.split: list[str] = []
        self.strict = self.keyword("strict")
        self.directed = tokens.text.lower() == "digraph"

    def graph(self) -> Records:
        if not self.keyword("graph", "digraph"):
            raise self.tokens.unexpected("'graph' or 'digraph'")
        if self.tokens.text != "{":
            self.name()
        self.body(_Scope())
        self.tokens.accept(";")
        records = self.builder.records()
        records.colors = [c.get(DOT_COLOR_KEY) or _paint(c.get("color", "")) for c in self.colors]
        records.parallel = self.settings.get("multigraph", "").lower() == "true"
        if VERSION_KEY in self.settings:  # we double each backslash, as a name may end in one
            records.labels = [str(label).replace("\\\\", "\\") for label in records.labels]
        records.notes += self.split[:1]
        return records

    def body(self, scope: _Scope) -> None:
        limits.check_nesting(scope.depth)
        self.tokens.expect("{")
        while not self.tokens.accept("}"):
            if not self.tokens.accept(";"):
                self.statement(scope)

    def statement(self, scope: _Scope) -> None:
        if self.keyword("graph"):
            self.set(scope, self.attributes())
        elif self.keyword("node"):
            self.attributes()
        elif self.keyword("edge"):
            scope.edge_defaults.update(_about_color(self.attributes()))
        elif self.at_subgraph():
            self.chain(scope, self.subgraph(scope))
        else:
            first = self.name()
            if self.tokens.accept("="):
                self.set(scope, {first: self.name()})
            else:
                self.chain(scope, self.nodes(scope, first))

    def set(self, scope: _Scope, settings: _Attributes) -> None:
        check_version(settings.get(VERSION_KEY, 1))
        self.settings |= {} if scope.parent else settings

    def chain(self, scope: _Scope, first: Collection[str]) -> None:
        """`a -- b -- {c d} [attributes]`; with no link in it, it only declares vertices."""
        line = self.tokens.line()
        groups = [first]
        while self.tokens.kind == "link":
            self.tokens.take()
            is_group = self.at_subgraph()
            groups.append(self.subgraph(scope) if is_group else self.nodes(scope, self.name()))
        attributes = self.attributes()
        own = _about_color(attributes)
        color = {**scope.edge_defaults, **own} if any(scope.edge_defaults.maps) else own
        for tails, heads in pairwise(groups):
            self.implied += max(len(tails) * len(heads) - len(tails) - len(heads), 0)
            limits.check_implied(self.implied, "links between subgraphs")
            for u, v in product(tails, heads):
                edge = self.edge_number(u, v, attributes.get("key"))
                if edge < len(self.colors):
                    self.colors[edge] = self.colors[edge] | own
                else:
                    self.builder.add_edge(u, v, line)
                    self.colors.append(color)

    def edge_number(self, u: str, v: str, key: str | None) -> int:
        """In a strict graph, or under the same key, the same ends name the same edge."""
        if key is None and not self.strict:
            return len(self.colors)
        ends = (u, v) if self.directed else frozenset((u, v))
        return self.edges.setdefault(ends if self.strict else (ends, key), len(self.colors))

    def at_subgraph(self) -> bool:
        return self.tokens.text.lower() in ("{", "subgraph")

    def subgraph(self, outer: _Scope) -> Collection[str]:
        scope = _Scope(outer, outer.depth + 1, outer.edge_defaults.new_child())
        named = self.keyword("subgraph") and self.tokens.text != "{"
        if named:
            scope = outer.subgraphs.setdefault(self.name(), scope)
        if not named or self.tokens.text == "{":
            self.body(scope)
        return scope.vertices

    def nodes(self, scope: _Scope, name: str) -> Collection[str]:
        """`a:port, b`, of which the first name has been read."""
        nodes = []
        while True:
            self.builder.add_vertex(name)
            scope.add(name)
            nodes.append(name)
            while self.tokens.accept(":"):
                self.name()
            if not self.tokens.accept(","):
                return nodes
            name = self.name()

    def attributes(self) -> _Attributes:
        attributes = {}
        while self.tokens.accept("["):
            while not self.tokens.accept("]"):
                key = self.name()
                attributes[key] = self.name() if self.tokens.accept("=") else "true"
                if self.tokens.text in (",", ";"):
                    self.tokens.take()
        return attributes

    def name(self) -> str:
        tokens = self.tokens
        if tokens.kind == "split" and not self.split:
            self.split.append(
                f"line {tokens.line()}: the number {quote(tokens.text)} ends a name, as in "
                "Graphviz; put a name that starts with a digit in double quotes"
            )
        if tokens.kind in ("word", "split"):
            return tokens.take()
        if tokens.text == "<":
            return tokens.take_balanced("<", ">")
        parts = [self.string()]
        while tokens.accept("+"):
            parts.append(self.string())
        return "".join(parts)

    def string(self) -> str:
        if self.tokens.kind != "string":
            raise self.tokens.unexpected("a name")
        return _ESCAPE.sub(r"\1\2", self.tokens.take()[1:-1])

    def keyword(self, *words: str) -> bool:
        found = self.tokens.kind == "keyword" and self.tokens.text.lower() in words
        if found:
            self.tokens.take()
        return found


def _about_color(attributes: _Attributes) -> _Attributes:
    return {key: attributes[key] for key in (DOT_COLOR_KEY, "color") if key in attributes}


def _paint(color: str) -> str:
    """One spelling for the ways in which Graphviz lets one color be written."""
    plain = re.sub(r"^/(?:x11)?/|^/(?!.*/)", "", color.strip().lower())
    if re.fullmatch(r"(?:(?:\d++\.?\d*+|\.\d++)(?:[\s,]+|\Z)){3}", plain):  # hue, saturation, value
        return " ".join(str(float(part)) for part in re.findall(r"[\d.]+", plain))
    return plain.replace(" ", "") if plain.startswith("#") else plain.replace("grey", "gray")
