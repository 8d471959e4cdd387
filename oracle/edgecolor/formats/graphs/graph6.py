"""graph6 and sparse6, nauty's formats of one graph a line.

NetworkX has both, but importing it takes longer than coloring a small graph, and it takes a
sparse6 line that was cut short for a smaller graph.
"""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from math import isqrt

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.records import Records
from edgecolor.formats.text.source import Source, located

__all__ = ["decode", "encode"]

HEADERS = re.compile(r"(?:>>(?:graph6|sparse6|digraph6)<<\s*)*+")

_ZERO = ord("?")  # each character from "?" to "~" carries six bits
_BITS = {_ZERO + value: f"{value:06b}" for value in range(64)}
_ONES = {chr(code): [i for i, bit in enumerate(bits) if bit == "1"] for code, bits in _BITS.items()}
_NOT_ZERO = re.compile(r"[^?]")
_UNSUPPORTED = {"&": "digraph6", ";": "incremental sparse6"}


def read(source: Source) -> Iterator[Records]:
    """The graphs of a file, streamed one at a time."""
    number = 0
    with located(lambda: number):
        for number, line in source.lines(limits.GRAPH6_LINE):
            if data := HEADERS.sub("", line.strip(), count=1):
                n, pairs = decode(data)
                yield Records(
                    range(n), pairs, [number] * len(pairs), parallel=data[0] == ":", code=data
                )


def decode(line: str) -> tuple[int, list[tuple[int, int]]]:
    """The number of vertices and the edges `(u, v)`, u ≤ v, of a graph6 or sparse6 line.

    Loops and parallel edges, which only sparse6 can hold, are kept.
    """
    line = HEADERS.sub("", line.strip(), count=1)
    if line[:1] in _UNSUPPORTED:
        raise InputError(f"{_UNSUPPORTED[line[0]]} is not supported; use graph6 or sparse6")
    data = line.removeprefix(":")
    if stray := re.search(r"[^?-~]", data):
        raise InputError(f"the character {stray[0]!r} cannot occur in graph6 or sparse6")
    n, body = _split_size(data)
    limits.check_size(n, 0)
    return n, _sparse_edges(n, body) if line.startswith(":") else _dense_edges(n, body)


def encode(n: int, edges: Iterable[tuple[int, int]]) -> str:
    """One line for a graph on the vertices 0..n−1: graph6 if it is simple, else sparse6."""
    pairs = sorted((max(edge), min(edge)) for edge in edges)
    for v, u in pairs:
        if u < 0 or v >= n:
            raise InputError(f"the edge {u}-{v} has an end outside 0..{n - 1}")
    if len(set(pairs)) == len(pairs) and all(u != v for v, u in pairs):
        return _size(n) + _dense_body(n, pairs)
    return ":" + _size(n) + _sparse_body(n, pairs)


def _split_size(data: str) -> tuple[int, str]:
    start, end = (2, 8) if data.startswith("~~") else (1, 4) if data.startswith("~") else (0, 1)
    if len(data) < end:
        raise InputError("the line ends before its number of vertices: it is truncated")
    return int(data[start:end].translate(_BITS), 2), data[end:]


def _size(n: int) -> str:
    if n < 63:
        return _pack(f"{n:06b}")
    return "~" + _pack(f"{n:018b}") if n < 63 << 12 else "~~" + _pack(f"{n:036b}")


def _pack(bits: str) -> str:
    return "".join(chr(_ZERO + int(bits[i : i + 6], 2)) for i in range(0, len(bits), 6))


def _dense_length(n: int) -> int:
    return (n * (n - 1) // 2 + 5) // 6


def _dense_edges(n: int, body: str) -> list[tuple[int, int]]:
    """Bit v(v−1)/2 + u says whether u and v are adjacent."""
    if len(body) != _dense_length(n):
        raise InputError(
            f"graph6 on {n:,} vertices has {_dense_length(n):,} characters after the size, "
            f"but this line has {len(body):,}: it is truncated, or it is not graph6"
        )
    if len(body) > 2**16:  # the edges can be counted before any is built
        limits.check_size(n, sum(body.count(c) * len(ones) for c, ones in _ONES.items()))
    edges: list[tuple[int, int]] = []
    for character in _NOT_ZERO.finditer(body):
        edges += _edges_in(character[0], character.start())
    if edges and edges[-1][1] >= n:
        raise InputError("the padding at the end of the line is not zero: it is not graph6")
    return edges


@lru_cache(maxsize=4096)  # a stream of small graphs asks for the same few
def _edges_in(character: str, position: int) -> list[tuple[int, int]]:
    edges = []
    for offset in _ONES[character]:
        bit = 6 * position + offset
        v = (1 + isqrt(1 + 8 * bit)) // 2
        edges.append((bit - v * (v - 1) // 2, v))
    return edges


def _dense_body(n: int, pairs: list[tuple[int, int]]) -> str:
    body = bytearray([_ZERO]) * _dense_length(n)
    for v, u in pairs:
        index, offset = divmod(v * (v - 1) // 2 + u, 6)
        body[index] += 32 >> offset
    return body.decode()


def _sparse_edges(n: int, body: str) -> list[tuple[int, int]]:
    """Each item is a bit that advances v, then a vertex: a later v to jump to, or v's neighbor."""
    bits = body.translate(_BITS)
    width = max(n - 1, 0).bit_length()
    edges: list[tuple[int, int]] = []
    v = at = 0
    while at + width < len(bits):
        step, x = divmod(int(bits[at : at + width + 1], 2), 1 << width)
        v += step
        if max(x, v) >= n:
            break
        if x > v:
            v = x
        else:
            edges.append((x, v))
            if len(edges) > limits.EDGES:
                limits.check_size(n, len(edges))
        at += width + 1
    if "0" in bits[at + 1 :]:  # padding is all ones, but for its first bit
        raise InputError(f"the sparse6 line is truncated, or has a vertex outside 0..{n - 1}")
    return edges


def _sparse_body(n: int, pairs: list[tuple[int, int]]) -> str:
    width = (n - 1).bit_length()

    def item(step: int, x: int) -> str:
        return f"{step << width | x:0{width + 1}b}"

    items = []
    current = 0
    for v, u in pairs:
        items.append(item(v - current, u) if v <= current + 1 else item(1, v) + item(0, u))
        current = v
    bits = "".join(items)
    padding = "1" * (-len(bits) % 6)
    if n == 1 << width and current == n - 2 and len(padding) > width:
        padding = "0" + padding[1:]  # all ones would read as a loop at the last vertex
    return _pack(bits + padding)
