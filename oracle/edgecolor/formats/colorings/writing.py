"""Writing colorings. In every format a label stays text, and is read back as it was."""

import json
import re
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from html import escape
from itertools import groupby

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.detect import format_of_extension
from edgecolor.formats.records import Dialect, OtherColumns
from edgecolor.formats.tables.spreadsheet import guard
from edgecolor.formats.text.source import extension, source_name
from edgecolor.formats.version import DOT_COLOR_KEY, TEXT_HEADING, VERSION, VERSION_KEY
from edgecolor.formats.wording import count, quote
from edgecolor.graphs.given import GivenGraph
from edgecolor.graphs.labeled import LabeledGraph

ONE_GRAPH_ONLY = ("csv", "tsv", "graphml", "svg")

_NOT_OURS = re.compile(  # archives, office files, pictures, and graphs that we only read
    r"\.(?:gz|bz2|xz|zst|zip|xl[st][xmb]?|f?od[st]|numbers|docx?|parquet|html|png|jpe?g|pdf"
    r"|gml|mtx)\Z",
    re.IGNORECASE,
)
_UNWRITABLE = {  # an empty label, which reads as a missing one, and characters with no escape
    "text": "^\\Z",
    "csv": "^\\Z|[\0\ud800-\udfff\ufeff]",
    "tsv": "^\\Z|[\0\ud800-\udfff\ufeff]",
    "dot": "[\0\ud800-\udfff\ufeff]",
    "graphml": "[\0-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]",
}
_PLAIN = re.compile(r"(?:\w|-(?=\d))[\w.:/+@-]*")
_NUMBER_OR_EMPTY = re.compile(r"|[-+]?(?:[0-9]++[.,]?[0-9]*+|\.[0-9]++)(?:[eE][-+]?[0-9]+)?")
_NO_COLUMNS, _COMMAS = OtherColumns(), Dialect()
_XML_SPACES = {ord(space): f"&#{ord(space)};" for space in "\t\n\r"}  # else read back as " "
_GOLDEN_RATIO = 0.618034  # hues that step by it stay far apart, however many there are


def output_format(path: str) -> str:
    """The format that the extension asks for."""
    if _NOT_OURS.search(path):
        raise InputError(
            f"cannot write {source_name(path)}: a coloring is written as .txt, .csv, .tsv, .json, "
            ".graphml, .dot or .svg"
        )
    if extension(path) == ".svg":
        return "svg"
    format = format_of_extension(extension(path))
    return format if format in ("csv", "tsv", "json", "graphml", "dot") else "text"


def check_writable(graph: LabeledGraph, format: str) -> None:
    """Refuse labels that `format` would lose, before any time is spent on coloring."""
    if format == "svg":
        from edgecolor.drawing import require_drawable  # which imports NetworkX

        require_drawable(graph)
    are_numbered = not isinstance(graph.labels, list | tuple)
    if format in ("json", "svg") or are_numbered:
        return
    seen: set[str] = set()
    for text in map(str, graph.labels):
        if text in seen:
            raise InputError(f"two vertices are both written {quote(text)}; only JSON parts them")
        if re.search(_UNWRITABLE[format], text):
            raise InputError(f"{format} cannot hold the label {quote(text)}; write JSON")
        if len(text) > 10_000 and len(json.dumps(text)) > limits.LINE // 2 - 20:
            raise InputError(f"the label {quote(text)} is too long for {format}; write JSON")
        seen.add(text)


def coloring_record(
    graph: LabeledGraph, colors: Sequence[int], facts: Mapping[str, object], by_color: bool = False
) -> dict[str, object]:
    """The JSON object of a coloring. Its rows keep their order, which a certificate refers to."""
    coloring = [[u, v, color] for (u, v), color in zip(graph.labeled_edges(), colors, strict=True)]
    record = {VERSION_KEY: VERSION, **facts, "multigraph": _has_parallel_edges(graph)}
    record["coloring"] = coloring
    if by_color:
        record["by_color"] = [[coloring[edge][:2] for edge in edges] for edges in _classes(colors)]
    return record


def coloring_lines(
    format: str,
    graph: LabeledGraph,
    colors: Sequence[int],
    facts: Mapping[str, object],
    by_color: bool = False,
    others: OtherColumns = _NO_COLUMNS,
    dialect: Dialect = _COMMAS,
) -> Iterator[str]:
    """The lines of the file, with their ends. JSON holds the `facts`, and CSV the `others`."""
    if format == "json":
        return iter([json.dumps(coloring_record(graph, colors, facts, by_color)) + "\n"])
    if format == "svg":
        from edgecolor.drawing import coloring_svg

        title = count(len(set(colors)), "color") + ", the fewest" * bool(facts.get("optimal"))
        return iter([coloring_svg(graph, colors, title)])
    if by_color:
        order = [edge for edges in _classes(colors) for edge in edges]
        graph = LabeledGraph(graph.labels, [graph.edges[edge] for edge in order])
        colors = [colors[edge] for edge in order]
        others = OtherColumns(others.names, others.rows and [others.rows[edge] for edge in order])
    if format in ("csv", "tsv"):
        lines = _table(dialect.separator if format == "csv" else "\t", graph, colors, others)
    elif format == "text":
        lines = _text(graph, colors, headings=by_color)
    else:
        lines = _graphml(graph, colors) if format == "graphml" else _dot(graph, colors)
    return (line + "\n" for line in lines)


