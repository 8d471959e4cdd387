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
    "dot": rf"""{_DOT_GAP}(?:strict\s+)?(?:di)?graph\b{_DOT_GAP}(?:"[^"]*"|[\w.]+)?{_DOT_GAP}"""
    r"\{(?!'|\}\s*+\S)",
    "gml": r"""(?:\s|#[^\r\n]*|(?!graph\b)\w++\s++(?:"[^"]*"|[\w.]++))*+graph\s*+\[""",
}
_DIMACS_PROBLEMS = ("edge", "edges", "col", "clq", "band", "graph", "sp", "max", "min", "cnf")
_PACE_PROBLEMS = ("tw", "tww", "td", "ds", "vc", "cep", "ocr", "hs")
_PROBLEM = re.compile(rf"p\s+({'|'.join(_DIMACS_PROBLEMS + _PACE_PROBLEMS)})\s+\d+\s+\d")
_JSON = re.compile(r"""\s*+(?:\{\s*+["}]|\[\s*+(?:[\[\]{"]|(?:-?[\d.]+|null)\s*+[,\]]))""")
_SIX_BIT_LINE = re.compile(r"[:;&]?[?-~]+")


def format_of_extension(extension: str) -> str | None:
    return next((format for format, known in EXTENSIONS.items() if extension in known), None)


def detect(source: Source) -> str:
    """The format of a graph file."""
    head = source.head(enough=lambda head: head.endswith("\n") and _is_graph6(head))
    for what, start in _STAND_INS.items():
        if re.match(start, head):
            raise InputError(f"it is {what}, not a graph; download the file itself")
    if format := _signature(head) or _dimacs(head) or format_of_extension(source.extension):
        return format
    if _is_graph6(head) or (_is_one_word(head) and not _JSON.fullmatch(head.strip())):
        return "sparse6" if head.lstrip().startswith(":") else "graph6"
    if _JSON.match(head):
        return "json"
    kind = "a Pajek file" if _PAJEK.search(head) else _LOOKALIKES.get(source.extension)
    if kind:
        raise InputError(f"{kind} is not supported; --format names one of {', '.join(FORMATS)}")
    return "edgelist"


def detect_coloring(source: Source) -> str:
    """The format of a coloring file."""
    head = source.head()
    format = _signature(head) or format_of_extension(source.extension)
    if format is not None and format in COLORING_FORMATS:
        return format
    return "json" if _JSON.match(head) else "text"


def _signature(head: str) -> str | None:
    for format, signature in _SIGNATURES.items():
        if re.match(signature, head, re.IGNORECASE | re.DOTALL):
            return format
    return None


def _dimacs(head: str) -> str | None:
    """A `c` may be a vertex, so it takes a whole problem line, or nothing but `e u v` lines."""
    lines = [line.strip() + "\n" for line in head.lower().splitlines()]
    lines = [line for line in lines if not re.match(r"[c#%\n]", line)]
    if lines and (problem := _PROBLEM.match(lines[0])):
        return "pace" if problem[1] in _PACE_PROBLEMS else "dimacs"
    if len(lines) > 1 and all(re.fullmatch(r"e\s+\d+\s+\d+\n", line) for line in lines[:50]):
        return "dimacs"
    return None


def _is_graph6(head: str) -> bool:
    """The first line decodes, and is not a title with rows of cells under it."""
    lines = head.strip().splitlines() or [""]
    try:
        graph6.decode(lines[0])
    except InputError:
        return False
    return not any(re.search(r"[\s,;]", line.strip()) for line in lines[1:20])


def _is_one_word(head: str) -> bool:
    """Lines that cannot be edges, such as graph6 that is damaged, or too long to be seen whole."""
    lines = [line.strip() for line in head.strip().splitlines()[:20]]
    return bool(lines) and all(
        _SIX_BIT_LINE.fullmatch(line) and not re.fullmatch(r"\w+\|\w+(\|\w+)?", line)
        for line in lines
    )
