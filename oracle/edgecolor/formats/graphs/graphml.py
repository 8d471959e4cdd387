"""GraphML, streamed through expat. No entity is expanded and nothing is fetched."""

from collections.abc import Hashable, Iterator
from xml.parsers import expat

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.records import Builder, Records
from edgecolor.formats.text.names import by_key
from edgecolor.formats.text.source import Source, located
from edgecolor.formats.version import VERSION_KEY, check_version
from edgecolor.formats.wording import quote

_WANTED = {"edge": ("color", "colour"), "graph": ("multigraph", VERSION_KEY)}  # of their <data>
_CHILDREN = {  # the elements that matter, and where; <data> may hold look-alikes
    "graphml": ("key", "graph"),
    "key": ("default",),
    "graph": ("node", "edge", "hyperedge", "data"),
    "node": ("graph",),
    "edge": ("graph", "data"),
}


def read(source: Source) -> Iterator[Records]:
    parser = expat.ParserCreate("utf-8")  # the text is decoded already, whatever it declares
    reader = _Reader(parser)
    with located(lambda: parser.CurrentLineNumber):
        fed = 0
        for chunk in _without_leading_space(source.chunks()):
            data = chunk.encode(errors="replace")
            _feed(parser, data, final=False)
            fed += len(data)
            # expat scans an unfinished tag again for each chunk, which would be quadratic.
            if fed - parser.CurrentByteIndex > limits.XML_TAG:
                raise InputError(f"a tag is longer than the limit of {limits.XML_TAG:,} bytes")
        _feed(parser, b"", final=True)
    if not reader.graphs:
        raise InputError("there is no <graph> element")
    yield from reader.graphs


def _without_leading_space(chunks: Iterator[str]) -> Iterator[str]:
    yield next(filter(None, map(str.lstrip, chunks)), "")
    yield from chunks


def _feed(parser: expat.XMLParserType, data: bytes, final: bool) -> None:
    try:
        parser.Parse(data, final)
    except expat.ExpatError as error:
        cause = expat.ErrorString(error.code) + (": it is empty or truncated" if final else "")
        raise InputError(f"line {error.lineno}: the XML is not well-formed ({cause})") from None


def _refuse_entity(name: str, *_: object) -> None:
    raise InputError(f"the XML entity {quote(name)} is refused: entities are never expanded")


class _Reader:
    """Handlers for expat. A graph nested in a node is part of the graph around it."""

    def __init__(self, parser: expat.XMLParserType) -> None:
        self.parser = parser
        parser.StartElementHandler = self.start
        parser.EndElementHandler = self.end
        parser.CharacterDataHandler = self.characters
        parser.EntityDeclHandler = parser.SkippedEntityHandler = _refuse_entity
        self.graphs: list[Records] = []
        self.open: list[str] = []  # the path from the root; "" for an element of no concern
        self.key_names: dict[str, str] = {}
        self.key = ""  # the name of the latest <key> or <data>
        self.value: list[str] | None = None  # the text so far, inside an element that we want
        self.is_for_edges = False  # said of the latest <key>
        self.defaults: dict[str, str] = {}
        self.begin_graph()

    def begin_graph(self) -> None:
        self.builder = Builder()
        self.declared: set[Hashable] = set()
        self.colors: dict[str, dict[int, str]] = {}  # under each spelling of the key, by edge
        self.settings: list[tuple[str, str]] = []

    def start(self, tag: str, attributes: dict[str, str]) -> None:
        element = tag.rpartition(":")[2]
        if not self.open and element != "graphml":
            raise InputError(f"the root element is {quote(tag)}, so this is not GraphML")
        if self.open and element not in _CHILDREN.get(self.open[-1], ()):
            element = ""
        self.visit(element, attributes)
        self.open.append(element)
        limits.check_nesting(len(self.open))

    def visit(self, element: str, attributes: dict[str, str]) -> None:
        def required(name: str) -> str:
            if name not in attributes:
                raise InputError(f"<{element}> has no '{name}'")
            return attributes[name]

        if element == "node":
            self.declared.add(required("id"))
            self.builder.add_vertex(required("id"))
        elif element == "edge":
            line = self.parser.CurrentLineNumber
            self.builder.add_edge(required("source"), required("target"), line)
        elif element == "hyperedge":
            raise InputError("<hyperedge> is not supported: an edge has two ends")
        elif element == "key":
            key = attributes.get("id", "")
            self.key = self.key_names[key] = attributes.get("attr.name", key)
            self.is_for_edges = attributes.get("for") not in ("node", "graph")
        elif element == "default":
            self.value = [] if self.is_for_edges and self.key.lower() in _WANTED["edge"] else None
        elif element == "data":
            key = attributes.get("key", "")
            self.key = self.key_names.get(key, key)
            self.value = [] if self.key.lower() in _WANTED[self.open[-1]] else None

    def characters(self, text: str) -> None:
        if self.value is not None:
            self.value.append(text)

    def end(self, tag: str) -> None:
        element = self.open.pop()
        if element in ("data", "default") and self.value is not None:
            self.store(element, "".join(self.value).strip())
            self.value = None
        elif element == "graph" and len(self.open) == 1:
            # Some programs list only edges. But where nodes are declared, all must be.
            records = self.builder.records(self.declared or None)
            keys = by_key((key, key) for key in (*self.colors, *self.defaults))
            key = keys.get("color", keys.get("colour", ""))
            colors, default = self.colors.get(key, {}), self.defaults.get(key)
            records.colors = [colors.get(edge, default) for edge in range(len(records.pairs))]
            records.parallel = by_key(self.settings).get("multigraph") in ("true", "1")
            self.graphs.append(records)
            self.begin_graph()

    def store(self, element: str, value: str) -> None:
        if element == "default":
            self.defaults[self.key] = value
        elif self.key.lower() == VERSION_KEY:
            check_version(value)
        elif self.key.lower() == "multigraph":
            self.settings.append((self.key, value.lower()))
        else:
            self.colors.setdefault(self.key, {})[len(self.builder.pairs) - 1] = value