def _classes(colors: Sequence[int]) -> list[list[int]]:
    """The edges of each color, in order of color."""
    order = sorted(range(len(colors)), key=colors.__getitem__)
    return [list(edges) for _, edges in groupby(order, colors.__getitem__)]


def _rows(
    graph: LabeledGraph, colors: Sequence[int], written: Callable[[str], str]
) -> Iterator[tuple[str, str, int]]:
    used = {end for edge in graph.edges for end in edge}
    names = {vertex: written(str(graph.labels[vertex])) for vertex in used}
    return ((names[u], names[v], color) for (u, v), color in zip(graph.edges, colors, strict=True))


def _text(graph: LabeledGraph, colors: Sequence[int], headings: bool) -> Iterator[str]:
    yield TEXT_HEADING
    sizes = Counter(colors if headings else ())
    for u, v, color in _rows(graph, colors, _word):
        if color in sizes:
            yield f"\n# color {color}: {count(sizes.pop(color), 'edge')}"
        yield f"{u} {v} {color}"


def _word(label: str) -> str:
    """A JSON string unless the label is plain, so that a terminal gets no control character."""
    if _PLAIN.fullmatch(label):
        return label
    return json.dumps(label, ensure_ascii=not label.isprintable())


def _table(
    separator: str, graph: LabeledGraph, colors: Sequence[int], others: OtherColumns
) -> Iterator[str]:
    # Version 1 starts with these three columns, as scripts expect. A later one adds VERSION_KEY.
    header = ["source", "target", "color"]
    for name in others.names:
        while name.strip().lower() in (*header[:3], VERSION_KEY) or name in header:
            name = "input_" + name
        header.append(name)
    yield separator.join(map(_cell, header))
    for edge, (u, v, color) in enumerate(_rows(graph, colors, _cell)):
        rest = others.rows[edge] if others.rows else ()
        values = (
            cell if _NUMBER_OR_EMPTY.fullmatch(cell) and separator not in cell else _cell(cell)
            for cell in rest
        )
        yield separator.join((u, v, str(color), *values))


def _cell(label: str) -> str:
    """Quoted more often than `csv` would, which leaves a leading # or space bare."""
    text = guard(label)
    return text if _PLAIN.fullmatch(text) else '"' + text.replace('"', '""') + '"'


def _graphml(graph: LabeledGraph, colors: Sequence[int]) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>'
    yield '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    for key, owner, kind in (
        (VERSION_KEY, "graph", "int"),
        ("multigraph", "graph", "boolean"),
        ("color", "edge", "int"),
    ):
        yield f'  <key id="{key}" for="{owner}" attr.name="{key}" attr.type="{kind}"/>'
    yield '  <graph edgedefault="undirected">'
    yield f'    <data key="{VERSION_KEY}">{VERSION}</data>'
    yield f'    <data key="multigraph">{json.dumps(_has_parallel_edges(graph))}</data>'
    yield from (f"    <node id={_attribute(str(label))}/>" for label in _declared(graph))
    for u, v, color in _rows(graph, colors, _attribute):
        yield f'    <edge source={u} target={v}><data key="color">{color}</data></edge>'
    yield "  </graph>"
    yield "</graphml>"


def _attribute(label: str) -> str:
    return f'"{escape(label).translate(_XML_SPACES)}"'


def _dot(graph: LabeledGraph, colors: Sequence[int]) -> Iterator[str]:
    yield "graph {"
    yield f"  {VERSION_KEY}={VERSION};"
    yield f"  multigraph={json.dumps(_has_parallel_edges(graph))};"
    yield from (f"  {_dot_string(str(label))};" for label in _declared(graph))
    for u, v, color in _rows(graph, colors, _dot_string):
        paint = f"{color * _GOLDEN_RATIO % 1:.3f} 0.85 0.75"
        yield f'  {u} -- {v} [{DOT_COLOR_KEY}={color}, label={color}, color="{paint}"];'
    yield "}"


def _dot_string(label: str) -> str:
    return '"' + label.replace("\\", "\\\\").replace('"', '\\"') + '"'


def _declared(graph: LabeledGraph) -> Sequence[Hashable]:
    """The vertices, less the isolated ones if a header has declared very many."""
    return GivenGraph(graph.edges, graph.labels).labeled.labels


def _has_parallel_edges(graph: LabeledGraph) -> bool:
    return not GivenGraph(graph.edges).is_simple
