"""Graphs in JSON: node-link data, a list of pairs, or a quantum device's coupling map."""

import re
from collections.abc import Hashable, Iterator, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.records import Records
from edgecolor.formats.tables.lookalikes import is_adjacency_matrix
from edgecolor.formats.text.json_values import describe, documents, label
from edgecolor.formats.text.source import Source
from edgecolor.formats.version import VERSION_KEY, check_version
from edgecolor.formats.wording import edge_name, name

EDGE_KEYS = ("coloring", "links", "edges", "coupling_map")
_VERTEX_KEYS = ("nodes", "vertices", "n_qubits", "num_qubits", "n")
_END_KEYS = (("source", "target"), ("from", "to"), ("u", "v"), ("src", "dst"))

_Ends = list[tuple[Hashable, Hashable]]


def read(source: Source) -> Iterator[Records]:
    for document in documents(source):
        if _is_matrix(document):
            raise InputError(
                "this looks like an adjacency matrix, which is not supported; if each row is an "
                'edge, put the list in an object, as {"edges": [...]}'
            )
        yield records_of(document)


def _is_matrix(document: object) -> bool:
    if not isinstance(document, list):
        return False
    is_square = all(isinstance(row, list) and len(row) == len(document) for row in document)
    return is_square and is_adjacency_matrix([list(map(str, row)) for row in document])


def records_of(document: object) -> Records:
    members = members_of(document)
    check_version(members.get(VERSION_KEY, 1))
    edges = edges_of(members)
    limits.check_size(0, len(edges))
    ends = [_ends(edge, number) for number, edge in enumerate(edges, 1)]
    vertices = next((members[key] for key in _VERTEX_KEYS if key in members), None)
    if isinstance(vertices, list):
        records = _listed(vertices, ends)
    elif (n := _whole(vertices)) is not None and "coloring" not in members:  # ours keeps labels
        records = _counted(n, ends)
    else:
        records = _among(list(dict.fromkeys(end for pair in ends for end in pair)), ends)
    records.parallel = members.get("multigraph") is True
    return records


def members_of(document: object) -> dict[str, object]:
    """The document as an object with its keys in lower case; a bare list is its `edges`."""
    if isinstance(document, list):
        return {"edges": document}
    if not isinstance(document, dict):
        raise InputError(f"expected a JSON object or list, but found {describe(document)}")
    return {key.strip().lower(): value for key, value in document.items()}


def edges_of(members: dict[str, object]) -> list[object]:
    if members.get("event") == "graph":  # its header has `edges` too
        raise InputError("it is a trace; give it to check-trace, or to explain --trace")
    lists = [value for key in EDGE_KEYS if isinstance(value := members.get(key), list)]
    if not lists:
        raise InputError("the JSON object has no list called 'edges', 'links' or 'coupling_map'")
    return next(filter(None, lists), [])


def _ends(edge: object, number: int) -> tuple[Hashable, Hashable]:
    try:
        if isinstance(edge, list) and 2 <= len(edge) <= 4:  # then a key, attributes or a color
            return label(edge[0], "a vertex"), label(edge[1], "a vertex")
        if isinstance(edge, dict):
            members = members_of(edge)
            for u, v in _END_KEYS:
                if u in members and v in members:
                    return label(members[u], "a vertex"), label(members[v], "a vertex")
        raise InputError(
            f"expected a pair, or an object with 'source' and 'target', but found {describe(edge)}"
        )
    except InputError as error:
        raise InputError(f"record {number}: {error}") from None


def _listed(nodes: list[object], ends: _Ends) -> Records:
    """Edges name nodes by id, or else, as in D3's older files, by position in the list."""
    ids = [_node_id(node) for node in nodes]
    by_position = all(type(end) is int for pair in ends for end in pair)
    if not ends or not by_position or any(type(node) is int for node in ids):
        return _among(_distinct(ids), ends)
    if {str(end) for pair in ends for end in pair} <= set(ids):  # the id "1" and the end 1
        return _among(_distinct(ids), [(str(u), str(v)) for u, v in ends])
    records = _counted(len(ids), ends)
    if None not in ids and len(set(ids)) == len(ids):
        records.labels = ids
    return records


def _node_id(node: object) -> Hashable:
    if not isinstance(node, dict):
        return label(node, "a node")
    members = members_of(node)
    key = next((key for key in ("id", "key", "name") if key in members), None)
    return label(members[key], "a node's id") if key else None


def _distinct(ids: list[Hashable]) -> list[Hashable]:
    """A node that is listed twice is one vertex. One with no id is known by its position."""
    return list(dict.fromkeys(at if node is None else node for at, node in enumerate(ids)))


def _counted(n: int, ends: _Ends) -> Records:
    if n < 0:
        raise InputError(f"the number of vertices cannot be {n}")
    limits.check_size(n, 0)
    pairs = []
    for number, pair in enumerate(ends, 1):
        u, v = map(_whole, pair)
        if u is None or v is None or not (0 <= u < n and 0 <= v < n):
            raise InputError(
                f"record {number}: {edge_name(*pair)} has an end outside the declared range "
                f"0..{n - 1}"
            )
        pairs.append((u, v))
    return Records(range(n), pairs)


def _whole(value: object) -> int | None:
    """4, 4.0 or "4" as the number 4."""
    number = re.fullmatch(r"(-?[0-9]{1,100})(?:\.0)?", str(value))
    return int(number[1]) if number else None


def _among(labels: Sequence[Hashable], ends: _Ends) -> Records:
    index = {vertex: position for position, vertex in enumerate(labels)}
    pairs = []
    for number, (u, v) in enumerate(ends, 1):
        if u not in index or v not in index:
            stranger = v if u in index else u
            raise InputError(f"record {number}: the node {name(stranger)} is not declared")
        pairs.append((index[u], index[v]))
    return Records(labels, pairs)
