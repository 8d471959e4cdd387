"""How large an input may be. A graph of 10⁷ edges fits in every format."""

import sys
from functools import cache

from edgecolor.base.errors import InputError

VERTICES = 10**9
EDGES = 10**8
IMPLIED_EDGES = 10**7  # that counts, or DOT's `{a b} -- {c d}`, may stand for
NESTING = 100
LINE = 2**20
GRAPH6_LINE = 2**28  # one line holds a whole graph
XML_TAG = 2**23
DOCUMENT = 2**31  # bytes: JSON, GML and DOT are held in memory whole
DECOMPRESSED = 2**32
EXPANSION = 200  # decompressed size over compressed size ...
EXPANSION_FROM = 2**25  # ... once this many bytes have come out

# The least memory that reading takes, so that nothing is refused that would fit.
_BYTES_PER_EDGE = 100
_BYTES_PER_CHARACTER = 2
_ALWAYS_FITS = 2**28


def check_size(vertices: int, edges: int) -> None:
    """Refuse a graph that is, or says that it is, past the limits."""
    if vertices > VERTICES:
        raise InputError(f"{vertices:,} vertices are past the limit of {VERTICES:,}")
    if edges > EDGES:
        raise InputError(f"{edges:,} edges are past the limit of {EDGES:,}")
    _check_memory(edges * _BYTES_PER_EDGE, f"{edges:,} edges")


def check_document(size: int) -> None:
    """Refuse a text that is too long to be held whole."""
    if size > DOCUMENT:
        raise InputError(f"the text is past the limit of {DOCUMENT:,} bytes")
    _check_memory(size * _BYTES_PER_CHARACTER, f"{size:,} bytes")


def check_expansion(consumed: int, produced: int) -> None:
    """Refuse compressed data that gives too many bytes."""
    past = "the decompressed size is past the limit of"
    if produced > DECOMPRESSED:
        raise InputError(f"{past} {DECOMPRESSED:,} bytes")
    if produced > max(EXPANSION_FROM, EXPANSION * consumed):
        advice = "if you trust the file, unpack it first"
        raise InputError(f"{past} {EXPANSION} times the compressed size; {advice}")


def check_implied(edges: int, cause: str) -> None:
    """Refuse a short text that stands for very many edges."""
    if edges > IMPLIED_EDGES:
        raise InputError(f"{cause} go past the limit of {IMPLIED_EDGES:,} edges")


def check_nesting(depth: int) -> None:
    """Refuse brackets or elements that are nested too deeply."""
    if depth > NESTING:
        raise InputError(f"nesting goes past the limit of {NESTING} levels")


def _check_memory(needed: int, what: str) -> None:
    if needed > _ALWAYS_FITS and needed > (memory := _memory()):
        raise InputError(
            f"reading {what} takes at least {needed / 1e9:.1f} GB of memory, which is past the "
            f"limit of {memory / 1e9:.1f} GB here"
        )


@cache
def _memory() -> int:
    """That of the machine, or less under `ulimit -v`."""
    import psutil

    memory = psutil.virtual_memory().total + psutil.swap_memory().total
    if sys.platform == "linux" and (allowed := psutil.Process().rlimit(psutil.RLIMIT_AS)[0]) > 0:
        return min(memory, allowed)
    return memory
