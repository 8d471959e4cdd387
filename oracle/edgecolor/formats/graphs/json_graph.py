"""Graphs in JSON: node-link or adjacency data, a list of pairs, or a device's coupling map."""

from collections.abc import Hashable, Iterator, Sequence

from edgecolor.base.errors import InputError
from edgecolor.formats import limits
from edgecolor.formats.records import Records
from edgecolor.formats.tables.guesses.lookalikes import are_mutual, is_adjacency_matrix
from edgecolor.formats.text.json_values import describe, documents, label
from edgecolor.formats.text.names import by_key
from edgecolor.formats.text.numbers import value_of
from edgecolor.formats.text.source import Source
from edgecolor.formats.version import VERSION_KEY, check_version
from edgecolor.formats.wording import edge_name, name

EDGE_KEYS = ("coloring", "links", "edges", "coupling_map")
_VERTEX_KEYS = ("nodes", "vertices", "n_qubits", "num_qubits", "n")
_END_KEYS = (("source", "target"), ("from", "to"), ("u", "v"), ("src", "dst"))

_Ends = list[tuple[Hashable, Hashable]]


def read(source: Source) -> Iterator[Records]:
    for document in joined(documents(source), rows_too=True):
        notes = _check_rows(document) if isinstance(document, list) else []
        members = members_of(document)
        records = records_of(members, edges_of(members), width=3 if "coloring" in members else 2)
        records.notes += notes
        yield records


def joined(values: Iterator[object], *, rows_too: bool) -> Iterator[object]:
    """JSON Lines holds a graph a line, or else an edge a line: an object or, `rows_too`, a list."""
    for first in values:
        is_row = rows_too and isinstance(first, list) and first and _is_plain(first[0])
        members = members_of(first) if isinstance(first, dict) else {}
        is_edge = _end_keys(members) and not any(key in members for key in (*EDGE_KEYS, "nodes"))
        yield {"edges": [first, *values]} if is_row or is_edge else first


def _is_plain(value: object) -> bool:
    return not isinstance(value, list | dict)


def _end_keys(members: dict[str, object]) -> tuple[str, str] | None:
    return next(((u, v) for u, v in _END_KEYS if u in members and v in members), None)


def _check_rows(document: list[object]) -> list[str]:
    """A bare list of lists may be a matrix, or list the neighbors of each vertex."""
    lists = [row for row in document if isinstance(row, list) and all(map(_is_plain, row))]
    if len(lists) < len(document) or (len(lists) > 1000 and set(map(len, lists)) == {2}):
        return []  # many pairs are the common case, which is kept cheap
    rows = [list(map(str, row)) for row in lists]
    readings = [[(str(v), row) for v, row in enumerate(rows, first)] for first in (0, 1)]
    if len(rows) > 3 and all(rows):  # three such rows may be a triangle with weights
        readings.append([(row[0], row[1:]) for row in rows])
    is_matrix = set(map(len, rows)) == {len(rows)} and is_adjacency_matrix(rows)
    if not is_matrix and not any(map(are_mutual, readings)):
        return []
    if set(map(len, rows)) == {2}:
        return ["each pair was read as an edge, though they could be the vertices' neighbors"]
    raise InputError(
        f"this looks like an adjacency {'matrix' if is_matrix else 'list'}, which is not "
        'supported; if each row is an edge, put the list in an object, as {"edges": [...]}'
    )


def records_of(members: dict[str, object], edges: list[object], width: int) -> Records:
    """An edge that is a list has `width` values that count: its ends, and perhaps its color."""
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
    if any(isinstance(row, list) and row[width:] and type(row[-1]) is not dict for row in edges):
        records.notes.append("ignored what follows the two ends" + " but the color" * (width > 2))
    if unread := [key for key in EDGE_KEYS if type(members.get(key)) is list and members[key]][1:]:
        records.notes.append(f"ignored a second list of edges, {unread[0]!r}")
    return records


