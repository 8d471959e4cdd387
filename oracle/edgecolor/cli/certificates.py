"""Reads the file of `--certificate`."""

import unicodedata
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from edgecolor.base.errors import InputError
from edgecolor.formats import open_source
from edgecolor.formats.text.json_values import documents
from edgecolor.formats.wording import edge_name
from edgecolor.graphs.labeled import LabeledGraph

__all__ = ["Stored", "in_labels_of", "read_certificates", "rejection"]

_Ends = Sequence[Sequence[object]]


@dataclass(frozen=True)
class Stored:
    """A certificate, and the edges in the order that it was made for, if its file lists them."""

    certificate: Mapping[str, object]
    ends: _Ends


def read_certificates(path: str) -> list[Stored]:
    """One for each graph: bare, or inside what `minimize --json` prints."""
    with open_source(path, None, encoding_option="") as source:
        return [_stored(document) for document in documents(source)]


def _stored(document: object) -> Stored:
    members = document if isinstance(document, dict) else {"certificate": document}
    if not isinstance(found := members.get("certificate", members), dict):
        raise InputError("a certificate is a JSON object, such as `minimize --json` prints")
    rows = members.get("coloring")
    listed = rows if isinstance(rows, list) else []
    return Stored(found, [row[:2] for row in listed if isinstance(row, list) and len(row) > 1])


def rejection(flaw: str, graph: LabeledGraph, stored: Stored, colored: _Ends) -> InputError:
    """Some certificates name edges by position, so the cause may be only the order of the edges."""
    ends, theirs = graph.labeled_edges(), stored.ends or colored
    here, there = ([frozenset(map(_text, pair)) for pair in each] for each in (ends, theirs))
    if stored.certificate.get("kind") not in ("edge-order", "refutation"):
        return InputError(flaw)
    if here == there or Counter(here) != Counter(there):
        doubt = "\nIt names edges by position, so it fails if their order differs from minimize's."
        return InputError(flaw if stored.ends else flaw + doubt)
    at = next(at for at, pair in enumerate(here) if pair != there[at])
    return InputError(
        f"the certificate was rejected: it names edges by position, and the order differs: edge "
        f"{at} is {edge_name(*ends[at])} in the graph, but {edge_name(*theirs[at])} in the "
        f"{'certificate' if stored.ends else 'coloring'}; give the graph in the order that "
        "minimize read, or leave the certificate out"
    )


def in_labels_of(graph: LabeledGraph, certificate: Mapping[str, object]) -> Mapping[str, object]:
    """Most graph files hold only text, so 7 and "7" name one vertex, unless the graph has both."""
    labels = {graph.labels[end] for edge in graph.edges for end in edge}
    by_text = {_text(label): label for label in labels}

    def label(name: object) -> object:
        is_unknown = type(name) in (int, str) and name not in labels
        return by_text.get(_text(name), name) if is_unknown else name

    renamed = dict(certificate)
    if "vertex" in renamed:
        renamed["vertex"] = label(renamed["vertex"])
    if isinstance(vertices := renamed.get("vertices"), list):
        renamed["vertices"] = list(map(label, vertices))
    return renamed


def _text(label: object) -> str:
    return unicodedata.normalize("NFC", str(label))  # macOS stores accents apart
