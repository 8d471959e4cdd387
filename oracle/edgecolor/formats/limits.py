"""How large an input may be. A graph of 10⁷ edges fits in every format."""

from edgecolor.base.errors import InputError

VERTICES = 10**9
EDGES = 10**8
IMPLIED_EDGES = 10**7  # that DOT's `{a b} -- {c d}` may stand for
NESTING = 100
LINE = 2**20
GRAPH6_LINE = 2**28  # one line holds a whole graph
XML_TAG = 2**23
DOCUMENT = 2**31  # JSON, GML and DOT are held in memory whole
DECOMPRESSED = 2**32
EXPANSION = 200  # decompressed size over compressed size ...
EXPANSION_FROM = 2**25  # ... once this many bytes have come out


def check_size(vertices: int, edges: int) -> None:
    """Refuse a graph that is, or says that it is, past the limits."""
    if vertices > VERTICES:
        raise InputError(f"{vertices:,} vertices are past the limit of {VERTICES:,}")
    if edges > EDGES:
        raise InputError(f"{edges:,} edges are past the limit of {EDGES:,}")


def check_nesting(depth: int) -> None:
    """Refuse brackets or elements that are nested too deeply."""
    if depth > NESTING:
        raise InputError(f"nesting goes past the limit of {NESTING} levels")