def members_of(document: object) -> dict[str, object]:
    """The document as an object, to be asked for keys in lower case. A list is its `edges`."""
    if isinstance(document, list):
        return {"edges": document}
    if not isinstance(document, dict):
        raise InputError(f"expected a JSON object or list, but found {describe(document)}")
    return by_key(document.items())


def edges_of(members: dict[str, object]) -> list[object]:
    check_version(members.get(VERSION_KEY, 1))
    if members.get("event") == "graph":  # its header has `edges` too
        raise InputError("it is a trace; give it to check-trace, or to explain --trace")
    lists = [value for key in EDGE_KEYS if isinstance(value := members.get(key), list)]
    if not lists and isinstance(neighbors := members.get("adjacency"), list):
        return _adjacent(members.get("nodes"), neighbors, directed=members.get("directed") is True)
    if not lists:
        raise InputError("the JSON object has no list called 'edges', 'links' or 'coupling_map'")
    return next(filter(None, lists), [])


def _adjacent(nodes: object, adjacency: list[object], *, directed: bool) -> list[object]:
    """NetworkX's `adjacency_data`, which lists an undirected edge at both of its ends."""
    if not isinstance(nodes, list) or len(nodes) != len(adjacency):
        raise InputError("'adjacency' must have one list for each of the 'nodes'")
    edges: list[object] = []
    seen = set()
    for u, neighbors in zip(map(_node_id, nodes), adjacency, strict=True):
        if not isinstance(neighbors, list) or not all(isinstance(n, dict) for n in neighbors):
            raise InputError(f"expected a list of neighbors, but found {describe(neighbors)}")
        for neighbor in neighbors:
            v, key = label(members_of(neighbor).get("id"), "an id"), str(neighbor.get("key"))
            if directed or (v, u, key) not in seen:
                edges.append(neighbor | {"source": u, "target": v})
                seen.add((u, v, key))
    return edges


def _ends(edge: object, number: int) -> tuple[Hashable, Hashable]:
    try:
        if isinstance(edge, list) and 2 <= len(edge) <= 4:  # then a key, attributes or a color
            return label(edge[0], "a vertex"), label(edge[1], "a vertex")
        if isinstance(edge, dict) and (keys := _end_keys(members := members_of(edge))):
            return label(members[keys[0]], "a vertex"), label(members[keys[1]], "a vertex")
        raise InputError(
            f"expected a pair, or an object with 'source' and 'target', but found {describe(edge)}"
        )
    except InputError as error:
        raise InputError(f"record {number}: {error}") from None


def _listed(nodes: list[object], ends: _Ends) -> Records:
    """Edges name nodes by id, or else, as in D3's older files, by position in the list."""
    ids = [_node_id(node) for node in nodes]
    # A node that is listed twice is one vertex. One with no id is known by its position.
    labels = list(dict.fromkeys(at if node is None else node for at, node in enumerate(ids)))
    by_position = all(type(end) is int for pair in ends for end in pair)
    if not ends or not by_position or any(type(node) is int for node in ids):
        return _among(labels, ends)
    if {str(end) for pair in ends for end in pair} <= set(ids):  # the id "1" and the end 1
        return _among(labels, [(str(u), str(v)) for u, v in ends])
    records = _counted(len(ids), ends)
    if labels == ids:
        records.labels = ids
    return records


def _node_id(node: object) -> Hashable:
    if not isinstance(node, dict):
        return label(node, "a node")
    members = members_of(node)
    key = next((key for key in ("id", "key", "name") if key in members), None)
    return label(members[key], "a node's id") if key else None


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
    return number if isinstance(number := value_of(str(value)), int) else None


def _among(labels: Sequence[Hashable], ends: _Ends) -> Records:
    index = {vertex: position for position, vertex in enumerate(labels)}
    pairs = []
    for number, (u, v) in enumerate(ends, 1):
        if u not in index or v not in index:
            stranger = v if u in index else u
            raise InputError(f"record {number}: the node {name(stranger)} is not declared")
        pairs.append((index[u], index[v]))
    return Records(labels, pairs)
