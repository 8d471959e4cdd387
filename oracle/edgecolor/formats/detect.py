"""Telling the format. Content that only one format can have decides first, then the extension."""

import re

from edgecolor.base.errors import InputError
from edgecolor.formats.graphs import graph6
from edgecolor.formats.text.source import Source

EXTENSIONS = {
    "edgelist": (".edgelist", ".edges", ".el"),
    "csv": (".csv",),
    "tsv": (".tsv", ".tab"),
    "dimacs": (".col", ".clq", ".dimacs"),
    "pace": (".gr",),
    "graph6": (".g6", ".graph6"),
    "sparse6": (".s6", ".sparse6"),
    "mtx": (".mtx", ".mm"),
    "graphml": (".graphml", ".xml"),
    "gml": (".gml",),
    "dot": (".dot", ".gv"),
    "json": (".json", ".jsonl"),
}
FORMATS = tuple(EXTENSIONS)
COLORING_FORMATS = ("text", "csv", "tsv", "json", "graphml", "gml", "dot")

# These would pass for edge lists, and give another graph.
_LOOKALIKES = {
    ".adjlist": "an adjacency list",
    ".metis": "a METIS file",
    ".tgf": "a TGF file",
    ".sif": "a SIF file",
}
_PAJEK = re.compile(r"(?im)^\*vertices[ \t]+[0-9]")

# What a download gives in place of the file.
_STAND_INS = {
    "a web page": r"(?i)\s*+<(?:!doctype\s++)?html\b",
    "a Git LFS pointer": r"version https://git-lfs\.",
}

_DOT_GAP = r"(?:\s|//[^\r\n]*|#[^\r\n]*|/\*.*?\*/)*+"
_SIGNATURES = {
    "mtx": r"\s*+%%?MatrixMarket",
    "graphml": r"\s*+<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?graphml)",
    "graph6": r"\s*+>>(?:di)?graph6<<",
    "sparse6": r"\s*+>>sparse6<<",
    # Not "graph b {'weight': 1}", which is an edge as NetworkX writes it.
    "dot": rf"""{_DOT_GAP}(?:strict\s+)?(?:di)?graph\b{_DOT_GAP}"""
    rf"""(?:"(?:[^"\\]|\\.)*+"|[-.\w\x80-\U0010ffff]++)?{_DOT_GAP}"""
    r"\{(?!'|\}\s*+\S)",
    "gml": r"""(?:\s|#[^\r\n]*|(?!graph\b)\w++\s++(?:"[^"]*"|[\w.]++))*+graph\s*+\[""",
}
_PROBLEM = re.compile(r"p\s+([a-z][\w-]*)\s+\d+\s+\d")
_DIMACS_PROBLEMS = ("edge", "edges", "col", "clq", "band", "graph", "sp", "max", "min", "cnf")
_PACE_PROBLEMS = ("tw", "tww", "td", "tdp", "ds", "vc", "cep", "ocr", "hs")
_JSON = re.compile(r"""\s*+(?:\{\s*+["}]|\[\s*+(?:[\[\]{"]|(?:-?[\d.]+|null)\s*+[,\]]))""")
_SIX_BIT_LINE = r"[:;&]?[?-~]+"
_BARRED = re.compile(r"\w+\|\w+(\|\w+)?")


def format_of_extension(extension: str) -> str | None:
    return next((format for format, known in EXTENSIONS.items() if extension in known), None)


def detect(source: Source, *, table_options: bool) -> str:
    """The format of a graph file. Options for a table switch off the guesses by its look."""
    head = source.head(enough=lambda head: head.endswith("\n") and _is_graph6(head))
    for what, start in _STAND_INS.items():
        if re.match(start, head):
            raise InputError(f"it is {what}, not a graph; download the file itself")
    named = format_of_extension(source.extension)
    if format := _signature(head) or _dimacs(head, needs_problem=table_options) or named:
        return format
    if table_options and not _JSON.match(head):
        return "edgelist"
    if _is_graph6(head) or (_is_one_word(head) and not _JSON.fullmatch(head.strip())):
        return "sparse6" if head.lstrip().startswith(":") else "graph6"
    if _JSON.match(head):
        return "json"
    kind = "a Pajek file" if _PAJEK.search(head) else _LOOKALIKES.get(source.extension)
    if kind:
        raise InputError(f"{kind} is not supported; if each row is an edge, pass --format edgelist")
    return "edgelist"


def detect_coloring(source: Source) -> str:
    """The format of a coloring file."""
    head = source.head()
    if source.extension == ".svg" or re.match(r"\s*+<svg\b", head):
        raise InputError("it is a picture; to verify a coloring, write it as text, CSV or JSON")
    format = _signature(head) or format_of_extension(source.extension)
    if format is not None and format in COLORING_FORMATS:
        return format
    return "json" if _JSON.match(head) else "text"


def _signature(head: str) -> str | None:
    for format, signature in _SIGNATURES.items():
        if re.match(signature, head, re.IGNORECASE | re.DOTALL):
            return format
    return None


def _dimacs(head: str, needs_problem: bool) -> str | None:
    """A `c` may be a vertex, so it takes a whole problem line, or nothing but `e u v` lines."""
    lines = [line.strip() for line in head.lower().splitlines()]
    lines = [line for line in lines if line[:1] not in ("", "c", "#", "%")][:50]
    if lines and (problem := _PROBLEM.match(lines[0])):
        if problem[1] in _PACE_PROBLEMS or _all_match(r"\d+\s+\d+(?:\s.*)?", lines[1:]):
            return "dimacs" if problem[1] in _DIMACS_PROBLEMS else "pace"
        if problem[1] in _DIMACS_PROBLEMS or _all_match(r"[aen](?:\s+\d+)+", lines[1:]):
            return "dimacs"
    is_bare = len(lines) > 1 and not needs_problem and _all_match(r"e\s+\d+\s+\d+", lines)
    return "dimacs" if is_bare else None


def _all_match(pattern: str, lines: list[str]) -> bool:
    return bool(lines) and all(re.fullmatch(pattern, line) for line in lines)


def _is_graph6(head: str) -> bool:
    """The first line decodes, and is not a title with rows of cells under it."""
    lines = head.strip().splitlines() or [""]
    is_barred = all(map(_BARRED.fullmatch, lines[:20]))  # `D|C` is a graph, but `A|B` is not
    try:
        for line in lines[: 20 if is_barred else 1]:
            graph6.decode(line)
    except InputError:
        return False
    return not any(re.search(r"[\s,;]", line.strip()) for line in lines[1:20])


def _is_one_word(head: str) -> bool:
    """Lines that cannot be edges, such as graph6 that is damaged, or too long to be seen whole."""
    lines = [line.strip() for line in head.strip().splitlines()[:20]]
    return _all_match(_SIX_BIT_LINE, lines) and not any(map(_BARRED.fullmatch, lines))
