"""Graphviz's DOT. pydot leaves chains, subgraphs and ports to its caller, and is far slower."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise, product

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.builder import Builder
from edgecolor.formats.records import Records
from edgecolor.formats.text.source import Source, located
from edgecolor.formats.text.tokens import Tokens
from edgecolor.formats.version import DOT_COLOR_KEY, VERSION_KEY, check_version

_GAP = r"\s+|//[^\r\n]*|\#[^\r\n]*|/\*.*?(?:\*/|\Z)"
_LETTER = r"(?:\w|[^\0-\x7f\s])"
_KINDS = (
    r'(?P<string>"(?:[^"\\]|\\.)*+")|(?P<link>--|->)'
    rf"|(?P<keyword>(?ai:strict|graph|digraph|subgraph|node|edge)(?!{_LETTER}))"
    rf"|(?P<word>-?(?:[0-9]+\.[0-9]*|\.[0-9]+)|-[0-9]+|{_LETTER}++)"
)
_ESCAPE = re.compile(r'\\(?:(["\\])|\r\n?|\n)')

_Attributes = dict[str, str]
_Vertices = dict[str, None]  # a set that keeps its order


@dataclass
class _Scope:
    """A graph or subgraph: the vertices named in it, and the defaults for its edges."""

    depth: int
    color: _Attributes
    vertices: _Vertices = field(default_factory=dict)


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
        self.colors: list[str | None] = []
        self.implied = 0
        self.settings: _Attributes = {}
        self.subgraphs: dict[str, _Vertices] = {}

    def graph(self) -> Records:
        self.keyword("strict")
        if not self.keyword("graph", "digraph"):
            raise self.tokens.unexpected("'graph' or 'digraph'")
        if self.tokens.text != "{":
            self.identifier()
        self.body(_Scope(depth=1, color={}))
        self.tokens.accept(";")
        records = self.builder.records()
        records.colors = self.colors
        records.parallel = self.settings.get("multigraph", "").lower() == "true"
        return records

    def body(self, scope: _Scope) -> None:
        limits.check_nesting(scope.depth)
        self.tokens.expect("{")
        while not self.tokens.accept("}"):
            if not self.tokens.accept(";"):
                self.statement(scope)

    def statement(self, scope: _Scope) -> None:
        if self.keyword("graph"):
            self.set(self.attributes())
        elif self.keyword("node"):
            self.attributes()
        elif self.keyword("edge"):
            scope.color = scope.color | _about_color(self.attributes())
        elif self.at_subgraph():
            self.chain(scope, self.subgraph(scope))
        else:
            first = self.identifier()
            if self.tokens.accept("="):
                self.set({first: self.identifier()})
            else:
                self.chain(scope, self.nodes(scope, first))

    def set(self, settings: _Attributes) -> None:
        check_version(settings.get(VERSION_KEY, 1))
        self.settings |= settings

    def chain(self, scope: _Scope, first: _Vertices) -> None:
        """`a -- b -- {c d} [attributes]`; with no link in it, it only declares vertices."""
        line = self.tokens.line()
        groups = [first]
        while self.tokens.kind == "link":
            self.tokens.take()
            subgraph = self.at_subgraph()
            groups.append(
                self.subgraph(scope) if subgraph else self.nodes(scope, self.identifier())
            )
        attributes = scope.color | self.attributes()
        for tails, heads in pairwise(groups):
            self.count_implied(len(tails) * len(heads) - len(tails) - len(heads))
            for u, v in product(tails, heads):
                self.builder.add_edge(u, v, line)
                self.colors.append(attributes.get(DOT_COLOR_KEY, attributes.get("color")))

    def count_implied(self, edges: int) -> None:
        """Linking two groups makes more edges than the text has names."""
        self.implied += max(edges, 0)
        if self.implied > limits.IMPLIED_EDGES:
            raise InputError(
                f"links between subgraphs go past the limit of {limits.IMPLIED_EDGES:,} edges"
            )

    def at_subgraph(self) -> bool:
        return self.tokens.text.lower() in ("{", "subgraph")

    def subgraph(self, outer: _Scope) -> _Vertices:
        scope = _Scope(outer.depth + 1, outer.color)
        named = self.keyword("subgraph") and self.tokens.text != "{"
        whole = self.subgraphs.setdefault(self.identifier(), {}) if named else {}
        if not named or self.tokens.text == "{":
            self.body(scope)
        outer.vertices |= scope.vertices
        whole |= scope.vertices  # a subgraph that is named again goes on where it stopped
        return whole

    def nodes(self, scope: _Scope, name: str) -> _Vertices:
        """`a:port, b`, of which the first name has been read."""
        nodes: _Vertices = {}
        while True:
            self.builder.add_vertex(name)
            nodes[name] = scope.vertices[name] = None
            while self.tokens.accept(":"):
                self.identifier()
            if not self.tokens.accept(","):
                return nodes
            name = self.identifier()

    def attributes(self) -> _Attributes:
        attributes = {}
        while self.tokens.accept("["):
            while not self.tokens.accept("]"):
                key = self.identifier()
                attributes[key] = self.identifier() if self.tokens.accept("=") else "true"
                if self.tokens.text in (",", ";"):
                    self.tokens.take()
        return attributes

    def identifier(self) -> str:
        tokens = self.tokens
        if tokens.kind == "word":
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
        return _ESCAPE.sub(r"\1", self.tokens.take()[1:-1])

    def keyword(self, *words: str) -> bool:
        found = self.tokens.kind == "keyword" and self.tokens.text.lower() in words
        if found:
            self.tokens.take()
        return found


def _about_color(attributes: _Attributes) -> _Attributes:
    return {key: attributes[key] for key in (DOT_COLOR_KEY, "color") if key in attributes}
