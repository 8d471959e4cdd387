"""Turns untrusted JSON into the plain integers that the checkers take."""

from collections.abc import Hashable, Mapping, Sequence
from itertools import chain
from reprlib import repr as brief

from edgecolor_invariants.violations import InvariantViolation, Names, Violation

__all__ = ["NumberedGraph", "integer", "integers", "items", "read_kind", "rejection"]

_KEYS = {
    "degree": ["vertex"],
    "odd-set": ["vertices"],
    "per-color": ["per_color"],
    "edge-order": ["colors", "edges"],
    "refutation": ["colors", "pinned", "premises", "steps"],
}


def rejection(sentence: str, **witness: int) -> InvariantViolation:
    """The error to raise for a certificate that proves nothing."""
    return InvariantViolation(Violation("certificate", f"{sentence}.", witness))


def read_kind(certificate: object) -> tuple[str, Mapping[str, object]]:
    """The kind of a certificate that has exactly the keys of that kind, and the certificate."""
    if not isinstance(certificate, Mapping):
        raise rejection(f"a certificate must be a JSON object, not {brief(certificate)}")
    version, kind = certificate.get("version"), certificate.get("kind")
    if type(version) is not int or version != 1:
        raise rejection(f"the version must be 1, not {brief(version)}")
    if not isinstance(kind, str) or kind not in _KEYS:
        raise rejection(f"the kind must be one of {', '.join(_KEYS)}, not {brief(kind)}")
    keys = ["version", "kind", *_KEYS[kind]]
    if set(certificate) != set(keys):
        raise rejection(f"the kind {kind} takes exactly the keys {', '.join(keys)}")
    return kind, certificate


def integer(value: object, what: str) -> int:
    """A JSON integer. No graph needs a longer one, and Python refuses to print the longest."""
    if type(value) is not int or value.bit_length() > 64:
        found = "a longer one" if type(value) is int else brief(value)
        raise rejection(f"{what} must be an integer of at most 64 bits, not {found}")
    return value


def items(value: object, what: str) -> Sequence[object]:
    """A JSON array."""
    if not isinstance(value, list | tuple):
        raise rejection(f"{what} must be a list, not {brief(value)}")
    return value


def integers(value: object, what: str) -> list[int]:
    """A JSON array of integers."""
    each = f"each item of {what}"
    return [integer(item, each) for item in items(value, what)]


class NumberedGraph:
    """The edges with a number for each vertex, and the way from a certificate's names to those."""

    def __init__(
        self, edges: Sequence[tuple[Hashable, Hashable]], labels: Sequence[Hashable] | None
    ) -> None:
        vertices = dict.fromkeys(chain.from_iterable(edges))
        number: dict[Hashable, int] = {v: v for v in vertices if type(v) is int}
        if len(number) == len(vertices):  # a copy would take most of the time
            self.edges: Sequence[tuple[int, int]] = edges  # type: ignore[assignment]
        else:
            number = {vertex: i for i, vertex in enumerate(vertices)}
            self.edges = [(number[u], number[v]) for u, v in edges]
        label = Names(labels=labels).label
        self.labels = {i: label(vertex) for vertex, i in number.items()}
        self._number_of_label = {name: i for i, name in self.labels.items()}

    def vertex(self, name: object) -> int:
        """A name is a label, with lists for tuples, or `{"edge": position, "end": 0 or 1}`."""
        if isinstance(name, Mapping) and set(name) == {"edge", "end"}:
            position, end = integer(name["edge"], "edge"), integer(name["end"], "end")
            if not (0 <= position < len(self.edges) and end in (0, 1)):
                raise rejection(f"the graph has no edge {position} with an end {end}")
            return self.edges[position][end]
        try:
            return self._number_of_label[_with_tuples(name)]
        except (KeyError, TypeError, RecursionError):
            raise rejection(f"no edge of the graph ends at {brief(name)}") from None


def _with_tuples(name: object) -> Hashable:
    return tuple(map(_with_tuples, name)) if isinstance(name, list) else name
