"""Turns untrusted JSON into the plain integers that the checkers take."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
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
        if set(map(type, chain.from_iterable(edges))) <= {
            int
        }:  # a copy would take most of the time
            self.edges: Sequence[tuple[int, int]] = edges  # type: ignore[assignment]
        else:
            number = {v: i for i, v in enumerate(dict.fromkeys(chain.from_iterable(edges)))}
            self.edges = [(number[u], number[v]) for u, v in edges]
        self._names = Names(edges, labels)
        self._number_of_label: dict[Hashable, int] = {}  # filled only as far as a name needs
        self._unread = self._ends()

    def _ends(self) -> Iterator[tuple[Hashable, int]]:
        """The label and the number of each end of each edge."""
        labels = map(self._names.label, chain.from_iterable(self._names.ends))
        return zip(labels, chain.from_iterable(self.edges), strict=True)

    def label(self, vertex: int) -> Hashable:
        """The user's name for a vertex."""
        return next(label for label, number in self._ends() if number == vertex)

    def vertex(self, name: object) -> int:
        """A name is a label, with lists for tuples, or `{"edge": position, "end": 0 or 1}`."""
        if isinstance(name, Mapping) and set(name) == {"edge", "end"}:
            position, end = integer(name["edge"], "edge"), integer(name["end"], "end")
            if not (0 <= position < len(self.edges) and end in (0, 1)):
                raise rejection(f"the graph has no edge {position} with an end {end}")
            return self.edges[position][end]
        try:
            label = _with_tuples(name)
            while label not in self._number_of_label:
                self._number_of_label.setdefault(*next(self._unread))
            return self._number_of_label[label]
        except (StopIteration, TypeError, RecursionError):
            raise rejection(f"no edge of the graph ends at {brief(name)}") from None


def _with_tuples(name: object) -> Hashable:
    return tuple(map(_with_tuples, name)) if isinstance(name, list) else name
